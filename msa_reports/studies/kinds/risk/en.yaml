risk:
  title: Decision risk
  subtitle: Guard bands and the risks of wrong decisions
  headline:
    capable: The decision rule meets its limits
    conditional: The decision rule meets its limits only conditionally
    not_capable: The decision rule does not meet its limits
    not_rated: Calculated, without a rating
  finished: Calculation complete
  finished_text: >-
    The limit set has no limits for the risks or Cm. Whether to use this rule is a business decision.
  finished_basis: Calculated under {limits}
  no_rule: The target cannot be reached
  date: Analysed on
  measurement: Measurement
  process: Process
  decision_rule: Decision rule
  standard_uncertainty: Standard uncertainty u
  expanded_uncertainty: Expanded U, k = {k:exact}
  bias: Bias, not corrected
  source: Source of u
  typed: typed in
  distribution: Distribution
  distributions: {normal: normal, gamma: gamma}
  not_given: not given
  mean: Mean
  sd: Standard deviation
  indices: Cp / Cpk
  conforming: Conforming
  nonconforming: Nonconforming
  given:
    guard_band: Given
    guard_band_multiplier: Given
    acceptance_limits: Given
    conformance_probability: Wanted Pc
    consumer_risk: Wanted consumer's risk
    producer_risk: Wanted producer's risk
  what: {guard_band: guard band, guard_band_multiplier: multiplier, acceptance_limits: limits}
  guard_band: Guard band g
  multiplier: Multiplier h = g / U
  acceptance_lower: Lower acceptance limit
  acceptance_upper: Upper acceptance limit
  conformance: Conformance probability Pc
  least_conformance: Least Pc of an accepted part
  instruction: Decision rule for the work instruction
  sentence:
    lower_upper: >-
      Accept the part if its reading is at least {lower:exact}{unit} and at most {upper:exact}{unit}; otherwise
      reject it.
    lower: Accept the part if its reading is at least {lower:exact}{unit}; otherwise reject it.
    upper: Accept the part if its reading is at most {upper:exact}{unit}; otherwise reject it.
  decision:
    stringent: Stringent acceptance with a guard band of {size:.0%} of U.
    relaxed: Relaxed acceptance with a guard band of {size:.0%} of U.
    simple: Simple acceptance, without a guard band.
  shifted: The acceptance zone is moved by {shift}.
  rounded: >-
    The limits are rounded inwards to steps of {step:exact}. The least conformance probability of an accepted part
    is {least}.
  rounded_risks: With the rounded limits, the consumer's risk is {consumer} and the producer's risk {producer}.
  no_process: The consumer's and the producer's risk need the distribution of the process, which is not given.
  outcomes: Of a million parts
  all: All
  accepted: Accepted
  rejected: Rejected
  of_accepted: Nonconforming among the accepted
  of_rejected: Conforming among the rejected
  alternatives: Other guard bands
  alternatives_text: Each row holds for its limits as printed, which are rounded inwards.
  ppm: "{value}\u00a0ppm"
  below: "<\u00a0{value}"
  above: ">\u00a0{value}"
  grid: {part: Part, conformance: Pc, decision: Decision}
  chart:
    zones: Tolerance and acceptance zone
    percent: Pc [%]
    accepted: Accepted
    guard_band: Guard band
    process: Process, not to scale
    parts: Parts
    rejected: Rejected parts
    limit_lower: LSL
    limit_upper: USL
    gauging_lower: GL
    gauging_upper: GU
    risks: Risks against the guard band
    trade: One risk against the other
    multiplier: Guard band multiplier h (below 0 relaxed, above 0 stringent)
    share: Share of all parts
    this_rule: This rule
    simple: No guard band
  undefined:
    no_process: the distribution of the process is not given
    no_rule: no acceptance limits reach the target
    no_parts: there are no such parts
  unreachable:
    conformance: >-
      No acceptance limits give the wanted conformance probability of {target:exact}. Even the best reading gives
      only {best:exact}.
    risk: "{risk:term} cannot be brought to {target:exact}. No guard band gives less than {best:.3g}."
    all_rejected: "{risk:term} is {target:exact} only if less than one part in a million is accepted."
    resolution: >-
      The target cannot be reached, since no reading in steps of {step:exact} lies between the acceptance limits that
      it needs.
  no_instruction: This record gives no decision rule, since its target cannot be reached.
  any_rule: >-
    {risk:term} stays within {target:exact} whatever the guard band, since it is at most {most:.3g}. No guard band is
    used.
  only_scatter: >-
    The uncertainty is the GRR of {id}. It leaves out calibration, bias, linearity and temperature, so the risks can
    be larger than stated.
  bias_twice: The budget of {id} may already hold the bias that this spec gives. If so, it counts twice.
  truncated: >-
    A share of {share:.3g} of the stated distribution lies beyond a natural bound. It is cut off and the rest scaled
    up, which changes the mean and the standard deviation.
  mean_outside: The mean of the process lies outside the tolerance. Check that it is given like the limits.
  empty_cells: "These lines of the data hold no reading and were passed over: {lines}."
  accepts_outside: The rule accepts readings outside the tolerance. Agree on that with the customer.
  bias_uncorrected: >-
    The given rule does not allow for the bias of {bias:exact} {unit}. The risks and probabilities include its effect.
  bound_rejects: >-
    Most of the producer's risk comes from readings beyond the natural bound. If the gage cannot show those, or if they
    are accepted, choose 'beyond_natural_bound: accept' under 'method'. The risk is then {risk:.3g}.
  rounding_exceeds: >-
    With the limits rounded inwards, the producer's risk is {risk:.4g} and so above {limit:exact}.
  advice:
    cm: >-
      Cm reaches {limit:exact} if the standard uncertainty falls from {u:.3g} to {most:.3g} {unit}. Start with the
      largest component of its budget.
    confidence: >-
      The standard uncertainty has to fall from {u:.3g} to below {most:.3g} {unit} before any part can be accepted
      with this confidence. Improve the measurement, or ask for less.
    guard_band: >-
      {risk:term} meets its limit at a guard band multiplier of {multiplier:.3f}, which 'rule: {{{key}:
      {limit:exact}}}' finds. {other:term} is then {cost:.3g}.
    conflict: >-
      {risk:term} meets its limit at a guard band multiplier of {multiplier:.3f}. {other:term} is then {cost:.3g},
      which is too large. No guard band meets both limits: reduce the uncertainty, or centre or narrow the process.
  formula:
    source: ASME B89.7.4.1-2005, sections 6 to 9 and appendix II.
    symbols: >-
      x is a true value with the density p(x), y a reading, b the bias, and Φ the normal distribution function. Both
      risks are shares of all parts. Pc uses the reading alone, and nothing that is known of the process.
    capability: Measurement capability
    natural: from a natural bound
    conformance: Conformance probability
    limits: Acceptance limits, moved by d
    passing: Probability of acceptance
    outside: over x outside the tolerance
    inside: over x within the tolerance
    gamma: Gamma process, from its start x₀

figure:
  cm: Cm
  consumer_risk: Consumer's risk
  producer_risk: Producer's risk

method:
  cm_coverage_factor: Coverage factor in Cm and the guard band
  beyond_natural_bound: Reading beyond a natural bound

choice:
  accept: accept
  reject: reject
