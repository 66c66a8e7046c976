reading:
  machine:
    # How the runs were read, for the annex.
    pattern: "Each file is one run, and its name gives the labels as {pattern}. Runs: {count}."
    run_list: "Each file is one run, and {file} gives the labels. Runs: {count}."
    order: "Each file is one run, in the order from {first} to {last}. Runs: {count}."
    selected: "Only runs with '{label}' as their {name} were read: {count} of {all}."
    plan: "All runs have the inspection plan '{plan}'."
    format:
      calypso: "Read as ZEISS CALYPSO tables, with tolerances as deviations from nominal: {file}."
      qdas: "Read as Q-DAS files with one value for each characteristic: {file}."
      rows: "Read as tables with one row for each characteristic: {file}."
      columns: "Read as tables with one column for each characteristic: {file}."
    title: "Passed over in {file} as a title: line {lines}."
    remarks: "Passed over in {file} as a remark: line {lines}."

    # Findings.
    missing: "There is no reading of '{characteristic}' in {files}. Runs without one: {count}."
    unmeasured: "No run has a reading of {names}, so the study leaves that out."
    text: "These columns of the runs hold no numbers, and were not taken as characteristics: {names}."
    flags: "These result elements give whole numbers only, and were taken as flags of the program: {names}."
    maybe_summary: "The last row of {file}, '{name}', was taken as a characteristic, but may be a summary."
    other_label: "The {role} is '{own}' inside {file}, but '{given}' by the file name or run list, which counts."
    differs: "The runs differ in {name} ({values}), so none of these was taken over."
    equal_runs: >-
      These runs have the same readings throughout: {files}. With so few values that can be chance; check that
      none is a copy.
