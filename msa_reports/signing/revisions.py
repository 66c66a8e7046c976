"""A PDF as its series of revisions, and whether an appended revision can be read in only one way.

A viewer that distrusts a cross-reference table scans the bytes for objects instead. So a revision that
follows a signature must hold exactly the objects that its table lists.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from msa_reports.signing.backend import read_strictly
from msa_reports.signing.snapshot import AlteredError, Ref, Snapshot, Stream, take_snapshot

# isort: split
from pyhanko.pdf_utils.xref import XRefSectionData, XRefSectionMetaInfo

LINE_ENDS = (b"", b"\n", b"\r", b"\r\n")

_END = re.compile(rb"startxref\s+(\d+)\s+%%EOF")
_HEADER = re.compile(rb"(?<!\d)(\d++)[\s\0]++(\d++)[\s\0]*+obj")
_TRAILER = re.compile(rb"trailer[\s\0]*+<<")
_BLANK = re.compile(rb"(?:\s|%[^\r\n]*+)*+")


@dataclass(frozen=True)
class Revision:
    """The bytes from `start` to the end of their %%EOF, and the document as it stands there."""

    start: int
    end: int
    snapshot: Snapshot
    table: XRefSectionData
    place: XRefSectionMetaInfo

    @property
    def written(self) -> set[Ref]:
        return _listed(self.table)


def read_revisions(pdf: bytes) -> Iterator[Revision]:
    """Oldest first. Bytes after the last %%EOF belong to none. Raises on reaching damage."""
    xrefs = read_strictly(pdf[: pdf.rindex(b"%%EOF") + 5] + b"\n").xrefs
    listed: set[Ref] = set()
    start = position = 0
    for index in range(xrefs.total_revisions):
        table, place = xrefs.get_xref_data(index), xrefs.get_xref_container_info(index)
        listed |= _listed(table)
        position = max(position, place.end_location)
        end = _END.search(pdf, position)
        if end and int(end[1]) == place.declared_startxref:
            yield Revision(start, end.end(), take_snapshot(pdf[: end.end()], listed), table, place)
            start = position = end.end()
        elif index > 0 or xrefs.total_revisions == 1:
            # Only a linearised file has two tables in one revision, and they are its first two.
            raise ValueError("a revision does not end with the address of its table")


def check_layout(pdf: bytes, revision: Revision, before: Snapshot) -> None:
    """Raises AlteredError unless the revision's bytes and its table agree."""
    table, place = revision.table, revision.place
    if table.freed:
        raise AlteredError("A part of the document was deleted after signing.")
    expected = {(number, generation, offset) for number, (generation, offset) in table.standard_xrefs.items()}
    if own := place.stream_ref:
        expected.add((own.idnum, own.generation, place.start_location))
    span = (pdf, revision.start, revision.end)
    found = {(int(header[1]), int(header[2]), header.start()) for header in _HEADER.finditer(*span)}
    first = min((offset for *_, offset in found), default=place.declared_startxref)
    if (
        found != expected
        or table.hybrid is not None
        or (own and Ref(own.idnum, own.generation) in before.objects)
        or not _BLANK.fullmatch(pdf, revision.start, first)
        or len(_TRAILER.findall(*span)) != (0 if own else 1)
        or len(_END.findall(*span)) != 1
        or _packed(revision)
        != {(at.obj_stream_id, at.ix_in_stream, n) for n, at in table.xrefs_in_objstm.items()}
        or any(revision.snapshot.objects[ref] is None or ref.number >= place.size for ref in revision.written)
    ):
        raise AlteredError("Bytes that are not a regular update of the document were added after signing.")


def _listed(table: XRefSectionData) -> set[Ref]:
    plain = {Ref(number, generation) for number, (generation, _) in table.standard_xrefs.items()}
    return plain | set(map(Ref, table.xrefs_in_objstm))


def _packed(revision: Revision) -> set[tuple[int, int, int]]:
    """What the revision's object streams really hold: stream, index and object number."""
    packed = set()
    for ref in revision.written:
        stream = revision.snapshot.objects[ref]
        if isinstance(stream, Stream) and stream.entries.get("/Type") == "/ObjStm":
            numbers = stream.decoded()[: stream.entries["/First"]].split()[::2]
            packed |= {(ref.number, index, int(number)) for index, number in enumerate(numbers)}
    return packed
