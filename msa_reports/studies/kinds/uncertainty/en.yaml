uncertainty:
  title: Measurement uncertainty
  subtitle: Capability after VDA Volume 5, 2nd edition 2011
  headline:
    capable: Measuring system and measurement process capable
    conditional: Measurement process conditionally capable
    not_capable: Measurement process not capable
    not_rated: Measurement process not rated
  undefined:
    absent: the budget does not hold this component
    no_process: the budget covers the measuring system alone
    no_readings: no readings were evaluated
    no_zone: the uncertainty leaves no zone of conformance
    cp: the measurement process alone scatters more than was observed
  missing:
    mpe: The certificate that proves the maximum permissible error (gage.certificate.id)
  equal_parts: >-
    All readings of the parts are equal, so they show nothing of the measurement process. Check the data, or
    measure parts that differ.
  equal_standard: >-
    All readings of the standard {references:exact} are equal. Check that each one was a measurement of its own.
  no_response: The readings do not rise with the reference values, so no line can correct them.
  flat_response: >-
    The line has a slope of only {slope:.4g}. Correcting the readings widens their scatter so much that {what:term}
    could miss its limit. Adjust the gage and repeat the study.
  system_alone: >-
    This budget covers the measuring system alone. It does not show that the measurement process is capable.
  no_parts: >-
    No repeatability on parts is in the budget. The result holds only if parts are measured as repeatably as the
    budget of the system assumes, and by every appraiser alike.
  no_temperature: The budget has no component for temperature. Annex B asks for one wherever parts expand.
  no_bias: The budget has no component for bias. The result holds only if the gage has none.
  averaged: Q_MP holds only if each result in production is the mean of {count:d} independent readings.
  length_unit: "The length of “{name}” was taken as {length:exact} µm, in the characteristic's unit."
  temperature_corrected: The result holds only if every reading is corrected for temperature.
  must_correct: >-
    The result holds only if every reading y is corrected to (y − b0) / b1, with b0 = {intercept:fine} and b1 =
    {slope:.7g}. That also divides the scatter by b1. The uncorrected bias of up to {bias:.3g} is not in the budget.
  standard_unused: The maximum permissible error stands for the whole system. The standard's uncertainty is not added.
  unbalanced: >-
    The design is unbalanced. Its variances are estimated by restricted maximum likelihood (REML), and can differ
    slightly from those by the method of moments.
  cp_impossible: >-
    The observed Cp is higher than this measurement process could show for parts that do not vary at all. Check the
    Cp, and whether the budget holds errors that were constant while it was observed.
  student: "{what:term} uses k = {k:.2f} from Student's t, since the readings have only {df:d} degrees of freedom."
  not_student: >-
    The design is small. With k = {k:.2f} from Student's t for {df:d} degrees of freedom (annex D), {what:term} would
    be {q:.2f}.
  empty_cells: "These lines of {file} hold no reading and were passed over: {lines}."
  cited_excluded: "Readings that {id} excludes, and that do not count here either: {count:d}."
  cited_resolution: "{id} states another resolution, {resolution:exact}."
  name:
    RE: Resolution
    MPE: Maximum permissible error
    CAL: Calibration of the standard
    EVR: Repeatability on standards
    BI: Bias
    LIN: Linearity
    MS_REST: Other influence on the system
    EVO: Repeatability on parts
    AV: Appraisers
    GV: Different gages
    STAB: Stability over time
    OBJ: Inhomogeneity of the part
    IA: Interaction
    T: Temperature
    REST: Other influence
  role:
    part: Part
    appraiser: Appraiser
    gage: Gage
    period: Period
    position: Position
    trial: Trial
    repeatability: Repeatability
  levels:
    appraiser: appraisers
    gage: gages
    period: periods
    position: positions on the part
  source:
    resolution: Display step {resolution:exact}, over √12
    rectangular: Limit ±{limit:exact}, rectangular, over √3
    normal: Limit ±{limit:exact}, normal, over 2
    triangular: Limit ±{limit:exact}, triangular, over √6
    u-shaped: Limit ±{limit:exact}, U-shaped, over √2
    certificate: "Certificate {id}: U = {uncertainty:exact}, k = {k:exact}"
    expanded: "Certificate: U = {uncertainty:exact}, k = {k:exact}"
    given: Given as a standard uncertainty
    scatter: s of {n:d} readings of the standard {reference:exact}
    scatter_largest: Largest s of {count:d} standards, at {reference:exact}
    bias: Bias {bias:+.3g}, over √3
    bias_largest: Largest bias of {count:d} standards, {bias:+.3g}, over √3
    pure_error: Pure error of {n:d} readings of {count:d} standards
    lack_of_fit: Lack of fit of the line through {count:d} standards
    anova_repeats: "ANOVA of {n:d} readings; parts: {count:d}"
    reml_repeats: "REML of {n:d} readings; parts: {count:d}"
    anova: ANOVA over {count:d} {what:term}
    reml: REML over {count:d} {what:term}
    interaction: "{one:term} × {other:term}, p {p:p-relation}"
    pooled: "{one:term} × {other:term}, pooled with the repeatability"
    difference: "Table 11: L = {length:exact}, ΔT = {difference:exact} K, α = {alpha_part:exact} ppm/K"
    setting: >-
      Table 11: L = {length:exact}; part {part:exact} °C, {alpha_part:exact} ppm/K; standard {standard:exact} °C,
      {alpha_standard:exact} ppm/K
    coefficient: "Table 11: L = {length:exact}, {part:exact} °C, u(α) = {u_alpha_part:exact} ppm/K"
    corrected: >-
      B.5, corrected: L = {length:exact}; part {part:exact} °C, {alpha_part:exact} ± {u_alpha_part:exact} ppm/K; standard
      {standard:exact} °C, {alpha_standard:exact} ± {u_alpha_standard:exact} ppm/K; u(T) = {u_temperature:exact} K; the part
      reads {error:+.3g} before correction
    uncorrected: >-
      B.8, uncorrected: L = {length:exact}, {maximum:exact} °C; part {alpha_part:exact} ± {u_alpha_part:exact}, standard
      {alpha_standard:exact} ± {u_alpha_standard:exact} ppm/K
  budget:
    component: Uncertainty component
    symbol: Symbol
    type: Type
    source: Source
    rank: Rank
    system: Measuring system
    process: Measurement process
    expanded: "= {value:.3g} {unit} with k = {k:.3g}"
    mean: "; {value:.3g} for a mean of {count:d}"
    left_out: "* Left out: of the resolution and the repeatabilities, only the largest counts."
    follows: The budget is on a following sheet.
    covered: The maximum permissible error covers the resolution of the system.
    absent: "Not in the budget: {names:term}."
  zones:
    title: Decision rule (ISO 14253-1)
    between: A result from {low:fine-up} to {high:fine-down} {unit} proves conformance.
    lower: A result of at least {value:fine-up} {unit} proves conformance.
    upper: A result of at most {value:fine-down} {unit} proves conformance.
    none: No result can prove conformance.
    outside: One below {low:fine-down} or above {high:fine-up} proves nonconformance.
    below: One below {value:fine-down} proves nonconformance.
    above: One above {value:fine-up} proves nonconformance.
  classes:
    title: Classification (8.2)
    text: With classes {width:exact} {unit} wide, repeated results for one part can fall into {count:d} adjacent classes.
  cp:
    title: Real and observed process capability (4.10)
    observed: Observed Cp
    real: Real Cp
    own: This production process
    remark: >-
      The observed scatter holds that of the measurement process. A dash marks a Cp that this measurement process
      could never show.
  standards:
    title: Standards
    reference: Reference value
    study: Study
    mean: Mean
    bias: Bias
    line: "Reading = {intercept:fine} + {slope:.7g} × reference value."
    test: "Lack of fit: F = {f:.2f} with {df:d} and {df_pure:d} degrees of freedom, p {p:p-relation}."
    readings: Readings of standards
  parts:
    anova: Analysis of variance of the readings of parts
    reml: Variance components of the readings of parts (REML)
    term: Source
    df: df
    ss: Sum of squares
    ms: Mean square
    sd: Standard deviation
    pooled: pooled
    readings: Readings of parts
    aside: a column for each part
  chart:
    percent_ms: Shares in the variance of the measuring system
    percent_mp: Shares in the variance of the measurement process
    share: "%"
    others: All others
    interaction: "{one:term} × {other:term}"
    zones: What a result proves (ISO 14253-1)
    conforms: Conformance
    undecided: Neither
    fails: Nonconformance
    lower: LSL
    upper: USL
    cp: Real against observed Cp
    ideal: Without uncertainty
    this: This measurement process
    standards: Errors on the standards
    error: Reading − reference
    number: Reading no.
    line: Regression line
  advice:
    resolution: The display is too coarse. Use a gage with a resolution of {resolution:.3g} or finer.
    reduce: >-
      {figure:term}: “{name}” is the largest component, with {share:.0f} % of the variance. It must fall from {u:.3g} to
      about {target:.3g} if the others stay as they are.
    reduce_several: >-
      {figure:term}: “{name}” is the largest component, with {share:.0f} % of the variance, but reducing it alone is not
      enough. The combined uncertainty must fall from {total:.3g} to about {allowed:.3g}.
    average: Q_MP would meet its limit if each result were the mean of {count:d} readings (annex C).
    tolerance: >-
      The capability ratios meet their limits from a tolerance of {tolerance:fine-up}. If the tolerance is at the
      limit of what can be measured, agree other limits with the customer (8.1) and put them into a limit set.
    classes: One part can fall into {count:d} classes. Reduce the uncertainty, or widen the classes to {width:fine-up}.
    add_process: To rate the measurement process, add readings of parts and the influences of production under “process”.
    cause:
      RE: The display hides the scatter. Only a finer resolution reduces this component.
      MPE: An error limit is a worst case. Readings of a standard can show a smaller uncertainty; otherwise choose a better gage.
      CAL: Have the standard calibrated with a smaller uncertainty, or use one of a higher grade.
      EVR: For the scatter on standards, check the sensor, the clamping, the measuring force and vibration.
      BI: Set the gage again with the standard, and check the reference value that was entered.
      LIN: The errors do not follow a line. Adjust the gage over its range, or use a narrower range.
      MS_REST: Check whether the value stated for the system's largest component can be narrowed by a test.
      EVO: For the scatter on parts, check the fixture, the measuring position, burrs and cleanliness.
      AV: The appraisers differ. Compare how they handle the gage, and train one method.
      GV: The gages differ. Set them with the same standard, and compare their fixtures.
      STAB: Find what drifts, or set the gage more often.
      OBJ: The form of the part matters. Fix the measuring position, or measure at several.
      IA: The differences depend on the combination. Look at the readings of the two factors that the budget names.
      T: Let parts and standard reach the same temperature, measure closer to the reference temperature, or correct for it.
      REST: Check whether the value stated for the process's largest component can be narrowed by a test.
  formula:
    source: >-
      VDA Volume 5, Capability of Measurement Processes, 2nd edition 2011, chapters 4, 5, 7 and 8 and annexes A to D.
      The rules that later editions add are not applied.
    system: Measuring system
    process: Measurement process
    ratios: Capability ratio; smallest tolerance
    standards: From standards
    temperature: Temperature, table 11
    corrected: Temperature, corrected
    uncorrected: Temperature, uncorrected
    cp: Real Cp; adjacent classes

figure:
  q_ms: "%Q_MS"
  q_mp: "%Q_MP"
  class_ratio: U_MP / class width

method:
  coverage_factor: Coverage factor k
  student_below: k from t below these degrees of freedom
  reference_temperature: Reference temperature in °C
  expansion_uncertainty_share: Default uncertainty of α, share of α
  temperature_uncertainty: Default uncertainty of a temperature in K

design:
  readings_one_standard: readings of the standard
  readings_two_standards: readings of each of two standards
  readings_three_standards: readings of each standard
  readings_regression: readings for the regression
  readings_parts: readings of parts
