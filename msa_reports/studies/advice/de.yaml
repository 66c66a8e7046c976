advice:
  resolution: >-
    Die Auflösung von {step:exact} ist für diese Toleranz zu grob. Sie muss {target:exact} oder feiner sein; keine
    andere Verbesserung gleicht das aus.
  no_scatter: >-
    Die Wiederholmessungen unterscheiden sich nicht. Mehr Stellen anzeigen oder ein feiner auflösendes Prüfmittel
    verwenden, sicherstellen, dass jeder Wert wirklich neu gemessen wird, und die Untersuchung wiederholen.
  rounding: >-
    Die Rundung auf die Auflösung von {step:exact} kann mehr als die Hälfte der Varianz hinter der Wiederholpräzision
    von {sd:.3g} erklären. Zuerst eine feinere Auflösung erproben.
  bias_dominates: >-
    Die systematische Messabweichung überwiegt. Cgk lässt beiderseits des Referenzwerts {room:.3g} zu; davon
    beansprucht die Abweichung {bias:.0%} und die Streuung {scatter:.0%}.
  scatter_dominates: >-
    Die Wiederholstreuung überwiegt. Cgk lässt beiderseits des Referenzwerts {room:.3g} zu; davon beansprucht die
    Streuung {scatter:.0%} und die systematische Messabweichung {bias:.0%}.
  bias_target: >-
    Bei gleicher Streuung sind Cg und Cgk erfüllt, sobald die systematische Messabweichung von derzeit {bias:+.3g}
    innerhalb von ±{target:.3g} liegt.
  bias_not_enough: >-
    Es genügt nicht, nur die systematische Messabweichung zu beseitigen: Auch ohne sie muss s von {sd:.3g} auf
    {target:.3g} sinken.
  sd_target: >-
    Bei gleicher systematischer Messabweichung sind Cg und Cgk erfüllt, sobald s von {sd:.3g} auf {target:.3g} sinkt.
  sd_not_enough: Weniger Streuung allein genügt nicht, da die systematische Messabweichung ihr keinen Raum lässt.
  bias_test: >-
    Die systematische Messabweichung von {bias:+.3g} besteht den Test nicht. Bei gleicher Streuung und Anzahl der
    Messwerte muss sie innerhalb von ±{target:.3g} liegen.
  drift: >-
    Die Messwerte driften vom ersten bis zum letzten um {drift:+.3g}. Ohne Drift wäre s = {steady:.3g} statt {sd:.3g}.
  drift_enough: >-
    Die Messwerte driften vom ersten bis zum letzten um {drift:+.3g}. Ohne Drift wäre s = {steady:.3g} statt {sd:.3g};
    damit wären Cg und Cgk erfüllt.
  drift_not_enough: >-
    Die Messwerte driften vom ersten bis zum letzten um {drift:+.3g}. Ohne Drift wäre s = {steady:.3g} statt {sd:.3g};
    das allein genügt nicht.
  grr_target: GRR muss bei gleicher Teilestreuung von {grr:.3g} auf {target:.3g} sinken.
  no_part_variation: >-
    Die Untersuchung kann die Teile nicht unterscheiden; ein Zielwert für GRR lässt sich daher nicht angeben. Mit
    Teilen wiederholen, die die Prozessstreuung abdecken.
  component:
    ev: Die Wiederholpräzision (EV)
    av: Die Vergleichspräzision (AV)
    ia: Die Wechselwirkung (IA)
  component_target: >-
    {component:term} überwiegt mit {share:.0%} von GRR². Bleibt alles Übrige gleich, muss ihr Wert von {value:.3g} auf
    {target:.3g} sinken.
  component_only: "{component:term} macht GRR vollständig aus."
  component_not_enough: >-
    {component:term} überwiegt mit {share:.0%} von GRR². Nur diesen Anteil zu beseitigen genügt nicht: Der Rest
    beträgt {rest:.3g}.
  without:
    enough: womit das Ziel erreicht wäre
    not_enough: was allein nicht genügt
  one_appraiser: >-
    Prüfer {name} fällt auf. Mit den übrigen ist GRR = {grr:.3g}, {outcome:term}. Die Arbeitsweisen vergleichen, dann
    die Untersuchung mit allen Prüfern wiederholen.
  one_part: >-
    Teil {name} fällt auf. Mit den übrigen ist GRR = {grr:.3g}, {outcome:term}. Das Teil untersuchen und nur ersetzen,
    wenn es für die Fertigung untypisch ist.
  trials: >-
    Das Niveau verschiebt sich zwischen den Messreihen: Messreihe {high} liegt um {shift:.3g} über Messreihe {low}.
    Ohne solche Verschiebungen wäre GRR = {grr:.3g}, {outcome:term}.
  total_basis: >-
    Das Ergebnis hängt auch davon ab, wie stark sich die Teile unterscheiden. Prüfen, ob sie die Prozessstreuung
    abdecken.
  causes:
    bias: >-
      Zur systematischen Messabweichung prüfen: Einstellung des Prüfmittels und Einstellmeister, Kalibrierung der
      Messkette, Wert und Zustand des Normals, Messkraft sowie Temperaturausgleich zwischen Prüfmittel und Normal.
    repeatability: >-
      Zur Wiederholpräzision prüfen: Aufspannung, Messstelle, Spiel und Verschleiß, Beruhigungszeit, Schmutz,
      Schwingungen sowie Druckluft- und Stromversorgung.
    drift: >-
      Zur Drift prüfen: Warmlaufzeit, Handwärme, Sonne oder Zugluft, Ablagerungen an den Tastern und Einstellintervall
      des Prüfmittels.
    appraisers: >-
      Zum Prüfereinfluss prüfen, ob die Prüfer geschult sind und die Anweisung Einstellung, Messstelle und Messkraft
      festlegt; oder eine Vorrichtung verwenden.
    interaction: >-
      Zur Wechselwirkung die Teile suchen, bei denen die Linien der Prüfer im Diagramm auseinanderlaufen. Diese auf
      Formabweichungen und Grat prüfen und die Messstelle kennzeichnen.
    part: Am Teil Grat, Schmutz, Oberfläche, Formabweichungen und Bezug prüfen; auch einen Eingabefehler ausschließen.
