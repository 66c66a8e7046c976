reading:
  workbook:
    sheet: "{file} wurde als Arbeitsmappe im Format {format} aus dem Blatt „{sheet}“ gelesen. Zeilenangaben gelten für dieses Blatt."
    merged: "Im Blatt „{sheet}“ von {file} erhielt jede Zelle eines verbundenen Bereichs dessen Wert: {ranges}."

    hidden_rows: "Im Blatt „{sheet}“ von {file} sind Zeilen ausgeblendet oder ausgefiltert; sie wurden mitgelesen: {rows}."
    hidden_columns: "Im Blatt „{sheet}“ von {file} sind Spalten ausgeblendet; sie wurden mitgelesen: {columns}."
    hidden_sheet: "Das Blatt „{sheet}“ von {file}, das die Messwerte enthält, ist ausgeblendet."
    rival_sheets: "Gelesen wurde das Blatt „{sheet}“ von {file}, da seine Überschriften am besten passen. Auch andere können Messwerte enthalten: {sheets}."
    other_sheets: "{file} ist vollständig eingebettet; wer dieses Protokoll erhält, erhält auch die nicht gelesenen Blätter: {sheets}."
