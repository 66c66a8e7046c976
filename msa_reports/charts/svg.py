"""A chart as SVG for a web page, from the same painters as in a PDF."""

from html import escape

from matplotlib.path import Path
from numpy import asarray
from numpy.typing import ArrayLike

from msa_reports.charts.canvas import BASELINE, Canvas, Points
from msa_reports.charts.meter import paint_meter
from msa_reports.charts.plot import paint_plot
from msa_reports.charts.shapes import Chart, Meter, Plot
from msa_reports.charts.styles import INK, SIZE, Pen, rgb
from msa_reports.charts.text import clean

_ANCHORS = {0.0: "start", 0.5: "middle", 1.0: "end"}
_LETTERS = {int(Path.MOVETO): "M", int(Path.LINETO): "L", int(Path.CURVE4): "C"}


def draw_svg(chart: Chart, width: float, height: float, decimal_mark: str = ".") -> str:
    """An element that fills its parent. Its text takes the font of the page."""
    canvas = _SvgCanvas(width, height)
    match chart:
        case Plot():
            paint_plot(canvas, chart, decimal_mark)
        case Meter():
            paint_meter(canvas, chart)
    opening = f'<svg viewBox="0 0 {width:.2f} {height:.2f}" width="100%" height="100%">'
    return "".join([opening, *canvas.paths, *canvas.texts, "</svg>"])


class _SvgCanvas(Canvas):
    """The base class's constructor is skipped: it only begins a PDF page."""

    def __init__(self, width: float, height: float) -> None:
        self.width, self.height = width, height
        self.paths: list[str] = []
        self.texts: list[str] = []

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
        if not (text := clean(text)):
            return
        place = f"translate({x:.2f} {self.height - y:.2f})" + " rotate(-90)" * upright
        look = f'font-size="{size:g}" fill="{_colour(colour)}"' + ' font-weight="bold"' * bold
        anchor = _ANCHORS[round(align * 2) / 2]
        setting = f'transform="{place}" dy="{BASELINE}em" text-anchor="{anchor}"'
        self.texts.append(f"<text {setting} {look}>{escape(text)}</text>")

    def _paint(
        self,
        vertices: Points,
        codes: ArrayLike,
        *,
        pen: Pen | None = None,
        fill: str | None = None,
        round_ends: bool = False,
    ) -> None:
        steps, last = [], ""
        for (x, y), code in zip(vertices.tolist(), asarray(codes).tolist(), strict=True):
            letter = _LETTERS.get(code, "Z")
            repeated = letter == last != "M"
            steps.append(
                "Z" if letter == "Z" else f"{' ' if repeated else letter}{x:.2f} {self.height - y:.2f}"
            )
            last = letter
        if not steps:
            return
        look = f'fill="{_colour(fill) if fill else "none"}"'
        if pen and pen.width:
            look += f' stroke="{_colour(pen.colour)}" stroke-width="{pen.width:g}" stroke-linejoin="round"'
            look += f' stroke-dasharray="{" ".join(map(str, pen.dashes))}"' if pen.dashes else ""
            look += ' stroke-linecap="round"' * round_ends
        self.paths.append(f'<path d="{"".join(steps)}" {look}/>')


def _colour(name: str) -> str:
    return "#" + "".join(f"{round(part * 255):02x}" for part in rgb(name))
