# A dagger (†) marks our own choice where the source is silent.
base:
  conventions:
    fewest_parts: 10  # †
    review_parts: 3  # VDA 5, 9.3.2

booklet10-2019:  # 5.1
  criteria:
    grr_percent: {}
    review_errors: {capable: 0}  # † after VDA 5, 9.3.2
  design: {parts: 50, appraisers: 3, trials: 3, test_runs: 4}
  smallest_design: {parts: 20}  # †

aiag-msa4:  # The signal detection approach, with the design of its example
  criteria:
    grr_percent: {}
    review_errors: {capable: 0}  # †
  design: {parts: 50, appraisers: 3, trials: 3, test_runs: 4}  # †
  smallest_design: {parts: 20}  # †

vda5-2011:
  criteria:
    q_attr_percent: {capable: 30}  # F.9
    review_errors: {capable: 0}  # 9.3.2
  design: {parts: 20, appraisers: 2, trials: 2, test_runs: 4}  # † the design of F.9
