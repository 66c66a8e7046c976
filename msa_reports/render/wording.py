"""Catalogues of wording. A language is the files `<code>.yaml` that lie beside the code that uses them.

An entry is a Python format string. Besides the forms of `numbers`, a gap can be `date`, or `term` for a value
that is itself a key. `{count:part|parts}` prints the first word for 1 and the second otherwise, and a term sees
the `count` of its sentence. A list is joined with commas, a list of numbers with `format.number_separator`.
None prints as a dash.
"""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from functools import cache
from pathlib import Path
from string import Formatter
from typing import Any

import yaml

from msa_reports.core.messages import Finding, Message
from msa_reports.core.trees import dotted, leaves
from msa_reports.render.numbers import formatted

PACKAGE = Path(__file__).parent.parent
NOTHING = "–"
_LONGEST_LIST = 40
_DECIMAL_COMMA = re.compile(r"\d,\d")


@cache
def catalogue(language: str) -> Mapping[str, str]:
    entries: dict[str, str] = {}
    for path in sorted(PACKAGE.rglob(f"{language}.yaml")):
        tree = yaml.load(path.read_bytes(), getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        entries |= {dotted(key): text for key, text in leaves(tree)}
    return entries


@dataclass(frozen=True)
class Wording:
    language: str = "en"
    decimals: int = 3

    def at(self, decimals: int) -> "Wording":
        return replace(self, decimals=decimals)

    def __contains__(self, key: str) -> bool:
        return key in catalogue(self.language)

    def __call__(self, key: str, /, **args: Any) -> str:
        pieces = []
        for literal, name, form, _ in Formatter().parse(catalogue(self.language)[key]):
            pieces.append(literal)
            if name and form and "|" in form:
                pieces.append(form.split("|")[_count(args.get(name)) != 1])
            elif name:
                pieces.append(self._gap(args[name], form or "", args.get("count")))
        return "".join(pieces).strip()

    def say(self, message: Message | Finding) -> str:
        """A message can come from another release. Without an entry that fits, its values are listed."""
        try:
            return self(message.key, **message.args)
        except (LookupError, ArithmeticError, TypeError, ValueError):
            return " ".join([message.key, *(f"{name}={value}" for name, value in message.args.items())])

    @property
    def decimal_mark(self) -> str:
        return catalogue(self.language)["format.decimal_mark"]

    def number(self, value: Any, form: str) -> str:
        if value is None:
            return NOTHING
        return formatted(value, form, self.decimals).replace(".", self.decimal_mark).replace("-", "−")

    def date(self, moment: str | None) -> str:
        if not moment:
            return NOTHING
        day, _, time = moment.partition(" ")
        return f"{date.fromisoformat(day).strftime(catalogue(self.language)['format.date'])} {time}".strip()

    def _gap(self, value: Any, form: str, count: Any) -> str:
        if isinstance(value, list | tuple):
            shown = [self._gap(item, form, None) for item in value[:_LONGEST_LIST]]
            return self.listed([*shown, "…"] if len(value) > _LONGEST_LIST else shown)
        if value is None:
            return NOTHING
        if form == "term":
            return self(value, count=count)
        if form == "date":
            return self.date(value)
        if form or isinstance(value, float | Decimal):
            return self.number(value, form or "exact")
        return str(value)

    def listed(self, items: Sequence[str]) -> str:
        """Joined with commas, unless these could be taken for decimal commas."""
        clash = any(_DECIMAL_COMMA.search(item) for item in items)
        return f"{catalogue(self.language)['format.number_separator'] if clash else ','} ".join(items)


def _count(value: Any) -> Any:
    return len(value) if isinstance(value, list | tuple) else value
