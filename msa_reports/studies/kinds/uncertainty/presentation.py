"""The charts of a budget, and its readings as tables."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from msa_reports.charts.shapes import Band, Bars, Categories, Layer, Plot, Rule, Scale, Series, Style
from msa_reports.core.grids import Column, Grid
from msa_reports.core.messages import Words
from msa_reports.core.tables import Table
from msa_reports.studies.kind import Subject
from msa_reports.studies.kinds.uncertainty import standards
from msa_reports.studies.kinds.uncertainty.analysis import parts_table, real_cp
from msa_reports.studies.kinds.uncertainty.budget import PROCESS, SYSTEM
from msa_reports.studies.kinds.uncertainty.parts import SYMBOLS
from msa_reports.studies.kinds.uncertainty.spec import UncertaintySpec
from msa_reports.studies.showing import reading_cell, reading_title

_Figures = Mapping[str, Any]
_PER_ROW = 10
_MOST_BARS = 10
_LONGEST_LABEL = 32
_HIGHEST_CP = 3.0


def present(subject: Subject[Any], figures: _Figures, words: Words) -> dict[str, Any]:
    spec = subject.spec
    assert isinstance(spec, UncertaintySpec)
    series, parts = standards.series_of(subject, spec.system), parts_table(subject, spec.process)
    reading = reading_title(subject.characteristic.unit, words)
    charts = {"shares": _shares(figures["budget"], "percent_mp" if spec.process else "percent_ms", words)}
    if figures.keys() & {"nonconformance_lower", "nonconformance_upper"}:
        charts["zones"] = _zones(subject, figures, reading, words)
    if "cp_table" in figures:
        charts["cp"] = _cp(spec, figures, words)
    if series:
        charts["standards"] = _errors(series, figures, words)
    present_symbols = {row["symbol"] for row in figures["budget"]}
    covered = {"MPE", "MS_REST", "REST", "IA"}
    if spec.system.mpe:
        covered |= set(SYSTEM)
    if "slope" in figures or len(series) > 2:
        covered |= {"BI", "LIN"}
    possible = (*SYSTEM, *PROCESS) if spec.process else SYSTEM
    return {
        "charts": charts,
        "absent": [f"uncertainty.name.{one}" for one in possible if one not in present_symbols | covered],
        "standards": [_standards_grid(series, words)] if series else [],
        "parts": list(_parts_grids(parts, words)) if parts else [],
    }


def _shares(budget: Sequence[_Figures], percent: str, words: Words) -> Plot:
    ranked = sorted((row for row in budget if row["rank"]), key=lambda row: row["rank"])
    names = [row["name"] or words(f"uncertainty.name.{row['symbol']}") for row in ranked]
    for index, row in enumerate(ranked):
        if row["symbol"] == "IA" and not row["name"]:
            names[index] = words("uncertainty.chart.interaction", **row["source"]["args"])
    names = [name if len(name) <= _LONGEST_LABEL else f"{name[: _LONGEST_LABEL - 1]}…" for name in names]
    sizes = [row[percent] for row in ranked]
    if len(ranked) > _MOST_BARS:
        names[_MOST_BARS - 1 :] = [words("uncertainty.chart.others")]
        sizes[_MOST_BARS - 1 :] = [sum(sizes[_MOST_BARS - 1 :])]
    bars = Bars(range(len(sizes)), sizes, 0.65, sideways=True, texts=[words.number(x, ".1f") for x in sizes])
    title = words(f"uncertainty.chart.{percent}")
    return Plot(title, Scale(words("uncertainty.chart.share"), [0]), Categories("", names), [bars])


def _zones(subject: Subject[Any], figures: _Figures, reading: str, words: Words) -> Plot:
    """One row for each statement that a reading can support."""
    characteristic, reach = subject.characteristic, figures["expanded_mp"]
    low, high = (None if x is None else float(x) for x in (characteristic.lsl, characteristic.usl))
    bounds = [float(x) for x in characteristic.bounds if x is not None]
    margin = max(2 * reach, (bounds[-1] - bounds[0]) / 6)
    natural = [x is not None for x in characteristic.bounds]
    start = bounds[0] - (margin if low is not None else 0 if natural[0] else 3 * margin)
    end = bounds[-1] + (margin if high is not None else 0 if natural[1] else 3 * margin)
    spans: list[tuple[int, Style, float, float]] = []
    inner = figures.get("conformance_lower", start), figures.get("conformance_upper", end)
    if None not in inner:
        spans.append((0, "reference", *inner))
    rules: list[Layer] = []
    for limit, name, outer in ((low, "lower", start), (high, "upper", end)):
        if limit is not None:
            spans.append((1, "centre", limit - reach, limit + reach))
            first, last = sorted((outer, figures[f"nonconformance_{name}"]))
            spans.append((2, "signal", first, last))
            rules.append(Rule(limit, "limit", words(f"uncertainty.chart.{name}"), vertical=True))
    layers: list[Layer] = []
    for row, style, first, last in spans:
        top, bottom = row - 0.3, row + 0.3
        layers.append(Band([top] * 2, [bottom] * 2, [first, last], style))
        outline = [first, last, last, first, first], [top, top, bottom, bottom, top]
        layers.append(Series(*outline, "signal" if style == "signal" else "data", markers=False))
    names = [words(f"uncertainty.chart.{name}") for name in ("conforms", "undecided", "fails")]
    return Plot(words("uncertainty.chart.zones"), Scale(reading), Categories("", names), [*layers, *rules])


def _cp(spec: UncertaintySpec, figures: _Figures, words: Words) -> Plot:
    """The curve is drawn from the real Cp, so that it needs no points near its pole."""
    share = figures["u_mp"] / figures["tolerance"]
    top = max(_HIGHEST_CP, figures.get("real_cp") or 0)
    observed = [top * step / 60 / (1 + (6 * share * top * step / 60) ** 2) ** 0.5 for step in range(1, 61)]
    real = [value if isinstance(value := real_cp(cp, share), float) else None for cp in observed]
    layers: list[Layer] = [
        Series([0, top], [0, top], "muted", markers=False, label=words("uncertainty.chart.ideal")),
        Series([0, *observed], [0, *real], markers=False, label=words("uncertainty.chart.this")),
    ]
    if spec.process and spec.process.observed_cp and figures.get("real_cp"):
        layers.append(Series([float(spec.process.observed_cp)], [figures["real_cp"]], "signal", line=False))
    x, y = Scale(words("uncertainty.cp.observed")), Scale(words("uncertainty.cp.real"))
    return Plot(words("uncertainty.chart.cp"), x, y, layers)


def _errors(series: Sequence[standards.Series], figures: _Figures, words: Words) -> Plot:
    layers: list[Layer] = [Rule(0, "reference")]
    errors = [error for one in series for error in one.errors]
    levels = sorted(figures["standards"], key=lambda one: float(one["reference"]))
    places, means = [float(one["reference"]) for one in levels], [one["bias"] for one in levels]
    if series[1:]:
        x = Scale(words("uncertainty.standards.reference"))
        at = [float(one.reference) for one in series for _ in one.values]
        layers.append(Series(at, errors, "muted", line=False, label=words("chart.reading")))
        layers.append(Series(places, means, "centre", line=False, label=words("uncertainty.standards.bias")))
        if "slope" in figures:
            fitted = [one["fitted_bias"] for one in levels]
            layers.append(Series(places, fitted, markers=False, label=words("uncertainty.chart.line")))
    else:
        x = Scale(words("uncertainty.chart.number"), integers=True)
        layers += [Rule(means[0], "centre", words("uncertainty.standards.bias"))]
        layers += [Series(range(1, len(errors) + 1), errors)]
    return Plot(words("uncertainty.chart.standards"), x, Scale(words("uncertainty.chart.error")), layers)


def _standards_grid(series: Sequence[standards.Series], words: Words) -> Grid:
    labels, cells = [], []
    for one in series:
        cells += [reading_cell(one.table, row, words, "least") for row in one.rows] + [""] * (
            -len(one.rows) % _PER_ROW
        )
        labels += [words.number(one.reference, "exact")] + [""] * ((len(one.rows) - 1) // _PER_ROW)
    columns = [Column(str(index + 1), cells[index::_PER_ROW]) for index in range(_PER_ROW)]
    return Grid(words("uncertainty.standards.reference"), labels, columns)


def _parts_grids(table: Table, words: Words) -> Iterator[Grid]:
    """A column for each part, and a row for each condition and repeat."""
    roles = [role for role in SYMBOLS if any(table.columns.get(role, ()))]
    seen, cells = Counter[tuple[str, ...]](), dict[str, dict[tuple[str, ...], str]]()
    for row, part in enumerate(table.columns["part"]):
        condition = tuple(table.columns[role][row] for role in roles)
        seen[part, *condition] += 1
        trial = table.columns["trial"][row] if "trial" in table.columns else ""
        key = (*condition, trial or str(seen[part, *condition]))
        while key in cells.setdefault(part, {}):  # A repeat of an excluded reading
            key = (*key[:-1], f"{key[-1]}′")
        cells[part][key] = reading_cell(table, row, words, "least")
    corner = " / ".join(words(f"uncertainty.role.{role}") for role in (*roles, "trial"))
    parts = sorted(cells, key=lambda part: (len(part), part))
    for first in range(0, len(parts), _PER_ROW):
        shown = parts[first : first + _PER_ROW]
        keys = sorted({key for part in shown for key in cells[part]}, key=lambda k: [(len(x), x) for x in k])
        columns = [Column(part, [cells[part].get(key, "") for key in keys]) for part in shown]
        columns += [Column("", [""] * len(keys))] * (_PER_ROW - len(shown))
        yield Grid(corner, [" / ".join(key) for key in keys], columns)
