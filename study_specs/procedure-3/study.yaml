# Readings: Farnum (1994), as given in Ng (2002), example 4.1.
format: 1
kind: type3
id: MSA-2026-003
limits: booklet10-2019
extends: ../common/plant.yaml
identification:
  test_plan: {id: TP-3105-02, title: Spacer length, release: 2, date: 2026-02-16}
  product: Gearbox
  part: Spacer
  part_number: 3105-020
  drawing: D-3105-020
  change_status: A
  operation: Parting off
  machine: Lathe 4
  machine_number: 1002877
  test_station: TS-0240
characteristic: {name: Length, number: 2, unit: mm, nominal: 10, lower_allowance: -1, upper_allowance: +1}
gage: {name: Automatic length gage, id: G-0240, manufacturer: Tool shop, resolution: 0.001}
conditions:
  start: 2026-10-14 13:00
  end: 2026-10-14 13:40
  appraisers: [OP-207]
data: readings.csv
notes: The parts are clamped and measured automatically.
