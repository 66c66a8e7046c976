"""The parts of an analytic study, from decisions or from counts, and the limit that they surround."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from pydantic import PositiveInt

from msa_reports.core.errors import InputError, Problem, Problems
from msa_reports.core.tables import Shape, Table
from msa_reports.studies.decisions.lot import (
    DECISIONS,
    DecisionSpec,
    Part,
    Side,
    checked_limits,
    read_lot,
    reference_of,
)
from msa_reports.studies.kind import Subject

_COUNTS = Shape(("reference",), ("part",), measured="accepted", numbers=("reference", "accepted"))


class AnalyticSpec(DecisionSpec):
    trials: PositiveInt | None = None
    """How often each part was gaged. With it, the data have a row for each part, with `accepted`."""


def shapes(spec: AnalyticSpec) -> dict[str, Shape]:
    return {"data": _COUNTS if spec.trials else DECISIONS}


def parts_of(subject: Subject[Any]) -> list[Part]:
    assert isinstance(subject.spec, AnalyticSpec)
    return _counted(subject.table, subject.spec.trials) if subject.spec.trials else read_lot(subject)


def _counted(table: Table, trials: int) -> list[Part]:
    problems, parts = Problems(), []
    seen: dict[str, int] = {}
    rows = table.used("accepted")
    for row, count in zip(rows, table.numbers(rows, "accepted"), strict=True):
        label = (table.columns["part"][row] if "part" in table.columns else "") or str(row + 1)
        if not 0 <= count <= trials or count != int(count):
            cause = f"A part cannot be accepted {count} times in {trials} trials."
            problems.append(table.problem(row, cause, f"Enter a whole number from 0 to {trials}."))
        elif seen.setdefault(label, row) != row:
            cause = f"Part '{label}' already stands in line {table.lines[seen[label]]}."
            remedy = "Give each part one row. For one decision to a row, remove 'trials' from the spec."
            problems.append(table.problem(row, cause, remedy))
        else:
            with problems.gathering():
                parts.append(Part(label, reference_of(table, label, [row]), int(count), trials))
    problems.raise_any()
    if not parts:
        raise InputError(table.problem(None, "No part counts.", "Enter the counts, or exclude fewer."))
    return sorted(parts, key=lambda part: part.reference)


def _nearer(subject: Subject[Any], part: Part) -> Side | None:
    low, high = subject.characteristic.lsl, subject.characteristic.usl
    if low is None or high is None or 2 * part.reference == low + high:
        return None
    return "lower" if 2 * part.reference < low + high else "upper"


def studied_limit(subject: Subject[Any], parts: Sequence[Part]) -> tuple[Side, Decimal, list[Part]]:
    """The limit, and the parts that are not nearer to the other one."""
    limits = checked_limits(subject)
    if len(limits) > 1:
        sides = {_nearer(subject, part) for part in parts if part.accepted < part.total}
        sides = sides or {_nearer(subject, part) for part in parts}
        limits = {side: limit for side, limit in limits.items() if side in sides}
    if len(limits) != 1:
        cause = "The analytic method studies one limit, and the parts do not show which."
        remedy = "Add 'checked_limit: lower' or 'checked_limit: upper', and make a study for each limit."
        raise InputError(Problem(cause, remedy, key=("data",)))
    ((side, limit),) = limits.items()
    return side, limit, [part for part in parts if _nearer(subject, part) in (None, side)]
