# Readings: Ng (2002), table 4.2. The first trials of operators 1 and 2 stand for two gages.
format: 1
kind: comparison
id: MSA-2026-085
limits: booklet10-2019
extends: ../common/plant.yaml
identification:
  test_plan: {id: TP-0712-02, title: Spacer length, release: 1, date: 2026-02-03}
  product: Pump
  part: Spacer
  part_number: 0712-040
  drawing: D-0712-040
  change_status: A
  operation: Incoming inspection
characteristic: {name: Length, number: 2, unit: mm, nominal: 10, lower: 9, upper: 11}
gage: {name: Supplier's caliper, id: G1, manufacturer: Tool shop, resolution: 0.01}
second_gage: {name: Our caliper, id: G2, manufacturer: Tool shop, resolution: 0.01}
conditions:
  start: 2026-10-19 09:00
  end: 2026-10-19 10:10
  appraisers: [OP-114]
data: readings.csv
