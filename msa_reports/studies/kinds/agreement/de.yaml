agreement:
  title: Verfahren 7
  subtitle: Übereinstimmung von Prüfentscheiden
  headline:
    capable: Prüfprozess fähig
    conditional: Prüfprozess bedingt fähig
    not_capable: Prüfprozess nicht fähig
  one_part: Ein einzelnes Teil kann nicht zeigen, ob die Bewertungen Teile unterscheiden.
  one_category: >-
    Alle Bewertungen sind gleich; Übereinstimmung und Zufall lassen sich daher nicht trennen. Teile der anderen
    Kategorien ergänzen.
  one_reference: >-
    Alle Teile haben denselben Referenzentscheid; die Untersuchung kann daher nicht zeigen, dass die Kategorien
    unterschieden werden.
  one_trial: >-
    Jeder Prüfer hat jedes Teil nur einmal bewertet; die Wiederholbarkeit ist daher unbekannt. Weitere Durchgänge
    ergänzen.
  undefined:
    one_category: alle Bewertungen eines Vergleichs fallen in eine Kategorie
    no_pair: es gibt weder einen zweiten Prüfer noch eine Referenz
    one_appraiser: der Test erfordert zwei Prüfer
    no_reference: die Teile haben keine Referenzentscheide
    no_decisions: die Kategorien legen nicht fest, welche Bewertung Annahme und welche Rückweisung bedeutet
    one_sided_lot: das Los enthält nicht sowohl Gut- als auch Schlechtteile
  empty_cells: "Diese Datenzeilen enthalten keine Bewertung und wurden übergangen: {lines}."
  left_out: "Diese Teile haben ausgeschlossene Bewertungen und gehen in keinen Kennwert ein: {parts}."
  decisions_assumed: >-
    Die Untersuchungsdatei nennt keine Kategorien. „{accept}“ wird als Annahme und „{reject}“ als Rückweisung
    gewertet.
  categories_found: >-
    Die Untersuchungsdatei nennt keine Kategorien; jede Schreibweise in den Daten zählt daher als eigene:
    {categories}. Auf Schreibfehler prüfen.
  not_in_lot: >-
    Zu diesen Kategorien gehört kein Referenzteil, sodass ihre Erkennung nicht nachgewiesen ist: {categories}.
  never_given: "Diese Kategorien wurden nie vergeben, sodass die Untersuchung nichts über sie aussagt: {categories}."
  no_reference: >-
    Die Teile haben keine Referenzentscheide. Die Untersuchung zeigt, ob die Bewertungen übereinstimmen, nicht, ob sie
    richtig sind.
  values_unchecked: >-
    Die Referenzwerte sind nur aufgeführt. Ihr Abgleich erfordert eine Spezifikationsgrenze, Referenzentscheide und
    Kategorien für Annahme und Rückweisung.
  reference_contradicts: >-
    Bei diesen Teilen widerspricht der Referenzentscheid dem Referenzwert und den Spezifikationsgrenzen: {parts}. Die
    Kennwerte beruhen auf den angegebenen Entscheiden.
  symmetric_but_poor: >-
    Der Bowker-Test ist bestanden, die Übereinstimmung aber gering: Das kleinste Fleiss-Kappa beträgt {kappa:.4f} und
    liegt unter {limit:exact}. Der Test zeigt nur, dass kein Prüfer insgesamt anders urteilt als ein anderer, nicht,
    dass ein Teil gleich bewertet wird.
  weak_category: >-
    Die Gesamtwerte verdecken ein Kappa unter {limit:exact} bei diesen einzelnen Kategorien: {categories}.
  advice:
    within: >-
      Am schwächsten stimmen die Durchgänge von Prüfer {who} untereinander überein. Dieses Kappa muss von {value:.4f}
      auf {limit:exact} steigen.
    between: >-
      Am schwächsten ist die Übereinstimmung zwischen den Prüfern. Dieses Kappa muss von {value:.4f} auf {limit:exact}
      steigen.
    vs_reference: >-
      Am schwächsten ist die Übereinstimmung von Prüfer {who} mit der Referenz. Dieses Kappa muss von {value:.4f} auf
      {limit:exact} steigen.
    all_vs_reference: >-
      Am schwächsten ist die Übereinstimmung aller Prüfer mit der Referenz. Dieses Kappa muss von {value:.4f} auf
      {limit:exact} steigen.
    cohen: >-
      Die Prüfer {first} und {second} stimmen am wenigsten überein. Ihr Cohen-Kappa muss von {value:.4f} auf
      {limit:exact} steigen.
    cohen_reference: >-
      Prüfer {who} stimmt am wenigsten mit der Referenz überein. Dieses Cohen-Kappa muss von {value:.4f} auf
      {limit:exact} steigen.
    effectiveness: Die Effektivität von Prüfer {who} muss von {value:.2f} % auf {limit:exact} % steigen.
    miss: Die Schlupfrate von Prüfer {who} muss von {value:.2f} % auf {limit:exact} % sinken.
    false_alarm: Die Fehlalarmrate von Prüfer {who} muss von {value:.2f} % auf {limit:exact} % sinken.
    bowker: >-
      Die Prüfer {first} und {second} urteilen unterschiedlich (p {value:p-relation}; gefordert: {limit:exact}). Die
      strittigen Teile gemeinsam bewerten lassen und Grenzmuster festlegen.
    unsure: >-
      Am unbeständigsten zwischen den Durchgängen: {who}, mit wechselnden Bewertungen bei {count} von {parts} Teilen.
      Handhabung, Beleuchtung, Prüfzeit und Verschleiß des Prüfmittels prüfen.
    most_miss: >-
      Die meisten Schlechtteile angenommen: {who}, in {count} von {of} Entscheiden über Schlechtteile. Solche Teile
      erreichen den Kunden; mit Mustern knapp außerhalb der Grenze schulen.
    most_false_alarm: >-
      Die meisten Gutteile zurückgewiesen: {who}, in {count} von {of} Entscheiden über Gutteile. Mit gerade noch
      zulässigen Mustern schulen.
    strictness: >-
      Prüfer {lenient} nimmt am häufigsten an ({high:.1%} der Entscheide), Prüfer {strict} am seltensten ({low:.1%}).
      Referenzentscheide würden zeigen, wer richtig liegt.
    confused: >-
      „{first}“ und „{second}“ werden am häufigsten verwechselt, in {share:.0%} der abweichenden Bewertungspaare. Die
      Kategorien schärfer abgrenzen oder stufenweise mit je zwei Kategorien prüfen.
    parts: >-
      Auf diese Teile entfallen {share:.0%} der abweichenden Bewertungen: {parts}. Nach Gemeinsamkeiten suchen und die
      Aufnahme in den Grenzmusterkatalog erwägen.
    unanimous: >-
      Bei diesen Teilen stimmen alle Bewertungen untereinander, aber nicht mit der Referenz überein: {parts}. Zuerst
      ihre Referenzentscheide prüfen.
  scope: "Teile: {parts}. Prüfer: {appraisers}. Durchgänge: {trials}."
  categories: "Bewertungskategorien: {names}."
  categories_ordered: "Geordnete Bewertungskategorien: {names}."
  decisions: "Annahme: {accept}. Rückweisung: {reject}."
  appraiser: Prüfer
  all: Alle
  all_appraisers: Alle Prüfer
  part: Teil
  value: Wert
  reference: Referenz
  reference_short: Ref.
  without_reference: Ohne Referenz
  with_reference: Gegen die Referenz
  within_and_between: Je Prüfer und zwischen allen
  matched: Übereinst.
  of: "{count} von {of}"
  percent: "%"
  interval: "{level:.0%}-Bereich"
  kappa: Kappa
  fleiss: Fleiss-Kappa
  results: Übereinstimmung je Prüfer
  matched_means: Ein Teil zählt als übereinstimmend, wenn alle seine Bewertungen im Vergleich gleich sind.
  comparison:
    title: Vergleich
    within: Innerhalb {who}
    between: Zwischen den Prüfern
    vs_reference: "{who} gegen Referenz"
    all_vs_reference: Alle gegen Referenz
  by_category: Fleiss-Kappa jeder Kategorie gegen die übrigen
  kendall: Kendall-Koeffizienten für geordnete Bewertungen
  kendall_w: Konkordanz W, innerhalb und zwischen
  kendall_tau: Korrelation τ mit der Referenz
  rates: Prüfentscheide gegen die Referenz
  effectiveness: Effektivität %
  misses: Falsch „gut“
  miss_rate: Schlupfrate %
  false_alarms: Falsch „schlecht“
  false_alarm_rate: Fehlalarmrate %
  cross_tables: Kreuztabellen und Cohen-Kappa
  cross_aside: Anzahlen, in Klammern die zufällig erwarteten
  cross_title: "{first} (Zeilen), {second} (Spalten)"
  cohen_result: κ = {kappa:.4f}
  bowker: Symmetrietest nach Bowker
  bowker_aside: Teile, nach dem Ergebnis der Durchgänge je Prüfer
  bowker_result: χ² = {statistic:.3f}; f = {df}; p {p:p-relation}
  always: Nur {names}
  mixed: Gemischt
  disagreements: Teile mit abweichenden Bewertungen
  no_disagreements: Keine.
  departing: Anzahl (≠)
  ratings: Bewertungen
  times: "{count} × „{name}“"
  from_reference: Abweichend von der Referenz
  from_majority: Abweichend von der Mehrheit
  readings: Bewertungen je Prüfer und Durchgang
  readings_aside: ≠ zählt die abweichenden Bewertungen eines Teils
  chart:
    percent: Übereinstimmung mit Vertrauensbereich ({level:.0%})
    share: Teile in %
  formula:
    fleiss: >-
      n zählt die Bewertungen von Teil i in Kategorie k, bei R Bewertungen für jedes der N Teile. Gegen die Referenz
      wird jeder Durchgang mit ihr gepaart, und die Kappas werden gemittelt.
    cohen: Cohen-Kappa
    cohen_text: >-
      Ebenso, mit nach Nummer gepaarten Durchgängen; die Zufallsübereinstimmung folgt aus den Anteilen jeder Seite.
    interval: Vertrauensbereich eines Anteils
    interval_text: Nach Clopper und Pearson, aus der Binomialverteilung.
    rates: Effektivität und Raten
    rates_text: >-
      Teile, bei denen alle Durchgänge der Referenz entsprechen; Annahmen unter den Entscheiden über Schlechtteile;
      Rückweisungen unter denen über Gutteile. Bewertet wird der ungünstigste Prüfer.
    kendall: Kendall-Koeffizienten
    kendall_text: W aus mittleren Rängen, mit Bindungskorrektur; τ-b jedes Durchgangs mit der Referenz, gemittelt.
    source: Bosch Heft 10 (2019), Abschnitt 5.2 und Anhang G; AIAG MSA, 4. Auflage, III-C; VDA Band 5 (2011), 9.2.

figure:
  kappa_min: Kleinstes Kappa
  cohen_kappa_min: Kleinstes Cohen-Kappa
  effectiveness_percent: Effektivität %
  miss_percent: Schlupfrate %
  false_alarm_percent: Fehlalarmrate %
  bowker_p: p des Bowker-Tests

method:
  extreme_interval: Vertrauensbereich bei 0 % oder 100 %
  kappa_poor: Kappa-Grenze für geringe Übereinstimmung

choice:
  one-tail: einseitig
  two-tails: zweiseitig
