# Readings, limits and calibration uncertainty: VDA Volume 5 (2011), F.1.
format: 1
kind: uncertainty
id: MSA-2026-100
limits: vda5-2011
extends: ../common/plant.yaml
identification:
  test_plan: {id: TP-5120-02, title: Bolt hole diameter, release: 2, date: 2026-02-09}
  product: Engine
  part: Piston
  part_number: 5120-030
  drawing: D-5120-030
  change_status: D
  operation: Fine boring
  machine: Boring unit 4
  machine_number: 1005207
  test_station: TS-0640
characteristic: {name: Bolt hole diameter, number: 12, unit: mm, lower: 30.003, upper: 30.008}
gage: {name: Bore gage, id: G-0231, manufacturer: Tool shop, resolution: 0.0001}
standard:
  name: Set of three setting rings
  id: S-0710
  certificate:
    id: CAL-2026-0533
    laboratory: Plant laboratory
    date: 2026-05-18
    valid_until: 2027-05-18
    uncertainty: 0.000026
    k: 2
conditions:
  start: 2026-10-19 07:30
  end: 2026-10-19 11:45
  appraisers: [OP-114, OP-207, OP-311]
system:
  data: standards.csv
process:
  data: parts.csv
  observed_cp: 1.52
notes: A is OP-114, B is OP-207 and C is OP-311. The rings and the parts lay at the station overnight.
