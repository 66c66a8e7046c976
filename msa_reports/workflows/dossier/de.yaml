difference:
  required_studies:
    classes: Erforderliche Untersuchungen der Klasse {name}
    decided_by: Kennwerte, mit denen eine Untersuchung der Art {name} als Nachweis gilt
    must_pass: Weitere Untersuchungen, die nicht negativ ausfallen dürfen
    both: "{first} + {second}"
    either: "{first} oder {second}"
    either_line: "{first}\noder {second}"

coverage:
  status:
    not_capable: nicht fähig
    missing: fehlt
    incomplete: unvollständig
    overdue: überfällig
    conditional: bedingt
    covered: nachgewiesen
  study: "{id} ({kind})"
  about: "{study}: {text}"
  range: "{lower} bis {upper} {unit}"
  at_most: "höchstens {upper} {unit}"
  at_least: "mindestens {lower} {unit}"
  no_gage: Der Plan nennt kein Prüfmittel.
  no_part: Das Archiv enthält kein Protokoll zu diesem Teil.
  near_part: "Das Archiv enthält die anders geschriebene Teilenummer {parts}."
  no_characteristic: Das Archiv enthält kein Protokoll zu diesem Merkmal.
  near_characteristic: "Zu diesem Teil gibt es Protokolle eines ähnlichen Merkmals: {names}."
  other_gage: "Untersuchungen eines anderen Prüfmittels zählen nicht: {ids} (Prüfmittel {gages})."
  near_gage: "Das Archiv enthält das anders geschriebene Prüfmittel {gages}. Der Plan muss die Prüfmittelnummer nennen."
  ambiguous: "Der Eintrag im Plan passt auf mehrere Merkmale: {names}. Geben Sie eine eindeutige Nummer an."
  tolerances: >-
    Die Untersuchungen haben verschiedene Toleranzen: {tolerances}. Geben Sie die Grenzen im Plan an, oder
    bewerten Sie die veraltete Untersuchung neu oder ziehen Sie sie zurück.
  tolerance_of: "{limits} in {id}"
  lacking: "Noch erforderlich: {kinds}."
  same_as: Zeile {line} des Plans ist gleich und stützt sich auf dieselben Untersuchungen.
  aside:
    withdrawn: "{study} zählt nicht: zurückgezogen."
    superseded: "{study} zählt nicht: Revision {revision} wurde ersetzt."
    awaiting_approval: "{study} zählt nicht: Es fehlen die Signaturen {roles}."
    to_be_repeated: "{study} zählt nicht: zu wiederholen."
    later: "{study} zählt nicht: gemessen am {date:date}, nach dem Stichtag des Dossiers."
    tolerance: "{study} zählt nicht: Die Grenzen sind {limits} statt {wanted}."
    unnumbered: "{study} zählt nicht: Die Merkmalnummer fehlt, und mehrere Merkmale tragen diese Bezeichnung."
    draft: "{study} zählt nicht: nach diesem Grenzwertsatz nur ein Entwurf. Es fehlt: {lacking}."
    failed: "{study} zählt nicht: nach diesem Grenzwertsatz nicht berechenbar. {cause}"
    cites_withdrawn: "{study} zählt nicht: stützt sich auf das zurückgezogene Protokoll {id}."
    cites_revised: "{study} zählt nicht: stützt sich auf Messwerte aus {id}, die ersetzt wurden."
    no_proof: "{study} liegt vor, gilt nach diesem Grenzwertsatz aber nicht als Fähigkeitsnachweis."
    same_day: "{study} ist weder neuer noch schlechter als {id}, das stattdessen zählt."
    older: "{study} ist älter als {id}, das stattdessen zählt."
    older_failure: "{study} ergab „nicht fähig“, ist aber älter als {id}, das stattdessen zählt."
  doubt: "{study} zeigt möglicherweise, dass das Prüfmittel nicht fähig ist. Bitte klären oder zurückziehen."
  verdict: "{study} ergibt „{verdict:term}“: {figures}."
  figure: "{name} {value} (fähig: {limit})"
  not_rated: "{study} ist nicht bewertet. {why}"
  undecided: "{study} ist kein Nachweis, da keiner dieser Kennwerte bewertet wird: {figures:term}."
  unlimited: "Der Grenzwertsatz hat kein Kriterium für {keys}. Wählen Sie einen anderen, oder ergänzen Sie Ihren."
  own_set: "{study} ist nach dem eigenen Grenzwertsatz {limits} bewertet."
  unread: "Die Spezifikation „{text}“ des Plans wurde nicht verstanden und nicht mit den Untersuchungen verglichen."
  acceptance_upper: "{study} ist einseitig. Messwerte werden bis {limit} {unit} angenommen."
  acceptance_lower: "{study} ist einseitig. Messwerte werden ab {limit} {unit} angenommen."
  other_acceptance: "Das nach {limits} erstellte Protokoll nennt eine andere Annahmegrenze."
  rejudged: "{study} ergibt hier „{verdict:term}“; im Protokoll steht „{printed:term}“ nach {limits}."
  no_limits: "{study} nennt keine Grenzen, die sich mit dem Plan vergleichen ließen."
  other_name: "{study} nennt dieses Merkmal {name}."
  names: "Die Untersuchungen bezeichnen dieses Merkmal verschieden: {names}."
  other_level: "{study} wurde beim Änderungsstand {level} durchgeführt."
  deviates: "{study} weicht vom Verfahren ab; die Begründung steht im Protokoll."
  own_method: "{study} weicht von Festlegungen des Grenzwertsatzes ab: {names}."

