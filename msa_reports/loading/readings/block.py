"""Readings in long form, still as typed: what every layout and format delivers."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from msa_reports.loading.readings.log import short


@dataclass(frozen=True)
class Column:
    """`unit` holds for the whole column, and `units` for each cell where the file has a column of them.

    `letters` names each cell's column where they come from several.
    """

    header: str
    cells: tuple[str, ...]
    unit: str | None = None
    units: tuple[str, ...] = ()
    letters: tuple[str, ...] = ()

    def keep(self, rows: Sequence[int]) -> "Column":
        units = tuple(self.units[row] for row in rows) if self.units else ()
        letters = tuple(self.letters[row] for row in rows) if self.letters else ()
        return replace(self, cells=tuple(self.cells[row] for row in rows), units=units, letters=letters)

    def place(self, row: int, line: int) -> str:
        if self.letters:
            return f"cell {self.letters[row]}{line}"
        return f"column '{short(self.header)}'"


@dataclass(frozen=True)
class Block:
    """One file's rows.

    `measured` has a column for each characteristic, `roles` the other columns that the kind reads, and
    `others` the rest. `doubts` gives, by line, the cause and remedy for a row that may not be a reading;
    it is a problem unless the row is excluded. `separator` can speak for a decimal mark, and `maybe_split`
    says that a comma in a reading could as well be a separator.
    """

    lines: tuple[int, ...]
    roles: Mapping[str, Column]
    measured: tuple[Column, ...]
    others: tuple[Column, ...] = ()
    doubts: Mapping[int, tuple[str, str]] = field(default_factory=dict)
    separator: str | None = None
    maybe_split: bool = False

    @property
    def size(self) -> int:
        """The number of readings. Characteristics that stand beneath each other share one column."""
        return len(self.lines) * (1 if "characteristic" in self.roles else len(self.measured))

    def keep(self, rows: Sequence[int]) -> "Block":
        distinct = {id(column): column for column in self.measured}
        kept = {key: column.keep(rows) for key, column in distinct.items()}
        return replace(
            self,
            lines=tuple(self.lines[row] for row in rows),
            roles={role: column.keep(rows) for role, column in self.roles.items()},
            measured=tuple(kept[id(column)] for column in self.measured),
            others=tuple(column.keep(rows) for column in self.others),
        )
