format: 1
kind: stability
id: STABILITY-REGRESSION
limits: vda5-2011
characteristic: {name: Diameter, unit: mm, lower: 5.970, upper: 6.030}
method: {chart: regression, sigma: 0.0012, regression_intercept: -0.06, regression_slope: 1.01, regression_df: 28}
data: readings.csv
