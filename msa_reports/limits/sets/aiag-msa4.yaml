# AIAG "Measurement Systems Analysis", 4th edition, as Bosch Booklet 10 (4.2, C.1, D.1) and other
# accounts report it.
# A dagger (†) marks our own choice.
format: 1
name: aiag-msa4
version: "4"
title: AIAG Measurement Systems Analysis, 4th edition
family: aiag

criteria:
  bias_p: {capable: 0.05, kinds: [type1]}
  grr_percent: {capable: 10, conditional: 30, kinds: [type2, type3]}
  ndc: {capable: 5, kinds: [type2, type3]}

conventions:
  basis: total
  ndc: truncate

# † No criterion of this set refers to the tolerance.
documentation:
  characteristic.limits: false

# `{}` applies the general criterion to the kind.
kinds:
  type1:
    design: {readings: 10}  # †

  type2:
    design: {parts: 10, appraisers: 2, trials: 2}  # †

  type3:
    design: {parts: 10, trials: 2}  # †

  agreement:  # chapter III, section C
    criteria:
      cohen_kappa_min: {capable: 0.75}
      effectiveness_percent: {capable: 90, conditional: 80}
      miss_percent: {capable: 2, conditional: 5}
      false_alarm_percent: {capable: 5, conditional: 10}
    design: {parts: 50, appraisers: 3, trials: 3}  # † the size of its example
    smallest_design: {parts: 20}  # †

  analytic:  # Chapter III, section C, analytic method
    criteria:
      bias_t: {capable: 2.093}  # t for 19 degrees of freedom, two-sided at 5 %
    design: {parts: 8, mixed_parts: 6}

  expanded:  # The source does not cover this kind. It is judged as type2.
    criteria:
      grr_percent: {}  # †
      ndc: {}  # †
    design: {parts: 10, readings: 40}  # †

  linearity:  # Sections are those of Booklet 10.
    conventions: {analysis: regression}
    criteria:
      zero_line_ratio: {capable: 1}  # E.1
      lack_of_fit_p: {capable: 0.05}  # †
    design: {standards: 5, readings_per_standard: 12}  # E.1

  nested:  # The source does not cover this kind. It is judged as type2.
    criteria:
      grr_percent: {}  # †
      ndc: {}  # †
    design: {parts: 10, appraisers: 2, trials: 2}  # †

  signal-detection:  # The signal detection approach, with the design of its example
    criteria:
      grr_percent: {}
      review_errors: {capable: 0}  # †
    design: {parts: 50, appraisers: 3, trials: 3, test_runs: 4}  # †
    smallest_design: {parts: 20}  # †

  stability:
    criteria:  # † the charts of Booklet 10
      mean_violations: {capable: 0}
      value_violations: {capable: 0}
      s_violations: {capable: 0}
      cusum_signals: {capable: 0}

required_studies:
  must_pass: [linearity, stability, analytic]  # †
