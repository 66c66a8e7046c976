linearity:
  title: Verfahren 4
  subtitle: Linearität
  one_standard: Es wurde nur ein Normal gemessen; die Linearität erfordert mindestens zwei.
  no_scatter: >-
    An jedem Normal sind die Messwerte gleich: Die Auflösung verdeckt die Streuung, und kein Test ist möglich.
  undefined:
    one_standard: es wurde nur ein Normal gemessen
    two_standards: zu zwei Normalen passt immer eine Gerade, der Test erfordert ein drittes
    flat_standard: an einem der Normale sind alle Messwerte gleich
  reference: Referenz
  further: ab Nr. {first}
  bias: Abw. B
  standards: Normale
  valid_until: Gültig bis
  at_standards: Ergebnisse je Normal
  lowest: "Es zählt das kleinste Cg und Cgk (▼: nicht erfüllt)."
  not_judged: Cg und Cgk dienen zur Information.
  bias_percent: "|B| / T"
  sd_percent: s / T
  bias_p: p (B)
  test: Test
  estimate: Schätzwert
  statistic: t bzw. F
  critical: Krit. Wert
  slope: Steigung a
  intercept: Achsenabschnitt b
  fit: Anpassungsmangel
  significant: signifikant
  not_significant: nicht signifikant
  inside: Die Nulllinie liegt im Vertrauensband.
  outside: Die Nulllinie verlässt das Vertrauensband.
  summary: Wiederholpräzision EV = {ev:.4g}; größte Abweichung {bias:fine}.
  line_summary: Streuung um die Gerade s = {sd:.4g}; R² = {r_squared:.1%}.
  chart:
    errors: Messabweichung über den Messbereich
    run: Werteverlauf
    indices: Kennwerte je Normal
    index: Kennwert
    reference: Referenzwert
    reference_above: Referenzwert über {origin:exact}
    error: Messwert − Referenz
    band: Band ({level:.0%})
    line: Gerade
    room: "{sign}{share:exact} T"
  finding:
    unmeasured: "An diesen Normalen zählt kein Messwert, sodass die Bewertung für sie nicht gilt: {references:exact}."
    flat: >-
      An diesen Normalen sind alle Messwerte gleich, die Auflösung verdeckt also die Streuung: {references:exact}.
    empty_cells: "Diese Datenzeilen enthalten keinen Messwert und wurden übergangen: {lines}."
    calibration_too_large: >-
      Die Kalibrierunsicherheit sollte unter {limit:.0%} der Toleranz liegen. Diese Normale sind zu unsicher, um die
      systematische Messabweichung zu zeigen: {references:exact}.
    beside_tolerance: >-
      Die Normale ({low:exact} bis {high:exact}) liegen alle auf einer Seite der Toleranz. Über den Bereich, in dem
      Teile beurteilt werden, sagt die Untersuchung wenig aus.
    limit_uncovered: >-
      Die Normale reichen von {low:exact} bis {high:exact} und decken damit eine Spezifikationsgrenze nicht ab.
    points_only: >-
      Verfahren 1 weist die Fähigkeit bei den Werten der Normale nach. Über die Bereiche dazwischen sagt es nichts
      aus.
    curved: >-
      Die Nulllinie liegt im Vertrauensband, aber die Messabweichungen folgen keiner Geraden (p {p:p-relation}). Nach
      dem Band allein würde eine gekrümmte Kennlinie angenommen.
    scatter_unjudged: >-
      Die Regression wird umso leichter bestanden, je stärker ein Prüfmittel streut, und kein Cgk zeigt, ob die
      Wiederholpräzision von {ev:.3g} ausreicht. Eine Gerade im Abstand bis {width:.3g} von null könnte unbemerkt
      bleiben.
    passes_bad_gage: >-
      Die Regression lässt ein Prüfmittel bestehen, das für diese Toleranz nicht ausreicht: Cgk liegt unter
      {limit:exact}, und die größte systematische Messabweichung beträgt {percent:.1f} % der Toleranz. Große Streuung
      verbreitert das Band und verdeckt Abweichungen.
    slope_significant: >-
      Die Nulllinie liegt im Vertrauensband, aber die Steigung ist signifikant (p {p:p-relation}). Ein Kunde, der nach
      den t-Tests urteilt, würde das Prüfmittel ablehnen.
    intercept_significant: >-
      Die Nulllinie liegt im Vertrauensband, aber der Achsenabschnitt ist signifikant (p {p:p-relation}). Ein Kunde,
      der nach den t-Tests urteilt, würde das Prüfmittel ablehnen.
    fails_harmless: >-
      Die Regression beanstandet eine für diese Toleranz unerhebliche Abweichung: Sie beträgt höchstens {percent:.1f}
      % der Toleranz, und Cgk erreicht {limit:exact} an jedem Normal. Mit dem Kunden klären, ob Verfahren 1 an jedem
      Normal entscheiden darf.
    fails_below_resolution: >-
      Die Regression beanstandet eine Abweichung, die das Prüfmittel nicht anzeigen kann: Sie beträgt höchstens
      {bias:.2g} bei einer Auflösung von {step:exact}. Die Tests zeigen, dass eine Abweichung besteht, nicht, dass sie
      von Bedeutung ist.
    relevance_unknown: >-
      Ohne Toleranz lässt sich nicht beurteilen, ob eine systematische Messabweichung bis {bias:.3g} von Bedeutung
      ist.
  advice:
    failing: >-
      Verfahren 1 ist bei diesen Referenzwerten nicht erfüllt: {references:exact}. Die folgenden Angaben gelten für
      den ungünstigsten ({worst:exact}); auch alle übrigen müssen bestehen.
    offset_enough: >-
      Über den ganzen Bereich weicht die Anzeige im Mittel um {offset:+.3g} ab. Ohne diesen Versatz sind Cg und Cgk an
      jedem Normal erfüllt.
    gain_enough: >-
      Die Messabweichung verläuft von {first:+.3g} bei {low:exact} bis {last:+.3g} bei {high:exact}. Den mittleren
      Versatz zu beseitigen genügt nicht; nach Korrektur von Nullpunkt und Verstärkung sind Cg und Cgk an jedem Normal
      erfüllt.
    adjusting_not_enough: >-
      Nullpunkt und Verstärkung nach der Ausgleichsgeraden zu korrigieren genügt nicht. Die Streuung wäre ausreichend
      klein; nötig ist eine Korrektur an jedem Normal oder ein engerer Messbereich.
    slope_dominates: >-
      Die Steigung bestimmt die Gerade, die von {first:+.3g} bei {low:exact} bis {last:+.3g} bei {high:exact}
      verläuft. Die Nulllinie liegt im Band, sobald diese Abweichung auf das {share:.3g}-Fache sinkt.
    offset_dominates: >-
      Ein konstanter Versatz bestimmt die Gerade, die von {first:+.3g} bei {low:exact} bis {last:+.3g} bei
      {high:exact} verläuft. Die Nulllinie liegt im Band, sobald diese Abweichung auf das {share:.3g}-Fache sinkt.
    curve: >-
      Die systematischen Messabweichungen liegen auf keiner Geraden; keine Einstellung von Nullpunkt und Verstärkung
      besteht daher den Anpassungstest. Am größten ist der Abstand bei {reference:exact} mit {distance:+.3g}. Die
      Gerade passt, sobald diese Abstände auf das {share:.3g}-Fache sinken.
    causes_gain: >-
      Wächst die Abweichung über den Bereich, prüfen: Verstärkung, Einstellmeister an beiden Enden, Ausrichtung des
      Tasters zur Messachse sowie Temperatur von Maßstab und Normalen.
    causes_curve: >-
      Bei gekrümmtem oder unregelmäßigem Verlauf prüfen: Wert und Zustand jedes Normals, örtlichen Verschleiß von
      Führungen und Maßstab, Einhaltung des linearen Tasterbereichs und in der Software hinterlegte Korrekturen.
  formula:
    source: Bosch Heft 10 (2019), Abschnitt 4.4 und Anhang E.
    bias: An jedem Normal i
    indices: Fähigkeitskennwerte
    line: Ausgleichsgerade
    band: Vertrauensband
    ratio: Nulllinien-Index
    fit: Anpassungsmangel, g Normale

figure:
  zero_line_ratio: Nulllinien-Index
  lack_of_fit_p: p (Anpassung)

design:
  standards: "{count:Normal|Normale}"
  readings_per_standard: "{count:Messwert|Messwerte} je Normal"

method:
  cgk_advised: Empfohlenes Cgk

choice:
  type1: Verfahren 1
  regression: Regression
