stability:
  title: Procedure 5
  subtitle: Stability
  headline:
    capable: Measurement process stable
    conditional: Measurement process conditionally stable
    not_capable: Measurement process not proven stable
    not_rated: Stability not rated
  no_sigma: control limits need a tolerance between two limits, or a known standard deviation (method.sigma)
  no_pairs: no sample has two parts that were measured twice
  too_few: "Too few samples to show stability: {count}, where the limit set asks for {least}."
  no_scatter: The readings never vary, so the chart cannot tell a stable gage from one that does not respond.
  within_chance: >-
    Points outside: {count}. A stable process that scatters as the limits assume gives {expected:.1f} on a chart of
    this length, and as many or more with p {p:p-relation}. Chance could explain them, but each counts and needs a check.
  beyond_chance: >-
    Points outside: {count}. A stable process that scatters as the limits assume gives {expected:.1f} on a chart of
    this length, and as many or more with p {p:p-relation}. Chance is an unlikely explanation.
  runs: "Runs of {length} or more points on one side of the centre line: {count}. They can indicate a bias."
  trends: "Trends of {length} or more rising or falling points: {count}. They can indicate drift."
  short: "Samples so far: {count}. With fewer than {advised}, the chart says little about the long term."
  middle_third_full: >-
    {share:.1%} of the points lie in the middle third, more than {limit:.0%}. The limits may be wide for this gage, or
    the samples too close in time.
  middle_third_empty: >-
    Only {share:.1%} of the points lie in the middle third, less than {limit:.0%}. The gage may be off centre, or
    alternate between two states.
  s_below: >-
    Samples with s below its lower limit: {count}. That changes no verdict; it happens whenever the resolution makes a
    sample's readings equal.
  no_action: "Violations without a documented action: {count}. Enter cause and measure in the data's column 'action'."
  wide_limits: >-
    The stated standard deviation is {share:.1%} of the tolerance, more than {limit:.1%}. The limits are wider than
    those from the tolerance, so a stable chart does not show that the gage suits it.
  blind_to_bias: The repeatability chart compares two readings of each part. It cannot show a change of bias.
  several_parts: The data name {count} parts, but the chart treats all readings as those of one reference part.
  ungrouped: The data name no samples, so each reading is a point. To group them, give method.sample_size.
  out_of_order: The time on line {line} is earlier than the one before it. The chart keeps the order of the file.
  outside_period: >-
    The samples reach from {first:date} to {last:date}, beyond the study's start or end. Correct these, since the
    certificates are checked against them.
  empty_cells: "These lines of the data hold no reading and were passed over: {lines}."
  lost_samples: "These samples have no point on the chart, for lack of readings that count: {samples}."
  unpaired: "Readings that were passed over because their part has no second one in the sample: {count}."
  unequal: The samples have {least} to {most} values. Each has the limits of its own size; the panel gives the usual one's.
  advice:
    furthest: >-
      Sample {sample} lies furthest out: {deviation:fine} from the centre line, where ±{reach:fine} is allowed.
    above: >-
      The points outside are all too high. Check the setting of the gage, the temperature, and wear or dirt on gage
      and reference part.
    below: >-
      The points outside are all too low. Check the setting of the gage, the temperature, and wear or dirt on gage
      and reference part.
    both_sides: >-
      Points lie outside on both sides. Check what changes between samples: temperature, appraiser, or the way in
      which the gage is set.
    second_reading: >-
      First and second readings differ systematically. Check whether the gage drifts between them, or whether
      measuring warms or deforms the part.
    scatter: >-
      Repeatability is worst in sample {sample}: s is {sd:fine} and must fall to {limit:fine}. Check clamping, play,
      measuring force, the measuring position and vibration.
    shift: >-
      The first signal is at sample {first}. The shift probably began with sample {onset} and is about {shift:fine};
      the sum stops growing once it is within ±{allowance:fine}. Check what changed then: setting, probe, reference
      part or temperature.
    function: >-
      The regression function no longer holds for all standards. Check the standards and the gage, then determine the
      function again.
    parts: >-
      Measure a second reference part to tell a change of the gage from one of the part. Review the parts that were
      judged since the last good sample before sample {first}.
    restart: >-
      The last violation is at sample {last}; samples since then: {since}. A violation counts for as long as it is in
      the record. Remove and document its cause, decide whether the capability study must be repeated, and begin a new
      chart under a new record number.
    resolution: The resolution is {share:.2f} % of the tolerance and must fall to {limit:exact} %. Use a finer gage.
  interval:
    title: Sampling interval
    keep: >-
      The points vary at random within the limits, so the interval is suitable. In production, one check at the start
      of each shift is usually enough.
    lengthen: The points hardly vary. During launch, the interval may be too short; try twice as long.
    shorten: >-
      Points lie outside. During launch, the interval may be too long; try half of it. In production, or if that has
      failed, analyse cause and risk.
    investigate: Do not lengthen it before the signals and patterns on this chart are explained.
    wait: Keep it until the chart has more samples.
  drawing: Drawing values
  collected: Collected values
  statistics: Statistics
  sample: Sample
  samples: Samples {samples}
  count: Samples
  nominal: Nominal
  see_sections: The following sheets show the chart in sections.
  events: Signals and actions
  log: Times and appraisers
  time: Time
  moment: "{moment:date}"
  appraiser: Appraiser
  signal_header: Signal
  action: Action taken
  ucl: UCL
  lcl: LCL
  target: Target
  middle: M
  middle_third: Middle third
  violations: Violations
  first_signal: First signal
  limits: Control limits
  basis:
    tolerance: They rest on σ = {sigma:.4g}, which is {share:.1%} of the tolerance.
    known: They rest on the known standard deviation σ = {sigma:exact}.
    center: The centre line is the mean of an earlier run.
    function: "Regression function: intercept {intercept:exact}, slope {slope:exact}, {df} degrees of freedom."
    third: "Points in the middle third: {share:.0%}."
  panel:
    percent: "{value:exact} %"
    sigmas: "{value:exact} σ"
    mean: "x̄: {level}, n = {size}"
    individuals: "x: {level}, n = {size}"
    s: "s: {level}, n = {size}"
    cusum: CUSUM
    regression: Regression, α = {alpha:exact}
  row:
    reading: x {number}
    reference: Ref. {value:least}
    pair: Part {part}, x {number}
    mean: x̄
    deviation: Mean diff.
  signal:
    above: Above the upper limit
    below: Below the lower limit
    s_above: s above its upper limit
    run_above: Run above the centre line
    run_below: Run below the centre line
    rising: Rising trend
    falling: Falling trend
    cusum_upper: Upper sum beyond H
    cusum_lower: Lower sum beyond H
    action: Action
  chart:
    mean-s: Mean chart
    individuals: Individuals chart
    target: Gage target chart
    difference: Gage difference chart
    repeatability: Gage repeatability chart
    s: Standard deviation chart
    cusum: CUSUM chart
    regression: Transformed reading less reference value
  axis:
    position: Samples in the order of the data
    reading: Reading
    mean: Mean
    difference: Difference
    s: s
    sum: Sum
  legend:
    run: Run
    trend: Trend
    outside: Outside
    action: Action
    upper: Upper sum
    lower: Lower sum, negated
    upper_signal: Signal upwards
    lower_signal: Signal downwards
    standard: Standard {value:exact}
  formula:
    mean: Limits of the means
    individuals: Limits of the readings
    s: Limits of s
    points: Charted values
    sums: Cumulative sums
    chance: Violations by chance
    chance_text: The sum of each point's risk of a false alarm; p is the binomial probability of as many or more.
    booklet: Bosch Booklet 10 (2019), section 4.5 and appendix F.
    ng: Ng (2002), section 6-3.
    vda: VDA Volume 5 (2011), section 6.2.

figure:
  mean_violations: Means outside
  value_violations: Readings outside
  s_violations: s above UCL
  cusum_signals: CUSUM signals
  regression_violations: Differences outside

design:
  samples: samples
  sample_size: readings in a sample

method:
  chart: Chart
  sigma: Known standard deviation
  center: Centre line from an earlier run
  sample_size: Readings in a sample
  regression_intercept: Intercept of the regression function
  regression_slope: Slope of the regression function
  regression_df: Degrees of freedom of the regression
  sigma_share: Standard deviation if unknown, share of T
  chart_confidence: Confidence level of x̄, s and x charts
  pseudo_sample: Pseudo-sample of an individuals chart
  run_length: Points in a run
  trend_length: Points in a trend
  middle_third_min: Smallest share in the middle third
  middle_third_max: Largest share in the middle third
  samples_min: Fewest samples that show stability
  samples_advised: Advised number of samples
  chance_alpha: Level for violations beyond chance
  cusum_allowance: CUSUM allowance K, in σ
  cusum_interval: CUSUM decision interval H, in σ
  regression_alpha: False alarm risk of the regression chart

choice:
  mean-s: mean and s
  cusum: CUSUM
