"""The parts from which every kind builds its advice."""

from collections.abc import Iterator
from decimal import ROUND_FLOOR, Context, Decimal
from typing import Any

from msa_reports.core.messages import Finding, Undefined
from msa_reports.limits.criteria import Direction
from msa_reports.limits.judging import meets
from msa_reports.studies.kind import Subject
from msa_reports.studies.resolution import resolution_figures

_PRINTED = Context(prec=3, rounding=ROUND_FLOOR)


def advice(name: str, /, **args: Any) -> Finding:
    return Finding(f"advice.{name}", args, "advice")


def misses(subject: Subject[Any], figure: str, value: Any, direction: Direction) -> bool:
    """Whether the set judges this figure, and `value` falls short of `capable`."""
    criterion = subject.criteria.get(figure)
    if criterion is None or value is None or isinstance(value, Undefined):
        return False
    return not meets(float(value), float(criterion.capable), direction, strict=criterion.strict)


def below(bound: float) -> float:
    """The next number of three digits under `bound`, so that the printed target meets a strict limit too."""
    return float(_PRINTED.next_minus(Decimal(f"{bound:.12g}")))


def about_resolution(subject: Subject[Any], sd: float) -> Iterator[Finding]:
    """`sd` is the repeatability. Rounding to a step adds the variance step² / 12 to it."""
    step, tolerance = subject.gage.resolution, subject.characteristic.tolerance
    percent = resolution_figures(subject)["resolution_percent"]
    if step and tolerance and misses(subject, "resolution_percent", percent, "at_most"):
        criterion = subject.criteria["resolution_percent"]
        largest = float(tolerance * criterion.capable / 100)
        yield advice("resolution", step=float(step), target=below(largest) if criterion.strict else largest)
    elif not sd:
        yield advice("no_scatter")
    elif step and float(step) ** 2 / 12 > sd**2 / 2:
        yield advice("rounding", step=float(step), sd=sd)
