# Readings: Borror, Montgomery and Runger (1997), as printed in Ng (2002). The limits are made up.
format: 1
kind: expanded
id: MSA-2026-070
limits: booklet10-2019
extends: ../common/plant.yaml
identification:
  test_plan: {id: TP-5120-02, title: Wafer measurement, release: 1, date: 2026-03-02}
  product: Pressure sensor
  part: Wafer
  part_number: 5120-110
  drawing: D-5120-110
  change_status: A
  operation: Inline inspection
  test_station: TS-0070
characteristic: {name: Wafer measurement, number: 3, lower: 29, upper: 32.5}
gage: {name: Wafer gage, id: G-0470, resolution: 0.01}
conditions:
  start: 2026-10-05 06:00
  end: 2026-10-12 05:30
  appraisers: [OP-114, OP-207, OP-311]
model:
  terms: [day, shift(day), site, site*shift(day)]
  reproducibility: [shift(day), site*shift(day)]
  product: [day, site]
data: readings.csv
notes: Four sites of a wafer, measured four times in each of three shifts on seven days.
