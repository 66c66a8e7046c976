# A dagger (†) marks our own choice. Sections are those of Bosch Booklet 10 (2019).
base:
  conventions: {analysis: type1, cgk_advised: 1.33}  # 4.4, E.2

booklet10-2019:
  criteria:
    cg: {}  # 4.4: procedure 1 at each standard
    cgk: {}
    zero_line_ratio: {capable: 1}  # E.1, with `analysis: regression`
    lack_of_fit_p: {capable: 0.05}  # † E.1 only recommends this test
  design: {standards: 5, readings_per_standard: 25}  # 4.4, E.2
  smallest_design: {standards: 2}

aiag-msa4:
  conventions: {analysis: regression}
  criteria:
    zero_line_ratio: {capable: 1}  # E.1
    lack_of_fit_p: {capable: 0.05}  # †
  design: {standards: 5, readings_per_standard: 12}  # E.1
