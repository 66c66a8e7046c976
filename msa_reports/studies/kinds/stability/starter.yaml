needed: [characteristic.lower, characteristic.upper, standard.value]
hints: "For another chart than mean and s, add a line such as  method: {chart: cusum}"
sheet:
  instruction: Take one sample at each interval. Write times like 2026-04-30 14:05, and - if no action was taken.
  factors:
    - {name: samples, role: sample, option: trials, design: samples, count: 25}
    - {name: readings in a sample, option: readings, design: sample_size, count: 3, fewest: 1}
  entries:
    - {role: time}
    - {role: appraiser}
    - {role: value}
    - {role: action}
