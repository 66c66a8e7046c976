due:
  not_capable: "Not capable: {characteristics}."
  not_rated: "Not rated: {characteristics}."
  conditional: "Only conditionally capable: {characteristics}."
  to_be_repeated: The study is to be repeated.
  cites_withdrawn: It rests on {id}, which was withdrawn.
  cites_revised: It rests on readings of {id} that have been replaced.
  approval: "Signatures that the archive demands are missing: {roles}."
  event: Gage {gage} was {what:term} on {date:date}, after the measurements.
  event_same_day: Gage {gage} was {what:term} on {date:date}, the day of the measurements.
  event_soon: Gage {gage} will be {what:term} on {date:date}.
  review_over: The {months}-month review interval ran out on {date:date}.
  review_soon: The {months}-month review interval runs out on {date:date}.
  review_undated: The record has no date from which to count its {months}-month review interval.
  what:
    repaired: repaired
    moved: moved
    adjusted: adjusted
    changed: changed
preview:
  notice: Preview for the screen. This is no record, and it cannot be signed. Only the PDF counts.
