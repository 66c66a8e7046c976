assessment:
  title: Beurteilung
  subtitle: Entscheidung über einen Mess- oder Prüfprozess ohne Fähigkeitsnachweis
  headline:
    capable: "Keine Beurteilung nötig: Grenzwerte erfüllt"
    conditional: Nur bedingte Freigabe; Fähigkeit nicht nachgewiesen
    not_capable: Keine Freigabe; Fähigkeit nicht nachgewiesen
    not_rated: Keine Entscheidung; der Prozess ist nicht freigegeben
  date: Beurteilt am
  indices: 1. Ergebnisse der Verfahren
  external: 2. Fehlerfolge beim Kunden
  internal: 3. Fehlerfolge im Unternehmen
  result: 4. Ergebnis
  measures: Maßnahmen
  procedure_header: Verfahren
  source: Quelle
  typed: manuell eingetragen
  not_used: nicht angewandt
  passed: bestanden
  failed: nicht bestanden
  capability_key: Kennzahl 1, die höchste zutreffende
  key: Kennzahl {number}
  severity: "Bedeutung laut FMEA: {severity}"
  effect: Fehlerfolge
  product: "Produkt der Kennzahlen: {capability} × {external} × {internal} = {product}"
  product_header: Produkt
  decision_header: Entscheidung
  action: Maßnahme
  due: Termin
  see_next: Siehe nächstes Blatt.
  procedure:
    type1: Verfahren 1
    type2: Verfahren 2
    type3: Verfahren 3
    linearity: Verfahren 4
    stability: Verfahren 5
    signal-detection: Verfahren 6
    agreement: Verfahren 7
  index:
    cgk: Cgk
    grr_percent: "%GRR"
    kappa_min: Kleinstes Kappa
  decision:
    not_needed: Dieses Protokoll erteilt keine Freigabe. Fähigkeitsnachweis sind die Untersuchungen selbst.
    release: Bedingte Freigabe. Regelmäßig prüfen, ob sich der Prozess verbessern lässt.
    release_with_proof: >-
      Bedingte Freigabe. Regelmäßig prüfen, ob sich der Prozess verbessern lässt, und nachweisen, dass die Maßnahmen
      die Fehlerfolgen verhindern.
    no_release: >-
      Keine Freigabe. Die Funktion des Merkmals durch eine fähige indirekte Prüfung absichern. Bleiben Folgen beim
      Kunden möglich, Vorkehrungen mit der Produktentwicklung abstimmen. Den Kunden informieren.
  ungraded: die Ergebnisse oder der Grenzwertsatz lassen keine Entscheidung zu
  not_taken: das herangezogene Protokoll enthält dafür keinen Wert
  no_criterion: >-
    {procedure:term} lässt sich nicht einstufen: Der Grenzwertsatz enthält kein Kriterium für das Ergebnis oder
    verlangt einen Kennwert, der fehlt.
  cited_not_rated: "{id} ist nicht bewertet und erhält daher keine Kennzahl."
  not_comparable: >-
    {id} wurde nach {limits} berechnet, wo der Kennwert anders definiert ist. Nach diesem Grenzwertsatz neu bewerten
    und das neue Protokoll heranziehen.
  never_capable: >-
    Der Grenzwertsatz würde dieses Produkt der Kennzahlen als fähig werten, doch eine Beurteilung macht keinen Prozess
    fähig. Sein Grenzwert für „capable“ muss 0 sein.
  other_criteria: Die Kennzahl für {id} folgt aus {figures:term}; dafür hat das Formblatt keine Spalte.
  other_conventions: "{id} weicht bei der Definition des Kennwerts vom Grenzwertsatz ab: {names:term}."
  milder: "{id} ist nach {limits} {verdict:term}. Dieser Grenzwertsatz stuft das Ergebnis milder ein."
  typed_results: >-
    Diese Ergebnisse wurden manuell eingetragen und mit keinem Protokoll abgeglichen: {procedures:term}.
  missing:
    date: Das Datum der Beurteilung (conditions.end)
    external: Die Fehlerfolge beim Kunden (external.effect)
    internal: Die Fehlerfolge im Unternehmen (internal.effect)
    measures: Mindestens eine Maßnahme (measures)
    measure: Inhalt, Verantwortlicher und Termin von Maßnahme {number} (measures)
  advice:
    capable: "{procedure:term}: Für die Fähigkeit muss {index:term} den Wert {capable:exact} erreichen."
    release: >-
      {procedure:term}: Für eine bedingte Freigabe muss {index:term} den Wert {limit:exact} erreichen, für die
      Fähigkeit {capable:exact}.
    repeat: "{procedure:term}: Die Ursache des verfehlten Kriteriums beseitigen und die Untersuchung wiederholen."
    too_severe: Bei so schweren Fehlerfolgen kann nur ein fähiger Prozess freigegeben werden.
    causes: >-
      Die Ursache bei Prüfmittel, Methode, Umgebung, Teil und Handhabung suchen. Die Toleranz mit der Entwicklung
      überprüfen und die Maßnahmen in den Produktionslenkungsplan aufnehmen.
  formula:
    capability: Kennzahl 1
    capability_text: >-
      Jedes Ergebnis wird mit dem Kriterium des Grenzwertsatzes für sein Verfahren verglichen. Ein bedingt fähiges
      Ergebnis erhält innerhalb des Spielraums die erste Kennzahl, darüber hinaus die zweite; ein nicht fähiges erhält
      die dritte. Ein fähiges Ergebnis zählt 0.
    relevance: Kennzahlen 2 und 3
    relevance_text: Die Kennzahl zur Bedeutung, die die FMEA der Fehlerfolge zuordnet.
    product: Produkt
    product_text: Kennzahl 1 × Kennzahl 2 × Kennzahl 3. Es ist nur dann 0, wenn jedes Ergebnis fähig ist.
    source: Bosch Heft 10 (2019), Kapitel 6 und Anhang B.

figure:
  product: Produkt der Kennzahlen

method:
  cgk_margin: Spielraum für Cgk
  grr_margin: Spielraum für %GRR
  kappa_margin: Spielraum für Kappa
  capability_keys: Kennzahlen der Ergebnisse
  severity_keys: Kennzahlen der Bedeutungen 1 bis 10
  product_without_proof: Größtes Produkt ohne Wirksamkeitsnachweis

role:
  responsible: Verantwortlich
  production: Fertigungsleitung
  quality: QM-Leitung
  development: Entwicklungsleitung
