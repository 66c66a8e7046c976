reading:
  machine:
    pattern: "Jede Datei ist ein Messlauf; ihr Name liefert die Kennungen nach dem Muster {pattern}. Messläufe: {count}."
    run_list: "Jede Datei ist ein Messlauf; {file} liefert die Kennungen. Messläufe: {count}."
    order: "Jede Datei ist ein Messlauf, in der Reihenfolge von {first} bis {last}. Messläufe: {count}."
    selected: "Gelesen wurden nur Messläufe mit „{label}“ unter {name}: {count} von {all}."
    plan: "Alle Messläufe haben den Prüfplan „{plan}“."
    format:
      calypso: "Gelesen als Tabellen aus ZEISS CALYPSO, mit Toleranzen als Abmaßen: {file}."
      qdas: "Gelesen als Q-DAS-Dateien mit einem Wert je Merkmal: {file}."
      rows: "Gelesen als Tabellen mit einer Zeile je Merkmal: {file}."
      columns: "Gelesen als Tabellen mit einer Spalte je Merkmal: {file}."
    title: "In {file} als Titel übergangen: Zeile {lines}."
    remarks: "In {file} als Bemerkung übergangen: Zeile {lines}."

    missing: "In {files} fehlt ein Messwert für „{characteristic}“. Messläufe ohne Messwert: {count}."
    unmeasured: "Kein Messlauf enthält einen Messwert für {names}; die Untersuchung lässt dies aus."
    text: "Diese Spalten der Messläufe enthalten keine Zahlen und gelten nicht als Merkmale: {names}."
    flags: "Diese Ergebniselemente liefern nur ganze Zahlen und gelten als Statuswerte des Messprogramms: {names}."
    maybe_summary: "Die letzte Zeile in {file}, „{name}“, wurde als Merkmal gelesen, ist aber vielleicht eine Zusammenfassung."
    other_label: "In {file} steht für {role} „{own}“, laut Dateiname oder Laufliste aber „{given}“. Letzteres gilt."
    differs: "Die Messläufe unterscheiden sich in {name} ({values}); keine der Angaben wurde übernommen."
    equal_runs: >-
      Diese Messläufe haben durchweg dieselben Messwerte: {files}. Bei so wenigen Werten kann das Zufall sein; prüfen
      Sie, ob eine Kopie darunter ist.
