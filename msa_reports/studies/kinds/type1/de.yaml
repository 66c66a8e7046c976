type1:
  title: Verfahren 1
  subtitle: Systematische Messabweichung und Wiederholpräzision
  no_scatter: >-
    Alle Messwerte sind gleich: Die Auflösung verdeckt die Streuung, und die Wiederholpräzision lässt sich nicht
    ermitteln.
  bias_significant: >-
    Die systematische Messabweichung von {bias:fine} ist signifikant (p {p:p-relation}; α = {alpha:exact}). Sie ist in
    Cgk bereits berücksichtigt und lässt sich durch Justieren beseitigen.
  standard_outside: >-
    Der Wert des Normals, {value:exact}, liegt außerhalb der Toleranz von {low:exact} bis {high:exact}. Über den
    Bereich, in dem Teile beurteilt werden, sagt die Untersuchung wenig aus.
  calibration_too_large: >-
    Die Kalibrierunsicherheit beträgt {share:.1%} der Toleranz und sollte unter {limit:.0%} liegen. Das Normal ist zu
    unsicher, um die systematische Messabweichung zu zeigen.
  calibration_not_ideal: >-
    Die Kalibrierunsicherheit beträgt {share:.1%} der Toleranz. Das ist zulässig; ideal wären weniger als {limit:.0%}.
  calibration_unknown: >-
    Die Kalibrierunsicherheit ist nicht angegeben und kann in einer Annahmegrenze nicht berücksichtigt werden.
  empty_cells: "Diese Datenzeilen enthalten keinen Messwert und wurden übergangen: {lines}."
  drawing: Zeichnungswerte
  collected: Gemessene Werte
  statistics: Statistische Werte
  bias: Abweichung
  bias_test: Test auf syst. Abweichung
  significant: signifikant
  not_significant: nicht signifikant
  bias_detail: >-
    t = {t:.2f}; p {p:p-relation}; α = {alpha:exact}; Vertrauensbereich ({level:.0%}) {low:fine} bis {high:fine}
  certainty: "Aussagesicherheit:"
  acceptance: Annahmegrenze
  acceptance_upper: Teil nur annehmen bei einem Messwert von höchstens {value:fine-down} {unit}
  acceptance_lower: Teil nur annehmen bei einem Messwert von mindestens {value:fine-up} {unit}
  acceptance_detail: >-
    Enthält die systematische Messabweichung, {factor:exact} s und eine Kalibrierunsicherheit von {uncertainty:exact}.
  chart:
    run: Werteverlauf
    histogram: Histogramm
    number: Messwert Nr.
    count: Anzahl
    reference: Referenz
    mean: Mittelwert
    room: "{sign}{share:exact} T"
  formula:
    source: Bosch Heft 10 (2019), Abschnitt 4.1 und Anhang C.
    scatter: Syst. Abweichung und Streuung
    bias_interval: Vertrauensbereich der Abweichung
    indices: Fähigkeitskennwerte
    intervals: Ihre Vertrauensbereiche
    acceptance: Annahmegrenze, falls einseitig
    smallest: Kleinste Toleranz beim Grenzwert L

figure:
  cg: Cg
  cgk: Cgk
  bias_p: p (Abweichung)

method:
  cg_tolerance_share: Toleranzanteil in Cg
  cg_spread: Standardabweichungen in Cg
  bias_alpha: Signifikanzniveau für die syst. Abweichung
  calibration_share_ideal: Ideale Kalibrierunsicherheit, Anteil an T
  calibration_share_max: Größte Kalibrierunsicherheit, Anteil an T
  calibration_share_negligible: Vernachlässigbarer Anteil in der Annahmegrenze
