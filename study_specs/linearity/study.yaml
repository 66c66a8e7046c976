# Procedure 1 at each of five standards, which the data name by their id. The readings are simulated.
format: 1
kind: linearity
id: MSA-2026-010
limits: booklet10-2019
extends: ../common/plant.yaml
identification:
  test_plan: {id: TP-1460-04, title: Outer diameter, release: 2, date: 2026-02-09}
  product: Pump
  part: Shaft
  part_number: 1460-320
  drawing: D-1460-320
  change_status: B
  operation: Final inspection
  machine: Measuring bench 2
  machine_number: 1205292
  test_station: TS-0210
characteristic: {name: Outer diameter, number: 1, unit: mm, nominal: 6.000, lower: 5.970, upper: 6.030}
gage: {name: Length gage, id: G-0210, manufacturer: Tool shop, resolution: 0.001}
standards:
  - name: Gage pin 2 mm
    id: S-0410
    value: 2.0010
    certificate:
      {id: CAL-2026-0510, laboratory: Plant laboratory, date: 2026-05-04, valid_until: 2027-05-04, uncertainty: 0.0002, k: 2}
  - name: Gage pin 4 mm
    id: S-0420
    value: 4.0030
    certificate:
      {id: CAL-2026-0520, laboratory: Plant laboratory, date: 2026-05-04, valid_until: 2027-05-04, uncertainty: 0.0002, k: 2}
  - name: Gage pin 6 mm
    id: S-0430
    value: 5.9990
    certificate:
      {id: CAL-2026-0530, laboratory: Plant laboratory, date: 2026-05-04, valid_until: 2027-05-04, uncertainty: 0.0002, k: 2}
  - name: Gage pin 8 mm
    id: S-0440
    value: 8.0010
    certificate:
      {id: CAL-2026-0540, laboratory: Plant laboratory, date: 2026-05-04, valid_until: 2027-05-04, uncertainty: 0.0002, k: 2}
  - name: Gage pin 10 mm
    id: S-0450
    value: 10.0020
    certificate:
      {id: CAL-2026-0550, laboratory: Plant laboratory, date: 2026-05-04, valid_until: 2027-05-04, uncertainty: 0.0002, k: 2}
conditions:
  start: 2026-10-14 08:00
  end: 2026-10-14 10:30
  appraisers: [OP-114]
data: readings.csv
notes: Each pin was taken out and put back before each reading.
