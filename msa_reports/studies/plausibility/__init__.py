"""Signs that readings are not what the gage showed, or not from the study that the spec describes.

The checks work from the roles of a table's columns, so they serve every kind. They change no reading.
"""

from collections.abc import Iterable, Iterator
from typing import Any

from msa_reports.core.messages import Finding
from msa_reports.limits.limit_set import Plausibility
from msa_reports.studies.kind import Subject
from msa_reports.studies.plausibility.copies import copied_appraisers, copied_trials
from msa_reports.studies.plausibility.display import about_display
from msa_reports.studies.plausibility.series import Series, series_of
from msa_reports.studies.plausibility.shape import about_shape, narrow_parts
from msa_reports.studies.plausibility.slips import slips
from msa_reports.studies.plausibility.swaps import swapped_columns, swapped_parts

# A kind's own findings, and the one here that would say the same again.
_SAME = {
    "advice.drift": "plausibility.drift",
    "advice.drift_enough": "plausibility.drift",
    "advice.drift_not_enough": "plausibility.drift",
    "advice.trials": "plausibility.drift_trials",
}


def plausibility_findings(subject: Subject[Any], said: Iterable[Finding] = ()) -> tuple[Finding, ...]:
    """`said` are the findings that the report shows anyway."""
    checks = subject.limits.plausibility
    if checks is None:
        return ()
    known = {_SAME.get(finding.key) for finding in said}
    found = (finding for series in series_of(subject) for finding in _findings(subject, series, checks))
    return tuple(finding for finding in found if finding.key not in known)


def _findings(subject: Subject[Any], series: Series, checks: Plausibility) -> Iterator[Finding]:
    yield from copied_appraisers(series, checks.copied)
    if series.rated:
        yield from swapped_columns(subject, series, checks.swapped)
        return
    yield from copied_trials(series, checks.copied)
    found, rest = slips(series, checks)
    yield from found
    yield from swapped_columns(subject, rest, checks.swapped)
    yield from swapped_parts(rest, checks.swapped)
    yield from about_display(subject, rest, checks)
    yield from about_shape(subject, rest, checks)
    yield from narrow_parts(subject, rest, checks.narrow_parts)
