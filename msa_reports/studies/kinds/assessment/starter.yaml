keys:
  identification: {test_plan: null}
  gage: {resolution: null}
  conditions: {start: null, end: The day of the assessment, temperature: null, appraisers: null}
  results: "Typed or cited, as in {type1: {cgk: 1.25}, type2: {from: ../grr/study.yaml}}"
  external:
    severity: For the customer, from 1 to 10 as in the FMEA
    effect: What a failure does there
  internal:
    severity: Within the company
    effect: ""
  measures: "Such as [{action: Repeat procedure 2, responsible: QE-017, due: 2026-12-10}]"
needed: [results, external.severity, internal.severity]
recorded: [conditions.end, external.effect, internal.effect, measures]
