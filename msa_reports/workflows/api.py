"""The Python API. Each function does what the command of the same name does."""

import os
from collections.abc import Iterable
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, TypeVar

from msa_reports.core.errors import Error, InputError, Problem, RefusedError
from msa_reports.limits.limit_set import LimitSet
from msa_reports.loading.limit_sets import load_limits
from msa_reports.loading.schema import limit_set_schema, spec_schema
from msa_reports.render.look import Look
from msa_reports.workflows.build import Built, Order, build_paths
from msa_reports.workflows.check import Result, results_of
from msa_reports.workflows.evaluation import evaluate
from msa_reports.workflows.opening import Source, each, expand_studies, open_study
from msa_reports.workflows.signer import Signer, password_from_environment
from msa_reports.workflows.study_input import Given, StudyInput
from msa_reports.workflows.workers.choice import Workers

if TYPE_CHECKING:
    from msa_reports.workflows.export import Exported
    from msa_reports.workflows.selftest.outcome import Selftest
    from msa_reports.workflows.verify import Verification

PathLike = str | os.PathLike[str]
Paths = PathLike | Iterable[PathLike]
Studies = PathLike | StudyInput | Iterable[PathLike | StudyInput]
_Outcome = TypeVar("_Outcome")


def check(paths: Studies, *, limits: PathLike | None = None) -> list[Result]:
    """Validates and evaluates specs, folders of specs or reports: one result for each characteristic."""
    limit_set = chosen_limits(limits)

    def results(source: Source) -> list[Result]:
        loaded = open_study(source, limit_set)
        with loaded.locating():
            return results_of(loaded.study, evaluate(loaded.study), loaded.source)

    outcomes = each(expand_studies(as_sources(paths)), results)
    return collected(
        one for outcome in outcomes for one in (outcome if isinstance(outcome, list) else [outcome])
    )


def build(
    paths: Studies,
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
    timestamp: str | None = None,
    archive: PathLike | None = None,
    html: bool = False,
    jobs: int | None = 1,
    scheduler: str | None = None,
) -> list[Built]:
    """Writes `<out>/<id>.pdf` for each study. A `key` implies `sign`. `jobs=None` takes all cores."""
    look = Look(lang, paper.lower(), as_path(logo), as_path(templates))
    signer = signer_for(key, password, timestamp) if sign or key or timestamp else None
    order = Order(Path(out), chosen_limits(limits), look, signer, html)
    with closing(
        build_paths(as_sources(paths), order, Workers(jobs, scheduler), as_path(archive))
    ) as outcomes:
        return collected(outcomes)


def export(paths: Studies, *, out: PathLike, decimal: Literal["point", "comma"] = "point") -> "Exported":
    """Writes the results of studies or archives as .csv or .xlsx, or their readings as .dfq."""
    from msa_reports.workflows.export import export_sources

    if not (sources := as_sources(paths)):
        raise InputError(Problem("There is nothing to export.", "Name a study or an archive."))
    return collected(export_sources(sources, Path(out), decimal))[0]


def sign(
    paths: Paths,
    *,
    role: str,
    key: PathLike | None = None,
    password: str | None = None,
    timestamp: str | None = None,
    revocation: Paths = (),
) -> list[Path]:
    """Signs the box of `role` in each report, in place."""
    from msa_reports.workflows.sign import sign_paths

    return collected(sign_paths(as_paths(paths), role, signer_for(key, password, timestamp, revocation)))


def timestamp(paths: Paths, *, timestamp: str, revocation: Paths = ()) -> list[Path]:
    """Adds a timestamp from the server at that address to each signed report, in place."""
    from msa_reports.workflows.sign import timestamp_paths

    return collected(timestamp_paths(as_paths(paths), timestamp, as_addresses(revocation)))


def verify(paths: Paths, *, trust: Paths = (), revocation: Paths = ()) -> "list[Verification]":
    """Checks signatures and calculates again. A report that fails is a result, not an error: test `.ok`."""
    from msa_reports.workflows.verify import verify_paths

    return collected(verify_paths(as_paths(paths), as_paths(trust), as_addresses(revocation)))


def selftest(
    *,
    out: PathLike,
    lang: str = "en",
    paper: str = "a4",
    logo: PathLike | None = None,
    templates: PathLike | None = None,
    sign: bool = False,
    key: PathLike | None = None,
    password: str | None = None,
    timestamp: str | None = None,
) -> "Selftest":
    """Writes `<out>/selftest.pdf`. A difference is a result, not an error: test `.passed`."""
    from msa_reports.workflows.selftest.api import run_selftest

    signer = signer_for(key, password, timestamp) if sign or key or timestamp else None
    return run_selftest(Path(out), Look(lang, paper.lower(), as_path(logo), as_path(templates)), signer)


def certificate(*, key: PathLike | None = None, password: str | None = None) -> bytes:
    """The certificate of a key as PEM, for others to trust."""
    return signer_for(key, password).key.certificate_pem


def schema(of: Literal["spec", "limits"] = "spec") -> dict[str, Any]:
    """The JSON Schema of specs or of limit sets."""
    return {"spec": spec_schema, "limits": limit_set_schema}[of]()


def chosen_limits(limits: PathLike | None) -> LimitSet | None:
    return None if limits is None else load_limits(os.fspath(limits))


def as_path(path: PathLike | None) -> Path | None:
    return None if path is None else Path(path)


def as_paths(paths: Paths) -> list[Path]:
    return [Path(paths)] if isinstance(paths, str | os.PathLike) else [Path(path) for path in paths]


def as_sources(studies: Studies) -> list[Source]:
    listed = [studies] if isinstance(studies, str | os.PathLike | StudyInput) else studies
    return [Given(one, at) if isinstance(one, StudyInput) else Path(one) for at, one in enumerate(listed, 1)]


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


def as_addresses(sources: Paths) -> tuple[str, ...]:
    """As text, since `Path` would spoil the slashes of an address."""
    listed: Iterable[PathLike] = [sources] if isinstance(sources, str | os.PathLike) else sources
    return tuple(os.fspath(one) for one in listed)


def signer_for(
    key: PathLike | None, password: str | None, timestamp: str | None = None, revocation: Paths = ()
) -> Signer:
    ask = password_from_environment if password is None else lambda: password
    return Signer(None if key is None else os.fspath(key), ask, timestamp, None, as_addresses(revocation))
