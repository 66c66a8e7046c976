"""A language that the user supplies as one catalogue file."""

import json
import logging
import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from pathlib import Path
from string import Formatter
from typing import Self

import yaml

from msa_reports.charts.fonts import missing_characters
from msa_reports.core.errors import InputError, Problem, Problems, suggest
from msa_reports.core.files import read_bytes, sha256
from msa_reports.render.catalogues import ENGLISH, LOADER, catalogue, languages

SUFFIXES = (".yaml", ".yml")
_LARGEST = 2  # megabytes
_MOST_NAMED = 5
_FORMATS = {
    "format.language": (r"[a-z]{2,3}(-[A-Za-z0-9]{2,8})*", "Give a language tag such as fr or pt-BR."),
    "format.decimal_mark": (r"[.,]", "Give a point or a comma."),
    "format.number_separator": (r" ?[,;/]", "Give a comma, a semicolon or a slash."),
    "format.date": (
        r"(?=.*%d)(?=.*%m)(?=.*%Y)(%[dmY]|[^%])+",
        "Use %d, %m and %Y, and no other code, as in %d/%m/%Y.",
    ),
}
_HEADING = """\
# The wording of msa-reports. Translate the texts, set format.language, and give this file to --lang.
# Keep each {gap} as it is. Only in {count:part|parts} are the words yours: singular, then plural.
"""


class OwnLanguage(str):
    """Reads as its language tag, and carries its entries wherever it goes, also to another process."""

    entries: Mapping[str, str]

    def __new__(cls, entries: Mapping[str, str]) -> Self:
        language = super().__new__(cls, entries["format.language"])
        language.entries = entries
        return language

    def __reduce__(self) -> tuple[type[Self], tuple[Mapping[str, str]]]:
        return type(self), (self.entries,)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, OwnLanguage) and self.entries == other.entries

    def __ne__(self, other: object) -> bool:
        return not self == other

    __hash__ = str.__hash__

    @property
    def digest(self) -> str:
        return sha256(json.dumps(self.entries, sort_keys=True).encode())


def shipped_language(language: str) -> str:
    """The language that stands in where an entry, or the whole of a user's catalogue, is not at hand."""
    code = language.split("-")[0]
    return code if code in languages() else ENGLISH


def chosen_language(name: str) -> str:
    """`name` is the code of a shipped language, or the path of a catalogue."""
    if isinstance(name, OwnLanguage):
        return name
    if Path(name).suffix.lower() in SUFFIXES:
        return _loaded(str(name), read_bytes(Path(name), _LARGEST))
    if name.lower() not in languages():
        remedy = f"Use {', '.join(languages())} or your own .yaml file; 'msa-reports catalogue' starts one."
        raise InputError(Problem(f"'{name}' is not a language that is known here.", remedy))
    return name.lower()


def catalogue_text(language: str) -> str:
    """A whole language as one file, an entry to a line. A user's own is brought up to date."""
    own = language.entries if isinstance(language, OwnLanguage) else {}
    entries = {**catalogue(ENGLISH), **catalogue(shipped_language(language)), **own}
    keys = sorted(entries, key=lambda key: (not key.startswith("format."), key.partition(".")[0]))
    return _HEADING + "".join(f"{key}: {json.dumps(entries[key], ensure_ascii=False)}\n" for key in keys)


def gap_fault(key: str, text: str, english: str) -> str | None:
    """What keeps `text` from standing for the English entry. Plural forms are each language's own."""
    try:
        gaps, plurals = _gaps(text)
    except ValueError:
        return "has a brace that is not part of a gap"
    wanted, counted = _gaps(english)
    if surplus := gaps - wanted:
        return f"has the unknown gap {min(surplus)}"
    if lacking := wanted - gaps:
        return f"lacks the gap {min(lacking)}"
    names = {re.split("[:}]", gap[1:])[0] for gap in wanted} | counted
    if strange := plurals - names - (set() if key.startswith("register.") else {"count"}):
        return f"has a plural form for the unknown gap {{{min(strange)}}}"
    return None


