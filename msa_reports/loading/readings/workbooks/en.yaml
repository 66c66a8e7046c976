reading:
  workbook:
    # For the annex.
    sheet: "{file} was read as a workbook in the format {format}, from its sheet '{sheet}'. Lines are that sheet's rows."
    merged: "In sheet '{sheet}' of {file}, each cell of a merged range was given its value: {ranges}."

    # Findings.
    hidden_rows: "Rows of sheet '{sheet}' in {file} are hidden or filtered out, but were read like all others: {rows}."
    hidden_columns: "Columns of sheet '{sheet}' in {file} are hidden, but were read like all others: {columns}."
    hidden_sheet: "The sheet '{sheet}' of {file}, which holds the readings, is hidden."
    rival_sheets: "The sheet '{sheet}' of {file} was read, since its headers fit best. Others may hold readings too: {sheets}."
    other_sheets: "{file} is attached whole, so whoever gets this report also gets the sheets that were not read: {sheets}."
