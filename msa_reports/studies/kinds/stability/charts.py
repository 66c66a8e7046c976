"""The control charts of all samples, or of a section of them."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import Any

from msa_reports.charts.shapes import Band, Categories, Layer, Plot, Rule, Scale, Series, Style
from msa_reports.core.messages import Words
from msa_reports.studies.kind import Subject
from msa_reports.studies.kinds.stability.samples import Samples, texts
from msa_reports.studies.showing import with_unit

_Values = Sequence[float | None]


@dataclass(frozen=True)
class Section:
    """Samples `span` of the counted ones. Unless `labelled`, the axis counts them from 1."""

    subject: Subject[Any]
    samples: Samples
    figures: Mapping[str, Any]
    words: Words
    span: range
    labelled: bool

    def plots(self) -> list[Plot]:
        if "regression_chart" in self.figures:
            return [self._function()]
        if "cusum" in self.figures:
            return [self._means(), self._sums()]
        return [self._means(), self._scatter()] if "s_chart" in self.figures else [self._means()]

    def _x(self, at: int) -> int:
        return at - self.span.start if self.labelled else at + 1

    def _plot(
        self, title: str, quantity: str, layers: Sequence[Layer], include: Sequence[float] = ()
    ) -> Plot:
        words, unit = self.words, self.subject.characteristic.unit
        labels = [self.samples.counted[at].label for at in self.span]
        axis: Scale | Categories = Scale(words("stability.axis.position"), integers=True)
        if self.labelled:
            axis = Categories(words("stability.sample"), labels)
        label = with_unit(words(f"stability.axis.{quantity}"), unit, words)
        return Plot(words(f"stability.chart.{title}"), axis, Scale(label, include), layers)

    def _series(self, values: _Values, style: Style = "data", label: str = "") -> Series:
        return Series([self._x(at) for at in self.span], [values[at] for at in self.span], style, label=label)

    def _points(self, chosen: set[int], values: _Values, style: Style, key: str) -> Iterator[Series]:
        if shown := [at for at in self.span if at in chosen]:
            label = self.words(f"stability.legend.{key}")
            yield Series(list(map(self._x, shown)), [values[at] for at in shown], style, False, label=label)

    def _marked(self, *kinds: str) -> set[int]:
        signals = (signal for signal in self.figures["signals"] if signal["kind"] in kinds)
        return {at for signal in signals for at in range(signal["first"] - 1, signal["last"])}

    @cached_property
    def _steps(self) -> list[float]:
        return [self._x(at) + half for at in self.span for half in (-0.5, 0.5)]

    def _limit(self, values: _Values, key: str) -> Layer:
        """A line across the frame, or steps where the sizes of the samples differ."""
        levels = {values[at] for at in self.span}
        if len(levels) == 1 and (level := levels.pop()) is not None:
            return Rule(level, "limit", self.words(f"stability.{key}"))
        return Series(self._steps, [values[at] for at in self.span for _ in range(2)], "limit", markers=False)

    def _actions(self) -> Iterator[Rule]:
        for at in self.span if self.labelled else ():
            if texts(self.subject.table, "action", self.samples.counted[at].rows):
                yield Rule(self._x(at), "muted", self.words("stability.legend.action"), vertical=True)

    def _means(self) -> Plot:
        center, chart = float(self.samples.center), self.samples.chart
        means = [center + deviation for deviation in self.figures["deviations"]]
        layers: list[Layer] = [Rule(center, "reference", self.words("stability.target")), *self._actions()]
        if "mean_chart" in self.figures:
            reaches = self.figures["mean_chart"]["half_widths"]
            thirds = [reaches[at] / 3 for at in self.span for _ in range(2)]
            low, high = [center - third for third in thirds], [center + third for third in thirds]
            layers += [
                Band(low, high, self._steps, label=self.words("stability.middle_third")),
                self._limit([center + reach for reach in reaches], "ucl"),
                self._limit([center - reach for reach in reaches], "lcl"),
            ]
        layers += [
            self._series(means),
            *self._points(self._marked("run_above", "run_below"), means, 1, "run"),
            *self._points(self._marked("rising", "falling"), means, 2, "trend"),
            *self._points(self._marked("above", "below"), means, "signal", "outside"),
        ]
        several = len(set(self.subject.table.columns.get("reference", ()))) > 1
        relative = chart in ("difference", "repeatability") or (chart == "cusum" and several)
        quantity = "difference" if relative else "reading" if chart == "individuals" else "mean"
        return self._plot("mean-s" if chart == "cusum" else chart, quantity, layers)

    def _scatter(self) -> Plot:
        chart, sds = self.figures["s_chart"], self.figures["sds"]
        layers = [
            self._limit(chart["upper"], "ucl"),
            self._limit(chart["lower"], "lcl"),
            Rule(chart["center"], "centre", self.words("stability.middle")),
            self._series(sds),
            *self._points(self._marked("s_above"), sds, "signal", "outside"),
        ]
        return self._plot("s", "s", layers, [0])

    def _sums(self) -> Plot:
        chart = self.figures["cusum"]
        upper, lower = chart["upper"], [-total for total in chart["lower"]]
        rings = [
            *self._points(self._marked("cusum_upper"), upper, "signal", "upper_signal"),
            *self._points(self._marked("cusum_lower"), lower, "signal", "lower_signal"),
        ]
        layers: list[Layer] = [
            Rule(chart["interval"], "limit", "+H"),
            Rule(0, "centre"),
            Rule(-chart["interval"], "limit", "−H"),
            self._series(upper, 0, self.words("stability.legend.upper")),
            self._series(lower, 2, self.words("stability.legend.lower")),
        ]
        return self._plot("cusum", "sum", [*layers, *rings])

    def _function(self) -> Plot:
        chart, table = self.figures["regression_chart"], self.subject.table
        used = set(table.used())
        by_standard: dict[Decimal, list[tuple[int, float]]] = {
            reference: [] for reference in sorted(set(table.numbers(table.used(), "reference")))
        }
        outside = []
        for at in self.span:
            rows = [row for row in self.samples.counted[at].rows if row in used]
            readings = zip(
                table.numbers(rows, "reference"), chart["differences"][at], chart["sides"][at], strict=True
            )
            for reference, difference, side in readings:
                by_standard[reference].append((self._x(at), difference))
                outside += [(self._x(at), difference)] if side else []
        layers: list[Layer] = [
            Rule(chart["ucl"], "limit", self.words("stability.ucl")),
            Rule(0, "centre"),
            Rule(chart["lcl"], "limit", self.words("stability.lcl")),
            *self._actions(),
        ]
        for style, (reference, points) in enumerate(by_standard.items()):
            label = self.words("stability.legend.standard", value=reference)
            layers.append(Series([x for x, _ in points], [y for _, y in points], style, label=label))
        if outside:
            label = self.words("stability.legend.outside")
            layers.append(
                Series([x for x, _ in outside], [y for _, y in outside], "signal", False, label=label)
            )
        return self._plot("regression", "difference", layers)
