# Lies beneath every limit set, and holds no criteria. It gives each convention the value of Bosch
# Booklet 10 (2019), or of the kind's own source, so that a study can be calculated under a set that does not
# cover its kind. A dagger (†) marks our own choice where the source is silent.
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
  type2:
    conventions:
      analysis: anova
      missing_share_max: 0.25  # †
      appraiser_effects: random  # Booklet 10, D.2
      emp_classes: [0.8, 0.5, 0.2]  # Wheeler, EMP III (2006)

  type3:
    conventions:
      analysis: anova
      missing_share_max: 0.25  # †

  agreement:
    conventions:
      extreme_interval: one-tail  # as Minitab, whose output Booklet 10, G.3, shows
      kappa_poor: 0.7  # † the booklet's limit for "not capable"

  analytic:
    conventions:
      fewest_parts: 8
      repeatability_share_max: 0.3  # † the share from which a gage R&R fails

  assessment:  # Booklet 10, appendix B, form for non-capable processes
    conventions:
      # The form splits the conditional ranges at Cgk 1.20, %GRR 20 and kappa 0.8. † We state these as distances
      # from the limits for `capable`, so that they move with them.
      cgk_margin: 0.13
      grr_margin: 10
      kappa_margin: 0.1
      capability_keys: [1, 2, 7]
      severity_keys: [1, 2, 2, 2, 3, 3, 3, 3, 7, 7]
      product_without_proof: 2
    signatures: [responsible, production, quality, development]

  comparison:
    conventions: {agreement_share: 0.95}

  expanded:
    conventions:
      analysis: anova
      negative_components: zero  # Ng (2002), chapter 8
      elimination_alpha: 0.25  # † Ng (2002), 4-7, asks for a level below 0.3

  linearity:  # Booklet 10
    conventions: {analysis: type1, cgk_advised: 1.33}  # 4.4, E.2

  nested:
    conventions:
      analysis: anova
      negative_components: zero  # Ng (2002), chapter 8
      elimination_alpha: 0.25  # † Ng (2002), 4-7, asks for a level below 0.3

  precision:  # IPC-TM-650, method 1.9
    conventions: {spread: 5.15, tolerance_factor: 2.57}  # 5.4.1, 5.4.3

  risk:  # ASME B89.7.4.1-2005
    conventions:
      cm_coverage_factor: 2  # 6.1
      beyond_natural_bound: reject  # II-3, equations 14 and 15

  signal-detection:
    conventions:
      fewest_parts: 10  # †
      review_parts: 3  # VDA 5, 9.3.2

  stability:
    conventions:
      sigma_share: 0.025  # Booklet 10, 4.5.1
      chart_confidence: 0.99
      pseudo_sample: 3
      run_length: 7  # 4.5.3
      trend_length: 7
      middle_third_min: 0.4
      middle_third_max: 0.9
      samples_min: 3  # †
      samples_advised: 25  # † as many as the booklet's form has
      chance_alpha: 0.05  # †
      cusum_allowance: 0.5  # Ng (2002), 6-3
      cusum_interval: 5
      regression_alpha: 0.05  # † VDA 5, 6.2 gives no value

  uncertainty:  # VDA Volume 5, 2nd edition, 2011
    conventions:
      coverage_factor: 2  # 4.6
      student_below: 10  # † Annex D names no bound, and the example F.4 takes k = 2 with 10 degrees of freedom.
      reference_temperature: 20  # Annex B
      expansion_uncertainty_share: 0.1  # B.1
      temperature_uncertainty: 1  # B.1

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

# Chapter 2: what a dossier takes as proof.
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
