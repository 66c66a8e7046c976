"""The design of a new study, and the order in which its readings are taken."""

import random
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from math import prod
from string import ascii_uppercase

from msa_reports.core.errors import InputError, Problem, Problems
from msa_reports.limits.limit_set import KindRules
from msa_reports.loading.readings.labels import likeness
from msa_reports.loading.readings.vocabulary import SUMMARIES, fold
from msa_reports.workflows.new.starter import Factor, Sheet

Label = str | int
Given = int | str | Sequence[str]
MOST_ROWS = 20_000
MOST_PAGES = 1000  # Excel keeps 1,026 page breaks
_LONGEST_NAME = 60


@dataclass(frozen=True)
class Plan:
    """`labels` has those of each factor, and each row of a page has one label of each."""

    sheet: Sheet
    labels: tuple[tuple[Label, ...], ...]
    pages: tuple[tuple[tuple[Label, ...], ...], ...]
    seed: int | None
    warnings: tuple[str, ...]

    @property
    def summary(self) -> str:
        pairs = zip(self.sheet.factors, self.labels, strict=True)
        return ", ".join(f"{factor.name}: {len(labels)}" for factor, labels in reversed(list(pairs)))


def plans_of(sheets: Sequence[Sheet], rules: KindRules, given: Mapping[str, Given], seed: int) -> list[Plan]:
    options = [factor.option for sheet in sheets for factor in sheet.factors if factor.option]
    remedy = f"Leave it out. This kind takes {', '.join(f'--{one}' for one in options)}."
    problems, plans = Problems(), []
    for option in given:
        if option not in options:
            problems.append(Problem(f"--{option} does not apply to this kind of study.", remedy))
    for sheet in sheets:
        with problems.gathering():
            plans.append(_plan(sheet, rules, given, seed))
    problems.raise_any()
    return plans


def _plan(sheet: Sheet, rules: KindRules, given: Mapping[str, Given], seed: int) -> Plan:
    problems, labels, warnings = Problems(), [], []
    for factor in sheet.factors:
        asked = rules.design.get(factor.design or "")
        with problems.gathering():
            usual = max(asked or factor.count, factor.fewest)
            labels.append(_labels(factor, given.get(factor.option or "", usual)))
            if asked and len(labels[-1]) < asked:
                warnings.append(
                    f"The limit set asks for {asked} {factor.name}. With {len(labels[-1])}, the record "
                    "stays a draft unless 'deviations' gives a reason."
                )
    problems.raise_any()
    outer = sum(factor.page for factor in sheet.factors)
    if prod(map(len, labels)) > MOST_ROWS or prod(map(len, labels[:outer])) > MOST_PAGES:
        cause = f"The sheet would have more than {MOST_ROWS:,} rows or {MOST_PAGES:,} pages."
        raise InputError(Problem(cause, "Choose smaller counts."))

    # Only `random()` is promised to give the same numbers in every version of Python.
    draw = random.Random(seed).random
    rows: list[tuple[Label, ...]] = [()]
    for factor, own in zip(sheet.factors, labels, strict=True):
        rows = [
            (*row, label)
            for row in rows
            for label in (sorted(own, key=lambda _: draw()) if factor.shuffled else own)
        ]
    size = prod(map(len, labels[outer:]))
    pages = tuple(tuple(rows[at : at + size]) for at in range(0, len(rows), size))
    shuffled = any(factor.shuffled for factor in sheet.factors)
    return Plan(sheet, tuple(labels), pages, seed if shuffled else None, tuple(warnings))


def names_in(given: Given | None) -> tuple[str, ...]:
    """Empty for a count."""
    if given is None or isinstance(given, int) or (isinstance(given, str) and given.strip().isdecimal()):
        return ()
    return tuple(name.strip() for name in (given.split(",") if isinstance(given, str) else given))


def _labels(factor: Factor, given: Given) -> tuple[Label, ...]:
    names = names_in(given)
    count = len(names) or (int(given) if isinstance(given, int | str) else 0)
    if not factor.fewest <= count <= MOST_ROWS:
        cause = f"--{factor.option}: a study of this kind cannot have {count} {factor.name}."
        raise InputError(Problem(cause, f"Give from {factor.fewest} to {MOST_ROWS:,}."))
    if names:
        _check_names(factor, names)
        return names
    if factor.role == "appraiser" and count <= len(ascii_uppercase):
        return tuple(ascii_uppercase[:count])
    return tuple(f"{factor.prefix}{number}" if factor.prefix else number for number in range(1, count + 1))


def _check_names(factor: Factor, names: Sequence[str]) -> None:
    seen = set()
    for name in names:
        if not 0 < len(name) <= _LONGEST_NAME or not name.isprintable() or fold(name) in SUMMARIES:
            remedy = f"Give names of 1 to {_LONGEST_NAME} characters with commas between, and none like Mean."
            raise InputError(Problem(f"--{factor.option}: '{name}' will not do as a name.", remedy))
        if likeness(name) in seen:
            raise InputError(Problem(f"--{factor.option}: '{name}' is given twice.", "Tell them apart."))
        seen.add(likeness(name))
