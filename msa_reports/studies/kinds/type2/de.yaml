type2:
  title: Verfahren 2
  subtitle: Wiederhol- und Vergleichspräzision mit Prüfereinfluss
