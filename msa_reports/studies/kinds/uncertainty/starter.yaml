limits: vda5-2011
keys:
  gage:
    certificate: {id: The proof of the maximum permissible error; only with system.mpe}
  standard:
    value: Only if the readings have no column reference
    certificate: {k: The coverage factor of the uncertainty}
  system: "One of {data: standards.csv}, {studies: [{from: ../type1/study.yaml}]} and {mpe: [0.0004]}"
  process: "Such as {data: parts.csv, components: [{name: Form, symbol: OBJ, limit: 0.0006}]}"
needed: [characteristic.lower, characteristic.upper, gage.resolution, system, process]
hints:
  - "Readings of standards have the columns reference and value, and need the certificate under standard."
  - "Readings of parts have the columns part and value, and any of appraiser, gage, position, period and trial."
  - "To take them from procedure 2 or 3, write process: {study: {from: ../type2/study.yaml}}"
sheet:
  key: process.data
  file: parts.xlsx
  instruction: Measure the parts in this order. Hand in each page before starting the next.
  hints:
    - "Further influences go beside data, as in components: [{name: Form, symbol: OBJ, limit: 0.0006}]"
  factors:
    - {name: trials, role: trial, option: trials, count: 2, page: true}
    - {name: appraisers, role: appraiser, option: appraisers, count: 3, fewest: 1, page: true}
    - {name: parts, role: part, option: parts, count: 10, shuffled: true}
  entries:
    - {role: value}
second_sheet:
  key: system.data
  file: standard.xlsx
  needed: [standard.value, standard.certificate.uncertainty, standard.certificate.k]
  recorded: [standard.certificate.id, standard.certificate.laboratory, standard.certificate.date]
  instruction: Take the standard out and put it back before each reading. Do not adjust the gage in between.
  factors:
    - {name: readings of the standard, option: readings, design: readings_one_standard, count: 25}
  entries:
    - {role: value}
