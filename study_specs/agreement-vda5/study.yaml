# The ratings are constructed to give the second table of VDA Volume 5 (2011), F.8.
format: 1
kind: agreement
id: MSA-2026-032
limits: vda5-2011
extends: ../common/plant.yaml
identification:
  test_plan: {id: TP-4410-03, title: Attribute test, release: 1, date: 2026-03-02}
  product: Gearbox
  part: Die-cast housing
  part_number: 4410-132
  drawing: D-4410-132
  change_status: A
  operation: Final inspection
  test_station: TS-0232
characteristic: {name: Surface, number: 12}
gage: {name: Boundary samples catalogue, id: BS-0032}
categories: {accept: OK, reject: NOK}
conditions:
  start: 2026-10-20 07:30
  end: 2026-10-20 13:45
  appraisers: [OP-114, OP-207]
data: ratings.csv
notes: Visual inspection with the new boundary samples. A is OP-114 and B is OP-207.
