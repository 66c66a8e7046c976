"""Fills the entries of a catalogue.

An entry is a Python format string. Besides the forms of `numbers`, a gap can be `date`, or `term` for a value
that is itself a key; what follows a colon in it fills that entry's `name`. `{count:part|parts}` prints the
first word for 1 and the second otherwise, and a term sees the `count` of its sentence. A list is joined with
commas, or with `format.number_separator` where it holds decimal commas. None prints as a dash.
"""

import re
from collections import ChainMap
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from functools import cache
from string import Formatter
from typing import Any

from msa_reports.core.messages import Finding, Message
from msa_reports.render.catalogues import ENGLISH, catalogue
from msa_reports.render.language import OwnLanguage, shipped_language
from msa_reports.render.numbers import formatted

__all__ = ["NOTHING", "Wording", "catalogue"]

NOTHING = "–"
_LONGEST_LIST = 40
_DECIMAL_COMMA = re.compile(r"\d,\d")
_NUMERIC = ("stored.lower", "stored.upper", "stored.nominal")


@dataclass(frozen=True)
class Wording:
    language: str = "en"
    decimals: int = 3

    @property
    def entries(self) -> Mapping[str, str]:
        return _entries(self.language)

    def at(self, decimals: int) -> "Wording":
        return replace(self, decimals=decimals)

    def __contains__(self, key: str) -> bool:
        return key in self.entries

    def __call__(self, key: str, /, **args: Any) -> str:
        pieces = []
        for literal, name, form, _ in Formatter().parse(self.entries[key]):
            pieces.append(literal)
            if name and form and "|" in form:
                pieces.append(form.split("|")[_count(args.get(name)) != 1])
            elif name:
                value = args[name] if form else self._translated(name, args[name])
                pieces.append(self._gap(value, form or "", args.get("count")))
        return "".join(pieces).strip()

    def say(self, message: Message | Finding) -> str:
        """A message can come from another release. Without an entry that fits, its values are listed."""
        try:
            return self(message.key, **message.args)
        except (LookupError, ArithmeticError, TypeError, ValueError):
            return " ".join([message.key, *(f"{name}={value}" for name, value in message.args.items())])

    def retold(self, text: str, *sections: str) -> str:
        """Translates stored English, sentence by sentence, while it fits entries whose keys start so."""
        if self.language == ENGLISH:
            return text
        for key, pattern in _patterns(sections):
            if match := pattern.match(text):
                gaps = {
                    name: self.labelled(value) if name in ("labels", "values") else value
                    for name, value in match.groupdict().items()
                }
                return f"{self(key, **gaps)} {self.retold(text[match.end() :], *sections)}".strip()
        return text

    def labelled(self, text: str) -> str:
        """Translates the names in a stored list such as "part 3, appraiser A" or "lower 5.98, unit mm"."""
        return text if self.language == ENGLISH else self.listed([*map(self._label, text.split(", "))])

    def _label(self, item: str) -> str:
        for key, english in _labels():
            if f"{item} ".startswith(f"{english} "):
                value = item.removeprefix(english)
                return self(key) + (value.replace(".", self.decimal_mark) if key in _NUMERIC else value)
        return item.replace(".", self.decimal_mark) if re.fullmatch(r"-?\d+\.\d+", item) else item

    def _translated(self, name: str, value: Any) -> Any:
        """The gaps with these names are filled with stored English."""
        if self.language == ENGLISH:
            return value
        if name == "roles" and isinstance(value, list | tuple):
            return [self.entries.get(f"role.{role}", role) for role in value]
        if name == "role" and isinstance(value, str):
            return self.entries.get(f"reading.role.{value}", value)
        if name in ("term", "terms", "factors"):
            return [*map(self._term, value)] if isinstance(value, list | tuple) else self._term(value)
        if name in ("cause", "remedy") and isinstance(value, str):
            return self.retold(value, f"{name}.")
        return value

    def _term(self, term: Any) -> str:
        """A model's term with only our own factors. One with a factor of the user's stays as typed."""
        if not set(re.findall(r"\w+", str(term))) <= {"part", "appraiser"}:
            return str(term)
        return re.sub(r"\w+", lambda word: self(f"reading.role.{word[0]}"), str(term))

    @property
    def decimal_mark(self) -> str:
        return self.entries["format.decimal_mark"]

    def number(self, value: Any, form: str) -> str:
        if value is None:
            return NOTHING
        return formatted(value, form, self.decimals).replace(".", self.decimal_mark).replace("-", "−")

    def date(self, moment: str | None) -> str:
        if not moment:
            return NOTHING
        day, _, time = moment.partition(" ")
        known = date.fromisoformat(day)
        parts = {"%d": f"{known.day:02}", "%m": f"{known.month:02}", "%Y": f"{known.year:04}"}
        return f"{re.sub('%[dmY]', lambda code: parts[code[0]], self.entries['format.date'])} {time}".strip()

    def _gap(self, value: Any, form: str, count: Any) -> str:
        if isinstance(value, list | tuple):
            shown = [self._gap(item, form, None) for item in value[:_LONGEST_LIST]]
            return self.listed([*shown, "…"] if len(value) > _LONGEST_LIST else shown)
        if value is None:
            return NOTHING
        if form == "term":
            key, _, name = value.partition(":")
            return self(key, count=count, name=name)
        if form == "date":
            return self.date(value)
        if form or isinstance(value, float | Decimal):
            return self.number(value, form or "exact")
        return str(value)

    def listed(self, items: Sequence[str]) -> str:
        """Joined with commas, unless these could be taken for decimal commas."""
        clash = any(_DECIMAL_COMMA.search(item) for item in items)
        return f"{self.entries['format.number_separator'] if clash else ','} ".join(items)


def _count(value: Any) -> Any:
    return len(value) if isinstance(value, list | tuple) else 1 if value == "1" else value


@cache
def _entries(language: str) -> Mapping[str, str]:
    if language == ENGLISH:
        return catalogue(ENGLISH)
    own = language.entries if isinstance(language, OwnLanguage) else {}
    layers: list[Any] = [own, catalogue(shipped_language(language)), catalogue(ENGLISH)]
    return ChainMap(*layers)


def _english(*sections: str) -> Iterator[tuple[str, str]]:
    return ((key, text) for key, text in catalogue(ENGLISH).items() if key.startswith(sections))


@cache
def _labels() -> list[tuple[str, str]]:
    return sorted(_english("stored.", "reading.role."), key=lambda entry: -len(entry[1]))


@cache
def _patterns(sections: tuple[str, ...]) -> list[tuple[str, re.Pattern[str]]]:
    """The longest first, since a short entry's gap could swallow the words of a longer one."""
    patterns = []
    for key, text in sorted(_english(*sections), key=lambda entry: -len(entry[1])):
        pieces = (
            re.escape(literal) + (f"(?P<{name}>.+?)" if name else "")
            for literal, name, _, _ in Formatter().parse(text)
        )
        patterns.append((key, re.compile("".join(pieces) + "(?: |$)")))
    return patterns
