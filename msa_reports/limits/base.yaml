# Lies beneath every limit set, and holds no criteria. It gives each convention the value of Bosch
# Booklet 10 (2019), so that a study can be calculated under a set that does not cover its kind.
# A released value never changes; later releases only add keys.
conventions:
  confidence: 0.95

  # Procedure 1 (4.1, C.1, C.3)
  cg_tolerance_share: 0.2
  cg_spread: 6
  bias_alpha: 0.05
  calibration_share_ideal: 0.01
  calibration_share_max: 0.1
  calibration_share_negligible: 0.01

  # Procedures 2 and 3 (4.2, 4.3, appendix D)
  intervals: mls
  pooling_alpha: 0.05
  basis: tolerance
  one_sided_basis: total
  spread: 6
  ndc: round
  ndc_advised: 5
  chart_sigmas: 3

kinds:
  type2: {conventions: {analysis: anova}}
  type3: {conventions: {analysis: anova}}

# Chapter 2, notes on documentation. The keys under `standard` count for kinds that use one.
documentation:
  id: true
  identification.test_plan: true
  characteristic.name: true
  characteristic.limits: true
  gage: true
  conditions.start: true
  conditions.end: true
  conditions.temperature: true
  conditions.appraisers: true
  conditions.responsible: true
  standard.certificate.id: true
  standard.certificate.laboratory: true
  standard.certificate.date: true
  standard.certificate.uncertainty: true

# Checks of the readings, which change no verdict. `null` switches one off. Booklet 10 sets no values here.
plausibility:
  typing_error: {level: warning, alpha: 0.002}
  outlier: {level: warning, alpha: 0.002}
  copied: {level: warning, alpha: 0.002, share: 0.9}
  swapped: {level: warning, alpha: 0.002}
  finer_than_resolution: {level: warning}
  coarser_than_resolution: {level: warning, alpha: 0.001}
  few_values: {level: note, least: 3}
  non_normal: {level: warning, alpha: 0.002, size: 1}
  drift: {level: warning, alpha: 0.002, share: 0.02}
  narrow_parts: {level: note, share: 0.1}

# Chapter 2: what a dossier takes as proof. A dagger (†) marks our own choice.
required_studies:
  classes:
    variable:
      - [type1, type2]
      - [type1, type3]
      - [type1, nested]  # †
      - [type1, expanded]  # †
      - [uncertainty]
    attribute: [[signal-detection], [agreement]]
  decided_by:  # † Q_MS leaves out the process, and Bowker's test only compares appraisers.
    uncertainty: [q_mp]
    agreement: [kappa_min, cohen_kappa_min, effectiveness_percent, miss_percent]
  must_pass: [linearity, stability]
