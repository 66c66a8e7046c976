reading:
  qdas:
    # How a file was read, for the annex.
    format: "{file} is in the Q-DAS ASCII transfer format. Characteristics in it: {count}."
    selected: "Only the part '{part}' of {file} was read. Characteristics left out: {count}."
    reference_decisions: >-
      The references of '{name}' in {file} are measured values. Those within the file's limits count as 1
      (accept), the others as 0 (reject).
    all:
      repeated: >-
        The values of {file} were read as {count} readings in the order of the file.
      sampled: >-
        The values of {file} were read as {samples} samples of {size} readings, in the order of the file.
      parts: >-
        The values of {file} were read as {parts} parts with {trials} trials each, one part after the other.
        The labels are their positions.
      standards: >-
        The values of {file} were read as {parts} standards with {trials} readings each, followed by their
        reference values.
      crossed: >-
        The values of {file} were read as appraisers × parts × trials = {appraisers} × {parts} × {trials},
        with the trial changing fastest. The labels are their positions.
      referenced: >-
        The values of {file} were read as appraisers × parts × trials = {appraisers} × {parts} × {trials},
        with the trial changing fastest, followed by a reference for each part. The labels are their
        positions.
    one:
      repeated: >-
        The values of characteristic {index} ('{name}') of {file} were read as {count} readings in the order
        of the file.
      sampled: >-
        The values of characteristic {index} ('{name}') of {file} were read as {samples} samples of {size}
        readings, in the order of the file.
      parts: >-
        The values of characteristic {index} ('{name}') of {file} were read as {parts} parts with {trials}
        trials each, one part after the other. The labels are their positions.
      standards: >-
        The values of characteristic {index} ('{name}') of {file} were read as {parts} standards with {trials}
        readings each, followed by their reference values.
      crossed: >-
        The values of characteristic {index} ('{name}') of {file} were read as appraisers × parts × trials =
        {appraisers} × {parts} × {trials}, with the trial changing fastest. The labels are their positions.
      referenced: >-
        The values of characteristic {index} ('{name}') of {file} were read as appraisers × parts × trials =
        {appraisers} × {parts} × {trials}, with the trial changing fastest, followed by a reference for each
        part. The labels are their positions.

    # Findings.
    impossible_date: "{field} of {file} is '{text}', which is not in the calendar. It was not used."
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
    ambiguous_date: "{field} of {file} is '{text}', which can mean two days. It was not used."
    other_type: "{file} states the study type {code} ({stated}), but was read as the kind {kind}, as the spec says."
    uncertainty_study: >-
      {file} holds an uncertainty study (type {code}), whose readings may come from several positions or
      conditions. They were read as repeats on one standard, with the file's reference as its value.
    standard_differs: >-
      K2213 of '{name}' in {file} is {stated}, but the reference among its values is {reference}. The second was
      taken as the file's value of the standard.
    short_line: >-
      Line {line} of {file} has values for only {count} of {all} characteristics. They were taken for the first
      ones.
    other_count: "{file} plans {planned} readings of '{name}' (K2222), but holds {count}."
    references_unused: "The {count} reference values of '{name}' in {file} have no part in this study."
    no_reference_decisions: >-
      The references of '{name}' in {file} are measured values, which give reference decisions only with limits
      in the file and ratings of 1 and 0. The ratings were not compared with them.
