# Simulated readings of a destructive test.
format: 1
kind: nested
id: MSA-2026-072
limits: booklet10-2019
extends: ../common/plant.yaml
identification:
  test_plan: {id: TP-7710-02, title: Weld strength, release: 1, date: 2026-03-02}
  product: Seat frame
  part: Bracket
  part_number: 7710-110
  drawing: D-7710-110
  change_status: A
  operation: Spot welding
  test_station: TS-0072
characteristic: {name: Shear force, number: 5, unit: N, nominal: 1500, lower: 1200, upper: 1800}
gage: {name: Tensile tester, id: G-0472, resolution: 1}
conditions:
  start: 2026-10-15 07:30
  end: 2026-10-15 14:20
  appraisers: [OP-114, OP-207, OP-311]
data: readings.csv
notes: Each part is a welded strip, cut into three specimens. The strips were dealt to the appraisers at random.
