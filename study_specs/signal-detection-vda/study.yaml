# Ratings and reference values: VDA Volume 5 (2011), F.9. The review is made up.
format: 1
kind: signal-detection
id: MSA-2026-051
limits: vda5-2011
extends: ../common/plant.yaml
identification:
  test_plan: {id: TP-4630-03, title: Guide bore, release: 3, date: 2026-01-19}
  product: Valve
  part: Guide bush
  part_number: 4630-008
  drawing: D-4630-008
  change_status: C
  operation: Reaming
  machine: Transfer line 1
  machine_number: 1003390
  test_station: TS-0511
characteristic: {name: Diameter, number: 3, unit: mm, nominal: 3.600, lower: 3.562, upper: 3.638}
gage: {name: Plug gage, id: G-0511, manufacturer: Tool shop}
standard:
  name: Reference lot
  id: RL-0511
  certificate: {id: MR-26-0902, laboratory: Measuring room, date: 2026-10-12, uncertainty: 0.001, k: 2}
conditions: {start: 2026-10-22 09:00, end: 2026-10-22 11:15}
data: ratings.csv
review: review.csv
