difference:
  required_studies:
    classes: Studies required for the class {name}
    decided_by: Figures that make a study of the kind {name} proof
    must_pass: Further studies that must not fail
    both: "{first} + {second}"
    either: "{first} or {second}"
    either_line: "{first}\nor {second}"

coverage:
  status:
    not_capable: not capable
    missing: missing
    incomplete: incomplete
    overdue: overdue
    conditional: conditional
    covered: covered
  study: "{id} ({kind})"
  about: "{study}: {text}"
  range: "{lower} to {upper} {unit}"
  at_most: "at most {upper} {unit}"
  at_least: "at least {lower} {unit}"
  no_gage: The plan names no gage.
  no_part: The archive has no record of this part.
  near_part: "The archive has the part number {parts}, which is spelt differently."
  no_characteristic: The archive has no record of this characteristic.
  near_characteristic: "This part has records of a similar characteristic: {names}."
  other_gage: "Studies of another gage do not count: {ids} (gage {gages})."
  near_gage: "The archive has the gage {gages}, which is written differently. The plan must give its id."
  ambiguous: "The plan's entry fits several characteristics: {names}. Give a number that fits only one."
  tolerances: >-
    The studies have different tolerances: {tolerances}. Give the limits in the plan, or re-evaluate or
    withdraw the outdated study.
  tolerance_of: "{limits} in {id}"
  lacking: "Still required: {kinds}."
  same_as: Line {line} of the plan is the same, and rests on the same studies.
  aside:
    withdrawn: "{study} does not count: it was withdrawn."
    superseded: "{study} does not count: revision {revision} was superseded."
    awaiting_approval: "{study} does not count: it awaits the signatures {roles}."
    to_be_repeated: "{study} does not count: it is to be repeated."
    later: "{study} does not count: it was measured on {date:date}, after the date of the dossier."
    tolerance: "{study} does not count: its limits are {limits}, and not {wanted}."
    unnumbered: "{study} does not count: it has no number, and several characteristics have its name."
    draft: "{study} does not count: under this limit set it is a draft. It lacks: {lacking}."
    failed: "{study} does not count: it cannot be calculated under this limit set. {cause}"
    cites_withdrawn: "{study} does not count: it rests on {id}, which was withdrawn."
    cites_revised: "{study} does not count: it rests on readings of {id} that have been replaced."
    no_proof: "{study} is on file, but this limit set does not take it as proof of capability."
    same_day: "{study} is no newer and no worse than {id}, which counts in its place."
    older: "{study} is older than {id}, which counts in its place."
    older_failure: "{study} was not capable. It is older than {id}, which counts in its place."
  doubt: "{study} may show that the gage is not capable. Settle or withdraw it."
  verdict: "{study} is {verdict:term}: {figures}."
  figure: "{name} {value} (capable: {limit})"
  not_rated: "{study} is not rated. {why}"
  undecided: "{study} is no proof, since it is not judged on any of: {figures:term}."
  unlimited: "The limit set has no criterion for {keys}. Choose a set that has, or add one to yours."
  own_set: "{study} is judged under its own limit set, {limits}."
  unread: "The plan's specification \"{text}\" was not understood, and not compared with the studies."
  acceptance_upper: "{study} is one-sided. Readings are accepted up to {limit} {unit}."
  acceptance_lower: "{study} is one-sided. Readings are accepted from {limit} {unit}."
  other_acceptance: "Its report, made under {limits}, prints another acceptance limit."
  rejudged: "{study} is {verdict:term} here, while its report prints {printed:term} under {limits}."
  no_limits: "{study} states no limits to compare with the plan's."
  other_name: "{study} calls this characteristic {name}."
  names: "The studies give this characteristic several names: {names}."
  other_level: "{study} was made at change level {level}."
  deviates: "{study} departs from the procedure; its report gives the reason."
  own_method: "{study} overrides conventions of the limit set: {names}."

dossier:
  title: Measurement system dossier
  subtitle: Proof of capability for the gages of a control plan
  cover: Summary
  date: As of
  limits: Limit set
  plan: Control plan
  plan_hash: SHA-256 of the plan
  head: Head of the archive
  parts: Parts
  more_parts: "Further parts: {count}. The coverage table names them all."
  change_level: Change level
  all_covered: Every row of the control plan is covered
  gaps: "Not covered: {gaps} of {count} rows of the control plan"
  tally: "Rows: {rows}. Gages: {gages}. Reports: {reports}. Pages: {pages}."
  without_limits: >-
    Rows for which the plan gives no limits: {count}. Their studies agree with each other, but were not
    compared with the drawing.
  unsigned_reports: "Reports without a digital signature: {count}."
  no_customer: The records do not name one customer. Give --customer.
  no_level: "The records of part {part} do not name one change level. Give --change-status."
  status: Status
  rows: Rows
  meaning: Meaning
  means:
    not_capable: A current study shows that the gage is not capable.
    missing: No study counts for this part, characteristic and gage.
    incomplete: A required study is lacking or not rated, or the evidence is unclear.
    overdue: The review interval has run out, or the gage has changed since the study.
    conditional: The required studies exist, and one is only conditionally capable.
    covered: The required studies exist, are current and show capability.
  required: Required studies
  class: {variable: Variable characteristic, attribute: Attribute characteristic}
  must_pass: Must not fail, if on file
  how: >-
    Each study was calculated again from its readings and judged under the limit set above, unless its row names
    another. The pages after the contents are copies. The originals, with their signatures, are attached to this
    file, and "msa-reports verify" checks them.
  coverage: Coverage of the control plan
  gaps_first: gaps first
  line: Line
  evidence: Studies and reasons
  contents: Contents and attached originals
  page: Page
  on_page: p. {page}
  study: Study
  printed: Verdict in the report
  signed_by: Signed by
  not_signed: not signed
  revision: revision {revision}
  many: "{count} characteristics"
  file: "{name} · SHA-256 {hash}"
  copy: "COPY · The original, with any digital signatures, is attached as {name}"
  page_of: Dossier page {page}/{pages}
  bookmark: "{id}: {kind}, {what}"
