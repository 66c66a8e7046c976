"""Readings as they were read, and what a kind of study expects of them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal

from msa_reports.core.errors import Problem


@dataclass(frozen=True)
class Shape:
    """The columns that a kind reads, by role.

    `measured` is the role that each characteristic has a column of its own for. `required` and `optional`
    are the other roles. Those in `numbers` hold decimal numbers; all others hold labels as typed.
    Those in `sparse` may have empty cells.
    """

    required: tuple[str, ...] = ()
    optional: tuple[str, ...] = ()
    measured: str = "value"
    numbers: tuple[str, ...] = ("value",)
    sparse: tuple[str, ...] = ()

    @property
    def roles(self) -> tuple[str, ...]:
        return (*self.required, *self.optional, self.measured)


@dataclass(frozen=True)
class Table:
    """One characteristic's readings in long form and in the order of the file.

    Every cell is text. Numbers are written as `Decimal` reads them, with all the digits that were typed.
    An empty measured cell is a missing reading. `excluded` maps a row, counted from 0, to the reason for
    leaving it out. `files` and `lines` say for each row where it stood.
    """

    columns: Mapping[str, tuple[str, ...]]
    files: tuple[str, ...]
    lines: tuple[int, ...]
    excluded: Mapping[int, str] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.lines)

    def used(self, measured: str = "value") -> list[int]:
        """The rows that hold a reading which counts."""
        return [row for row, cell in enumerate(self.columns[measured]) if cell and row not in self.excluded]

    def numbers(self, rows: list[int], role: str = "value") -> list[Decimal]:
        cells = self.columns[role]
        return [Decimal(cells[row]) for row in rows]

    def problem(self, row: int | None, cause: str, remedy: str) -> Problem:
        """A problem at a row, or with the whole table."""
        if row is None:
            return Problem(cause, remedy, self.files[0] if self.files else None)
        return Problem(cause, remedy, self.files[row], self.lines[row])
