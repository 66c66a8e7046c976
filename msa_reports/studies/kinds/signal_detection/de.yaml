signal-detection:
  title: Verfahren 6
  subtitle: Prüfentscheide bei diskretisierten kontinuierlichen Merkmalen
  headline:
    capable: Prüfprozess fähig
    conditional: Prüfprozess bedingt fähig
    not_capable: Prüfprozess nicht fähig
    not_rated: Prüfprozess nicht bewertet
  one_category: Alle Prüfentscheide sind gleich; die Untersuchung zeigt daher nicht, wo der Entscheid umschlägt.
  one_trial: Mit einem Durchgang lässt sich nicht zeigen, ob ein Prüfentscheid wiederholbar ist.
  undefined:
    no_range: die Teile schließen nicht jeden Unsicherheitsbereich ein
    small_review: zu wenige Teile der Überprüfung liegen außerhalb der Unsicherheitsbereiche
  always_accepted: >-
    Diese Teile liegen außerhalb der Toleranz, wurden aber stets angenommen: {parts}. Das Prüfmittel entscheidet dort
    einheitlich, schlägt aber nicht am Grenzwert um und lässt Schlechtteile durch.
  always_rejected: >-
    Diese Teile liegen innerhalb der Toleranz, wurden aber stets zurückgewiesen: {parts}. Das Prüfmittel entscheidet
    dort einheitlich, schlägt aber nicht am Grenzwert um und sortiert Gutteile aus.
  open_outside: >-
    Der {side:term} Unsicherheitsbereich lässt sich nicht ermitteln: Das äußerste Teil dieser Seite müsste außerhalb
    der Toleranz liegen und stets zurückgewiesen werden.
  open_inside: >-
    Der {side:term} Unsicherheitsbereich lässt sich nicht ermitteln: Kein Teil markiert innerhalb der Toleranz einen
    Bereich, in dem stets angenommen wird.
  widened: >-
    Fehlentscheide liegen jenseits eines eindeutig beurteilten Teils; um sie einzuschließen, ist der {side:term}
    Bereich {width:exact} breit. Zwischen dem nächsten + und − allein wären es {nearest:exact}.
  only_a_gap: >-
    Im {side:term}n Bereich liegt kein Teil. Seine Breite ist der Abstand zweier Teile; das Prüfmittel kann besser
    sein.
  short_reach: >-
    Kein Teil liegt um mehr als die Unsicherheit der Referenzwerte ({uncertainty:exact}) jenseits des {side:term}n
    Grenzwerts.
  finer_than_reference: >-
    Der {side:term} Bereich ist nicht breiter als die Unsicherheit der Referenzwerte ({uncertainty:exact}); seine
    Breite ist daher unsicher.
  uncertainty_unknown: >-
    Die Unsicherheit der Referenzwerte ist nicht angegeben (standard.certificate.uncertainty). Ob die Teile um mehr
    als diesen Betrag über die Grenzwerte hinausreichen, wurde daher nicht geprüft.
  one_of_two: >-
    Das Prüfmittel wurde nur am {side:term}n Grenzwert untersucht. Für den anderen Grenzwert gilt die Bewertung nicht.
  no_appraisers: >-
    Die Untersuchung vergleicht keine Prüfer. Das ist nur angemessen, wenn die Handhabung keinen Einfluss auf die
    Prüfung hat.
  review_unclear: >-
    Diese Teile der Überprüfung liegen dort, wo kein eindeutiger Entscheid zu erwarten ist, und zählen nicht: {parts}.
  review_one_sided: >-
    Die Überprüfung enthält nur Gutteile oder nur Schlechtteile und kann ein Prüfmittel, das immer gleich entscheidet,
    nicht aufdecken.
  advice:
    target: Die Breite d beträgt {d:exact}. Für die Fähigkeit muss sie auf {allowed:exact} sinken, also um {fall:.0%}.
    spacing: >-
      Vom {side:term}n Bereich (Breite {width:exact}) überspannen Fehlentscheide und Grenzwert zusammen nur
      {proven:exact}. Der Rest ist der Abstand zu den nächsten eindeutigen Teilen. In diesen Lücken Teile ergänzen:
      Der Bereich kann schmaler sein.
    scatter: >-
      Im {side:term}n Bereich (Breite {width:exact}) wird dasselbe Teil unterschiedlich beurteilt (Teile mit Code x:
      {count}). Prüfkraft, Schmutz und Grat, Temperatur und Formabweichungen der Teile prüfen und klären, ob die
      Anweisung Prüfstelle und Vorgehen festlegt.
    too_wide: >-
      Im {side:term}n Bereich (Breite {width:exact}) ist jeder Fehlentscheid die Annahme eines Schlechtteils. Das
      Prüfmittel schlägt offenbar außerhalb des Grenzwerts um: Maß, Verschleiß, Einstellung und Referenzwerte prüfen.
    too_tight: >-
      Im {side:term}n Bereich (Breite {width:exact}) ist jeder Fehlentscheid die Rückweisung eines Gutteils. Das
      Prüfmittel schlägt offenbar innerhalb des Grenzwerts um: Maß, Einstellung, Abnutzungszugabe und Referenzwerte
      prüfen.
    appraiser: >-
      Auf Prüfer {name} entfallen {count} der {total} Fehlentscheide. Die Handhabung des Prüfmittels vergleichen und
      die Prüfer einheitlich unterweisen.
    measure: >-
      Die Untersuchung nach den Änderungen wiederholen. Besteht das Prüfmittel erneut nicht, das Merkmal stattdessen
      messen und das Messmittel nach den Verfahren 1 bis 3 qualifizieren.
    cover: >-
      Beiderseits jedes Grenzwerts Teile in wachsendem Abstand ergänzen, bis die äußeren stets zurückgewiesen und die
      inneren stets angenommen werden. Werden Teile fern der Grenzwerte falsch beurteilt, zuerst Lehrenmaß, Grenzwerte
      und Einheit prüfen.
    tolerance: >-
      Die Breite lässt sich nur gegen eine Toleranz bewerten. Den zweiten Grenzwert zusammen mit „checked_limit“ oder
      eine natürliche Grenze angeben.
    review: >-
      Die Überprüfung ergab Fehlentscheide bei eindeutigen Teilen: {parts}. Das Prüfmittel sperren, auf Verschleiß und
      Beschädigung prüfen und die seit der letzten bestandenen Überprüfung angenommenen Teile nachprüfen.
  sorted: Prüfentscheide nach fallendem Referenzwert
  key: "+ angenommen, − zurückgewiesen, · fehlt. Code x: mindestens ein Fehlentscheid."
  value: Wert
  decisions: Entscheide
  code: Code
  range: Unsicherheitsbereich
  limit: Grenzwert
  accepted: Letztes +
  rejected: Erstes −
  width: Breite
  lower: Unten, d1
  upper: Oben, d2
  mean: Mittlere Breite d
  single: Breite d
  u_attr: U_ATTR = d / 2
  by_appraiser: Fehlentscheide
  appraiser: Prüfer
  bad_accepted: Schlechtteil angenommen
  good_rejected: Gutteil zurückgewiesen
  review: Laufende Überprüfung
  review_rule: >-
    Mindestens ein Prüfer prüft mindestens {count} Teile mit bekanntem Wert; jeder Entscheid muss zum Wert passen.
    Gut- und Schlechtteile wählen, deren Werte außerhalb dieser Bereiche liegen:
  review_zone: "{limit:term}: {low} bis {high}"
  review_largest: >-
    Der Grenzwert für Q_ATTR lässt beiderseits einer Spezifikationsgrenze eine Unsicherheit von {value:exact} zu.
  times_accepted: Angenommen
  wrong: Falsch
  not_counted: zählt nicht
  chart:
    shares: Prüfentscheide je Teil
    values: Sortierte Referenzwerte
    rank: Rang
    range: Unsicherheitsbereich
    right: Code + oder −
    wrong: Code x
  formula:
    source: Bosch Heft 10 (2019), Abschnitt 5.1; VDA Band 5 (2011), Abschnitt 9.3.
    code: Code
    code_text: Die Referenzbewertung, + oder −, wenn jeder Entscheid über das Teil ihr entspricht; sonst x.
    ranges: Bereiche d1 und d2
    ranges_text: Vom letzten + bis zum ersten − der sortierten Tabelle, sodass jedes x in einem Bereich liegt.
    mean: Mittlere Breite
    one_limit: bei einem Grenzwert dessen Bereich
    ratio: Eignungskennwert

figure:
  q_attr_percent: Q_ATTR
  review_errors: Fehler bei Überprüfung

design:
  test_runs: "{count:Prüfdurchgang|Prüfdurchgänge} ohne Prüfer"

method:
  review_parts: Mindestanzahl Teile der laufenden Überprüfung
