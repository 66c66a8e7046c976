"""Takes the record and its files out of a PDF, which may come from anyone.

Attachment names are only ever keys into a mapping: nothing in a PDF leads to a file or an address.
"""

import io
import json
import zlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, TypeVar

from pydantic import ValidationError

from msa_reports.core.errors import InputError, Problem, RefusedError
from msa_reports.core.files import MEGABYTE, sha256
from msa_reports.core.trees import dotted
from msa_reports.record.manifest import DOCUMENTS, Manifest
from msa_reports.record.model import FORMAT, RECORD_NAME, Record, Stored

LARGEST_PDF = 500  # megabytes, packed or unpacked
_ORIGINAL = "Get the original report from its author or from the archive."
_Stored = TypeVar("_Stored", bound=Stored)


class AlteredError(RefusedError):
    """The PDF is one of ours, but not as we wrote it."""


@dataclass(frozen=True)
class Contents:
    """`record_json` is the attachment itself: writing `record` again would drop a later release's keys."""

    record: Record
    attachments: Mapping[str, bytes]
    record_json: bytes


@dataclass(frozen=True)
class DocumentContents:
    """A signable document that is not a study. `document` is `dossier` or `selftest`."""

    document: str
    manifest: Manifest
    attachments: Mapping[str, bytes]


def parse_record(content: bytes, source: str) -> Record:
    return _parsed(Record, content, source)


def _parsed(model: type[_Stored], content: bytes, source: str) -> _Stored:
    try:
        return model.model_validate_json(content)
    except ValidationError as error:
        first = error.errors()[0]
        if first["loc"] == ("format",) and isinstance(first["input"], int) and first["input"] > FORMAT:
            cause = f"The record has format {json.dumps(first['input'])}, which is newer than this program."
            raise InputError(Problem(cause, "Update msa-reports.", source)) from None
        raise altered(f"The record is damaged ({dotted(first['loc'])}: {first['msg']}).", source) from None


def read_pdf(pdf: bytes, source: str) -> Contents:
    """The report of a study. Also checks that the attachments are exactly those that the record lists."""
    return study_in(read_signable(pdf, source), source)


def read_signable(pdf: bytes, source: str) -> Contents | DocumentContents:
    """Any document that we sign."""
    attachments = _attachments(pdf, source)
    if RECORD_NAME in attachments:
        record_json = attachments.pop(RECORD_NAME)
        record = parse_record(record_json, source)
        _check_listed({file.name: file.sha256 for file in record.files if file.attached}, attachments, source)
        return Contents(record, attachments, record_json)
    for name in DOCUMENTS:
        if name in attachments:
            manifest = _parsed(Manifest, attachments.pop(name), source)
            _check_listed({file.name: file.sha256 for file in manifest.files}, attachments, source)
            return DocumentContents(name.removesuffix(".json"), manifest, attachments)
    cause = "This PDF carries no study record."
    raise InputError(
        Problem(cause, "Use the file that msa-reports wrote, not a print or scan of it.", source)
    )


def study_in(contents: Contents | DocumentContents, source: str) -> Contents:
    if isinstance(contents, Contents):
        return contents
    cause = f"This PDF is {DOCUMENTS[f'{contents.document}.json']}, and not the report of a study."
    remedy = "Leave it out here: only 'sign', 'timestamp' and 'verify' take it."
    if contents.attachments:
        remedy += " A PDF viewer can save the reports that are attached to it."
    raise InputError(Problem(cause, remedy, source))


def _check_listed(listed: Mapping[str, str], attachments: Mapping[str, bytes], source: str) -> None:
    for name in sorted(listed.keys() | attachments.keys()):
        if name not in attachments or listed.get(name) != sha256(attachments[name]):
            raise altered(f"The attachment '{name}' was added, removed or changed.", source)


def altered(cause: str, source: str) -> AlteredError:
    return AlteredError(Problem(cause, _ORIGINAL, source))


def _attachments(pdf: bytes, source: str) -> dict[str, bytes]:
    import pikepdf

    room = LARGEST_PDF * MEGABYTE
    try:
        with pikepdf.open(io.BytesIO(pdf), inherit_page_attributes=False) as document:
            streams = {name: attachment.get_file().obj for name, attachment in document.attachments.items()}
            # All are measured before any is kept, so that a small file cannot fill the memory.
            for stream in streams.values():
                for size in _sizes(stream, source):
                    if (room := room - size) < 0:
                        cause = f"The attachments unpack to over {LARGEST_PDF} MB."
                        raise InputError(Problem(cause, _ORIGINAL, source))
            return {name: _unpacked(stream) for name, stream in streams.items()}
    except (pikepdf.PikepdfError, RuntimeError, ValueError, TypeError, LookupError, zlib.error):
        raise InputError(Problem("This is not a PDF that can be read.", _ORIGINAL, source)) from None


def _sizes(stream: Any, source: str) -> Iterator[int]:
    """The sizes of the pieces that a stream unpacks to."""
    rest: bytes = stream.read_raw_bytes()
    filters = stream.get("/Filter")
    if filters is None:
        yield len(rest)
        return
    if b"".join(filters.unparse().split()).strip(b"[]") != b"/FlateDecode" or "/DecodeParms" in stream:
        raise altered("An attachment was packed again by another program.", source)
    inflater = zlib.decompressobj()
    while rest and not inflater.eof:
        yield len(inflater.decompress(rest, 8 * MEGABYTE))
        rest = inflater.unconsumed_tail


def _unpacked(stream: Any) -> bytes:
    packed: bytes = stream.read_raw_bytes()
    return packed if stream.get("/Filter") is None else zlib.decompress(packed)
