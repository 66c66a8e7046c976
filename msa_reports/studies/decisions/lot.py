"""A lot of reference parts, each with its measured value and the decisions that were made on it."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, Literal

from msa_reports.core.errors import InputError, Problem, Problems
from msa_reports.core.messages import Finding
from msa_reports.core.tables import Shape, Table
from msa_reports.studies.kind import Subject
from msa_reports.studies.ratings import RatedSpec, decisions

Side = Literal["lower", "upper"]
DECISIONS = Shape(("part", "reference"), ("appraiser", "trial"), measured="rating", numbers=("reference",))
_MOST_DIGITS = 15


class DecisionSpec(RatedSpec):
    checked_limit: Side | None = None
    """The one limit to study, where the characteristic has two."""


@dataclass(frozen=True)
class Decision:
    """`appraiser` and `trial` are empty where the data name none."""

    appraiser: str
    trial: str
    accepts: bool


@dataclass(frozen=True)
class Part:
    """`decisions` is empty where the data hold only counts."""

    label: str
    reference: Decimal
    accepted: int
    total: int
    decisions: tuple[Decision, ...] = ()

    def figures(self) -> dict[str, Any]:
        return {
            "part": self.label,
            "reference": self.reference,
            "accepted": self.accepted,
            "decisions": self.total,
        }


def spec_of(subject: Subject[Any]) -> DecisionSpec:
    assert isinstance(subject.spec, DecisionSpec)
    return subject.spec


def checked_limits(subject: Subject[Any]) -> dict[Side, Decimal]:
    """The limits that the decisions are about, the lower one first."""
    chosen, characteristic = spec_of(subject).checked_limit, subject.characteristic
    given: dict[Side, Decimal | None] = {"lower": characteristic.lsl, "upper": characteristic.usl}
    limits = {side: limit for side, limit in given.items() if limit is not None and chosen in (None, side)}
    if not limits:
        cause = (
            f"The decisions need a limit, and the characteristic has no {chosen or 'specification'} limit."
        )
        key = "checked_limit" if chosen else "characteristic"
        raise InputError(Problem(cause, "Give it as 'lower' or 'upper' of the characteristic.", key=(key,)))
    return limits


def read_lot(subject: Subject[Any], name: str = "data") -> list[Part]:
    """The parts of a table with one decision to a row, by rising reference value."""
    table = subject.tables[name]
    accepts = decisions(table, spec_of(subject).categories)
    if not accepts:
        raise InputError(table.problem(None, "No decision counts.", "Enter them, or exclude fewer."))
    rows: dict[str, list[int]] = {}
    for row, label in enumerate(table.columns["part"]):
        rows.setdefault(label, []).append(row)
    problems, parts = Problems(), []
    for label, own in rows.items():
        if counted := [row for row in own if row in accepts]:
            with problems.gathering():
                made = _decisions(table, label, counted, accepts)
                accepted = sum(one.accepts for one in made)
                parts.append(Part(label, reference_of(table, label, own), accepted, len(made), made))
    problems.raise_any()
    return sorted(parts, key=lambda part: part.reference)


def reference_of(table: Table, label: str, rows: Sequence[int]) -> Decimal:
    """It need stand in only one of the part's rows, which can be an excluded one."""
    cells = table.columns["reference"]
    filled = [row for row in rows if cells[row]]
    filled = [row for row in filled if row not in table.excluded] or filled
    if not filled:
        raise InputError(table.problem(rows[0], f"Part '{label}' has no reference value.", "Enter it."))
    first = filled[0]
    for row in filled:
        if Decimal(cells[row]) != Decimal(cells[first]):
            cause = (
                f"Part '{label}' has the reference value {cells[row]} here, "
                f"but {cells[first]} in line {table.lines[first]}."
            )
            raise InputError(table.problem(row, cause, "Correct the value or the part's label."))
    return Decimal(cells[first])


def _decisions(
    table: Table, label: str, rows: list[int], accepts: Mapping[int, bool]
) -> tuple[Decision, ...]:
    made: list[Decision] = []
    seen: dict[tuple[str, str], int] = {}
    for row in rows:
        appraiser, trial = (
            table.columns[role][row] if role in table.columns else "" for role in ("appraiser", "trial")
        )
        first = seen.setdefault((appraiser, trial), row)
        if trial and first != row:
            who = f" by '{appraiser}'" if appraiser else ""
            cause = f"Trial {trial} of part '{label}'{who} already stands in line {table.lines[first]}."
            raise InputError(table.problem(row, cause, "Correct the labels, or remove one of the rows."))
        made.append(Decision(appraiser, trial, accepts[row]))
    return tuple(made)


def lot_findings(subject: Subject[Any], parts: Sequence[Part], measured: str = "rating") -> Iterator[Finding]:
    for table in subject.tables.values():
        cells = table.columns[measured]
        empty = [line for row, line in enumerate(table.lines) if not (cells[row] or row in table.excluded)]
        if empty:
            yield Finding("decisions.empty_cells", {"lines": empty})
    usual = Counter(part.total for part in parts).most_common(1)[0][0]
    if uneven := [part.label for part in parts if part.total != usual]:
        yield Finding("decisions.uneven", {"usual": usual, "parts": uneven})
    if sum(bool(one.column) for one in subject.spec.characteristics) > 1:
        yield Finding("decisions.shared_reference")


def value_form(subject: Subject[Any], parts: Sequence[Part], more: int = 0) -> str:
    """The number format that shows every reference value and limit in full, without binary noise."""
    values = [*(part.reference for part in parts), *checked_limits(subject).values()]
    exponents = (
        int(Decimal(f"{value:.{_MOST_DIGITS}g}").normalize().as_tuple().exponent) for value in values
    )
    return f".{max(0, -min(exponents)) + more}f"
