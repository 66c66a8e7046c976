"""The appearance of a signature: a few lines, as large as their box allows."""

from msa_reports.charts.canvas import Canvas
from msa_reports.charts.fitting import wrap
from msa_reports.charts.shapes import Stamp
from msa_reports.charts.styles import EDGE, INK, NAVY
from msa_reports.charts.text import LEADING, clean, measure

_SIZES = (7.5, 7.0, 6.5, 6.0, 5.5, 5.0, 4.5, 4.0)
_SMALLEST_BEFORE_WRAPPING = 6.0
_INDENT = 2.0


def paint_stamp(canvas: Canvas, stamp: Stamp) -> None:
    lines = [(text, index == 0) for index, line in enumerate(stamp.lines) if (text := clean(line))]
    size, rows = _fit(lines, canvas.width - 2 * _INDENT, canvas.height - 2 * EDGE)
    for row, (text, bold) in enumerate(rows):
        up = canvas.height / 2 + ((len(rows) - 1) / 2 - row) * size * LEADING
        canvas.text(text, _INDENT, up, size=size, bold=bold, colour=NAVY if bold else INK)


def _fit(lines: list[tuple[str, bool]], width: float, height: float) -> tuple[float, list[tuple[str, bool]]]:
    """Shrink a little, then wrap and shrink further; at the smallest size, cut the longest lines."""
    widest = max((measure(text, 1, bold) for text, bold in lines), default=0.0)
    for size in _SIZES:
        if (
            size >= _SMALLEST_BEFORE_WRAPPING
            and widest * size <= width
            and len(lines) * size * LEADING <= height
        ):
            return size, lines
    for size in _SIZES:
        rows = [(row, bold) for text, bold in lines for row in wrap(text, width, size, bold)]
        if len(rows) * size * LEADING <= height:
            return size, rows
    most = int(height // (size * LEADING))
    for each in range(most, 0, -1):
        rows = [(row, bold) for text, bold in lines for row in wrap(text, width, size, bold, lines=each)]
        if len(rows) <= most:
            break
    return size, rows[:most]
