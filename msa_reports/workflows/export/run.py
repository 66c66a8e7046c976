"""Writes the results of specs, reports and archives to one file."""

import csv
import io
import os
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from msa_reports.archive.folder import MARKER
from msa_reports.archive.store import Store
from msa_reports.core.errors import Error, InputError, Problem
from msa_reports.core.files import write_whole
from msa_reports.loading.folders import expand_pdfs, expand_specs
from msa_reports.loading.stored import load_record
from msa_reports.record.reading import parse_record
from msa_reports.workflows.check import Result, results_of
from msa_reports.workflows.evaluation import evaluate
from msa_reports.workflows.export.table import LEADING, Row, Value, identification, table_of
from msa_reports.workflows.opening import Source, open_study
from msa_reports.workflows.selection import one_of

_SUFFIXES = (".csv", ".xlsx", ".dfq")
_LIKE_A_FORMULA = re.compile(r"[\t\r]|\s*[=+\-@]")


@dataclass(frozen=True, kw_only=True)
class Exported:
    """The file, the results in it, and what it could not hold. A Q-DAS file holds readings and no results."""

    path: Path
    results: list[Result]
    warnings: list[str]


def export_sources(sources: Sequence[Source], out: Path, decimal: str) -> Iterator[Exported | Error]:
    """A bad study is left out of a table, and stops a Q-DAS file."""
    suffix = out.suffix.lower()
    comma = one_of(decimal, ["point", "comma"], "a decimal mark") == "comma"
    if suffix not in _SUFFIXES:
        cause = "The name does not say which format to write."
        raise InputError(Problem(cause, "End it with .csv, .xlsx or .dfq.", str(out)))
    if any(_is_archive(folder) for folder in out.absolute().parents):
        raise InputError(Problem("The file would lie in an archive.", "Choose another folder.", str(out)))
    if suffix == ".dfq":
        from msa_reports.workflows.export.dfq import export_dfq

        yield Exported(path=out, results=[], warnings=export_dfq(_with_filed_pdfs(sources), out))
        return
    _refuse_foreign(out)
    rows: list[Row] = []
    for source in _expanded(sources):
        try:
            if isinstance(source, Error):
                raise source
            for outcome in (
                _filed(source) if isinstance(source, Path) and _is_archive(source) else _own(source)
            ):
                if isinstance(outcome, Error):
                    yield outcome
                else:
                    rows.append(outcome)
        except Error as error:
            yield error
    if rows:
        headers, cells = table_of(rows)
        write_whole(out, _csv(headers, cells, comma) if suffix == ".csv" else _workbook(headers, cells))
        yield Exported(path=out, results=[row.result for row in rows], warnings=[])


def _is_archive(folder: Path) -> bool:
    return os.path.isfile(folder / MARKER)  # noqa: PTH113 (Path.is_file raises on a bad name)


def _expanded(sources: Iterable[Source]) -> Iterator[Source | Error]:
    """A folder stands for its specs, or if it has none for its PDFs. An archive stays whole."""
    seen = set()
    for source in sources:
        found: Sequence[Source | Error] = [source]
        if isinstance(source, Path) and not _is_archive(source):
            found = list(expand_specs([source]))
            if isinstance(found[0], Error):
                pdfs = (pdf for pdf in expand_pdfs([source]) if isinstance(pdf, Path))
                found = [pdf for pdf in pdfs if not _is_filed(pdf, source)] or found
        for one in found:
            if (name := os.path.realpath(one) if isinstance(one, Path) else one) not in seen:
                seen.add(name)
                yield one


def _is_filed(pdf: Path, folder: Path) -> bool:
    """An archive below the folder also holds withdrawn records, which must not pass for current ones."""
    return any(_is_archive(parent) for parent in pdf.parents if parent.is_relative_to(folder))


def _with_filed_pdfs(sources: Iterable[Source]) -> Iterator[Source | Error]:
    for source in _expanded(sources):
        if isinstance(source, Path) and _is_archive(source):
            with Store(source) as store:
                yield from [source / revision.pdf for revision in store.find()]
        else:
            yield source


def _own(source: Source) -> list[Row]:
    loaded = open_study(source, None)
    with loaded.locating():
        results = results_of(loaded.study, evaluate(loaded.study), loaded.source)
    return list(map(Row, results, map(identification, loaded.study.subjects)))


def _filed(archive: Path) -> Iterator[Row | Error]:
    """The current records, with the results that were filed."""
    with Store(archive) as store:
        if not (revisions := store.find()):
            raise InputError(Problem("This archive has no current records.", "Check the path.", str(archive)))
        for revision in revisions:
            pdf = archive / revision.pdf
            try:
                record = parse_record(store.record_json(revision), str(pdf))
                study = load_record(record, {}, pdf).study
            except Error as error:
                yield error
                continue
            state: dict[str, Value] = {"revision": revision.revision, "standing": revision.standing}
            for result, subject in zip(
                results_of(study, record.results, str(pdf)), study.subjects, strict=True
            ):
                yield Row(result, state | identification(subject))


def _refuse_foreign(out: Path) -> None:
    """Readings have the same endings, and a slip of the hand must not cost them."""
    if not os.path.isfile(out):  # noqa: PTH113 (Path.is_file raises on a bad name)
        return
    from msa_reports.render.workbook import first_row

    with suppress(OSError):
        content = out.read_bytes()
        line = content.partition(b"\n")[0].decode("utf-8-sig", errors="replace")
        headers = first_row(content) if content.startswith(b"PK") else re.findall(r"\w+", line)
        if not content or tuple(headers[: len(LEADING)]) == LEADING:
            return
    cause = "This file exists, and cannot be read as an earlier export."
    raise InputError(Problem(cause, "Close it in other programs, or choose another name.", str(out)))


def _csv(headers: list[str], rows: list[list[Value]], comma: bool) -> bytes:
    """The byte order mark tells Excel that this is UTF-8. An apostrophe keeps text from being a formula."""

    def cell(value: Value) -> str:
        if isinstance(value, str):
            return f"'{value}" if _LIKE_A_FORMULA.match(value) else value
        if isinstance(value, float | Decimal):
            return str(value).replace(".", "," if comma else ".")
        return "" if value is None else str(value).upper()

    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if comma else ",")
    writer.writerow(headers)
    writer.writerows(map(cell, row) for row in rows)
    return text.getvalue().encode("utf-8-sig", errors="replace")


def _workbook(headers: list[str], rows: list[list[Value]]) -> bytes:
    from msa_reports.render.workbook import Worksheet, workbook_bytes

    verdicts = [name for name in headers if name.rpartition(".")[2] == "verdict"]
    return workbook_bytes([Worksheet("Results", headers, rows, fixed=3, verdicts=verdicts, wraps=False)])
