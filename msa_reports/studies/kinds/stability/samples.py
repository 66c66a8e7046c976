"""Readings to samples in the order of the file, each with the deviations that its chart follows."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from itertools import groupby

from msa_reports.core.errors import InputError, Problem
from msa_reports.core.tables import Table
from msa_reports.studies.kind import Subject
from msa_reports.studies.kinds.stability.method import Chart, StabilityMethod

_SETS = ("target", "difference", "regression")
_NOTHING = "-–—"


@dataclass(frozen=True)
class Sample:
    """`rows` includes missing and excluded readings. `deviations` are exact, and from the centre line."""

    label: str
    rows: Sequence[int]
    deviations: Sequence[Fraction]

    @property
    def size(self) -> int:
        return len(self.deviations)

    @cached_property
    def mean(self) -> Fraction:
        return sum(self.deviations, Fraction(0)) / self.size

    @cached_property
    def sd(self) -> float | None:
        if self.size < 2:
            return None
        return math.sqrt(sum((one - self.mean) ** 2 for one in self.deviations) / (self.size - 1))


@dataclass(frozen=True)
class Samples:
    """`every` has all samples of the file, `counted` those with a point on the chart."""

    chart: Chart
    center: Fraction
    every: Sequence[Sample]

    @cached_property
    def counted(self) -> list[Sample]:
        return [sample for sample in self.every if sample.size]


def texts(table: Table, role: str, rows: Sequence[int]) -> list[str]:
    """The different entries of these rows. A dash stands for none."""
    cells = (table.columns[role][row] for row in rows) if role in table.columns else ()
    return [cell for cell in dict.fromkeys(cells) if cell.strip(_NOTHING)]


def samples_of(subject: Subject[StabilityMethod]) -> Samples:
    table, method = subject.table, subject.method
    used = set(table.used())
    if not used:
        raise InputError(table.problem(None, "None of the readings counts.", "Add some, or exclude fewer."))
    groups = _groups(table, method)
    chart = method.chart or "mean-s"
    if chart == "mean-s" and all(len(used.intersection(rows)) <= 1 for _, rows in groups):
        chart = "individuals"
    elif chart == "individuals":
        groups = [(label, [row]) for label, rows in groups for row in rows]
    _require_columns(subject, chart)
    values = {row: Fraction(Decimal(table.columns["value"][row])) for row in used}
    if chart == "repeatability":
        paired = [Sample(label, rows, _differences(table, rows, values)) for label, rows in groups]
        if not any(sample.size for sample in paired):
            cause = "No part has two readings in one sample."
            raise InputError(table.problem(None, cause, "Measure each part of a sample twice."))
        return Samples(chart, Fraction(0), paired)
    center, references = _references(subject, chart, sorted(used))
    if method.regression_slope is not None and method.regression_intercept is not None:
        intercept, slope = Fraction(method.regression_intercept), Fraction(method.regression_slope)
        values = {row: (value - intercept) / slope for row, value in values.items()}
    every = [
        Sample(label, rows, [values[row] - references[row] for row in rows if row in used])
        for label, rows in groups
    ]
    return Samples(chart, center, every)


def _groups(table: Table, method: StabilityMethod) -> list[tuple[str, list[int]]]:
    """Each file can number its samples anew. Within one, a label that comes back could mean two things."""
    if "sample" not in table.columns:
        size = method.sample_size or 1
        return [
            (str(first // size + 1), list(range(first, min(first + size, len(table)))))
            for first in range(0, len(table), size)
        ]
    if method.sample_size is not None:
        cause = "sample_size is given, but the data name their samples in a column."
        raise InputError(Problem(cause, "Remove one of the two.", key=("method", "sample_size")))
    groups: dict[tuple[str, str], list[int]] = {}
    for key, run in groupby(range(len(table)), lambda row: (table.files[row], table.columns["sample"][row])):
        rows = list(run)
        if key in groups and key[1]:
            cause = (
                f"The sample '{key[1]}' began on line {table.lines[groups[key][0]]}, before other samples."
            )
            remedy = "Sort the rows by sample, or give each sample a label of its own."
            raise InputError(table.problem(rows[0], cause, remedy))
        groups.setdefault(key, rows)
    return [(label, rows) for (_, label), rows in groups.items()]


def _require_columns(subject: Subject[StabilityMethod], chart: Chart) -> None:
    """A set of one part needs no column for the value that its standard gives."""
    if chart not in (*_SETS, "repeatability"):
        return
    table, roles = subject.table, ["reference" if chart in _SETS else "part"]
    if (
        chart in ("target", "difference")
        and len(subject.standards) == 1
        and subject.standard.value is not None
    ):
        roles = roles if len(texts(table, "part", table.used())) > 1 else []
    for role in (*roles, *(() if subject.method.sample_size else ("sample",))):
        if role not in table.columns:
            cause = f"The {chart} chart needs a column '{role}'."
            raise InputError(table.problem(None, cause, "Add it, or give its header under 'data: columns'."))


def _differences(table: Table, rows: Sequence[int], values: dict[int, Fraction]) -> list[Fraction]:
    """First less second reading of each part. A part that has lost one gives none."""
    parts: dict[str, list[Fraction]] = {}
    for row in rows:
        if row in values:
            part = table.columns["part"][row]
            parts.setdefault(part, []).append(values[row])
            if len(parts[part]) > 2:
                cause = f"This is the third reading of part '{part}' in its sample."
                raise InputError(table.problem(row, cause, "Keep two readings of each part, or exclude it."))
    return [pair[0] - pair[1] for pair in parts.values() if len(pair) == 2]


def _references(
    subject: Subject[StabilityMethod], chart: Chart, rows: list[int]
) -> tuple[Fraction, dict[int, Fraction]]:
    """The centre line, and what each reading should have been."""
    table, center = subject.table, subject.method.center
    stated: dict[int, Fraction] = {}
    if "reference" in table.columns:
        stated = dict(zip(rows, map(Fraction, table.numbers(rows, "reference")), strict=True))
    elif chart in _SETS and subject.standard.value is not None:
        stated = dict.fromkeys(rows, Fraction(subject.standard.value))
    distinct = set(stated.values())
    if chart == "regression" and len(distinct) < 2:
        cause = "The regression chart needs at least two standards, but all readings have one reference."
        raise InputError(table.problem(None, cause, "Add a standard at the other end of the range."))
    if chart == "target":
        parts = {(*texts(table, "part", [row]),): stated[row] for row in rows}
        targets = list(parts.values() if "part" in table.columns else distinct)
        return sum(targets, Fraction(0)) / len(targets), stated
    if chart in _SETS or (chart == "cusum" and len(distinct) > 1 and center is None):
        return Fraction(0), stated
    if len(distinct) > 1:
        row = next(row for row in rows if stated[row] != stated[rows[0]])
        cause = "The reference value changes here, but the chart has one centre line."
        raise InputError(table.problem(row, cause, "Write 'method: {chart: difference}' for several parts."))
    if center is None and len(subject.standards) > 1:
        cause = f"This chart follows one standard, but {len(subject.standards)} are given."
        raise InputError(Problem(cause, "Keep one, under 'standard'.", key=("standards",)))
    value = subject.standard.value
    if value is not None and distinct - {Fraction(value)}:
        cause = f"The reference value differs from the standard's value {value}."
        raise InputError(table.problem(rows[0], cause, "Correct one of them."))
    known = [Fraction(one) for one in (center, value, *distinct) if one is not None]
    if not known:
        cause = "standard.value is missing, and the chart needs it as its centre line."
        remedy = "Add it, or give the mean of an earlier run as 'center' under 'method'."
        raise InputError(Problem(cause, remedy, key=("standard",)))
    return known[0], dict.fromkeys(rows, known[0])
