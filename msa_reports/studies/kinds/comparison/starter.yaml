keys:
  gage: {name: G1 in the workbook}
  second_gage:
    name: G2 in the workbook
    id: ""
    resolution: ""
  method:
    margin: The largest mean difference that does not matter. Without it, agreement cannot be shown
recorded: [second_gage.id]
sheet:
  instruction: Measure the parts in this order, on the gage that is named. Hand in each page before the next.
  factors:
    - {name: trials, role: trial, option: trials, count: 2, fewest: 1, page: true}
    - {name: gages, role: gage, count: 2, prefix: G, page: true}
    - {name: parts, role: part, option: parts, design: parts, count: 25, fewest: 3, shuffled: true}
  entries:
    - {role: value}
