base:
  conventions:
    missing_share_max: 0.25  # †
