format:
  language: en
  decimal_mark: "."
  number_separator: ","
  date: "%Y-%m-%d"

report:
  title: Measurement System Analysis
  record: Record
  sheet: Sheet
  draft: Draft
  draft_intro: "This record is a draft and cannot be signed. It lacks:"
  lacking_for: "{what}, for {names}"
  summary: Summary
  number: No.
  readings: Readings
  readings_in: Readings in {unit}
  continued: continued
  advice: What to do next
  see_advice: See “What to do next” on a following sheet.
  judged_by: Judged by {limits}
  more_warnings: "Further warnings in the annex: {count}."
  method_changed: "This study departs from the limit set's conventions: {changes}."
  tally: "The worst of {count} characteristics decides: {counts}."
  signature_hint: Name, date, signature
  footer: "{software} · {limits} · Content hash {hash}"
  see_annex: "{text}… (in full in the annex)"
  range: "{low} to {high}"
  degrees: "{value} °C"
  percent: "{value} %"

field:
  plant: Plant
  customer: Customer
  supersedes: Supersedes
  area: Area
  department: Department
  workshop: Workshop
  product: Product
  part: Part
  part_number: Part number
  drawing: Drawing
  change_status: Change status
  operation: Operation
  machine: Machine
  machine_number: Machine no.
  test_station: Test station
  gage: Gage
  gage_id: Gage no.
  manufacturer: Manufacturer
  resolution: Resolution
  characteristic: Characteristic
  number: Char. no.
  nominal: Nominal value
  lower: Lower limit
  upper: Upper limit
  natural: "{value:exact} (natural)"
  with_allowance: "{value:exact} ({allowance})"
  tolerance: Tolerance
  unit: Unit
  test_plan: Test plan
  release: release {release}
  start: Start
  end: End
  climate: Ambient
  appraisers: Appraisers
  responsible: Responsible
  incidents: Incidents
  comment: Comment
  deviations: Deviations
  standard: Standard
  standard_id: Standard no.
  reference: Reference value
  certificate: Certificate
  gage_certificate: Gage certificate
  laboratory: Laboratory
  calibrated: Calibrated
  valid_until: valid until {date:date}
  uncertainty: Cal. uncertainty
  coverage: "{value:exact} (k = {k:exact})"

criterion:
  figure: Criterion
  value: Value
  interval: "{level:.0%} interval"
  capable: Capable
  conditional: Conditional
  verdict: Result
  smallest: Smallest tolerance
  skipped: skipped
  outcome:
    capable: capable
    conditional: conditional
    not_capable: not capable
    not_rated: not rated
  skipped_because: "{figure:term} was skipped: {why:term}."

chart:
  reading: Reading
  reading_in: Reading [{unit}]

verdict:
  capable: capable
  conditional: conditionally capable
  not_capable: not capable
  not_rated: not rated
  headline:
    capable: Measurement system capable
    conditional: Measurement system conditionally capable
    not_capable: Measurement system not capable
    not_rated: Measurement system not rated
  undefined: "{figures:term} cannot be judged: {why:term}."
  no_criterion: The limit set has no criterion that could show this kind of study to be capable.
  all_zero: "Not evaluable: all readings are zero."
  refused: "Not evaluable: {cause}"
  refused_at: "Not evaluable: {cause} ({file}, line {line})"
  met: "Met: {criteria}."
  missed: "Not met: {criteria}."

undefined:
  no_tolerance: the characteristic has no tolerance between two limits
  no_resolution: the gage's resolution is not given
  no_scatter: all readings are equal
  not_judged: the limit set has no limit for it
  not_finite: it has no finite value
  unevaluable: the readings cannot be evaluated

figure:
  resolution_percent: "Resolution %RE"
  grr_percent: "%GRR"
  ndc: ndc

design:
  readings: "{count:reading|readings}"
  parts: "{count:part|parts}"
  appraisers: "{count:appraiser|appraisers}"
  trials: "{count:trial|trials}"

missing:
  key: "{what} ({key})"
  other: an entry that the limit set demands
  gage: gage
  standard: standard
  calibrated_later: A certificate that was valid for the study; the {owner:term} was calibrated on {date:date}, after its start
  expired: A certificate that was valid for the study; that of the {owner:term} ran out on {date:date}
  design: A reason for the small design, {count} {what:term} where the limit set asks for {asked} (deviations)
  what:
    id: The record number
    identification.test_plan: The test plan
    characteristic.name: The name of the characteristic
    characteristic.limits: A specification limit
    gage: The name or number of the gage
    conditions.start: The start of the measurements
    conditions.end: The end of the measurements
    conditions.temperature: The ambient temperature
    conditions.appraisers: The appraisers
    conditions.responsible: The responsible person
    standard.certificate.id: The number of the standard's certificate
    standard.certificate.laboratory: The calibration laboratory
    standard.certificate.date: The date of calibration
    standard.certificate.uncertainty: The calibration uncertainty

