"""From rows to the parts that both gages have measured."""

import re
from dataclasses import dataclass
from fractions import Fraction

from msa_reports.core.errors import InputError
from msa_reports.stats.paired import Readings
from msa_reports.studies.cells import Cells, cells_of, labels_of
from msa_reports.studies.kind import Subject
from msa_reports.studies.kinds.comparison.spec import ComparisonMethod, ComparisonSpec
from msa_reports.studies.spec import Gage

_FEWEST_PARTS = 3  # Morgan's test has p - 2 degrees of freedom.


@dataclass(frozen=True)
class Pairs:
    """`guessed`: only the order of the labels says which gage of the spec each one is."""

    labels: tuple[str, str]
    guessed: bool
    parts: list[str]
    unpaired: list[str]
    cells: Cells
    first: Readings
    second: Readings


def gages_of(subject: Subject[ComparisonMethod]) -> tuple[Gage, Gage]:
    assert isinstance(subject.spec, ComparisonSpec)
    return subject.gage, subject.spec.second_gage


def pair(subject: Subject[ComparisonMethod]) -> Pairs:
    table = subject.table
    cells, found = cells_of(table, "part", "gage"), labels_of(table, "gage")
    if len(found) != 2:
        row = next((row for row in table.used() if table.columns["gage"][row] in found[2:]), None)
        cause = f"A comparison needs two gages, and the readings name {len(found)}: {', '.join(found[:6])}."
        remedy = "Give each gage one label throughout. For more than two, write 'kind: expanded'."
        raise InputError(table.problem(row, cause, remedy))
    labels, guessed = _assigned(found[0], found[1], gages_of(subject))
    measured = labels_of(table, "part")
    parts = [part for part in measured if all((part, label) in cells for label in labels)]
    if len(parts) < _FEWEST_PARTS:
        cause = f"Both gages have measured {len(parts)} of the parts, and the tests need {_FEWEST_PARTS}."
        remedy = "Measure the same parts on both gages, and give each part one label throughout."
        raise InputError(table.problem(None, cause, remedy))
    first, second = (
        [[Fraction(value) for value in table.numbers(cells[part, label])] for part in parts]
        for label in labels
    )
    unpaired = [part for part in measured if not all((part, label) in cells for label in labels)]
    return Pairs(labels, guessed, parts, unpaired, cells, first, second)


def _assigned(one: str, other: str, gages: tuple[Gage, Gage]) -> tuple[tuple[str, str], bool]:
    """A label that is a gage's id or name belongs to it. Labels such as G1 and G2 speak for themselves."""
    first, second = ({text.casefold() for text in (gage.id, gage.name) if text} for gage in gages)
    straight = (one.casefold() in first) + (other.casefold() in second)
    crossed = (other.casefold() in first) + (one.casefold() in second)
    if straight != crossed:
        return ((one, other) if straight > crossed else (other, one)), False
    numbered = re.fullmatch(r"\D*1", one) and other == one[:-1] + "2"
    return (one, other), bool(first or second) and not numbered
