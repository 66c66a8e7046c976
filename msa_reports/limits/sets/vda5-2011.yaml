# VDA Volume 5, "Capability of Measurement Processes", 2nd edition, 2011.
# A dagger (†) marks our own choice where the volume is silent.
format: 1
name: vda5-2011
version: "2011"
title: VDA Volume 5, 2nd edition 2011
family: vda5

criteria:
  cg: {capable: 1.33, kinds: [type1]}  # † 5.2.2.1 gives the formulas
  cgk: {capable: 1.33, kinds: [type1]}  # †
  resolution_percent: {capable: 5, kinds: [type1]}

conventions:
  cg_spread: 4

kinds:
  type1:
    design: {readings: 25}

# † This set has no criterion for a gage R&R, whose readings enter the budget.
required_studies:
  classes:
    variable: [[uncertainty]]
  must_pass: [type1, linearity, stability]
