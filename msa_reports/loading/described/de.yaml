reading:
  described:
    merged: "Wo die Untersuchungsdatei nichts angibt, stammen Kopfdaten, Merkmale, Grenzen und Prüfmittel aus {file}."
    chosen: "Die Untersuchung verwendet {count} der {all} Merkmale aus {file}."

    conflict: "Die Untersuchungsdatei nennt „{spec}“ für {key}, {file} dagegen „{stated}“. Es gilt die Untersuchungsdatei."
    conflict_in: "Die Untersuchungsdatei nennt „{spec}“ für {key} von „{name}“, {file} dagegen „{stated}“. Es gilt die Untersuchungsdatei."
    limit_for_bound: >-
      Die Untersuchungsdatei nennt die Grenze {spec} für {key} von „{name}“, {file} dagegen die natürliche Grenze
      {stated}. Es gilt die Untersuchungsdatei.
    bound_for_limit: "Die Untersuchungsdatei nennt {stated} als {key} von „{name}“, {file} dagegen als Spezifikationsgrenze. Es gilt die Untersuchungsdatei."
    converted: >-
      Die Untersuchungsdatei führt „{name}“ in {unit}, {file} dagegen in {stated}. Grenzen und übrige Zahlen wurden
      mit dem exakten Faktor {factor} umgerechnet.
    dates_out_of_order: "Das Prüfende ({end}) läge vor dem Prüfbeginn ({start}); die Datumsangaben aus {file} wurden nicht verwendet."
    several_parts: Die Merkmale gehören zu mehreren Teilen in {file}. Die Kopfdaten zeigen nur die gemeinsamen Angaben.
    no_readings: "{file} beschreibt diese Merkmale, enthält aber keine Messwerte dazu: {names}."
