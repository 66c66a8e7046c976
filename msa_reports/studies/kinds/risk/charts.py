"""The zones, both risks against the guard band, and one risk against the other."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from msa_reports.charts.shapes import Band, Categories, Layer, Plot, Rule, Scale, Series
from msa_reports.core.messages import Words
from msa_reports.studies.kinds.risk.inspection import SIDES, Inspection
from msa_reports.studies.kinds.risk.rule import closing_guard_band
from msa_reports.studies.showing import reading_title

Figures = Mapping[str, Any]
_POINTS = 240
_MOST_DECADES = 7
_SMALLEST = 1e-15


def zones(model: Inspection, figures: Figures, unit: str | None, words: Words) -> Plot:
    origin, band = float(model.origin), figures["guard_band"]
    zone = model.tolerance if band is None else model.zone(band, figures["shift"])
    readings = [one["value"] - origin for one in figures["values"]]
    marks = [at for at in (*model.tolerance, *zone) if math.isfinite(at)]
    span = [*readings, *(at + side * 3.5 * model.u for at in marks for side in (-1, 1))]
    if process := model.process:
        span += list(np.clip(process.mean + process.sd * np.array([-3, 3]), *process.support))
    left, right = min(span), max(span)
    even = np.linspace(left, right, _POINTS)
    steep = np.add.outer(np.array(model.tolerance) + model.bias, model.u * np.linspace(-4, 4, 33)).ravel()
    x = np.unique(np.concatenate([even, steep[(steep > left) & (steep < right)]]))
    layers: list[Layer] = []
    if band is not None:
        ends = [origin + max(zone[0], left), origin + min(zone[1], right)]
        layers.append(Band([0, 0], [100, 100], ends, "reference", words("risk.chart.accepted")))
    label = words("risk.chart.guard_band")
    for side, limit, end in zip(SIDES, model.tolerance, zone, strict=True):
        if math.isfinite(limit):
            layers.append(Rule(origin + limit, "limit", words(f"risk.chart.limit_{side}"), vertical=True))
            if end != limit:
                layers.append(Band([0, 0], [100, 100], [origin + limit, origin + end], 1, label))
                layers.append(Rule(origin + end, "reference", words(f"risk.chart.gauging_{side}"), True))
                label = ""
    if process and (shares := process.share(even[:-1], even[1:])).any():
        middles, heights = origin + (even[:-1] + even[1:]) / 2, 80 * shares / shares.max()
        layers.append(
            Series(list(middles), list(heights), 2, markers=False, label=words("risk.chart.process"))
        )
    curve = [100 * model.conformance(at) for at in x]
    layers.append(Series(list(origin + x), curve, markers=False, label=words("risk.conformance")))
    for rejected in (False, True):
        if parts := [one for one in figures["values"] if (one["accepted"] is False) == rejected]:
            at, up = [one["value"] for one in parts], [100 * one["conformance_probability"] for one in parts]
            name = words("risk.chart.rejected" if rejected else "risk.chart.parts")
            layers.append(Series(at, up, "limit" if rejected else "data", line=False, label=name))
    reading = reading_title(unit, words)
    return Plot(
        words("risk.chart.zones"), Scale(reading), Scale(words("risk.chart.percent"), [0, 100]), layers
    )


@dataclass(frozen=True)
class _Decades:
    """A logarithmic axis, made of one category for each power of ten. An upright one starts at the top."""

    exponents: range

    @classmethod
    def around(cls, values: Sequence[float], kept: Sequence[float], upright: bool) -> "_Decades":
        """Covers the largest values, and reaches down to those that are `kept` in any case."""
        logs = [math.log10(max(value, _SMALLEST)) for value in values]
        top = min(0, math.ceil(max(logs)))
        lowest = [math.floor(math.log10(value)) for value in kept if value >= _SMALLEST]
        bottom = min([max(math.floor(min(logs)), top - _MOST_DECADES), top - 1, *lowest])
        return cls(range(top, bottom - 1, -1) if upright else range(bottom, top + 1))

    def at(self, value: float) -> float | None:
        if value < 10.0 ** min(self.exponents):
            return None
        return (math.log10(value) - self.exponents.start) * self.exponents.step

    def axis(self, label: str, words: Words) -> Categories:
        names = [
            words.number(10.0**power, f".{max(0, -power - 2)}%")
            if power > -5
            else words("risk.ppm", value=words.number(10.0 ** (power + 6), ".1g" if power < -6 else "d"))
            for power in self.exponents
        ]
        return Categories(label, names)


def risk_charts(model: Inspection, figures: Figures, words: Words) -> dict[str, Plot]:
    """None where both risks vanish for every guard band nearby."""
    own, shift = figures["guard_band_multiplier"], figures["shift"]
    last = min(max(1.0, (own or 0) + 0.25), 0.999 * closing_guard_band(model, shift) / model.expanded)
    multipliers = [float(h) for h in np.linspace(min(-1.0, (own or 0) - 0.25, last - 1), last, 61)]
    curve = [model.outcomes(model.zone(h * model.expanded, shift)) for h in multipliers]
    consumer, producer = [one.consumer_risk for one in curve], [one.producer_risk for one in curve]
    if max(consumer + producer) < _SMALLEST:
        return {}
    names = words("figure.consumer_risk"), words("figure.producer_risk")
    chosen = [] if own is None else [figures["consumer_risk"], figures["producer_risk"]]

    both = _Decades.around(consumer + producer, chosen, upright=True)
    against: list[Layer] = [
        Series(multipliers, [both.at(risk) for risk in risks], style, markers=False, label=name)
        for style, (risks, name) in enumerate(zip((consumer, producer), names, strict=True))
    ]
    across = _Decades.around(consumer, chosen[:1], upright=False)
    up = _Decades.around(producer, chosen[1:], upright=True)

    def points(pairs: Sequence[Sequence[float]]) -> tuple[list[float], list[float | None]]:
        shown = [(x, up.at(y)) for x, y in ((across.at(a), b) for a, b in pairs) if x is not None]
        return [x for x, _ in shown], [y for _, y in shown]

    trade: list[Layer] = [Series(*points(list(zip(consumer, producer, strict=True))), markers=False)]
    if closing_guard_band(model, shift) > 0 and own != 0:
        simple = model.outcomes(model.zone(0, shift))
        spot = points([(simple.consumer_risk, simple.producer_risk)])
        trade.append(Series(*spot, "centre", line=False, label=words("risk.chart.simple")))
    if own is not None:
        against.append(Rule(own, "reference", words("risk.chart.this_rule"), vertical=True))
        against.append(Series([own, own], [both.at(risk) for risk in chosen], "signal", line=False))
        trade.append(Series(*points([chosen]), "signal", line=False, label=words("risk.chart.this_rule")))
    return {
        "risks": Plot(
            words("risk.chart.risks"),
            Scale(words("risk.chart.multiplier")),
            both.axis(words("risk.chart.share"), words),
            against,
        ),
        "trade": Plot(
            words("risk.chart.trade"), across.axis(names[0], words), up.axis(names[1], words), trade
        ),
    }
