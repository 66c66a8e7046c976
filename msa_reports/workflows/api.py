"""The Python API. Each function does what the command of the same name does."""

import os
from collections.abc import Iterable
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from msa_reports.core.errors import InputError, Problem
from msa_reports.workflows.arguments import (
    PathLike,
    Paths,
    as_addresses,
    as_path,
    as_paths,
    chosen_limits,
    chosen_look,
    chosen_signer,
    collected,
    wanted_signer,
)
from msa_reports.workflows.build import Built, Order, build_paths
from msa_reports.workflows.check import Result, results_of
from msa_reports.workflows.evaluation import evaluate
from msa_reports.workflows.opening import Source, each, expand_studies, open_study
from msa_reports.workflows.study_input import Given, StudyInput
from msa_reports.workflows.workers.choice import Workers

if TYPE_CHECKING:
    from msa_reports.workflows.export.run import Exported
    from msa_reports.workflows.selftest.outcome import Selftest
    from msa_reports.workflows.verify import Verification

Studies = PathLike | StudyInput | Iterable[PathLike | StudyInput]


def check(paths: Studies, *, limits: PathLike | None = None) -> list[Result]:
    """Validates and evaluates specs, folders of specs or reports: one result for each characteristic."""
    limit_set = chosen_limits(limits)

    def results(source: Source) -> list[Result]:
        loaded = open_study(source, limit_set)
        with loaded.locating():
            return results_of(loaded.study, evaluate(loaded.study), loaded.source)

    outcomes = each(expand_studies(_as_sources(paths)), results)
    return collected(
        one for outcome in outcomes for one in (outcome if isinstance(outcome, list) else [outcome])
    )


def build(
    paths: Studies,
    *,
    out: PathLike,
    limits: PathLike | None = None,
    lang: PathLike = "en",
    paper: str = "a4",
    logo: PathLike | None = None,
    templates: PathLike | None = None,
    sign: bool = False,
    key: PathLike | None = None,
    password: str | None = None,
    timestamp: str | None = None,
    revocation: Paths = (),
    archive: PathLike | None = None,
    html: bool = False,
    jobs: int | None = 1,
    scheduler: str | None = None,
) -> list[Built]:
    """Writes `<out>/<id>.pdf` for each study. A `key` implies `sign`. `jobs=None` takes all cores."""
    look = chosen_look(lang, paper, logo, templates)
    lists = as_addresses(revocation)
    signer = wanted_signer(sign, key, password, timestamp, lists)
    order = Order(Path(out), chosen_limits(limits), look, signer, html)
    workers = Workers(jobs, scheduler)
    with closing(build_paths(_as_sources(paths), order, workers, as_path(archive), lists)) as outcomes:
        return collected(outcomes)


def export(paths: Studies, *, out: PathLike, decimal: Literal["point", "comma"] = "point") -> "Exported":
    """Writes the results of studies or archives as .csv or .xlsx, or their readings as .dfq."""
    from msa_reports.workflows.export.run import export_sources

    if not (sources := _as_sources(paths)):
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

    return collected(sign_paths(as_paths(paths), role, chosen_signer(key, password, timestamp, revocation)))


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
    lang: PathLike = "en",
    paper: str = "a4",
    logo: PathLike | None = None,
    templates: PathLike | None = None,
    sign: bool = False,
    key: PathLike | None = None,
    password: str | None = None,
    timestamp: str | None = None,
    revocation: Paths = (),
) -> "Selftest":
    """Writes `<out>/selftest.pdf`. A difference is a result, not an error: test `.passed`."""
    from msa_reports.workflows.selftest.api import run_selftest

    signer = wanted_signer(sign, key, password, timestamp, revocation)
    return run_selftest(Path(out), chosen_look(lang, paper, logo, templates), signer)


def certificate(*, key: PathLike | None = None, password: str | None = None) -> bytes:
    """The certificate of a key as PEM, for others to trust."""
    return chosen_signer(key, password).key.certificate_pem


def _as_sources(studies: Studies) -> list[Source]:
    listed = [studies] if isinstance(studies, str | os.PathLike | StudyInput) else studies
    return [Given(one, at) if isinstance(one, StudyInput) else Path(one) for at, one in enumerate(listed, 1)]
