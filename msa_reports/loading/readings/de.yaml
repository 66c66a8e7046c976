reading:
  encoding: "{file} wurde als Text in {encoding} gelesen."
  separator:
    comma: "Trennzeichen in {file} ist das Komma."
    semicolon: "Trennzeichen in {file} ist das Semikolon."
    tab: "Trennzeichen in {file} ist der Tabulator."
    pipe: "Trennzeichen in {file} ist der senkrechte Strich."
    blank: "Leerzeichen trennen die Messwerte in {file}."
    none: "{file} hat nur eine Spalte."
  decimal:
    point: "Dezimalzeichen in {file} ist der Punkt."
    comma: "Dezimalzeichen in {file} ist das Komma."
  thousands: "Spalte „{header}“ in {file} enthält Tausendertrennzeichen, etwa in {cell}."
  range: "Aus {file} wurden nur die Zellen {range} gelesen."
  no_header: "{file} hat keine Kopfzeile; die einzige Spalte enthält die Messwerte."
  role_column: "Spalte „{header}“ in {file} wurde als {role:term} gelesen."
  column: "Spalte „{header}“ in {file} wurde als {role} gelesen."
  characteristic_column: "Spalte „{header}“ in {file} enthält die Messwerte von „{name}“."
  unit_row: "Zeile {line} in {file} nennt die Einheiten."
  unit: "Spalte „{header}“ in {file} hat die Einheit {unit}."
  selected: "Aus {file} wurden nur Zeilen mit „{label}“ unter „{header}“ gelesen. Ausgelassene Zeilen: {count}."
  typed: "Die Messwerte stehen in der Untersuchungsdatei {file}."
  dates:
    day_first: "In {file} steht der Tag vor dem Monat."
    month_first: "In {file} steht der Monat vor dem Tag."
  layout:
    wide: "Die Messwerte in {file} stehen nebeneinander, in den Spalten {left} bis {right} der Zeilen {first} bis {last}."
    top: "Der Tabellenkopf in {file} liefert je Spalte die Angabe „{role:term}“: {labels}."
    side: "Spalte {column} in {file} liefert je Zeile die Angabe „{role:term}“."
    carried: "Eine Zeile in {file} ohne die Angabe „{role:term}“ gehört zur Zeile darüber."
    titled: "Der Titel in Zeile {line} von {file} liefert für die Tabelle darunter die Angabe „{role:term}“: {label}."
    sheet: "Der Name des Blatts „{sheet}“ in {file} liefert für dessen Messwerte die Angabe „{role:term}“: {label}."
    numbered: "Die Messwerte in {file} stehen in den Spalten {columns}, in der Reihenfolge der Nummern daneben."
    sample_per_row: "Jede Zeile in {file} ist eine Stichprobe."
    by_row: "Der Block aus {rows} {rows:Zeile|Zeilen} und {columns} {columns:Spalte|Spalten} in {file} wurde zeilenweise gelesen."
    by_column: "Der Block aus {rows} {rows:Zeile|Zeilen} und {columns} {columns:Spalte|Spalten} in {file} wurde spaltenweise gelesen."
    bare: "Der Block aus {rows} {rows:Zeile|Zeilen} und {columns} {columns:Spalte|Spalten} in {file} hat keine Kennungen; sie stehen in der Untersuchungsdatei."
    bare_rows: "Von Zeile zu Zeile wechseln in {file}, das Langsamste zuerst: {roles:term}."
    bare_columns: "Von Spalte zu Spalte wechseln in {file}, das Langsamste zuerst: {roles:term}."
  passed:
    derived: "In {file} als Kennwert der Zeilen darüber übergangen: Zeile {lines} („{text}“)."
    derived_column: "In {file} als Kennwert der Spalten links davon übergangen: Spalte {column} („{header}“)."
    unused: "In {file} als unbenutzt übergangen: Zeile {lines} („{text}“)."
    beneath: "In {file} unterhalb der Tabelle übergangen: Zeile {lines} („{text}“)."
    characteristics: "Zeilen in {file} mit diesen Einträgen unter „{header}“ wurden nicht gelesen: {labels}."
    title: "In {file} als Titel übergangen: Zeile {lines} („{text}“)."
    repeated_header: "In {file} als wiederholte Kopfzeile übergangen: Zeile {lines}."
    summary: "In {file} als Zusammenfassung übergangen: Zeile {lines} („{text}“)."
    footer: "In {file} als Fußzeile übergangen: Zeile {lines} („{text}“)."
    remark: "In {file} als Bemerkung übergangen: Zeile {lines} („{text}“)."
    empty: "Übergangene Leerzeilen unter der Kopfzeile von {file}: {count}."
    columns: "Spalten in {file} ohne Messwert oder Kennung dieser Untersuchung: {headers}."

  own_factor: Faktor {name}
  role:
    value: Messwert
    rating: Prüfentscheid
    accepted: Anzahl der Annahmen
    part: Teil
    appraiser: Prüfer
    trial: Messreihe
    reference: Referenz
    reference_value: Referenzwert
    standard: Normal
    sample: Stichprobe
    time: Zeitpunkt
    action: Maßnahme
    gage: Prüfmittel
    position: Messstelle
    condition: Bedingung
    factor: Faktor
    characteristic: Merkmal

  error_label: "In {file} steht als {role:term} ein Fehlerwert der Tabellenkalkulation: {labels}. Er wurde als Kennung übernommen."
  other_role: "Spalte „{header}“ in {file} wurde als {role:term} gelesen, wie es die Untersuchungsdatei vorgibt."
  numbers_beneath: "Zeile {lines} in {file} steht unter der Tabelle und enthält Zahlen, die nicht als Messwerte übernommen wurden."
  unused_form_column: "Spalte {column} in {file} („{header}“) enthält keine Messwerte und wurde ausgelassen."
  unused_column: >-
    Spalte „{header}“ in {file} hat {count} verschiedene Einträge, diese Untersuchung unterscheidet Messwerte aber
    nicht nach {role:term}. Sie behandelt alle gleich.
  unused_readings: "Spalte „{header}“ in {file} sieht nach weiteren Messwerten aus, wurde aber nicht gelesen."
  maybe_reference: "Spalte „{header}“ in {file} enthält Prüfentscheide, wurde aber nicht gelesen. Sind es die Referenzen, nennen Sie die Spalte unter „columns“."
  alike_labels: "Die Kennungen {labels} ({role:term}) ähneln sich, gelten aber als verschieden."
  alike_not_selected: "Zeilen in {file} mit {labels} unter „{header}“ wurden ausgelassen, obwohl dies „{label}“ ähnelt."
  empty_not_selected: "Zeilen in {file} ohne Eintrag unter „{header}“ wurden durch die Auswahl ausgelassen."
  unlabelled_summary: >-
    Zeile {lines} in {file} hat keine Kennung und gleicht einem Kennwert der Messwerte darüber, etwa der Summe oder
    dem Mittelwert. Sie wurde nicht als Messwert übernommen.
  maybe_sum: "Zeile {line} in {file} wurde als Messwert übernommen, gleicht aber der Summe der Werte darüber."
  labelled_summary: "Zeile {lines} in {file} („{text}“) hat alle Kennungen, wurde aber als Zusammenfassung und nicht als Messwert gelesen."
  empty_rows: "Zeile {lines} in {file} ist leer. Gehört dort ein Messwert hin, so fehlt er."
  numbers_in_title: "Die Zahlen über der Kopfzeile von {file} (Zeile {lines}) wurden nicht als Messwerte übernommen."
  unit_in_title: >-
    Zeile {line} in {file} erwähnt {stated}, das Merkmal hat aber die Einheit {unit}. Umgerechnet wird nur eine Einheit
    in einer Spaltenüberschrift oder neben einem Messwert.
  converted: "Spalte „{header}“ in {file} wurde mit dem exakten Faktor {factor} von {stated} in {unit} umgerechnet."
  unit_not_in_spec: "Spalte „{header}“ in {file} hat die Einheit {unit}, das Merkmal aber keine."
  not_a_unit: "„{text}“ in der Überschrift „{header}“ von {file} wurde als Teil des Namens und nicht als Einheit gelesen."
