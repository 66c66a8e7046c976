"""What a chart shows. Kinds build these; nothing here imports matplotlib.

All text is final and is drawn literally. A `style` is a name from `Style`, or the number of a series
(an appraiser, say), which gets its own colour, marker and dash so that it also reads in black and white.
A layer with a `label` appears in the legend; a rule's label stands at its end, outside the frame.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

Style = Literal["data", "muted", "centre", "reference", "limit", "signal"] | int


@dataclass(frozen=True)
class Scale:
    """A numeric axis. It covers all layers and the values in `include`."""

    label: str
    include: Sequence[float] = ()
    integers: bool = False


@dataclass(frozen=True)
class Categories:
    """An axis with one label at each of 0, 1, 2, ..., from the left or from the top.

    `groups` are (name, first, last) spans of positions, named in a second row and parted by thin lines.
    """

    label: str
    names: Sequence[str]
    groups: Sequence[tuple[str, int, int]] = ()


@dataclass(frozen=True)
class Series:
    """Points, a line, or both. None in `y` leaves a gap."""

    x: Sequence[float]
    y: Sequence[float | None]
    style: Style = "data"
    line: bool = True
    markers: bool = True
    label: str = ""


@dataclass(frozen=True)
class Bars:
    """Bars from zero, centred on `at`; `texts` stand at their ends. Sideways, `at` is on the y axis."""

    at: Sequence[float]
    sizes: Sequence[float]
    width: float = 0.8
    style: Style = "data"
    sideways: bool = False
    texts: Sequence[str] = ()
    label: str = ""


@dataclass(frozen=True)
class Rule:
    """A line across the whole frame at a value of the y axis, or of the x axis if `vertical`."""

    at: float
    style: Style = "limit"
    label: str = ""
    vertical: bool = False


@dataclass(frozen=True)
class Band:
    """A shaded area between two curves, or across the whole frame if `x` is empty."""

    low: Sequence[float]
    high: Sequence[float]
    x: Sequence[float] = ()
    style: Style = "muted"
    label: str = ""


Layer = Series | Bars | Rule | Band


@dataclass(frozen=True)
class Plot:
    title: str
    x: Scale | Categories
    y: Scale | Categories
    layers: Sequence[Layer]


@dataclass(frozen=True)
class Meter:
    """A figure as a bar from zero against its limits, which are (value, printed text).

    `zones` colour the track from zero upwards: one more than there are limits.
    """

    value: float
    limits: Sequence[tuple[float, str]]
    zones: Sequence[Literal["capable", "conditional", "not_capable"]]
    interval: tuple[float, float] | None = None


@dataclass(frozen=True)
class Stamp:
    """Lines of text that shrink or wrap to fit their box, the first in bold: a signature's appearance."""

    lines: Sequence[str]


Chart = Plot | Meter | Stamp
