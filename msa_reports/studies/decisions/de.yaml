decisions:
  empty_cells: "Diese Datenzeilen enthalten keinen Prüfentscheid und wurden übergangen: {lines}."
  uneven: "Die Anzahl der Prüfentscheide je Teil ist meist {usual}, weicht aber bei diesen Teilen ab: {parts}."
  shared_reference: >-
    Alle Merkmale beziehen ihre Referenzwerte aus derselben Spalte. Handelt es sich um verschiedene Maße, braucht
    jedes eine eigene Untersuchung.
  too_few_parts: "Zu wenige Teile: {count}; die Methode erfordert mindestens {asked}."
  inverted: >-
    Die Prüfentscheide laufen den Referenzwerten entgegen: Schlechtteile werden häufiger angenommen als Gutteile.
    Möglicherweise sind Annahme und Rückweisung vertauscht.
  advice_inverted: >-
    Die Bedeutung der Zeichen in den Daten klären und in der Untersuchungsdatei unter „categories“ angeben. Stimmt
    sie, prüfen, ob Gut- und Ausschussseite der Lehre oder die Ausgänge des Prüfsystems vertauscht sind.
  part: Teil
  reference: Referenzwert
  accepted_percent: Angenommen [%]
  limit:
    lower: Untere Grenze
    upper: Obere Grenze
  short:
    lower: USG
    upper: OSG
  side:
    lower: untere
    upper: obere

method:
  fewest_parts: Mindestanzahl Teile für eine Bewertung
