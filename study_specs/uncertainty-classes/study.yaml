# Readings, limits and error limits: VDA Volume 5 (2011), F.6. The classes and the averaging are made up.
format: 1
kind: uncertainty
id: MSA-2026-102
limits: vda5-2011
extends: ../common/plant.yaml
identification:
  test_plan: {id: TP-0808-03, title: Shaft diameter, release: 1, date: 2026-06-01}
  product: Pump
  part: Drive shaft
  part_number: 0808-114
  drawing: D-0808-114
  change_status: A
  operation: Sorting after grinding
  machine: Grinder 7
  machine_number: 1006118
  test_station: TS-0702
characteristic: {name: Shaft diameter, number: 3, unit: mm, lower: 8.001, upper: 8.010}
gage:
  name: Laser micrometer
  id: G-0305
  resolution: 0.0001
  certificate: {id: CAL-2026-0611, laboratory: Plant laboratory, date: 2026-06-15, valid_until: 2027-06-15}
conditions:
  start: 2026-10-20 09:00
  end: 2026-10-20 11:30
  appraisers: [OP-114, OP-207, OP-311]
system:
  mpe: 0.0004
process:
  data: parts.csv
  components:
    - {name: Form deviation, symbol: OBJ, limit: 0.0006}
    - {name: Drift between settings, symbol: STAB, limit: 0.00035}
  averaged: 2
  class_width: 0.003
notes: The shafts are sorted into three classes by the mean of two readings.
