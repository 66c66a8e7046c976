comparison:
  title: Prüfmittelvergleich
  subtitle: Richtigkeit, Präzision und Übereinstimmung zweier Prüfmittel
  headline:
    capable: Vergleich bestanden
    conditional: Vergleich bedingt bestanden
    not_capable: Vergleich nicht bestanden
    not_rated: Vergleich nicht bewertet
  missing_gage: Die Bezeichnung oder Nummer des zweiten Prüfmittels (second_gage)
  owner: zweiten Prüfmittels
  constant: >-
    Die Prüfmittel unterscheiden sich bei jedem Teil um {difference:fine}. Ohne Streuung der Differenzen ist kein Test
    möglich. Die Auflösung prüfen und ausschließen, dass Messwerte kopiert wurden.
  no_margin: >-
    Ohne Äquivalenzgrenze lässt sich die Übereinstimmung der Prüfmittel nicht nachweisen: „Nicht signifikant“ ist kein
    Nachweis. Die mittlere Differenz kann zwischen {low:fine} und {high:fine} liegen.
  single_readings: >-
    Einzelwerte eines Teils können sich um {low:fine} bis {high:fine} unterscheiden und damit die Äquivalenzgrenze von
    ±{margin:exact} überschreiten. Der Äquivalenztest gilt nur für die mittlere Differenz.
  guessed: >-
    Die Bezeichnungen in den Daten sind weder die Namen noch die Nummern der Prüfmittel. Nach ihrer Reihenfolge gilt
    {first} als Prüfmittel 1 und {second} als Prüfmittel 2.
  unpaired: "Diese Teile wurden nur mit einem Prüfmittel gemessen und bleiben unberücksichtigt: {parts}."
  empty_cells: "Diese Datenzeilen enthalten keinen Messwert und wurden übergangen: {lines}."
  first_readings: >-
    Nicht mit beiden Prüfmitteln wurden die meisten Teile wiederholt gemessen; der Präzisionstest verwendet daher nur
    den ersten Messwert je Teil.
  undefined:
    constant: die Differenz ist bei jedem Teil gleich
    no_repeatability: >-
      bei einem Prüfmittel sind alle Wiederholmessungen gleich, seine Auflösung verdeckt also die Streuung
    not_repeated: kein Teil wurde zweimal gemessen
    no_sums: die Summen oder die Differenzen der Messwerte streuen nicht
  advice:
    offset: >-
      {higher} misst im Mittel um {size:fine} höher als {lower}. Welches richtig misst, zeigt der Vergleich nicht: Mit
      beiden dasselbe kalibrierte Normal messen (Verfahren 1) und Einstellung, Temperatur und Messstelle vergleichen.
    small_offset: >-
      Der Versatz ist signifikant, liegt aber nachweislich innerhalb der Äquivalenzgrenze von ±{margin:exact}. Der
      Grenzwertsatz bewertet beide Tests.
    f: >-
      {wider} hat eine schlechtere Wiederholpräzision als {other}. Vorrichtung, Messkraft, Auflösung und das Einlegen
      der Teile prüfen.
    morgan: >-
      Die Messwerte von {wider} streuen stärker als die von {other}. Entweder ist die Wiederholpräzision schlechter,
      oder die Maßstäbe unterscheiden sich. Zur Klärung jedes Teil mit beiden Prüfmitteln zweimal messen.
    more_parts: >-
      Die mittlere Differenz von {size:fine} liegt innerhalb der Äquivalenzgrenze von ±{margin:exact}, ist für einen
      Nachweis aber zu unsicher. Mehr Teile verkleinern ihren Vertrauensbereich.
    beyond_margin: >-
      Die mittlere Differenz von {size:fine} liegt nicht innerhalb der Äquivalenzgrenze von ±{margin:exact}. Mehr
      Teile helfen kaum; zuerst die Ursache des Versatzes suchen.
  part: Teil
  margin: Äquivalenzgrenze
  gage: PM {number}
  label: Kennung
  readings: Messwerte
  mean: Mittelwert
  repeatability: Streuung s
  difference: PM 1 − PM 2 ({count} Teile)
  mean_difference: Mittlere Differenz D̄
  lower: Untere Grenze LoA ({share:.0%})
  upper: Obere Grenze LoA ({share:.0%})
  sd_difference: Standardabweichung von D
  ratio: Verhältnis der Streuungen s
  test: Test
  statistic: Prüfgröße
  df: FG
  trueness: Richtigkeit, gepaart
  precision:
    morgan: Präzision, Summen und Differenzen
    f: Präzision, Wiederholungen
  equivalence: Äquivalenz, Grenze
  smallest_margin: Kleinste erfüllte Äquivalenzgrenze
  none: keine
  chart:
    differences: Differenzen mit Übereinstimmungsgrenzen (LoA)
    identity: Prüfmittel gegen Prüfmittel
    ranges: Spannweiten der Wiederholmessungen
    range: Spannweite
    level: Mittelwert beider Prüfmittel
    difference: PM 1 − PM 2
    first: PM 1
    second: PM 2
    mean: Mittelwert
    interval: "{level:.0%}-Bereich des Mittelwerts"
    lower: Untere LoA
    upper: Obere LoA
  formula:
    differences: Differenzen der Teilemittelwerte
    trueness: Richtigkeit
    morgan: Präzision, aus Einzelwerten
    f: Präzision, aus Wiederholungen
    equivalence: Äquivalenz innerhalb ±Δ
    equivalence_text: einseitig, mit p − 1 Freiheitsgraden
    agreement: Übereinstimmungsgrenzen
    harmonic: m ist das harmonische Mittel der Anzahl der Messwerte je Teil
    source: >-
      Tests: Ng (2002), Kapitel 7, und Schuirmann (1987). Übereinstimmungsgrenzen: Bland und Altman (1999), mit den
      Vertrauensbereichen nach Zou (2013).

figure:
  trueness_p: p der Richtigkeit
  precision_p: p der Präzision
  equivalence_p: p der Äquivalenz

method:
  agreement_share: Anteil innerhalb der Übereinstimmungsgrenzen
  margin: Äquivalenzgrenze der mittleren Differenz
