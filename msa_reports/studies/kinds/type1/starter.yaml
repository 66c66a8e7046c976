needed: [characteristic.lower, characteristic.upper, gage.resolution]
sheet:
  instruction: Take the standard out and put it back before each reading. Do not adjust the gage in between.
  factors:
    - {name: readings, option: readings, design: readings, count: 25}
  entries:
    - {role: value}
