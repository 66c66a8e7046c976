"""What repeated readings of standards say about the measuring system (VDA 5, 2011, 5.2.2)."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from msa_reports.core.errors import InputError, Problem, Problems
from msa_reports.core.tables import Table
from msa_reports.stats.centring import EXACT, centred
from msa_reports.stats.regression import fit_line, lack_of_fit
from msa_reports.studies.kind import Subject
from msa_reports.studies.kinds.uncertainty.budget import Row, source
from msa_reports.studies.kinds.uncertainty.spec import System
from msa_reports.studies.spec import Standard


@dataclass(frozen=True)
class Series:
    """The readings of one standard. `rows` includes those that do not count; `study` is a cited id."""

    reference: Decimal
    table: Table
    rows: list[int]
    standards: Sequence[Standard]
    study: str | None = None

    @property
    def values(self) -> list[Decimal]:
        cells, excluded = self.table.columns["value"], self.table.excluded
        return [Decimal(cells[row]) for row in self.rows if cells[row] and row not in excluded]

    @property
    def errors(self) -> list[float]:
        return [float(EXACT.subtract(value, self.reference)) for value in self.values]


@dataclass(frozen=True)
class Experiment:
    """What one set of readings gives to the budget. `df` are the degrees of freedom of its repeatability."""

    rows: list[Row]
    figures: dict[str, Any]
    design: dict[str, int]
    df: int


def series_of(subject: Subject[Any], system: System) -> list[Series]:
    if system.data:
        return _own(subject, subject.tables["system.data"])
    found: list[Series] = []
    for index, citation in enumerate(system.studies):
        cited, key = citation.cited, ("system", "studies", index)
        if cited is None or not cited.standards or cited.standards[0].value is None:
            raise InputError(Problem("The citation holds no standard.", "Build it from its spec.", key=key))
        table = cited.table()
        if any(one.table == table for one in found):
            raise InputError(Problem(f"{cited.id} is cited twice.", "Cite each study once.", key=key))
        rows = list(range(len(table)))
        found.append(Series(cited.standards[0].value, table, rows, cited.standards, cited.id))
    return found


def _own(subject: Subject[Any], table: Table) -> list[Series]:
    standards, used = subject.standards, set(table.used())
    single = f"{standards[0].value:f}" if len(standards) == 1 and standards[0].value is not None else ""
    groups: dict[Decimal, list[int]] = {}
    for row, cell in enumerate(table.columns.get("reference", [single] * len(table))):
        if cell:
            groups.setdefault(Decimal(cell), []).append(row)
        elif row in used:
            remedy = "Give it in the column 'reference'. Without that column, 'standard.value' is used."
            raise InputError(table.problem(row, "This reading has no reference value.", remedy))
    found = []
    for reference, rows in sorted(groups.items()):
        fitting = [one for one in standards if one.value in (None, reference)]
        if standards and not fitting:
            cause = f"No standard of the spec has the value {reference:f}."
            raise InputError(table.problem(rows[0], cause, "Correct it, or list each under 'standards'."))
        found.append(Series(reference, table, rows, fitting))
    if not found:
        raise InputError(table.problem(None, "There are no readings of a standard.", "Add them."))
    return found


def calibration(standards: Sequence[Standard], key: tuple[str, ...]) -> Iterator[Row]:
    """The largest among the standards. Nothing if no certificate states an uncertainty."""
    papers = [one.certificate for one in standards if one.certificate]
    if all(paper.uncertainty is None for paper in papers):
        return
    stated = [(p.uncertainty, p.k, p.id) for p in papers if p.uncertainty is not None and p.k]
    if len(stated) < len(standards):
        cause = "The certificate of a standard lacks its uncertainty or its coverage factor."
        raise InputError(Problem(cause, "Give 'uncertainty' and 'k' for each standard.", key=key))
    uncertainty, k, name = max(stated, key=lambda one: one[0] / one[1])
    origin = source(
        "certificate" if name else "expanded", uncertainty=float(uncertainty), k=f"{k:f}", id=name
    )
    yield Row("CAL", float(uncertainty / k), "B", origin)


def on_standards(series: Sequence[Series], analysis: str) -> Experiment:
    problems = Problems()
    for one in series:
        if len(one.values) < 2:
            cause = f"The standard {one.reference:f} has fewer than two readings that count."
            problems.append(one.table.problem(one.rows[0], cause, "Add readings, or correct its reference."))
    problems.raise_any()
    levels = [_level(one) for one in series]
    return _regression(series, levels) if analysis == "regression" else _largest(levels)


def _level(series: Series) -> dict[str, Any]:
    origin, offsets = centred(series.values)
    return {
        "reference": f"{series.reference:f}",
        "study": series.study,
        "n": len(offsets),
        "mean": origin + Decimal(float(offsets.mean())),
        "bias": math.fsum(series.errors) / len(offsets),
        "sd": float(offsets.std(ddof=1)),
    }


def _largest(levels: list[dict[str, Any]]) -> Experiment:
    def origin(name: str, level: dict[str, Any]) -> Any:
        args = {key: level[key] for key in ("reference", "n", "bias")}
        return source(f"{name}_largest" if levels[1:] else name, count=len(levels), **args)

    widest, farthest = max(levels, key=lambda one: one["sd"]), max(levels, key=lambda one: abs(one["bias"]))
    rows = [
        Row("EVR", widest["sd"], "A", origin("scatter", widest)),
        Row("BI", abs(farthest["bias"]) / math.sqrt(3), "A", origin("bias", farthest)),
    ]
    counts = [one["n"] for one in levels]
    asked = {1: "one_standard", 2: "two_standards"}.get(len(levels), "three_standards")
    return Experiment(
        rows, {"standards": levels}, {f"readings_{asked}": min(counts)}, sum(counts) - len(counts)
    )


def _regression(series: Sequence[Series], levels: list[dict[str, Any]]) -> Experiment:
    """Fitted to the errors, which keeps their digits. The readings' line is steeper by 1."""
    origin, places = centred([one.reference for one in series for _ in one.values])
    x, errors = places.tolist(), [error for one in series for error in one.errors]
    line = fit_line(x, errors)
    if line is None or len(set(x)) < 3:
        cause = f"A regression needs three standards, and there are {len(set(x))}."
        raise InputError(Problem(cause, "Measure more, or remove this key.", key=("system", "analysis")))
    fit = lack_of_fit(line, x, errors)
    rows = [
        Row("EVR", fit.pure_sd or 0.0, "A", source("pure_error", n=line.n, count=len(set(x)))),
        Row("LIN", math.sqrt(fit.ss / fit.df), "A", source("lack_of_fit", count=len(set(x)))),
    ]
    figures = {
        "standards": [
            level | {"fitted_bias": line.at(float(EXACT.subtract(one.reference, origin))).value}
            for level, one in zip(levels, series, strict=True)
        ],
        "intercept": line.at(-float(origin)).value,
        "slope": 1 + line.slope.value,
        "lack_of_fit": {**vars(fit), "f": fit.f, "p": fit.p},
    }
    return Experiment(rows, figures, {"readings_regression": line.n}, fit.df_pure)
