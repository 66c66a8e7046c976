"""Whether a file is still what was signed, whoever signed it."""

import re
from dataclasses import dataclass, replace

from msa_reports.signing.changes import check_changes
from msa_reports.signing.revisions import LINE_ENDS, Revision, check_layout, read_revisions
from msa_reports.signing.seals import Seal, read_seal
from msa_reports.signing.snapshot import AlteredError, Box, Snapshot, Stream

# Two marks, so that one damaged byte cannot hide that the file was signed.
_SIGNATURE_MARK = re.compile(
    rb"/ByteRange\s*\[\s*\d+\s+\d+\s+\d+\s+\d+\s*\]|/Contents\s*<308[0-9A-Fa-f]{500}"
)
_DAMAGED = "The file was signed, but is damaged or was changed so that it cannot be checked."


@dataclass(frozen=True)
class Integrity:
    """`seals` are in signing order, and one that a forbidden change follows has that as its fault.

    The file is intact if `faults` is empty. `boxes` are those of the last revision that could be read.
    `document` is the last revision, or None if the file is damaged.
    """

    seals: tuple[Seal, ...]
    faults: tuple[str, ...]
    boxes: tuple[Box, ...]
    document: Snapshot | None


def examine(pdf: bytes) -> Integrity:
    """Follows the file through all its revisions, since a later one can hide an earlier signature."""
    seals: list[Seal] = []
    faults: list[str] = []
    boxes: list[Box] = []
    seen: list[Box] = []
    last: Revision | None = None
    readable = True

    def altered(fault: str) -> None:
        faults.append(fault)
        seals[:] = [replace(seal, fault=seal.fault or fault) for seal in seals]

    try:
        for revision in read_revisions(pdf):
            if last and seals and (fault := _fault_of_update(pdf, last, revision)):
                altered(fault)
            boxes = revision.snapshot.boxes()
            signed = [box for box in boxes if box.signature is not None and box not in seen]
            seen += signed
            seals += [read_seal(pdf, revision, box) for box in signed]
            last = revision
    except Exception:  # Both parsers raise errors of many kinds on damaged files.
        readable = False

    if not seals:
        if _marks(pdf, last):
            altered(_DAMAGED)
    elif last is None or not readable:
        altered(_DAMAGED)
    elif pdf[last.end :] not in LINE_ENDS or last.end <= seals[-1].end < len(pdf):
        altered("Bytes were appended after the end of the signed file.")
    elif _marks(pdf, last) > 2 * len(seals) and not faults:
        altered("The file holds a signature that was removed from the document.")
    faults = [seal.fault for seal in seals if seal.fault] + faults
    document = last.snapshot if last and readable else None
    return Integrity(tuple(seals), tuple(dict.fromkeys(faults)), tuple(boxes), document)


def _fault_of_update(pdf: bytes, old: Revision, new: Revision) -> str | None:
    try:
        check_changes(old.snapshot, new.snapshot, new.written)
        check_layout(pdf, new, old.snapshot)
    except AlteredError as error:
        return str(error)
    except Exception:  # An object is not of the type that its place demands.
        return "The structure of the document was changed after signing."
    return None


def _marks(pdf: bytes, last: Revision | None) -> int:
    """Traces of signatures. Those inside streams do not count: a record may attach a signed certificate."""
    objects = last.snapshot.objects.values() if last else ()
    attached = sum(len(_SIGNATURE_MARK.findall(item.raw)) for item in objects if isinstance(item, Stream))
    return len(_SIGNATURE_MARK.findall(pdf)) - attached
