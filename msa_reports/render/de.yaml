format:
  language: de
  decimal_mark: ","
  number_separator: ";"
  date: "%d.%m.%Y"

report:
  title: Messsystemanalyse
  record: Protokoll
  sheet: Blatt
  draft: Entwurf
  draft_intro: "Dieses Protokoll ist ein Entwurf und kann nicht signiert werden. Es fehlt:"
  lacking_for: "{what}, für {names}"
  summary: Übersicht
  number: Nr.
  readings: Messwerte
  readings_in: Messwerte in {unit}
  continued: Fortsetzung
  advice: Nächste Schritte
  see_advice: Siehe „Nächste Schritte“ auf einem Folgeblatt.
  judged_by: Bewertet nach {limits}
  more_warnings: "Weitere Warnungen im Anhang: {count}."
  method_changed: "Diese Untersuchung weicht von den Festlegungen des Grenzwertsatzes ab: {changes}."
  tally: "Das schlechteste von {count} Merkmalen entscheidet: {counts}."
  signature_hint: Name, Datum, Unterschrift
  footer: "{software} · {limits} · Inhalts-Hash {hash}"
  see_annex: "{text}… (vollständig im Anhang)"
  range: "{low} bis {high}"
  degrees: "{value} °C"
  percent: "{value} %"

field:
  plant: Werk
  customer: Kunde
  supersedes: Ersetzt
  area: Bereich
  department: Abteilung
  workshop: Werkstatt
  product: Erzeugnis
  part: Teil
  part_number: Teilenummer
  drawing: Zeichnung
  change_status: Änd.-Stand
  operation: Arbeitsgang
  machine: Maschine
  machine_number: Maschinen-Nr.
  test_station: Prüfplatz
  gage: Prüfmittel
  gage_id: Prüfmittel-Nr.
  manufacturer: Hersteller
  resolution: Auflösung
  characteristic: Merkmal
  number: Merkmal-Nr.
  nominal: Nennwert
  lower: Untere Grenze
  upper: Obere Grenze
  natural: "{value:exact} (natürlich)"
  with_allowance: "{value:exact} ({allowance})"
  tolerance: Toleranz
  unit: Einheit
  test_plan: Prüfplan
  release: Ausgabe {release}
  start: Prüfbeginn
  end: Prüfende
  climate: Umgebung
  appraisers: Prüfer
  responsible: Verantwortlich
  incidents: Vorkommnisse
  comment: Bemerkung
  deviations: Abweichungen
  standard: Normal
  standard_id: Normal-Nr.
  reference: Referenzwert
  certificate: Kalibrierschein
  gage_certificate: Kal.-Schein PM
  laboratory: Labor
  calibrated: Kalibriert
  valid_until: gültig bis {date:date}
  uncertainty: Kal.-Unsicherheit
  coverage: "{value:exact} (k = {k:exact})"

criterion:
  figure: Kriterium
  value: Wert
  interval: "{level:.0%}-Bereich"
  capable: Fähig
  conditional: Bedingt
  verdict: Ergebnis
  smallest: Kleinste Toleranz
  skipped: entfällt
  outcome:
    capable: fähig
    conditional: bedingt
    not_capable: nicht fähig
    not_rated: nicht bewertet
  skipped_because: "{figure:term} entfällt: {why:term}."

chart:
  reading: Messwert
  reading_in: Messwert [{unit}]

verdict:
  capable: fähig
  conditional: bedingt fähig
  not_capable: nicht fähig
  not_rated: nicht bewertet
  headline:
    capable: Messsystem fähig
    conditional: Messsystem bedingt fähig
    not_capable: Messsystem nicht fähig
    not_rated: Messsystem nicht bewertet
  undefined: "{figures:term} nicht bewertbar: {why:term}."
  no_criterion: Der Grenzwertsatz enthält kein Kriterium, mit dem diese Untersuchungsart die Fähigkeit nachweisen könnte.
  all_zero: "Nicht auswertbar: Alle Messwerte sind null."
  refused: "Nicht auswertbar: {cause}"
  refused_at: "Nicht auswertbar: {cause} ({file}, Zeile {line})"
  met: "Erfüllt: {criteria}."
  missed: "Nicht erfüllt: {criteria}."

undefined:
  no_tolerance: das Merkmal hat keine Toleranz zwischen zwei Grenzen
  no_resolution: die Auflösung des Prüfmittels ist nicht angegeben
  no_scatter: alle Messwerte sind gleich
  not_judged: der Grenzwertsatz enthält dafür keinen Grenzwert
  not_finite: es ergibt sich kein endlicher Wert
  unevaluable: die Messwerte sind nicht auswertbar

