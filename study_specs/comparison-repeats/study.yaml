# Simulated readings: two gages with the same repeatability, and a margin that was agreed beforehand.
format: 1
kind: comparison
id: MSA-2026-086
limits: booklet10-2019
extends: ../common/plant.yaml
identification:
  test_plan: {id: TP-0433-01, title: Corpus diameter, release: 3, date: 2026-01-20}
  product: Injector
  part: Hole type nozzle
  part_number: 0433-171
  drawing: D-0433-171
  change_status: C
  operation: Mating corpus/needle
  machine: Pairing station 9
  machine_number: 1003521
  test_station: TS-0583
characteristic: {name: Corpus diameter, number: 1, unit: mm, nominal: 6.000, lower: 5.970, upper: 6.030}
gage:
  name: New air plug gage
  id: G-0031
  manufacturer: Tool shop
  resolution: 0.001
  certificate: {id: CAL-2026-0917, laboratory: Plant laboratory, date: 2026-09-17, valid_until: 2027-09-17}
second_gage:
  name: Air plug gage
  id: G-0004
  manufacturer: Tool shop
  resolution: 0.001
  certificate: {id: CAL-2026-0305, laboratory: Plant laboratory, date: 2026-03-05, valid_until: 2027-03-05}
method: {margin: 0.004}
conditions:
  start: 2026-10-20 08:00
  end: 2026-10-20 10:30
  appraisers: [OP-114]
data: readings.csv
