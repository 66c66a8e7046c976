reading:
  # How a file was read, for the annex.
  encoding: "{file} was read as text in {encoding}."
  separator:
    comma: "Commas separate the cells of {file}."
    semicolon: "Semicolons separate the cells of {file}."
    tab: "Tabs separate the cells of {file}."
    pipe: "Vertical bars separate the cells of {file}."
    blank: "Blanks separate the readings in {file}."
    none: "{file} has only one column."
  decimal:
    point: "The decimal mark in {file} is a point."
    comma: "The decimal mark in {file} is a comma."
  thousands: "Column '{header}' of {file} has thousands marks, as in {cell}."
  range: "Only the cells {range} of {file} were read."
  no_header: "{file} has no header; its one column holds the readings."
  role_column: "Column '{header}' of {file} was read as the {role:term}."
  # Stored records hold this one.
  column: "Column '{header}' of {file} was read as the {role}."
  characteristic_column: "Column '{header}' of {file} holds the readings of '{name}'."
  unit_row: "Line {line} of {file} gives the units."
  unit: "Column '{header}' of {file} is in {unit}."
  selected: "Only rows of {file} with '{label}' under '{header}' were read. Rows left out: {count}."
  typed: "The readings were typed into the spec, {file}."
  dates:
    day_first: "Dates in {file} have the day before the month."
    month_first: "Dates in {file} have the month before the day."
  layout:
    wide: "The readings of {file} stand side by side, in columns {left} to {right} of lines {first} to {last}."
    top: "The header of {file} gives each column its {role:term}: {labels}."
    side: "Column {column} of {file} gives each row its {role:term}."
    carried: "A row of {file} with an empty cell for the {role:term} belongs to the one above it."
    titled: "The title in line {line} of {file} gives the table beneath it its {role:term}: {label}."
    sheet: "The name of the sheet '{sheet}' in {file} gives its readings their {role:term}: {label}."
    numbered: "The readings of {file} stand in the columns {columns}, in the order of the numbers beside them."
    sample_per_row: "Each row of {file} is one sample."
    by_row: "The block of {rows} rows and {columns} columns in {file} was read row by row."
    by_column: "The block of {rows} rows and {columns} columns in {file} was read column by column."
    bare: "The block of {rows} rows and {columns} columns in {file} has no labels; the spec gives them."
    bare_rows: "From row to row of {file} these change, the slowest first: {roles:term}."
    bare_columns: "From column to column of {file} these change, the slowest first: {roles:term}."
  passed:
    derived: "Passed over in {file} as a statistic of the rows above: line {lines} ('{text}')."
    derived_column: "Passed over in {file} as a statistic of the columns to its left: column {column} ('{header}')."
    unused: "Passed over in {file} as unused: line {lines} ('{text}')."
    beneath: "Passed over in {file} beneath the table: line {lines} ('{text}')."
    characteristics: "Rows of {file} with these entries under '{header}' were not read: {labels}."
    title: "Passed over in {file} as a title: line {lines} ('{text}')."
    repeated_header: "Passed over in {file} as a repeated header: line {lines}."
    summary: "Passed over in {file} as a summary: line {lines} ('{text}')."
    footer: "Passed over in {file} as a footer: line {lines} ('{text}')."
    remark: "Passed over in {file} as a remark: line {lines} ('{text}')."
    empty: "Empty rows passed over beneath the header of {file}: {count}."
    columns: "Columns of {file} that hold no reading or label of this study: {headers}."

  own_factor: "factor '{name}'"
  role:
    value: value
    rating: rating
    accepted: number of acceptances
    part: part
    appraiser: appraiser
    trial: trial
    reference: reference
    reference_value: reference value
    standard: standard
    sample: sample
    time: time
    action: action
    gage: gage
    position: position
    condition: condition
    factor: factor
    characteristic: characteristic

  # Findings.
  error_label: "A spreadsheet's error value stands as the {role:term} in {file}: {labels}. It was taken as a label."
  other_role: "The column '{header}' of {file} was read as the {role:term}, as the spec's layout says."
  numbers_beneath: "Line {lines} of {file} stands beneath the table and holds numbers, which were not taken as readings."
  unused_form_column: "Column {column} of {file} ('{header}') holds no readings, and was left out."
  unused_column: >-
    Column '{header}' of {file} has {count} different entries, but this study does not tell readings apart
    by {role:term}. It treats them all alike.
  unused_readings: "Column '{header}' of {file} looks like further readings, but was not read."
  maybe_reference: "Column '{header}' of {file} holds ratings, but was not read. If they are the references, name it under 'columns'."
  alike_labels: "The {role:term} labels {labels} look alike, but count as different."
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