def _gaps(text: str) -> tuple[set[str], set[str]]:
    """The gaps as written, and the names of those that choose a plural form."""
    gaps, plurals = set(), set()
    for _, name, form, conversion in Formatter().parse(text):
        if name is not None and form and form.count("|") == 1 and "{" not in form and not conversion:
            plurals.add(name)
        elif name is not None:
            gaps.add(f"{{{name}{f'!{conversion}' if conversion else ''}{f':{form}' if form else ''}}}")
    return gaps, plurals


@lru_cache(maxsize=4)
def _loaded(file: str, content: bytes) -> OwnLanguage:
    """Cached, so that a run warns once. Other releases have other entries, so these only draw warnings."""
    english, problems, warnings = catalogue(ENGLISH), Problems(), Problems()
    entries: dict[str, str] = {}
    lines: dict[str, int] = {}
    for key, text, line in _entries(file, content):
        if key in lines:
            problems.append(Problem(f"'{key}' is also in line {lines[key]}.", "Remove one.", file, line))
        elif key not in english:
            remedy = suggest(key, english) if len(warnings) < _MOST_NAMED else ""
            remedy = remedy if remedy.startswith("Did") else "Remove it."
            warnings.append(Problem(f"The entry '{key}' is unknown and not used.", remedy, file, line))
        elif fault := _fault(key, text, english[key]):
            problems.append(Problem(f"'{key}' {fault[0]}.", fault[1], file, line))
        else:
            entries[key] = text
        lines.setdefault(key, line)
    if "format.language" not in lines:
        problems.append(Problem("'format.language' is missing.", _FORMATS["format.language"][1], file))
    if missing := [key for key in english if key not in lines]:
        named = ", ".join(missing[:_MOST_NAMED]) + (", ..." if missing[_MOST_NAMED:] else "")
        code = shipped_language(entries.get("format.language", ENGLISH))
        cause = (
            f"Entries that are missing, and are printed in the language '{code}': {len(missing)} ({named})."
        )
        warnings.append(Problem(cause, "'msa-reports catalogue FILE --out NEW' adds them.", file))
    problems.raise_any()
    for warning in warnings:
        logging.getLogger("msa_reports").warning("Warning: %s", warning)
    return OwnLanguage(entries)


def _fault(key: str, text: str, english: str) -> tuple[str, str] | None:
    if key in _FORMATS and not re.fullmatch(_FORMATS[key][0], text):
        return f"cannot be '{text}'", _FORMATS[key][1]
    if english and not text.strip():
        return "is empty", "Translate it, or remove the line."
    if missing := missing_characters(text):
        return f"has U+{ord(missing[0]):04X}, which no installed font can show", "Install a font that has it."
    if fault := gap_fault(key, text, english):
        return fault, f"Keep the gaps of the English entry: {english}"
    return None


def _entries(file: str, content: bytes) -> Iterator[tuple[str, str, int]]:
    """Key, text and line. Only the parser's events are read, so that no tag or alias has any effect."""
    path: list[str] = []
    key: str | None = None
    line = 0
    try:
        for event in yaml.parse(content, LOADER):
            at = event.start_mark.line + 1 if event.start_mark else line
            if isinstance(event, yaml.ScalarEvent) and path:
                if key is None:
                    key, line = event.value, at
                else:
                    yield ".".join([*path[1:], key]), event.value, line
                    key = None
            elif isinstance(event, yaml.MappingStartEvent) and (key or not path):
                path, key = [*path, key or ""], None
            elif isinstance(event, yaml.MappingEndEvent):
                path.pop()
            elif isinstance(event, yaml.NodeEvent):
                remedy = 'Write each entry as key: "text".'
                raise InputError(Problem("This is not an entry of a catalogue.", remedy, file, at))
    except yaml.MarkedYAMLError as error:
        at = error.problem_mark.line + 1 if error.problem_mark else line
        remedy = 'Write each entry as key: "text", with \\" for a quotation mark inside.'
        raise InputError(
            Problem(f"The catalogue cannot be read: {error.problem}.", remedy, file, at)
        ) from None
    except yaml.YAMLError:
        raise InputError(Problem("The catalogue is not readable text.", "Save it as UTF-8.", file)) from None
