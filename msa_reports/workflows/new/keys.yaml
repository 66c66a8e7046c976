# The keys of every new spec, each with its comment. A kind's starter.yaml is merged over them.
id: The record number, which names the PDF
identification:
  test_plan:
    id: The test plan that describes how to measure
  part: ""
  part_number: ""
characteristic:
  name: As on the drawing
  unit: Such as mm
  lower: The limits as numbers with a decimal point, and no unit
  upper: Leave one of them empty if the drawing has only one
gage:
  name: ""
  id: ""
  resolution: The smallest step of the display, such as 0.001
standard:
  name: ""
  id: ""
  value: The calibrated reference value
  certificate:
    id: ""
    laboratory: ""
    date: The day of calibration
    uncertainty: The expanded uncertainty U
conditions:
  start: Such as 2026-04-30 or 30.04.2026 14:05
  end: ""
  temperature: In °C
  appraisers: Names or personnel codes, such as [OP-114, OP-207]
  responsible: ""
