"""Reads YAML so that every scalar stays the text that was typed and keeps its line.

PyYAML's own constructor would turn `0433` into 283 and `NO` into False, and accept duplicate keys.
"""

import codecs
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from msa_reports.core.errors import InputError, Problem, Problems
from msa_reports.core.files import read_bytes
from msa_reports.core.trees import merged
from msa_reports.loading.places import Key, Places
from msa_reports.loading.slips import slip_in

LARGEST_DOCUMENT = 1  # megabytes
DEEPEST = 50
MOST_VALUES = 100_000  # after aliases are expanded; 2,000 characteristics need about 40,000
MOST_CHARACTERS = 5_000_000  # likewise
MOST_CHARACTERISTICS = 2_000
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f]")
_TOO_DEEP = (f"The file nests more than {DEEPEST} levels deep.", "Flatten it.")
_SYNTAX_REMEDIES = {
    "tab character": "Indent with spaces, not tabs.",
    "escape": "Put a Windows path in single quotes, or write it with '/'.",
    "hexdecimal": "Put a Windows path in single quotes, or write it with '/'.",
    "mapping values": "Check the indentation, and put text that holds ': ' in quotes.",
    "cannot start any token": "Indent with spaces, not tabs, and quote text that starts with a symbol.",
}


@dataclass(frozen=True)
class Document:
    """`problems` are those that did not stop the reading, such as a duplicate key."""

    tree: dict[str, Any]
    places: Places
    problems: tuple[Problem, ...] = ()

    def over(self, base: "Document", tree: dict[str, Any] | None = None) -> "Document":
        """This document merged over another; `tree` where the caller has its own rule for merging."""
        kept = {key: place for key, place in base.places.known.items() if not self._replaces(key)}
        places = Places({**kept, **self.places.known})
        tree = merged(base.tree, self.tree) if tree is None else tree
        return Document(tree, places, base.problems + self.problems)

    def _replaces(self, key: Key) -> bool:
        """A replaced value must lose its place, or a path here would start from the other file's folder."""
        value: Any = self.tree
        for step in key:
            if not isinstance(value, dict):
                return True
            if step not in value:
                return False
            value = value[step]
        return True


def read_document(path: Path) -> Document:
    return parse_document(read_bytes(path, LARGEST_DOCUMENT), path)


def parse_document(content: bytes, path: Path) -> Document:
    text = _decoded(content, path)
    reader = _Reader(path, yaml.parse(text, Loader=_LOADER))
    try:
        tree = reader.document()
    except yaml.MarkedYAMLError as error:
        cause = " ".join(filter(None, [error.context, error.problem]))
        if "nesting depth" in cause:  # libyaml looks ahead, and may meet its own limit before ours.
            raise reader.error(*_TOO_DEEP, error.problem_mark) from None
        remedies = (remedy for sign, remedy in _SYNTAX_REMEDIES.items() if sign in cause)
        remedy = next(remedies, "Check the indentation, quotes and brackets here and just above.")
        unclosed = "flow" in cause or "quoted" in cause or "simple key" in cause
        mark = error.context_mark if unclosed and error.context_mark else error.problem_mark
        about_keys = "simple key" in cause or "mapping values" in cause
        if mark and about_keys and (slips := list(_slips(text, mark.line, path))):
            raise InputError(*reader.problems, *reversed(slips)) from None
        raise reader.error(f"This is not valid YAML: {cause}.", remedy, mark) from None
    except (yaml.YAMLError, ValueError):
        line = next(
            (n for n, row in enumerate(text.split("\n"), 1) if not "".join(row.split()).isprintable()), 1
        )
        raise InputError(
            Problem("The file holds a control character.", "Save it as plain text.", str(path), line)
        ) from None
    if not isinstance(tree, dict):
        cause = "The file is empty." if tree is None else "The file holds no keys."
        raise InputError(Problem(cause, "Write lines of the form 'key: value'.", str(path), 1))
    return Document(tree, Places(reader.known), tuple(reader.problems))


def _slips(text: str, stopped_at: int, path: Path) -> Iterator[Problem]:
    """The parser stops at a mistyped key or at the next sound one, so it is looked for there and above."""
    rows = text.split("\n")[: stopped_at + 1]
    filled = [(line, row) for line, row in enumerate(rows, 1) if row.strip()[:1] not in ("", "#")]
    for line, row in reversed(filled):
        if slip := slip_in(row):
            yield Problem(*slip, str(path), line)
        elif line <= stopped_at:
            return


