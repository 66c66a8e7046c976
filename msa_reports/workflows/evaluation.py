"""Calculates and judges a study, and puts the outcome into a record."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from importlib import metadata
from typing import Any

from msa_reports.core.errors import InputError, Problem, Problems
from msa_reports.core.messages import Finding, Message, Undefined
from msa_reports.core.verdicts import Verdict
from msa_reports.core.version import NAME, VERSION
from msa_reports.limits.judging import judge
from msa_reports.record.model import Presentation, Record, Software, StoredFile, StoredResult
from msa_reports.studies.citations import citation_findings, citations_in
from msa_reports.studies.completeness import design_findings, missing_from
from msa_reports.studies.figures import plain_figures
from msa_reports.studies.kind import Analysis, Subject
from msa_reports.studies.plausibility import plausibility_findings
from msa_reports.studies.study import Study

_LIBRARIES = ("numpy", "scipy", "matplotlib", "weasyprint")


def evaluate(study: Study, *, details: bool = True) -> tuple[StoredResult, ...]:
    """A characteristic that cannot be evaluated is not rated, as long as another can be.

    Without `details`, findings and the figures that no limit judges may be left out. They change no verdict,
    acceptance limit or draft, so that is for a caller that neither shows nor stores them.
    """
    subjects = study.subjects if details else [replace(one, wants_details=False) for one in study.subjects]
    analyses: list[Analysis] = []
    problems, failed = Problems(), 0
    for subject in subjects:
        if len(study.subjects) > 1 and _all_zero(study, subject):
            cause = "All readings of a characteristic are zero."
            problems.append(subject.table.problem(None, cause, "Check that these are the measured values."))
            analyses.append(
                _no_analysis(Message("verdict.all_zero"), Finding("finding.all_zero", {}, "advice"))
            )
            failed += 1
            continue
        try:
            analyses.append(study.kind.analyse(subject))
        except InputError as error:
            problems.extend(error.problems)
            analyses.append(_refused(error.problems))
            failed += 1
    if failed == len(analyses):
        problems.raise_any()
    cites = any(citations_in(study.spec))
    designs = {tuple(analysis.design.items()) for analysis in analyses}
    of_design = {design: design_findings(study, dict(design)) for design in designs}
    of_reading, results = _reading_findings(study), []
    for index, (subject, analysis) in enumerate(zip(subjects, analyses, strict=True), 1):
        general = [*of_reading[subject.characteristic.name], *of_design[tuple(analysis.design.items())]]
        results.append(_result(study, subject, index, analysis, general, cites))
    return tuple(results)


def _all_zero(study: Study, subject: Subject[Any]) -> bool:
    """What a machine writes for a characteristic that it did not measure. Decisions may well be all zero."""
    table = subject.tables.get("data")
    if study.kind.attribute or table is None or "value" not in table.columns:
        return False
    rows = table.used()
    return bool(rows) and not any(table.numbers(rows))


def _refused(problems: Sequence[Problem]) -> Analysis:
    first = problems[0]
    place = {"file": first.file, "line": first.line} if first.file and first.line else {}
    reason = Message("verdict.refused_at" if place else "verdict.refused", {"cause": first.cause, **place})
    findings = [Finding("finding.remedy", {"remedy": first.remedy}, "advice")]
    if problems[1:]:
        findings.append(Finding("finding.more_problems", {"count": len(problems) - 1}, "advice"))
    return _no_analysis(reason, *findings)


def _no_analysis(reason: Message, *findings: Finding) -> Analysis:
    """Having no figures at all is what marks such a result in the record."""
    return Analysis({}, {}, findings, reason)


def _reading_findings(study: Study) -> dict[str | None, list[Finding]]:
    """By a characteristic's name. One whose argument `characteristic` names another stays off its sheet."""
    found: dict[str | None, list[Finding]] = {one.characteristic.name: [] for one in study.subjects}
    for finding in study.findings:
        meant = finding.args.get("characteristic")
        for own in [found[meant]] if isinstance(meant, str) and meant in found else found.values():
            own.append(finding)
    return found


def _result(
    study: Study,
    subject: Subject[Any],
    index: int,
    analysis: Analysis,
    general: Sequence[Finding],
    cites: bool,
) -> StoredResult:
    figures, undefined = plain_figures(analysis.figures)
    if not figures:
        undefined = dict.fromkeys(study.kind.judged, "undefined.unevaluable")
    criteria = {name: one for name, one in subject.criteria.items() if name not in analysis.inapplicable}
    values = {
        name: Undefined(undefined.get(name, "undefined.not_finite"))
        if figures.get(name) is None
        else figures[name]
        for name in criteria
    }
    ruling = judge(values, criteria, study.kind.judged, analysis.unevaluable)
    characteristic = subject.characteristic
    findings = [*general, *analysis.findings]
    if cites:
        findings += {repr(one): one for one in citation_findings(subject)}.values()
    if excluded := sum(len(table.excluded) for table in subject.tables.values()):
        findings.insert(0, Finding("finding.excluded", {"count": excluded}))
    for former in study.origin.tolerances if study.origin else ():
        if former.characteristic_index == index:
            limits = {"lower": former.lower, "upper": former.upper}
            findings.insert(0, Finding("finding.older_than_tolerance", limits))
    if characteristic.tolerance is not None and None in (characteristic.lsl, characteristic.usl):
        findings.append(Finding("finding.natural_limit", severity="note"))
    if ruling.verdict is Verdict.CAPABLE:
        findings = [finding for finding in findings if finding.severity != "advice"]
    if figures and subject.wants_details:
        findings += plausibility_findings(subject, findings)
    return StoredResult(
        characteristic=characteristic.name or characteristic.column or characteristic.number or str(index),
        verdict=ruling.verdict,
        reasons=ruling.reasons,
        method=subject.method.model_dump(mode="json", exclude_none=True),
        figures=figures,
        undefined=undefined,
        criteria=ruling.judgements,
        findings=tuple(findings),
        missing=missing_from(study, subject, analysis.design),
    )


@cache
def software() -> Software:
    return Software(
        name=NAME, version=VERSION, libraries={name: metadata.version(name) for name in _LIBRARIES}
    )


def record_of(study: Study, presentation: Presentation, *, details: bool = True) -> Record:
    return Record(
        format=1,
        id=study.id,
        kind=study.kind.name,
        software=software(),
        presentation=presentation,
        spec={"format": study.spec.format, **study.spec.model_dump(mode="json", exclude_defaults=True)},
        limits={"format": study.limits.format, **study.limits.model_dump(mode="json", exclude_defaults=True)},
        files=tuple(
            StoredFile(name=f.name, role=f.role, sha256=f.sha256, size=f.size, attached=f.content is not None)
            for f in study.files
        ),
        how_read=study.how_read,
        reading_findings=study.findings,
        readings=tuple(dict(tables) for tables in study.tables),
        results=evaluate(study, details=details),
        origin=study.origin,
    )
