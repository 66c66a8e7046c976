plausibility:
  cause:
    point: ein verschobenes Komma
    sign: ein falsches Vorzeichen
  typing_error:
    line: >-
      Der Messwert {value:exact} in Zeile {line} von {file} deutet auf {cause:term} hin: {fitting:exact} würde zu den
      übrigen passen. Mit der Originalaufzeichnung abgleichen.
    part: >-
      Der Messwert {value:exact} von Teil {part} in Zeile {line} von {file} deutet auf {cause:term} hin:
      {fitting:exact} würde zu den übrigen passen. Mit der Originalaufzeichnung abgleichen.
    cell: >-
      Der Messwert {value:exact} (Teil {part}, Prüfer {appraiser}) in Zeile {line} von {file} deutet auf {cause:term}
      hin: {fitting:exact} würde zu den übrigen passen. Mit der Originalaufzeichnung abgleichen.
  outlier:
    line: >-
      Der Messwert {value:exact} in Zeile {line} von {file} weicht stark von den Wiederholmessungen ab, die bei
      {centre:reading} liegen. Auf Eingabefehler oder gestörte Messung prüfen.
    part: >-
      Der Messwert {value:exact} von Teil {part} in Zeile {line} von {file} weicht stark von den Wiederholmessungen
      ab, die bei {centre:reading} liegen. Auf Eingabefehler, falsches Teil oder gestörte Messung prüfen.
    cell: >-
      Der Messwert {value:exact} (Teil {part}, Prüfer {appraiser}) in Zeile {line} von {file} weicht stark von den
      Wiederholmessungen ab, die bei {centre:reading} liegen. Auf Eingabefehler, falsches Teil oder gestörte Messung
      prüfen.
  pair:
    line: >-
      Die Messwerte {value:exact} (Zeile {line} von {file}) und {other:exact} (Zeile {other_line} von {other_file})
      unterscheiden sich weit stärker als andere Wiederholmessungen. Beide auf Eingabefehler oder gestörte Messung
      prüfen.
    part: >-
      Die Messwerte {value:exact} (Zeile {line} von {file}) und {other:exact} (Zeile {other_line} von {other_file})
      von Teil {part} unterscheiden sich weit stärker als andere Wiederholmessungen. Beide auf Eingabefehler oder
      falsches Teil prüfen.
    cell: >-
      Die Messwerte {value:exact} (Zeile {line} von {file}) und {other:exact} (Zeile {other_line} von {other_file})
      von Prüfer {appraiser} an Teil {part} unterscheiden sich weit stärker als andere Wiederholmessungen. Beide auf
      Eingabefehler oder falsches Teil prüfen.
  copied_appraiser: >-
    Prüfer {appraiser} hat in {equal:d} von {count:d} Fällen denselben Messwert wie Prüfer {other}, weit häufiger, als
    beide ihre eigenen Werte wiederholen. Prüfen, ob beide gemessen haben und keine Spalte kopiert wurde.
  copied_ratings: >-
    Prüfer {appraiser} bewertet in {equal:d} von {count:d} Fällen wie Prüfer {other}, selbst wo die Bewertung zwischen
    den Durchgängen wechselt. Prüfen, ob beide unabhängig bewertet haben und keine Spalte kopiert wurde.
  copied_trial: >-
    Messreihe {trial} gleicht Messreihe {other} in {equal:d} von {count:d} Messwerten, weit häufiger als bei anderen
    Messreihen. Prüfen, ob ohne Kenntnis der früheren Werte neu gemessen wurde.
  copied_trial_of: >-
    Messreihe {trial} von Prüfer {appraiser} gleicht Messreihe {other} in {equal:d} von {count:d} Messwerten, weit
    häufiger als bei anderen Messreihen. Prüfen, ob ohne Kenntnis der früheren Werte neu gemessen wurde.
  swapped_columns: >-
    Auf {parts:d} Teile kommen {appraisers:d} Prüfer, und die Ergebnisse hängen stärker vom Prüfer ab als vom Teil.
    Prüfen, ob die Spalten für Teil und Prüfer vertauscht sind.
  swapped_parts: >-
    Die Messwerte von Prüfer {appraiser} für die Teile {first} und {second} passen nur vertauscht zu denen der
    anderen. Prüfen, ob die beiden Teile oder ihre Zeilen verwechselt wurden.
  swapped_parts_between: >-
    Die Prüfer {appraiser} und {other} stimmen bei den Teilen {first} und {second} nur überein, wenn man diese
    vertauscht. Prüfen, ob einer von ihnen die Teile oder ihre Zeilen verwechselt hat.
  finer: >-
    Messwerte, die eine Auflösung von {resolution:exact} nicht anzeigen kann: {count:d}, zum Beispiel {value:exact}
    (Zeile {lines}). Die angegebene Auflösung prüfen und klären, ob die Werte falsch eingegeben, umgerechnet oder
    gemittelt sind.
  coarser: >-
    Die Messwerte ändern sich in Schritten von {step:exact}, obwohl als Auflösung {resolution:exact} angegeben ist.
    Die Angabe prüfen und klären, ob die Werte gerundet wurden.
  few_values: >-
    Unter den {count:d} Messwerten gibt es nur {distinct:d} verschiedene; ihre Streuung ist daher nur grob bekannt.
    Prüfen, ob das Prüfmittel eine weitere Stelle anzeigen kann.
  skewed: >-
    Die {count:d} Wiederholmessungen ab Zeile {line} sind deutlich nicht normalverteilt: Sie laufen nach einer Seite
    aus (Schiefe {size:.2f}). Die Kennwerte setzen Normalverteilung voraus. Auf Schmutz, Verkippen oder eine
    natürliche Grenze prüfen.
  tailed: >-
    Die {count:d} Wiederholmessungen ab Zeile {line} sind deutlich nicht normalverteilt: Zu viele liegen weit außen
    (Exzess {size:.2f}). Die Kennwerte setzen Normalverteilung voraus. Auf Störungen wie Schmutz oder Schwingungen
    prüfen.
  flat: >-
    Die {count:d} Wiederholmessungen ab Zeile {line} sind deutlich nicht normalverteilt: Zu wenige liegen nahe am
    Mittelwert (Exzess {size:.2f}). Die Kennwerte setzen Normalverteilung voraus. Auf zwei Niveaus prüfen, etwa durch
    Spiel oder zwei Lagen.
  drift: >-
    Die Messwerte driften vom ersten bis zum letzten um {drift:+.3g}. Warmlauf und Temperatur prüfen und klären, ob
    die Werte in der Reihenfolge der Messung aufgeführt sind.
  drift_trials: >-
    Die Messwerte driften von der ersten bis zur letzten Messreihe um {drift:+.3g}. Warmlauf und Temperatur prüfen und
    klären, ob das Messen die Teile verändert.
  narrow_parts: >-
    Die Teile decken nur {share:.1%} der Toleranz ab, also weniger als {least:.0%}. Über den übrigen Bereich sagt die
    Untersuchung wenig aus. Prüfen, ob die Teile für den Prozess repräsentativ sind.

difference:
  plausibility: Plausibilitätsprüfung, {name}
