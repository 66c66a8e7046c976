keys:
  gage: {resolution: null}
  standard:
    name: The lot of reference parts
    value: null
    certificate: {date: The day on which they were measured, uncertainty: U of their values}
  categories: "The ratings as they are typed in the data, such as {accept: OK, reject: NOK}"
needed: [characteristic.lower, characteristic.upper]
values:
  categories: {accept: OK, reject: NOK}
sheet:
  hints: The column Reference takes the measured value of each part, in its white cells. It is not printed.
  instruction: Gage the parts in this order, and write OK or NOK. Hand in each page before starting the next.
  factors:
    - {name: trials, role: trial, option: trials, design: trials, count: 3, fewest: 1, page: true}
    - {name: appraisers, role: appraiser, option: appraisers, design: appraisers, count: 3, fewest: 1, page: true}
    - {name: parts, role: part, option: parts, design: parts, count: 50, shuffled: true}
  entries:
    - {role: rating, choices: [OK, NOK]}
    - {role: reference, per: part}
