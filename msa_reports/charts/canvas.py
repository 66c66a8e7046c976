"""One page, in points from its lower left corner. Many strokes go into one path, since each path costs."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import numpy as np
from matplotlib.markers import MarkerStyle
from matplotlib.path import Path
from matplotlib.transforms import IdentityTransform
from numpy.typing import ArrayLike, NDArray

from msa_reports.charts.document import Document
from msa_reports.charts.styles import INK, SIZE, Pen, rgb
from msa_reports.charts.text import shape

Points = NDArray[np.float64]
_IDENTITY = IdentityTransform()
BASELINE = 0.36  # Below the middle of a digit, in font sizes.
# Pointed shapes need a larger span to weigh as much as a dot.
_MARKER_SPANS = {"s": 0.88, "D": 0.88, "*": 1.5, "P": 1.2, "X": 1.2, "p": 1.15, "d": 1.0}


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    def overlaps(self, other: "Box") -> bool:
        across = self.left < other.right and other.left < self.right
        return across and self.bottom < other.top and other.bottom < self.top


class Canvas:
    def __init__(self, document: Document, width: float, height: float) -> None:
        self.width, self.height = width, height
        self._document = document
        self._texts: list[str] = []
        self._renderer = document.begin_page(width, height)

    def finish(self) -> None:
        """Write the text, above all else."""
        self._renderer.finalize()
        if self._texts:
            self._document.append("\n".join(["BT", *self._texts, "ET"]))

    def text(
        self,
        text: str,
        x: float,
        y: float,
        *,
        size: float = SIZE,
        align: float = 0.0,
        colour: str = INK,
        bold: bool = False,
        upright: bool = False,
    ) -> None:
        """(x, y) is at mid-height and at the share `align` of the length. Upright text reads upwards."""
        line = shape(text, bold)
        if not line.glyphs:
            return
        back, down = align * line.width * size / 1000, BASELINE * size
        if upright:
            matrix = f"0 1 -1 0 {x + down:.2f} {y - back:.2f}"
        else:
            matrix = f"1 0 0 1 {x - back:.2f} {y - down:.2f}"
        red, green, blue = rgb(colour)
        self._texts.append(f"{red} {green} {blue} rg {matrix} Tm {self._document.show(line, size)}")

    def segments(self, ends: Sequence[tuple[float, float, float, float]], pen: Pen) -> None:
        """Separate strokes, each as x0, y0, x1, y1."""
        codes = np.tile([Path.MOVETO, Path.LINETO], len(ends))
        self._paint(np.array(ends, dtype=float).reshape(-1, 2), codes, pen=pen)

    def line(self, points: Points, pen: Pen) -> None:
        """A line through the points, with a gap at each NaN."""
        present = np.isfinite(points.sum(axis=1))
        joined = np.concatenate([[False], present[:-1]])[: len(present)]
        self._paint(points[present], np.where(joined, Path.LINETO, Path.MOVETO)[present], pen=pen)

    def polygon(self, corners: ArrayLike, colour: str) -> None:
        self._fill(np.asarray(corners, dtype=float)[np.newaxis], colour)

    def boxes(self, boxes: Sequence[Box], colour: str) -> None:
        corners = np.array(boxes, dtype=float).reshape(-1, 4)[:, [0, 1, 2, 1, 2, 3, 0, 3]]
        self._fill(corners.reshape(-1, 4, 2), colour)

    def markers(self, points: Points, pen: Pen, size: float) -> None:
        centres = points[np.isfinite(points).all(axis=1), np.newaxis]
        if pen.marker == "o":
            # A very short stroke with round ends is a dot, in a tenth of the bytes of a circle.
            ends = (centres + np.array([[-0.01, 0], [0.01, 0]])).reshape(-1, 2)
            codes = np.tile([Path.MOVETO, Path.LINETO], len(centres))
            self._paint(ends, codes, pen=Pen(pen.colour, size), round_ends=True)
        elif pen.marker == "ring":
            circle = Path.unit_circle()
            rings = centres + np.asarray(circle.vertices) * (size / 2 + 1.3)
            codes = np.tile(np.asarray(circle.codes), len(centres))
            self._paint(rings.reshape(-1, 2), codes, pen=Pen(pen.colour, pen.width))
        else:
            self._fill(centres + _marker(pen.marker) * size, pen.colour)

    def _fill(self, polygons: Points, colour: str) -> None:
        count, corners, _ = polygons.shape
        if corners:
            codes = np.tile([Path.MOVETO, *[Path.LINETO] * (corners - 1)], count)
            self._paint(polygons.reshape(-1, 2), codes, fill=colour)

    def _paint(
        self,
        vertices: Points,
        codes: ArrayLike,
        *,
        pen: Pen | None = None,
        fill: str | None = None,
        round_ends: bool = False,
    ) -> None:
        if not len(vertices):
            return
        context = self._renderer.new_gc()
        context.set_linewidth(pen.width if pen else 0)
        if pen:
            context.set_foreground((*rgb(pen.colour), 1.0), isRGBA=True)
            if pen.dashes:
                context.set_dashes(0, list(pen.dashes))
        if round_ends:
            context.set_capstyle("round")
        path = Path(vertices.round(2), codes)
        path.should_simplify = False
        self._renderer.draw_path(context, path, _IDENTITY, rgb(fill) if fill else None)


@cache
def _marker(name: str) -> Points:
    style = MarkerStyle(name, fillstyle="full")
    corners = style.get_transform().transform(style.get_path().vertices)[:-1]
    return np.asarray(corners * _MARKER_SPANS.get(name, 1.1), dtype=float)
