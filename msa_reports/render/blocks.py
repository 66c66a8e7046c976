"""Breaks a grid of readings into blocks that fit the width of the page."""

import math
from dataclasses import dataclass, replace
from itertools import groupby

from msa_reports.core.grids import Column, Grid

# Millimetres, for the 6.5 pt figures of the grid and the narrower of A4 and Letter.
_PAGE = 182.0
_CHARACTER = 1.46
_PADDING = 2.2
_GAP = 3.0
_WIDEST_LABEL = 45.0
_FOLD_FROM = 12  # rows


@dataclass(frozen=True)
class Block:
    """`panels` stand side by side and have the same columns. `label_width` is in millimetres."""

    panels: tuple[Grid, ...]
    label_width: float

    @property
    def groups(self) -> list[tuple[str, int]]:
        """The upper header row as (name, columns), or nothing where no column has a group."""
        spans = [(name, len(list(run))) for name, run in groupby(c.group for c in self.panels[0].columns)]
        return spans if any(name for name, _ in spans) else []


def blocks_of(grid: Grid) -> list[Block]:
    longest = max(len(cell) for column in grid.columns for cell in (*column.cells, column.header[:6]))
    cell = longest * _CHARACTER + _PADDING
    label = min(_WIDEST_LABEL, max(map(len, (grid.corner, *grid.rows))) * _CHARACTER * 1.1 + _PADDING + 1)
    fitting = max(1, int((_PAGE - label) / cell))
    if len(grid.columns) > fitting:
        return [Block((replace(grid, columns=columns),), label) for columns in _chunks(grid, fitting)]
    side_by_side = int((_PAGE + _GAP) / (label + cell * len(grid.columns) + _GAP))
    count = max(1, min(side_by_side, math.ceil(len(grid.rows) / _FOLD_FROM)))
    height = math.ceil(len(grid.rows) / count)
    return [Block(tuple(_rows(grid, first, height) for first in range(0, len(grid.rows), height)), label)]


def _rows(grid: Grid, first: int, height: int) -> Grid:
    """Padded with empty rows, so that all panels are equally high."""
    padding = [""] * max(0, first + height - len(grid.rows))
    columns = [
        replace(column, cells=[*column.cells[first : first + height], *padding]) for column in grid.columns
    ]
    return Grid(grid.corner, [*grid.rows[first : first + height], *padding], columns)


def _chunks(grid: Grid, fitting: int) -> list[list[Column]]:
    """Keeps each group whole where it fits at all."""
    chunks: list[list[Column]] = [[]]
    for _, run in groupby(grid.columns, lambda column: column.group):
        group = list(run)
        size = math.ceil(len(group) / math.ceil(len(group) / fitting))
        for first in range(0, len(group), size):
            piece = group[first : first + size]
            if len(chunks[-1]) + len(piece) > fitting:
                chunks.append([])
            chunks[-1] += piece
    return chunks
