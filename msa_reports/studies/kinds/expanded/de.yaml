expanded:
  title: Erweiterte GRR-Analyse
  subtitle: Wiederhol- und Vergleichspräzision mit gekreuzten und geschachtelten Faktoren