dossier:
  title: Messsystem-Dossier
  subtitle: Fähigkeitsnachweis für die Prüfmittel eines Produktionslenkungsplans
  cover: Übersicht
  date: Stichtag
  limits: Grenzwertsatz
  plan: Produktionslenkungsplan
  plan_hash: SHA-256 des Plans
  head: Prüfwert des Archivs
  parts: Teile
  more_parts: "Weitere Teile: {count}. Die Nachweistabelle nennt alle."
  change_level: Änderungsstand
  all_covered: Für jede Zeile des Plans liegt der Nachweis vor
  gaps: "Ohne vollen Nachweis: {gaps} von {count} {count:Zeile|Zeilen} des Plans"
  tally: "Zeilen: {rows}. Prüfmittel: {gages}. Protokolle: {reports}. Seiten: {pages}."
  without_limits: >-
    Zeilen, für die der Plan keine Grenzen nennt: {count}. Ihre Untersuchungen stimmen untereinander überein,
    wurden aber nicht mit der Zeichnung verglichen.
  no_customer: Die Protokolle nennen keinen einheitlichen Kunden. Geben Sie --customer an.
  no_level: Die Protokolle zu Teil {part} nennen keinen einheitlichen Änderungsstand. Geben Sie --change-status an.
  unsigned_reports: "Protokolle ohne digitale Signatur: {count}."
  status: Status
  rows: Zeilen
  meaning: Bedeutung
  means:
    not_capable: Eine aktuelle Untersuchung zeigt, dass das Prüfmittel nicht fähig ist.
    missing: Für dieses Teil, Merkmal und Prüfmittel zählt keine Untersuchung.
    incomplete: Eine erforderliche Untersuchung fehlt oder ist nicht bewertet, oder der Nachweis ist unklar.
    overdue: Das Überprüfungsintervall ist abgelaufen, oder das Prüfmittel wurde seither verändert.
    conditional: Die erforderlichen Untersuchungen liegen vor; eine ergibt nur „bedingt fähig“.
    covered: Die erforderlichen Untersuchungen liegen vor, sind aktuell und weisen die Fähigkeit nach.
  required: Erforderliche Untersuchungen
  class: {variable: Variables Merkmal, attribute: Attributives Merkmal}
  must_pass: Falls vorhanden, nicht negativ
  how: >-
    Jede Untersuchung wurde aus ihren Messwerten neu berechnet und nach dem obigen Grenzwertsatz bewertet, sofern
    ihre Zeile keinen anderen nennt. Die Seiten nach dem Inhaltsverzeichnis sind Kopien. Die Originale sind samt
    ihren Signaturen in diese Datei eingebettet; „msa-reports verify“ prüft sie.
  coverage: Nachweise zum Produktionslenkungsplan
  gaps_first: Lücken zuerst
  line: Zeile
  evidence: Untersuchungen und Gründe
  contents: Inhalt und eingebettete Originale
  page: Seite
  on_page: S. {page}
  study: Untersuchung
  printed: Bewertung im Protokoll
  signed_by: Signiert von
  not_signed: nicht signiert
  revision: Revision {revision}
  many: "{count} {count:Merkmal|Merkmale}"
  file: "{name} · SHA-256 {hash}"
  copy: "KOPIE · Das Original samt etwaigen Signaturen ist eingebettet als {name}"
  page_of: Dossierseite {page}/{pages}
  bookmark: "{id}: {kind}, {what}"
