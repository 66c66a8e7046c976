"""The charts of a gage R&R report."""

from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal
from typing import Any

from msa_reports.charts.shapes import Bars, Categories, Layer, Plot, Rule, Scale, Series, Style
from msa_reports.core.messages import Words
from msa_reports.stats.centring import EXACT
from msa_reports.studies.gage_rr.figures import range_limit
from msa_reports.studies.gage_rr.grid import Cell, Crosstab
from msa_reports.studies.showing import with_unit
from msa_reports.studies.spec import Characteristic

# The guides on the chart of deviations, in percent of the tolerance. They judge nothing.
_GUIDE_PERCENT = 5
# Guides farther out than this many times the largest deviation would flatten the readings.
_GUIDE_REACH = 5
# Readings this many times larger than their span are drawn as differences from the smallest.
_LONG_READINGS = 10**6
# The share of a category's width that its marks take up.
_SLOT = 0.78


def _beside(index: int, count: int) -> float:
    """The offset of one among `count` marks that share a category."""
    return (index - (count - 1) / 2) * _SLOT / count


class Charts:
    def __init__(
        self, grid: Crosstab, characteristic: Characteristic, figures: Mapping[str, Any], words: Words
    ) -> None:
        self.grid, self.characteristic, self.figures, self.words = grid, characteristic, figures, words
        self.crossed = len(grid.appraisers) > 1
        values = [value for part in grid.cells for cell in part for value in cell.values]
        span = max(values) - min(values)
        self.origin = min(values) if 0 < span * _LONG_READINGS < abs(grid.mean) else Decimal(0)

    def _say(self, name: str, /, **args: Any) -> str:
        return self.words(f"gage_rr.chart.{name}", **args)

    def _scale(self, title: str, include: Sequence[float] = ()) -> Scale:
        unit = self.characteristic.unit
        return Scale(with_unit(title, unit, self.words), include)

    def _level_scale(self, title: str) -> Scale:
        """An axis for readings and their means, which go through `_level`."""
        if self.origin:
            name = "minus_origin" if self.origin > 0 else "plus_origin"
            title = self._say(name, title=title, origin=self.words.number(abs(self.origin), "reading"))
        return self._scale(title)

    def _level(self, value: Decimal) -> float:
        return float(EXACT.subtract(value, self.origin))

    def _plotted(self, value: Decimal | None) -> float | None:
        return None if value is None else self._level(value)

    def _style(self, appraiser: int) -> Style:
        return appraiser if self.crossed else "data"

    def _parts(self) -> Categories:
        return Categories(self._say("part"), self.grid.parts)

    def _parts_by_appraiser(self) -> Categories:
        if not self.crossed:
            return self._parts()
        names, count = self.grid.appraisers, len(self.grid.parts)
        groups = [(name, j * count, (j + 1) * count - 1) for j, name in enumerate(names)]
        return Categories(self._say("part_by_appraiser"), self.grid.parts * len(names), groups)

    def _runs(self, value: Callable[[Cell], float | None]) -> list[Series]:
        """One line over the parts for each appraiser, side by side."""
        count = len(self.grid.parts)
        return [
            Series(list(range(j * count, (j + 1) * count)), list(map(value, column)), self._style(j))
            for j, column in enumerate(zip(*self.grid.cells, strict=True))
        ]

    def deviations(self) -> Plot:
        """Each reading less the mean of its part. A stroke joins the trials of one appraiser."""
        grid, largest = self.grid, 0.0
        layers: list[Layer] = [Rule(0, "centre")]
        for j, appraiser in enumerate(grid.appraisers):
            x: list[float] = []
            y: list[float | None] = []
            for i, (part, mean) in enumerate(zip(grid.cells, grid.part_means, strict=True)):
                found = [float(value - mean) for value in sorted(part[j].values)]
                largest = max([largest, *map(abs, found)])
                x += [i + _beside(j, len(grid.appraisers))] * (len(found) + 1)
                y += [*found, None]
            layers.append(Series(x, y, self._style(j), label=appraiser))
        guide = float((self.characteristic.tolerance or 0) * _GUIDE_PERCENT / 100)
        if guide and (guide <= _GUIDE_REACH * largest or not largest):
            for sign, name in ((1, "guide_upper"), (-1, "guide_lower")):
                layers.append(Rule(sign * guide, "reference", self._say(name, percent=_GUIDE_PERCENT)))
        y_axis = self._scale(self._say("deviation"), (-largest, largest))
        return Plot(self._say("deviations"), self._parts(), y_axis, layers)

    def means(self) -> Plot:
        centre, limits = self._level(self.grid.mean), self.figures["mean_chart"]
        half = limits["half_width"] if limits else 0
        layers: list[Layer] = [Rule(centre, "centre", self._say("centre"))]
        if half:
            layers += [
                Rule(centre + half, label=self._say("ucl")),
                Rule(centre - half, label=self._say("lcl")),
            ]
        layers += self._runs(lambda cell: self._plotted(cell.mean))
        return Plot(
            self._say("means"), self._parts_by_appraiser(), self._level_scale(self._say("mean")), layers
        )

    def ranges(self, sigmas: float) -> Plot:
        limits = self.figures["range_chart"]
        layers: list[Layer] = [Rule(limits["centre"], "centre", self._say("centre"))]
        for side, name in (("upper", "ucl"), ("lower", "lcl")):
            if limits[side]:
                layers.append(Rule(limits[side], label=self._say(name)))
        runs = self._runs(lambda cell: None if cell.range is None else float(cell.range))
        layers += runs
        cells = [cell for column in zip(*self.grid.cells, strict=True) for cell in column]
        wide = [
            (x, float(cell.range))
            for x, cell in enumerate(cells)
            if cell.range and float(cell.range) > range_limit(cell, limits, sigmas) > 0
        ]
        if wide:
            layers.append(Series([x for x, _ in wide], [y for _, y in wide], "signal", line=False))
        return Plot(
            self._say("ranges"), self._parts_by_appraiser(), self._scale(self._say("range"), (0,)), layers
        )

    def interaction(self) -> Plot:
        grid = self.grid
        layers = [
            Series(
                list(range(len(grid.parts))),
                [self._plotted(row[j].mean) for row in grid.cells],
                j,
                label=name,
            )
            for j, name in enumerate(grid.appraisers)
        ]
        return Plot(self._say("interaction"), self._parts(), self._level_scale(self._say("mean")), layers)

    def iso_plot(self) -> Plot:
        """Later trials against the first. A perfect gage keeps to the diagonal (Bosch Booklet 10, D.1)."""
        cells = [[self._plotted(value) for value in row[0].slots] for row in self.grid.cells]
        every = [value for cell in cells for value in cell if value is not None]
        ends = [min(every), max(every)]
        names = [self._say("trial", trial=trial) for trial in self.grid.trials]
        first = [cell[0] for cell in cells if cell[0] is not None]
        later = [[cell[t] for cell in cells if cell[0] is not None] for t in range(1, len(names))]
        layers = [Series(ends, ends, "centre", markers=False)]
        if len(later) == 1:
            layers.append(Series(first, later[0], line=False))
        else:
            layers += [Series(first, y, t, line=False, label=names[t + 1]) for t, y in enumerate(later)]
        y_axis = self._level_scale(names[1] if len(later) == 1 else self._say("later_trials"))
        return Plot(self._say("iso_plot"), self._level_scale(names[0]), y_axis, layers)

    def components(self) -> Plot:
        figures = self.figures
        names = [name for name in figures["components"] if name != "tv"]
        bases = {"percent_tolerance": "of_tolerance", "percent_total": "of_total"}
        if figures["basis"] in ("process", "distance"):
            bases["percent"] = f"of_{figures['basis']}"
        bases = {suffix: label for suffix, label in bases.items() if figures[f"ev_{suffix}"] is not None}
        layers = []
        for index, (suffix, label) in enumerate(bases.items()):
            sizes = [figures[f"{name}_{suffix}"] for name in names]
            layers.append(
                Bars(
                    at=[i + _beside(index, len(bases)) for i in range(len(names))],
                    sizes=[size or 0.0 for size in sizes],
                    width=_SLOT / len(bases),
                    style=index,
                    texts=["" if size is None else self.words.number(size, ".1f") for size in sizes],
                    label=self._say(label),
                )
            )
        x_axis = Categories(self._say("component"), [name.upper() for name in names])
        return Plot(self._say("components"), x_axis, Scale(self._say("percent"), (0,)), layers)
