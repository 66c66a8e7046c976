# AIAG "Measurement Systems Analysis", 4th edition, as Bosch Booklet 10 (4.2, C.1, D.1) reports it.
# A dagger (†) marks our own choice.
format: 1
name: aiag-msa4
version: "4"
title: AIAG Measurement Systems Analysis, 4th edition
family: aiag

criteria:
  bias_p: {capable: 0.05, kinds: [type1]}
  grr_percent: {capable: 10, conditional: 30, kinds: [type2, type3]}
  ndc: {capable: 5, kinds: [type2, type3]}

conventions:
  basis: total
  ndc: truncate

# † No criterion of this set refers to the tolerance.
documentation:
  characteristic.limits: false

kinds:
  type1:
    design: {readings: 10}  # †
  type2:
    design: {parts: 10, appraisers: 2, trials: 2}  # †
  type3:
    design: {parts: 10, trials: 2}  # †

required_studies:
  must_pass: [linearity, stability, analytic]  # †
