"""Finds the studies among the paths that the user names."""

import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from msa_reports.core.errors import InputError, Problem
from msa_reports.loading.documents import Document, read_document
from msa_reports.loading.specs import extended_files

REPLACED_FOLDER = "replaced"
_SPEC_SUFFIXES = (".yaml", ".yml")


def expand_specs(paths: Iterable[Path]) -> Iterator[Path | InputError]:
    """Files stand for themselves, and folders for the specs in and below them."""
    return _expand(paths, _specs_in, "study specs (.yaml)")


def expand_pdfs(paths: Iterable[Path]) -> Iterator[Path | InputError]:
    return _expand(paths, lambda folder: files_in(folder, (".pdf",)), "PDF files")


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
    """Hidden files and folders are passed over, and so are the reports that a rebuild has moved aside."""
    found = []
    for parent, folders, names in os.walk(folder):
        folders[:] = [name for name in folders if not name.startswith(".") and name != REPLACED_FOLDER]
        found += [
            Path(parent, name) for name in names if name.lower().endswith(suffixes) and name[0] not in ".~"
        ]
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
        if document is None or _is_study(document, os.path.realpath(path) in bases)
    ]


def _is_study(document: Document, extended: bool) -> bool:
    keys = document.tree.keys()
    if extended:
        return "id" in keys
    described = keys & {"kind", "extends"} and keys & {"characteristic", "characteristics"}
    return bool(keys & {"id", "data"} or described)
