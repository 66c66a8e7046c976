expanded:
  title: Expanded gage R&R
  subtitle: Repeatability and reproducibility with crossed and nested factors
