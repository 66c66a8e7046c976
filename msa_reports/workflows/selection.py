"""Checks what a user selects records by. A misspelt kind or date must not pass as "no such record"."""

import datetime
import re
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from msa_reports.archive.model import Filter
from msa_reports.core.errors import InputError, Problem, Problems, suggest
from msa_reports.core.verdicts import Verdict

FILTERS = (
    "id",
    "kind",
    "part",
    "characteristic",
    "gage",
    "verdict",
    "since",
    "until",
    "under",
    "certificate",
)


def filters_in(arguments: Mapping[str, Any]) -> dict[str, Any]:
    """The filters among the arguments of a command or method, which names them as `FILTERS` does."""
    return {name: arguments[name] for name in FILTERS if arguments.get(name) is not None}


def chosen_filter(arguments: Mapping[str, Any], *, history: bool = False) -> Filter:
    given = filters_in(arguments)
    problems = Problems()
    for name, value in given.items():
        with problems.gathering():
            given[name] = _checked(name, value)
    problems.raise_any()
    if given.get("since", "") > given.get("until", "9999-12-31"):
        cause = f"'since' ({given['since']}) lies after 'until' ({given['until']})."
        raise InputError(Problem(cause, "Swap the two dates."))
    return Filter(limits=given.pop("under", None), history=history, **given)


def chosen_day(value: str | datetime.date) -> datetime.date:
    if isinstance(value, datetime.date):
        return datetime.date(value.year, value.month, value.day)
    with suppress(ValueError):
        if match := re.fullmatch(r"(\d{1,2})\.(\d{1,2})\.(\d{4})", value.strip()):
            return datetime.date(*map(int, reversed(match.groups())))
        return datetime.date.fromisoformat(value.strip())
    raise InputError(Problem(f"'{value}' is not a date.", "Write it like 2026-04-30."))


def day_or_today(value: str | datetime.date | None) -> datetime.date:
    return datetime.date.today() if value is None else chosen_day(value)


def one_of(value: str, known: list[str], what: str) -> str:
    if value.casefold() not in known:
        raise InputError(Problem(f"'{value}' is not {what}.", suggest(value, known)))
    return value.casefold()


def _checked(name: str, value: Any) -> Any:
    if name in ("since", "until"):
        return chosen_day(value).isoformat()
    text = str(value).strip()
    if not text:
        raise InputError(Problem(f"The filter '{name}' is empty.", "Give it a value, or leave it out."))
    if name == "verdict":
        return Verdict(one_of(re.sub("[ -]", "_", text), [one.value for one in Verdict], "a verdict"))
    if name == "kind":
        from msa_reports.studies.registry import kind_names

        return one_of(text, list(kind_names()), "a kind of study")
    return text
