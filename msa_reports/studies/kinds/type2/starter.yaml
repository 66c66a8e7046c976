needed: [characteristic.lower, characteristic.upper]
sheet:
  instruction: Measure the parts in this order. Hand in each page before starting the next.
  factors:
    - {name: trials, role: trial, option: trials, design: trials, count: 2, page: true}
    - {name: appraisers, role: appraiser, option: appraisers, design: appraisers, count: 3, page: true}
    - {name: parts, role: part, option: parts, design: parts, count: 10, shuffled: true}
  entries:
    - {role: value}
