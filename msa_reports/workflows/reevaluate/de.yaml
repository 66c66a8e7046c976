reevaluation:
  meets: "{name} {value} erfüllt {limit}"
  misses: "{name} {value} verfehlt {limit}"
  misses_both: "{name} {value} verfehlt {limit} und auch {conditional}"
  not_rated: "{name} ist nicht bewertbar"
  not_judged: "{name} wird nicht bewertet"
  compared: "{now}; bisher: {before}."
  new_limit: "{now}; bisher galt {limit}."
  new_limits: "{now}; bisher galten {limit} und {conditional}."
  plain: "{now}."
  acceptance_upper: Obere Annahmegrenze von {before:fine-down} auf {after:fine-down} {unit}
  acceptance_lower: Untere Annahmegrenze von {before:fine-up} auf {after:fine-up} {unit}
  lacks: "Das Protokoll wird zum Entwurf. Es fehlt: {what}."
  older: Die Messwerte sind älter als die Toleranz.
  attribute: Die Ergebnisse gelten nur für die Toleranz, unter der sie ermittelt wurden.
  marked: Bereits zur Wiederholung vorgemerkt.
  other_family: Bewertet nach {limits}, einem Grenzwertsatz einer anderen Familie; --other-families würde das Protokoll umstellen.
  other_unit: Die Einheit ist {unit} und nicht die der neuen Toleranz.
  same_version: >-
    Die Regeln von {limits} wurden geändert, Name und Version aber nicht; die Protokolle lassen sich daran nicht
    unterscheiden. Geben Sie dem Grenzwertsatz eine neue Version.
  same_content: Die neuen Regeln lassen sich erst archivieren, wenn der Grenzwertsatz eine neue Version hat.
  no_design: Frühere Protokolle hatten ein Logo, eigene Vorlagen oder eigene Texte; jetzt sind keine angegeben.
  filed_for_limits: Neu bewertet nach {limits}.
  filed_for_drawing: "Neue Zeichnungswerte: {values}."
