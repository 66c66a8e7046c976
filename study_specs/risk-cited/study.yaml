# Takes its uncertainty from the example of procedure 2. `from` can also name a PDF. The process is made up.
format: 1
kind: risk
id: MSA-2026-112
limits: asme-b89-2005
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
conditions: {end: 2026-10-22}
measurement: {from: ../procedure-2/study.yaml, bias: 0.05}
process: {distribution: normal, mean: 0.4, sd: 1.04}
rule: {conformance_probability: 0.99}
