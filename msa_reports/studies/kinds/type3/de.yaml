type3:
  title: Verfahren 3
  subtitle: Wiederholpräzision ohne Prüfereinfluss
