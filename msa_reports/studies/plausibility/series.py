"""A table's readings, sorted into cells of repeats by the roles of its columns."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property
from itertools import pairwise
from typing import Any

from msa_reports.core.fields import LARGEST_EXPONENT
from msa_reports.core.messages import Finding
from msa_reports.core.tables import Shape, Table
from msa_reports.limits.limit_set import Check
from msa_reports.studies.kind import Subject
from msa_reports.studies.registry import kind_named, kind_names

# Every other column of labels is a factor: readings that differ in it are no repeats.
_NO_FACTORS = ("trial", "time", "action")
_SMALLEST, _LARGEST = 10.0 ** -(LARGEST_EXPONENT + 1), 10.0 ** (LARGEST_EXPONENT + 1)
# The digits beyond the twelfth are a spreadsheet's binary noise.
_DIGITS = 12

Key = tuple[str, ...]


def finding(name: str, check: Check, /, **args: Any) -> Finding:
    return Finding(f"plausibility.{name}", args, check.level)


@dataclass(frozen=True)
class Series:
    """`cells` holds rows in the order of the trials, by their labels in `factors`.

    values: by row. Ratings are numbered.
    step: the smallest by which readings can differ.
    repeats: whether the readings of a cell are of one object, as against parts from production.
    charted: whether they follow a process over time, so that the kind itself judges their course.
    """

    table: Table
    factors: tuple[str, ...]
    cells: Mapping[Key, list[int]]
    values: Mapping[int, float]
    step: float
    rated: bool
    repeats: bool
    charted: bool

    @cached_property
    def groups(self) -> list[list[float]]:
        return [[self.values[row] for row in rows] for rows in self.cells.values()]

    @cached_property
    def by_appraiser(self) -> dict[str, dict[Key, list[float]]]:
        """Each appraiser's cells by their other labels. Without that column, all are those of ''."""
        at = self.factors.index("appraiser") if "appraiser" in self.factors else len(self.factors)
        found: dict[str, dict[Key, list[float]]] = {}
        for key, group in zip(self.cells, self.groups, strict=True):
            found.setdefault("".join(key[at : at + 1]), {})[key[:at] + key[at + 1 :]] = group
        return found

    def label(self, role: str, row: int) -> str:
        return self.table.columns[role][row] if role in self.table.columns else ""

    def without(self, rows: set[int]) -> "Series":
        if not rows:
            return self
        cells = {key: [row for row in cell if row not in rows] for key, cell in self.cells.items()}
        values = {row: value for row, value in self.values.items() if row not in rows}
        return replace(self, cells={key: cell for key, cell in cells.items() if cell}, values=values)


def series_of(subject: Subject[Any]) -> Iterator[Series]:
    kind = kind_named(subject.spec.kind) if subject.spec.kind in kind_names() else None
    shapes = kind.shapes_of(subject.spec) if kind else {}
    for name, table in subject.tables.items():
        shape, rated = shapes.get(name, Shape()), "rating" in table.columns
        measured = "rating" if rated else "value"
        values = _values(table, measured) if measured in table.columns else {}
        if len(values) < 2:
            continue
        skipped = {measured, *_NO_FACTORS, *shape.numbers} - {"reference"}
        factors = tuple(role for role in table.columns if role not in skipped)
        cells = _cells(table, factors, list(values))
        charted = "sample" in shape.roles or "sample" in factors
        if factors:
            repeats = len(cells) < len(values) and (not charted or "sample" in factors)
        else:
            repeats = not charted and (kind is None or kind.uses_standard or "reference" in shape.roles)
        step = 1.0 if rated else _step(list(values.values()), float(subject.gage.resolution or 0))
        yield Series(table, factors, cells, values, step, rated, repeats, charted)


def _values(table: Table, measured: str) -> dict[int, float]:
    texts, rows = table.columns[measured], table.used(measured)
    if measured == "rating":
        codes: dict[str, float] = {}
        return {row: codes.setdefault(texts[row], len(codes)) for row in rows}
    values = {}
    for row in rows:
        try:
            value = float(texts[row])
        except ValueError:
            continue
        if not value or _SMALLEST < abs(value) < _LARGEST:
            values[row] = float(f"{value:.{_DIGITS}g}") if len(texts[row]) > _DIGITS + 3 else value
    return values


def _cells(table: Table, factors: tuple[str, ...], rows: list[int]) -> dict[Key, list[int]]:
    trials = table.columns.get("trial")
    if trials:
        # By length first, which puts trial 10 after trial 9.
        places = {trial: at for at, trial in enumerate(sorted(set(trials), key=lambda t: (len(t), t)))}
        rows = sorted(rows, key=lambda row: places[trials[row]])
    keys = list(zip(*(table.columns[role] for role in factors), strict=True)) or [()] * len(table)
    cells: dict[Key, list[int]] = {}
    for row in rows:
        cells.setdefault(keys[row], []).append(row)
    return cells


def _step(values: list[float], resolution: float) -> float:
    """The smallest gap between readings, since a display can be coarser than is stated."""
    distinct = sorted(set(values))
    gap = min((high - low for low, high in pairwise(distinct)), default=1.0)
    if len(distinct) == 2 and values.count(distinct[0]) in (1, len(values) - 1):
        # The only gap can be the typing error itself. A display steps by at most 5 in its last digit.
        last = min(int(Decimal(repr(value)).normalize().as_tuple().exponent) for value in distinct)
        gap = min(gap, 5 * 10.0**last)
    return max(gap, resolution)
