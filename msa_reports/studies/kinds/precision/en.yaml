precision:
  title: Measurement precision
  subtitle: IPC-TM-650, method 1.9
  headline:
    capable: Measurement precision acceptable
    conditional: Measurement precision marginal
    not_capable: Measurement precision needs improvement
    not_rated: Measurement precision not rated
  no_range: All repeated readings are equal, so the resolution hides the repeatability.
  no_tolerance: Without two specification limits there is no GRR ratio, so nothing is shown about the specification.
  no_reproducibility: >-
    The averages of the conditions differ no more than the repeatability explains, so the reproducibility is set to zero.
  empty_cells: "These lines of the data hold no reading and were passed over: {lines}."
  advice:
    samples: >-
      The PV ratio depends on how much the samples differ. Check that they cover the variation of the product.
    target: To be acceptable, the standard deviation of the total R&r must fall from {now:.3g} to below {target:.3g}.
    repeatability: >-
      Repeatability makes up {share:.0%} of the measurement variance, and condition {widest} has the largest average
      range. Check the equipment and its calibration, how operators handle it, and the variation within a sample.
    reproducibility: >-
      Reproducibility makes up {share:.0%} of the measurement variance: condition {high} reads {gap:fine} higher than
      condition {low}. Compare how the two carry out the test, and how their equipment is calibrated.
  sample: Sample
  condition: Condition
  named_condition: Condition {label}
  average: Average
  range: Range
  average_range: Average range
  all: All
  range_of_averages: Range of the averages
  design: "{m} conditions, {n} samples, {k} readings"
  scorecard: Scorecard
  sd: Standard deviation
  of_specification: "% of specification (GRR)"
  of_variation: "% of total variance (PV)"
  ev: Repeatability
  av: Reproducibility
  grr: Total R&r
  pv: Product variation
  tv: Total variation
  tolerance: "Measurement tolerance: ±{value:fine} {unit}"
  tolerance_detail: That is {factor:exact} standard deviations of the total R&r around a measured value.
  calculation: Calculation sheet
  topic: Topic
  equation: Equation
  values: Values
  answer: Answer
  chart:
    width: Precision and specification
    conditions: Repeatability around each condition's average
    averages: Averages by sample and condition
    ranges: Ranges by sample and condition
    height: Relative density
    spread: "{spread:exact} S of R&r"
    lsl: LSL
    usl: USL
  formula:
    ratios: Ratios
    tolerance: Measurement tolerance
    source: >-
      IPC-TM-650, method 1.9, section 5.4. The calculation sheet gives the standard deviations. Its ratings acceptable,
      marginal and needs improvement are stored as capable, conditional and not capable.

figure:
  variance_percent: PV ratio

design:
  conditions: conditions

method:
  tolerance_factor: Standard deviations in the measurement tolerance
