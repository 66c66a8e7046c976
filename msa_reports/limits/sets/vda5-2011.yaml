# VDA Volume 5, "Capability of Measurement Processes", 2nd edition, 2011.
# A dagger (†) marks our own choice where the volume is silent.
format: 1
name: vda5-2011
version: "2011"
title: VDA Volume 5, 2nd edition 2011
family: vda5

criteria:
  cg: {capable: 1.33, kinds: [type1]}  # † 5.2.2.1 gives the formulas
  cgk: {capable: 1.33, kinds: [type1]}  # †
  resolution_percent: {capable: 5, kinds: [type1]}

conventions:
  cg_spread: 4

kinds:
  type1:
    design: {readings: 25}

  agreement:  # 9.2
    criteria:
      bowker_p: {capable: 0.05}
    design: {parts: 40, appraisers: 2, trials: 3}
    smallest_design: {parts: 20}  # †

  signal-detection:
    criteria:
      q_attr_percent: {capable: 30}  # F.9
      review_errors: {capable: 0}  # 9.3.2
    design: {parts: 20, appraisers: 2, trials: 2, test_runs: 4}  # † the design of F.9

  stability:
    criteria:
      mean_violations: {capable: 0}  # 6.1; † with the charts of Booklet 10
      value_violations: {capable: 0}
      s_violations: {capable: 0}
      cusum_signals: {capable: 0}
      regression_violations: {capable: 0}  # 6.2

  uncertainty:
    criteria:
      resolution_percent: {capable: 5}  # 5.2.1
      q_ms: {capable: 15}  # 4.7
      q_mp: {capable: 30}  # 4.7
      class_ratio: {capable: 0.5}  # 8.2
    design:
      readings_one_standard: 25  # Table 7
      readings_two_standards: 15
      readings_three_standards: 10
      readings_regression: 30  # 5.2.2.2
      parts: 3  # Table 10
      readings_parts: 30

# † This set has no criterion for a gage R&R, whose readings enter the budget.
required_studies:
  classes:
    variable: [[uncertainty]]
  must_pass: [type1, linearity, stability]
