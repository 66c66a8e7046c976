# Simulated readings of three characteristics, judged by a company's own limit set.
format: 1
kind: type2
id: MSA-2026-004
limits: ../common/company-limits.yaml
extends: ../common/plant.yaml
identification:
  test_plan: {id: TP-5120-01, title: Shaft after grinding, release: 4, date: 2026-06-08}
  product: Water pump
  part: Drive shaft
  part_number: 5120-330
  drawing: D-5120-330
  change_status: D
  operation: Grinding
  machine: Grinder 7
  machine_number: 1005102
  test_station: TS-0377
gage: {name: Shaft measuring bench, id: G-0377, manufacturer: Tool shop, resolution: 0.0001}
characteristics:
  - {name: Bearing seat, number: 11, column: seat, unit: mm, nominal: 16, lower: 15.989, upper: 16.011}
  - {name: Shoulder length, number: 12, column: length, unit: mm, nominal: 42, lower: 41.9, upper: 42.1,
     gage: {resolution: 0.001}}
  - {name: Radial runout, number: 13, column: runout, unit: mm, natural_lower: 0, upper: 0.02}
conditions:
  start: 2026-10-15 06:15
  end: 2026-10-15 10:30
data: readings.csv
