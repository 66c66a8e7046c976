method:
  negative_components: Negative Komponenten
  elimination_alpha: Niveau der Rückwärtselimination

choice:
  zero: Nullsetzen
  eliminate: Elimination

designed:
  no_test: das mittlere Quadrat im Nenner des Tests ist nicht positiv oder zu ungenau bekannt
  no_product: >-
    Alle Terme gehören zum Messsystem; es gibt daher keine Gesamtstreuung als Bezugsgröße für GRR. Eine Toleranz mit
    der Bezugsgröße „tolerance“ oder die Standardabweichung des Prozesses angeben oder mehrere Teile messen.
  finding:
    unassigned: >-
      Nicht in GRR enthalten, obwohl nicht als Produktstreuung ausgewiesen: {terms}. Damit wäre GRR = {grr:.3g} und
      %GRR = {percent:.1f}. Jeden Term unter „reproducibility“ oder „product“ aufführen.
    gage_in_product: >-
      Als Produktstreuung gezählt, obwohl ein Faktor des Messsystems beteiligt ist: {terms}. Damit wäre GRR =
      {grr:.3g} und %GRR = {percent:.1f}.
    reml: >-
      Die Daten sind unbalanciert; die Komponenten werden daher im selben Modell mit Restricted Maximum Likelihood
      (REML) geschätzt. REML liefert keine negativen Varianzen und keine Tabelle der Quadratsummen.
    removed: >-
      Die Rückwärtselimination hat den Term {term} entfernt, der bei α = {alpha:exact} nicht signifikant ist (p-Wert
      {p:p}). Seine Streuung zählt zur Wiederholpräzision.
    negative: "Die Varianz ergab sich negativ und wird null gesetzt für: {terms}."
    empty: "Datenzeilen ohne Messwert: {lines}. Die Auswertung erfolgt ohne sie."
    repeated: >-
      Messwerte mit denselben Bezeichnungen und derselben Messreihe wie ein anderer: {count:d}, zuerst in den Zeilen
      {first:d} und {second:d}. Sie zählen als Wiederholmessungen. Prüfen, ob ein Wert doppelt erfasst ist oder im
      Modell ein Faktor fehlt.
    wide_ranges: "Die Spannweite überschreitet ihre Eingriffsgrenze bei {factors}: {cells}."
  advice:
    component_target: >-
      Der Term {term} überwiegt mit {share:.0%} von GRR². Bleibt alles Übrige gleich, muss er von {value:.3g} auf
      {target:.3g} sinken.
    component_only: Der Term {term} macht GRR vollständig aus.
    component_not_enough: >-
      Der Term {term} überwiegt mit {share:.0%} von GRR². Nur ihn zu beseitigen genügt nicht: Der Rest beträgt
      {rest:.3g}.
    cause_factor: >-
      Für {term} in den Diagrammen die Stufen mit hohen oder niedrigen Werten suchen und prüfen, worin sie sich
      unterscheiden: Einstellung, Vorrichtung, Ablauf und Temperatur.
    cause_interaction: >-
      Bei {term} hängt die Wirkung eines Faktors von einem anderen ab. In der Messwerttabelle die auffälligen
      Kombinationen suchen und dort Auflage und Messstelle prüfen.
  chart:
    reading: Messwert
    means: Messwerte und ihre Mittelwerte
    by_factor: Nach {factor}
  component:
    ev: Wiederholpräzision EV
    av: Vergleichspräzision AV
    grr: Messsystem GRR
    pv: Produkt PV
    tv: Gesamt TV
  fixed: "{term}, fest"
  removed: entfernt
  unassigned: "{term}, nicht zugeordnet"
  levels: "{factor}: {count:d}"
  readings: "{count:d} Messwerte"
  reml: REML, da die Daten unbalanciert sind
  anova_zero: ANOVA, negative Anteile null gesetzt
  elimination: Rückwärtselimination bei α = {alpha:exact}
  terms: Komponenten je Term
  cell: Zelle
  cells: Eine Zelle ist durch {factors} bezeichnet. Die nummerierten Spalten sind ihre Messreihen.
  reduced: Varianzanalyse nach Rückwärtselimination
  steps: Rückwärtselimination
  step: Entfernter Term
  against: Getestet gegen
  df_denominator: FG des Tests
  expected: Erwartetes mittleres Quadrat
  key: >-
    (k) steht für Zeile k: im erwarteten mittleren Quadrat für ihre Komponente, im Test für ihr mittleres Quadrat. Ein
    Test gegen mehrere mittlere Quadrate ist eine Näherung mit Freiheitsgraden nach Satterthwaite.
  formula:
    anova: >-
      Jedes mittlere Quadrat wird seinem Erwartungswert aus dem (unrestringierten) Modell gleichgesetzt. Eine negative
      Varianz zählt als null. Die Komponente eines festen Terms ist das Mittel seiner quadrierten Effekte.
    reml: Bei unbalancierten Daten maximieren die Komponenten die restringierte Likelihood desselben Modells.
    elimination: >-
      Von den Termen, die in keinem anderen enthalten sind, wird jeweils der mit dem größten p-Wert der
      Wiederholpräzision zugeschlagen, bis alle signifikant sind.
    sums: AV² ist die Summe der Terme der Vergleichspräzision, PV² die aller übrigen Terme.
    source: Ng (2002), Kapitel 4, 5 und 8; Kennwerte nach Bosch Heft 10 (2019), Abschnitt 4.2.

reading:
  role:
    day: Tag
    shift: Schicht
    site: Standort
    fixture: Vorrichtung
    batch: Charge
