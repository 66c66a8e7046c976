"""The two budgets of VDA 5 (2011), their capability ratios, and what follows from them."""

import math
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Any

from msa_reports.core.errors import InputError, Problem, Problems
from msa_reports.core.messages import Message, Undefined
from msa_reports.core.tables import Table
from msa_reports.studies.figures import NO_TOLERANCE
from msa_reports.studies.kind import Analysis, Subject
from msa_reports.studies.kinds.uncertainty.advice import advice
from msa_reports.studies.kinds.uncertainty.budget import (
    PROCESS,
    SYSTEM,
    Budget,
    Row,
    of_mean,
    process_budget,
    source,
    student_factor,
    system_budget,
)
from msa_reports.studies.kinds.uncertainty.components import typed_rows
from msa_reports.studies.kinds.uncertainty.findings import findings
from msa_reports.studies.kinds.uncertainty.parts import on_parts
from msa_reports.studies.kinds.uncertainty.spec import Process, UncertaintyMethod, UncertaintySpec
from msa_reports.studies.kinds.uncertainty.standards import Experiment, calibration, on_standards, series_of
from msa_reports.studies.resolution import resolution_figures

_Subject = Subject[UncertaintyMethod]
_ABSENT = Undefined("uncertainty.undefined.absent")
_NO_PROCESS = Undefined("uncertainty.undefined.no_process")
_TYPICAL_CP = (0.67, 1.0, 1.33, 1.67, 2.0)  # The rows of table 6


def parts_table(subject: Subject[Any], process: Process | None) -> Table | None:
    if process is None or process.study is None:
        return subject.tables.get("process.data")
    if process.study.cited is None:
        cause = "The citation holds no readings."
        raise InputError(Problem(cause, "Build it from its spec.", key=("process", "study")))
    return process.study.cited.table()


def analyse(subject: _Subject) -> Analysis:
    spec = subject.spec
    assert isinstance(spec, UncertaintySpec)
    rows, experiments = _rows(subject, spec)
    system = system_budget(rows)
    process = process_budget(rows, spec.process.averaged) if spec.process else None
    dfs = {part: experiment.df for part, experiment in experiments.items()}
    figures: dict[str, Any] = {
        "tolerance": subject.characteristic.tolerance or NO_TOLERANCE,
        **resolution_figures(subject),
        **dict(_by_symbol(rows, spec)),
        **_totals(subject, "ms", system, dfs.get("system")),
    }
    if spec.process and process:
        figures |= _totals(subject, "mp", process, min(dfs.values(), default=None))
        figures |= _consequences(subject, spec.process, process.u, figures["expanded_mp"])
    else:
        figures |= dict.fromkeys(("u_mp", "k_mp", "expanded_mp", "q_mp", "t_min_mp"), _NO_PROCESS)
    figures["budget"] = list(_listed(system, process, spec.process.averaged if spec.process else 1))
    design: dict[str, int] = {}
    for experiment in experiments.values():
        figures |= experiment.figures
        design |= experiment.design
    return Analysis(
        figures,
        design,
        (*findings(subject, spec, rows, figures, design), *advice(subject, spec, system, process, figures)),
        _equal_parts(subject, spec.process) or _flat_response(subject, figures),
        frozenset({"class_ratio"} - figures.keys()),
    )


def _equal_parts(subject: _Subject, process: Process | None) -> Message | None:
    """The resolution stands in for repeats that agree, but not for a gage that is stuck."""
    table = parts_table(subject, process)
    if table is not None and len(set(table.numbers(table.used()))) == 1:
        return Message("uncertainty.equal_parts")
    return None


def _flat_response(subject: _Subject, figures: dict[str, Any]) -> Message | None:
    """A gage that hardly responds scatters little, and 5.2.2.2 would pass it. Correcting undoes that."""
    slope = figures.get("slope", 1)
    if slope <= 0:
        return Message("uncertainty.no_response")
    for name in ("q_ms", "q_mp") if slope < 1 else ():
        q, limit = figures[name], subject.limit(name)
        if limit and isinstance(q, float) and q <= limit < q / slope:
            return Message("uncertainty.flat_response", {"slope": slope, "what": f"figure.{name}"})
    return None


def _rows(subject: _Subject, spec: UncertaintySpec) -> tuple[list[Row], dict[str, Experiment]]:
    system, problems, experiments = spec.system, Problems(), {}
    resolution = float(subject.gage.resolution or 0)
    rows = [Row("RE", resolution / math.sqrt(12), "B", source("resolution", resolution=resolution))]
    rows += [
        Row("MPE", float(a) / math.sqrt(3), "B", source("rectangular", limit=float(a))) for a in system.mpe
    ]
    covered = {"RE": "gage.resolution"}
    if system.mpe:
        covered |= dict.fromkeys(("MPE", "CAL", "EVR", "BI", "LIN"), "system.mpe")
    with problems.gathering():
        series = series_of(subject, system)
        standards = [one for each in series for one in each.standards] if series else subject.standards
        key = ("system", "studies") if system.studies else ("standards" if spec.standards else "standard",)
        for row in () if system.mpe else calibration(standards, key):
            rows.append(row)
            covered["CAL"] = ".".join(key)
        if series:
            experiments["system"] = on_standards(series, system.analysis)
            if len({one.reference for one in series}) > 2:  # 5.2.2.1: their largest bias holds the linearity.
                covered["LIN"] = "system.data" if system.data else "system.studies"
    with problems.gathering():
        if (table := parts_table(subject, spec.process)) is not None:
            experiments["process"] = on_parts(table, subject.method.pooling_alpha)
    for part, experiment in experiments.items():
        cited = "system.studies" if part == "system" else "process.study"
        own = f"{part}.data"
        rows += experiment.rows
        covered |= dict.fromkeys(
            (row.symbol for row in experiment.rows), own if own in subject.tables else cited
        )
    with problems.gathering():
        rows += typed_rows(spec, subject.method, covered)
    problems.raise_any()
    _check_system({row.symbol for row in rows}, bool(system.mpe))
    return sorted(rows, key=lambda row: (*SYSTEM, *PROCESS).index(row.symbol)), experiments


