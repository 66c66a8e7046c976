"""The charts and the table of readings of a study that is evaluated by its model."""

import re
from collections.abc import Callable, Mapping
from decimal import Decimal
from itertools import groupby
from typing import Any

from msa_reports.charts.shapes import Bars, Categories, Layer, Plot, Rule, Scale, Series
from msa_reports.core.grids import Column, Grid
from msa_reports.core.messages import Words
from msa_reports.core.tables import Table
from msa_reports.studies.designed.figures import range_limits
from msa_reports.studies.designed.method import ModelMethod
from msa_reports.studies.designed.model import Design
from msa_reports.studies.designed.readings import Key, Readings, arrange, name_of
from msa_reports.studies.kind import Subject
from msa_reports.studies.labels import ordered
from msa_reports.studies.showing import with_unit

# Readings this many times larger than their span are drawn as differences from the smallest.
_LONG_READINGS = 10**6
_MOST_BARS = 8
_SLOT = 0.8


def _categories(factors: Key, keys: list[Key], named: Callable[[str], str]) -> Categories:
    """The first of several factors names groups of positions."""
    if len(factors) == 1:
        return Categories(named(factors[0]), [key[0] for key in keys])
    runs = [(name, [at for at, _ in run]) for name, run in groupby(enumerate(keys), lambda one: one[1][0])]
    groups = [(name, run[0], run[-1]) for name, run in runs]
    return Categories(named(name_of(factors)), [name_of(key[1:]) for key in keys], groups)


def _broken(keys: list[Key], values: list[float | None]) -> Series:
    """A line that does not run on from one group into the next."""
    points: list[tuple[int, float | None]] = []
    for at, (key, value) in enumerate(zip(keys, values, strict=True)):
        points += [(at, None)] if at and len(key) > 1 and key[0] != keys[at - 1][0] else []
        points.append((at, value))
    return Series([x for x, _ in points], [y for _, y in points])


class _Charts:
    def __init__(
        self, subject: Subject[ModelMethod], design: Design, readings: Readings, words: Words, roles: Key
    ) -> None:
        self.roles = roles
        self.subject, self.design, self.readings, self.words = subject, design, readings, words
        span = max(readings.steps) * readings.step
        self.shifted = 0 < span * _LONG_READINGS < abs(readings.origin)
        self.offset = 0.0 if self.shifted else float(readings.origin)

    def named(self, term: str) -> str:
        """A term in the report's language. Factors that the user has named stay as they are."""
        return re.sub(
            r"\w+",
            lambda word: self.words(f"reading.role.{word[0]}") if word[0] in self.roles else word[0],
            term,
        )

    def _say(self, name: str, /, **args: Any) -> str:
        return self.words(f"gage_rr.chart.{name}", **args)

    def _titled(self, title: str) -> str:
        return with_unit(title, self.subject.characteristic.unit, self.words)

    def _readings(self, title: str, factors: Key, groups: Mapping[Key, list[int]]) -> Plot:
        """Each reading, and a line through the means."""
        readings, origin = self.readings, self.readings.origin
        label, step = self.words("designed.chart.reading"), float(readings.step)
        if self.shifted:
            name = "minus_origin" if origin > 0 else "plus_origin"
            label = self._say(name, title=label, origin=self.words.number(abs(origin), "reading"))
        points = sorted({(x, readings.steps[at]) for x, group in enumerate(groups.values()) for at in group})
        layers: list[Layer] = [
            Rule(self.offset + float(readings.level(list(range(len(readings.steps))))), "centre"),
            Series([x for x, _ in points], [self.offset + y * step for _, y in points], "muted", line=False),
            _broken(list(groups), [self.offset + float(readings.level(group)) for group in groups.values()]),
        ]
        return Plot(title, _categories(factors, list(groups), self.named), Scale(self._titled(label)), layers)

    def means(self) -> Plot:
        return self._readings(self.words("designed.chart.means"), self.design.factors, self.readings.cells)

    def by_factor(self, factor: str) -> Plot:
        factors = tuple(
            one for one in self.design.factors if one == factor or one in self.design.parents[factor]
        )
        groups = self.readings.grouped([self.design.factors.index(one) for one in factors])
        if len(factors) == 1:
            groups = {(label,): groups[label,] for label in ordered([key[0] for key in groups])}
        return self._readings(
            self.words("designed.chart.by_factor", factor=self.named(factor)), factors, groups
        )

    def ranges(self) -> Plot | None:
        readings = self.readings
        limits = range_limits(readings, self.subject.method.chart_sigmas)
        if not limits:
            return None
        keys, cells = list(readings.cells), list(readings.cells.values())
        ranges = [float(readings.range(cell)) if len(cell) > 1 else None for cell in cells]
        upper = [limits[len(cell)][1] if len(cell) > 1 else None for cell in cells]
        layers: list[Layer] = []
        if len(limits) == 1:
            ((centre, limit),) = limits.values()
            layers += [Rule(centre, "centre", self._say("centre")), Rule(limit, label=self._say("ucl"))]
        else:
            x = [at + side for at in range(len(cells)) for side in (-0.5, 0.5)]
            y = [limit for limit in upper for _ in range(2)]
            layers.append(Series(x, y, "limit", markers=False, label=self._say("ucl")))
        layers.append(_broken(keys, ranges))
        wide = [at for at, limit in enumerate(upper) if limit and (ranges[at] or 0) > limit]
        if wide:
            layers.append(Series(wide, [ranges[at] for at in wide], "signal", line=False))
        y_axis = Scale(self._titled(self._say("range")), (0,))
        return Plot(self._say("ranges"), _categories(self.design.factors, keys, self.named), y_axis, layers)

    def components(self, figures: Mapping[str, Any]) -> Plot:
        """GRR, its largest sources, and PV."""
        terms = figures["terms"]
        kept = [name for name in self.design.named("reproducibility") if not terms[name]["removed"]]
        largest = sorted(kept, key=lambda name: -terms[name]["sd"])
        bases = {"percent_tolerance": "of_tolerance", "percent_total": "of_total"}
        shown = [basis for basis in bases if figures[f"ev_{basis}"] is not None]
        names = largest[: _MOST_BARS - 3]
        layers = []
        for index, basis in enumerate(shown):
            own = [terms[name][basis] for name in names]
            sizes = [figures[f"grr_{basis}"], figures[f"ev_{basis}"], *own, figures[f"pv_{basis}"]]
            beside = (index - (len(shown) - 1) / 2) * _SLOT / len(shown)
            layers.append(
                Bars(
                    at=[at + beside for at in range(len(sizes))],
                    sizes=[size or 0.0 for size in sizes],
                    width=_SLOT / len(shown),
                    style=index,
                    texts=["" if size is None else self.words.number(size, ".1f") for size in sizes],
                    label=self._say(bases[basis]),
                )
            )
        x_axis = Categories(self._say("component"), ["GRR", "EV", *map(self.named, names), "PV"])
        return Plot(self._say("components"), x_axis, Scale(self._say("percent"), (0,)), layers)


