"""Ratings as they were typed, and the spec key `categories` that says what they mean.

    categories: {accept: OK, reject: NOK}
    categories: [scratch, dent, stain]
    categories: {names: [good, rework, scrap], ordered: true, accept: good, reject: [rework, scrap]}

A kind's spec extends `RatedSpec`. A kind that needs only accept or reject calls `decisions`; one that takes
any number of categories calls `categories_of`. Neither lets a stray spelling pass as a category.
"""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from difflib import SequenceMatcher
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, model_validator

from msa_reports.core.errors import InputError, Problem, suggest
from msa_reports.core.fields import Model, Several, Text, mistake
from msa_reports.core.tables import Table
from msa_reports.studies.spec import Spec

# Accept and reject, as `_folded` writes them. 1 and 0 are the codes of Booklet 10, 5.2.
_USUAL_PAIRS = (
    ("+", "-"),
    ("1", "0"),
    ("ok", "nok"),
    ("ok", "notok"),
    ("ok", "ng"),
    ("io", "nio"),
    ("go", "nogo"),
    ("good", "bad"),
    ("pass", "fail"),
    ("accept", "reject"),
    ("gut", "schlecht"),
)
_MOST_FOUND = 12
_ALIKE = 0.74
_RARER = 10
_DECLARE = "list all categories in the spec, as in 'categories: [good, rework, scrap]'."


class Categories(Model):
    names: Several[Text] = ()
    """All categories as they are typed in the data. Default: those under `accept` and `reject`."""
    ordered: bool = False
    """True: `names` are the steps of a scale, from one end to the other."""
    accept: Several[Text] = ()
    """The categories that accept a part."""
    reject: Several[Text] = ()
    """The categories that reject a part."""

    @property
    def all(self) -> tuple[str, ...]:
        return self.names or (*self.accept, *self.reject)

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        decided = (*self.accept, *self.reject)
        if bool(self.accept) != bool(self.reject):
            raise mistake("needs both 'accept' and 'reject'.", "Write it like {accept: OK, reject: NOK}.")
        for listed in (self.names, decided):
            if twice := [name for name, count in Counter(listed).items() if count > 1]:
                raise mistake(f"names '{twice[0]}' twice.", "Give each category once.")
        if self.ordered and not self.names:
            raise mistake("is ordered, but gives no order.", "List the categories in order under 'names'.")
        if len(self.all) < 2 or not all(self.all):
            raise mistake("needs two categories or more, each with a name.", "Write it like [good, bad].")
        if unknown := [name for name in decided if name not in self.all]:
            raise mistake(f"'{unknown[0]}' is not among its names.", suggest(unknown[0], self.all))
        if decided and (undecided := [name for name in self.all if name not in decided]):
            raise mistake(f"'{undecided[0]}' neither accepts nor rejects.", "Add it to 'accept' or 'reject'.")
        return self


def _from_list(value: Any) -> Any:
    return {"names": value} if isinstance(value, list | tuple) else value


_Typed = Annotated[Categories, BeforeValidator(_from_list, json_schema_input_type=Categories | list[Text])]


class RatedSpec(Spec):
    categories: _Typed | None = None
    """The ratings as they are typed: a list, or a mapping such as {accept: OK, reject: NOK}."""


def categories_of(
    table: Table, declared: Categories | None, roles: Sequence[str] = ("rating",)
) -> Categories:
    """The categories of the columns `roles`, once each cell that counts is known to hold one of them.

    Without `declared` they are those of the data, with `accept` and `reject` if they are a usual pair, of
    which one side may be empty. Labels that look like a slip for another are refused; the caller should
    still show the reader what was found.
    """
    rows: dict[str, list[int]] = {}
    for role in roles:
        for row in table.used(role) if role in table.columns else ():
            rows.setdefault(table.columns[role][row], []).append(row)
    if declared:
        known = {_folded(name): name for name in declared.all}
        _refuse(
            _stray(table, label, found, "is not one of the categories", _remedy(label, known, declared.all))
            for label, found in rows.items()
            if label not in declared.all
        )
        return declared
    if len(rows) > _MOST_FOUND:
        cause = f"The data hold {len(rows)} different ratings, which look like measured values."
        raise InputError(table.problem(None, cause, f"Check the columns, or {_DECLARE}"))
    _refuse(_slips(table, rows))
    for pair in _USUAL_PAIRS:
        if all(_folded(label) in pair for label in rows):
            accept, reject = (tuple(label for label in rows if _folded(label) == side) for side in pair)
            return Categories.model_construct(accept=accept, reject=reject)
    return Categories.model_construct(names=tuple(sorted(rows, key=lambda label: (len(label), label))))


def decisions(table: Table, declared: Categories | None, role: str = "rating") -> dict[int, bool]:
    """For each row whose rating counts: True if it accepts the part, False if it rejects it."""
    categories, cells = categories_of(table, declared, (role,)), table.columns[role]
    if categories.all and not (categories.accept or categories.reject):
        cause = f"It is not known which of the ratings {', '.join(categories.all)} accept a part."
        remedy = "Correct any stray rating, or say so in the spec: 'categories: {accept: OK, reject: NOK}'."
        raise InputError(table.problem(None, cause, remedy))
    return {row: cells[row] in categories.accept for row in table.used(role)}


def _folded(label: str) -> str:
    """What is left without case, spaces, full stops, hyphens within words and a number's idle zeros."""
    text = re.sub("[−–—]", "-", label.casefold())
    if number := re.fullmatch(r"(-?)0*(\d+)(?:[.,](\d*?)0*)?", text):
        return number[1] + number[2] + (f".{number[3]}" if number[3] else "")
    return re.sub(r"[\s._]|(?<=\w)-(?=\w)", "", text) or text


def _slips(table: Table, rows: dict[str, list[int]]) -> Iterable[Problem]:
    """A label is a slip for a commoner one if they fold to the same, or if it is alike and far rarer."""
    ranked = sorted(rows, key=lambda label: -len(rows[label]))
    for rank, label in enumerate(ranked):
        for other in ranked[:rank]:
            mine, theirs = _folded(label), _folded(other)
            alike = (
                len(rows[label]) * _RARER <= len(rows[other])
                and (mine, theirs) not in _USUAL_PAIRS
                and (theirs, mine) not in _USUAL_PAIRS
                and SequenceMatcher(None, mine, theirs).ratio() >= _ALIKE
            )
            if mine == theirs or alike:
                remedy = f"Correct it. If it is a category of its own, {_DECLARE}"
                yield _stray(table, label, rows[label], f"looks like a slip for '{other}'", remedy)
                break


def _remedy(label: str, known: dict[str, str], names: Sequence[str]) -> str:
    meant = known.get(_folded(label))
    return (
        f"Did you mean '{meant}'?" if meant else f"Use one of {', '.join(names)}, or add it to 'categories'."
    )


def _stray(table: Table, label: str, rows: list[int], what: str, remedy: str) -> Problem:
    often = f" It occurs {len(rows)} times." if len(rows) > 1 else ""
    return table.problem(min(rows), f"The rating '{label}' {what}.{often}", remedy)


def _refuse(problems: Iterable[Problem]) -> None:
    if found := list(problems)[:_MOST_FOUND]:
        raise InputError(*found)
