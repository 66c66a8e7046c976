# The counts are made up.
format: 1
kind: analytic
id: MSA-2026-052
limits: aiag-msa4
extends: ../common/plant.yaml
identification:
  test_plan: {id: TP-5120-04, title: Pin diameter, release: 2, date: 2026-05-11}
  product: Pump
  part: Drive pin
  part_number: 5120-031
  drawing: D-5120-031
  change_status: A
  operation: Centreless grinding
  machine: Grinder 5
  machine_number: 1004377
  test_station: TS-0512
characteristic: {name: Diameter, number: 4, unit: mm, nominal: 8.000, lower: 7.970, upper: 8.030}
gage: {name: Sorting gate, id: G-0512, manufacturer: Tool shop}
standard:
  name: Reference lot
  id: RL-0512
  certificate: {id: MR-26-0933, laboratory: Measuring room, date: 2026-10-19, uncertainty: 0.0003, k: 2}
conditions: {start: 2026-10-27 10:00, end: 2026-10-27 11:30, appraisers: [OP-214]}
trials: 20
data: counts.csv
