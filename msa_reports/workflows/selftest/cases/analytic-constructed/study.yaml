format: 1
kind: analytic
id: ANALYTIC-CONSTRUCTED
limits: aiag-msa4
characteristic: {name: Diameter, unit: mm, lower: 7.970, upper: 8.030}
trials: 20
data: readings.csv
