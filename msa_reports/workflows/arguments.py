"""Turns the arguments of the Python API into what the workflows take. It loads nothing heavy."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from msa_reports.core.errors import Error, InputError, RefusedError

if TYPE_CHECKING:
    from msa_reports.limits.limit_set import LimitSet
    from msa_reports.render.look import Look
    from msa_reports.workflows.signer import Signer

PathLike = str | os.PathLike[str]
Paths = PathLike | Iterable[PathLike]
_Outcome = TypeVar("_Outcome")


def as_path(path: PathLike | None) -> Path | None:
    return None if path is None else Path(path)


def as_paths(paths: Paths) -> list[Path]:
    return [Path(one) for one in as_addresses(paths)]


def as_addresses(sources: Paths) -> tuple[str, ...]:
    """As text, since `Path` would spoil the slashes of an address."""
    listed: Iterable[PathLike] = [sources] if isinstance(sources, str | os.PathLike) else sources
    return tuple(os.fspath(one) for one in listed)


def chosen_limits(limits: PathLike | None) -> "LimitSet | None":
    from msa_reports.loading.limit_sets import load_limits

    return None if limits is None else load_limits(os.fspath(limits))


def chosen_look(lang: PathLike, paper: str, logo: PathLike | None, templates: PathLike | None) -> "Look":
    from msa_reports.render.look import Look

    return Look(os.fspath(lang), paper.lower(), as_path(logo), as_path(templates))


def chosen_signer(
    key: PathLike | None, password: str | None, timestamp: str | None = None, revocation: Paths = ()
) -> "Signer":
    from msa_reports.workflows.signer import Signer, password_from_environment

    ask = password_from_environment if password is None else lambda: password
    return Signer(None if key is None else os.fspath(key), ask, timestamp, None, as_addresses(revocation))


def wanted_signer(
    sign: bool, key: PathLike | None, password: str | None, timestamp: str | None, revocation: Paths
) -> "Signer | None":
    """A key or a timestamp server implies `sign`."""
    return chosen_signer(key, password, timestamp, revocation) if sign or key or timestamp else None


def collected(outcomes: Iterable[_Outcome | Error]) -> list[_Outcome]:
    """Runs to the end, then raises one error with every problem and with the outcomes that were fine."""
    done: list[_Outcome] = []
    errors: list[Error] = []
    for outcome in outcomes:
        if isinstance(outcome, Error):
            errors.append(outcome)
        else:
            done.append(outcome)
    if errors:
        kind = InputError if any(isinstance(error, InputError) for error in errors) else RefusedError
        error = kind(*(problem for error in errors for problem in error.problems))
        error.completed = tuple(done)
        raise error
    return done
