"""Sorts the readings by their standard, and matches those of the data with those of the spec."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from msa_reports.core.errors import InputError
from msa_reports.studies.kind import Subject
from msa_reports.studies.spec import Standard

_MOST_PROBLEMS = 20


@dataclass(frozen=True)
class Level:
    """One standard. `rows` are all of its rows, and `values` the readings that count."""

    reference: Decimal
    standard: Standard | None
    rows: list[int] = field(default_factory=list)
    values: list[Decimal] = field(default_factory=list)


class _Unmatched(Exception):
    """A cause and its remedy."""


def levels_of(subject: Subject[Any]) -> list[Level]:
    """In rising order. A standard none of whose readings count is among them, without values.

    A single `standard` without a value is a set, such as gauge blocks, whose values stand in the data.
    """
    table = subject.table
    if not table.columns.keys() & {"reference", "standard"}:
        cause = "The data do not say which standard each reading belongs to."
        remedy = "Add a column 'reference' with its value, or a column 'standard' with its id."
        raise InputError(table.problem(None, cause, remedy))
    levels: dict[Decimal, Level] = {}
    shared = next(
        (one for one in subject.standards if one.value is None and not subject.spec.standards), None
    )
    listed = () if shared else subject.standards
    for standard in listed:
        if standard.value is None or standard.value in levels:
            cause = (
                f"The standard '{standard.id or standard.name or '?'}' of the spec has no value."
                if standard.value is None
                else f"Two standards of the spec have the value {standard.value:f}."
            )
            raise InputError(table.problem(None, cause, "Give each entry of 'standards' its own 'value'."))
        levels[standard.value] = Level(standard.value, standard)

    used, named = set(table.used()), dict[str, Decimal]()
    problems: dict[tuple[str, str], int] = {}
    blank = ("",) * len(table)
    cells = zip(table.columns.get("reference", blank), table.columns.get("standard", blank), strict=True)
    for row, (typed, name) in enumerate(cells):
        try:
            reference = _reference(listed, typed, name, named)
        except _Unmatched as unmatched:
            if row in used:
                problems.setdefault(unmatched.args, row)
            continue
        level = levels.setdefault(reference, Level(reference, shared))
        level.rows.append(row)
        if row in used:
            level.values.append(Decimal(table.columns["value"][row]))
    for level in () if problems else levels.values():
        if len(level.values) == 1:
            cause = f"Only one reading counts at the reference {level.reference:f}, and a scatter needs two."
            remedy = "Correct the reference if it is mistyped, or add the other readings."
            problems[cause, remedy] = next(row for row in level.rows if row in used)
    if problems:
        found = [table.problem(row, *texts) for texts, row in problems.items()]
        raise InputError(*found[:_MOST_PROBLEMS])
    if not used:
        raise InputError(table.problem(None, "None of the readings count.", "Add some, or exclude fewer."))
    return [levels[reference] for reference in sorted(levels)]


def _reference(standards: tuple[Standard, ...], typed: str, name: str, named: dict[str, Decimal]) -> Decimal:
    """`named` remembers the value of each name that the spec does not document."""
    value = Decimal(typed) if typed else None
    if name and standards:
        found = [one for one in standards if one.id == name] or [one for one in standards if one.name == name]
        values = [one.value for one in found if one.value is not None and value in (None, one.value)]
        if len(values) == 1:
            return values[0]
        if found and not values:
            raise _Unmatched(
                f"The reference is {typed}, but the spec gives '{name}' the value {found[0].value}.",
                "Correct the one that differs from the certificate.",
            )
        raise _Unmatched(
            f"'{name}' is the id or name of {len(found) or 'none'} of the spec's standards.",
            "Give each entry of 'standards' its own 'id', and use that in the data.",
        )
    if value is None:
        raise _Unmatched(
            "The reading has no reference value.",
            "Fill in 'reference' on every row, or name a standard that the spec lists under 'standards'.",
        )
    if name and named.setdefault(name, value) != value:
        raise _Unmatched(
            f"The standard '{name}' has the reference {typed} here, and {named[name]:f} further up.",
            "Correct the one that differs from the certificate.",
        )
    if standards and all(one.value != value for one in standards):
        raise _Unmatched(
            f"The reference {typed} is the value of none of the spec's standards.",
            "Correct it, or add the standard to 'standards'. Its 'value' is enough for a draft.",
        )
    return value
