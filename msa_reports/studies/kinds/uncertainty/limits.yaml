# VDA Volume 5, 2nd edition, 2011. A dagger (†) marks our own choice where the volume is silent.
base:
  conventions:
    coverage_factor: 2  # 4.6
    student_below: 10  # † Annex D names no bound, and the example F.4 takes k = 2 with 10 degrees of freedom.
    reference_temperature: 20  # Annex B
    expansion_uncertainty_share: 0.1  # B.1
    temperature_uncertainty: 1  # B.1

vda5-2011:
  criteria:
    resolution_percent: {capable: 5}  # 5.2.1
    q_ms: {capable: 15}  # 4.7
    q_mp: {capable: 30}  # 4.7
    class_ratio: {capable: 0.5}  # 8.2
  design:
    readings_one_standard: 25  # Table 7
    readings_two_standards: 15
    readings_three_standards: 10
    readings_regression: 30  # 5.2.2.2
    parts: 3  # Table 10
    readings_parts: 30
