"""The commands below `archive` that file, find, fetch and withdraw records."""

import os
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from msa_reports.cli import filters
from msa_reports.cli.archive_text import counted, print_history, print_records, status, summary
from msa_reports.cli.options import ArchiveFolder, Json, archive_folder, settings
from msa_reports.cli.output import Outcomes, print_json, say, tell
from msa_reports.cli.signatures import Revocation
from msa_reports.core.errors import InputError, Problem
from msa_reports.workflows.selection import filters_in

if TYPE_CHECKING:
    from msa_reports.workflows.archive_api import Archive

_DEFAULT = "DIR defaults to the archive of the settings."
Record = Annotated[list[str], typer.Argument(metavar="[DIR] ID", help=f"The record's id. {_DEFAULT}")]


def opened(folder: Path | None, *, create: bool = False) -> "Archive":
    from msa_reports.archive.folder import MARKER
    from msa_reports.workflows.archive_api import Archive

    folder = archive_folder(folder)
    new = not os.path.exists(folder / MARKER)  # noqa: PTH110 (Path.exists raises on a bad name)
    archive = Archive(folder, create=create)
    if new:
        tell(f"Created the archive {folder}.")
    return archive


def after_folder(arguments: list[str], *names: str) -> tuple["Archive", list[str]]:
    """The archive, and the arguments of these names that follow it."""
    extra = len(arguments) - len(names)
    if extra not in (0, 1) or (extra == 0 and _is_archive(Path(arguments[0]))):
        cause = f"Expected [DIR] {' '.join(names)}, but got: {' '.join(arguments)}"
        raise InputError(Problem(cause, "Give each of them, in quotation marks if it holds a blank."))
    return opened(Path(arguments[0]) if extra else None), arguments[extra:]


def _is_archive(path: Path) -> bool:
    from msa_reports.archive.folder import MARKER

    return os.path.isfile(path / MARKER)  # noqa: PTH113 (Path.is_file raises on a bad name)


def _names_archive(paths: list[Path]) -> bool:
    """Whether the first path is the archive's folder, and not a report or a folder of them."""
    from msa_reports.loading.folders import files_in

    first = paths[0]
    if _is_archive(first):
        return True
    if len(paths) == 1 or first.suffix.lower() == ".pdf":
        return False
    return not (os.path.isdir(first) and settings().archive and files_in(first, (".pdf",)))  # noqa: PTH112


def add(
    paths: Annotated[
        list[Path], typer.Argument(metavar="[DIR] PDF...", help=f"Reports, or folders of them. {_DEFAULT}")
    ],
    reason: Annotated[str | None, typer.Option(metavar="TEXT", help="Why, for the history.")] = None,
    restore: Annotated[
        bool, typer.Option("--restore", help="Let replaced or withdrawn content count again.")
    ] = False,
    revocation: Revocation = None,
    json: Json = False,
) -> None:
    """File reports. Creates the archive if there is none."""
    from msa_reports.workflows.archiving import file_paths

    folder, pdfs = (paths[0], paths[1:]) if _names_archive(paths) else (None, paths)
    if not pdfs:
        raise InputError(Problem("No report is named.", "Give PDFs, or folders of them, after the archive."))
    outcomes, filed, sources = Outcomes(), [], [*settings().revocation, *(revocation or ())]
    for added in outcomes.fine(file_paths(opened(folder, create=True).path, pdfs, reason, restore, sources)):
        filed.append(added)
        if not json:
            say(f"{added.file}: {added.change} ({summary(added.record)})", state=added.record.verdict)
    if json:
        print_json([asdict(added) for added in filed])
    outcomes.exit()


def list_records(
    folder: ArchiveFolder = None,
    id: filters.Id = None,
    part: filters.Part = None,
    gage: filters.Gage = None,
    characteristic: filters.Characteristic = None,
    kind: filters.Kind = None,
    verdict: filters.VerdictOption = None,
    since: filters.Since = None,
    until: filters.Until = None,
    under: filters.Under = None,
    certificate: filters.Certificate = None,
    history: Annotated[bool, typer.Option("--history", help="Also superseded and withdrawn ones.")] = False,
    json: Json = False,
) -> None:
    """List the current records."""
    given = filters_in(locals())
    records = opened(folder).list(history=history, **given)
    if json:
        print_json([vars(record) for record in records])
    elif records:
        print_records(records)
        say(f"{counted(len(records), 'revision' if history else 'record')}.")
    else:
        say("No record matches. A filter matches whole values only.")


def show(arguments: Record, json: Json = False) -> None:
    """Show a record with its history."""
    archive, (id,) = after_folder(arguments, "ID")
    shown = archive.show(id)
    print_json(asdict(shown)) if json else print_history(shown)


def get(
    arguments: Record,
    out: Annotated[Path, typer.Option(metavar="FILE|DIR", help="A name that ends in .pdf, or a folder.")],
    revision: Annotated[int | None, typer.Option(metavar="N", help="Default: the latest.")] = None,
    entry: Annotated[int | None, typer.Option(metavar="N", help="An entry from 'archive show'.")] = None,
) -> None:
    """Copy out a PDF, exactly as it was filed."""
    from msa_reports.archive.store import Store
    from msa_reports.core.files import read_bytes, write_whole
    from msa_reports.record.reading import LARGEST_PDF
    from msa_reports.workflows.archive_api import chosen_revision
    from msa_reports.workflows.archive_results import archived

    archive, (id,) = after_folder(arguments, "ID")
    with Store(archive.path) as store:
        chosen = chosen_revision(store, id, revision, entry)
        pdf, record = store.pdf(chosen), archived(chosen)
    if out.suffix.lower() != ".pdf" or os.path.isdir(out):  # noqa: PTH112
        out /= f"{Path(chosen.pdf).stem}{'' if entry is None else f'-entry{entry}'}.pdf"
    if out.resolve().is_relative_to(archive.path.resolve()):
        raise InputError(Problem("This lies in the archive.", "Choose a place outside it.", str(out)))
    if not os.path.lexists(out):
        write_whole(out, pdf)
    elif read_bytes(out, LARGEST_PDF) != pdf:
        raise InputError(Problem("Another file has this name.", "Move it, or choose another name.", str(out)))
    say(f"{out}: {summary(record)}")
    if status(record) != "valid":
        tell(f"Warning: this revision is {status(record)}, and does not count as proof.")


def withdraw(
    arguments: Record,
    reason: Annotated[str, typer.Option(metavar="TEXT", help="Why the record no longer counts.")],
    json: Json = False,
) -> None:
    """Withdraw a record. Its files stay."""
    archive, (id,) = after_folder(arguments, "ID")
    record = archive.withdraw(id, reason=reason)
    print_json(asdict(record)) if json else say(summary(record))
