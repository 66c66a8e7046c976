"""A figure as a slim bar against its limits."""

import math
from itertools import pairwise

from msa_reports.charts.axes import Axis
from msa_reports.charts.canvas import Box, Canvas
from msa_reports.charts.labels import names_apart
from msa_reports.charts.shapes import Meter
from msa_reports.charts.styles import EDGE, GRID, INK, NAVY, SOFT_INK, WHITE, ZONES, Pen

_SIZE = 5.5
_TIP = 4.0
_BAR = "#6f8bb0"  # Light enough for the whiskers to show on it.


def paint_meter(canvas: Canvas, meter: Meter) -> None:
    limits = sorted(limit for limit in meter.limits if math.isfinite(limit[0]))
    # Both ends keep room for an arrow tip, so that meters above each other align.
    axis = Axis(0, _scale_end(meter), EDGE + _TIP, canvas.width - EDGE - _TIP)
    half = min(4.0, (canvas.height - _SIZE - 2 * EDGE - 2) / 2)
    middle = (canvas.height + _SIZE + 2) / 2

    def place(value: float) -> float:
        return axis.place(min(max(value, 0.0), axis.high))

    def tip(value: float, colour: str, height: float) -> None:
        if not 0 <= value <= axis.high:
            at, reach = place(value), math.copysign(_TIP, value)
            canvas.polygon([(at, middle - height), (at + reach, middle), (at, middle + height)], colour)

    edges = [axis.start, *(place(value) for value, _ in limits), axis.end]
    for index, (left, right) in enumerate(pairwise(edges)):
        colour = ZONES[meter.zones[index]] if index < len(meter.zones) else GRID
        canvas.boxes([Box(left, middle - half, right, middle + half)], colour)
    marks = [(place(value), text) for value, text in limits]
    canvas.segments([(at, middle - half - 1.4, at, middle + half) for at, _ in marks], Pen(SOFT_INK, 0.6))
    for label in names_apart(marks, EDGE, canvas.width - EDGE, _SIZE):
        up = middle - half - 2 - _SIZE / 2
        canvas.text(label.lines[0], label.centre, up, size=_SIZE, align=0.5, colour=SOFT_INK)

    known = not math.isnan(meter.value)
    if known:
        canvas.boxes([Box(axis.start, middle - 0.4 * half, place(meter.value), middle + 0.4 * half)], _BAR)
    if meter.interval and not any(map(math.isnan, meter.interval)):
        low, high = meter.interval
        caps = [place(end) for end in meter.interval if 0 <= end <= axis.high]
        lines = [(at, middle - 0.7 * half, at, middle + 0.7 * half) for at in caps]
        canvas.segments([(place(low), middle, place(high), middle), *lines], Pen(INK, 0.6))
        tip(low, INK, 0.45 * half)
        tip(high, INK, 0.45 * half)
    if known and 0 <= meter.value <= axis.high:
        at = place(meter.value)
        for colour, reach in ((WHITE, 0.9 * half), (NAVY, 0.7 * half)):
            corners = [(at - reach, middle), (at, middle - reach), (at + reach, middle), (at, middle + reach)]
            canvas.polygon(corners, colour)
    elif known:
        tip(meter.value, NAVY, half)


def _scale_end(meter: Meter) -> float:
    """Far enough for the value and its interval, but never so far that the limits crowd at zero."""
    figures = [value for value in (meter.value, *(meter.interval or ())) if math.isfinite(value)]
    reach = 1.08 * max(figures, default=0.0)
    limit = max((value for value, _ in meter.limits if math.isfinite(value)), default=0.0)
    if limit <= 0:
        return reach if reach > 0 else 1.0
    return min(max(reach, 1.5 * limit), 3 * limit)
