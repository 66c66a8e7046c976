"""Finds the kinds by their folders, and imports only those that are asked for."""

import pkgutil
from functools import cache
from importlib import import_module
from pathlib import Path

from msa_reports.studies import kinds
from msa_reports.studies.kind import Kind


@cache
def kind_names() -> tuple[str, ...]:
    folders = pkgutil.iter_modules(kinds.__path__)
    return tuple(sorted(folder.name.replace("_", "-") for folder in folders if folder.ispkg))


def kind_named(name: str) -> Kind:
    """`name` is one of `kind_names()`."""
    kind: Kind = import_module(f"{kinds.__name__}.{name.replace('-', '_')}").KIND
    return kind


def kind_folder(name: str) -> Path:
    return Path(kinds.__path__[0], name.replace("-", "_"))


def all_kinds() -> list[Kind]:
    return [kind_named(name) for name in kind_names()]
