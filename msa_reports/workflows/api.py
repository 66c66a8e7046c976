"""The Python API. Each function does what the command of the same name does."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, TypeVar

from msa_reports.core.errors import Error, InputError, RefusedError
from msa_reports.limits.limit_set import LimitSet
from msa_reports.loading.limit_sets import load_limits
from msa_reports.loading.schema import limit_set_schema, spec_schema
from msa_reports.render.look import Look
from msa_reports.workflows.build import Built, build_paths
from msa_reports.workflows.check import Result, check_paths
from msa_reports.workflows.signer import Signer

if TYPE_CHECKING:
    from msa_reports.workflows.verify import Verification

PathLike = str | os.PathLike[str]
Paths = PathLike | Iterable[PathLike]
_Outcome = TypeVar("_Outcome")


def check(paths: Paths, *, limits: PathLike | None = None) -> list[Result]:
    """Validates and evaluates specs, folders of specs or reports: one result for each characteristic."""
    outcomes = check_paths(as_paths(paths), chosen_limits(limits))
    return collected(
        one for outcome in outcomes for one in (outcome if isinstance(outcome, list) else [outcome])
    )


def build(
    paths: Paths,
    *,
    out: PathLike,
    limits: PathLike | None = None,
    lang: str = "en",
    paper: str = "a4",
    logo: PathLike | None = None,
    templates: PathLike | None = None,
    sign: bool = False,
    key: PathLike | None = None,
    password: str | None = None,
) -> list[Built]:
    """Writes `<out>/<id>.pdf` for each study. A `key` implies `sign`."""
    look = Look(lang, paper.lower(), as_path(logo), as_path(templates))
    signer = _signer(key, password) if sign or key else None
    return collected(build_paths(as_paths(paths), Path(out), chosen_limits(limits), look, signer))


def sign(paths: Paths, *, role: str, key: PathLike | None = None, password: str | None = None) -> list[Path]:
    """Signs the box of `role` in each report, in place."""
    from msa_reports.workflows.sign import sign_paths

    return collected(sign_paths(as_paths(paths), role, _signer(key, password)))


def verify(paths: Paths, *, trust: Paths = ()) -> "list[Verification]":
    """Checks signatures and calculates again. A report that fails is a result, not an error: test `.ok`."""
    from msa_reports.workflows.verify import verify_paths

    return collected(verify_paths(as_paths(paths), as_paths(trust)))


def certificate(*, key: PathLike | None = None, password: str | None = None) -> bytes:
    """The certificate of a key as PEM, for others to trust."""
    return _signer(key, password).key.certificate_pem


def schema(of: Literal["spec", "limits"] = "spec") -> dict[str, Any]:
    """The JSON Schema of specs or of limit sets."""
    return {"spec": spec_schema, "limits": limit_set_schema}[of]()


def chosen_limits(limits: PathLike | None) -> LimitSet | None:
    return None if limits is None else load_limits(os.fspath(limits))


def as_path(path: PathLike | None) -> Path | None:
    return None if path is None else Path(path)


def as_paths(paths: Paths) -> list[Path]:
    return [Path(paths)] if isinstance(paths, str | os.PathLike) else [Path(path) for path in paths]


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


def _signer(key: PathLike | None, password: str | None) -> Signer:
    return Signer(as_path(key)) if password is None else Signer(as_path(key), lambda: password)