def _grid(table: Table, design: Design, readings: Readings, words: Words) -> Grid:
    """A row for each cell. Where the trials have labels in common, a gap stays in its trial's column."""
    labels = table.columns.get("trial", ("",) * len(table))
    cells = [[readings.rows[at] for at in cell] for cell in readings.cells.values()]
    most, trials = max(map(len, cells)), ordered([labels[row] for row in readings.rows])
    if len(trials) == most and all(trials) and not readings.repeated:
        placed = [{labels[row]: row for row in cell} for cell in cells]
    else:
        trials = [str(number + 1) for number in range(most)]
        placed = [dict(zip(trials, cell, strict=False)) for cell in cells]

    def printed(row: int | None) -> str:
        return words.number(None if row is None else Decimal(table.columns["value"][row]), "reading")

    columns = [Column(trial, [printed(cell.get(trial)) for cell in placed]) for trial in trials]
    if most > 1:
        means = [words.number(readings.mean(cell), "mean") for cell in readings.cells.values()]
        ranges = [float(readings.range(cell)) if len(cell) > 1 else None for cell in readings.cells.values()]
        columns.append(Column("x̄", means, derived=True))
        columns.append(Column("R", [words.number(one, "reading") for one in ranges], derived=True))
    return Grid(words("designed.cell"), list(map(name_of, readings.cells)), columns)


def present_design(
    subject: Subject[ModelMethod], design: Design, figures: Mapping[str, Any], words: Words, roles: Key = ()
) -> Mapping[str, Any]:
    """`roles` are the factors that the kind has named, and that the catalogue translates."""
    readings = arrange(subject.table, design, subject.gage.resolution)
    draw = _Charts(subject, design, readings, words, roles)
    charts = {"means": draw.means(), "components": draw.components(figures)}
    if ranges := draw.ranges():
        charts["ranges"] = ranges
    outer = [factor for factor in design.factors if len(design.parents[factor]) + 1 < len(design.factors)]
    charts |= {f"factor{index}": draw.by_factor(factor) for index, factor in enumerate(outer)}
    return {"charts": charts, "grid": _grid(subject.table, design, readings, words), "named": draw.named}