def _check_system(symbols: set[str], has_mpe: bool) -> None:
    """Left out, these would count as zero and flatter the system."""
    remedies = {
        "CAL": ("calibration uncertainty", "Give 'uncertainty' and 'k' of the standard's certificate"),
        "EVR": ("repeatability", "Give 'data', 'studies' or 'mpe'"),
    }
    Problems(
        Problem(
            f"The budget of the system has no {what}.",
            f"{remedy}, or a component with the symbol {symbol}.",
            key=("system",),
        )
        for symbol, (what, remedy) in remedies.items()
        if not has_mpe and symbol not in symbols
    ).raise_any()


def _by_symbol(rows: Sequence[Row], spec: UncertaintySpec) -> Iterator[tuple[str, float | Undefined]]:
    """u_t holds the temperature models alone; a typed value with the symbol T is part of u_rest."""
    modelled = {one.name for one in spec.process.components if one.temperature} if spec.process else set()
    symbols = ["REST" if row.symbol == "T" and row.name not in modelled else row.symbol for row in rows]
    for symbol in (*SYSTEM, *PROCESS):
        values = [row.u for row, own in zip(rows, symbols, strict=True) if own == symbol]
        yield f"u_{symbol.lower()}", math.hypot(*values) if values else _ABSENT


def _totals(subject: _Subject, part: str, budget: Budget, df: int | None) -> dict[str, Any]:
    method, tolerance, limit = subject.method, subject.characteristic.tolerance, subject.limit(f"q_{part}")
    student = df is not None and df < method.student_below
    k = student_factor(method.coverage_factor, df) if df and student else method.coverage_factor
    totals = {
        "u": budget.u,
        "df": df or Undefined("uncertainty.undefined.no_readings"),
        "k": k,
        "expanded": k * budget.u,
        "q": 200 * k * budget.u / float(tolerance) if tolerance else NO_TOLERANCE,
        "t_min": 200 * k * budget.u / limit if limit else Undefined("undefined.not_judged"),
    }
    return {f"{name}_{part}": value for name, value in totals.items()}


def real_cp(observed: float, share: float) -> float | Undefined:
    """4.10, with `share` as u_MP / T."""
    rest = 1 / observed**2 - (6 * share) ** 2
    return 1 / math.sqrt(rest) if rest > 0 else Undefined("uncertainty.undefined.cp")


def _consequences(subject: _Subject, process: Process, u: float, expanded: float) -> dict[str, Any]:
    """The zones of ISO 14253-1, the real Cp, and the classes. A natural bound has no zone around it."""
    characteristic, reach = subject.characteristic, Decimal(expanded)
    figures: dict[str, Any] = {}
    low, high = characteristic.bounds
    if characteristic.lsl is not None:
        low = characteristic.lsl + reach
        figures |= {"conformance_lower": low, "nonconformance_lower": characteristic.lsl - reach}
    if characteristic.usl is not None:
        high = characteristic.usl - reach
        figures |= {"conformance_upper": high, "nonconformance_upper": characteristic.usl + reach}
    if low is not None and high is not None and low >= high:
        figures |= dict.fromkeys(
            sorted(figures.keys() & {"conformance_lower", "conformance_upper"}),
            Undefined("uncertainty.undefined.no_zone"),
        )
    if characteristic.tolerance:
        share = u / float(characteristic.tolerance)
        figures["cp_table"] = [{"observed": cp, "real": real_cp(cp, share)} for cp in _TYPICAL_CP]
        if process.observed_cp:
            figures["real_cp"] = real_cp(float(process.observed_cp), share)
    if process.class_width:
        ratio = expanded / float(process.class_width)
        figures |= {"class_ratio": ratio, "adjacent_classes": math.ceil(round(2 * ratio + 1, 12))}
    return figures


def _listed(system: Budget, process: Budget | None, averaged: int) -> Iterator[dict[str, Any]]:
    ranked = (process or system).ranked
    for index, row in enumerate(system.rows):
        yield {
            **vars(row),
            "part": "system" if row.symbol in SYSTEM else "process",
            "u_averaged": of_mean(row, averaged),
            "percent_ms": system.percent(index),
            "percent_mp": process.percent(index) if process else None,
            "rank": ranked.index(index) + 1 if index in ranked else None,
        }
