analytic:
  title: Analytische Methode
  subtitle: Systematische Messabweichung und Wiederholpräzision einer Lehre
  headline:
    capable: "Lehre fähig: syst. Abweichung nicht signifikant"
    not_capable: "Lehre nicht fähig: syst. Abweichung signifikant"
  other_trials: >-
    Die Konstanten der Methode gelten nur für {trials} Durchgänge; bei diesen Teilen weicht die Anzahl ab: {parts}.
  open_outside: Das äußerste Teil wurde mindestens einmal angenommen; die Kennlinie hat daher kein unteres Ende.
  open_inside: Das innerste Teil wurde mindestens einmal zurückgewiesen; die Kennlinie hat daher kein oberes Ende.
  no_curve: >-
    Die Annahmehäufigkeit steigt von den zurückgewiesenen zu den angenommenen Teilen nicht an; es lässt sich keine
    Kennlinie anpassen.
  too_steep: >-
    Für die Anpassung liegen zu wenige Teile auf der Flanke der Kennlinie. Teile mit uneinheitlichen Entscheiden:
    {count}.
  one_of_two: >-
    Die Lehre wurde nur am {side:term}n Grenzwert untersucht. Der andere Grenzwert erfordert eine eigene Untersuchung.
  mixed_beyond: >-
    Diese Teile haben uneinheitliche Entscheide, liegen aber jenseits eines eindeutig beurteilten Teils und gehen
    nicht in die Anpassung ein: {parts}. Die Lehre streut möglicherweise stärker, als die Kennlinie zeigt.
  wide: >-
    Die Wiederholpräzision beansprucht {share:.1%} der Toleranz, mehr als {limit:.0%}. Die Bewertung beruht allein auf
    dem Test der systematischen Abweichung, den eine Lehre umso leichter besteht, je stärker sie streut.
  advice:
    parts: >-
      Jedes Teil {trials}-mal prüfen. Teile ergänzen, bis das äußerste nie und das innerste immer angenommen wird, und
      die Lücken dazwischen mit Teilen füllen, die uneinheitlich beurteilt werden. Teile, die aus der Reihe fallen,
      nachmessen.
    limits: >-
      Dieser Grenzwertsatz bewertet die analytische Methode nicht. In der Untersuchungsdatei „limits: aiag-msa4“
      angeben.
    too_wide: >-
      Der Umschlagpunkt liegt um {size:.3g} außerhalb des {side:term}n Grenzwerts, sodass Schlechtteile angenommen
      werden: Ein Teil auf dem Grenzwert wird mit {chance:.0%} Wahrscheinlichkeit angenommen. Die systematische
      Abweichung muss auf {allowed:.3g} sinken. Maß, Verschleiß und Einstellung der Lehre, Prüfkraft und Referenzwerte
      prüfen.
    too_tight: >-
      Der Umschlagpunkt liegt um {size:.3g} innerhalb des {side:term}n Grenzwerts, sodass Gutteile zurückgewiesen
      werden: Ein Teil auf dem Grenzwert wird nur mit {chance:.0%} Wahrscheinlichkeit angenommen. Die systematische
      Abweichung muss auf {allowed:.3g} sinken. Maß und Einstellung der Lehre, Abnutzungszugabe, Schmutz und
      Referenzwerte prüfen.
  parts: Prüfentscheide
  trials: Durchgänge
  accepted: Angenommen
  probability: Korrigierte Wahrsch. P
  left_out: nicht verwendet
  result: Angepasste Kennlinie
  switching_point: Wert bei P = 0,5
  bias: Syst. Abw. B
  repeatability: Streubreite R
  repeatability_percent: In % von T
  p: p-Wert
  chart:
    performance: Annahmekennlinie
    probits: Wahrscheinlichkeitsnetz
    probit: Probit von P
    curve: Kennlinie
    observed: Beobachtet
  formula:
    source: AIAG Measurement Systems Analysis, 4. Auflage, Kapitel III, Abschnitt C, analytische Methode.
    probability: Korrigierte Wahrscheinlichkeit
    probability_text: >-
      Bei a Annahmen ist P = (a + 0,5) / {trials} unterhalb der Hälfte, (a − 0,5) / {trials} oberhalb und 0,5 bei
      genau der Hälfte.
    fit: Anpassung
    fit_text: >-
      Ausgleichsgerade des Probits von P über x, zwischen den nächstgelegenen nie und immer angenommenen Teilen.
    bias_text: B = Grenzwert − x(0,5)
    test: Test auf syst. Abweichung

figure:
  bias_t: t (Abweichung)

design:
  mixed_parts: "{count:Teil|Teile} mit uneinheitlichen Entscheiden"

method:
  repeatability_share_max: Warngrenze der Wiederholpräzision, Anteil an T
