due:
  not_capable: "Nicht fähig: {characteristics}."
  not_rated: "Nicht bewertet: {characteristics}."
  conditional: "Nur bedingt fähig: {characteristics}."
  to_be_repeated: Die Untersuchung ist zu wiederholen.
  cites_withdrawn: Das Protokoll stützt sich auf das zurückgezogene Protokoll {id}.
  cites_revised: Das Protokoll stützt sich auf Messwerte aus {id}, die ersetzt wurden.
  approval: "Es fehlen Signaturen, die das Archiv verlangt: {roles}."
  event: Prüfmittel {gage} wurde am {date:date} {what:term}, also nach den Messungen.
  event_same_day: Prüfmittel {gage} wurde am {date:date} {what:term}, dem Tag der Messungen.
  event_soon: Prüfmittel {gage} wird am {date:date} {what:term}.
  review_over: Das Überprüfungsintervall von {months} {months:Monat|Monaten} ist am {date:date} abgelaufen.
  review_soon: Das Überprüfungsintervall von {months} {months:Monat|Monaten} läuft am {date:date} ab.
  review_undated: Dem Protokoll fehlt ein Datum, ab dem das Überprüfungsintervall von {months} {months:Monat|Monaten} zählt.
  what:
    repaired: instand gesetzt
    moved: umgesetzt
    adjusted: justiert
    changed: geändert
preview:
  notice: Bildschirmvorschau. Sie ist kein Protokoll und kann nicht signiert werden. Maßgeblich ist allein die PDF-Datei.
