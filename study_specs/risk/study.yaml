# Tolerance, gage, process and rule: ASME B89.7.4.1-2005, 9.3.2. The readings are made up.
format: 1
kind: risk
id: MSA-2026-110
limits: asme-b89-2005
extends: ../common/plant.yaml
identification:
  product: Press frame
  part: Spacer
  part_number: 5120-015
  drawing: D-5120-015
  change_status: A
  operation: Final inspection
  machine: Milling centre 4
  machine_number: 1004872
  test_station: TS-0140
characteristic: {name: Spacer length, number: 1, unit: mm, nominal: 1500, lower: 1499.8, upper: 1500.2}
gage: {name: Length measuring bench, id: G-0231, manufacturer: Tool shop, resolution: 0.01}
conditions: {end: 2026-11-03}
measurement: {standard_uncertainty: 0.04}
process: {distribution: normal, mean: 1500, sd: 0.121}
rule: {guard_band_multiplier: 0.25}
data: readings.csv
