# The readings of the standard are those of procedure 1. Readings of parts: VDA Volume 5 (2011), 5.3.1.
format: 1
kind: uncertainty
id: MSA-2026-101
limits: vda5-2011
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
conditions:
  start: 2026-10-12 08:00
  end: 2026-10-12 13:20
  appraisers: [OP-114, OP-207, OP-311]
system:
  studies:
    - from: ../procedure-1/study.yaml
process:
  data: parts.csv
  components:
    - {name: Roundness of the bore, symbol: OBJ, limit: 0.001}
    - name: Parts warmer than the ring
      temperature: {model: difference, length: 6, difference: 4, alpha_part: 11.5e-6}
    - name: Expansion in the workshop
      temperature: {model: uncorrected, length: 6, maximum: 28, alpha_part: 11.5e-6, alpha_standard: 11.5e-6}
