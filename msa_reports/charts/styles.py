"""Colours, pens and type sizes. Every difference in colour is also one in marker or dash."""

from dataclasses import dataclass
from functools import cache

from msa_reports.charts.shapes import Style

INK = "#1c2733"
NAVY = "#1f3a5f"
SOFT_INK = "#4a5664"
AXIS = "#8793a1"
DIVIDER = "#bcc5cf"
GRID = "#e3e8ee"
RED = "#b3261e"
GREEN = "#1b6e3c"
WHITE = "#ffffff"
ZONES = {"capable": "#cfe8d7", "conditional": "#fbe9b7", "not_capable": "#f3cfcb"}

TITLE_SIZE = 7.0
SIZE = 6.0
ROW = 7.2
"""The height of a row of labels."""
EDGE = 1.0
"""What stays free along the edges of a page."""


@dataclass(frozen=True)
class Pen:
    colour: str
    width: float = 0.7
    dashes: tuple[float, ...] = ()
    marker: str = "o"


_NAMED = {
    "data": Pen(NAVY),
    "muted": Pen("#97a2af", 0.6),
    "centre": Pen(SOFT_INK, 0.6, marker="D"),
    "reference": Pen(GREEN, 0.8, (7, 1.5, 1, 1.5), "s"),
    "limit": Pen(RED, 0.7, (3.5, 2), "v"),
    "signal": Pen(RED, 0.9, marker="ring"),
}
# Neighbours differ in lightness as well as in hue, and none is the red of a limit.
_COLOURS = (
    *(NAVY, "#e69f00", "#3a9bd5", "#882255", "#2aa58b", "#7a5230"),
    *("#cc79a7", "#5b4bc4", "#999933", "#111111", "#7d8a99"),
)
_MARKERS = ("o", "s", "^", "D", "v", "P", "X", "<", ">", "*", "p", "d")
_DASHES: tuple[tuple[float, ...], ...] = (
    *((), (4, 1.4), (1, 1.2), (5, 1.2, 1, 1.2), (2.2, 1.2), (8, 1.6)),
    *((4, 1.2, 1, 1.2, 1, 1.2), (1, 2.6), (7, 1.2, 2.5, 1.2), (3, 3)),
)


def pen_for(style: Style) -> Pen:
    """The three lists differ in length, so no two series below 660 look the same."""
    if isinstance(style, str):
        return _NAMED[style]
    colour, marker = _COLOURS[style % len(_COLOURS)], _MARKERS[style % len(_MARKERS)]
    return Pen(colour, 0.7, _DASHES[style % len(_DASHES)], marker)


def bar_colour(style: Style) -> str:
    return {"data": "#4f6f98", "muted": DIVIDER}.get(str(style)) or pen_for(style).colour


def band_colour(style: Style) -> str:
    """An opaque tint: bands lie beneath everything else, so no page needs transparency."""
    share = 0.2 if style == "muted" else 0.12
    return "#" + "".join(
        f"{round(255 * (1 - share * (1 - part))):02x}" for part in rgb(pen_for(style).colour)
    )


@cache
def rgb(colour: str) -> tuple[float, float, float]:
    red, green, blue = (round(part / 255, 3) for part in bytes.fromhex(colour[1:]))
    return red, green, blue
