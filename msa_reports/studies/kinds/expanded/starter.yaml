keys:
  model:
    terms: Each factor is a column of the data
    reproducibility: The terms that belong to the measuring system
needed: [characteristic.lower, characteristic.upper, model.terms, model.reproducibility]
values:
  model:
    terms: [part, appraiser, part*appraiser]
    reproducibility: [appraiser, part*appraiser]
hints:
  - For a further factor, add its column to the data and its terms to the model, such as fixture and part*fixture.
  - A nested factor is written like shift(day).
sheet:
  instruction: Measure the parts in this order. Hand in each page before starting the next.
  factors:
    - {name: trials, role: trial, option: trials, count: 2, page: true}
    - {name: appraisers, role: appraiser, option: appraisers, count: 3, page: true}
    - {name: parts, role: part, option: parts, design: parts, count: 10, shuffled: true}
  entries:
    - {role: value}
