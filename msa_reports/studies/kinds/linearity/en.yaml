linearity:
  title: Procedure 4
  subtitle: Linearity
  one_standard: Only one standard was measured, and linearity needs at least two.
  no_scatter: >-
    The readings are equal at each standard, so the resolution hides the scatter and nothing can be tested.
  undefined:
    one_standard: only one standard was measured
    two_standards: a line always fits two standards, so the test needs a third
    flat_standard: all readings of one of the standards are equal
  reference: Reference
  further: from no. {first}
  bias: Bias
  standards: Standards
  valid_until: Valid until
  at_standards: Results at each standard
  lowest: The criteria take the lowest Cg and Cgk; ▼ marks those below the limit for capable.
  not_judged: Cg and Cgk are for information.
  bias_percent: "|Bias| / T"
  sd_percent: s / T
  bias_p: p of bias
  test: Test
  estimate: Estimate
  statistic: t or F
  critical: Critical value
  slope: Slope a
  intercept: Intercept b
  fit: Lack of fit
  significant: significant
  not_significant: not significant
  inside: The zero line lies inside the confidence band.
  outside: The zero line leaves the confidence band.
  summary: Repeatability EV = {ev:.4g}; largest bias {bias:fine}.
  line_summary: Scatter about the line s = {sd:.4g}; R² = {r_squared:.1%}.
  chart:
    errors: Error over the range
    run: Readings in their order
    indices: Indices at each standard
    index: Index
    reference: Reference value
    reference_above: Reference value above {origin:exact}
    error: Reading − reference
    band: "{level:.0%} band"
    line: Line
    room: "{sign}{share:exact} T"
  finding:
    unmeasured: "No reading counts at these standards, so the verdict does not cover them: {references:exact}."
    flat: "All readings are equal at these standards, so the resolution hides their scatter: {references:exact}."
    empty_cells: "These lines of the data hold no reading and were passed over: {lines}."
    calibration_too_large: >-
      The calibration uncertainty should stay below {limit:.0%} of the tolerance. These standards are too uncertain to
      show the bias: {references:exact}.
    beside_tolerance: >-
      The standards, {low:exact} to {high:exact}, all lie on one side of the tolerance. The study says little about
      the range in which parts are judged.
    limit_uncovered: The standards reach from {low:exact} to {high:exact}, which leaves out a specification limit.
    points_only: >-
      Procedure 1 shows the capability at the standards' values. It says nothing about the spans between them.
    curved: >-
      The zero line lies inside the band, but the errors do not follow a straight line (p {p:p-relation}). The band
      alone would pass a curved characteristic.
    scatter_unjudged: >-
      The regression passes more easily the more a gage scatters, and no Cgk shows whether the repeatability of
      {ev:.3g} is acceptable. A line up to {width:.3g} from zero could go unnoticed.
    passes_bad_gage: >-
      The regression passes a gage that is too poor for this tolerance: Cgk falls below {limit:exact}, and the largest
      bias is {percent:.1f} % of the tolerance. Wide scatter widens the band and hides errors.
    slope_significant: >-
      The band holds the zero line, but the slope is significant (p {p:p-relation}). A customer who goes by the t tests
      would reject the gage.
    intercept_significant: >-
      The band holds the zero line, but the intercept is significant (p {p:p-relation}). A customer who goes by the t
      tests would reject the gage.
    fails_harmless: >-
      The regression objects to a deviation that is harmless for this tolerance: the largest bias is {percent:.1f} % of
      it, and Cgk reaches {limit:exact} at every standard. Ask the customer whether procedure 1 at each standard may
      decide.
    fails_below_resolution: >-
      The regression objects to a deviation that the gage cannot display: the largest bias is {bias:.2g}, and the
      resolution {step:exact}. Its tests show that an error exists, not that it matters.
    relevance_unknown: Without a tolerance, the study cannot say whether a bias of up to {bias:.3g} matters.
  advice:
    failing: >-
      Procedure 1 is not met at these references: {references:exact}. The next figures are those of the worst,
      {worst:exact}; each of the others must pass too.
    offset_enough: >-
      Over the whole range, the gage reads {offset:+.3g} off on average. With that offset removed, Cg and Cgk pass at
      every standard.
    gain_enough: >-
      The error runs from {first:+.3g} at {low:exact} to {last:+.3g} at {high:exact}. Removing the mean offset does not
      suffice; with zero and gain both corrected, Cg and Cgk pass at every standard.
    adjusting_not_enough: >-
      Correcting zero and gain by the fitted line does not suffice. The scatter would pass, so the error needs a
      correction at each standard, or a narrower measuring range.
    slope_dominates: >-
      The slope dominates the line, which runs from {first:+.3g} at {low:exact} to {last:+.3g} at {high:exact}. The band
      holds the zero line once this error shrinks to {share:.3g} times its size.
    offset_dominates: >-
      A constant offset dominates the line, which runs from {first:+.3g} at {low:exact} to {last:+.3g} at {high:exact}.
      The band holds the zero line once this error shrinks to {share:.3g} times its size.
    curve: >-
      The biases do not lie on a line, so no setting of zero and gain passes the test of fit. The farthest is that at
      {reference:exact}, by {distance:+.3g}. The line fits once these distances shrink to {share:.3g} times their size.
    causes_gain: >-
      For an error that grows along the range, check the gain, the setting masters at both ends, the alignment of the
      probe with the measuring axis, and the temperature of scale and standards.
    causes_curve: >-
      For a curved or uneven error, check the value and condition of each standard, local wear of guides and scale,
      whether the probe stays within its linear range, and corrections stored in the software.
  formula:
    source: Bosch Booklet 10 (2019), section 4.4 and appendix E.
    bias: At each standard i
    indices: Capability indices
    line: Line through the errors
    band: Confidence band
    ratio: Zero line ratio
    fit: Lack of fit, g standards

figure:
  zero_line_ratio: Zero line ratio
  lack_of_fit_p: p of lack of fit

design:
  standards: standards
  readings_per_standard: readings per standard

method:
  cgk_advised: Advised Cgk

choice:
  type1: procedure 1
  regression: regression
