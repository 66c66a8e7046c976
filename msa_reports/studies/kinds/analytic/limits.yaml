# A dagger (†) marks our own choice where the source is silent.
base:
  conventions:
    fewest_parts: 8
    repeatability_share_max: 0.3  # † the share from which a gage R&R fails

aiag-msa4:  # Chapter III, section C, analytic method
  criteria:
    bias_t: {capable: 2.093}  # t for 19 degrees of freedom, two-sided at 5 %
  design: {parts: 8, mixed_parts: 6}
