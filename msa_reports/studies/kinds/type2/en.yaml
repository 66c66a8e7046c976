type2:
  title: Procedure 2
  subtitle: Repeatability and reproducibility with appraiser influence
