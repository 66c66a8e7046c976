reading:
  qdas:
    format: "{file} liegt im Q-DAS ASCII Transferformat vor. Enthaltene Merkmale: {count}."
    selected: "Aus {file} wurde nur das Teil „{part}“ gelesen. Ausgelassene Merkmale: {count}."
    reference_decisions: >-
      Die Referenzen von „{name}“ in {file} sind Messwerte. Innerhalb der Grenzen der Datei zählen sie als 1
      (i. O.), sonst als 0 (n. i. O.).
    all:
      repeated: Die Werte aus {file} wurden als {count} Messwerte in der Reihenfolge der Datei gelesen.
      sampled: Die Werte aus {file} wurden als {samples} Stichproben vom Umfang {size} in der Reihenfolge der Datei gelesen.
      parts: >-
        Die Werte aus {file} wurden Teil für Teil als {parts} Teile mit je {trials} {trials:Messung|Messungen}
        gelesen. Als Kennung dient die Position.
      standards: >-
        Die Werte aus {file} wurden als {parts} {parts:Normal|Normale} mit je {trials} Messwerten gelesen, gefolgt
        von den Referenzwerten.
      crossed: >-
        Die Werte aus {file} wurden als Prüfer × Teile × Messreihen = {appraisers} × {parts} × {trials} gelesen;
        die Messreihe wechselt am schnellsten. Als Kennung dient die Position.
      referenced: >-
        Die Werte aus {file} wurden als Prüfer × Teile × Messreihen = {appraisers} × {parts} × {trials} gelesen,
        gefolgt von einer Referenz je Teil; die Messreihe wechselt am schnellsten. Als Kennung dient die Position.
    one:
      repeated: >-
        Die Werte des Merkmals {index} („{name}“) aus {file} wurden als {count} Messwerte in der Reihenfolge der
        Datei gelesen.
      sampled: >-
        Die Werte des Merkmals {index} („{name}“) aus {file} wurden als {samples} Stichproben vom Umfang {size} in
        der Reihenfolge der Datei gelesen.
      parts: >-
        Die Werte des Merkmals {index} („{name}“) aus {file} wurden Teil für Teil als {parts} Teile mit je {trials}
        {trials:Messung|Messungen} gelesen. Als Kennung dient die Position.
      standards: >-
        Die Werte des Merkmals {index} („{name}“) aus {file} wurden als {parts} {parts:Normal|Normale} mit je
        {trials} Messwerten gelesen, gefolgt von den Referenzwerten.
      crossed: >-
        Die Werte des Merkmals {index} („{name}“) aus {file} wurden als Prüfer × Teile × Messreihen = {appraisers} ×
        {parts} × {trials} gelesen; die Messreihe wechselt am schnellsten. Als Kennung dient die Position.
      referenced: >-
        Die Werte des Merkmals {index} („{name}“) aus {file} wurden als Prüfer × Teile × Messreihen = {appraisers} ×
        {parts} × {trials} gelesen, gefolgt von einer Referenz je Teil; die Messreihe wechselt am schnellsten. Als
        Kennung dient die Position.

    impossible_date: "{field} in {file} lautet „{text}“; dieses Datum gibt es nicht. Es wurde nicht verwendet."
    allowance_differs: >-
      {field} von „{name}“ in {file} nennt die Grenze {limit}, Nennmaß und Abmaß ergeben aber {derived}. Als Grenze
      der Datei gilt der erste Wert.
    limit_flagged_absent: >-
      {file} nennt für „{name}“ die Grenze {limit}, obwohl es laut {field} keine gibt. Sie wurde als Grenze übernommen.
    limits_unusable: "Die Grenzen von „{name}“ in {file}, {lower} und {upper}, lassen keine Toleranz und wurden nicht verwendet."
    zero_limit: >-
      {file} nennt für „{name}“ die untere Grenze 0, kennzeichnet sie aber nicht als natürliche Grenze, wie sie eine
      Form- oder Lagetoleranz hat.
    invalid_values: "{file} kennzeichnet Werte von „{name}“ als ungültig oder unplausibel ({lines:Zeile|Zeilen} {lines}). Sie zählen nicht."
    ambiguous_date: "{field} in {file} lautet „{text}“ und kann zwei Tage bedeuten. Die Angabe wurde nicht verwendet."
    other_type: "{file} nennt die Untersuchungsart {code} ({stated}), wurde aber laut Untersuchungsdatei als {kind} gelesen."
    uncertainty_study: >-
      {file} enthält eine Unsicherheitsstudie (Art {code}), deren Messwerte von mehreren Messstellen oder Bedingungen
      stammen können. Sie wurden als Wiederholmessungen an einem Normal mit dem Referenzwert der Datei gelesen.
    standard_differs: >-
      K2213 von „{name}“ in {file} ist {stated}, die Referenz bei den Messwerten aber {reference}. Als Istwert des
      Normals laut Datei gilt der zweite Wert.
    short_line: >-
      Zeile {line} in {file} enthält Werte für nur {count} von {all} Merkmalen. Sie wurden den ersten zugeordnet.
    other_count: "{file} sieht {planned} Messwerte für „{name}“ vor (K2222), enthält aber {count}."
    references_unused: "Die {count} Referenzwerte von „{name}“ in {file} gehen in diese Untersuchung nicht ein."
    no_reference_decisions: >-
      Die Referenzen von „{name}“ in {file} sind Messwerte. Referenzentscheide ergeben sie nur mit Grenzen in der
      Datei und den Prüfentscheiden 1 und 0. Die Prüfentscheide wurden nicht mit ihnen verglichen.
