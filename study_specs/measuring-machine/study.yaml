# Simulated runs of a measuring machine, one file each. Names, limits and units come from the files.
format: 1
kind: type3
id: MSA-2026-060
extends: ../common/plant.yaml
identification:
  test_plan: {id: TP-6210-01, title: Housing after boring, release: 1, date: 2026-09-07}
  product: Water pump
  part: Bearing housing
  part_number: 6210-110
  drawing: D-6210-110
  change_status: B
  operation: Boring
  machine: Machining centre 2
  machine_number: 1004410
  test_station: TS-0510
gage: {name: Coordinate measuring machine, id: G-0510, resolution: 0.0001}
conditions:
  start: 2026-10-20 07:00
  end: 2026-10-20 11:20
  appraisers: [OP-207]
data:
  files: runs/*_chr.txt
  pattern: "housing_{part}_{trial}_chr.txt"
deviations: Only 10 parts of the pilot lot exist. The study will be repeated with 25 series parts.
