limits: aiag-msa4
keys:
  gage: {resolution: null}
  standard:
    name: The lot of reference parts
    value: null
    certificate: {date: The day on which they were measured, uncertainty: U of their values}
  categories: "The ratings as they are typed in the data, such as {accept: OK, reject: NOK}"
  checked_limit: lower or upper, the one limit that the parts surround
needed: [characteristic.lower, characteristic.upper, checked_limit]
values:
  categories: {accept: OK, reject: NOK}
sheet:
  hints: The column Reference takes the measured value of each part, in its white cells. It is not printed.
  instruction: Gage the parts in this order, and write OK or NOK. Hand in each page before starting the next.
  factors:
    - {name: trials, role: trial, count: 20, page: true}  # the constants of the method hold for 20 only
    - {name: parts, role: part, option: parts, design: parts, count: 8, shuffled: true}
  entries:
    - {role: rating, choices: [OK, NOK]}
    - {role: reference, per: part}
