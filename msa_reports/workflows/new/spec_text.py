"""Writes a spec with comments. What is not known stays empty, and so can never pass as documentation."""

import json
import re
import textwrap
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from msa_reports.workflows.new.starter import Sheet

NEEDED, RECORD, QUESTION = "NEEDED", "RECORD", "QUESTION"
_LEGEND = {
    QUESTION: "the data file leaves this open, and is not read until you answer",
    NEEDED: "for the verdict",
    RECORD: "without it the report is a draft, which cannot be signed",
}
_PLAIN = re.compile(r"(?!null$)(\w|-\d|\.)([\w .+/()-]*[\w.)])?")
_COMMENT_AT, _WIDTH = 32, 110


@dataclass
class SpecText:
    """`keys` is a tree of comments and `values` one of what is known. `marks` goes by dotted key."""

    keys: dict[str, Any]
    values: dict[str, Any]
    marks: dict[str, str]
    heading: list[str] = field(default_factory=list)
    closing: list[str] = field(default_factory=list)

    def text(self) -> str:
        body = list(self._lines(self.keys, self.values, "", ""))
        legend = [f"  {mark}: {meaning}" for mark, meaning in _LEGEND.items() if self.open(mark)]
        head = [
            *self.heading,
            "Type each value after its colon and a blank. Marks:" if legend else "",
            *legend,
        ]
        parts = [_comments(head), body, _comments(self.closing)]
        return "\n\n".join("\n".join(part) for part in parts if part) + "\n"

    def list_under(self, one: str, items: list[dict[str, Any]]) -> None:
        """Puts a list such as `standards` in the place of `standard`."""
        self.keys = {f"{name}s" if name == one else name: inner for name, inner in self.keys.items()}
        self.values[f"{one}s"] = items
        own = {key: mark for key, mark in self.marks.items() if key.startswith(f"{one}.")}
        self.marks |= {f"{one}s{key.removeprefix(one)}": mark for key, mark in own.items()}

    def settle_data(self, sheet: Sheet) -> None:
        """Moves `data` to the sheet's key, such as `system.data`, and marks what those readings need."""
        self.marks |= dict.fromkeys(sheet.recorded, RECORD) | dict.fromkeys(sheet.needed, NEEDED)
        above, _, last = sheet.key.partition(".")
        if last:
            for tree in (self.keys, self.values):
                tree[above] = {last: tree.pop("data")}
            self.marks = {re.sub(r"^data\b", sheet.key, key): mark for key, mark in self.marks.items()}

    def open(self, mark: str) -> list[str]:
        """The keys with this mark that are still empty."""
        return list(
            dict.fromkeys(key for key in _empty(self.keys, self.values, "") if self.marks.get(key) == mark)
        )

    def _lines(
        self, keys: Mapping[str, Any], values: Mapping[str, Any], above: str, indent: str
    ) -> Iterator[str]:
        for name in dict.fromkeys([*keys, *values]):
            comment, value, key = keys.get(name), values.get(name), above + name
            start = f"{indent}{_scalar(name)}:"
            inner = comment if isinstance(comment, dict) else {}
            if isinstance(value, list) and value and isinstance(value[0], dict):
                yield start
                for item in value:
                    first, *rest = self._lines(inner, item, f"{key}.", indent + "    ")
                    yield from (f"{indent}  - {first.lstrip()}", *rest)
            elif inner or (isinstance(value, dict) and value):
                yield start
                yield from self._lines(inner, value or {}, f"{key}.", indent + "  ")
            elif value is not None:
                yield from _commented(f"{start} {_scalar(value)}", comment or "")
            else:
                yield from _commented(start, ": ".join(filter(None, [self.marks.get(key), comment])))


def _empty(keys: Mapping[str, Any], values: Mapping[str, Any], above: str) -> Iterator[str]:
    for name, comment in keys.items():
        value = values.get(name)
        if isinstance(comment, dict):
            for item in value if isinstance(value, list) else [value or {}]:
                yield from _empty(comment, item, f"{above}{name}.")
        elif value is None:
            yield above + name


def _scalar(value: Any) -> str:
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(_scalar, value))}]"
    text = str(value).lower() if isinstance(value, bool) else str(value)
    if _PLAIN.fullmatch(text):
        return text
    if text.isprintable():
        return "'" + text.replace("'", "''") + "'"
    return '"' + "".join(json.dumps(sign, ensure_ascii=not sign.isprintable())[1:-1] for sign in text) + '"'


def _wrapped(text: str, width: int) -> list[str]:
    """Text from a file cannot end its comment."""
    return textwrap.wrap("".join(sign if sign.isprintable() else " " for sign in text), width)


def _commented(start: str, comment: str) -> Iterator[str]:
    first, *rest = _wrapped(comment, _WIDTH - _COMMENT_AT - 2) or [""]
    yield f"{start:{_COMMENT_AT - 2}}  # {first}" if first else start
    yield from (f"{'':{_COMMENT_AT}}# {line}" for line in rest)


def _comments(texts: Sequence[str]) -> list[str]:
    return [f"# {line}" for text in texts for line in _wrapped(text, _WIDTH - 2)]
