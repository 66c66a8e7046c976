reading:
  qdas:
    # Findings.
    impossible_date: "{field} in line {line} of {file} is '{text}', which is not in the calendar. It was not used."
    allowance_differs: >-
      {field} of '{name}' in {file} gives the limit {limit}, but nominal value and allowance give {derived}.
      The first was taken as the file's limit.
    limit_flagged_absent: >-
      {file} gives '{name}' the limit {limit}, although {field} says that it has none. It was taken as a limit.
    limits_unusable: "The limits of '{name}' in {file}, {lower} and {upper}, leave no tolerance and were not used."
    zero_limit: >-
      {file} gives '{name}' a lower limit of 0 and does not mark it as a natural bound, as a tolerance of form
      or position has.
    invalid_values: "{file} marks values of '{name}' as invalid or implausible (line {lines}). They do not count."
