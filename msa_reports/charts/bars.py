"""Bars, and the texts at their ends."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from msa_reports.charts.axes import Axis
from msa_reports.charts.canvas import Box, Canvas
from msa_reports.charts.fitting import shorten
from msa_reports.charts.shapes import Bars, Layer, Rule
from msa_reports.charts.styles import WHITE, bar_colour
from msa_reports.charts.text import measure

_SIZES = (5.5, 5.0, 4.5)
_GAP = 1.5


@dataclass(frozen=True)
class BarTexts:
    """One size and direction for all texts of the upright, or of the sideways, bars of a plot."""

    sideways: bool
    ends: Sequence[tuple[float, float, str]]
    size: float
    along: bool
    """Whether the texts run in the direction of their bars."""

    def room(self) -> tuple[float, float]:
        """The points needed beyond the lowest and the highest bar."""
        below = [self._length(text) + 2 * _GAP for _, end, text in self.ends if end < 0]
        above = [self._length(text) + 2 * _GAP for _, end, text in self.ends if end >= 0]
        return max(below, default=0.0), max(above, default=0.0)

    def paint(
        self, canvas: Canvas, x: Axis, y: Axis, frame: Box, layers: Sequence[Layer], taken: list[Box]
    ) -> None:
        """A text adds its box to `taken`, or is left out if it would touch one. Rules pause behind it."""
        rules = [
            Box(at := x.place(rule.at), frame.bottom, at, frame.top)
            if rule.vertical
            else Box(frame.left, at := y.place(rule.at), frame.right, at)
            for rule in layers
            if isinstance(rule, Rule)
        ]
        # Texts that run the other way get a wider berth, as their descenders point elsewhere.
        taken[:] = [Box(box.left - 1, box.bottom - 1, box.right + 1, box.top + 1) for box in taken]
        upright = self.along and not self.sideways
        for at, end, text in self.ends:
            sign = -1 if end < 0 else 1
            reach = sign * (_GAP + self._length(text) / 2)
            across, up = (
                (x.place(end) + reach, y.place(at)) if self.sideways else (x.place(at), y.place(end) + reach)
            )
            half = measure(text, self.size) / 2, self.size / 2
            wide, high = half[::-1] if upright else half
            box = Box(across - wide, up - high, across + wide, up + high)
            inside = frame.left - 2 <= box.left and box.right <= frame.right + 2
            if (
                inside
                and frame.bottom <= box.bottom
                and box.top <= frame.top
                and not any(map(box.overlaps, taken))
            ):
                taken.append(box)
                canvas.text(text, across, up, size=self.size, align=0.5, upright=upright)
        canvas.boxes([box for box in taken if any(map(box.overlaps, rules))], WHITE)

    def _length(self, text: str) -> float:
        return measure(text, self.size) if self.along else self.size


def bar_texts(layers: Sequence[Layer], sideways: bool, base: Axis, length: float) -> BarTexts:
    """`base` is the axis that the bars stand on, and `length` that of the other one."""
    bars = [layer for layer in layers if isinstance(layer, Bars) and layer.sideways == sideways]
    ends = [(at, end, text) for layer in bars for at, end, text in _drawable(layer) if text]
    places = sorted({at for layer in bars for at, _, _ in _drawable(layer)}) if ends else []
    pitch = min((b - a for a, b in pairwise(places)), default=base.high - base.low) * base.unit
    if not sideways:
        widest = max((measure(text, 1) for _, _, text in ends), default=0.0)
        for size in _SIZES:
            if widest * size <= pitch - 0.8:
                return BarTexts(sideways, ends, size, along=False)
    size = next((size for size in _SIZES if size < pitch), _SIZES[-1])
    short = [(at, end, shorten(text, 0.4 * length - 2 * _GAP, size)) for at, end, text in ends]
    return BarTexts(sideways, short, size, along=True)


def paint_bars(canvas: Canvas, bars: Bars, x: Axis, y: Axis) -> None:
    base, other = (y, x) if bars.sideways else (x, y)
    width = bars.width * base.unit
    half = (width - min(0.5, 0.15 * width)) / 2  # Bars that touch, as in a histogram, keep a hairline.
    zero = other.place(0.0)
    boxes = []
    for at, size, _ in _drawable(bars):
        middle, end = base.place(at), other.place(size)
        if size and bars.sideways:
            boxes.append(Box(zero, middle - half, end, middle + half))
        elif size:
            boxes.append(Box(middle - half, zero, middle + half, end))
    canvas.boxes(boxes, bar_colour(bars.style))


def _drawable(bars: Bars) -> Iterator[tuple[float, float, str]]:
    for index, (at, size) in enumerate(zip(bars.at, bars.sizes, strict=True)):
        if math.isfinite(at) and math.isfinite(size):
            yield float(at), float(size), bars.texts[index] if index < len(bars.texts) else ""
