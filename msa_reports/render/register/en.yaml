# The page's script fills these gaps itself, so only `as_of`, `snapshot` and `tolerance` can have formats.
register:
  title: Register of gage studies
  as_of: Reference date {on:date}
  snapshot: >-
    This is a copy of the archive, with what is due on {on:date}. The PDFs are the records. The command
    "msa-reports archive verify" checks the archive and prints its head.
  head: "Head of the archive:"
  no_script: This page needs JavaScript. Without it, you can open the records in the folder "pdf".
  views: Views
  view:
    records: Records
    due: Due
    gages: Gages
  due_title: Due on {date}
  gage_title: Gage {gage}
  record_title: Record {id}
  not_found: Not found
  unknown: This register holds nothing under the name "{id}".
  nothing: There are no entries.
  no_match: Nothing matches.
  nothing_due: Nothing is due.
  no_events: No events were entered.
  no_charts: There are no current, dated figures to draw.
  more: and {count} more
  revision: Revision {revision}
  pdf: PDF
  pdf_of: PDF of record {id}, revision {revision}
  never_counts: never counts
  is_due: due
  no_proof: not valid as proof
  partly_unproven: includes records that are not valid as proof
  unproven: "Of these, not valid as proof: {count}"
  ended: "Superseded or withdrawn revisions, listed but not counted: {count}."
  indices: Indices over time
  chart_key: >-
    Each point is a current record; an open one is not valid as proof. The solid line is the limit for capable and
    the dashed one that for conditionally capable, as each record was judged.
  chart_of: "{figure} over time. The history below lists the values."
  latest: "Latest: {value}"
  events: Events
  history: History
  filed: Filed
  limits_version: "{limits}, version {limits_version}"
  signatures: Signatures
  signed: "{role}: {signer} (trusted by the archive)"
  signed_unvouched: "{role}: {signer} (not vouched for by the archive)"
  unsigned_role: "{role}: a trusted signature is missing"
  unsigned: None
  reason: Reason for revision
  ended_because: Reason for withdrawal
  repeat_because: Reason for repeating
  content_hash: Content hash
  pdf_hash: SHA-256 of the PDF
  tolerance:
    both: "{lower:exact} to {upper:exact} {unit}"
    lower: at least {lower:exact} {unit}
    upper: at most {upper:exact} {unit}
  filter:
    q: Search
    part: Part
    gage: Gage
    kind: Kind of study
    certificate: Certificate or standard
    verdict: Verdict
    state: State
    limits: Limit set
    since: Measured from
    until: Measured until
    any: All
    reset: Clear filters
  state:
    current: Current
    valid: Current, valid as proof
    awaiting_approval: Awaiting approval
    to_be_repeated: To be repeated
    superseded: Superseded
    withdrawn: Withdrawn
    all: All revisions
  warning:
    awaiting_approval: This revision lacks signatures that the archive demands. It is not valid as proof.
    to_be_repeated: This study is to be repeated. It is not valid as proof.
    superseded: A later revision has replaced this one. Its verdict never counts.
    withdrawn: This revision was withdrawn. Its verdict never counts.
  event:
    repaired: Repaired
    moved: Moved
    adjusted: Adjusted
    changed: Changed
  page:
    range: "{from} to {to} of {count}"
    previous: Previous
    next: Next
    all: Show all
    some: Show in pages
  column:
    record: Record
    measured: Measured
    part: Part
    characteristic: Characteristic
    gage: Gage
    kind: Kind
    limits: Limit set
    result: Verdict
    state: State
    file: File
    due_on: Due since
    reasons: Reasons
    name: Name
    records: Current records
    last: Last measured
    worst: Worst current verdict
    due: Records due
    figures: Figures
    tolerance: Specification
    certificates: Certificates and standards
    date: Date
    event: Event
    remark: Note
