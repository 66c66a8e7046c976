needed: [characteristic.lower, characteristic.upper]
sheet:
  instruction: Each appraiser has parts of their own. If the test destroys a part, use a like specimen for each trial.
  factors:
    - {name: appraisers, role: appraiser, option: appraisers, design: appraisers, count: 3, page: true}
    - {name: trials, role: trial, option: trials, design: trials, count: 2}
    - {name: parts of each appraiser, role: part, option: parts, design: parts, count: 10, shuffled: true}
  entries:
    - {role: value}
