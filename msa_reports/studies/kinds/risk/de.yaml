risk:
  title: Entscheidungsrisiko
  subtitle: Sicherheitsabstände und Risiken von Fehlentscheiden
  headline:
    capable: Die Entscheidungsregel hält ihre Grenzwerte ein
    conditional: Die Entscheidungsregel hält ihre Grenzwerte nur bedingt ein
    not_capable: Die Entscheidungsregel hält ihre Grenzwerte nicht ein
    not_rated: Berechnet, ohne Bewertung
  finished: Berechnung abgeschlossen
  finished_text: >-
    Der Grenzwertsatz enthält keine Grenzwerte für die Risiken oder Cm. Ob diese Regel angewandt wird, ist eine
    unternehmerische Entscheidung.
  finished_basis: Berechnet nach {limits}
  no_rule: Das Ziel ist nicht erreichbar
  date: Analysiert am
  measurement: Messung
  process: Prozess
  decision_rule: Entscheidungsregel
  standard_uncertainty: Standardunsicherheit u
  expanded_uncertainty: Erweitert U, k = {k:exact}
  bias: Syst. Abw., unkorrigiert
  source: Herkunft von u
  typed: manuell eingetragen
  distribution: Verteilung
  distributions:
    normal: Normalverteilung
    gamma: Gammaverteilung
  not_given: keine Angabe
  mean: Mittelwert
  sd: Std.-Abw.
  indices: Cp / Cpk
  conforming: Konform
  nonconforming: Nicht konform
  given:
    guard_band: Vorgabe
    guard_band_multiplier: Vorgabe
    acceptance_limits: Vorgabe
    conformance_probability: Ziel für Pc
    consumer_risk: Ziel Kundenrisiko
    producer_risk: Ziel Herstellerrisiko
  what:
    guard_band: Sicherheitsabstand
    guard_band_multiplier: Faktor
    acceptance_limits: Annahmegrenzen
  guard_band: Sicherheitsabstand g
  multiplier: Faktor h = g / U
  acceptance_lower: Untere Annahmegrenze
  acceptance_upper: Obere Annahmegrenze
  conformance: Konformitätswahrsch. Pc
  least_conformance: Kleinstes Pc bei Annahme
  instruction: Entscheidungsregel für die Prüfanweisung
  sentence:
    lower_upper: >-
      Das Teil annehmen, wenn sein Messwert mindestens {lower:exact}{unit} und höchstens {upper:exact}{unit} beträgt;
      andernfalls zurückweisen.
    lower: Das Teil annehmen, wenn sein Messwert mindestens {lower:exact}{unit} beträgt; andernfalls zurückweisen.
    upper: Das Teil annehmen, wenn sein Messwert höchstens {upper:exact}{unit} beträgt; andernfalls zurückweisen.
  decision:
    stringent: Eingeengte Annahme mit einem Sicherheitsabstand von {size:.0%} von U.
    relaxed: Erweiterte Annahme mit einem Sicherheitsabstand von {size:.0%} von U.
    simple: Einfache Annahme ohne Sicherheitsabstand.
  shifted: Der Annahmebereich ist um {shift} verschoben.
  rounded: >-
    Die Grenzen sind auf Schritte von {step:exact} nach innen gerundet. Die kleinste Konformitätswahrscheinlichkeit
    eines angenommenen Teils beträgt {least}.
  rounded_risks: Mit den gerundeten Grenzen beträgt das Kundenrisiko {consumer} und das Herstellerrisiko {producer}.
  no_process: Kunden- und Herstellerrisiko erfordern die Verteilung des Prozesses; sie ist nicht angegeben.
  outcomes: Von einer Million Teilen
  all: Alle
  accepted: Angenommen
  rejected: Zurückgewiesen
  of_accepted: Nicht konforme unter den angenommenen
  of_rejected: Konforme unter den zurückgewiesenen
  alternatives: Andere Sicherheitsabstände
  alternatives_text: Jede Zeile gilt für ihre Grenzen wie gedruckt, also nach innen gerundet.
  ppm: "{value}\u00a0ppm"
  below: "<\u00a0{value}"
  above: ">\u00a0{value}"
  grid:
    part: Teil
    conformance: Pc
    decision: Entscheid
  chart:
    zones: Toleranz und Annahmebereich
    percent: Pc [%]
    accepted: Angenommen
    guard_band: Sicherheitsabstand
    process: Prozess, nicht maßstäblich
    parts: Teile
    rejected: Zurückgewiesene Teile
    limit_lower: USG
    limit_upper: OSG
    gauging_lower: GL
    gauging_upper: GU
    risks: Risiken über dem Sicherheitsabstand
    trade: Risiko gegen Risiko
    multiplier: Faktor h (unter 0 erweitert, über 0 eingeengt)
    share: Anteil aller Teile
    this_rule: Diese Regel
    simple: Ohne Abstand
  undefined:
    no_process: die Verteilung des Prozesses ist nicht angegeben
    no_rule: keine Annahmegrenzen erreichen das Ziel
    no_parts: solche Teile gibt es nicht
  unreachable:
    conformance: >-
      Keine Annahmegrenzen ergeben die geforderte Konformitätswahrscheinlichkeit von {target:exact}. Selbst der
      günstigste Messwert ergibt nur {best:exact}.
    risk: >-
      Das {risk:term} lässt sich nicht auf {target:exact} senken. Kein Sicherheitsabstand ergibt weniger als
      {best:.3g}.
    all_rejected: >-
      Das {risk:term} beträgt nur dann {target:exact}, wenn weniger als eines von einer Million Teilen angenommen
      wird.
    resolution: >-
      Das Ziel ist nicht erreichbar, da zwischen den nötigen Annahmegrenzen kein Messwert in Schritten von
      {step:exact} liegt.
  no_instruction: Dieses Protokoll nennt keine Entscheidungsregel, da sein Ziel nicht erreichbar ist.
  any_rule: >-
    Das {risk:term} beträgt höchstens {most:.3g} und hält {target:exact} bei jedem Sicherheitsabstand ein. Es wird
    keiner verwendet.
  only_scatter: >-
    Als Unsicherheit dient GRR aus {id}. Kalibrierung, systematische Messabweichung, Linearität und Temperatur fehlen
    darin; die Risiken können daher größer sein als angegeben.
  bias_twice: >-
    Das Budget von {id} enthält die hier angegebene systematische Messabweichung möglicherweise schon. Dann zählt sie
    doppelt.
  truncated: >-
    Ein Anteil von {share:.3g} der angegebenen Verteilung liegt jenseits einer natürlichen Grenze. Er wird
    abgeschnitten und der Rest neu normiert; das ändert Mittelwert und Standardabweichung.
  mean_outside: >-
    Der Mittelwert des Prozesses liegt außerhalb der Toleranz. Prüfen, ob er wie die Grenzwerte angegeben ist.
  empty_cells: "Diese Datenzeilen enthalten keinen Messwert und wurden übergangen: {lines}."
  accepts_outside: Die Regel nimmt Messwerte außerhalb der Toleranz an. Dies mit dem Kunden vereinbaren.
  bias_uncorrected: >-
    Die vorgegebene Regel berücksichtigt die systematische Messabweichung von {bias:exact} {unit} nicht. Risiken und
    Wahrscheinlichkeiten enthalten ihre Wirkung.
  bound_rejects: >-
    Das Herstellerrisiko stammt überwiegend von Messwerten jenseits der natürlichen Grenze. Kann das Prüfmittel solche
    Werte nicht anzeigen oder werden sie angenommen, unter „method“ „beyond_natural_bound: accept“ wählen. Das Risiko
    beträgt dann {risk:.3g}.
  rounding_exceeds: >-
    Mit den nach innen gerundeten Grenzen beträgt das Herstellerrisiko {risk:.4g} und liegt damit über {limit:exact}.
  advice:
    cm: >-
      Cm erreicht {limit:exact}, wenn die Standardunsicherheit von {u:.3g} auf {most:.3g} {unit} sinkt. Mit der
      größten Komponente des Budgets beginnen.
    confidence: >-
      Die Standardunsicherheit muss von {u:.3g} unter {most:.3g} {unit} sinken, bevor ein Teil mit dieser Sicherheit
      angenommen werden kann. Die Messung verbessern oder die Forderung senken.
    guard_band: >-
      Das {risk:term} hält seinen Grenzwert beim Faktor h = {multiplier:.3f} ein, den „rule: {{{key}: {limit:exact}}}“
      ermittelt. Das {other:term} beträgt dann {cost:.3g}.
    conflict: >-
      Das {risk:term} hält seinen Grenzwert beim Faktor h = {multiplier:.3f} ein. Das {other:term} ist dann mit
      {cost:.3g} zu groß. Kein Sicherheitsabstand erfüllt beide Grenzwerte: Die Unsicherheit verringern, den Prozess
      zentrieren oder seine Streuung senken.
  formula:
    source: ASME B89.7.4.1-2005, Abschnitte 6 bis 9 und Anhang II.
    symbols: >-
      x ist ein wahrer Wert mit der Dichte p(x), y ein Messwert, b die systematische Messabweichung und Φ die
      Verteilungsfunktion der Normalverteilung. Beide Risiken sind Anteile aller Teile. Pc beruht allein auf dem
      Messwert, ohne Vorwissen über den Prozess.
    capability: Messfähigkeit
    natural: ab einer natürlichen Grenze
    conformance: Konformitätswahrscheinlichkeit
    limits: Annahmegrenzen, um d verschoben
    passing: Annahmewahrscheinlichkeit
    outside: über x außerhalb der Toleranz
    inside: über x innerhalb der Toleranz
    gamma: Gammaverteilter Prozess, ab x₀

figure:
  cm: Cm
  consumer_risk: Kundenrisiko
  producer_risk: Herstellerrisiko

method:
  cm_coverage_factor: Erweiterungsfaktor für Cm und g
  beyond_natural_bound: Messwert jenseits einer natürlichen Grenze

choice:
  accept: annehmen
  reject: zurückweisen
