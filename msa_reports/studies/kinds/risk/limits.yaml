# ASME B89.7.4.1-2005. It sets no limits: the choice of a rule is a business decision (9.4).
base:
  conventions:
    cm_coverage_factor: 2  # 6.1
    beyond_natural_bound: reject  # II-3, equations 14 and 15
