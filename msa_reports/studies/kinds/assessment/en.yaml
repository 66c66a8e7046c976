assessment:
  title: Assessment
  subtitle: Decision on a measurement or test process without proven capability
  headline:
    capable: "Nothing to assess: the listed results meet their limits"
    conditional: Conditional release only; capability is not proven
    not_capable: No release; capability is not proven
    not_rated: No decision; the process is not released
  date: Assessed on
  indices: 1. Results of the procedures
  external: 2. Effect of a failure for the customer
  internal: 3. Effect of a failure within the company
  result: 4. Result
  measures: Measures
  procedure_header: Procedure
  source: Source
  typed: typed in
  not_used: not used
  passed: passed
  failed: failed
  capability_key: Key 1, the highest that applies
  key: Key {number}
  severity: "Severity in the FMEA: {severity}"
  effect: Effect
  product: Key 1 × key 2 × key 3 = {capability} × {external} × {internal} = {product}
  product_header: Product
  decision_header: Decision
  action: Measure
  due: Due
  see_next: See the next sheet.
  procedure:
    type1: Procedure 1
    type2: Procedure 2
    type3: Procedure 3
    linearity: Procedure 4
    stability: Procedure 5
    signal-detection: Procedure 6
    agreement: Procedure 7
  index:
    cgk: Cgk
    grr_percent: "%GRR"
    kappa_min: Smallest kappa
  decision:
    not_needed: This record releases nothing. The studies themselves are the proof of capability.
    release: Conditional release. Check at intervals whether the process can be improved.
    release_with_proof: >-
      Conditional release. Check at intervals whether the process can be improved, and prove that the measures
      prevent the effects of a failure.
    no_release: >-
      No release. Secure the characteristic's function by a capable indirect test. If effects for the customer
      remain possible, agree on precautions with product development. Inform the customer.
  ungraded: the results or the limit set allow no decision
  not_taken: the cited record has no value for it
  no_criterion: "{procedure:term} cannot be graded: the limit set has no criterion for its result, or needs a figure that it lacks."
  cited_not_rated: "{id} is not rated, so it has no key."
  not_comparable: >-
    {id} was calculated under {limits}, which defines its index differently. Evaluate it under this limit set and
    cite the new record.
  never_capable: >-
    The limit set would call this product capable, but an assessment cannot make a process capable. Its limit for
    "capable" must be 0.
  other_criteria: "The key of {id} follows from {figures:term}, which the form has no column for."
  other_conventions: "{id} departs from the limit set in what defines its index: {names:term}."
  milder: "{id} is {verdict:term} under {limits}. This limit set grades it more mildly."
  typed_results: "These results were typed in and not checked against a record: {procedures:term}."
  missing:
    date: The date of the assessment (conditions.end)
    external: The effect of a failure for the customer (external.effect)
    internal: The effect of a failure within the company (internal.effect)
    measures: At least one measure (measures)
    measure: The action, responsible person and due date of measure {number} (measures)
  advice:
    capable: "{procedure:term}: {index:term} must reach {capable:exact} to be capable."
    release: >-
      {procedure:term}: {index:term} must reach {limit:exact} for a conditional release, and {capable:exact} to be capable.
    repeat: "{procedure:term}: remove the cause of the missed criterion and repeat the study."
    too_severe: With effects this severe, only a capable process can be released.
    causes: >-
      Look for the cause in the gage, the method, the surroundings, the part and its handling. Review the tolerance
      with development, and enter the measures in the control plan.
  formula:
    capability: Key 1
    capability_text: >-
      Each result is held against the limit set's criterion for its procedure. A conditional result gets the first
      key within the margin and the second beyond it; one that is not capable gets the third. A capable result counts 0.
    relevance: Keys 2 and 3
    relevance_text: The key for the severity that the FMEA gives the effect.
    product: Product
    product_text: Key 1 × key 2 × key 3. It is 0 only if every result is capable.
    source: Bosch Booklet 10 (2019), chapter 6 and appendix B.

figure:
  product: Product of the keys

method:
  cgk_margin: Margin of Cgk
  grr_margin: Margin of %GRR
  kappa_margin: Margin of kappa
  capability_keys: Keys for the results
  severity_keys: Keys for the severities 1 to 10
  product_without_proof: Largest product without proof of the measures

role:
  responsible: Person in charge
  production: Head of production
  quality: Head of quality management
  development: Head of development
