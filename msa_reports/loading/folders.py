"""Finds the studies among the paths that the user names."""

import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from msa_reports.core.errors import InputError, Problem
from msa_reports.limits.limit_set import LimitSet
from msa_reports.loading.documents import Document, read_document
from msa_reports.loading.specs import extended_files, read_spec
from msa_reports.studies.spec import Spec

REPLACED_FOLDER = "replaced"
IMPACT_REPORT = "impact-report.pdf"  # lies among re-evaluated reports, but is none
_SPEC_SUFFIXES = (".yaml", ".yml")
_CHARACTERISTICS = {"characteristic", "characteristics"}


def expand_specs(paths: Iterable[Path]) -> Iterator[Path | InputError]:
    """Files stand for themselves, and folders for the specs in and below them."""
    return _expand(paths, _specs_in, "study specs (.yaml)")


def expand_pdfs(paths: Iterable[Path]) -> Iterator[Path | InputError]:
    return _expand(
        paths,
        lambda folder: [pdf for pdf in files_in(folder, (".pdf",)) if pdf.name != IMPACT_REPORT],
        "PDF files",
    )


def _expand(
    paths: Iterable[Path], find: Callable[[Path], list[Path]], what: str
) -> Iterator[Path | InputError]:
    seen = set()
    for path in paths:
        found = find(path) if os.path.isdir(path) else [path]  # noqa: PTH112 (Path.is_dir raises on a bad name)
        if not found:
            yield InputError(Problem(f"This folder holds no {what}.", "Check the path.", str(path)))
        for file in found:
            if (real := os.path.realpath(file)) not in seen:
                seen.add(real)
                yield file


def files_in(folder: Path, suffixes: tuple[str, ...]) -> list[Path]:
    """Hidden files and folders are passed over, and so are the reports that a rebuild has moved aside.

    A folder that cannot be listed is returned too, so that the attempt to read it says so.
    """
    found: list[Path] = []
    seen = set()
    walk = os.walk(folder, onerror=lambda error: found.append(Path(error.filename)), followlinks=True)
    for parent, folders, names in walk:
        if (real := os.path.realpath(parent)) in seen:
            folders.clear()
            continue
        seen.add(real)
        aside = REPLACED_FOLDER if ".pdf" in suffixes else None
        folders[:] = sorted(name for name in folders if not name.startswith(".") and name != aside)
        shown = (name for name in names if not name.startswith((".", "~$")))
        found.extend(Path(parent, name) for name in shown if name.lower().endswith(suffixes))
    return sorted(found)


def _specs_in(folder: Path) -> list[Path]:
    """A file that cannot be read counts as a study, so that its problem is reported and not passed over."""
    documents: dict[Path, Document | None] = {}
    bases = set()
    for path in files_in(folder, _SPEC_SUFFIXES):
        documents[path] = None
        with suppress(InputError):
            document = read_document(path)
            bases |= {os.path.realpath(parent) for parent, _ in extended_files(document)}
            documents[path] = document
    return [
        path
        for path, document in documents.items()
        if document is None or _is_study(path, document, os.path.realpath(path) in bases)
    ]


def _is_study(path: Path, document: Document, extended: bool) -> bool:
    """In doubt it is one: a needless message does less harm than a study that nobody checked."""
    own = document.tree.keys()
    if "id" in own or ("data" in own and not extended):
        return True
    if own & (LimitSet.model_fields.keys() - Spec.model_fields.keys()) and "kind" not in own:
        return False
    try:
        keys = read_spec(path).tree.keys()
    except InputError:
        return True
    if extended:
        return bool("data" in own and "kind" in keys and keys & _CHARACTERISTICS)
    misspelt = keys - Spec.model_fields.keys()
    return bool("data" in keys or ("kind" in keys and (misspelt or keys & _CHARACTERISTICS)))
