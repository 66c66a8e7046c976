# Bosch Booklet 10, "Capability of Measurement and Test Processes", November 2019.
# A dagger (†) marks our own choice where the booklet is silent. The conventions are those of base.yaml.
format: 1
name: booklet10-2019
version: "2019"
title: Bosch Booklet 10, edition November 2019
family: booklet10

criteria:
  cg: {capable: 1.33, conditional: 0.80, kinds: [type1]}  # 4.1, D.6
  cgk: {capable: 1.33, conditional: 0.80, kinds: [type1]}
  grr_percent: {capable: 10, conditional: 30, kinds: [type2, type3]}  # 4.2, 4.3
  resolution_percent: {capable: 5, optional: true}  # † for all kinds but type1

# `{}` applies the general criterion to the kind.
kinds:
  type1:
    criteria:
      resolution_percent: {optional: false}
    design: {readings: 25}

  type2:
    design: {parts: 10, appraisers: 3, trials: 2}
    smallest_design: {parts: 5, readings: 60}  # D.5

  type3:
    design: {parts: 25, trials: 2}
    smallest_design: {parts: 5, readings: 50}  # D.5 prints n·k, where k is 1; we read n·r

  agreement:  # 5.2
    criteria:
      kappa_min: {capable: 0.9, conditional: 0.7}
    design: {parts: 50, appraisers: 3, trials: 3}
    smallest_design: {parts: 20}  # †

  assessment:  # Appendix B
    criteria:
      product: {capable: 0, conditional: 6}  # † The product is 0 only if every result is capable.

  comparison:  # The booklet has no such study; the tests are those of Ng (2002), chapter 7.
    criteria:
      trueness_p: {capable: 0.05}  # †
      precision_p: {capable: 0.05}  # †
      equivalence_p: {capable: 0.05}  # † only where the study gives a margin
    design: {parts: 25}  # † as in procedure 3

  expanded:  # The source does not cover this kind. It is judged as type2.
    criteria:
      grr_percent: {}  # † 4.2
    design: {parts: 10, readings: 60}  # †
    smallest_design: {parts: 5, readings: 30}  # †

  linearity:
    criteria:
      cg: {}  # 4.4: procedure 1 at each standard
      cgk: {}
      zero_line_ratio: {capable: 1}  # E.1, with `analysis: regression`
      lack_of_fit_p: {capable: 0.05}  # † E.1 only recommends this test
    design: {standards: 5, readings_per_standard: 25}  # 4.4, E.2
    smallest_design: {standards: 2}

  nested:  # The source does not cover this kind. It is judged as type2.
    criteria:
      grr_percent: {}  # † 4.2
    design: {parts: 10, appraisers: 3, trials: 2}  # †
    smallest_design: {parts: 5, readings: 30}  # †

  signal-detection:  # 5.1
    criteria:
      grr_percent: {}
      review_errors: {capable: 0}  # † after VDA 5, 9.3.2
    design: {parts: 50, appraisers: 3, trials: 3, test_runs: 4}
    smallest_design: {parts: 20}  # †

  stability:
    criteria:
      mean_violations: {capable: 0}  # 4.5.3
      value_violations: {capable: 0}
      s_violations: {capable: 0}
      cusum_signals: {capable: 0}  # †
    design: {sample_size: 3}  # 4.5.1
