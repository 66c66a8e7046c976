base:
  conventions:
    missing_share_max: 0.25  # †
    appraiser_effects: random  # Booklet 10, D.2
    emp_classes: [0.8, 0.5, 0.2]  # Wheeler, EMP III (2006)
