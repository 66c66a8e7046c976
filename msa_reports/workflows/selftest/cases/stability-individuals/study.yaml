format: 1
kind: stability
id: STABILITY-INDIVIDUALS
limits: booklet10-2019
characteristic: {name: Diameter, unit: mm, lower: 5.970, upper: 6.030}
standard: {value: 6.002}
method: {chart: individuals}
data: readings.csv
