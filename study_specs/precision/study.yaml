# Readings: the gage R&R example of AIAG's "Measurement Systems Analysis", with its appraisers as conditions.
format: 1
kind: precision
id: MSA-2026-090
limits: ipc-tm650-1.9
extends: ../common/plant.yaml
identification:
  test_plan: {id: TP-0850-04, title: Panel length, release: 2, date: 2026-03-09}
  product: Control unit
  part: Circuit board panel
  part_number: 0850-220
  drawing: D-0850-220
  change_status: B
  operation: Final inspection
characteristic: {name: Length deviation, number: 4, unit: mm, nominal: 0, lower: -4, upper: 4}
gage: {name: Optical measuring table, id: G-0120, manufacturer: Tool shop, resolution: 0.01}
conditions:
  start: 2026-10-05
  end: 2026-10-16
  appraisers: [OP-114, OP-207, OP-311]
data: readings.csv
notes: The conditions A, B and C are three laboratories with one operator each.
