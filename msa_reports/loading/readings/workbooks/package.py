"""The ZIP file of XML parts that XLSX and ODS both are."""

import io
import zipfile
from collections.abc import Callable, Iterator
from xml.parsers import expat

from msa_reports.core.files import MEGABYTE
from msa_reports.loading.readings.grid import MOST_CELLS
from msa_reports.loading.readings.workbooks.sheets import (
    MOST_LINES,
    too_large,
    too_many_cells,
    too_many_rows,
)

LARGEST_UNPACKED = 500  # megabytes
_MOST_TAGS = 4 * MOST_CELLS
_DEEPEST = 10_000
Attributes = dict[str, str]


class Package:
    def __init__(self, content: bytes) -> None:
        self._zip = zipfile.ZipFile(io.BytesIO(content))
        parts = self._zip.infolist()
        # zipfile never unpacks more than a part declares, at least not with these two methods.
        if sum(part.file_size for part in parts) > LARGEST_UNPACKED * MEGABYTE:
            raise too_large(f"unpacks to more than {LARGEST_UNPACKED} MB")
        if any(part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for part in parts):
            raise ValueError("no workbook is packed like this")
        self.locked = any(part.flag_bits & 1 for part in parts)
        self._parts = {part.filename.replace("\\", "/").lstrip("/").lower(): part for part in parts}
        self._tags = 0

    def __contains__(self, name: str) -> bool:
        return name.lower() in self._parts

    def _pieces(self, name: str) -> Iterator[bytes]:
        with self._zip.open(self._parts[name.lower()]) as stream:
            while piece := stream.read(MEGABYTE):
                yield piece

    def _survey(self, name: str) -> None:
        """Counting is many times faster than parsing, so what is too large is refused before that."""
        rows = values = depth = 0
        for piece in self._pieces(name):
            tags = piece.count(b"<")
            self._tags += tags
            depth += tags - 2 * piece.count(b"</") - piece.count(b"/>")
            rows += piece.count(b"</row>")
            values += piece.count(b"</v>") + piece.count(b"</is>") if values <= MOST_LINES else 0
            if min(rows, values) > MOST_LINES:
                raise too_many_rows()
            if self._tags > _MOST_TAGS:
                raise too_many_cells()
            if depth > _DEEPEST or (len(piece) == MEGABYTE and not tags):
                raise ValueError("no workbook has such XML")

    def parse(
        self,
        name: str,
        start: Callable[[str, Attributes], None],
        end: Callable[[str], None] | None = None,
        text: Callable[[str], None] | None = None,
    ) -> None:
        """Tags come with their prefix, which `local` takes off."""
        self._survey(name)
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartDoctypeDeclHandler = _refuse_doctype
        parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, text
        for piece in self._pieces(name):
            parser.Parse(piece)
        parser.Parse(b"", True)

    def elements(self, name: str, *wanted: str) -> list[tuple[str, Attributes]]:
        """The wanted elements of a small part, in their order and without prefixes."""
        found = []

        def start(tag: str, attributes: Attributes) -> None:
            if local(tag) in wanted:
                found.append((local(tag), {local(key): value for key, value in attributes.items()}))
                if len(found) > 200_000:  # Excel allows 65,490 cell formats.
                    raise too_large("has too many sheets or formats")

        self.parse(name, start)
        return found


def local(tag: str) -> str:
    return tag.rpartition(":")[2]


def _refuse_doctype(*_: object) -> None:
    raise ValueError("entities can multiply, and no workbook declares any")
