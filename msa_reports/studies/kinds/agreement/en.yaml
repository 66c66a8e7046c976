agreement:
  title: Procedure 7
  subtitle: Agreement of test decisions
  headline:
    capable: The test process is capable
    conditional: The test process is conditionally capable
    not_capable: The test process is not capable
  one_part: One part cannot show whether the ratings tell parts apart.
  one_category: All ratings are the same, so agreement cannot be told from chance. Add parts of the other categories.
  one_reference: All parts have the same reference decision, so the study cannot show that the categories are told apart.
  one_trial: Each part was rated only once by each appraiser, so the repeatability is unknown. Add further trials.
  undefined:
    one_category: the ratings of a comparison all fall into one category
    no_pair: there is neither a second appraiser nor a reference
    one_appraiser: the test needs two appraisers
    no_reference: the parts have no reference decisions
    no_decisions: the spec's categories do not say which ratings accept and which reject
    one_sided_lot: the lot does not hold both good and bad parts
  empty_cells: "These lines of the data hold no rating and were passed over: {lines}."
  left_out: "These parts have excluded ratings and are left out of all figures: {parts}."
  decisions_assumed: The spec names no categories. The rating “{accept}” is taken to accept a part and “{reject}” to reject it.
  categories_found: >-
    The spec names no categories, so each spelling in the data counts as one: {categories}. Check that none is a slip.
  not_in_lot: "No reference part belongs to these categories, so the study does not show that they are recognized: {categories}."
  never_given: "No part was given these categories, so the study says nothing about them: {categories}."
  no_reference: The parts have no reference decisions. The study shows whether the ratings agree, not whether they are right.
  values_unchecked: >-
    The reference values are only listed. To check them takes a specification limit, reference decisions, and
    categories that accept and reject.
  reference_contradicts: >-
    The reference decision contradicts the reference value and the specification limits for these parts: {parts}. The
    figures use the decisions as given.
  symmetric_but_poor: >-
    Bowker's test passes, but agreement is poor: the lowest Fleiss' kappa is {kappa:.4f}, below {limit:exact}. The test
    only shows that no appraiser rates differently from another on the whole, not that a part gets the same rating.
  weak_category: "The overall kappas hide a kappa below {limit:exact} for these single categories: {categories}."
  advice:
    within: The weakest comparison is that of appraiser {who}'s own trials. Its kappa must rise from {value:.4f} to {limit:exact}.
    between: The weakest comparison is that between the appraisers. Its kappa must rise from {value:.4f} to {limit:exact}.
    vs_reference: The weakest comparison is appraiser {who} against the reference. Its kappa must rise from {value:.4f} to {limit:exact}.
    all_vs_reference: The weakest comparison is all appraisers against the reference. Its kappa must rise from {value:.4f} to {limit:exact}.
    cohen: Appraisers {first} and {second} agree least. Their Cohen's kappa must rise from {value:.4f} to {limit:exact}.
    cohen_reference: Appraiser {who} agrees least with the reference. That Cohen's kappa must rise from {value:.4f} to {limit:exact}.
    effectiveness: The effectiveness of appraiser {who} must rise from {value:.2f} % to {limit:exact} %.
    miss: The miss rate of appraiser {who} must fall from {value:.2f} % to {limit:exact} %.
    false_alarm: The false alarm rate of appraiser {who} must fall from {value:.2f} % to {limit:exact} %.
    bowker: >-
      Appraisers {first} and {second} rate differently (p {value:p-relation}, where {limit:exact} is needed). Let them
      rate the disputed parts together and settle the boundary samples.
    unsure: >-
      Least consistent from trial to trial: {who}, with changing ratings on {count} of {parts} parts. Check handling,
      lighting, the time allowed, and wear of the test equipment.
    most_miss: >-
      Most bad parts accepted: {who}, in {count} of {of} decisions on bad parts. Such parts reach the customer; train
      with samples just beyond the limit.
    most_false_alarm: >-
      Most good parts rejected: {who}, in {count} of {of} decisions on good parts. Train with samples that are just
      acceptable.
    strictness: >-
      Appraiser {lenient} accepts most often ({high:.1%} of the decisions) and {strict} least often ({low:.1%}).
      Reference decisions would show who is right.
    confused: >-
      “{first}” and “{second}” are confused most often, in {share:.0%} of the differing pairs of ratings. Sharpen the
      boundary between them, or test in stages with two categories each.
    parts: >-
      These parts account for {share:.0%} of the departing ratings: {parts}. Find what they have in common, and
      consider them for the catalogue of boundary samples.
    unanimous: "All ratings agree with each other but not with the reference on these parts: {parts}. Check their reference decisions first."
  scope: "Parts: {parts}. Appraisers: {appraisers}. Trials: {trials}."
  categories: "Rating categories: {names}."
  categories_ordered: "Rating categories in order: {names}."
  decisions: "Accepted: {accept}. Rejected: {reject}."
  appraiser: Appraiser
  all: All
  all_appraisers: All appraisers
  part: Part
  value: Value
  reference: Reference
  reference_short: Ref.
  without_reference: Without reference
  with_reference: Against the reference
  within_and_between: Within each appraiser, and between all
  matched: Matched
  of: "{count} of {of}"
  percent: "%"
  interval: "{level:.0%} interval"
  kappa: Kappa
  fleiss: Fleiss' kappa
  results: Agreement by appraiser
  matched_means: A part is matched if all its ratings in the comparison agree.
  comparison:
    title: Comparison
    within: Within {who}
    between: Between appraisers
    vs_reference: "{who} against the reference"
    all_vs_reference: All against the reference
  by_category: Fleiss' kappa of each category against the others
  kendall: Kendall's coefficients for ordered ratings
  kendall_w: Concordance W, within and between
  kendall_tau: Correlation τ with the reference
  rates: Decisions against the reference
  effectiveness: Effectiveness %
  misses: Bad parts accepted
  miss_rate: Miss rate %
  false_alarms: Good parts rejected
  false_alarm_rate: False alarm rate %
  cross_tables: Cross tables and Cohen's kappa
  cross_aside: counts, with those expected by chance in brackets
  cross_title: "{first} (rows), {second} (columns)"
  cohen_result: κ = {kappa:.4f}
  bowker: Bowker's test of symmetry
  bowker_aside: parts, by the outcome of each appraiser's trials
  bowker_result: χ² = {statistic:.3f}, f = {df}, p {p:p-relation}
  always: All {names}
  mixed: Mixed
  disagreements: Parts with differing ratings
  no_disagreements: There are none.
  departing: Count (≠)
  ratings: Ratings
  times: "{count} × “{name}”"
  from_reference: Departing from the reference
  from_majority: Departing from the majority
  readings: Ratings by appraiser and trial
  readings_aside: ≠ counts a part's departing ratings
  chart:
    percent: Matched parts, with {level:.0%} intervals
    share: Parts in %
  formula:
    fleiss: >-
      n counts the ratings of part i in category k, out of R for each of N parts. Against the reference, each trial is
      paired with it and the kappas are averaged.
    cohen: Cohen's kappa
    cohen_text: The same, on trials paired by number, with the chance agreement from each side's own shares.
    interval: Interval of a percentage
    interval_text: Clopper and Pearson, from the binomial distribution.
    rates: Effectiveness and rates
    rates_text: >-
      Parts on which all trials match the reference; accepting decisions among those on bad parts; rejecting decisions
      among those on good parts. The worst appraiser is judged.
    kendall: Kendall's coefficients
    kendall_text: W from mid-ranks, corrected for ties; τ-b of each trial with the reference, averaged.
    source: Bosch Booklet 10 (2019), section 5.2 and appendix G; AIAG MSA, 4th edition, III-C; VDA Volume 5 (2011), 9.2.

figure:
  kappa_min: Lowest kappa
  cohen_kappa_min: Lowest Cohen's kappa
  effectiveness_percent: Effectiveness %
  miss_percent: Miss rate %
  false_alarm_percent: False alarm rate %
  bowker_p: Bowker's p

method:
  extreme_interval: Interval at 0 % or 100 % agreement
  kappa_poor: Kappa below which agreement is poor

choice:
  one-tail: whole risk in one tail
  two-tails: half the risk in each tail
