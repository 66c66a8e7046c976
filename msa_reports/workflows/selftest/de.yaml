selftest:
  title: Softwarevalidierung
  subtitle: Rechenbeispiele, berechnet mit dem installierten Programm (VDA 5, 8.3)
  time: "{time:date} UTC"
  tested: Prüfgegenstand
  software: Programm
  run: Zeitpunkt der Prüfung
  python: Python
  system: System
  passed: Bestanden
  failed: Nicht bestanden
  all_agree: Alle {comparisons} Vergleiche in {cases} Beispielen stimmen mit ihren Referenzwerten überein.
  some_differ: >-
    Abweichende Vergleiche: {failed} von {comparisons}. Nicht bestandene Beispiele: {failed_cases} von {cases}.
    Verwenden Sie diese Installation nicht.
  without_case: "Für diese Verfahren gibt es kein Beispiel: {kinds}."
  method: >-
    Das Programm hat jedes Beispiel aus seinen Dateien gelesen und wie jede andere Untersuchung berechnet. Ein
    veröffentlichter Wert muss auf eine halbe Einheit seiner letzten Stelle getroffen werden. Nennt die Quelle keinen,
    einen falschen oder einen grob gerundeten Wert, wurde der Referenzwert unabhängig von diesem Programm berechnet
    und ist so gekennzeichnet. Als Bewertung wird erwartet, was der Grenzwertsatz des Beispiels für diese Werte verlangt.
  scope: >-
    Die Prüfung gilt für diese Beispiele auf dieser Installation. Sie umfasst keine firmeneigenen Grenzwertsätze und
    Vorlagen und ist keine Zertifizierung. Die Anlage selftest.json enthält alle Werte ungerundet.
  kinds: Beispiele nach Verfahren
  kind: Verfahren
  cases: Beispiele
  details: Vergleiche
  libraries: Bibliotheken
  limits: "Grenzwertsatz: {limits}."
  source: "Quelle: {source}."
  error: "Das Beispiel ließ sich nicht berechnen: {error}"
  figure: Kennwert
  expected: Referenzwert
  basis: Herkunft der Referenz
  ours: Dieses Programm
  within: Toleranz
  result: Ergebnis
  verdict: Bewertung
  exact: exakt
  "yes": ja
  "no": nein
  agrees: i. O.
  differs: n. i. O.
  printed: "Die Quelle nennt {printed}: {why}."
  origin:
    published: veröffentlicht
    calculated: unabhängig berechnet
    criteria: laut Grenzwertsatz
  count:
    published: Werte aus Quellen
    calculated: Unabhängig berechnet
    criteria: Bewertungen
