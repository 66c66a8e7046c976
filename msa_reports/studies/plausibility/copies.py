"""Series that agree more often than repeated measurement explains."""

from collections.abc import Iterable, Iterator, Mapping
from operator import eq

from msa_reports.core.messages import Finding
from msa_reports.limits.limit_set import CopyCheck
from msa_reports.stats.screening import more_matches_p
from msa_reports.studies.plausibility.series import Key, Series, finding

# Each series is held against so many before it, which keeps the work linear.
_NEIGHBOURS = 10
_MOST_FINDINGS = 6
_LEAST_PARTS = 5

_Cells = Mapping[Key, list[float]]


def _pairs(count: int) -> list[tuple[int, int]]:
    return [(first, later) for later in range(count) for first in range(max(0, later - _NEIGHBOURS), later)]


def _matches(pairs: Iterable[tuple[list[float], list[float]]]) -> tuple[int, int]:
    """How many readings are equal, and how many were compared."""
    equal = count = 0
    for one, other in pairs:
        equal += sum(map(eq, one, other))
        count += min(len(one), len(other))
    return equal, count


def copied_appraisers(series: Series, check: CopyCheck | None) -> Iterator[Finding]:
    """Two appraisers cannot be expected to agree with each other more often than with themselves."""
    if check is None or series.charted:
        return
    appraisers = list(series.by_appraiser.items())
    pairs, named = _pairs(len(appraisers)), set[int]()
    for first, later in pairs:
        (name, ours), (other, theirs) = appraisers[first], appraisers[later]
        shared = [(group, theirs[key]) for key, group in ours.items() if key in theirs]
        equal, count = _matches(shared)
        if later in named or len(named) == _MOST_FINDINGS or not count or equal < check.share * count:
            continue
        own, repeats = _matches((group, group[1:]) for both in shared for group in both)
        if more_matches_p(equal, count, own, repeats) * len(pairs) < check.alpha:
            named.add(later)
            key = "copied_ratings" if series.rated else "copied_appraiser"
            yield finding(key, check, appraiser=other, other=name, equal=equal, count=count)


def copied_trials(series: Series, check: CopyCheck | None) -> Iterator[Finding]:
    """The other trials show how often this display repeats a reading by chance."""
    if check is None or series.charted or "part" not in series.factors:
        return
    suspects, tests, usual, usual_count = [], 0, 0, 0
    for name, cells in series.by_appraiser.items():
        for first, later, equal, count in _trial_pairs(cells):
            tests += 1
            if equal >= check.share * count:
                suspects.append((name, first, later, equal, count))
            else:
                usual, usual_count = usual + equal, usual_count + count
    named: set[tuple[str, int]] = set()
    for name, first, later, equal, count in suspects:
        if (name, later) in named or len(named) == _MOST_FINDINGS:
            continue
        if more_matches_p(equal, count, usual, usual_count) * tests < check.alpha:
            named.add((name, later))
            own = (rows for rows in series.cells.values() if series.label("appraiser", rows[0]) == name)
            rows = max(own, key=len)
            other, trial = (series.label("trial", rows[at]) or str(at + 1) for at in (first, later))
            args = {"trial": trial, "other": other, "equal": equal, "count": count}
            if name:
                yield finding("copied_trial_of", check, appraiser=name, **args)
            else:
                yield finding("copied_trial", check, **args)


def _trial_pairs(cells: _Cells) -> Iterator[tuple[int, int, int, int]]:
    """Only complete cells count, since a gap moves the trials after it."""
    most = max(map(len, cells.values()))
    complete = [group for group in cells.values() if len(group) == most]
    if len(complete) >= _LEAST_PARTS:
        trials = list(zip(*complete, strict=True))
        for first, later in _pairs(most):
            yield first, later, sum(map(eq, trials[first], trials[later])), len(complete)
