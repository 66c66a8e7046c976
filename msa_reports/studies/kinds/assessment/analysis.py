"""The three keys, their product and the decision (Booklet 10, chapter 6 and appendix B)."""

from collections.abc import Iterator, Mapping
from typing import Any

from msa_reports.core.messages import Finding, Message, Undefined
from msa_reports.core.verdicts import Verdict
from msa_reports.limits.criteria import Judged
from msa_reports.limits.judging import judge
from msa_reports.studies.kind import Analysis, Subject
from msa_reports.studies.kinds.assessment.grading import (
    CAPABLE,
    COLUMNS,
    FAR,
    NEAR,
    Grade,
    bands_of,
    graded,
    other_conventions,
)
from msa_reports.studies.kinds.assessment.spec import INDICES, AssessmentMethod, AssessmentSpec

JUDGED = {"product": Judged("at_most", form="d", meter=False)}
_UNGRADED = Undefined("assessment.ungraded")


def spec_of(subject: Subject[AssessmentMethod]) -> AssessmentSpec:
    assert isinstance(subject.spec, AssessmentSpec)
    return subject.spec


def column_keys(method: AssessmentMethod) -> tuple[int, ...]:
    """A capable result has the key 0, so that the product is 0 only if there is nothing to assess."""
    return (0, *method.capability_keys)


def analyse(subject: Subject[AssessmentMethod]) -> Analysis:
    spec, method = spec_of(subject), subject.method
    results = {str(kind): result for kind, result in spec.results.items()}
    outcomes = {kind: graded(subject, kind, results[kind]) for kind in INDICES if kind in results}
    grades = {kind: one for kind, one in outcomes.items() if isinstance(one, Grade)}
    keys = column_keys(method)
    external, internal = (method.severity_keys[one.severity - 1] for one in (spec.external, spec.internal))
    figures: dict[str, Any] = {
        "results": {
            kind: {"column": one.column, "key": keys[one.column]}
            | ({} if one.value is None else {"value": one.value})
            for kind, one in grades.items()
        },
        "capability_key": _UNGRADED,
        "external_key": external,
        "internal_key": internal,
        "product": _UNGRADED,
        "decision": _UNGRADED,
    }
    findings = list(_findings(subject, grades))
    if reasons := [one for one in outcomes.values() if isinstance(one, Message)]:
        findings += [Finding(reason.key, reason.args) for reason in reasons[1:]]
        return Analysis(figures, {}, tuple(findings), reasons[0])
    capability = max(keys[grade.column] for grade in grades.values())
    product = capability * external * internal
    figures |= {"capability_key": capability, "product": product}
    verdict = _verdict(subject, product)
    if product and verdict is Verdict.CAPABLE:
        return Analysis(figures, {}, tuple(findings), Message("assessment.never_capable"))
    if verdict is not Verdict.NOT_RATED:
        figures["decision"] = _decision(verdict, product, method)
        findings += _advice(subject, grades, external * internal, figures["decision"])
    return Analysis(figures, {}, tuple(findings))


def _verdict(subject: Subject[AssessmentMethod], product: int) -> Verdict:
    return judge({"product": product}, subject.criteria, JUDGED).verdict


def _decision(verdict: Verdict, product: int, method: AssessmentMethod) -> str:
    if verdict is Verdict.CONDITIONAL:
        return "release" if product <= method.product_without_proof else "release_with_proof"
    return "not_needed" if verdict is Verdict.CAPABLE else "no_release"


def _findings(subject: Subject[AssessmentMethod], grades: Mapping[str, Grade]) -> Iterator[Finding]:
    spec = spec_of(subject)
    for kind, result in spec.results.items():
        if (cited := result.cited) is None:
            continue
        if kind in grades and grades[kind].others:
            names = [f"figure.{name}" for name in grades[kind].others]
            yield Finding("assessment.other_criteria", {"id": cited.id, "figures": names})
        if kind in grades and grades[kind].column < COLUMNS[cited.verdict]:
            args = {"id": cited.id, "verdict": f"verdict.{cited.verdict}", "limits": cited.limits}
            yield Finding("assessment.milder", args)
        if kind in grades and (conventions := other_conventions(subject, cited)):
            names = [f"method.{name}" for name in conventions]
            yield Finding("assessment.other_conventions", {"id": cited.id, "names": names})
    names_typed = {kind for kind, result in spec.results.items() if result.typed}
    if typed := [f"assessment.procedure.{kind}" for kind in INDICES if kind in names_typed]:
        yield Finding("assessment.typed_results", {"procedures": typed}, "note")


def _advice(
    subject: Subject[AssessmentMethod], grades: Mapping[str, Grade], relevance: int, decision: str
) -> Iterator[Finding]:
    keys = column_keys(subject.method)
    released = [c for c in (NEAR, FAR) if _verdict(subject, keys[c] * relevance) is Verdict.CONDITIONAL]
    enough = max(released, default=CAPABLE)
    for kind, grade in sorted(grades.items(), key=lambda item: -item[1].column):
        if grade.column == CAPABLE:
            continue
        args: dict[str, Any] = {"procedure": f"assessment.procedure.{kind}"}
        bands = bands_of(subject, kind)
        if bands is None or grade.value is None or bands.column(grade.value) < grade.column:
            yield Finding("assessment.advice.repeat", args, "advice")
            continue
        args |= {"index": f"assessment.index.{bands.index.figure}", "capable": f"{bands.ends[CAPABLE]:f}"}
        if CAPABLE < enough < min(grade.column, len(bands.ends)):
            yield Finding("assessment.advice.release", args | {"limit": f"{bands.ends[enough]:f}"}, "advice")
        else:
            yield Finding("assessment.advice.capable", args, "advice")
    if decision == "no_release" and not released:
        yield Finding("assessment.advice.too_severe", severity="advice")
    yield Finding("assessment.advice.causes", severity="advice")
