"""Columns that were taken for each other, and parts that an appraiser mixed up."""

import math
from collections import Counter
from collections.abc import Iterator
from typing import Any

from msa_reports.core.messages import Finding
from msa_reports.limits.limit_set import ChanceCheck
from msa_reports.stats.distributions import f_upper_p, t_two_sided_p
from msa_reports.stats.screening import mean_and_squares
from msa_reports.studies.gage_rr.method import Method
from msa_reports.studies.kind import Subject
from msa_reports.studies.plausibility.series import Key, Series, finding

_LEAST_PARTS = 5
# Exchanging two parts must leave no more than this share of their distances from the other appraisers.
_LEFT = 1 / 3


def swapped_columns(subject: Subject[Any], series: Series, check: ChanceCheck | None) -> Iterator[Finding]:
    """More appraisers than parts, who also differ more. Gage R&R says so itself."""
    if check is None or isinstance(subject.method, Method) or series.charted:
        return
    if not {"part", "appraiser"} <= set(series.factors):
        return
    parts, appraisers = _by(series, "part"), _by(series, "appraiser")
    if not 1 < len(parts) < len(appraisers):
        return
    if series.rated:
        # Appraisers who give every part the same rating, and yet contradict each other.
        wavering = [sum(len(g) - max(Counter(g).values()) for g in side) for side in (appraisers, parts)]
        swapped = (
            0.5 ** (wavering[1] - 2 * wavering[0]) < check.alpha if wavering[1] > 2 * wavering[0] else False
        )
    else:
        within = [sum(mean_and_squares(group)[1] for group in side) for side in (appraisers, parts)]
        df = [len(series.values) - len(side) for side in (appraisers, parts)]
        floor = series.step**2 / 12
        swapped = min(df) > 0 and (
            f_upper_p(within[1] / df[1] / max(within[0] / df[0], floor), df[1], df[0]) < check.alpha
        )
    if swapped:
        yield finding("swapped_columns", check, parts=len(parts), appraisers=len(appraisers))


def _by(series: Series, role: str) -> list[list[float]]:
    at, found = series.factors.index(role), dict[str, list[float]]()
    for key, group in zip(series.cells, series.groups, strict=True):
        found.setdefault(key[at], []).extend(group)
    return list(found.values())


def swapped_parts(series: Series, check: ChanceCheck | None) -> Iterator[Finding]:
    """Two parts on which one appraiser is far from the others, and close to them once they are exchanged.

    The distances are judged by those on the other parts. In a nested study all of them are large.
    """
    if check is None or series.charted or "part" not in series.factors or len(series.by_appraiser) < 2:
        return
    means = {
        name: {key: sum(group) / len(group) for key, group in cells.items()}
        for name, cells in series.by_appraiser.items()
    }
    keys = [key for key in next(iter(means.values())) if all(key in own for own in means.values())]
    if len(keys) < _LEAST_PARTS:
        return
    totals = {key: sum([own[key] for own in means.values()]) for key in keys}
    names, at = list(means), [role for role in series.factors if role != "appraiser"].index("part")
    # Of two appraisers, either can be the one.
    for name in names[len(names) == 2 :]:
        own = means[name]
        others = {key: (totals[key] - own[key]) / (len(names) - 1) for key in keys}
        pair = _exchanged(own, others, series.step, check.alpha / len(names))
        if pair and pair[0][at] != pair[1][at]:
            first, second = (key[at] for key in keys if key in pair)
            if len(names) == 2:
                args = {"appraiser": names[0], "other": name, "first": first, "second": second}
                yield finding("swapped_parts_between", check, **args)
            else:
                yield finding("swapped_parts", check, appraiser=name, first=first, second=second)


def _exchanged(
    own: dict[Key, float], others: dict[Key, float], step: float, alpha: float
) -> tuple[Key, Key] | None:
    distances = {key: own[key] - value for key, value in others.items()}
    high, low = max(distances, key=distances.__getitem__), min(distances, key=distances.__getitem__)
    rest = [distance for key, distance in distances.items() if key not in (high, low)]
    offset, squares = mean_and_squares(rest)
    apart = min(distances[high] - offset, offset - distances[low])
    left = max(abs(own[low] - others[high] - offset), abs(own[high] - others[low] - offset))
    if apart <= step or left > _LEFT * apart:
        return None
    sd = math.sqrt(max(squares / (len(rest) - 1), step**2 / 12) * (1 + 1 / len(rest)))
    # Half the contrast of the two parts is at least `apart`, and scatters by sd / sqrt(2).
    p = math.comb(len(distances), 2) * t_two_sided_p(math.sqrt(2) * apart / sd, len(rest) - 1)
    return (high, low) if p < alpha else None
