"""From values to points on the page, and where the ticks of a numeric axis stand."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Context, Decimal, localcontext
from itertools import count
from typing import TypeVar

import numpy as np

from msa_reports.charts.canvas import Points
from msa_reports.charts.shapes import Band, Bars, Layer, Rule, Scale, Series
from msa_reports.charts.styles import ROW, SIZE
from msa_reports.charts.text import measure

_Values = TypeVar("_Values", float, Points)
_LONGEST_PLAIN_LABEL = 22


@dataclass(frozen=True)
class Axis:
    """`low` is drawn at `start` and `high` at `end`."""

    low: float
    high: float
    start: float
    end: float

    def place(self, values: _Values) -> _Values:
        return self.start + (values - self.low) / (self.high - self.low) * (self.end - self.start)

    @property
    def unit(self) -> float:
        """The length of a step of 1, in points."""
        return abs(self.end - self.start) / (self.high - self.low)


@dataclass(frozen=True)
class Extent:
    """The values on an axis. An end where bars stand is `flush`: it gets no padding."""

    low: float
    high: float
    flush: tuple[bool, bool] = (False, False)

    def across(self, start: float, end: float, room: tuple[float, float]) -> Axis:
        """An axis with padding, or with `room` in points for text beyond its ends if that is more."""
        length = end - start
        below, above = (
            min(0.4 * length, max(wanted, 0 if flush else min(6.0, 0.06 * length)))
            for wanted, flush in zip(room, self.flush, strict=True)
        )
        per_point = (self.high - self.low) / (length - below - above)
        return Axis(self.low - below * per_point, self.high + above * per_point, start, end)


def numbers(values: Sequence[float | None]) -> Points:
    """An array with NaN for all that cannot be drawn."""
    array = np.array(values, dtype=float)
    return np.where(np.isfinite(array), array, np.nan)


def extent_of(scale: Scale, layers: Sequence[Layer], vertical: bool) -> Extent:
    values = np.concatenate([numbers(scale.include), *(_values(layer, vertical) for layer in layers)])
    values = values[np.isfinite(values)]
    if not len(values):
        return Extent(0, 1)
    low, high = float(values.min()), float(values.max())
    bars = any(isinstance(layer, Bars) and layer.sideways != vertical for layer in layers)
    if high - low > 16 * math.ulp(max(abs(low), abs(high), 1e-280)):
        return Extent(low, high, (bars and low == 0, bars and high == 0))
    if bars:
        return Extent(0, 1, (True, False))
    half = 1.0 if scale.integers and abs(low) < 1e14 else _last_digit(low)
    return Extent(low - half, high + half)


def _values(layer: Layer, vertical: bool) -> Points:
    match layer:
        case Series():
            return numbers(layer.y if vertical else layer.x)
        case Bars() if layer.sideways != vertical:
            return numbers([0, *layer.sizes])
        case Bars():
            return np.concatenate([numbers(layer.at) + side * layer.width for side in (-0.5, 0.5)])
        case Rule():
            return numbers([layer.at] if layer.vertical != vertical else [])
        case Band():
            return numbers([*layer.low, *layer.high] if vertical else layer.x)


def _last_digit(value: float) -> float:
    """One unit of a reading's last digit; a tenth of a value that is not a short decimal."""
    _, digits, exponent = Decimal(f"{value:.15g}").as_tuple()
    if len(digits) >= 15 or abs(value) >= 1e14:
        return max(abs(value) / 10, 1e-280)
    return max(10.0 ** int(exponent), 1e-280)


def ticks_for(axis: Axis, integers: bool, vertical: bool, decimal_mark: str) -> list[tuple[float, str]]:
    """(position, label) at the finest round step that leaves air between the labels.

    Ticks are decimal multiples of the step, so that 1000000000000.4 prints as that.
    """
    with localcontext(Context(prec=40)):
        low, high = Decimal(axis.low), Decimal(axis.high)
        finer: list[tuple[float, str]] = []
        for step in _steps((11.5 if vertical else 26) / axis.unit, integers):
            values = [step * n for n in range(math.ceil(low / step), math.floor(high / step) + 1)]
            ticks = [(axis.place(float(value)), _label(value, decimal_mark)) for value in values]
            if not ticks:
                middle = (low + high) / 2
                return finer[:1] or [
                    (axis.place(float(middle)), _label(Decimal(f"{middle:.15g}"), decimal_mark))
                ]
            needed = ROW if vertical else max(measure(label, SIZE) for _, label in ticks) + 8
            if len(ticks) == 1 or float(step) * axis.unit >= needed:
                return ticks
            finer = ticks
    raise AssertionError("The steps never end.")


def _steps(smallest: float, integers: bool) -> Iterator[Decimal]:
    first = math.floor(math.log10(smallest))
    for exponent in count(max(first, 0) if integers else first):
        for digit in (1, 2, 5):
            if (step := Decimal(digit).scaleb(exponent)) >= Decimal(smallest):
                yield step


def _label(value: Decimal, decimal_mark: str) -> str:
    text = f"{value:f}"
    if len(text) > _LONGEST_PLAIN_LABEL:
        text = f"{value:e}" if value else "0"
    return text.replace("-", "−").replace(".", decimal_mark)
