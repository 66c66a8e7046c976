stability:
  title: Verfahren 5
  subtitle: Messbeständigkeit (Stabilität)
  headline:
    capable: Messprozess stabil
    conditional: Messprozess bedingt stabil
    not_capable: Stabilität des Messprozesses nicht nachgewiesen
    not_rated: Messbeständigkeit nicht bewertet
  no_sigma: Eingriffsgrenzen erfordern eine zweiseitige Toleranz oder eine bekannte Standardabweichung (method.sigma)
  no_pairs: keine Stichprobe enthält zwei zweimal gemessene Teile
  too_few: "Zu wenige Stichproben für den Stabilitätsnachweis: {count}; der Grenzwertsatz fordert {least}."
  no_scatter: >-
    Die Messwerte ändern sich nie; die Karte kann ein stabiles Prüfmittel daher nicht von einem unterscheiden, das
    nicht anspricht.
  within_chance: >-
    Punkte außerhalb: {count}. Bei einem stabilen Prozess mit der angenommenen Streuung sind auf einer Karte dieser
    Länge {expected:.1f} zu erwarten, ebenso viele oder mehr mit p {p:p-relation}. Zufall ist möglich, doch jeder
    Punkt zählt und ist zu klären.
  beyond_chance: >-
    Punkte außerhalb: {count}. Bei einem stabilen Prozess mit der angenommenen Streuung sind auf einer Karte dieser
    Länge {expected:.1f} zu erwarten, ebenso viele oder mehr mit p {p:p-relation}. Zufall ist unwahrscheinlich.
  runs: >-
    Runs aus mindestens {length} Punkten auf einer Seite der Mittellinie: {count}. Sie können auf eine systematische
    Messabweichung hinweisen.
  trends: "Trends aus mindestens {length} steigenden oder fallenden Punkten: {count}. Sie können auf Drift hinweisen."
  short: >-
    Bisherige Stichproben: {count}. Mit weniger als {advised} sagt die Karte wenig über das Langzeitverhalten aus.
  middle_third_full: >-
    {share:.1%} der Punkte liegen im mittleren Drittel, mehr als {limit:.0%}. Möglicherweise sind die Grenzen für
    dieses Prüfmittel zu weit oder die Stichproben zeitlich zu dicht.
  middle_third_empty: >-
    Nur {share:.1%} der Punkte liegen im mittleren Drittel, weniger als {limit:.0%}. Möglicherweise misst das
    Prüfmittel außermittig oder wechselt zwischen zwei Zuständen.
  s_below: >-
    Stichproben mit s unter der unteren Eingriffsgrenze: {count}. Das ändert die Bewertung nicht; es tritt immer auf,
    wenn die Messwerte einer Stichprobe wegen der Auflösung gleich sind.
  no_action: >-
    Grenzverletzungen ohne dokumentierte Maßnahme: {count}. Ursache und Maßnahme in der Datenspalte „action“
    eintragen.
  wide_limits: >-
    Die angegebene Standardabweichung beträgt {share:.1%} der Toleranz, mehr als {limit:.1%}. Die Grenzen sind weiter
    als die aus der Toleranz berechneten; eine stabile Karte belegt daher nicht, dass das Prüfmittel für die Toleranz
    ausreicht.
  blind_to_bias: >-
    Die Karte der Wiederholstreuung vergleicht zwei Messwerte je Teil. Eine Änderung der systematischen Messabweichung kann sie
    nicht zeigen.
  several_parts: Die Daten nennen {count} Teile, die Karte behandelt aber alle Messwerte als die eines Referenzteils.
  ungrouped: >-
    Die Daten nennen keine Stichproben; jeder Messwert ist daher ein Punkt. Zum Gruppieren method.sample_size angeben.
  out_of_order: >-
    Der Zeitpunkt in Zeile {line} liegt vor dem vorangehenden. Die Karte behält die Reihenfolge der Datei bei.
  outside_period: >-
    Die Stichproben reichen vom {first:date} bis zum {last:date} und damit über Prüfbeginn oder Prüfende hinaus. Diese
    Angaben berichtigen, da die Kalibrierscheine daran geprüft werden.
  empty_cells: "Diese Datenzeilen enthalten keinen Messwert und wurden übergangen: {lines}."
  lost_samples: "Diese Stichproben fehlen auf der Karte, da sie keine gültigen Messwerte haben: {samples}."
  unpaired: "Übergangene Messwerte, zu deren Teil die Stichprobe keinen zweiten enthält: {count}."
  unequal: >-
    Die Stichproben umfassen {least} bis {most} Werte. Für jede gelten die Grenzen ihres Umfangs; angegeben sind die
    des üblichen Umfangs.
  advice:
    furthest: >-
      Stichprobe {sample} liegt am weitesten außen: {deviation:fine} von der Mittellinie, zulässig sind ±{reach:fine}.
    above: >-
      Alle Punkte außerhalb liegen zu hoch. Einstellung des Prüfmittels, Temperatur sowie Verschleiß oder Schmutz an
      Prüfmittel und Referenzteil prüfen.
    below: >-
      Alle Punkte außerhalb liegen zu niedrig. Einstellung des Prüfmittels, Temperatur sowie Verschleiß oder Schmutz
      an Prüfmittel und Referenzteil prüfen.
    both_sides: >-
      Punkte liegen auf beiden Seiten außerhalb. Prüfen, was sich zwischen den Stichproben ändert: Temperatur, Prüfer
      oder die Art, wie das Prüfmittel eingestellt wird.
    second_reading: >-
      Erste und zweite Messung unterscheiden sich systematisch. Prüfen, ob das Prüfmittel dazwischen driftet oder das
      Messen das Teil erwärmt oder verformt.
    scatter: >-
      Die Wiederholpräzision ist in Stichprobe {sample} am schlechtesten: s beträgt {sd:fine} und muss auf
      {limit:fine} sinken. Aufspannung, Spiel, Messkraft, Messstelle und Schwingungen prüfen.
    shift: >-
      Das erste Signal tritt bei Stichprobe {first} auf. Die Verschiebung begann vermutlich mit Stichprobe {onset} und
      beträgt etwa {shift:fine}; innerhalb von ±{allowance:fine} wächst die Summe nicht weiter. Prüfen, was sich
      damals geändert hat: Einstellung, Taster, Referenzteil oder Temperatur.
    function: >-
      Die Regressionsfunktion gilt nicht mehr für alle Normale. Normale und Prüfmittel prüfen, dann die Funktion neu
      ermitteln.
    parts: >-
      Ein zweites Referenzteil messen, um eine Veränderung des Prüfmittels von einer des Teils zu unterscheiden. Die
      Teile nachprüfen, die seit der letzten unauffälligen Stichprobe vor Stichprobe {first} beurteilt wurden.
    restart: >-
      Die letzte Grenzverletzung liegt bei Stichprobe {last}; Stichproben seither: {since}. Eine Verletzung zählt,
      solange sie im Protokoll steht. Die Ursache beseitigen und dokumentieren, über einen erneuten Fähigkeitsnachweis
      entscheiden und eine neue Karte mit neuer Protokollnummer beginnen.
    resolution: >-
      Die Auflösung beträgt {share:.2f} % der Toleranz und muss auf {limit:exact} % sinken. Ein feiner auflösendes
      Prüfmittel verwenden.
  interval:
    title: Prüfintervall
    keep: >-
      Zufällige Streuung innerhalb der Grenzen: angemessen. In der Serie genügt meist eine Prüfung je Schichtbeginn.
    lengthen: Die Punkte streuen kaum. Im Anlauf ist das Intervall möglicherweise zu kurz; versuchsweise verdoppeln.
    shorten: >-
      Punkte liegen außerhalb. Im Anlauf ist das Intervall möglicherweise zu lang; versuchsweise halbieren. In der
      Serie, oder wenn das nicht hilft, Ursache und Risiko analysieren.
    investigate: Nicht verlängern, bevor die Signale und Muster dieser Karte geklärt sind.
    wait: Beibehalten, bis die Karte mehr Stichproben enthält.
  drawing: Zeichnungswerte
  collected: Gemessene Werte
  statistics: Statistische Werte
  sample: Stichprobe
  samples: Stichproben {samples}
  count: Stichproben
  nominal: Nennwert
  see_sections: Die folgenden Blätter zeigen die Karte in Abschnitten.
  events: Signale und Maßnahmen
  log: Zeitpunkte und Prüfer
  time: Zeitpunkt
  moment: "{moment:date}"
  appraiser: Prüfer
  signal_header: Signal
  action: Maßnahme
  ucl: OEG
  lcl: UEG
  target: Sollwert
  middle: M
  middle_third: Mittleres Drittel
  violations: Außerhalb
  first_signal: Erstes Signal
  limits: Eingriffsgrenzen
  basis:
    tolerance: Sie beruhen auf σ = {sigma:.4g}, das sind {share:.1%} der Toleranz.
    known: Sie beruhen auf der bekannten Standardabweichung σ = {sigma:exact}.
    center: Die Mittellinie ist der Mittelwert eines Vorlaufs.
    function: "Regressionsfunktion: Achsenabschnitt {intercept:exact}; Steigung {slope:exact}; Freiheitsgrade {df}."
    third: "Punkte im mittleren Drittel: {share:.0%}."
  panel:
    percent: "{value:exact} %"
    sigmas: "{value:exact} σ"
    mean: "x̄: {level}; n = {size}"
    individuals: "x: {level}; n = {size}"
    s: "s: {level}; n = {size}"
    cusum: CUSUM
    regression: Regression, α = {alpha:exact}
  row:
    reading: x {number}
    reference: Ref. {value:least}
    pair: Teil {part}, x {number}
    mean: x̄
    deviation: Mittl. Diff.
  signal:
    above: Über der OEG
    below: Unter der UEG
    s_above: s über der OEG
    run_above: Run über der Mittellinie
    run_below: Run unter der Mittellinie
    rising: Steigender Trend
    falling: Fallender Trend
    cusum_upper: Obere Summe über H
    cusum_lower: Untere Summe über H
    action: Maßnahme
  chart:
    mean-s: Mittelwertkarte
    individuals: Urwertkarte
    target: Sollwertkarte
    difference: Differenzkarte
    repeatability: Karte der Wiederholstreuung
    s: Standardabweichungskarte
    cusum: CUSUM-Karte
    regression: Transformierter Messwert minus Referenzwert
  axis:
    position: Stichproben in der Reihenfolge der Daten
    reading: Messwert
    mean: Mittelwert
    difference: Differenz
    s: s
    sum: Summe
  legend:
    run: Run
    trend: Trend
    outside: Außerhalb
    action: Maßnahme
    upper: Obere Summe
    lower: Untere Summe, negiert
    upper_signal: Signal nach oben
    lower_signal: Signal nach unten
    standard: Normal {value:exact}
  formula:
    mean: Grenzen der Mittelwerte
    individuals: Grenzen der Einzelwerte
    s: Grenzen für s
    points: Eingetragene Werte
    sums: Kumulierte Summen
    chance: Zufällige Verletzungen
    chance_text: >-
      Summe der Fehlalarmrisiken aller Punkte; p ist die Binomialwahrscheinlichkeit für ebenso viele oder mehr.
    booklet: Bosch Heft 10 (2019), Abschnitt 4.5 und Anhang F.
    ng: Ng (2002), Abschnitt 6-3.
    vda: VDA Band 5 (2011), Abschnitt 6.2.

