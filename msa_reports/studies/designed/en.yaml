method:
  negative_components: Negative components
  elimination_alpha: Level for backward elimination

choice:
  zero: replacement by zero
  eliminate: backward elimination

designed:
  no_test: the mean square to test against is not positive, or is known too poorly
  no_product: >-
    All terms belong to the measuring system, so there is no total variation to relate GRR to. Give a tolerance
    with the basis "tolerance", or the standard deviation of the process, or measure several parts.
  finding:
    unassigned: >-
      Not counted in GRR, though the spec does not say that it is variation of the product: {terms}. With it, GRR
      would be {grr:.3g} and %GRR {percent:.1f}. List each term under "reproducibility" or "product".
    gage_in_product: >-
      Counted as variation of the product, though it involves a factor of the measuring system: {terms}. With it,
      GRR would be {grr:.3g} and %GRR {percent:.1f}.
    reml: >-
      The readings are unbalanced, so the components are estimated by restricted maximum likelihood (REML), with
      the same model. REML gives no negative variance and no table of sums of squares.
    removed: >-
      Backward elimination removed {term}, which is not significant at α = {alpha:exact} (p-value {p:p}). Its
      variation counts as repeatability.
    negative: "The variance came out negative and is set to zero for: {terms}."
    empty: "Lines of the data without a reading: {lines}. The study is evaluated without them."
    repeated: >-
      Readings with the same labels and trial as another: {count:d}, first in lines {first:d} and {second:d}. They
      count as repeats. Check that none is entered twice and that the model lacks no factor.
    wide_ranges: "The range exceeds its control limit at {factors}: {cells}."
  advice:
    component_target: >-
      The term {term} dominates, with {share:.0%} of GRR². With the rest as it is, it must fall from {value:.3g} to
      {target:.3g}.
    component_only: The term {term} makes up all of GRR.
    component_not_enough: >-
      The term {term} dominates, with {share:.0%} of GRR². Removing it alone cannot suffice: the rest amounts to
      {rest:.3g}.
    cause_factor: >-
      For {term}, find the levels that read high or low in the charts, and check what differs between them: setting,
      fixture, procedure and temperature.
    cause_interaction: >-
      For {term}, the effect of one factor depends on another. Find the combinations that stand out in the table of
      readings, and check seating and measuring point there.
  chart:
    reading: Reading
    means: Readings and their means
    by_factor: By {factor}
  component:
    ev: Repeatability EV
    av: Reproducibility AV
    grr: Measurement system GRR
    pv: Product PV
    tv: Total TV
  fixed: "{term}, fixed"
  removed: removed
  unassigned: "{term}, no role given"
  levels: "{factor}: {count:d}"
  readings: "{count:d} readings"
  reml: REML, since the readings are unbalanced
  anova_zero: ANOVA, negative components set to zero
  elimination: "backward elimination at α = {alpha:exact}"
  terms: Components by term
  cell: Cell
  cells: "A cell is named by {factors}. The numbered columns are its trials."
  reduced: Analysis of variance, after backward elimination
  steps: Backward elimination
  step: Term removed
  against: Tested against
  df_denominator: df of the test
  expected: Expected mean square
  key: >-
    (k) stands for row k: its component in an expected mean square, and its mean square in a test. A test against
    several mean squares is approximate, with Satterthwaite's degrees of freedom.
  formula:
    anova: >-
      Each mean square is set equal to its expectation, which follows from the model (unrestricted). A variance that
      comes out negative counts as zero. The component of a fixed term is the mean of its squared effects.
    reml: >-
      Where the readings are unbalanced, the components maximise the restricted likelihood of the same model.
    elimination: >-
      Of the terms that no other term contains, the one with the largest p-value is pooled with repeatability, until
      all of them are significant.
    sums: AV² is the sum of the terms of reproducibility, and PV² that of all other terms.
    source: Ng (2002), chapters 4, 5 and 8; the indices follow Bosch Booklet 10 (2019), section 4.2.

# Common factors, for the sentences that say how a file was read.
reading:
  role:
    day: day
    shift: shift
    site: site
    fixture: fixture
    batch: batch
