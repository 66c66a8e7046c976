"""What to do about a budget that is too large (VDA 5, 2011, 4.11, 8.1, 8.2 and annex C)."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

from msa_reports.core.messages import Finding
from msa_reports.limits.judging import meets
from msa_reports.studies.kind import Subject
from msa_reports.studies.kinds.uncertainty.budget import RIVALS, Budget, of_mean, process_budget
from msa_reports.studies.kinds.uncertainty.spec import UncertaintySpec

# More readings for each result than this are no practical advice.
_MOST_AVERAGED = 25


def _say(name: str, /, **args: Any) -> Finding:
    return Finding(f"uncertainty.advice.{name}", args, "advice")


def _missed(subject: Subject[Any], figures: Mapping[str, Any], name: str) -> float | None:
    """The limit, if the figure does not meet it."""
    criterion, value = subject.criteria.get(name), figures.get(name)
    if criterion is None or value is None or not hasattr(value, "__float__"):
        return None
    limit = float(criterion.capable)
    return None if meets(float(value), limit, "at_most", strict=criterion.strict) else limit


def advice(
    subject: Subject[Any],
    spec: UncertaintySpec,
    system: Budget,
    process: Budget | None,
    figures: Mapping[str, Any],
) -> Iterator[Finding]:
    if limit := _missed(subject, figures, "resolution_percent"):
        yield _say("resolution", resolution=limit / 100 * float(figures["tolerance"]))
    smallest, causes = [], dict[str, None]()
    averaged = spec.process.averaged if spec.process else 1
    for part, budget, count in (("ms", system, 1), ("mp", process, averaged)):
        if budget and (limit := _missed(subject, figures, f"q_{part}")):
            allowed = budget.u * limit / figures[f"q_{part}"]
            yield _largest(budget, f"figure.q_{part}", allowed, count)
            causes[budget.rows[budget.ranked[0]].symbol] = None
            smallest.append(figures[f"t_min_{part}"])
            enough = (n for n in range(2, _MOST_AVERAGED + 1) if process_budget(budget.rows, n).u < allowed)
            if part == "mp" and (needed := next(enough, None)):
                yield _say("average", count=needed)
    yield from (_say(f"cause.{symbol}") for symbol in causes)
    if smallest:
        yield _say("tolerance", tolerance=max(smallest))
    if limit := _missed(subject, figures, "class_ratio"):
        yield _say("classes", count=figures["adjacent_classes"], width=figures["expanded_mp"] / limit)
    if process is None and not smallest:
        yield _say("add_process")


def _largest(budget: Budget, figure: str, allowed: float, averaged: int) -> Finding:
    """A rival that was left out takes over when the largest falls below it."""
    first, *others = budget.ranked
    row, value = budget.rows[first], budget.values[first] or 0.0
    room = allowed**2 - sum((budget.values[index] or 0.0) ** 2 for index in others)
    rivals = [
        of_mean(one, averaged)
        for one in budget.rows
        if row.symbol in RIVALS and one.symbol in RIVALS and one is not row
        if figure == "figure.q_mp" or one.symbol != "EVO"
    ]
    args = {
        "figure": figure,
        "name": row.name or f"u_{row.symbol}",
        "share": budget.percent(first),
        "u": value,
        "total": budget.u,
        "allowed": allowed,
    }
    if room > max(rivals, default=0.0) ** 2:
        return _say("reduce", target=math.sqrt(room), **args)
    return _say("reduce_several", **args)
