# Typed indices, chosen inside the boxes that are ticked on the form in Bosch Booklet 10 (2019), appendix B.
format: 1
kind: assessment
id: MSA-2026-040
limits: booklet10-2019
extends: ../common/plant.yaml
identification:
  product: Distributor pump
  part: Shaft
  part_number: 1460-320
  drawing: D-1460-320
  change_status: A
  operation: Grinding
  machine: Grinder 4
  machine_number: 1002877
  test_station: TS-0815
characteristic: {name: Outer diameter, number: 3, unit: mm, nominal: 6.000, lower: 5.970, upper: 6.030}
gage: {name: Measuring sensor, id: G-0815, manufacturer: Tool shop, resolution: 0.001}
conditions: {end: 2026-10-20}
results:
  type1: {cgk: 1.25}
  type2: {grr_percent: 24}
external: {severity: 6, effect: "A shaft that is too thick does not fit in the vehicle, and the customer complains."}
internal: {severity: 6, effect: A shaft that is too thick cannot be assembled and is scrapped.}
measures:
  - {action: Check every shaft with a capable ring gage until the release., responsible: PE-042, due: 2026-10-21}
  - {action: Obtain a fixture that guides the shaft., responsible: PE-042, due: 2026-11-30}
  - {action: Repeat procedures 1 and 2., responsible: QE-017, due: 2026-12-10}
  - {action: Inform the customer., responsible: QE-003, due: 2026-10-23}
