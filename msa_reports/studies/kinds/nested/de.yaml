nested:
  title: Geschachtelte GRR-Analyse
  subtitle: Wiederhol- und Vergleichspräzision mit eigenen Teilen je Prüfer
  finding:
    labels_repeat: >-
      Teilebezeichnungen kommen bei mehreren Prüfern vor. Die Teile jedes Prüfers gelten unabhängig von ihrer
      Bezeichnung als eigene Teile.
    looks_crossed: >-
      Gleich bezeichnete Teile liefern bei allen Prüfern ähnliche Werte (p-Wert {p:p}). Sind es dieselben Teile oder
      Chargen, zählt ihre Wechselwirkung mit den Prüfern hier als Produktstreuung; dann nach Verfahren 2 auswerten.
    assumes: >-
      Vorausgesetzt ist, dass die Teile den Prüfern zufällig zugeteilt wurden. Bei zerstörender Prüfung enthält EV
      auch die Unterschiede zwischen den Proben eines Teils.
    av_hidden: >-
      Unterschiede zwischen den Teilen können Unterschiede zwischen den Prüfern verdecken. Die Daten lassen ein AV bis
      {upper:.3g} zu, das allein schon den Grenzwert für %GRR verfehlen würde.
