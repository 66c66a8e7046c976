"""A look that no longer depends on the user's files."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path
from tempfile import TemporaryDirectory

from msa_reports.core.errors import InputError, Problem
from msa_reports.render.look import Look

_Assets = tuple[tuple[str, bytes], ...]


@dataclass(frozen=True)
class _CopiedLook(Look):
    original: str | None = None  # the user's template folder


def look_values(look: Look) -> tuple[str, str, str | None, str | None, _Assets]:
    """The arguments of `copied_look`."""
    own = str(look.templates) if look.templates else None
    original = look.original if isinstance(look, _CopiedLook) else own
    return look.language, look.paper, look.logo_name, original, tuple(look.assets.items())


def copied_look(language: str, paper: str, logo: str | None, templates: str | None, assets: _Assets) -> Look:
    folder = Path(_folder_with(assets).name) if templates else None
    look = _CopiedLook(language, paper, Path(logo) if logo else None, folder, templates)
    vars(look)["assets"] = dict(assets)
    return look


@lru_cache(maxsize=4)
def _folder_with(assets: _Assets) -> "TemporaryDirectory[str]":
    """One folder for each content, since templates are compiled once for each folder."""
    folder = TemporaryDirectory(prefix="msa-reports-")
    for name, content in assets:
        path = Path(folder.name, name)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
    return folder


@contextmanager
def naming_originals(look: Look) -> Iterator[None]:
    """A fault in a copied template is one in the user's file."""

    def named(problem: Problem) -> Problem:
        if isinstance(look, _CopiedLook) and look.original and problem.file:
            return replace(problem, file=problem.file.replace(str(look.templates), look.original))
        return problem

    try:
        yield
    except InputError as error:
        raise InputError(*map(named, error.problems)) from None
