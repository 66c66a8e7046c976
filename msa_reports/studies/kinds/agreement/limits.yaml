# A dagger (†) marks our own choice where the source is silent.
base:
  conventions:
    extreme_interval: one-tail  # as Minitab, whose output Booklet 10, G.3, shows
    kappa_poor: 0.7  # † the booklet's limit for "not capable"
booklet10-2019:  # 5.2
  criteria:
    kappa_min: {capable: 0.9, conditional: 0.7}
  design: {parts: 50, appraisers: 3, trials: 3}
  smallest_design: {parts: 20}  # †
aiag-msa4:  # chapter III, section C
  criteria:
    cohen_kappa_min: {capable: 0.75}
    effectiveness_percent: {capable: 90, conditional: 80}
    miss_percent: {capable: 2, conditional: 5}
    false_alarm_percent: {capable: 5, conditional: 10}
  design: {parts: 50, appraisers: 3, trials: 3}  # † the size of its example
  smallest_design: {parts: 20}  # †
vda5-2011:  # 9.2
  criteria:
    bowker_p: {capable: 0.05}
  design: {parts: 40, appraisers: 2, trials: 3}
  smallest_design: {parts: 20}  # †
