decisions:
  empty_cells: "These lines of the data hold no decision and were passed over: {lines}."
  uneven: "Most parts have {usual} decisions, but these have another number: {parts}."
  shared_reference: >-
    All characteristics take their reference values from the same column. If they are different dimensions, each
    needs a study of its own.
  too_few_parts: The study has {count} parts, and the method needs at least {asked}.
  inverted: >-
    The decisions run against the reference values: the gage accepts bad parts more often than good ones. Accept and
    reject may be swapped.
  advice_inverted: >-
    Check what the symbols in the data mean, and state it under "categories" in the spec. If they are right, check
    whether the go and no-go sides of the gage, or the outputs of the test system, are swapped.
  part: Part
  reference: Reference value
  accepted_percent: Accepted [%]
  limit: {lower: Lower limit, upper: Upper limit}
  short: {lower: LSL, upper: USL}
  side: {lower: lower, upper: upper}

method:
  fewest_parts: Fewest parts that can be rated