figure:
  resolution_percent: "Auflösung %RE"
  grr_percent: "%GRR"
  ndc: ndc

design:
  readings: "{count:Messwert|Messwerte}"
  parts: "{count:Teil|Teile}"
  appraisers: Prüfer
  trials: "{count:Messreihe|Messreihen}"

missing:
  key: "{what} ({key})"
  other: eine Angabe, die der Grenzwertsatz verlangt
  gage: Prüfmittels
  standard: Normals
  calibrated_later: Ein zur Untersuchung gültiger Kalibrierschein; die Kalibrierung des {owner:term} erfolgte erst am {date:date}, nach Prüfbeginn
  expired: Ein zur Untersuchung gültiger Kalibrierschein; der des {owner:term} lief am {date:date} ab
  design: Eine Begründung für den kleinen Umfang, {count} {what:term} statt der verlangten {asked} (deviations)
  what:
    id: Die Protokollnummer
    identification.test_plan: Der Prüfplan
    characteristic.name: Die Bezeichnung des Merkmals
    characteristic.limits: Eine Spezifikationsgrenze
    gage: Die Bezeichnung oder Nummer des Prüfmittels
    conditions.start: Der Prüfbeginn
    conditions.end: Das Prüfende
    conditions.temperature: Die Umgebungstemperatur
    conditions.appraisers: Die Angabe der Prüfer
    conditions.responsible: Die verantwortliche Person
    standard.certificate.id: Die Kalibrierscheinnummer des Normals
    standard.certificate.laboratory: Das Kalibrierlabor
    standard.certificate.date: Das Kalibrierdatum
    standard.certificate.uncertainty: Die Kalibrierunsicherheit

finding:
  below_smallest_design: >-
    Die Untersuchung umfasst {count} {what:term}. Auch mit Begründung verlangt der Grenzwertsatz mindestens {asked};
    das Ergebnis ist unsicherer als vorgesehen.
  smaller_design: Die Untersuchung umfasst {count} {what:term} statt der verlangten {asked}. Die Begründung steht unter „Abweichungen“.
  excluded: "Ausgeschlossene Messwerte: {count}. Der Anhang führt sie mit Begründung auf."
  older_than_tolerance: >-
    Die Messwerte sind älter als die Toleranz: Bei ihrer Aufnahme lag die untere Grenze bei {lower:exact} und die
    obere bei {upper:exact}. Eine engere Toleranz erfordert eine neue Untersuchung (Heft 10, 4.6).
  all_zero: Prüfen Sie, ob die Maschine dieses Merkmal misst und ausgibt. Wird es nicht benötigt, streichen Sie es aus der Untersuchungsdatei.
  remedy: "{remedy}"
  more_problems: "Weitere Fehler in diesen Messwerten: {count}. Eine Untersuchungsdatei nur mit diesem Merkmal führt sie auf."
  natural_limit: Die Toleranz T* reicht von der einen Spezifikationsgrenze bis zu einer natürlichen Grenze (Heft 10, 4.1).

method:
  confidence: Vertrauensniveau
  analysis: Auswertung
  intervals: Vertrauensbereiche
  pooling_alpha: Signifikanzniveau der Wechselwirkung
  basis: Bezugsgröße für %GRR
  one_sided_basis: Bezugsgröße für %GRR bei einer Grenze
  process_sd: Prozessstandardabweichung
  spread: Streubreite in Standardabweichungen
  ndc: ndc
  ndc_advised: Empfohlene ndc
  chart_sigmas: Eingriffsgrenzen in Standardfehlern

choice:
  anova: ANOVA
  individuals: Urwertkarte
  target: Sollwertkarte
  difference: Differenzkarte
  repeatability: Wiederholstreuung
  random: zufällig
  fixed: fest
  average-range: Mittelwert-Spannweiten-Methode
  mls: Modified Large Sample
  satterthwaite: Satterthwaite
  never: nie
  tolerance: Toleranz
  total: Gesamtstreuung
  process: Prozessstreuung
  distance: Abstand zur Grenze
  round: gerundet
  truncate: abgeschnitten
  "yes": ja
  "no": nein

role:
  prepared: Erstellt
  reviewed: Geprüft
  approved: Freigegeben

