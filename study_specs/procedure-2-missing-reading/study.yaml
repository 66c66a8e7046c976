# Readings: AIAG Measurement Systems Analysis, 4th edition, as analysed in Bosch Booklet 10 (2019), D.2.
# One reading is left out here, to show a study with a gap.
format: 1
kind: type2
id: MSA-2026-080
limits: booklet10-2019
extends: ../common/plant.yaml
identification:
  test_plan: {id: TP-2210-04, title: Flange position, release: 1, date: 2026-03-02}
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
conditions:
  start: 2026-10-13 07:30
  end: 2026-10-13 11:10
  appraisers: [OP-114, OP-207, OP-311]
data: readings.csv
notes: The second reading of part 7 by C was not saved. A is OP-114, B is OP-207 and C is OP-311.
