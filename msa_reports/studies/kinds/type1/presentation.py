"""The run chart, the histogram and the table of readings of procedure 1."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from decimal import Decimal
from itertools import pairwise
from typing import Any

from msa_reports.charts.shapes import Bars, Layer, Plot, Rule, Scale, Series
from msa_reports.core.grids import Column, Grid
from msa_reports.core.messages import Words
from msa_reports.core.tables import Table
from msa_reports.limits.criteria import Judged
from msa_reports.studies.certainty import how_sure
from msa_reports.studies.kind import Subject
from msa_reports.studies.showing import reading_cell, reading_title

INDICES = {"cg": Judged("at_least"), "cgk": Judged("at_least")}
_PER_ROW = 10


def present(subject: Subject[Any], figures: Mapping[str, Any], words: Words) -> dict[str, Any]:
    table = subject.table
    rows = table.used()
    values = table.numbers(rows)
    rules = [
        Rule(figures["reference"], "reference", words("type1.chart.reference")),
        Rule(figures["mean"], "centre", words("type1.chart.mean")),
    ]
    for limit, sign in zip(figures.get("room_limits", ()), "−+", strict=False):
        label = words("type1.chart.room", sign=sign, share=subject.method.cg_tolerance_share / 2)
        rules.append(Rule(limit, "limit", label))
    bars = _histogram(values)
    span = [bars.at[0] - bars.width / 2, bars.at[-1] + bars.width / 2, *(rule.at for rule in rules)]
    counted = dict(zip(rows, map(float, values), strict=True))
    run = Series(range(1, len(table) + 1), [counted.get(row) for row in range(len(table))])
    reading = reading_title(subject.characteristic.unit, words)
    layers: list[Layer] = [bars, *(Rule(rule.at, rule.style) for rule in rules)]
    charts = {
        "run": Plot(
            words("type1.chart.run"),
            Scale(words("type1.chart.number"), integers=True),
            Scale(reading, span),
            [*rules, run],
        ),
        "histogram": Plot(
            words("type1.chart.histogram"),
            Scale(words("type1.chart.count"), [0], integers=True),
            Scale("", span),
            layers,
        ),
    }
    return {"charts": charts, "grid": _grid(table, words), "certainty": _certainty(subject, figures, words)}


def _certainty(subject: Subject[Any], figures: Mapping[str, Any], words: Words) -> str:
    """About the index whose interval reaches lowest against its limit, since the worse one decides."""
    judged = [name for name in INDICES if name in subject.criteria and figures[f"{name}_ci"]]
    if not judged:
        return ""
    name = min(judged, key=lambda one: figures[f"{one}_ci"][0] - float(subject.criteria[one].capable))
    interval, criterion = figures[f"{name}_ci"], subject.criteria[name]
    return how_sure(words, name, interval, criterion, INDICES[name], subject.method.confidence)


def _histogram(values: Sequence[Decimal]) -> Bars:
    """About sqrt(n) classes, each a whole number of display steps wide, so that none is empty by design."""
    distinct = sorted(set(values))
    low, span = distinct[0], distinct[-1] - distinct[0]
    step = min(
        (b - a for a, b in pairwise(distinct)), default=Decimal(1).scaleb(int(low.as_tuple().exponent))
    )
    width = step * max(1, round(span / step / math.ceil(math.sqrt(len(values)))))
    start = low - step / 2
    counts = Counter(int((value - start) / width) for value in values)
    classes = sorted(counts)
    centres = [float(start + width * (index + Decimal("0.5"))) for index in classes]
    return Bars(centres, [counts[index] for index in classes], float(width), sideways=True)


def _grid(table: Table, words: Words) -> Grid:
    """Ten readings to a row."""
    cells = [reading_cell(table, row, words) for row in range(len(table))]
    rows = [f"{first + 1}–{min(first + _PER_ROW, len(cells))}" for first in range(0, len(cells), _PER_ROW)]
    cells += [""] * (-len(cells) % _PER_ROW)
    columns = [Column(str(index + 1), cells[index::_PER_ROW]) for index in range(_PER_ROW)]
    return Grid(words("type1.chart.number"), rows, columns)
