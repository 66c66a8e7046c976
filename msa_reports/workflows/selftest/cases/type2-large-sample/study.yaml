format: 1
kind: type2
id: TYPE2-LARGE-SAMPLE
limits: booklet10-2019
characteristic: {name: Length, unit: mm, lower: 9, upper: 11}
method: {intervals: mls}
data: readings.csv
