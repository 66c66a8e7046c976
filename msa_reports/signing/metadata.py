"""Signing programs note their name and the time in the metadata. They may change nothing else there."""

from collections.abc import Iterator
from typing import Any
from xml.etree import ElementTree

from msa_reports.signing.snapshot import AlteredError, Snapshot, Stream, as_text

_RDF = "{http://www.w3.org/1999/02/22-rdf-syntax-ns#}"
_PACKAGING = (_RDF, "{adobe:ns:meta/}", "{http://www.w3.org/XML/1998/namespace}")
_INFO_BOOKKEEPING = {"/ModDate", "/Producer"}
_XMP_BOOKKEEPING = {
    "{http://ns.adobe.com/xap/1.0/}ModifyDate",
    "{http://ns.adobe.com/xap/1.0/}MetadataDate",
    "{http://ns.adobe.com/pdf/1.3/}Producer",
    "{http://ns.adobe.com/xap/1.0/mm/}DocumentID",
    "{http://ns.adobe.com/xap/1.0/mm/}InstanceID",
    "{http://purl.org/dc/elements/1.1/}format",
}

_Statement = tuple[tuple[str, ...], str]


def check_metadata(old: Snapshot, new: Snapshot) -> None:
    """Raises AlteredError if the title, the author or any other property differs."""
    before, after = (document.resolve(document.catalog.get("/Metadata")) for document in (old, new))
    if _info(old) != _info(new) or (before != after and _xmp(before) != _xmp(after)):
        raise AlteredError("The document's title or other metadata were changed after signing.")


def _info(document: Snapshot) -> dict[str, Any]:
    entries = document.dictionary(document.trailer.get("/Info"))
    return {
        key: as_text(document.resolve(value))
        for key, value in entries.items()
        if key not in _INFO_BOOKKEEPING
    }


def _xmp(stream: Stream | None) -> list[_Statement]:
    """Properties and values, whichever of RDF's notations a program writes them in."""
    if stream is None:
        return []
    text = stream.decoded().decode("utf-8-sig")
    if "<!DOCTYPE" in text:
        raise ValueError("XMP has no document type, and entities could expand without end")
    statements = _statements(ElementTree.fromstring(text), ())
    kept = [(path, value) for path, value in statements if not path or path[0] not in _XMP_BOOKKEEPING]
    return sorted(kept, key=lambda statement: statement[0])


def _statements(element: ElementTree.Element, path: tuple[str, ...]) -> Iterator[_Statement]:
    if not element.tag.startswith(_PACKAGING):
        path = (*path, element.tag)
    for name, value in element.attrib.items():
        if name == _RDF + "resource":
            yield path, value
        elif value and not name.startswith(_PACKAGING):
            yield (*path, name), value
    if text := "".join([element.text or "", *(child.tail or "" for child in element)]).strip():
        yield path, text
    for child in element:
        yield from _statements(child, path)
