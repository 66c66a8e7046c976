"""Calculates and judges a study, and puts the outcome into a record."""

from functools import cache
from importlib import metadata
from typing import Any

from msa_reports.core.errors import Problems
from msa_reports.core.messages import Finding, Undefined
from msa_reports.core.verdicts import Verdict
from msa_reports.core.version import NAME, VERSION
from msa_reports.limits.judging import judge
from msa_reports.record.model import Presentation, Record, Software, StoredFile, StoredResult
from msa_reports.studies.completeness import design_findings, missing_from
from msa_reports.studies.figures import plain_figures
from msa_reports.studies.kind import Subject
from msa_reports.studies.study import Study

_LIBRARIES = ("numpy", "scipy", "matplotlib", "weasyprint")


def evaluate(study: Study) -> tuple[StoredResult, ...]:
    problems, results = Problems(), []
    for index, subject in enumerate(study.subjects, 1):
        with problems.gathering():
            results.append(_result(study, subject, index))
    problems.raise_any()
    return tuple(results)


def _result(study: Study, subject: Subject[Any], index: int) -> StoredResult:
    analysis = study.kind.analyse(subject)
    figures, undefined = plain_figures(analysis.figures)
    criteria = {name: one for name, one in subject.criteria.items() if name not in analysis.inapplicable}
    values = {
        name: Undefined(undefined.get(name, "undefined.not_finite"))
        if figures.get(name) is None
        else figures[name]
        for name in criteria
    }
    ruling = judge(values, criteria, study.kind.judged, analysis.unevaluable)
    characteristic = subject.characteristic
    findings = [*study.findings, *design_findings(study, analysis.design), *analysis.findings]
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


def record_of(study: Study, presentation: Presentation) -> Record:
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
        results=evaluate(study),
        origin=study.origin,
    )
