"""Where the frame of a plot stands: its margins follow the measured text around it."""

import math
from dataclasses import dataclass

from msa_reports.charts.axes import Axis, Extent, extent_of, ticks_for
from msa_reports.charts.bars import BarTexts, bar_texts
from msa_reports.charts.canvas import Box
from msa_reports.charts.fitting import wrap
from msa_reports.charts.labels import Label, group_names, in_a_row, names_across, names_down, rule_names_down
from msa_reports.charts.shapes import Categories, Plot, Rule, Scale
from msa_reports.charts.styles import EDGE, ROW, SIZE
from msa_reports.charts.text import clean

TICK_GAP = 3.4
"""From the frame to its tick labels."""
RULE_GAP = 5.0
"""From the frame to the labels of its rules."""
_SMALLEST_FRAME = 8.0


@dataclass(frozen=True)
class Side:
    """An axis and its furniture, from the frame outwards."""

    axis: Axis
    ticks: list[Label]
    groups: list[Label]
    title: list[str]


@dataclass(frozen=True)
class Layout:
    frame: Box
    x: Side
    y: Side
    rule_labels: list[Label]
    bar_texts: tuple[BarTexts, BarTexts]


def lay_out(plot: Plot, width: float, top: float, decimal_mark: str) -> Layout:
    """Fit a plot below `top`. Labels and frame depend on each other, so it shrinks until all fit."""
    extents = _extent(plot, plot.x, False), _extent(plot, plot.y, True)
    top -= 4 + (ROW + 1 if named_rules(plot, vertical=True) else 0)
    frame = Box(EDGE + 16, EDGE + TICK_GAP + ROW * (1 + bool(clean(plot.x.label))), width - EDGE - 3, top)
    while True:
        if min(frame.width, frame.height) < _SMALLEST_FRAME:
            raise ValueError(f"The page is too small for the chart {plot.title!r}.")
        layout = _furnish(plot, extents, frame, width, decimal_mark)
        left, bottom, right = _margins(layout)
        needed = Box(max(frame.left, left), max(frame.bottom, bottom), min(frame.right, width - right), top)
        if all(abs(new - old) < 0.01 for new, old in zip(needed, frame, strict=True)):
            return layout
        frame = needed


def named_rules(plot: Plot, vertical: bool) -> list[Rule]:
    rules = (layer for layer in plot.layers if isinstance(layer, Rule) and layer.vertical == vertical)
    return [rule for rule in dict.fromkeys(rules) if clean(rule.label) and math.isfinite(rule.at)]


def _extent(plot: Plot, scale: Scale | Categories, vertical: bool) -> Extent:
    if isinstance(scale, Scale):
        return extent_of(scale, plot.layers, vertical)
    return extent_of(Scale("", (-0.5, max(1, len(scale.names)) - 0.5)), plot.layers, vertical)


def _furnish(
    plot: Plot, extents: tuple[Extent, Extent], frame: Box, width: float, decimal_mark: str
) -> Layout:
    def axes(x_room: tuple[float, float], y_room: tuple[float, float]) -> tuple[Axis, Axis]:
        across, up = extents
        x = Axis(across.low, across.high, frame.left, frame.right)
        y = Axis(up.low, up.high, frame.top, frame.bottom)  # Categories read downwards.
        return (
            across.across(frame.left, frame.right, x_room) if isinstance(plot.x, Scale) else x,
            up.across(frame.bottom, frame.top, y_room) if isinstance(plot.y, Scale) else y,
        )

    def ticks(scale: Scale, axis: Axis, vertical: bool) -> list[Label]:
        return [Label(at, at, [text]) for at, text in ticks_for(axis, scale.integers, vertical, decimal_mark)]

    x, y = axes((0, 0), (0, 0))
    upright = bar_texts(plot.layers, False, x, frame.height)
    sideways = bar_texts(plot.layers, True, y, frame.width)
    x, y = axes(sideways.room(), upright.room())
    if isinstance(plot.x, Scale):
        x_ticks, x_groups = ticks(plot.x, x, False), []
    else:
        x_ticks, x_groups = names_across(plot.x, x), group_names(plot.x, x)
    if isinstance(plot.y, Scale):
        y_ticks, y_groups = ticks(plot.y, y, True), []
    else:
        y_ticks, y_groups = names_down(plot.y, y, 0.35 * width), group_names(plot.y, y)
    x_title = wrap(plot.x.label, width - 2 * EDGE, SIZE, lines=2)
    y_title = wrap(plot.y.label, frame.height + 4, SIZE, lines=2)
    rule_room = min(
        0.27 * width, 0.7 * width - ROW * len(y_title) - max((t.width for t in y_ticks), default=0)
    )
    return Layout(
        frame,
        Side(x, in_a_row(x_ticks, width), in_a_row(x_groups, width), x_title),
        Side(y, y_ticks, y_groups, y_title),
        rule_names_down(named_rules(plot, vertical=False), y, rule_room),
        (upright, sideways),
    )


def _margins(layout: Layout) -> tuple[float, float, float]:
    x, y = layout.x, layout.y
    left = EDGE + TICK_GAP + max((tick.width for tick in y.ticks), default=0.0)
    left += (ROW + 2) * bool(y.groups) + ROW * len(y.title) + 2 * bool(y.title)
    rows = max((len(tick.lines) for tick in x.ticks), default=0) + bool(x.groups) + len(x.title)
    right = max((RULE_GAP + label.width for label in layout.rule_labels), default=0.0)
    return left, EDGE + TICK_GAP + ROW * rows, EDGE + right
