precision:
  title: Messpräzision
  subtitle: IPC-TM-650, Methode 1.9
  headline:
    capable: Messpräzision annehmbar
    conditional: Messpräzision grenzwertig
    not_capable: Messpräzision verbesserungsbedürftig
    not_rated: Messpräzision nicht bewertet
  no_range: Alle Wiederholmessungen sind gleich; die Auflösung verdeckt die Wiederholstreuung.
  no_tolerance: Ohne zwei Spezifikationsgrenzen gibt es kein GRR-Verhältnis und damit keine Aussage zur Spezifikation.
  no_reproducibility: >-
    Die Mittelwerte der Bedingungen unterscheiden sich nicht stärker, als die Wiederholpräzision erklärt; die
    Vergleichspräzision wird null gesetzt.
  empty_cells: "Diese Datenzeilen enthalten keinen Messwert und wurden übergangen: {lines}."
  advice:
    samples: >-
      Das PV-Verhältnis hängt davon ab, wie stark sich die Proben unterscheiden. Prüfen, ob sie die Produktstreuung
      abdecken.
    target: >-
      Für ein annehmbares Ergebnis muss die Standardabweichung des gesamten R&r von {now:.3g} unter {target:.3g}
      sinken.
    repeatability: >-
      Die Wiederholpräzision macht {share:.0%} der Messvarianz aus; die größte mittlere Spannweite hat Bedingung
      {widest}. Das Gerät, seine Kalibrierung und Handhabung sowie die Streuung innerhalb einer Probe prüfen.
    reproducibility: >-
      Die Vergleichspräzision macht {share:.0%} der Messvarianz aus: Bedingung {high} liegt um {gap:fine} über
      Bedingung {low}. Durchführung der Prüfung und Kalibrierung der Geräte zwischen beiden vergleichen.
  sample: Probe
  condition: Bedingung
  named_condition: Bedingung {label}
  average: Mittelwert
  range: Spannweite
  average_range: Mittl. Spannw.
  all: Alle
  range_of_averages: Spannweite der Mittelwerte
  design: "{m} Bedingungen, {n} Proben, {k} Messungen"
  scorecard: Übersicht
  sd: Std.-Abw.
  of_specification: "% der Toleranz (GRR)"
  of_variation: "% der Gesamtvarianz (PV)"
  ev: Wiederholpräzision
  av: Vergleichspräzision
  grr: R&r gesamt
  pv: Produktstreuung
  tv: Gesamtstreuung
  tolerance: "Messtoleranz: ±{value:fine} {unit}"
  tolerance_detail: Das sind {factor:exact} Standardabweichungen des gesamten R&r um einen Messwert.
  calculation: Berechnungsblatt
  topic: Größe
  equation: Formel
  values: Werte
  answer: Ergebnis
  chart:
    width: Präzision und Spezifikation
    conditions: Wiederholstreuung um den Mittelwert je Bedingung
    averages: Mittelwerte je Probe und Bedingung
    ranges: Spannweiten je Probe und Bedingung
    height: Relative Dichte
    spread: "{spread:exact} S von R&r"
    lsl: USG
    usl: OSG
  formula:
    ratios: Verhältnisse
    tolerance: Messtoleranz
    source: >-
      IPC-TM-650, Methode 1.9, Abschnitt 5.4. Die Standardabweichungen stehen im Berechnungsblatt. Die Bewertungen
      annehmbar, grenzwertig und verbesserungsbedürftig werden als fähig, bedingt fähig und nicht fähig gespeichert.

figure:
  variance_percent: PV-Verhältnis

design:
  conditions: "{count:Bedingung|Bedingungen}"

method:
  tolerance_factor: Standardabweichungen in der Messtoleranz
