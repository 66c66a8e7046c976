"""A PDF's objects as plain values, so that two revisions can be compared with `==`.

They are read with pikepdf, which also reads a record's attachments: what is verified is what is used.
Names are `str`, strings are `bytes`, and arrays are tuples.
"""

import zlib
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from io import BytesIO
from typing import Any

import pikepdf

from msa_reports.signing.certificates import printable

_LARGEST_DECODED = 64 * 2**20
# Not damage: pyHanko, for one, reserves object numbers that it does not use.
_SPARE_NUMBERS = "is not one plus the highest object number"


class AlteredError(Exception):
    """The file holds something that must not be there. The message is a sentence for the user."""


@dataclass(frozen=True)
class Ref:
    number: int
    generation: int = 0


@dataclass(frozen=True)
class Stream:
    entries: Mapping[str, Any]
    raw: bytes

    def decoded(self) -> bytes:
        method = self.entries.get("/Filter")
        if not method:
            return self.raw
        inflater = zlib.decompressobj()
        if method in ("/FlateDecode", ("/FlateDecode",)) and "/DecodeParms" not in self.entries:
            data = inflater.decompress(self.raw, _LARGEST_DECODED)
            if inflater.eof:
                return data
        raise AlteredError("Data that cannot be unpacked was added after signing.")


@dataclass(frozen=True)
class Box:
    """A signature field. `signature` is its signature dictionary, or None while it is empty."""

    role: str
    ref: Ref
    signature: Mapping[str, Any] | None

    @property
    def holds_timestamp(self) -> bool:
        return self.signature is not None and self.signature.get("/SubFilter") == "/ETSI.RFC3161"


@dataclass(frozen=True)
class Snapshot:
    trailer: Mapping[str, Any]
    objects: Mapping[Ref, Any]

    def resolve(self, value: Any) -> Any:
        return self.objects.get(value) if isinstance(value, Ref) else value

    def dictionary(self, value: Any) -> dict[str, Any]:
        """A copy of the dictionary that `value` is or refers to; empty if there is none."""
        value = self.resolve(value)
        if value is not None and not isinstance(value, dict):
            raise TypeError("not a dictionary")
        return dict(value or {})

    def array(self, value: Any) -> tuple[Any, ...]:
        value = self.resolve(value)
        if value is not None and not isinstance(value, tuple):
            raise TypeError("not an array")
        return value or ()

    @property
    def catalog(self) -> dict[str, Any]:
        return self.dictionary(self.trailer["/Root"])

    def reachable(self, start: Any) -> set[Ref]:
        found: set[Ref] = set()
        pending = [start]
        while pending:
            value = pending.pop()
            if isinstance(value, Ref):
                if value not in found:
                    found.add(value)
                    pending.append(self.objects.get(value))
            elif isinstance(value, Stream):
                pending += value.entries.values()
            elif isinstance(value, dict):
                pending += value.values()
            elif isinstance(value, tuple):
                pending += value
        return found

    def page_tree(self) -> list[Ref]:
        return [path[-1] for path in self._tree([self.catalog["/Pages"]])]

    def boxes(self) -> list[Box]:
        """The signature fields, in the order of the form."""
        boxes = []
        for path in self._tree(self.array(self.dictionary(self.catalog.get("/AcroForm")).get("/Fields"))):
            nodes = [self.dictionary(ref) for ref in path]
            field = {key: value for node in nodes for key, value in node.items()}
            if field.get("/FT") == "/Sig" and ("/T" in nodes[-1] or "/V" in nodes[-1]):
                role = ".".join(str(pikepdf.String(self.resolve(n["/T"]))) for n in nodes if "/T" in n)
                signature = self.dictionary(field["/V"]) if "/V" in field else None
                boxes.append(Box(printable(role), path[-1], signature))
        return boxes

    def _tree(self, roots: Iterable[Any]) -> Iterator[tuple[Ref, ...]]:
        """Every node of a tree of /Kids, with its ancestors before it."""
        seen = set()
        pending: list[tuple[Any, ...]] = [(root,) for root in roots][::-1]
        while pending:
            path = pending.pop()
            if not isinstance(path[-1], Ref) or path[-1] in seen:
                raise ValueError("not a tree")
            seen.add(path[-1])
            yield path
            pending += [(*path, kid) for kid in self.array(self.dictionary(path[-1]).get("/Kids"))][::-1]


def as_text(value: Any) -> Any:
    """`value` with its strings in UTF-8: a program that writes a text again may choose another encoding.

    Not for pages, where a string can be binary data such as a colour table.
    """
    if isinstance(value, bytes):
        return str(pikepdf.String(value)).encode()
    if isinstance(value, dict):
        return {key: as_text(entry) for key, entry in value.items()}
    return tuple(map(as_text, value)) if isinstance(value, tuple) else value


def take_snapshot(pdf: bytes, listed: Iterable[Ref]) -> Snapshot:
    """The `listed` objects and all that the trailer leads to. Raises if anything needs repair."""
    pending = list(listed)

    def plain(value: Any, follow: bool = False) -> Any:
        if not isinstance(value, pikepdf.Object):
            # In Python, True equals 1.
            return str(value) if isinstance(value, bool) else value
        if value.is_indirect and not follow:
            pending.append(Ref(*value.objgen))
            return pending[-1]
        if isinstance(value, pikepdf.Name):
            return value.unparse().decode("latin-1")
        if isinstance(value, pikepdf.Array):
            return tuple(map(plain, value.as_list()))
        if isinstance(value, pikepdf.String):
            return bytes(value)
        if isinstance(value, pikepdf.Stream):
            return Stream(plain(value.stream_dict, True), value.read_raw_bytes())
        return {key: plain(entry) for key, entry in value.items() if entry is not None}

    with pikepdf.open(BytesIO(pdf), attempt_recovery=False, inherit_page_attributes=False) as document:
        trailer = plain(document.trailer, True)
        objects = {}
        while pending:
            if (ref := pending.pop()) not in objects:
                objects[ref] = plain(document.get_object(ref.number, ref.generation), True)
        if document.is_encrypted or any(_SPARE_NUMBERS not in text for text in document.get_warnings()):
            raise ValueError("encrypted or damaged")
    return Snapshot(trailer, objects)
