keys:
  standard: {name: As in the data}
needed: [characteristic.lower, characteristic.upper, standard.value]
sheet:
  instruction: Measure the standards in this order, and take each one out after its reading.
  factors:
    - {name: readings of each, option: readings, design: readings_per_standard, count: 25}
    - name: standards
      role: standard
      option: parts
      design: standards
      count: 5
      shuffled: true
      prefix: S
      listed: standard
  entries:
    - {role: value}
