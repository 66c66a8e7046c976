type3:
  title: Procedure 3
  subtitle: Repeatability without appraiser influence
