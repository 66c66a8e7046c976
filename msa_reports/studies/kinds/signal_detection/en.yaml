signal-detection:
  title: Procedure 6
  subtitle: Test decisions for discretized continuous characteristics
  headline:
    capable: Test process capable
    conditional: Test process conditionally capable
    not_capable: Test process not capable
    not_rated: Test process not rated
  one_category: All decisions are the same, so the study does not show where the gage changes its decision.
  one_trial: With one trial, the study does not show whether a decision can be repeated.
  undefined:
    no_range: the parts do not enclose every uncertainty range
    small_review: too few parts of the review lie outside the uncertainty ranges
  always_accepted: >-
    These parts are out of tolerance, but were accepted every time: {parts}. The gage is consistent there, but not
    at the limit, and passes bad parts.
  always_rejected: >-
    These parts are within tolerance, but were rejected every time: {parts}. The gage is consistent there, but not
    at the limit, and scraps good parts.
  open_outside: >-
    The {side:term} uncertainty range cannot be determined: the outermost part on that side is not one that is out of
    tolerance and always rejected.
  open_inside: >-
    The {side:term} uncertainty range cannot be determined: no part marks a region within tolerance in which all
    decisions accept.
  widened: >-
    Wrong decisions lie beyond a clearly decided part, so the {side:term} range is {width:exact} wide to enclose them.
    Between the nearest + and − alone it would be {nearest:exact}.
  only_a_gap: >-
    No part lies inside the {side:term} range. Its width is the distance between two parts, and the gage may be better.
  short_reach: >-
    No part lies more than the uncertainty of the reference values, {uncertainty:exact}, beyond the {side:term} limit.
  finer_than_reference: >-
    The {side:term} range is no wider than the uncertainty of the reference values, {uncertainty:exact}, so its width is
    uncertain.
  uncertainty_unknown: >-
    The uncertainty of the reference values is not given (standard.certificate.uncertainty), so it was not checked
    that the parts reach beyond the limits by more than that.
  one_of_two: The gage was studied at the {side:term} limit only. The verdict says nothing about the other limit.
  no_appraisers: The study does not compare appraisers. That suits only a test on which handling has no influence.
  review_unclear: "These parts of the review lie where no clear decision is expected, and do not count: {parts}."
  review_one_sided: The review has only good parts or only bad ones, so it cannot show a gage that always decides alike.
  advice:
    target: The width d is {d:exact}. To be capable it must fall to {allowed:exact}, which is {fall:.0%} less.
    spacing: >-
      Of the {side:term} range of {width:exact}, wrong decisions span only {proven:exact} together with the limit. The rest is
      the distance to the next clear parts. Add parts in these gaps: the range may be narrower.
    scatter: >-
      In the {side:term} range of {width:exact}, decisions on the same part differ (parts coded x: {count}). Check the
      gaging force, dirt and burrs, temperature, form errors of the parts, and whether the instruction says where and how
      to gage.
    too_wide: >-
      In the {side:term} range of {width:exact}, every wrong decision accepts a bad part. The gage seems to switch outside
      the limit: check its size, wear and setting, and the reference values.
    too_tight: >-
      In the {side:term} range of {width:exact}, every wrong decision rejects a good part. The gage seems to switch inside
      the limit: check its size, its setting and any wear allowance, and the reference values.
    appraiser: >-
      Appraiser {name} made {count} of the {total} wrong decisions. Compare how the appraisers handle the gage, and
      instruct them alike.
    measure: >-
      Repeat the study after the changes. If the gage fails again, measure the characteristic instead, and qualify that
      gage by procedures 1 to 3.
    cover: >-
      Add parts on both sides of each limit, further and further from it, until the outer ones are always rejected and
      the inner ones always accepted. If parts far from a limit are decided wrongly, check the gage's size, the limits
      and the unit first.
    tolerance: >-
      The width can be judged only against a tolerance. Give the second limit with "checked_limit", or a natural bound.
    review: >-
      The review has wrong decisions on clear parts: {parts}. Stop using the gage, check it for wear and damage, and
      check the parts that it has passed since the last good review.
  sorted: Decisions by falling reference value
  key: "+ accepted, − rejected, · absent. Code x: at least one wrong decision."
  value: Value
  decisions: Decisions
  code: Code
  range: Uncertainty range
  limit: Limit
  accepted: Last clear +
  rejected: First clear −
  width: Width
  lower: Lower, d1
  upper: Upper, d2
  mean: Mean width d
  single: Width d
  u_attr: U_ATTR = d / 2
  by_appraiser: Wrong decisions
  appraiser: Appraiser
  bad_accepted: Bad part accepted
  good_rejected: Good part rejected
  review: Ongoing review
  review_rule: >-
    At least one appraiser gages at least {count} parts of known value, and every decision must match the value. Choose
    good and bad parts whose values lie outside these zones:
  review_zone: "{limit:term}: {low} to {high}"
  review_largest: The limit of Q_ATTR allows an uncertainty of {value:exact} on either side of a limit.
  times_accepted: Accepted
  wrong: Wrong
  not_counted: does not count
  chart:
    shares: Decisions on each part
    values: Sorted reference values
    rank: Rank
    range: Uncertainty range
    right: Code + or −
    wrong: Code x
  formula:
    source: Bosch Booklet 10 (2019), section 5.1; VDA Volume 5 (2011), section 9.3.
    code: Code
    code_text: The reference rating, + or −, if every decision on the part matches it; otherwise x.
    ranges: Ranges d1 and d2
    ranges_text: From the last + to the first − of the sorted table, such that every x lies inside a range.
    mean: Mean width
    one_limit: with one limit, its range
    ratio: Capability ratio

figure:
  q_attr_percent: Q_ATTR
  review_errors: Wrong in review

design:
  test_runs: test runs without appraisers

method:
  review_parts: Fewest parts of an ongoing review
