# Ratings and reference values: AIAG Measurement Systems Analysis, 4th edition, as analysed in Bosch Booklet 10
# (2019), 5.2 and appendix G, and in VDA Volume 5 (2011), 9.3.1.
format: 1
kind: agreement
id: MSA-2026-030
limits: booklet10-2019
extends: ../common/plant.yaml
identification:
  test_plan: {id: TP-3120-01, title: Attribute test, release: 1, date: 2026-03-02}
  product: Fuel pump
  part: Rotor
  part_number: 3120-130
  drawing: D-3120-130
  change_status: A
  operation: Final inspection
  test_station: TS-0230
characteristic: {name: Gap, number: 4, unit: mm, lower: 0.45, upper: 0.55}
gage: {name: Limit gage, id: G-0230}
categories: {accept: 1, reject: 0}
conditions:
  start: 2026-10-20 07:30
  end: 2026-10-20 13:45
  appraisers: [OP-114, OP-207, OP-311]
data: ratings.csv
notes: Tested in random order. A is OP-114, B is OP-207 and C is OP-311.
