uncertainty:
  title: Messunsicherheit
  subtitle: Prüfprozesseignung nach VDA Band 5, 2. Auflage 2011
  headline:
    capable: Messsystem und Messprozess fähig
    conditional: Messprozess bedingt fähig
    not_capable: Messprozess nicht fähig
    not_rated: Messprozess nicht bewertet
  undefined:
    absent: das Budget enthält diese Komponente nicht
    no_process: das Budget umfasst nur das Messsystem
    no_readings: es wurden keine Messwerte ausgewertet
    no_zone: die Unsicherheit lässt keinen Übereinstimmungsbereich übrig
    cp: der Messprozess allein streut stärker als beobachtet
  missing:
    mpe: Der Kalibrierschein, der die Fehlergrenze belegt (gage.certificate.id)
  equal_parts: >-
    Alle Messwerte der Teile sind gleich und sagen daher nichts über den Messprozess aus. Die Daten prüfen oder Teile
    messen, die sich unterscheiden.
  equal_standard: >-
    Alle Messwerte am Normal {references:exact} sind gleich. Prüfen, ob jeder aus einer eigenen Messung stammt.
  no_response: Die Messwerte steigen nicht mit den Referenzwerten; keine Gerade kann sie korrigieren.
  flat_response: >-
    Die Gerade hat nur die Steigung {slope:.4g}. Die Korrektur vergrößert die Streuung der Messwerte so stark, dass
    {what:term} den Grenzwert verfehlen könnte. Das Prüfmittel justieren und die Untersuchung wiederholen.
  system_alone: Dieses Budget umfasst nur das Messsystem. Für den Messprozess ist damit kein Nachweis erbracht.
  no_parts: >-
    Das Budget enthält keine Wiederholbarkeit am Prüfobjekt. Das Ergebnis gilt nur, wenn Teile so wiederholbar
    gemessen werden, wie das Budget des Messsystems annimmt, und von allen Prüfern gleich.
  no_temperature: >-
    Das Budget enthält keine Komponente für die Temperatur. Anhang B verlangt sie überall, wo sich Teile ausdehnen.
  no_bias: >-
    Das Budget enthält keine Komponente für die systematische Messabweichung. Das Ergebnis gilt nur, wenn das
    Prüfmittel keine hat.
  averaged: >-
    Q_MP gilt nur, wenn jedes Ergebnis in der Fertigung der Mittelwert aus {count:d} unabhängigen Messungen ist.
  length_unit: Als Länge für „{name}“ wurden {length:exact} µm angesetzt, in der Einheit des Merkmals.
  temperature_corrected: Das Ergebnis gilt nur, wenn jeder Messwert temperaturkorrigiert wird.
  must_correct: >-
    Das Ergebnis gilt nur, wenn jeder Messwert y zu (y − b0) / b1 korrigiert wird, mit b0 = {intercept:fine} und b1 =
    {slope:.7g}. Das teilt auch die Streuung durch b1. Die unkorrigierte systematische Messabweichung von bis zu
    {bias:.3g} ist im Budget nicht enthalten.
  standard_unused: >-
    Die Fehlergrenze steht für das ganze Messsystem. Die Unsicherheit des Normals wird nicht hinzugerechnet.
  unbalanced: >-
    Der Versuchsplan ist unbalanciert. Die Varianzen werden mit Restricted Maximum Likelihood (REML) geschätzt und
    können von denen der Momentenmethode leicht abweichen.
  cp_impossible: >-
    Das beobachtete Cp ist höher, als dieser Messprozess selbst bei streuungsfreien Teilen zeigen könnte. Cp prüfen
    und klären, ob das Budget Abweichungen enthält, die während der Beobachtung konstant waren.
  student: "{what:term} verwendet k = {k:.2f} aus der t-Verteilung, da die Messwerte nur {df:d} Freiheitsgrade haben."
  not_student: >-
    Der Versuchsumfang ist klein. Mit k = {k:.2f} aus der t-Verteilung für {df:d} Freiheitsgrade (Anhang D) wäre
    {what:term} = {q:.2f}.
  empty_cells: "Diese Zeilen von {file} enthalten keinen Messwert und wurden übergangen: {lines}."
  cited_excluded: "Messwerte, die {id} ausschließt und die auch hier nicht zählen: {count:d}."
  cited_resolution: "{id} nennt eine andere Auflösung: {resolution:exact}."
  name:
    RE: Auflösung
    MPE: Fehlergrenze (MPE)
    CAL: Kalibrierung des Normals
    EVR: Wiederholbarkeit Normal
    BI: Syst. Messabweichung
    LIN: Linearitätsabweichung
    MS_REST: Weiterer Systemeinfluss
    EVO: Wiederholbarkeit am Teil
    AV: Vergleichbarkeit der Prüfer
    GV: Vergleichbarkeit Prüfmittel
    STAB: Zeitliche Stabilität
    OBJ: Inhomogenität des Teils
    IA: Wechselwirkung
    T: Temperatur
    REST: Weiterer Einfluss
  role:
    part: Teil
    appraiser: Prüfer
    gage: Prüfmittel
    period: Zeitpunkt
    position: Messstelle
    trial: Messreihe
    repeatability: Wiederholbarkeit
  levels:
    appraiser: Prüfer
    gage: Prüfmittel
    period: Zeitpunkte
    position: Messstellen am Teil
  source:
    resolution: Ziffernschritt {resolution:exact} durch √12
    rectangular: Grenzwert ±{limit:exact}; Rechteck, durch √3
    normal: Grenzwert ±{limit:exact}; normalverteilt, durch 2
    triangular: Grenzwert ±{limit:exact}; Dreieck, durch √6
    u-shaped: Grenzwert ±{limit:exact}; U-förmig, durch √2
    certificate: "Kalibrierschein {id}: U = {uncertainty:exact}; k = {k:exact}"
    expanded: "Kalibrierschein: U = {uncertainty:exact}; k = {k:exact}"
    given: Als Standardunsicherheit angegeben
    scatter: s aus {n:d} Messwerten am Normal {reference:exact}
    scatter_largest: Größtes s von {count:d} Normalen, bei {reference:exact}
    bias: Abweichung {bias:+.3g} durch √3
    bias_largest: Größte Abweichung von {count:d} Normalen, {bias:+.3g} durch √3
    pure_error: Reine Streuung aus {n:d} Messwerten an {count:d} Normalen
    lack_of_fit: Anpassungsmangel der Geraden durch {count:d} Normale
    anova_repeats: "ANOVA aus {n:d} Messwerten; Teile: {count:d}"
    reml_repeats: "REML aus {n:d} Messwerten; Teile: {count:d}"
    anova: ANOVA über {count:d} {what:term}
    reml: REML über {count:d} {what:term}
    interaction: "{one:term} × {other:term}, p {p:p-relation}"
    pooled: "{one:term} × {other:term}, in der Wiederholbarkeit enthalten"
    difference: "Tabelle 11: L = {length:exact}; ΔT = {difference:exact} K; α = {alpha_part:exact} ppm/K"
    setting: >-
      Tabelle 11: L = {length:exact}; Teil {part:exact} °C, {alpha_part:exact} ppm/K; Normal {standard:exact} °C,
      {alpha_standard:exact} ppm/K
    coefficient: "Tabelle 11: L = {length:exact}; {part:exact} °C; u(α) = {u_alpha_part:exact} ppm/K"
    corrected: >-
      B.5, korrigiert: L = {length:exact}; Teil {part:exact} °C, {alpha_part:exact} ± {u_alpha_part:exact} ppm/K;
      Normal {standard:exact} °C, {alpha_standard:exact} ± {u_alpha_standard:exact} ppm/K; u(T) =
      {u_temperature:exact} K; Abweichung vor der Korrektur {error:+.3g}
    uncorrected: >-
      B.8, unkorrigiert: L = {length:exact}; {maximum:exact} °C; Teil {alpha_part:exact} ± {u_alpha_part:exact};
      Normal {alpha_standard:exact} ± {u_alpha_standard:exact} ppm/K
  budget:
    component: Unsicherheitskomponente
    symbol: Symbol
    type: Typ
    source: Herkunft
    rank: Rang
    system: Messsystem
    process: Messprozess
    expanded: = {value:.3g} {unit} mit k = {k:.3g}
    mean: ; {value:.3g} für Mittelwerte aus {count:d}
    left_out: "* Entfällt: Von Auflösung und Wiederholbarkeiten zählt nur der größte Wert."
    follows: Das Budget steht auf einem Folgeblatt.
    covered: Die Fehlergrenze schließt die Auflösung des Messsystems ein.
    absent: "Nicht im Budget: {names:term}."
  zones:
    title: Entscheidungsregel (ISO 14253-1)
    between: Ein Ergebnis von {low:fine-up} bis {high:fine-down} {unit} weist die Übereinstimmung nach.
    lower: Ein Ergebnis von mindestens {value:fine-up} {unit} weist die Übereinstimmung nach.
    upper: Ein Ergebnis von höchstens {value:fine-down} {unit} weist die Übereinstimmung nach.
    none: Kein Ergebnis kann die Übereinstimmung nachweisen.
    outside: Unter {low:fine-down} oder über {high:fine-up} ist die Nichtübereinstimmung nachgewiesen.
    below: Unter {value:fine-down} ist die Nichtübereinstimmung nachgewiesen.
    above: Über {value:fine-up} ist die Nichtübereinstimmung nachgewiesen.
  classes:
    title: Klassierung (8.2)
    text: >-
      Bei einer Klassenbreite von {width:exact} {unit} können wiederholte Ergebnisse eines Teils in {count:d}
      benachbarte Klassen fallen.
  cp:
    title: Tatsächliche und beobachtete Prozessfähigkeit (4.10)
    observed: Beobachtetes Cp
    real: Tatsächliches Cp
    own: Dieser Prozess
    remark: >-
      Die beobachtete Streuung enthält die des Messprozesses. Ein Strich kennzeichnet ein Cp, das dieser Messprozess
      nie zeigen könnte.
  standards:
    title: Normale
    reference: Referenzwert
    study: Untersuchung
    mean: Mittelwert
    bias: Syst. Abweichung
    line: Messwert = {intercept:fine} + {slope:.7g} × Referenzwert.
    test: "Anpassungstest: F = {f:.2f} mit {df:d} und {df_pure:d} Freiheitsgraden, p {p:p-relation}."
    readings: Messwerte an Normalen
  parts:
    anova: Varianzanalyse der Messwerte an Teilen
    reml: Varianzkomponenten der Messwerte an Teilen (REML)
    term: Streuungsursache
    df: FG
    ss: Quadratsumme
    ms: Mittleres Quadrat
    sd: Std.-Abw.
    pooled: zusammengefasst
    readings: Messwerte an Teilen
    aside: eine Spalte je Teil
  chart:
    percent_ms: Anteile an der Varianz des Messsystems
    percent_mp: Anteile an der Varianz des Messprozesses
    share: "%"
    others: Übrige
    interaction: "{one:term} × {other:term}"
    zones: Was ein Ergebnis nachweist (ISO 14253-1)
    conforms: Übereinstimmung
    undecided: Unsicher
    fails: Nichtübereinstimmung
    lower: USG
    upper: OSG
    cp: Tatsächliches über beobachtetem Cp
    ideal: Ohne Unsicherheit
    this: Dieser Messprozess
    standards: Messabweichungen an den Normalen
    error: Messwert − Referenz
    number: Messwert Nr.
    line: Regressionsgerade
  advice:
    resolution: >-
      Die Anzeige ist zu grob. Ein Prüfmittel mit einer Auflösung von {resolution:.3g} oder feiner verwenden.
    reduce: >-
      {figure:term}: „{name}“ ist mit {share:.0f} % der Varianz die größte Komponente. Bleiben die übrigen gleich,
      muss sie von {u:.3g} auf etwa {target:.3g} sinken.
    reduce_several: >-
      {figure:term}: „{name}“ ist mit {share:.0f} % der Varianz die größte Komponente; nur sie zu verringern genügt
      aber nicht. Die kombinierte Unsicherheit muss von {total:.3g} auf etwa {allowed:.3g} sinken.
    average: >-
      Q_MP würde den Grenzwert einhalten, wenn jedes Ergebnis der Mittelwert aus {count:d} Messungen wäre (Anhang C).
    tolerance: >-
      Die Eignungskennwerte halten ihre Grenzwerte ab einer Toleranz von {tolerance:fine-up} ein. Liegt die Toleranz
      an der Grenze des Messbaren, mit dem Kunden andere Grenzwerte vereinbaren (8.1) und in einem Grenzwertsatz
      hinterlegen.
    classes: >-
      Ein Teil kann in {count:d} Klassen fallen. Die Unsicherheit verringern oder die Klassen auf {width:fine-up}
      verbreitern.
    add_process: >-
      Zur Bewertung des Messprozesses unter „process“ Messwerte an Teilen und die Einflüsse der Fertigung ergänzen.
    cause:
      RE: Die Anzeige verdeckt die Streuung. Nur eine feinere Auflösung verringert diese Komponente.
      MPE: >-
        Eine Fehlergrenze beschreibt den ungünstigsten Fall. Messungen an einem Normal können eine kleinere
        Unsicherheit belegen; andernfalls ein genaueres Prüfmittel wählen.
      CAL: >-
        Das Normal mit kleinerer Unsicherheit kalibrieren lassen oder eines einer höheren Genauigkeitsklasse
        verwenden.
      EVR: Zur Streuung am Normal Sensor, Aufspannung, Messkraft und Schwingungen prüfen.
      BI: Das Prüfmittel mit dem Normal neu einstellen und den eingegebenen Referenzwert prüfen.
      LIN: >-
        Die Messabweichungen folgen keiner Geraden. Das Prüfmittel über den Messbereich justieren oder den Bereich
        einengen.
      MS_REST: >-
        Prüfen, ob sich der angesetzte Wert der größten Komponente des Messsystems durch einen Versuch eingrenzen
        lässt.
      EVO: Zur Streuung am Prüfobjekt Vorrichtung, Messstelle, Grat und Sauberkeit prüfen.
      AV: Die Prüfer unterscheiden sich. Die Handhabung vergleichen und ein einheitliches Vorgehen schulen.
      GV: Die Prüfmittel unterscheiden sich. Sie mit demselben Normal einstellen und ihre Vorrichtungen vergleichen.
      STAB: Die Ursache der Drift suchen oder das Prüfmittel häufiger einstellen.
      OBJ: Die Form des Teils wirkt sich aus. Die Messstelle festlegen oder an mehreren Stellen messen.
      IA: >-
        Die Unterschiede hängen von der Kombination ab. Die Messwerte der beiden im Budget genannten Faktoren
        betrachten.
      T: >-
        Teile und Normal auf gleiche Temperatur bringen, näher an der Bezugstemperatur messen oder den Einfluss
        korrigieren.
      REST: >-
        Prüfen, ob sich der angesetzte Wert der größten Komponente des Messprozesses durch einen Versuch eingrenzen
        lässt.
  formula:
    source: >-
      VDA Band 5, Prüfprozesseignung, 2. Auflage 2011, Kapitel 4, 5, 7 und 8 sowie Anhänge A bis D. Regeln späterer
      Auflagen werden nicht angewandt.
    system: Messsystem
    process: Messprozess
    ratios: Eignungskennwert; kleinste Toleranz
    standards: Aus Normalen
    temperature: Temperatur, Tabelle 11
    corrected: Temperatur, korrigiert
    uncorrected: Temperatur, unkorrigiert
    cp: Tatsächliches Cp; benachbarte Klassen

figure:
  q_ms: "%Q_MS"
  q_mp: "%Q_MP"
  class_ratio: U_MP / Klassenbreite

method:
  coverage_factor: Erweiterungsfaktor k
  student_below: k aus t unterhalb dieser Freiheitsgrade
  reference_temperature: Bezugstemperatur in °C
  expansion_uncertainty_share: Vorgabe der Unsicherheit von α, Anteil an α
  temperature_uncertainty: Vorgabe der Temperaturunsicherheit in K

design:
  readings_one_standard: "{count:Messwert|Messwerte} am Normal"
  readings_two_standards: "{count:Messwert|Messwerte} an jedem von zwei Normalen"
  readings_three_standards: "{count:Messwert|Messwerte} je Normal"
  readings_regression: "{count:Messwert|Messwerte} für die Regression"
  readings_parts: "{count:Messwert|Messwerte} an Teilen"
