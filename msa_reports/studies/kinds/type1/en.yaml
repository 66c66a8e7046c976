type1:
  title: Procedure 1
  subtitle: Systematic measurement error and repeatability
  no_scatter: >-
    All readings are equal, so the resolution hides the scatter and the repeatability cannot be determined.
  bias_significant: >-
    The bias of {bias:fine} is statistically significant (p {p:p-relation}, α = {alpha:exact}). Cgk
    already takes it into account; adjusting the gage can remove it.
  standard_outside: >-
    The standard's value {value:exact} lies outside the tolerance, {low:exact} to {high:exact}. The study says little
    about the range in which parts are judged.
  calibration_too_large: >-
    The calibration uncertainty is {share:.1%} of the tolerance and should stay below {limit:.0%}. The standard is
    too uncertain to show the bias.
  calibration_not_ideal: >-
    The calibration uncertainty is {share:.1%} of the tolerance. That is acceptable; below {limit:.0%} would be ideal.
  calibration_unknown: No calibration uncertainty is given, so an acceptance limit cannot allow for it.
  empty_cells: "These lines of the data hold no reading and were passed over: {lines}."
  drawing: Drawing values
  collected: Collected values
  statistics: Statistics
  bias: Bias
  bias_test: Test for bias
  significant: significant
  not_significant: not significant
  bias_detail: t = {t:.2f}, p {p:p-relation}, α = {alpha:exact}; {level:.0%} interval of the bias {low:fine} to {high:fine}
  certainty: How sure is it?
  acceptance: Acceptance limit
  acceptance_upper: Accept a part only if its reading is at most {value:fine-down} {unit}
  acceptance_lower: Accept a part only if its reading is at least {value:fine-up} {unit}
  acceptance_detail: Includes the bias, {factor:exact} s and a calibration uncertainty of {uncertainty:exact}.
  chart:
    run: Run chart
    histogram: Histogram
    number: Reading no.
    count: Count
    reference: Reference
    mean: Mean
    room: "{sign}{share:exact} T"
  formula:
    source: Bosch Booklet 10 (2019), section 4.1 and appendix C.
    scatter: Bias and scatter
    bias_interval: Interval of the bias
    indices: Capability indices
    intervals: Their intervals
    acceptance: Acceptance limit, if one-sided
    smallest: Smallest tolerance at a limit L

figure:
  cg: Cg
  cgk: Cgk
  bias_p: p of the bias test

method:
  cg_tolerance_share: Share of the tolerance in Cg
  cg_spread: Standard deviations in Cg
  bias_alpha: Significance level of the bias test
  calibration_share_ideal: Ideal calibration uncertainty, share of T
  calibration_share_max: Largest calibration uncertainty, share of T
  calibration_share_negligible: Negligible share in an acceptance limit
