# The ratings are simulated.
format: 1
kind: agreement
id: MSA-2026-031
limits: booklet10-2019
extends: ../common/plant.yaml
identification:
  test_plan: {id: TP-5230-02, title: Attribute test, release: 1, date: 2026-03-02}
  product: Door trim
  part: Painted cover
  part_number: 5230-131
  drawing: D-5230-131
  change_status: A
  operation: Final inspection
  test_station: TS-0231
characteristic: {name: Paint finish, number: 2}
gage: {name: Light booth with boundary samples, id: BS-0031}
categories:
  names: [flawless, slight, rework, scrap]
  ordered: true
  accept: [flawless, slight]
  reject: [rework, scrap]
conditions:
  start: 2026-10-20 07:30
  end: 2026-10-20 13:45
  appraisers: [OP-114, OP-207, OP-311]
data: ratings.csv
notes: Rated in random order at 1000 lx.
