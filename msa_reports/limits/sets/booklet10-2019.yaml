# Bosch Booklet 10, "Capability of Measurement and Test Processes", November 2019.
# A dagger (†) marks our own choice where the booklet is silent. The conventions are those of base.yaml.
format: 1
name: booklet10-2019
version: "2019"
title: Bosch Booklet 10, edition November 2019
family: booklet10

criteria:
  cg: {capable: 1.33, conditional: 0.80, kinds: [type1]}  # 4.1, D.6
  cgk: {capable: 1.33, conditional: 0.80, kinds: [type1]}
  grr_percent: {capable: 10, conditional: 30, kinds: [type2, type3]}  # 4.2, 4.3
  resolution_percent: {capable: 5, optional: true}  # † for all kinds but type1

kinds:
  type1:
    criteria:
      resolution_percent: {optional: false}
    design: {readings: 25}
  type2:
    design: {parts: 10, appraisers: 3, trials: 2}
    smallest_design: {parts: 5, readings: 60}  # D.5
  type3:
    design: {parts: 25, trials: 2}
    smallest_design: {parts: 5, readings: 50}  # D.5 prints n·k, where k is 1; we read n·r
