"""Validates and evaluates studies, and writes nothing."""

from collections.abc import Iterable, Iterator
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from msa_reports.core.errors import Error
from msa_reports.core.verdicts import Verdict
from msa_reports.limits.limit_set import LimitSet
from msa_reports.loading.folders import expand_specs
from msa_reports.record.model import StoredResult
from msa_reports.render.phrases import missing_text, shown
from msa_reports.render.wording import Wording
from msa_reports.studies.resolution import decimals_for
from msa_reports.studies.study import Study
from msa_reports.workflows.evaluation import evaluate
from msa_reports.workflows.opening import each, open_study


@dataclass(frozen=True, kw_only=True)
class Result:
    """One characteristic of a study. The fields are those of `check --json` in `docs/commands.md`."""

    id: str
    kind: str
    characteristic: str
    characteristic_index: int
    limits: str
    limits_version: str
    verdict: Verdict
    reasons: list[str]
    figures: dict[str, Any]
    undefined: dict[str, str]
    criteria: list[dict[str, Any]]
    findings: list[dict[str, str]]
    missing: list[str]
    source: str


@dataclass(frozen=True)
class Checked:
    """A study's results, and the decimals with which the report prints each."""

    results: list[Result]
    decimals: list[int]


def check_studies(paths: Iterable[Path], limits: LimitSet | None) -> Iterator[Checked | Error]:
    def check(path: Path) -> Checked:
        loaded = open_study(path, limits)
        with loaded.locating():
            results = results_of(loaded.study, evaluate(loaded.study), loaded.source)
        return Checked(results, [decimals_for(subject) for subject in loaded.study.subjects])

    return each(expand_specs(paths), check)


def results_of(study: Study, stored: Iterable[StoredResult], source: str) -> list[Result]:
    results = []
    for index, (subject, result) in enumerate(zip(study.subjects, stored, strict=True), 1):
        words = Wording(decimals=decimals_for(subject))
        criteria = [
            asdict(one)
            | {"reason": one.reason and words(one.reason), "text": str(shown(one, study.kind.judged, words))}
            for one in result.criteria
        ]
        results.append(
            Result(
                id=study.id,
                kind=study.kind.name,
                characteristic=result.characteristic,
                characteristic_index=index,
                limits=study.limits.name,
                limits_version=study.limits.version,
                verdict=result.verdict,
                reasons=_reasons(study.kind.name, result, words),
                figures=result.figures,
                undefined={name: words(reason) for name, reason in result.undefined.items()},
                criteria=criteria,
                findings=[
                    {"code": f.key, "severity": f.severity, "text": words.say(f)} for f in result.findings
                ],
                missing=[missing_text(message, words) for message in result.missing],
                source=source,
            )
        )
    return results


def _reasons(kind: str, result: StoredResult, words: Wording) -> list[str]:
    """A kind whose calculation is complete without a criterion says so, as its report does."""
    finished = f"{kind}.finished_text"
    own = finished in words and not any(one.verdict for one in result.criteria)
    return [
        words(finished) if own and reason.key == "verdict.no_criterion" else words.say(reason)
        for reason in result.reasons
    ]
