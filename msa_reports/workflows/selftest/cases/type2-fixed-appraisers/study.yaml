format: 1
kind: type2
id: TYPE2-FIXED-APPRAISERS
limits: booklet10-2019
characteristic: {name: Length, unit: mm, lower: 9, upper: 11}
method: {appraiser_effects: fixed}
data: readings.csv
