limits: asme-b89-2005
keys:
  identification: {test_plan: null}
  conditions: {start: null, end: The day of the analysis, temperature: null, appraisers: null}
  measurement:
    standard_uncertainty: Of one reading. Or put 'from' in its place, with an uncertainty or gage R&R record
    bias: Reading minus true value, if the readings are not corrected
  process: "For the two risks, such as {distribution: normal, mean: 10.01, sd: 0.03}. Or gamma"
  rule: "Such as {conformance_probability: 0.95}, {consumer_risk: 0.0001} or {guard_band_multiplier: 1}"
needed: [characteristic.lower, characteristic.upper, measurement.standard_uncertainty, rule]
hints:
  - "To rate measured parts, add 'data: readings.csv' with the columns part and value."