figure:
  mean_violations: x̄ außerhalb
  value_violations: x außerhalb
  s_violations: s über OEG
  cusum_signals: CUSUM-Signale
  regression_violations: Diff. außerhalb

design:
  samples: "{count:Stichprobe|Stichproben}"
  sample_size: "{count:Messwert|Messwerte} je Stichprobe"

method:
  chart: Regelkarte
  sigma: Bekannte Standardabweichung
  center: Mittellinie aus einem Vorlauf
  sample_size: Stichprobenumfang
  regression_intercept: Achsenabschnitt der Regressionsfunktion
  regression_slope: Steigung der Regressionsfunktion
  regression_df: Freiheitsgrade der Regression
  sigma_share: σ, falls unbekannt, Anteil an T
  chart_confidence: Vertrauensniveau der x̄-, s- und x-Karten
  pseudo_sample: Pseudostichprobe der Urwertkarte
  run_length: Punkte eines Runs
  trend_length: Punkte eines Trends
  middle_third_min: Kleinster Anteil im mittleren Drittel
  middle_third_max: Größter Anteil im mittleren Drittel
  samples_min: Mindestanzahl Stichproben für den Nachweis
  samples_advised: Empfohlene Anzahl Stichproben
  chance_alpha: Niveau für überzufällige Verletzungen
  cusum_allowance: CUSUM-Referenzwert K, in σ
  cusum_interval: CUSUM-Entscheidungsgrenze H, in σ
  regression_alpha: Fehlalarmrisiko der Regressionskarte

choice:
  mean-s: Mittelwert und s
  cusum: CUSUM
