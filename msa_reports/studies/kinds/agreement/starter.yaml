keys:
  characteristic: {unit: null, lower: null, upper: null}
  gage: {resolution: null}
  categories: "The ratings as they are typed in the data, such as {accept: OK, reject: NOK}"
values:
  categories: {accept: OK, reject: NOK}
sheet:
  hints: The column Reference takes the right rating of each part in its white cells, if it is known. It is not printed.
  instruction: Rate the parts in this order, as OK or NOK. Hand in each page before starting the next.
  factors:
    - {name: trials, role: trial, option: trials, design: trials, count: 3, fewest: 1, page: true}
    - {name: appraisers, role: appraiser, option: appraisers, design: appraisers, count: 3, fewest: 1, page: true}
    - {name: parts, role: part, option: parts, design: parts, count: 50, shuffled: true}
  entries:
    - {role: rating, choices: [OK, NOK]}
    - {role: reference, choices: [OK, NOK], per: part}
