reevaluation:
  meets: "{name} {value} meets {limit}"
  misses: "{name} {value} misses {limit}"
  misses_both: "{name} {value} misses {limit} and even {conditional}"
  not_rated: "{name} is not rated"
  not_judged: "{name} is not judged"
  compared: "{now}; before, {before}."
  new_limit: "{now}; the limit was {limit}."
  new_limits: "{now}; the limits were {limit} and {conditional}."
  plain: "{now}."
  acceptance_upper: Upper acceptance limit from {before:fine-down} to {after:fine-down} {unit}
  acceptance_lower: Lower acceptance limit from {before:fine-up} to {after:fine-up} {unit}
  lacks: "The record becomes a draft. It lacks: {what}."
  older: The readings are older than the tolerance.
  attribute: Its results hold only for the tolerance that they were obtained under.
  marked: It is already marked as to be repeated.
  other_family: It is judged by {limits}, a set of another family; --other-families would move it.
  other_unit: Its unit is {unit}, not that of the new tolerance.
  same_version: >-
    The rules of {limits} have changed, but its name and version have not, so reports cannot be told apart by them.
    Give the set a new version.
  same_content: The set's new rules cannot be filed until it has a new version.
  no_design: Earlier reports had a logo or templates of their own, and none are given now.
  filed_for_limits: Re-evaluated under {limits}.
  filed_for_drawing: "New drawing values: {values}."
