analytic:
  title: Analytic method
  subtitle: Bias and repeatability of a go/no-go gage
  headline:
    capable: "Gage capable: no significant bias"
    not_capable: "Gage not capable: significant bias"
  other_trials: "The method's constants hold for {trials} trials only, and these parts have another number: {parts}."
  open_outside: The outermost part was accepted at least once, so the curve has no lower end.
  open_inside: The innermost part was rejected at least once, so the curve has no upper end.
  no_curve: Acceptance does not rise from the rejected parts to the accepted ones, so no curve fits.
  too_steep: "Too few parts lie on the slope of the curve to fit it. Parts with mixed decisions: {count}."
  one_of_two: The gage was studied at the {side:term} limit only. The other limit needs a study of its own.
  mixed_beyond: >-
    These parts have mixed decisions, but lie beyond a clearly decided part and are left out of the fit: {parts}. The gage
    may scatter more than the curve shows.
  wide: >-
    The repeatability takes {share:.1%} of the tolerance, more than {limit:.0%}. The verdict rests on the bias test alone,
    which a gage passes the more easily the more it scatters.
  advice:
    parts: >-
      Gage each part {trials} times. Add parts until the outermost is never accepted and the innermost always, and fill the
      gaps between them with parts that get mixed decisions. Measure again any part that is out of order.
    limits: "This limit set does not judge the analytic method. Write 'limits: aiag-msa4' in the spec."
    too_wide: >-
      The gage switches {size:.3g} outside the {side:term} limit, so it passes bad parts: a part on the limit is accepted
      with a chance of {chance:.0%}. The bias must fall to {allowed:.3g}. Check the gage's size, wear and setting, the gaging
      force, and the reference values.
    too_tight: >-
      The gage switches {size:.3g} inside the {side:term} limit, so it scraps good parts: a part on the limit is accepted
      with a chance of only {chance:.0%}. The bias must fall to {allowed:.3g}. Check the gage's size and setting, any wear
      allowance, dirt, and the reference values.
  parts: Decisions
  trials: Trials
  accepted: Accepted
  probability: Adjusted probability P
  left_out: not in the fit
  result: Fitted curve
  switching_point: Value at P = 0.5
  bias: Bias
  repeatability: Repeatability
  repeatability_percent: As % of T
  p: p of the bias
  chart:
    performance: Gage performance curve
    probits: Normal probability plot
    probit: Probit of P
    curve: Fitted curve
    observed: Observed
  formula:
    source: AIAG Measurement Systems Analysis, 4th edition, chapter III, section C, analytic method.
    probability: Adjusted probability
    probability_text: >-
      With a acceptances, P = (a + 0.5) / {trials} below one half, (a − 0.5) / {trials} above it, and 0.5 at one half.
    fit: Fit
    fit_text: Least squares of the probit of P on x, between the nearest parts that were never and always accepted.
    bias_text: B = limit − x(0.5)
    test: Test for bias

figure:
  bias_t: t of the bias test

design:
  mixed_parts: parts with mixed decisions

method:
  repeatability_share_max: Repeatability that draws a warning, share of T
