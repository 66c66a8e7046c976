"""XLSX and XLSM (ECMA-376 part 1, 18)."""

import posixpath
import re
from dataclasses import dataclass
from functools import lru_cache

from msa_reports.loading.readings.grid import Area, column_index
from msa_reports.loading.readings.workbooks import contents
from msa_reports.loading.readings.workbooks.package import Attributes, Package, local
from msa_reports.loading.readings.workbooks.sheets import (
    SAVE_AS_XLSX,
    Content,
    Merge,
    Room,
    Sheet,
    UnreadableError,
)

_TRUE = ("1", "true")
_ESCAPED = re.compile(r"_x(00[0-9A-Fa-f]{2})_")
_MOST_REMEMBERED = 100_000


@dataclass(frozen=True)
class _Book:
    """`uncalculated` says that the program which wrote it asks for all formulas to be calculated."""

    strings: list[str]
    formats: list[str]
    from_1904: bool
    uncalculated: bool


def read_xlsx(package: Package) -> list[Sheet] | None:
    """None for another kind of Office file."""
    main = next((part for kind, part in _related(package, "").values() if kind == "officeDocument"), "")
    if main.endswith(".bin"):
        raise UnreadableError("The file is a binary workbook (XLSB), which cannot be read.", SAVE_AS_XLSX)
    elements = package.elements(main, "workbook", "workbookPr", "calcPr", "sheet") if main else []
    settings = dict(reversed(elements))
    if "workbook" not in settings:
        return None
    related = _related(package, main)
    parts = dict(related.values())
    book = _Book(
        _strings(package, parts.get("sharedStrings", "")),
        _formats(package, parts.get("styles", "")),
        settings.get("workbookPr", {}).get("date1904") in _TRUE,
        settings.get("calcPr", {}).get("fullCalcOnLoad") in _TRUE,
    )
    sheets, room = [], Room()
    for listed in (attributes for tag, attributes in elements if tag == "sheet"):
        kind, part = related.pop(listed["id"]) if listed["id"] else ("", "")
        if kind == "worksheet":
            sheets.append(Sheet(listed["name"], room, listed.get("state", "visible") != "visible"))
            reader = _SheetReader(book, sheets[-1])
            package.parse(part, reader.start, reader.end, reader.text)
    return sheets


def _related(package: Package, part: str) -> dict[str, tuple[str, str]]:
    """The kind and name of the parts that this one refers to. Names are only ever looked up in the ZIP."""
    folder, name = posixpath.split(part)
    return {
        one["Id"]: (
            one["Type"].rpartition("/")[2],
            posixpath.normpath(posixpath.join(folder, one["Target"])).lstrip("/"),
        )
        for _, one in package.elements(posixpath.join(folder, "_rels", f"{name}.rels"), "Relationship")
    }


def _formats(package: Package, part: str) -> list[str]:
    codes, formats, section = dict(contents.BUILT_IN), [], ""
    sections = ("numFmts", "cellStyleXfs", "cellXfs", "dxfs")
    for tag, one in package.elements(part, "numFmt", "xf", *sections) if part in package else ():
        if tag in sections:
            section = tag
        elif (section, tag) == ("numFmts", "numFmt"):
            codes[int(one["numFmtId"])] = one.get("formatCode", "")
        elif (section, tag) == ("cellXfs", "xf"):
            formats.append(codes.get(int(one.get("numFmtId", 0)), ""))
    return formats or [""]


def _unescaped(text: str) -> str:
    return _ESCAPED.sub(lambda match: chr(int(match[1], 16)), text) if "_x" in text else text


def _strings(package: Package, part: str) -> list[str]:
    strings: list[str] = []
    pieces: list[str] = []
    inside = phonetic = False

    def start(tag: str, _: Attributes) -> None:
        nonlocal inside, phonetic
        phonetic = phonetic or local(tag) == "rPh"
        inside = local(tag) == "t" and not phonetic

    def end(tag: str) -> None:
        nonlocal inside, phonetic
        inside, phonetic = False, phonetic and local(tag) != "rPh"
        if local(tag) == "si":
            strings.append(_unescaped("".join(pieces)))
            pieces.clear()

    if part in package:
        package.parse(part, start, end, lambda text: pieces.append(text) if inside else None)
    return strings


@lru_cache(maxsize=2**14)
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError("no such column")
    return column_index(letters)


class _SheetReader:
    def __init__(self, book: _Book, sheet: Sheet) -> None:
        self.book, self.sheet = book, sheet
        self.row, self.column = 0, -1
        self.filled: dict[int, str] = {}
        self.attributes: Attributes = {}
        self.value: list[str] = []
        self.formula: list[str] | None = None
        self.target: list[str] | None = None
        self.phonetic = False
        self.known: dict[tuple[int, str, str, str, str | None], str] = {}

    def start(self, tag: str, attributes: Attributes) -> None:
        if ":" in tag:
            tag = local(tag)
        if tag == "c":
            place = attributes.get("r")
            self.column = _column(place.rstrip("0123456789")) if place else self.column + 1
            self.attributes, self.value, self.formula = attributes, [], None
        elif tag == "v" or (tag == "t" and not self.phonetic):
            self.target = self.value
        elif tag == "f":
            self.target = self.formula = []
        elif tag == "row":
            self.row, self.column, self.filled = int(attributes.get("r", self.row + 1)), -1, {}
            if attributes.get("hidden") in _TRUE or attributes.get("ht") == "0":
                self.sheet.hidden_rows.append(range(self.row, self.row + 1))
        elif tag == "rPh":
            self.phonetic = True
        elif tag == "col" and (attributes.get("hidden") in _TRUE or attributes.get("width") == "0"):
            self.sheet.hidden_columns.append(range(int(attributes["min"]) - 1, int(attributes["max"])))
        elif tag == "mergeCell" and (area := Area.parse(attributes["ref"])) and area.bottom:
            self.sheet.merges.append(Merge(area.top, area.left, area.bottom, area.right))

    def text(self, text: str) -> None:
        if self.target is not None:
            self.target.append(text)

    def end(self, tag: str) -> None:
        self.target = None
        if ":" in tag:
            tag = local(tag)
        if tag == "c":
            formula = None if self.formula is None else "".join(self.formula)
            stored = self.attributes.get("t", "n"), self.attributes.get("s", "0"), "".join(self.value)
            key = (self.column, *stored, formula)
            if (cell := self.known.get(key)) is None:
                if len(self.known) > _MOST_REMEMBERED:
                    self.known.clear()
                cell = self.known[key] = self.sheet.cell(self.column, self.content(*stored, formula))
            if cell:
                self.filled[self.column] = cell
        elif tag == "row":
            self.sheet.add(self.row, self.filled)
        elif tag == "rPh":
            self.phonetic = False

    def content(self, kind: str, style: str, value: str, formula: str | None) -> Content:
        if kind in ("str", "inlineStr") and (value or formula is None or not self.book.uncalculated):
            return Content(_unescaped(value))
        # XlsxWriter and others store 0 for a formula that they cannot calculate.
        if formula is not None and (not value or (value == "0" and self.book.uncalculated)):
            return contents.unstored(formula)
        if not value:
            return Content("")
        if kind == "s" and value.isdecimal():
            return Content(self.book.strings[int(value)])
        if kind == "b":
            return contents.truth(value in _TRUE)
        if kind == "e":
            return contents.error(value)
        if kind == "d":
            return contents.moment(value)
        if kind != "n":
            raise ValueError("no such type")
        code = self.book.formats[int(style)]
        return contents.number(float(value), code, self.book.from_1904, formula is not None)
