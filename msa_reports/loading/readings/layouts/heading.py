"""The top of a table whose readings stand side by side: which columns hold them, and under what labels."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from string import ascii_uppercase

from msa_reports.loading.readings.grid import Row
from msa_reports.loading.readings.headers import Wants, spellings
from msa_reports.loading.readings.layouts.captions import TRIAL, is_summary, role_named, roles_named

Labels = dict[str, str]


@dataclass(frozen=True)
class Heading:
    """`first` and `last` are the positions of its rows in the grid.

    `side` has the column of each role that labels the rows, and `top` the labels of each column of readings.
    """

    first: int
    last: int
    side: Mapping[str, int]
    top: Mapping[int, Labels]

    @property
    def across(self) -> list[str]:
        return list(next(iter(self.top.values())))


def label_roles(wants: Wants) -> tuple[str, ...]:
    """Repeats can stand side by side even where the study does not number them."""
    return tuple(dict.fromkeys([*(want.role for want in wants.others), TRIAL]))


def side_columns(row: Row, wants: Wants) -> dict[str, int]:
    """The columns whose header names a role. A role that two columns fit equally is left out."""
    named = {want.role: want.words[0] for want in wants.others if want.named}
    roles = [role for role in label_roles(wants) if role not in named]
    found: dict[str, list[int]] = {}
    for at, cell in enumerate(row.cells):
        own = [role for role, words in named.items() if spellings(cell) & words] or roles_named(cell, roles)
        if len(own) > 1 and at and row.cells[at - 1] == cell:
            continue
        if len(own) > 1 and row.cell(at + 1) not in ("", cell):
            # `Appraiser/Trial` heads two columns, or else is the corner between a side and a top.
            if not at or row.cells[at - 1]:
                continue
            at -= 1
        for offset, role in enumerate(own):
            found.setdefault(role, []).append(at + offset)
    return {role: columns[0] for role, columns in found.items() if len(columns) == 1}


def spread(upper: Row, columns: Sequence[int]) -> dict[int, str]:
    """An upper header holds for the empty cells to its right, as a merged cell does."""
    found, last = {}, ""
    for at in range(columns[0], columns[-1] + 1):
        found[at] = last = upper.cell(at) or last
    return {at: found[at] for at in columns}


def banner(row: Row | None, columns: Sequence[int], roles: Sequence[str]) -> list[str]:
    """The roles that one caption above all these columns names, such as `Part`."""
    cells = {row.cell(at) for at in columns} - {""} if row else set()
    return roles_named(cells.pop(), roles) if len(cells) == 1 else []


def caption(row: Row, before: int, roles: Sequence[str]) -> str | None:
    """The role that the last cell to the left of the readings names."""
    cells = [cell for cell in row.cells[:before] if cell]
    return role_named(cells[-1], roles) if cells else None


def candidates(row: Row, side: Mapping[str, int]) -> list[int]:
    taken = set(side.values())
    return [
        at
        for at, cell in enumerate(row.cells)
        if cell and at not in taken and not is_summary(cell, person=True)
    ]


def is_crossed(top: Mapping[int, Labels]) -> bool:
    """Every appraiser has the trials 1, 2, ... once, and there are at least two of each."""
    groups: dict[tuple[str, ...], list[str]] = {}
    for labels in top.values():
        others = tuple(label for role, label in labels.items() if role != TRIAL)
        groups.setdefault(others, []).append(labels[TRIAL])
    sizes = Counter(map(len, groups.values()))
    return len(groups) > 1 and len(sizes) == 1 and all(counts_up(one) for one in groups.values())


def is_alphabet(labels: Sequence[str]) -> bool:
    return len(labels) > 1 and [label.upper() for label in labels] == list(ascii_uppercase[: len(labels)])


def counts_up(labels: Sequence[str]) -> bool:
    numbers = [label.lstrip("0").removesuffix(".0") for label in labels]
    return len(numbers) > 1 and numbers == [str(number) for number in range(1, len(numbers) + 1)]
