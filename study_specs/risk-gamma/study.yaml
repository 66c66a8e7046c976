# Finds the guard band for a wanted consumer's risk. Values: ASME B89.7.4.1-2005, II-4.
format: 1
kind: risk
id: MSA-2026-111
limits: asme-b89-2005
extends: ../common/plant.yaml
identification:
  product: Spindle
  part: Ball bearing
  part_number: 6204-220
  drawing: D-6204-220
  change_status: C
  operation: Final test
  machine: Assembly line 1
  machine_number: 1003958
  test_station: TS-0166
characteristic: {name: Radial error motion, number: 12, unit: µm, natural_lower: 0, upper: 2}
gage: {name: Error motion tester, id: G-0305, manufacturer: Tool shop, resolution: 0.01}
conditions: {end: 2026-11-05}
measurement: {expanded_uncertainty: 0.5, k: 2}
process: {distribution: gamma, mean: 1, sd: 0.5}
rule: {consumer_risk: 0.001}
notes: The process is known from a large sample, measured with negligible uncertainty.
