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
recorded: [gage.certificate.id]
hints:
  - "Readings of standards have the columns reference and value, and need the certificate under standard."
  - "Readings of parts have the columns part and value, and any of appraiser, gage, position, period and trial."
  - "To take them from procedure 2 or 3, write process: {study: {from: ../type2/study.yaml}}"