origin:
  title: Ersetzte Revision
  record: "{id}, Revision {revision}"
  revision: "Revision {revision} von {id}, {verdict:term} nach {limits}, Inhalts-Hash {hash}."
  changed:
    limits: Der Grenzwertsatz wurde geändert.
    drawing: Die Zeichnung wurde geändert.
  same_readings: Dieselben Messwerte wurden neu bewertet.
  older: Dieselben Messwerte wurden neu bewertet; sie sind älter als die Toleranz.
  reason: "Grund: {reason}"

difference:
  none: Beide Grenzwertsätze enthalten dieselben Regeln.
  line: "{what}: {change}."
  line_for: "{what} ({kinds}): {change}."
  change: "bisher {before}, jetzt {after}"
  change_with_effect: "{effect:term}; bisher {before}, jetzt {after}"
  effect: {stricter: verschärft, looser: gelockert, mixed: "teils verschärft, teils gelockert"}
  nothing: keine Vorgabe
  criterion: fähig {capable}
  criterion_conditional: fähig {capable} und bedingt fähig {conditional}
  optional: "{limits}, soweit bekannt"
  demanded: verlangt
  not_demanded: nicht verlangt
  months: "{count} {count:Monat|Monate}"
  design: Mindestanzahl der {name:term}
  smallest_design: Kleinste Anzahl der {name:term} ohne Warnung
  documentation: Dokumentation von {name}
  signatures: Unterschriften
  review_months: Überprüfungsintervall

impact:
  title: Auswirkungsbericht
  subtitle: Neubewertung archivierter Messsystemanalysen
  summary: Übersicht
  archive: Archiv
  selection: Auswahl
  everything: Alle aktuellen Protokolle
  records: Protokolle
  characteristics: Merkmale
  own_limits: Der des jeweiligen Protokolls
  drawing: Neue Zeichnungswerte
  headline: "Merkmale mit schlechterer Bewertung: {worse} von {count}"
  tally: >-
    Besser bewertet: {better}. Verschobene Annahmegrenzen: {moved}. Zu wiederholen: {repeated}.
    Übersprungen: {skipped}. Nicht berechenbar: {failed}.
  changes: Änderungen der Grenzwerte
  from_set: "Von {before} zu {after}"
  counts: Bewertungen vorher und nachher
  verdict: Bewertung
  before: Vorher
  after: Nachher
  difference: Differenz
  gages: Betroffene Prüfmittel
  parts: Betroffene Teile
  affected: Betroffene Merkmale
  worst: Schlechteste neue Bewertung
  changed: Geänderte Bewertungen
  staying: Unveränderte Bewertungen
  acceptance: Verschobene Annahmegrenzen
  side: Grenze
  lower: untere
  upper: obere
  to_be_repeated: Zu wiederholende Untersuchungen
  skipped: Übersprungen
  failed: Nicht berechenbar
  reasons: Grund
  all: Alle Merkmale
  revision: Revision
  kind: Verfahren
  status: Status
  limits_before: Grenzwertsatz vorher
  limits_after: Grenzwertsatz nachher
  statuses:
    changed: Bewertung geändert
    unchanged: Bewertung unverändert
    up_to_date: aktuell
    to_be_repeated: zu wiederholen
    skipped: übersprungen
    failed: nicht berechenbar
  closing: >-
    Die neuen Bewertungen beruhen auf den archivierten Messwerten. Die gleichnamige Arbeitsmappe führt alle
    Merkmale auf, auch die mit unveränderter Bewertung.

stamp:
  signed: Digital signiert

annex:
  title: Anhang
  findings: Feststellungen
  no_findings: Keine.
  warning: Warnung
  note: Hinweis
  excluded: Ausgeschlossene Messwerte
  place: "{file}, Zeile {line}"
  where: Fundstelle
  reading: Messwert
  reason: Grund
  formulas: Formeln
  conventions: Festlegungen
  overridden: "{value} (in der Untersuchung festgelegt; Grenzwertsatz: {default})"
  limits: Grenzwertsatz
  based_on: Baut auf {sets} auf.
  minimum_design: "Mindestumfang: {counts}."
  inputs: Eingangsdaten
  file: Datei
  bytes: Bytes
  attached: eingebettet
  not_attached: nicht eingebettet
  record: Protokoll
  software: Software
  content_hash: Inhalts-Hash
  record_text: >-
    Diese PDF/A-3-Datei enthält Untersuchungsdatei, Messwerte, Grenzwertsatz und Ergebnisse als Anlage record.json.
    Der Befehl „msa-reports verify“ prüft die Signaturen und rechnet die Ergebnisse nach.
