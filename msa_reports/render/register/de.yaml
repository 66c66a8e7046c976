register:
  title: Protokollverzeichnis
  as_of: Stichtag {on:date}
  snapshot: >-
    Dies ist eine Kopie des Archivs mit den Fälligkeiten zum {on:date}. Maßgeblich sind die PDF-Protokolle. Der
    Befehl „msa-reports archive verify“ prüft das Archiv und gibt seinen Prüfwert aus.
  head: "Prüfwert des Archivs:"
  no_script: Diese Seite benötigt JavaScript. Die Protokolle lassen sich auch im Ordner „pdf“ öffnen.
  views: Ansichten
  view:
    records: Protokolle
    due: Fällig
    gages: Prüfmittel
  due_title: Fällig zum {date}
  gage_title: Prüfmittel {gage}
  record_title: Protokoll {id}
  not_found: Nicht gefunden
  unknown: Das Verzeichnis enthält nichts unter dem Namen „{id}“.
  nothing: Keine Einträge vorhanden.
  no_match: Keine Treffer.
  nothing_due: Nichts ist fällig.
  no_events: Keine Ereignisse eingetragen.
  no_charts: Es gibt keine aktuellen Kennwerte mit Datum.
  more: und {count} {count:weiteres|weitere}
  revision: Revision {revision}
  pdf: PDF
  pdf_of: PDF des Protokolls {id}, Revision {revision}
  never_counts: zählt nicht
  is_due: fällig
  no_proof: kein gültiger Nachweis
  partly_unproven: enthält Protokolle, die kein gültiger Nachweis sind
  unproven: "Davon kein gültiger Nachweis: {count}"
  ended: "Ersetzte oder zurückgezogene Revisionen, aufgeführt, aber nicht gezählt: {count}."
  indices: Kennwerte im Zeitverlauf
  chart_key: >-
    Jeder Punkt ist ein aktuelles Protokoll; ein offener Punkt ist kein gültiger Nachweis. Die durchgezogene Linie
    ist der jeweils angewandte Grenzwert für „fähig“, die gestrichelte der für „bedingt fähig“.
  chart_of: "{figure} im Zeitverlauf. Die Werte stehen unten in der Historie."
  latest: "Zuletzt: {value}"
  events: Ereignisse
  history: Historie
  filed: Archiviert
  limits_version: "{limits}, Version {limits_version}"
  signatures: Signaturen
  signed: "{role}: {signer} (vom Archiv anerkannt)"
  signed_unvouched: "{role}: {signer} (vom Archiv nicht bestätigt)"
  unsigned_role: "{role}: Eine anerkannte Signatur fehlt"
  unsigned: Keine
  reason: Grund der Revision
  ended_because: Grund der Zurückziehung
  repeat_because: Grund der Wiederholung
  content_hash: Inhalts-Hash
  pdf_hash: SHA-256 der PDF-Datei
  tolerance:
    both: "{lower:exact} bis {upper:exact} {unit}"
    lower: mindestens {lower:exact} {unit}
    upper: höchstens {upper:exact} {unit}
  filter:
    q: Suche
    part: Teil
    gage: Prüfmittel
    kind: Verfahren
    certificate: Kalibrierschein, Normal
    verdict: Bewertung
    state: Status
    limits: Grenzwertsatz
    since: Gemessen ab
    until: Gemessen bis
    any: Alle
    reset: Filter zurücksetzen
  state:
    current: Aktuell
    valid: Aktuell, gültiger Nachweis
    awaiting_approval: Freigabe ausstehend
    to_be_repeated: Zu wiederholen
    superseded: Ersetzt
    withdrawn: Zurückgezogen
    all: Alle Revisionen
  warning:
    awaiting_approval: Dieser Revision fehlen Signaturen, die das Archiv verlangt. Sie ist kein gültiger Nachweis.
    to_be_repeated: Diese Untersuchung ist zu wiederholen. Sie ist kein gültiger Nachweis.
    superseded: Diese Revision wurde durch eine spätere ersetzt. Ihre Bewertung zählt nicht.
    withdrawn: Diese Revision wurde zurückgezogen. Ihre Bewertung zählt nicht.
  event:
    repaired: Instand gesetzt
    moved: Umgesetzt
    adjusted: Justiert
    changed: Geändert
  page:
    range: "{from} bis {to} von {count}"
    previous: Zurück
    next: Weiter
    all: Alle anzeigen
    some: Seitenweise anzeigen
  column:
    record: Protokoll
    measured: Gemessen
    part: Teil
    characteristic: Merkmal
    gage: Prüfmittel
    kind: Verfahren
    limits: Grenzwertsatz
    result: Bewertung
    state: Status
    file: Datei
    due_on: Fällig seit
    reasons: Gründe
    name: Bezeichnung
    records: Aktuelle Protokolle
    last: Zuletzt gemessen
    worst: Schlechteste aktuelle Bewertung
    due: Fällige Protokolle
    figures: Kennwerte
    tolerance: Spezifikation
    certificates: Kalibrierscheine und Normale
    date: Datum
    event: Ereignis
    remark: Bemerkung
