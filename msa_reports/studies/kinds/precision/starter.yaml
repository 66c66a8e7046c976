limits: ipc-tm650-1.9
needed: [characteristic.lower, characteristic.upper]
sheet:
  hints: A condition is a laboratory, an operator or a set-up. The method takes up to 10 of them, 10 samples and 5 trials.
  instruction: Measure the samples in this order, and note anything unusual. Hand in each page before the next.
  factors:
    - {name: conditions, role: condition, option: appraisers, count: 3, page: true}
    - {name: trials, role: trial, option: trials, count: 3, page: true}
    - {name: samples, role: sample, option: parts, count: 10, shuffled: true}
  entries:
    - {role: value}
