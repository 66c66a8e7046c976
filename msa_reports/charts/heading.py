"""The title and the legend, above the frame so that they never cover data."""

import numpy as np

from msa_reports.charts.canvas import Box, Canvas
from msa_reports.charts.fitting import shorten_all, wrap
from msa_reports.charts.shapes import Band, Bars, Plot, Rule, Series
from msa_reports.charts.styles import EDGE, ROW, SIZE, TITLE_SIZE, band_colour, bar_colour, pen_for
from msa_reports.charts.text import LEADING, clean, measure

_GAP = 7.0
_KEY_GAP = 2.5
_Entry = tuple[Series | Bars | Band, str]


def paint_heading(canvas: Canvas, plot: Plot) -> float:
    """Returns the height at which it ends. A legend that fits beside the title takes no room of its own."""
    room, top = canvas.width - 2 * EDGE, canvas.height - EDGE
    title_width = measure(plot.title, TITLE_SIZE, bold=True)
    size = TITLE_SIZE if title_width <= room else max(SIZE, TITLE_SIZE * room / title_width - 0.01)
    titles = wrap(plot.title, room, size, bold=True, lines=2)
    pitch = TITLE_SIZE * LEADING
    for row, title in enumerate(titles):
        canvas.text(title, EDGE, top - (row + 0.5) * pitch, size=size, bold=True)
    entries = _entries(plot)
    width = sum(map(_width, entries)) - _GAP
    if titles and title_width + 2 * _GAP + width <= room:
        _paint_row(canvas, entries, canvas.width - EDGE - width, top - pitch / 2)
        return top - len(titles) * pitch
    top -= len(titles) * pitch
    for entries_of_row in _rows(entries, room, max(1, int(0.25 * canvas.height / (ROW + 0.6)))):
        _paint_row(canvas, entries_of_row, EDGE, top - 0.6 - ROW / 2)
        top -= ROW + 0.6
    return top


def _entries(plot: Plot) -> list[_Entry]:
    entries: dict[object, _Entry] = {}
    for layer in plot.layers:
        if not isinstance(layer, Rule) and (label := clean(layer.label)):
            entries.setdefault((label, layer.style), (layer, label))
    return list(entries.values())


def _rows(entries: list[_Entry], room: float, most: int) -> list[list[_Entry]]:
    """Wrap, then shorten the labels until the rows suffice. An ellipsis stands for any left over."""
    layers, labels = [layer for layer, _ in entries], [label for _, label in entries]
    key = max(map(_key_width, layers), default=0.0) + _KEY_GAP
    rows: list[list[_Entry]] = []
    for columns in range(1, max(1, int(room // (key + _GAP + 22))) + 1):
        short = shorten_all(labels, (room + _GAP) / columns - _GAP - key - 0.01, SIZE)
        rows, free = [], 0.0
        for entry in zip(layers, short, strict=True):
            if not rows or _width(entry) > free:
                rows.append([])
                free = room + _GAP
            rows[-1].append(entry)
            free -= _width(entry)
        if len(rows) <= most:
            return rows
    rows[most - 1][-1] = (Series((), (), line=False, markers=False), "…")
    return rows[:most]


def _key_width(layer: Series | Bars | Band) -> float:
    return 13.0 if isinstance(layer, Series) and layer.line else 6.0


def _width(entry: _Entry) -> float:
    return _key_width(entry[0]) + _KEY_GAP + measure(entry[1], SIZE) + _GAP


def _paint_row(canvas: Canvas, entries: list[_Entry], x: float, y: float) -> None:
    for layer, label in entries:
        end = x + _key_width(layer)
        if isinstance(layer, Series):
            pen = pen_for(layer.style)
            if layer.line:
                canvas.segments([(x, y, end, y)], pen)
            if layer.markers:
                canvas.markers(np.array([[(x + end) / 2, y]]), pen, 3.0)
        else:
            colour = bar_colour(layer.style) if isinstance(layer, Bars) else band_colour(layer.style)
            canvas.boxes([Box(x, y - 2.4, end, y + 2.4)], colour)
        canvas.text(label, end + _KEY_GAP, y)
        x += _width((layer, label))
