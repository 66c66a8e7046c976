"""Writes the register: one page and copies of the PDFs, in a folder that travels alone."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import asdict
from datetime import date
from pathlib import Path

from msa_reports.archive.model import Event, Filter, Revision
from msa_reports.archive.store import Store
from msa_reports.core.errors import InputError, Problem
from msa_reports.core.files import safe_name, sha256, write_error, write_whole
from msa_reports.record.reading import parse_record
from msa_reports.render.look import Look
from msa_reports.render.register.content import Attention, Listed
from msa_reports.render.register.page import register_page
from msa_reports.workflows.due import Due, due_items

_MARK = ".msa-register"
_PDFS = "pdf"
_STAGED = re.compile(r"\.[0-9a-f]{16}\.tmp")
_COPY = re.compile(r".+-r\d+-[0-9a-f]{12}\.pdf")
# What file managers leave in a folder that looks empty.
_LITTER = {".ds_store", "desktop.ini", "thumbs.db"}


def write_register(store: Store, out: Path, look: Look, on: date) -> Path:
    """Returns the page.

    A copy's name holds its hash, so a new PDF never replaces one that the old page links to. The page is
    replaced after the new copies are there and before the old ones go: every link works at every moment.
    """
    page = out / "index.html"
    try:
        _refuse_unfit(out, store.path)
        head, revisions, events, due = _snapshot(store, on)
        attention = {
            item.revision.entry: Attention(place, item.reasons, item.due_on) for place, item in enumerate(due)
        }
        listed = [_listed(store, revision, attention.get(revision.entry)) for revision in revisions]
        html = register_page(listed, [asdict(event) for event in events], head, on.isoformat(), look)
        write_whole(out / _MARK, b"msa-reports writes a register into this folder.\n")
        for revision, one in zip(revisions, listed, strict=True):
            _copy(store, revision, out / one.file)
        write_whole(page, html)
        _tidy(out, {out / one.file for one in listed})
    except OSError as error:
        raise write_error(out, error) from None
    return page


def _refuse_unfit(out: Path, archive: Path) -> None:
    site, archive = out.resolve(), archive.resolve()
    if site.is_relative_to(archive):
        cause = "The register cannot lie inside the archive."
    elif archive.is_relative_to(site):
        cause = "This folder holds the archive."
    elif out.exists() and not out.is_dir():
        cause = "This is a file, not a folder."
    elif not (out / _MARK).is_file() and any(
        path.name.lower() not in _LITTER and not _STAGED.fullmatch(path.name) for path in out.glob("*")
    ):
        cause = "This folder holds something other than a register."
    else:
        return
    raise InputError(Problem(cause, "Give --out a new or empty folder outside the archive.", str(out)))


def _snapshot(store: Store, on: date) -> tuple[str, Sequence[Revision], Sequence[Event], Sequence[Due]]:
    """Reads again if someone filed a record meanwhile, so that the head belongs to what is shown."""
    while True:
        head = store.head
        found = store.find(Filter(history=True)), store.events(), due_items(store, on)
        if store.head == head:
            return head, *found


def _listed(store: Store, revision: Revision, due: Attention | None) -> Listed:
    facts = revision.facts
    record = parse_record(store.record_json(revision), str(store.path / revision.pdf))
    name = f"{safe_name(facts.id)}-r{revision.revision}-{facts.pdf_sha256[:12]}.pdf"
    return Listed(asdict(revision), [result.criteria for result in record.results], f"{_PDFS}/{name}", due)


def _copy(store: Store, revision: Revision, target: Path) -> None:
    if not (target.is_file() and sha256(target.read_bytes()) == revision.facts.pdf_sha256):
        write_whole(target, store.pdf(revision))


def _tidy(out: Path, linked: set[Path]) -> None:
    """Removes only what has our own names. A copy that is open in a viewer waits for the next run."""
    copies = [path for path in (out / _PDFS).glob("*") if _COPY.fullmatch(path.name) and path not in linked]
    staged = [
        path for folder in (out, out / _PDFS) for path in folder.glob("*") if _STAGED.fullmatch(path.name)
    ]
    for path in (*copies, *staged):
        with suppress(OSError):
            path.unlink()
