method:
  missing_share_max: Größter Anteil fehlender Messwerte
  appraiser_effects: Prüfereffekte gelten als
  emp_classes: EMP-Klassen, ab einer Korrelation von

choice:
  modified-range: modifizierte Spannweitenmethode

gage_rr:
  undefined:
    one_part: die Untersuchung umfasst nur ein Teil
    one_trial: die Untersuchung umfasst nur eine Messreihe
    no_limit: das Merkmal hat keinen Grenzwert
    no_part_variation: die Untersuchung zeigt keine Teilestreuung
    no_such_parts: solche Teile sind praktisch nicht zu erwarten
    no_variation: die Messwerte zeigen keine Messstreuung
    no_interval: die Methode liefert hier keinen Vertrauensbereich
    no_f: das mittlere Quadrat im Nenner des Tests ist null
    beyond_limit: der Mittelwert der Messwerte liegt nicht innerhalb des Grenzwerts
  unevaluable:
    no_repeats: >-
      Mit einem Messwert je Teil lässt sich die Wiederholpräzision nicht bestimmen. Jedes Teil mindestens zweimal
      messen.
    one_part: >-
      Ein einzelnes Teil liefert keine Gesamtstreuung als Bezugsgröße für GRR. Mehr Teile messen oder GRR auf eine
      Toleranz beziehen.
    one_trial: >-
      Mit einer Messreihe lassen sich Wechselwirkung und Wiederholpräzision nicht trennen, und die Methode fasst sie
      nie zusammen. Jedes Teil von jedem Prüfer erneut messen lassen.
    one_part_one_trial: >-
      Mit einem Messwert je Prüfer lassen sich Prüfereinfluss und Wiederholpräzision nicht trennen. Mehr Teile messen
      oder die Messungen wiederholen.
    all_equal: >-
      Alle Messwerte sind gleich; die Untersuchung sagt daher nichts über das Prüfmittel aus. Prüfen, ob es anspricht
      und fein genug auflöst.
    no_measurement_variation: >-
      Die Untersuchung zeigt keinerlei Messstreuung. Sie ist vorhanden, aber verdeckt: Prüfen, ob das Prüfmittel fein
      genug auflöst und jede Messreihe wirklich gemessen wurde.
    beyond_limit: >-
      Der Mittelwert der Messwerte liegt auf oder jenseits des Grenzwerts; es bleibt kein Abstand als Bezugsgröße für
      GRR.
  finding:
    missing: "Fehlende Messwerte ({count:d}), als Teil / Prüfer / Messreihe: {places}."
    missing_alone: "Fehlende Messwerte ({count:d}), als Teil / Messreihe: {places}."
    excluded: "Ausgeschlossene, nicht wiederholte Messungen ({count:d}), als Teil / Prüfer / Messreihe: {places}."
    excluded_alone: "Ausgeschlossene, nicht wiederholte Messungen ({count:d}), als Teil / Messreihe: {places}."
    additional: "Messwerte über die üblichen Messreihen hinaus ({count:d}), als Teil / Prüfer / Messreihe: {places}."
    additional_alone: "Messwerte über die üblichen Messreihen hinaus ({count:d}), als Teil / Messreihe: {places}."
    reml: >-
      Die Daten sind unbalanciert; die Komponenten werden daher mit Restricted Maximum Likelihood (REML) geschätzt.
      Kein Messwert wird ergänzt. Vorausgesetzt ist, dass kein Messwert wegen seiner Größe fehlt.
    fallback: >-
      Die gewählte Auswertung ({asked:term}) erfordert zwei Teile und überall gleich viele Messreihen, mindestens
      zwei. Stattdessen verwendet: {used:term}.
    one_trial: >-
      Bei nur einer Messreihe enthält EV die Wechselwirkung zwischen Teil und Prüfer; die Spannweitenkarte entfällt.
    one_part: >-
      Bei nur einem Teil enthält AV die Wechselwirkung, PV und ndc entfallen, und GRR gilt nur für dieses Teil.
    fixed: Die Prüfereffekte gelten als fest; Ergebnis und Vertrauensbereiche gelten daher nur für diese Prüfer.
    fixed_ignored: Die Spannweitenmethoden unterscheiden nicht zwischen festen und zufälligen Prüfereffekten.
    swapped_appraisers: >-
      Auf {parts:d} Teile kommen {appraisers:d} Prüfer, und die Prüfer unterscheiden sich stärker als die Teile.
      Prüfen, ob die Spalten für Teil und Prüfer vertauscht sind.
    swapped_trials: >-
      Auf {parts:d} Teile kommen {trials:d} Messreihen, und die Messreihen unterscheiden sich stärker als die Teile.
      Prüfen, ob die Spalten für Teil und Messreihe vertauscht sind.
    all_parts_outside: Alle Teile liegen außerhalb der Toleranz. Grenzwerte und Einheit der Messwerte prüfen.
    parts_outside: "Teile außerhalb der Toleranz: {parts}."
    parts_outside_total: >-
      Teile außerhalb der Toleranz vergrößern die Gesamtstreuung und lassen %GRR kleiner erscheinen: {parts}.
    no_tolerance: >-
      Das Merkmal hat keine Toleranz; %GRR ist daher auf die Gesamtstreuung bezogen und hängt von der Auswahl der
      Teile ab.
    distance: >-
      Das Merkmal ist einseitig begrenzt. %GRR bezieht die halbe Streubreite auf den Abstand von {distance:fine}
      zwischen Mittelwert und Grenzwert.
    process_sd_unused: >-
      Die angegebene Standardabweichung des Prozesses wird nicht verwendet, da %GRR nicht auf die Prozessstreuung
      bezogen ist.
    no_repeatability: >-
      Die Wiederholmessungen unterscheiden sich nie; EV ist daher null und GRR vermutlich zu klein. Prüfen, ob das
      Prüfmittel fein genug auflöst und jede Messreihe wirklich gemessen wurde.
    coarse_readings: >-
      Die Messwerte ändern sich in Schritten von {step:.3g}, und EV ({ev:.3g}) ist kleiner als die Streuung durch eine
      solche Rundung. GRR ist vermutlich zu klein.
    ndc_low: >-
      Das Prüfmittel unterscheidet diese Teile schlechter als empfohlen: ndc = {ndc:d} liegt unter {advised:d}.
    wide_ranges: Die Spannweite überschreitet ihre Eingriffsgrenze von {limit:fine} bei Teil {parts}.
    wide_ranges_of: >-
      Die Spannweite von Prüfer {appraiser} überschreitet ihre Eingriffsgrenze von {limit:fine} bei Teil {parts}.
    negative: Die Varianz von {component} ergab sich negativ und zählt als null.
    interaction_pooled: >-
      Die Wechselwirkung zwischen Teil und Prüfer ist bei α = {alpha:exact} nicht signifikant (p-Wert {p:p}) und wird
      der Wiederholpräzision zugeschlagen.
    interaction_kept: >-
      Die Wechselwirkung zwischen Teil und Prüfer ist bei α = {alpha:exact} signifikant (p-Wert {p:p}) und geht in GRR
      ein.
    interaction_never_pooled: >-
      Die Wechselwirkung zwischen Teil und Prüfer (p-Wert {p:p}) bleibt im Modell, da die Methode sie nie der
      Wiederholpräzision zuschlägt.
    interaction_overlooked: >-
      Zwischen Teilen und Prüfern besteht eine Wechselwirkung (p-Wert {p:p}), die die Mittelwert-Spannweiten-Methode
      nicht erfasst. Die ANOVA ergibt GRR = {anova:.3g} statt {grr:.3g}.
  chart:
    deviations: Abweichung vom Mittelwert des Teils
    means: Mittelwertkarte
    ranges: Spannweitenkarte
    interaction: Wechselwirkung Teil × Prüfer
    iso_plot: Messreihe gegen Messreihe
    components: Streuungskomponenten
    part: Teil
    part_by_appraiser: Teil, je Prüfer
    component: Komponente
    deviation: Abweichung
    mean: Mittelwert
    range: Spannweite
    percent: Anteil [%]
    trial: Messreihe {trial}
    later_trials: Weitere Messreihen
    minus_origin: "{title} − {origin}"
    plus_origin: "{title} + {origin}"
    guide_upper: +{percent:d} % T
    guide_lower: −{percent:d} % T
    centre: Mittel
    ucl: OEG
    lcl: UEG
    of_tolerance: an Toleranz
    of_total: an Gesamtstreuung
    of_process: an Prozessstreuung
    of_distance: an Grenzabstand
  appraiser: Prüfer {name}
  design: "{parts} Teile × {appraisers} Prüfer × {trials} Messreihen"
  design_small: "Teile: {parts}, Prüfer: {appraisers}, Messreihen: {trials}"
  design_alone: "{parts} Teile × {trials} Messreihen"
  readings: "{n:d} Messwerte"
  estimator:
    anova: ANOVA
    reml: REML
    average-range: Mittelwert-Spannweiten-Methode
    modified-range: modifizierte Spannweitenmethode
  usual_limits: >-
    Die Eingriffsgrenzen sind für {trials:d} Messreihen eingezeichnet. Eine Spannweite aus weniger oder mehr
    Messwerten wird nach ihrer eigenen Grenze markiert.
  interaction_test: Test der Wechselwirkung, bereinigt um Teile und Prüfer
  risk:
    title: Risiko von Fehlentscheiden
    passed: Schlechtteil wird angenommen
    scrapped: Gutteil wird zurückgewiesen
    joint: "% aller Teile"
    conditional: "% der Schlecht- bzw. Gutteile"
    assumption: >-
      Annahmen: eine Messung je Teil, keine systematische Messabweichung, normalverteilte Messabweichungen mit diesem
      GRR und eine normalverteilte Fertigung mit Mittelwert und PV dieser {parts:d} Teile; ihr Schlechtanteil wäre
      {bad:.2g} %. Kleine Risiken sind nur Anhaltswerte.
    none: "Das Risiko von Fehlentscheiden wird nicht angegeben: {why:term}."
  emp:
    title: EMP nach Wheeler
    probable_error: Wahrscheinlicher Fehler {value:.4g}
    correlation: Intraklassenkorrelation
    ev: "{correlation:.4f} (Klasse {class:d})"
    av: mit Prüfern {correlation:.4f} (Klasse {class:d})
    ia: mit Wechselwirkung {correlation:.4f} (Klasse {class:d})
  basis: "Bezugsgröße: {basis:term}"
  source: Streuungsursache
  sd: Std.-Abw.
  spread: "Streubreite {spread:exact}\u00a0σ"
  of_tolerance: "% Toleranz"
  of_total: "% Gesamt"
  contribution: "% Varianz"
  ndc: "Unterscheidbare Klassen: ndc\u00a0=\u00a0{ndc:d}"
  pooled: Wechselwirkung in EV
  component:
    ev: Wiederholpräzision
    av: Vergleichspräzision
    ia: Wechselwirkung
    grr: Messsystem
    pv: Teile
    tv: Gesamt
  anova:
    title: Varianzanalyse
    full: Varianzanalyse mit Wechselwirkung
    pooled: Varianzanalyse ohne Wechselwirkung
    df: FG
    ss: Quadratsumme
    ms: Mittleres Quadrat
    part: Teile
    appraiser: Prüfer
    interaction: Wechselwirkung
    repeatability: Wiederholung
    total: Gesamt
  average_range:
    title: Mittelwert-Spannweiten-Methode
    mean_range: Mittlere Spannweite
    appraiser_range: Spannweite der Prüfermittelwerte
    part_range: Spannweite der Teilemittelwerte
    modified: Modifizierte Spannweitenmethode
    modified_range: Mittlere Spannweite der Prüfermittelwerte
  formula:
    source: >-
      Bosch Heft 10 (2019), Abschnitte 4.2 und 4.3 sowie Anhang D, mit n Teilen, k Prüfern und r Messreihen. Eine
      negative Varianz zählt als null.
    reml: >-
      Restricted Maximum Likelihood (REML) ohne negative Varianzen. Die Vertrauensbereiche beruhen auf den effektiven
      mittleren Quadraten.
    fixed: Bei festen Prüfereffekten
    one_trial: Bei einer Messreihe
    one_part: Bei einem Teil
    risk: Fehlentscheide
    risk_text: >-
      Der wahre Wert ist normalverteilt (x̄, PV), der Messwert normalverteilt um ihn (GRR). Ein Teil ist schlecht,
      wenn sein wahrer Wert außerhalb der Toleranz liegt, und wird zurückgewiesen, wenn sein Messwert dort liegt.
    components: Komponenten
    pooled: Ohne Wechselwirkung
    totals: Summen
    indices: Kennwerte
    smallest: Kleinste Toleranz beim Grenzwert L
