"""Painting a plot, from the back to the front."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from msa_reports.charts.axes import Axis, numbers
from msa_reports.charts.bars import paint_bars
from msa_reports.charts.canvas import Box, Canvas
from msa_reports.charts.heading import paint_heading
from msa_reports.charts.labels import names_apart
from msa_reports.charts.layout import RULE_GAP, TICK_GAP, Layout, lay_out, named_rules
from msa_reports.charts.shapes import Band, Bars, Categories, Plot, Rule, Scale, Series
from msa_reports.charts.styles import (
    AXIS,
    DIVIDER,
    EDGE,
    GRID,
    ROW,
    SIZE,
    SOFT_INK,
    Pen,
    band_colour,
    pen_for,
)
from msa_reports.charts.text import measure

_TICK = 1.8


def paint_plot(canvas: Canvas, plot: Plot, decimal_mark: str) -> None:
    layout = lay_out(plot, canvas.width, paint_heading(canvas, plot), decimal_mark)
    frame, x, y = layout.frame, layout.x.axis, layout.y.axis
    for layer in plot.layers:
        if isinstance(layer, Band):
            _paint_band(canvas, layer, x, y)
    _paint_grid(canvas, plot, layout)
    for layer in plot.layers:
        if isinstance(layer, Bars):
            paint_bars(canvas, layer, x, y)
    _paint_axes(canvas, layout)
    _paint_rules(canvas, plot, layout)
    taken: list[Box] = []
    for texts in layout.bar_texts:
        if texts.ends:
            texts.paint(canvas, x, y, frame, plot.layers, taken)
    _paint_series(canvas, [layer for layer in plot.layers if isinstance(layer, Series)], layout)
    _paint_x_labels(canvas, layout)
    _paint_y_labels(canvas, layout)


def _paint_band(canvas: Canvas, band: Band, x: Axis, y: Axis) -> None:
    low, high = y.place(numbers(band.low)), y.place(numbers(band.high))
    if len(band.x):
        across = x.place(numbers(band.x))
    else:
        across, low, high = np.array([x.start, x.end]), np.resize(low, 2), np.resize(high, 2)
    if len(band.low):
        known = np.isfinite(across + low + high)
        lower, upper = np.column_stack([across, low])[known], np.column_stack([across, high])[known]
        canvas.polygon(np.concatenate([lower, upper[::-1]]), band_colour(band.style))


def _paint_grid(canvas: Canvas, plot: Plot, layout: Layout) -> None:
    left, bottom, right, top = layout.frame
    lines = [(left, top, right, top), (right, bottom, right, top)]
    if isinstance(plot.y, Scale):
        lines += [(left, tick.at, right, tick.at) for tick in layout.y.ticks]
    if isinstance(plot.x, Scale):
        lines += [(tick.at, bottom, tick.at, top) for tick in layout.x.ticks]
    canvas.segments(lines, Pen(GRID, 0.4))
    dividers = [(at, bottom, at, top) for at in _boundaries(plot.x, layout.x.axis)]
    dividers += [(left, at, right, at) for at in _boundaries(plot.y, layout.y.axis)]
    canvas.segments(dividers, Pen(DIVIDER, 0.5))


def _boundaries(scale: Scale | Categories, axis: Axis) -> list[float]:
    groups = scale.groups if isinstance(scale, Categories) else ()
    edges = {edge for _, first, last in groups for edge in (first - 0.5, last + 0.5)}
    return [axis.place(edge) for edge in sorted(edges) if axis.low < edge < axis.high]


def _paint_axes(canvas: Canvas, layout: Layout) -> None:
    left, bottom, right, top = layout.frame
    lines = [(left, bottom, right, bottom), (left, bottom, left, top)]
    lines += [(tick.at, bottom, tick.at, bottom - _TICK) for tick in layout.x.ticks]
    lines += [(left, tick.at, left - _TICK, tick.at) for tick in layout.y.ticks]
    canvas.segments(lines, Pen(AXIS, 0.5))


def _paint_rules(canvas: Canvas, plot: Plot, layout: Layout) -> None:
    left, bottom, right, top = layout.frame
    for rule in plot.layers:
        if isinstance(rule, Rule) and math.isfinite(rule.at):
            at = (layout.x if rule.vertical else layout.y).axis.place(float(rule.at))
            canvas.segments(
                [(at, bottom, at, top) if rule.vertical else (left, at, right, at)], pen_for(rule.style)
            )
    for rule, label in zip(named_rules(plot, vertical=False), layout.rule_labels, strict=False):
        colour = _text_colour(rule)
        if abs(label.centre - label.at) > 1:
            canvas.segments([(right, label.at, right + RULE_GAP - 1, label.centre)], Pen(colour, 0.35))
        for row, line in enumerate(label.lines):
            up = label.centre + ((len(label.lines) - 1) / 2 - row) * ROW
            canvas.text(line, right + RULE_GAP, up, colour=colour)
    rules = named_rules(plot, vertical=True)
    marks = [(layout.x.axis.place(float(rule.at)), rule.label) for rule in rules]
    for rule, label in zip(rules, names_apart(marks, EDGE, canvas.width - EDGE), strict=True):
        colour = _text_colour(rule)
        canvas.segments([(label.at, top, label.centre, top + 2.6)], Pen(colour, 0.35))
        canvas.text(label.lines[0], label.centre, top + 3.4 + SIZE / 2, align=0.5, colour=colour)


def _text_colour(rule: Rule) -> str:
    return SOFT_INK if rule.style == "muted" else pen_for(rule.style).colour


def _paint_series(canvas: Canvas, series: Sequence[Series], layout: Layout) -> None:
    marked = sum(len(layer.x) for layer in series if layer.markers and layer.style != "signal")
    size = _marker_size(marked, layout.frame)
    for layer in sorted(series, key=lambda layer: layer.style == "signal"):
        points = np.column_stack(
            [layout.x.axis.place(numbers(layer.x)), layout.y.axis.place(numbers(layer.y))]
        )
        pen = pen_for(layer.style)
        if layer.line:
            # A line through markers only guides the eye, and thins with them.
            width = pen.width * min(1.0, size / 3.4) if layer.markers else pen.width + 0.15
            canvas.line(points, replace(pen, width=round(width, 2)))
        if layer.markers:
            canvas.markers(points, pen, size)


def _marker_size(count: int, frame: Box) -> float:
    return round(min(3.0, max(0.9, 1.6 * math.sqrt(frame.width / max(1, count)))), 2)


def _paint_x_labels(canvas: Canvas, layout: Layout) -> None:
    side, frame = layout.x, layout.frame
    up = frame.bottom - TICK_GAP - SIZE / 2
    for tick in side.ticks:
        for row, line in enumerate(tick.lines):
            canvas.text(line, tick.centre, up - row * ROW, align=0.5, colour=SOFT_INK)
    up -= ROW * max((len(tick.lines) for tick in side.ticks), default=0)
    for group in side.groups:
        canvas.text(group.lines[0], group.centre, up, align=0.5)
    for row, line in enumerate(reversed(side.title)):
        half = measure(line, SIZE) / 2
        centre = min(max((frame.left + frame.right) / 2, EDGE + half), canvas.width - EDGE - half)
        canvas.text(line, centre, EDGE + (row + 0.5) * ROW, align=0.5)


def _paint_y_labels(canvas: Canvas, layout: Layout) -> None:
    side, frame = layout.y, layout.frame
    for tick in side.ticks:
        canvas.text(tick.lines[0], frame.left - TICK_GAP, tick.centre, align=1, colour=SOFT_INK)
    across = frame.left - TICK_GAP - max((tick.width for tick in side.ticks), default=0.0) - 2 - ROW / 2
    for group in side.groups:
        half = group.width / 2
        if frame.bottom <= group.centre - half and group.centre + half <= frame.top:
            canvas.text(group.lines[0], across, group.centre, align=0.5, upright=True)
    for row, line in enumerate(side.title):
        canvas.text(line, EDGE + (row + 0.5) * ROW, (frame.bottom + frame.top) / 2, align=0.5, upright=True)