def _decoded(content: bytes, path: Path) -> str:
    wide = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    for encoding in ("utf-16",) if wide else ("utf-8-sig", "cp1252"):
        try:
            text = content.decode(encoding)
        except UnicodeError:
            continue
        # Word processors and web pages turn blanks into no-break spaces, which YAML takes for letters.
        return text.replace("\u00a0", " ")
    raise InputError(
        Problem("This is not a text file.", "Name the study's YAML file, saved as UTF-8.", str(path), 1)
    )


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


class _Reader:
    def __init__(self, path: Path, events: Iterator[Any]) -> None:
        self.path, self.events = path, events
        self.known: dict[Key, tuple[Path, int]] = {(): (path, 1)}
        self.anchors: dict[str, Any] = {}
        self.problems = Problems()
        self.count = self.characters = 0

    def error(self, cause: str, remedy: str, mark: Any) -> InputError:
        return InputError(
            *self.problems, Problem(cause, remedy, str(self.path), mark.line + 1 if mark else 1)
        )

    def document(self) -> Any:
        tree = None
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                value = self.value(event, ())
                if tree is not None and value is not None:
                    cause = "A second YAML document starts here."
                    raise self.error(cause, "Keep one study in each file.", event.start_mark)
                tree = value if tree is None else tree
        return tree

    def value(self, event: Any, key: Key) -> Any:
        self.known.setdefault(key, (self.path, _line(event)))
        if key == ("characteristics", MOST_CHARACTERISTICS):
            cause = f"The study has more than {MOST_CHARACTERISTICS:,} characteristics."
            raise self.error(cause, "Split it into several studies.", event.start_mark)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                cause = f"'*{event.anchor}' refers to nothing that stands above it."
                raise self.error(cause, "Put text that starts with '*' in quotes.", event.start_mark)
            return self.copy(self.anchors[event.anchor], len(key), event.start_mark)
        self.counted(len(key), event.start_mark)
        value: Any
        if event.tag and event.tag != "tag:yaml.org,2002:str":
            raise self.error(
                f"The tag '{event.tag}' is not supported.", "Put the text in quotes.", event.start_mark
            )
        if isinstance(event, yaml.ScalarEvent):
            if _CONTROL.search(event.value):
                cause = "A backslash between double quotes makes a control character here."
                raise self.error(cause, _SYNTAX_REMEDIES["escape"], event.start_mark)
            value = None if not event.style and event.value in ("", "~", "null") else event.value
        elif isinstance(event, yaml.SequenceStartEvent):
            value = [self.value(item, (*key, index)) for index, item in enumerate(self.items())]
        else:
            value = self.mapping(key)
        if event.anchor:
            self.anchors[event.anchor] = value
        return value

    def items(self) -> Iterator[Any]:
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            yield event

    def mapping(self, key: Key) -> dict[str, Any]:
        found: dict[str, Any] = {}
        for event in self.items():
            if not isinstance(event, yaml.ScalarEvent):
                raise self.error(
                    "A key must be a word.", "Put text that holds brackets in quotes.", event.start_mark
                )
            name, line = event.value, _line(event)
            if name in found:
                cause = (
                    f"The key '{name}' is given twice; it also stands on line {self.known[*key, name][1]}."
                )
                self.problems.append(Problem(cause, "Keep one of them.", str(self.path), line))
            self.known[*key, name] = (self.path, line)
            found[name] = self.value(next(self.events), (*key, name))
        shared = found.get("<<")
        sources = shared if isinstance(shared, list) else [shared]
        if all(isinstance(source, dict) for source in sources):
            del found["<<"]
            for source in sources:
                found = dict(source or {}) | found
        return found

    def copy(self, value: Any, depth: int, mark: Any) -> Any:
        self.counted(depth, mark)
        if isinstance(value, str | dict):
            self.characters += len(value) if isinstance(value, str) else sum(map(len, value))
        if self.characters > MOST_CHARACTERS:
            cause = f"The file's aliases repeat more than {MOST_CHARACTERS:,} characters."
            raise self.error(cause, "Give long texts once.", mark)
        if isinstance(value, dict):
            return {name: self.copy(item, depth + 1, mark) for name, item in value.items()}
        return [self.copy(item, depth + 1, mark) for item in value] if isinstance(value, list) else value

    def counted(self, depth: int, mark: Any) -> None:
        self.count += 1
        if depth > DEEPEST:
            raise self.error(*_TOO_DEEP, mark)
        if self.count > MOST_VALUES:
            cause = f"The file holds more than {MOST_VALUES:,} values, counting what its aliases repeat."
            raise self.error(cause, "Split it, and keep long lists of readings in a data file.", mark)
