"""The difference plot, the gages against each other, and the table of readings."""

from collections.abc import Mapping
from decimal import Decimal
from fractions import Fraction
from typing import Any

from msa_reports.charts.shapes import Band, Categories, Layer, Plot, Rule, Scale, Series
from msa_reports.core.grids import Column, Grid
from msa_reports.core.messages import Words
from msa_reports.stats.paired import mean
from msa_reports.studies.cells import labels_of
from msa_reports.studies.kind import Subject
from msa_reports.studies.kinds.comparison.pairs import Pairs, pair
from msa_reports.studies.kinds.comparison.spec import ComparisonMethod
from msa_reports.studies.showing import with_unit


def present(subject: Subject[ComparisonMethod], figures: Mapping[str, Any], words: Words) -> dict[str, Any]:
    pairs, unit = pair(subject), subject.characteristic.unit
    first, second = [mean(part) for part in pairs.first], [mean(part) for part in pairs.second]
    gaps = [x - y for x, y in zip(first, second, strict=True)]
    levels = [float((x + y) / 2) for x, y in zip(first, second, strict=True)]
    span = [float(min(*first, *second)), float(max(*first, *second))]

    def axis(name: str) -> str:
        return with_unit(words(f"comparison.chart.{name}"), unit, words)

    points = Series(levels, [float(gap) for gap in gaps], line=False)
    against = Series([float(y) for y in second], [float(x) for x in first], line=False)
    charts = {
        "differences": Plot(
            words("comparison.chart.differences"),
            Scale(axis("level")),
            Scale(axis("difference")),
            [*_lines(subject.method, figures, words), points],
        ),
        "identity": Plot(
            words("comparison.chart.identity"),
            Scale(axis("second"), span),
            Scale(axis("first"), span),
            [Series(span, span, "reference", markers=False), against],
        ),
    }
    if figures["precision_test"] == "f":
        ranges = [
            Series(
                range(len(gage)),
                [float(max(part) - min(part)) if len(part) > 1 else None for part in gage],
                index,
                label=words("comparison.gage", number=index + 1),
            )
            for index, gage in enumerate((pairs.first, pairs.second))
        ]
        parts = Categories(words("comparison.part"), pairs.parts)
        charts["ranges"] = Plot(words("comparison.chart.ranges"), parts, Scale(axis("range"), [0]), ranges)
    return {"charts": charts, "grid": _grid(subject, pairs, dict(zip(pairs.parts, gaps, strict=True)), words)}


def _lines(method: ComparisonMethod, figures: Mapping[str, Any], words: Words) -> list[Layer]:
    layers: list[Layer] = []
    if interval := figures["mean_difference_ci"]:
        label = words("comparison.chart.interval", level=method.confidence)
        layers.append(Band([interval[0]], [interval[1]], label=label))
    layers += [Rule(0, "muted"), Rule(figures["mean_difference"], "centre", words("comparison.chart.mean"))]
    for side, sign in (("lower", -1), ("upper", 1)):
        if (limit := figures[f"agreement_{side}"]) is not None:
            layers.append(Rule(limit, "reference", words(f"comparison.chart.{side}")))
        if method.margin:
            layers.append(Rule(sign * method.margin, "limit", words("comparison.margin")))
    return layers


def _grid(
    subject: Subject[ComparisonMethod], pairs: Pairs, gaps: Mapping[str, Fraction], words: Words
) -> Grid:
    """A part that only one gage has measured keeps its row, without a difference."""
    table, columns = subject.table, []
    parts = labels_of(table, "part")
    for label, name in zip(pairs.labels, ("first", "second"), strict=True):
        cells = [table.numbers(pairs.cells.get((part, label), [])) for part in parts]
        most, title = max(map(len, cells)), words(f"comparison.chart.{name}")
        for trial in range(most):
            texts = [words.number(cell[trial] if trial < len(cell) else None, "reading") for cell in cells]
            columns.append(Column(str(trial + 1), texts, title) if most > 1 else Column(title, texts))
    form = "mean" if len(columns) > 2 else "reading"
    exact = {part: Decimal(gap.numerator) / gap.denominator for part, gap in gaps.items()}
    columns.append(Column("D", [words.number(exact.get(part), form) for part in parts], derived=True))
    return Grid(words("comparison.part"), parts, columns)
