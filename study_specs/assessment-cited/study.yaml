# Takes its index from the example of procedure 2. `from` can also name that study's PDF.
format: 1
kind: assessment
id: MSA-2026-041
limits: booklet10-2019
extends: ../common/plant.yaml
identification:
  product: Exhaust system
  part: Front pipe
  part_number: 2210-558
  drawing: D-2210-558
  change_status: B
  operation: Final inspection
  machine: Bending cell 2
  machine_number: 1004410
  test_station: TS-0112
characteristic: {name: Flange offset, number: 7, unit: mm, nominal: 0, lower: -4, upper: 4}
gage: {name: Checking fixture, id: G-0117, manufacturer: Tool shop, resolution: 0.01}
conditions: {end: 2026-10-21}
results:
  type2: {from: ../procedure-2/study.yaml}
external: {severity: 1, effect: None. The flexible joint takes up the offset.}
internal: {severity: 4, effect: The pipe has to be straightened before it fits the welding fixture.}
measures:
  - {action: Add a stop to the fixture so that all appraisers seat the pipe alike., responsible: PE-042, due: 2026-11-13}
  - {action: Count straightened pipes each week to show that the stop works., responsible: QE-017, due: 2026-12-11}
  - {action: Repeat procedure 2., responsible: QE-017, due: 2026-11-27}
