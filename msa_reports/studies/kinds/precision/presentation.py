"""The pictures of IPC-TM-650 1.9 (figures 1 and 2) drawn from the study, and its data sheet."""

import math
from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal
from typing import Any

from msa_reports.charts.shapes import Band, Categories, Layer, Plot, Rule, Scale, Series, Style
from msa_reports.core.grids import Column, Grid
from msa_reports.core.messages import Words
from msa_reports.studies.kind import Subject
from msa_reports.studies.kinds.precision.analysis import PrecisionMethod
from msa_reports.studies.kinds.precision.worksheet import Worksheet, average, extent, fill_in
from msa_reports.studies.showing import reading_title

_SIGMAS = [step / 10 for step in range(-35, 36)]


def present(subject: Subject[PrecisionMethod], figures: Mapping[str, Any], words: Words) -> dict[str, Any]:
    sheet = fill_in(subject.table)
    reading = Scale(reading_title(subject.characteristic.unit, words))
    height = Scale(words("precision.chart.height"), [0, 1.1])
    samples = Categories(words("precision.sample"), sheet.samples)
    bells = [
        _bell(one["mean"], figures["ev"], index, one["label"])
        for index, one in enumerate(figures["conditions"])
    ]
    mean_range = Rule(figures["mean_range"], "centre", "R̄")
    charts = {
        "width": Plot(words("precision.chart.width"), reading, height, _width(subject, figures, words)),
        "conditions": Plot(words("precision.chart.conditions"), reading, height, bells),
        "averages": Plot(words("precision.chart.averages"), samples, reading, _by_sample(sheet, average)),
        "ranges": Plot(
            words("precision.chart.ranges"),
            samples,
            Scale(words("precision.range"), [0]),
            [mean_range, *_by_sample(sheet, extent)],
        ),
    }
    return {"charts": charts, "grid": _grid(sheet, words)}


def _bell(centre: float, sd: float, style: Style, label: str) -> Series:
    heights = [math.exp(-z * z / 2) for z in _SIGMAS]
    return Series([centre + z * sd for z in _SIGMAS], heights, style, markers=False, label=label)


def _width(subject: Subject[PrecisionMethod], figures: Mapping[str, Any], words: Words) -> list[Layer]:
    """The measurement precision and the total variation, in the middle of the specification."""
    characteristic = subject.characteristic
    low, high = characteristic.bounds
    centre = figures["mean"] if low is None or high is None else float(low + high) / 2
    reach = subject.method.spread * figures["grr"] / 2
    label = words("precision.chart.spread", spread=subject.method.spread)
    limits = ((characteristic.lsl, "lsl"), (characteristic.usl, "usl"))
    return [
        Band([0, 0], [1, 1], [centre - reach, centre + reach], label=label),
        _bell(centre, figures["tv"], "reference", words("precision.tv")),
        _bell(centre, figures["grr"], "data", ""),
        *(
            Rule(float(limit), "limit", words(f"precision.chart.{name}"), vertical=True)
            for limit, name in limits
            if limit is not None
        ),
    ]


def _by_sample(sheet: Worksheet, summary: Callable[[Sequence[Decimal]], Decimal]) -> list[Series]:
    return [
        Series(range(len(row)), [float(summary(cell)) for cell in row], index, label=label)
        for index, (label, row) in enumerate(zip(sheet.conditions, sheet.values, strict=True))
    ]


def _grid(sheet: Worksheet, words: Words) -> Grid:
    columns = []
    for label, row in zip(sheet.conditions, sheet.values, strict=True):
        group = words("precision.named_condition", label=label)
        columns += [
            Column(str(at + 1), [words.number(cell[at], "reading") for cell in row], group)
            for at in range(sheet.readings)
        ]
        columns += [
            Column("x̄", [words.number(average(cell), "mean") for cell in row], group, derived=True),
            Column("R", [words.number(extent(cell), "reading") for cell in row], group, derived=True),
        ]
    return Grid(words("precision.sample"), sheet.samples, columns)
