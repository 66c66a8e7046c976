citation:
  title: Herangezogene Protokolle
  text: Dieses Protokoll enthält die übernommenen Daten und lässt sich ohne die Quellen nachrechnen.
  result: "{kind}, {characteristic}: {verdict:term} nach {limits}"
  draft: Ein vollständiges Protokoll anstelle des herangezogenen Entwurfs {id}
  other_set: "{id} wurde nach einem anderen Grenzwertsatz berechnet: {limits}."
  not_compared: >-
    {id} und dieses Protokoll lassen sich hinsichtlich {what:term} nicht vergleichen, da in einem die Angabe fehlt.
  what:
    unit: der Einheit
    tolerance: der Toleranz
    gage: des Prüfmittels
    part: des Teils
    characteristic: des Merkmals
  other:
    unit: "{id} hat die Einheit {theirs}, dieses Protokoll aber {ours}."
    tolerance: "{id} hat die Toleranz {theirs}, dieses Protokoll aber {ours}."
    limits: "{id} hat die Grenzwerte {theirs}, dieses Protokoll aber {ours}."
    gage: "{id} betrifft das Prüfmittel {theirs}, dieses Protokoll aber {ours}."
    part: "{id} betrifft das Teil {theirs}, dieses Protokoll aber {ours}."
    characteristic: "{id} betrifft das Merkmal {theirs}, dieses Protokoll aber {ours}."

annex:
  record_text_without_readings: >-
    Diese PDF/A-3-Datei enthält Untersuchungsdatei, Grenzwertsatz und Ergebnisse als Anlage record.json. Der Befehl
    „msa-reports verify“ prüft die Signaturen und rechnet die Ergebnisse nach.

chart:
  with_unit: "{title} [{unit}]"

symbol:
  lsl: USG
  usl: OSG

certainty:
  crosses_none: >-
    Der Vertrauensbereich ({level:.0%}) für {figure:term} enthält keinen Grenzwert; die Bewertung ist auf diesem
    Niveau gesichert.
  crosses_one: >-
    Der Vertrauensbereich ({level:.0%}) für {figure:term} enthält den Grenzwert {first:exact}; eine weitere
    Untersuchung könnte anders ausfallen.
  crosses_both: >-
    Der Vertrauensbereich ({level:.0%}) für {figure:term} enthält beide Grenzwerte, {first:exact} und {second:exact};
    eine weitere Untersuchung könnte anders ausfallen.
  no_interval: Für {figure:term} gibt es keinen Vertrauensbereich; wie sicher die Bewertung ist, bleibt offen.
