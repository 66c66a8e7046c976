# A dagger (†) marks our own choice where the source is silent.
base:
  conventions:
    sigma_share: 0.025  # Booklet 10, 4.5.1
    chart_confidence: 0.99
    pseudo_sample: 3
    run_length: 7  # 4.5.3
    trend_length: 7
    middle_third_min: 0.4
    middle_third_max: 0.9
    samples_min: 3  # †
    samples_advised: 25  # † as many as the booklet's form has
    chance_alpha: 0.05  # †
    cusum_allowance: 0.5  # Ng (2002), 6-3
    cusum_interval: 5
    regression_alpha: 0.05  # † VDA 5, 6.2 gives no value

booklet10-2019:
  criteria:
    mean_violations: {capable: 0}  # 4.5.3
    value_violations: {capable: 0}
    s_violations: {capable: 0}
    cusum_signals: {capable: 0}  # †
  design: {sample_size: 3}  # 4.5.1

aiag-msa4:
  criteria:  # † the charts of Booklet 10
    mean_violations: {capable: 0}
    value_violations: {capable: 0}
    s_violations: {capable: 0}
    cusum_signals: {capable: 0}

vda5-2011:
  criteria:
    mean_violations: {capable: 0}  # 6.1; † with the charts of Booklet 10
    value_violations: {capable: 0}
    s_violations: {capable: 0}
    cusum_signals: {capable: 0}
    regression_violations: {capable: 0}  # 6.2
