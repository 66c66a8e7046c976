# Ratings and reference values: VDA Volume 5 (2011), 9.3.1, and Bosch Booklet 10 (2019), 5.2, after AIAG MSA.
format: 1
kind: signal-detection
id: MSA-2026-050
limits: booklet10-2019
extends: ../common/plant.yaml
identification:
  test_plan: {id: TP-4410-06, title: Ring gap, release: 1, date: 2026-03-02}
  product: Piston
  part: Compression ring
  part_number: 4410-115
  drawing: D-4410-115
  change_status: B
  operation: Gap grinding
  machine: Grinder 2
  machine_number: 1004120
  test_station: TS-0510
characteristic: {name: Gap, number: 6, unit: mm, nominal: 0.50, lower: 0.45, upper: 0.55}
gage: {name: Go/no-go feeler, id: G-0510, manufacturer: Tool shop}
standard:
  name: Reference lot
  id: RL-0510
  certificate: {id: MR-26-0871, laboratory: Measuring room, date: 2026-10-05, uncertainty: 0.001, k: 2}
conditions: {start: 2026-10-20 08:00, end: 2026-10-20 14:30}
data: ratings.csv
