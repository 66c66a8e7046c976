citation:
  title: Cited records
  text: This record holds what it took from them, and can be calculated again without them.
  result: "{kind}, {characteristic}: {verdict:term} under {limits}"
  draft: A complete record in place of the draft {id} that it cites
  other_set: "{id} was calculated under another limit set, {limits}."
  not_compared: "{id} and this record cannot be compared in {what:term}, since one of them does not state it."
  what:
    unit: their unit
    tolerance: their tolerance
    gage: their gage
    part: their part
    characteristic: their characteristic
  other:
    unit: "{id} is in the unit {theirs}, but this record in {ours}."
    tolerance: "{id} has the tolerance {theirs}, but this record has {ours}."
    limits: "{id} has the limits {theirs}, but this record has {ours}."
    gage: "{id} is about the gage {theirs}, but this record about {ours}."
    part: "{id} is about the part {theirs}, but this record about {ours}."
    characteristic: "{id} is about the characteristic {theirs}, but this record about {ours}."

annex:
  record_text_without_readings: >-
    This PDF/A-3 file carries its spec, limit set and results as the attachment record.json. The command
    "msa-reports verify" checks the signatures and calculates the results again.

chart:
  with_unit: "{title} [{unit}]"

symbol:
  lsl: LSL
  usl: USL

certainty:
  crosses_none: >-
    The {level:.0%} interval of {figure:term} crosses no limit, so its rating is sure at that level.
  crosses_one: >-
    The {level:.0%} interval of {figure:term} crosses the limit {first:exact}, so another study could
    rate it differently.
  crosses_both: >-
    The {level:.0%} interval of {figure:term} crosses both limits, {first:exact} and {second:exact}, so
    another study could rate it differently.
  no_interval: There is no interval of {figure:term}, so this study cannot say how sure its rating is.
