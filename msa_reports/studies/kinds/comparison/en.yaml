comparison:
  title: Comparison
  subtitle: Trueness, precision and agreement of two gages
  headline:
    capable: Comparison passed
    conditional: Comparison conditionally passed
    not_capable: Comparison not passed
    not_rated: Comparison not rated
  missing_gage: The name or number of the second gage (second_gage)
  owner: second gage
  constant: >-
    The gages differ by {difference:fine} on every part. Without scatter in the differences, no test is possible.
    Check the resolution, and that no readings were copied.
  no_margin: >-
    No margin is given, so this study cannot show that the gages agree: "not significant" proves no agreement. The
    mean difference may lie anywhere from {low:fine} to {high:fine}.
  single_readings: >-
    Single readings of one part can differ by {low:fine} to {high:fine}, which goes beyond the margin of
    ±{margin:exact}. The equivalence test covers only the mean difference.
  guessed: >-
    The labels in the data are neither the names nor the numbers of the gages. By their order, {first} was taken
    as gage 1 and {second} as gage 2.
  unpaired: "Only one gage has measured these parts, so they were left out: {parts}."
  empty_cells: "These lines of the data hold no reading and were passed over: {lines}."
  first_readings: >-
    Not both gages have repeated most parts, so the test for precision uses only the first reading of each part.
  undefined:
    constant: the difference is the same on every part
    no_repeatability: all repeats of one gage are equal, so its resolution hides its scatter
    not_repeated: no part was measured twice
    no_sums: the sums or the differences of the readings do not vary
  advice:
    offset: >-
      {higher} reads {size:fine} higher than {lower} on average. The comparison cannot say which is right: measure
      one calibrated standard on both (procedure 1), and compare their setting, temperature and measuring position.
    small_offset: >-
      The offset is significant, but shown to lie within the margin of ±{margin:exact}. The limit set judges both tests.
    f: >-
      {wider} repeats less well than {other}. Check its fixture, measuring force and resolution, and how parts are
      placed in it.
    morgan: >-
      The readings of {wider} vary more than those of {other}. Either it repeats less well, or the scales of the two
      differ. Measure each part twice on both gages to tell these apart.
    more_parts: >-
      The mean difference of {size:fine} lies within the margin of ±{margin:exact}, but too uncertainly to show it.
      More parts narrow its interval.
    beyond_margin: >-
      The mean difference of {size:fine} is not within the margin of ±{margin:exact}. More parts are unlikely to
      help; find the cause of the offset first.
  part: Part
  margin: Margin
  gage: Gage {number}
  label: In the data
  readings: Readings
  mean: Mean
  repeatability: Repeatability s
  difference: Gage 1 − gage 2, {count} parts
  mean_difference: Mean difference D̄
  lower: Lower limit of agreement ({share:.0%})
  upper: Upper limit of agreement ({share:.0%})
  sd_difference: Standard deviation of D
  ratio: Ratio of the repeatabilities
  test: Test
  statistic: Statistic
  df: df
  trueness: Trueness, matched pairs
  precision:
    morgan: Precision, sums and differences
    f: Precision, repeats
  equivalence: Equivalence, margin
  smallest_margin: Smallest margin that would pass
  none: none given
  chart:
    differences: Differences with limits of agreement (LoA)
    identity: Gage against gage
    ranges: Ranges of the repeats
    range: Range
    level: Mean of both gages
    difference: Gage 1 − gage 2
    first: Gage 1
    second: Gage 2
    mean: Mean
    interval: "{level:.0%} interval of the mean"
    lower: Lower LoA
    upper: Upper LoA
  formula:
    differences: Differences of the parts' means
    trueness: Trueness
    morgan: Precision, from single readings
    f: Precision, from repeats
    equivalence: Equivalence within a margin Δ
    equivalence_text: "one-sided, with p − 1 degrees of freedom"
    agreement: Limits of agreement
    harmonic: m is the harmonic mean of the readings per part
    source: >-
      Tests: Ng (2002), chapter 7, and Schuirmann (1987). Limits of agreement: Bland and Altman (1999), with the
      intervals of Zou (2013).

figure:
  trueness_p: p of trueness
  precision_p: p of precision
  equivalence_p: p of equivalence

method:
  agreement_share: Share within the limits of agreement
  margin: Margin of the mean difference
