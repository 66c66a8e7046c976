"""What a header cell says about the readings beneath it: `Trial 2`, `Teil 7`, `Prüfer A Messung 2`."""

import re
from collections.abc import Iterable
from functools import lru_cache

from msa_reports.loading.readings.headers import spellings, split_unit
from msa_reports.loading.readings.units import is_unit
from msa_reports.loading.readings.vocabulary import MAYBE_SUMMARIES, SUMMARIES, fold, role_words

TRIAL = "trial"
_LONGEST = 80
_MARKS = r"\s_.:#/,-"
_COUNTED = re.compile(rf"(.*?)[{_MARKS}]*([0-9]{{1,3}})", re.DOTALL)
_ORDINAL = re.compile(r"([0-9]{1,3})(?:\.|st|nd|rd|th) *(\D+)")
_BREAK = re.compile(rf"[{_MARKS}]+|(?<=[^\W\d])(?=\d)|(?<=[\u4e00-\u9fff])(?=[A-Za-z])")
_CHINESE_TRIAL = re.compile("第([0-9]{1,3}|[一二三四五六七八九])次(?:测量|试验)?")
_NUMERALS = str.maketrans("一二三四五六七八九", "123456789")
_TRIAL_FIRST = re.compile(rf"([^\W\d]+)[{_MARKS}]*([0-9]{{1,3}})[{_MARKS}]+([^\W\d].*)")
_REPEATS = frozenset({"x", "meas", "obs", "try", "reihe", "serie"}).union(
    *role_words(TRIAL), *role_words("value"), *role_words("rating")
)
_SHORT_SUMMARIES = frozenset({"r", "s", "xbar", "xquer", "xq", "rbar", "rquer", "ø", "rng", "ave"})
_BARRED = re.compile("[xXrR][\u0304\u0305\u033f]|(?i:[xr][ -]?(bar|quer))")


@lru_cache(maxsize=8192)
def is_summary(cell: str, *, person: bool = False) -> bool:
    """`Mean`, `Average A` or `Part range`. Where it may name a `person`, Max and R are no summaries."""
    if len(cell) > _LONGEST:
        return False
    words = {fold(cell), *map(fold, re.split(r"[\W_]+", cell))}
    if words & SUMMARIES or _BARRED.match(cell):
        return True
    return not person and bool(words & MAYBE_SUMMARIES or spellings(cell) & _SHORT_SUMMARIES)


def role_named(cell: str, roles: Iterable[str]) -> str | None:
    """The role for which the whole cell is a word. A role's better words win."""
    return _role_named(cell, tuple(roles))


@lru_cache(maxsize=8192)
def _role_named(cell: str, roles: tuple[str, ...]) -> str | None:
    names = {fold(cell), fold(name_and_unit(cell)[0])} if len(cell) <= _LONGEST else set()
    fits = [(rank, role) for role in roles for rank, words in enumerate(role_words(role)) if names & words]
    return min(fits)[1] if fits else None


def roles_named(cell: str, roles: Iterable[str]) -> list[str]:
    """The roles of `Part`, or of `Appraiser / Trial`."""
    if role := role_named(cell, roles):
        return [role]
    found = [role_named(piece, roles) for piece in cell.split("/", 2)]
    return [role for role in found if role] if all(found) else []


def name_and_unit(cell: str) -> tuple[str, str | None]:
    """The A of `Operator A` is no ampere, so a single letter is a unit only in brackets."""
    name, unit = split_unit(cell)
    if unit and name and (cell.endswith("]") or (is_unit(unit) and (cell.endswith(")") or len(unit) > 1))):
        return name, unit
    return cell, None


def counted(cell: str) -> tuple[str, str] | None:
    """`A-1` is A and 1."""
    match = _COUNTED.fullmatch(name_and_unit(cell)[0]) if len(cell) <= _LONGEST else None
    return (match[1], match[2]) if match else None


@lru_cache(maxsize=8192)
def stated(cell: str, roles: tuple[str, ...]) -> dict[str, str]:
    """The labels whose roles the cell itself names. In `A Trial 1`, what is left over is the appraiser."""
    text = name_and_unit(cell)[0]
    if len(text) > _LONGEST or role_named(text, roles):
        return {}
    if (ordinal := _ORDINAL.fullmatch(text)) and fold(ordinal[2]) in _REPEATS:
        return {TRIAL: ordinal[1]}
    if chinese := _CHINESE_TRIAL.fullmatch(text):
        return {TRIAL: chinese[1].translate(_NUMERALS)}
    if (first := _TRIAL_FIRST.fullmatch(text)) and fold(first[1]) in _REPEATS:
        # After the number, any other word may be a remark: `Trial 1 old`.
        named = _prefixed(first[3], roles) or ({"appraiser": first[3]} if len(first[3]) == 1 else {})
        if named and named.keys() <= set(roles):
            return {**named, TRIAL: first[2]}
    if pair := counted(text):
        stem, number = pair
        if fold(stem) in _REPEATS:
            return {TRIAL: number}
        for gap in _BREAK.finditer(stem):
            if gap.start() and fold(stem[gap.end() :]) in _REPEATS:
                rest = stem[: gap.start()]
                named = _prefixed(rest, roles) or ({"appraiser": rest} if "appraiser" in roles else {})
                return {**named, TRIAL: number} if named else {}
        if "appraiser" in (named := _prefixed(stem, roles)):
            return {**named, TRIAL: number}
    return _prefixed(text, roles)


def appraiser_and_trial(cell: str) -> dict[str, str]:
    """Both from one cell: `A1`, `A Trial 1`, or `2` beneath them. Any other word stands for the trial."""
    if not is_summary(cell, person=True):
        if TRIAL in (said := stated(cell, ("appraiser", TRIAL))):
            return {"appraiser": "", **said}
        if pair := counted(cell):
            return {"appraiser": pair[0], TRIAL: pair[1]}
    return {"appraiser": "", TRIAL: cell}


def _prefixed(text: str, roles: tuple[str, ...]) -> dict[str, str]:
    if role_named(text, roles):
        return {}
    for gap in reversed(list(_BREAK.finditer(text))):
        role, label = role_named(text[: gap.start()], roles), text[gap.end() :]
        if role and role != TRIAL and label:
            # The minus of `Reference -2.0` belongs to the number.
            return {role: f"-{label}" if role == "reference" and gap[0].endswith("-") else label}
    return {}
