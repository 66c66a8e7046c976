# The readings of Bosch Booklet 10 (2019), section 4.5, with 0.002 added from sample 16 on: a chart that fails.
format: 1
kind: stability
id: MSA-2026-021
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
gage: {name: Air plug gage, id: G-0004, manufacturer: Tool shop, resolution: 0.001}
standard:
  name: Setting ring 6 mm
  id: S-0329
  value: 6.002
  certificate:
    id: CAL-2026-0412
    laboratory: Plant laboratory
    date: 2026-04-12
    valid_until: 2027-04-12
    uncertainty: 0.0002
    k: 2
conditions:
  start: 2026-10-13 06:10
  end: 2026-11-16 06:20
  appraisers: [OP-114, OP-127]
method: {chart: cusum, sigma: 0.001}
data: readings.csv
notes: The standard deviation is that of an earlier run.
