# A dagger (†) marks our own choice. Neither source covers this kind; both are applied as to procedure 2.
base:
  conventions:
    analysis: anova
    negative_components: zero  # Ng (2002), chapter 8
    elimination_alpha: 0.25  # † Ng (2002), 4-7, asks for a level below 0.3

booklet10-2019:
  criteria:
    grr_percent: {}  # † 4.2
  design: {parts: 10, readings: 60}  # †
  smallest_design: {parts: 5, readings: 30}  # †

aiag-msa4:
  criteria:
    grr_percent: {}  # †
    ndc: {}  # †
  design: {parts: 10, readings: 40}  # †
