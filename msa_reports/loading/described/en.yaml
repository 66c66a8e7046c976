reading:
  described:
    # How the data were read, for the annex.
    merged: "Where the spec is silent, identification, characteristics, limits and equipment come from {file}."
    chosen: "The study takes {count} of the {all} characteristics in {file}."

    # Findings.
    conflict: "The spec gives '{spec}' for {key}, but {file} has '{stated}'. The spec counts."
    conflict_in: "The spec gives '{spec}' for {key} of '{name}', but {file} has '{stated}'. The spec counts."
    limit_for_bound: >-
      The spec gives the limit {spec} for {key} of '{name}', but {file} has the natural bound {stated}. The spec
      counts.
    bound_for_limit: "The spec gives {stated} as {key} of '{name}', but {file} has it as a limit. The spec counts."
    converted: >-
      The spec has '{name}' in {unit}, but {file} in {stated}. Its limits and other numbers were converted with
      the exact factor {factor}.
    dates_out_of_order: "The study would end ({end}) before it starts ({start}), so the dates in {file} were not used."
    several_parts: >-
      The characteristics belong to several parts of {file}. The identification shows only what they share.
    no_readings: "{file} describes these characteristics, but holds no readings of them: {names}."
