gage_rr:
  undefined:
    no_variation: the readings show no measurement variation
    no_interval: the method gives no interval here
    no_f: the mean square to test against is zero
    beyond_limit: the mean of the readings is not inside the limit
  unevaluable:
    all_equal: >-
      All readings are equal, so the study shows nothing about the gage. Check that it responds and
      resolves finely enough.
    no_measurement_variation: >-
      The study finds no measurement variation at all. It is hidden, not absent: check that the gage
      resolves finely enough and that each trial was really measured.
    beyond_limit: >-
      The mean of the readings is on or beyond the limit, which leaves no distance to relate GRR to.
  finding:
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
    with_unit: "{title} [{unit}]"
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
  design_alone: "{parts} parts × {trials} trials"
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
  formula:
    source: >-
      Bosch Booklet 10 (2019), sections 4.2 and 4.3 and appendix D, with n parts, k appraisers and r trials.
      A negative variance counts as zero.
    components: Components
    pooled: With the interaction pooled
    totals: Sums
    indices: Indices
    smallest: Smallest tolerance at a limit L
