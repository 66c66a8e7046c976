format: 1
kind: stability
id: STABILITY-REPEATABILITY
limits: booklet10-2019
characteristic: {name: Diameter, unit: mm, lower: 5.970, upper: 6.030}
method: {chart: repeatability}
data: readings.csv
