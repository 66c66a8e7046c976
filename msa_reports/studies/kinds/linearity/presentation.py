"""The charts and the table of readings of procedure 4."""

from collections.abc import Mapping, Sequence
from typing import Any

from msa_reports.charts.shapes import Band, Categories, Layer, Plot, Rule, Scale, Series
from msa_reports.core.grids import Column, Grid
from msa_reports.core.messages import Words
from msa_reports.core.tables import Table
from msa_reports.studies.advice.targets import misses
from msa_reports.studies.kind import Subject
from msa_reports.studies.kinds.linearity.levels import Level, levels_of
from msa_reports.studies.kinds.linearity.line import fitted, points
from msa_reports.studies.kinds.linearity.method import LinearityMethod
from msa_reports.studies.showing import reading_cell, with_unit

_PER_ROW = 13
_BAND_STEPS = 40
# Guides farther out than this many times the largest error would flatten the readings and the band.
_GUIDE_REACH = 2.5
# References this many times larger than their span are drawn as differences from the smallest.
_LONG_REFERENCES = 10**6


def present(subject: Subject[LinearityMethod], figures: Mapping[str, Any], words: Words) -> dict[str, Any]:
    listed = levels_of(subject)
    levels = [level for level in listed if level.values]
    names = [words.number(level.reference, "exact") for level in levels]
    charts = {"errors": _errors(subject, levels, figures, words), "run": _run(subject, levels, names, words)}
    if any(row["cg"] is not None for row in figures["standards"]):
        charts["indices"] = _indices(subject, names, figures, words)
    rows = [
        (name, row, [_index(subject, index, row[index], words) for index in ("cg", "cgk")])
        for name, row in zip(names, figures["standards"], strict=True)
    ]
    return {"charts": charts, "grid": _grid(subject.table, listed, words), "standards": rows}


def _index(subject: Subject[Any], name: str, value: float | None, words: Words) -> tuple[str, bool]:
    """Its print, with enough digits to stay on its side of the limit, and whether it misses that."""
    short, decimals = misses(subject, name, value, "at_least"), 2
    while value and decimals < 12 and misses(subject, name, round(value, decimals), "at_least") != short:
        decimals += 1
    return words.number(value, f".{decimals}f"), short


def _scale(subject: Subject[Any], title: str, words: Words) -> Scale:
    return Scale(with_unit(title, subject.characteristic.unit, words))


def _errors(
    subject: Subject[LinearityMethod], levels: Sequence[Level], figures: Mapping[str, Any], words: Words
) -> Plot:
    method, (x, y) = subject.method, points(levels)
    start, title = float(levels[0].reference), words("linearity.chart.reference")
    if 0 < x[-1] * _LONG_REFERENCES < abs(start):
        start, title = 0.0, words("linearity.chart.reference_above", origin=levels[0].reference)
    layers: list[Layer] = []
    line = fitted(levels) if method.analysis == "regression" else None
    if line:
        steps = [x[-1] * step / _BAND_STEPS for step in range(_BAND_STEPS + 1)]
        low, high = zip(*(line.at(step).interval(method.confidence) for step in steps), strict=True)
        label = words("linearity.chart.band", level=method.confidence)
        ends = [line.at(0).value, line.at(x[-1]).value]
        layers += [
            Band(low, high, [start + step for step in steps], label=label),
            Series(
                [start, start + x[-1]], ends, "centre", markers=False, label=words("linearity.chart.line")
            ),
        ]
    layers.append(Rule(0, "reference"))
    room = method.cg_tolerance_share / 2 * float(subject.characteristic.tolerance or 0)
    if 0 < room <= _GUIDE_REACH * max(map(abs, y)):
        for at, sign in ((room, "+"), (-room, "−")):
            label = words("linearity.chart.room", sign=sign, share=method.cg_tolerance_share / 2)
            layers.append(Rule(at, "limit", label))
    places, errors = zip(*sorted(set(zip(x, y, strict=True))), strict=True)
    centres = [start + float(level.reference - levels[0].reference) for level in levels]
    biases = [row["bias"] for row in figures["standards"]]
    layers += [
        Series([start + at for at in places], errors, line=False, label=words("chart.reading")),
        Series(centres, biases, 1, line=line is None, label=words("linearity.bias")),
    ]
    y_axis = _scale(subject, words("linearity.chart.error"), words)
    return Plot(words("linearity.chart.errors"), _scale(subject, title, words), y_axis, layers)


def _run(subject: Subject[Any], levels: Sequence[Level], names: Sequence[str], words: Words) -> Plot:
    """The readings of each standard in their order, side by side."""
    layers: list[Layer] = [Rule(0, "reference")]
    for index, level in enumerate(levels):
        count = len(level.values)
        x = [index + 0.8 * (place / (count - 1) - 0.5) for place in range(count)]
        layers.append(Series(x, [float(value - level.reference) for value in level.values]))
    x_axis = Categories(words("linearity.chart.reference"), names)
    y_axis = _scale(subject, words("linearity.chart.error"), words)
    return Plot(words("linearity.chart.run"), x_axis, y_axis, layers)


def _indices(subject: Subject[Any], names: Sequence[str], figures: Mapping[str, Any], words: Words) -> Plot:
    limits = {subject.limit(name) or 0.0 for name in ("cg", "cgk")} - {0.0}
    layers: list[Layer] = [Rule(limit, "limit", words.number(limit, "exact")) for limit in sorted(limits)]
    for style, name in enumerate(("cg", "cgk")):
        values = [row[name] for row in figures["standards"]]
        layers.append(Series(range(len(names)), values, style, label=words(f"figure.{name}")))
    x_axis = Categories(words("linearity.chart.reference"), names)
    return Plot(words("linearity.chart.indices"), x_axis, Scale(words("linearity.chart.index"), [0]), layers)


def _grid(table: Table, levels: Sequence[Level], words: Words) -> Grid:
    """A row for each standard, or several for a long series."""
    width = min(_PER_ROW, max(len(level.rows) for level in levels))
    labels, lines = [], []
    for level in levels:
        cells = [reading_cell(table, row, words) for row in level.rows]
        for first in range(0, len(cells), width):
            more = words("linearity.further", first=first + 1)
            labels.append(more if first else words.number(level.reference, "exact"))
            lines.append([*cells[first : first + width], *[""] * width])
    columns = [Column(str(index + 1), [line[index] for line in lines]) for index in range(width)]
    return Grid(words("linearity.reference"), labels, columns)