finding:
  below_smallest_design: >-
    The study has {count} {what:term}. Even with a reason, the limit set asks for at least {asked}; the result is
    less certain than it intends.
  smaller_design: The study has {count} {what:term} where the limit set asks for {asked}. Its deviations give the reason.
  excluded: "Excluded readings: {count}. The annex lists them with their reasons."
  older_than_tolerance: >-
    The readings are older than the tolerance: they were taken when the lower limit was {lower:exact} and the upper
    limit {upper:exact}. A narrower tolerance calls for a new study (Booklet 10, 4.6).
  all_zero: Check that the machine measures this characteristic and writes it out. If it is not needed, leave it out of the spec.
  remedy: "{remedy}"
  more_problems: "Further problems in these readings: {count}. A spec with this characteristic alone lists them."
  natural_limit: The tolerance T* reaches from the one limit to a natural bound (Booklet 10, 4.1).

method:
  confidence: Confidence level
  analysis: Analysis
  intervals: Intervals
  pooling_alpha: Level for pooling the interaction
  basis: Basis of %GRR
  one_sided_basis: Basis of %GRR with one limit
  process_sd: Process standard deviation
  spread: Study spread, in standard deviations
  ndc: ndc
  ndc_advised: Advised ndc
  chart_sigmas: Control limits, in standard errors

choice:
  anova: ANOVA
  individuals: individuals
  target: target
  difference: difference
  repeatability: repeatability
  random: random
  fixed: fixed
  average-range: average and range
  mls: modified large-sample
  satterthwaite: Satterthwaite
  never: never
  tolerance: tolerance
  total: total variation
  process: process variation
  distance: distance to the limit
  round: rounded
  truncate: cut off
  "yes": "yes"
  "no": "no"

role:
  prepared: Prepared
  reviewed: Reviewed
  approved: Approved

origin:
  title: Superseded revision
  record: "{id}, revision {revision}"
  revision: "Revision {revision} of {id}, {verdict:term} under {limits}, content hash {hash}."
  changed:
    limits: The limit set has changed.
    drawing: The drawing has changed.
  same_readings: The same readings were evaluated again.
  older: The same readings were evaluated again; they are older than the tolerance.
  reason: "Reason: {reason}"

difference:
  none: The two sets have the same rules.
  line: "{what}: {change}."
  line_for: "{what} ({kinds}): {change}."
  change: "from {before} to {after}"
  change_with_effect: "{effect:term}, from {before} to {after}"
  effect: {stricter: stricter, looser: looser, mixed: partly stricter and partly looser}
  nothing: none
  criterion: capable {capable}
  criterion_conditional: capable {capable} and conditional {conditional}
  optional: "{limits} where known"
  demanded: demanded
  not_demanded: not demanded
  months: "{count} {count:month|months}"
  design: Minimum number of {name:term}
  smallest_design: Smallest number of {name:term} that draws no warning
  documentation: Documentation of {name}
  signatures: Signatures
  review_months: Review interval

impact:
  title: Impact report
  subtitle: Re-evaluation of archived measurement system studies
  summary: Summary
  archive: Archive
  selection: Selection
  everything: All current records
  records: Records
  characteristics: Characteristics
  own_limits: Each record's own
  drawing: New drawing values
  headline: "Characteristics with a worse verdict: {worse} of {count}"
  tally: >-
    Better verdict: {better}. Acceptance limits that move: {moved}. To be repeated: {repeated}. Skipped: {skipped}.
    Could not be calculated: {failed}.
  changes: What changed in the limits
  from_set: "From {before} to {after}"
  counts: Verdicts before and after
  verdict: Verdict
  before: Before
  after: After
  difference: Difference
  gages: Affected gages
  parts: Affected parts
  affected: Affected characteristics
  worst: Worst verdict after
  changed: Verdicts that change
  staying: Verdicts that stay
  acceptance: Acceptance limits that move
  side: Limit
  lower: lower
  upper: upper
  to_be_repeated: Studies to be repeated
  skipped: Skipped
  failed: Could not be calculated
  reasons: Why
  all: All characteristics
  revision: Revision
  kind: Kind
  status: Status
  limits_before: Limit set before
  limits_after: Limit set after
  statuses:
    changed: verdict changes
    unchanged: verdict stays
    up_to_date: up to date
    to_be_repeated: to be repeated
    skipped: skipped
    failed: could not be calculated
  closing: >-
    The new verdicts come from the archived readings. The workbook of the same name lists every
    characteristic, also those whose verdict stays.

stamp:
  signed: Digitally signed

annex:
  title: Annex
  findings: Findings
  no_findings: None.
  warning: Warning
  note: Note
  excluded: Excluded readings
  place: "{file}, line {line}"
  where: Place
  reading: Reading
  reason: Reason
  formulas: Formulas
  conventions: Conventions
  overridden: "{value} (set by the study; the limit set has {default})"
  limits: Limit set
  based_on: Extends {sets}.
  minimum_design: "Minimum design: {counts}."
  inputs: Inputs
  file: File
  bytes: Bytes
  attached: attached
  not_attached: not attached
  record: Record
  software: Software
  content_hash: Content hash
  record_text: >-
    This PDF/A-3 file carries its spec, readings, limit set and results as the attachment record.json. The command
    "msa-reports verify" checks the signatures and calculates the results again.
