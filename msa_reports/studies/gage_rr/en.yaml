method:
  missing_share_max: Largest share of missing readings
  appraiser_effects: Appraisers count as
  emp_classes: EMP classes, from a correlation of

choice:
  modified-range: modified range

gage_rr:
  undefined:
    one_part: the study has only one part
    one_trial: the study has only one trial
    no_limit: the characteristic has no limit
    no_part_variation: the study finds no variation of the parts
    no_such_parts: practically no such parts are expected
    no_variation: the readings show no measurement variation
    no_interval: the method gives no interval here
    no_f: the mean square to test against is zero
    beyond_limit: the mean of the readings is not inside the limit
  unevaluable:
    no_repeats: With one reading of each part, repeatability cannot be found. Measure each part at least twice.
    one_part: >-
      One part shows no total variation to relate GRR to. Measure more parts, or relate it to a tolerance.
    one_trial: >-
      One trial cannot tell the interaction from repeatability, and the method never pools them. Have each
      appraiser measure each part again.
    one_part_one_trial: >-
      One reading by each appraiser cannot tell the appraisers from repeatability. Measure more parts, or
      repeat the readings.
    all_equal: >-
      All readings are equal, so the study shows nothing about the gage. Check that it responds and
      resolves finely enough.
    no_measurement_variation: >-
      The study finds no measurement variation at all. It is hidden, not absent: check that the gage
      resolves finely enough and that each trial was really measured.
    beyond_limit: >-
      The mean of the readings is on or beyond the limit, which leaves no distance to relate GRR to.
  finding:
    missing: "Missing readings ({count:d}), as part / appraiser / trial: {places}."
    missing_alone: "Missing readings ({count:d}), as part / trial: {places}."
    excluded: "Excluded readings that were not repeated ({count:d}), as part / appraiser / trial: {places}."
    excluded_alone: "Excluded readings that were not repeated ({count:d}), as part / trial: {places}."
    additional: "Readings beyond the usual trials ({count:d}), as part / appraiser / trial: {places}."
    additional_alone: "Readings beyond the usual trials ({count:d}), as part / trial: {places}."
    reml: >-
      The readings are unbalanced, so the components are estimated by restricted maximum likelihood (REML).
      No reading is filled in. This assumes that a reading was not lost because of its value.
    fallback: >-
      The {asked:term} method needs two parts and equally many trials, at least two. The study is evaluated
      by {used:term} in its place.
    one_trial: >-
      With one trial, EV includes the interaction of part and appraiser, and there is no range chart.
    one_part: >-
      With one part, AV includes the interaction, there is no PV or ndc, and GRR holds for this part only.
    fixed: The appraisers count as fixed, so the result and its intervals hold for these appraisers only.
    fixed_ignored: The range methods make no difference between fixed and random appraisers.
    swapped_appraisers: >-
      There are {appraisers:d} appraisers for {parts:d} parts, and the appraisers differ more than the
      parts. Check that the columns of part and appraiser are not swapped.
    swapped_trials: >-
      There are {trials:d} trials for {parts:d} parts, and the trials differ more than the parts. Check
      that the columns of part and trial are not swapped.
    all_parts_outside: >-
      Every part lies outside the specification. Check the limits and the unit of the readings.
    parts_outside: "Parts outside the specification: {parts}."
    parts_outside_total: >-
      Parts outside the specification widen the total variation, which makes %GRR look smaller: {parts}.
    no_tolerance: >-
      The characteristic has no tolerance, so %GRR is related to the total variation and depends on the
      choice of parts.
    distance: >-
      The characteristic has one limit. %GRR relates half the spread to the distance of {distance:fine}
      from the mean to that limit.
    process_sd_unused: >-
      A standard deviation of the process is given but not used, since the basis of %GRR is not the process.
    no_repeatability: >-
      Repeated readings never differ, so EV is zero and GRR is probably too small. Check that the gage
      resolves finely enough and that each trial was really measured.
    coarse_readings: >-
      The readings move in steps of {step:.3g}, and EV ({ev:.3g}) is less than rounding to such steps
      causes. GRR is probably too small.
    ndc_low: >-
      The gage tells these parts apart less well than advised: ndc is {ndc:d}, below {advised:d}.
    wide_ranges: >-
      The range exceeds its control limit of {limit:fine} at part {parts}.
    wide_ranges_of: >-
      The range of appraiser {appraiser} exceeds its control limit of {limit:fine} at part {parts}.
    negative: The variance of {component} came out negative and counts as zero.
    interaction_pooled: >-
      The interaction of part and appraiser is not significant at α = {alpha:exact} (p-value {p:p}) and is
      pooled with repeatability.
    interaction_kept: >-
      The interaction of part and appraiser is significant at α = {alpha:exact} (p-value {p:p}) and counts
      towards GRR.
    interaction_never_pooled: >-
      The interaction of part and appraiser (p-value {p:p}) stays in the model, since the method never
      pools it.
    interaction_overlooked: >-
      Parts and appraisers interact (p-value {p:p}), which the average and range method cannot see. ANOVA
      gives a GRR of {anova:.3g} in place of {grr:.3g}.
  chart:
    deviations: Deviation from the part's mean
    means: Mean chart
    ranges: Range chart
    interaction: Interaction of part and appraiser
    iso_plot: Trial against trial
    components: Components of variation
    part: Part
    part_by_appraiser: Part, by appraiser
    component: Component
    deviation: Deviation
    mean: Mean
    range: Range
    percent: Share [%]
    trial: Trial {trial}
    later_trials: Later trials
    minus_origin: "{title} − {origin}"
    plus_origin: "{title} + {origin}"
    guide_upper: "+{percent:d} % T"
    guide_lower: "−{percent:d} % T"
    centre: Mean
    ucl: UCL
    lcl: LCL
    of_tolerance: of tolerance
    of_total: of total variation
    of_process: of process variation
    of_distance: of distance to limit
  appraiser: Appraiser {name}
  design: "{parts} parts × {appraisers} appraisers × {trials} trials"
  design_small: "Parts: {parts}, appraisers: {appraisers}, trials: {trials}"
  design_alone: "{parts} parts × {trials} trials"
  readings: "{n:d} readings"
  estimator:
    anova: ANOVA
    reml: REML
    average-range: average and range
    modified-range: modified range
  usual_limits: >-
    The control limits are drawn for {trials:d} trials. A range of fewer or more readings is marked by its
    own limit.
  interaction_test: Test of the interaction, after parts and appraisers
  risk:
    title: Risk of wrong decisions
    passed: A bad part is passed
    scrapped: A good part is scrapped
    joint: "% of all parts"
    conditional: "% of the bad or good parts"
    assumption: >-
      This assumes one reading of each part, no bias, normal errors with this GRR, and normal production with
      the mean and PV of these {parts:d} parts, of which {bad:.2g} % would be bad. Small risks are rough
      guides only.
    none: The risk of wrong decisions is not given, since {why:term}.
  emp:
    title: Wheeler's EMP
    probable_error: Probable error {value:.4g}
    correlation: Intraclass correlation
    ev: "{correlation:.4f} (class {class:d})"
    av: "with appraisers {correlation:.4f} (class {class:d})"
    ia: "with interaction {correlation:.4f} (class {class:d})"
  basis: "%GRR relates to the {basis:term}"
  source: Source of variation
  sd: Std. dev.
  spread: "Spread, {spread:exact} σ"
  of_tolerance: "% tolerance"
  of_total: "% total var."
  contribution: "% variance"
  ndc: "Distinct categories: ndc = {ndc:d}"
  pooled: interaction pooled
  component:
    ev: Repeatability
    av: Appraisers
    ia: Interaction
    grr: Measurement system
    pv: Parts
    tv: Total
  anova:
    title: Analysis of variance
    full: Analysis of variance, with interaction
    pooled: Analysis of variance, interaction pooled
    df: df
    ss: Sum of squares
    ms: Mean square
    part: Parts
    appraiser: Appraisers
    interaction: Interaction
    repeatability: Repeatability
    total: Total
  average_range:
    title: Average and range method
    mean_range: Mean range
    appraiser_range: Range of the appraisers' means
    part_range: Range of the parts' means
    modified: Modified range method
    modified_range: Mean range of the appraisers' means
  formula:
    source: >-
      Bosch Booklet 10 (2019), sections 4.2 and 4.3 and appendix D, with n parts, k appraisers and r trials.
      A negative variance counts as zero.
    reml: >-
      Restricted maximum likelihood (REML) with no variance below zero. Intervals use its effective mean squares.
    fixed: With fixed appraisers
    one_trial: With one trial
    one_part: With one part
    risk: Wrong decisions
    risk_text: >-
      The true value is normal (x̄, PV), and the reading is normal around it (GRR). A part is bad if its
      true value lies beyond a limit, and scrapped if its reading does.
    components: Components
    pooled: With the interaction pooled
    totals: Sums
    indices: Indices
    smallest: Smallest tolerance at a limit L
