reading:
  # How a file was read, for the annex.
  encoding: "{file} was read as text in {encoding}."
  separator:
    comma: "Commas separate the cells of {file}."
    semicolon: "Semicolons separate the cells of {file}."
    tab: "Tabs separate the cells of {file}."
    pipe: "Vertical bars separate the cells of {file}."
    none: "Each line of {file} is one cell."
  decimal:
    point: "The decimal mark in {file} is a point."
    comma: "The decimal mark in {file} is a comma."
  thousands: "Column '{header}' of {file} has thousands marks, as in {cell}."
  range: "Only the cells {range} of {file} were read."
  no_header: "{file} has no header; its one column holds the readings."
  column: "Column '{header}' of {file} was read as the {role}."
  characteristic_column: "Column '{header}' of {file} holds the readings of '{name}'."
  unit_row: "Line {line} of {file} gives the units."
  unit: "Column '{header}' of {file} is in {unit}."
  selected: "Only rows of {file} with '{label}' under '{header}' were read. Rows left out: {count}."
  passed:
    title: "Passed over in {file} as a title: line {lines} ('{text}')."
    repeated_header: "Passed over in {file} as a repeated header: line {lines}."
    summary: "Passed over in {file} as a summary: line {lines} ('{text}')."
    footer: "Passed over in {file} as a footer: line {lines} ('{text}')."
    remark: "Passed over in {file} as a remark: line {lines} ('{text}')."
    empty: "Empty rows passed over beneath the header of {file}: {count}."
    columns: "Columns of {file} that hold no reading or label of this study: {headers}."

  # Findings.
  unused_column: >-
    Column '{header}' of {file} has {count} different entries, but this study does not tell readings apart
    by {role}. It treats them all alike.
  unused_readings: "Column '{header}' of {file} looks like further readings, but was not read."
  alike_labels: "The {role} labels {labels} look alike, but count as different."
  alike_not_selected: "Rows of {file} with {labels} under '{header}' were left out, although that looks like '{label}'."
  empty_not_selected: "Rows of {file} with nothing under '{header}' were left out by the selection."
  unlabelled_summary: >-
    Line {lines} of {file} has no label and equals a statistic of the readings above it, such as their sum
    or mean. It was not taken as a reading.
  maybe_sum: "Line {line} of {file} was taken as a reading, but equals the sum of those above it."
  labelled_summary: "Line {lines} of {file} ('{text}') has all its labels, but was taken as a summary and not as a reading."
  empty_rows: "Line {lines} of {file} is empty. If a reading belongs there, it is missing."
  numbers_in_title: "The numbers above the header of {file} (line {lines}) were not taken as readings."
  unit_in_title: >-
    Line {line} of {file} mentions {stated}, but the characteristic is in {unit}. Only a unit in a header or
    beside a reading is converted.
  converted: "Column '{header}' of {file} was converted from {stated} to {unit}, with the exact factor {factor}."
  unit_not_in_spec: "Column '{header}' of {file} is in {unit}, but the characteristic has no unit."
  not_a_unit: "'{text}' in the header '{header}' of {file} was taken as a part of the name, not as a unit."
