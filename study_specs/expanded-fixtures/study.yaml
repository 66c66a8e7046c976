# Simulated readings: a fixed factor, backward elimination, and two fixtures that disagree.
format: 1
kind: expanded
id: MSA-2026-071
limits: booklet10-2019
extends: ../common/plant.yaml
identification:
  test_plan: {id: TP-3340-02, title: Bore depth, release: 1, date: 2026-03-02}
  product: Fuel pump
  part: Housing
  part_number: 3340-110
  drawing: D-3340-110
  change_status: A
  operation: Final inspection
  test_station: TS-0071
characteristic: {name: Bore depth, number: 12, unit: mm, nominal: 42, lower: 41.95, upper: 42.05}
gage: {name: Depth gage with two fixtures, id: G-0471, resolution: 0.001}
conditions:
  start: 2026-10-14 07:30
  end: 2026-10-14 13:00
  appraisers: [OP-114, OP-207, OP-311]
model:
  terms:
    - fixture
    - part
    - appraiser
    - part*fixture
    - part*appraiser
    - appraiser*fixture
    - part*appraiser*fixture
  reproducibility: [fixture, appraiser, part*fixture, part*appraiser, appraiser*fixture, part*appraiser*fixture]
  fixed: [fixture]
method: {negative_components: eliminate}
data: readings.csv
notes: The line has these two fixtures only. A is OP-114, B is OP-207 and C is OP-311.
