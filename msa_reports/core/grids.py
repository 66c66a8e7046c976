"""A table of readings for the report, which the renderer breaks into blocks that fit the page."""

from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Column:
    """Neighbours with the same `group` share a header. A `derived` column holds means or ranges."""

    header: str
    cells: Sequence[str]
    group: str = ""
    derived: bool = False


@dataclass(frozen=True)
class Grid:
    corner: str
    rows: Sequence[str]
    columns: Sequence[Column]
