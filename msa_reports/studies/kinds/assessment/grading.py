"""Places each procedure's result in a column of the form, by the limit set's criteria for that procedure."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from msa_reports.core.messages import Message, Undefined
from msa_reports.core.verdicts import Verdict
from msa_reports.limits.criteria import Criterion
from msa_reports.limits.judging import judge, meets
from msa_reports.studies.citations import Cited
from msa_reports.studies.kind import Subject
from msa_reports.studies.kinds.assessment.spec import INDICES, AssessmentMethod, Index, ProcedureResult
from msa_reports.studies.registry import kind_named, kind_names

CAPABLE, NEAR, FAR, NOT_CAPABLE = range(4)
COLUMNS = {Verdict.CAPABLE: CAPABLE, Verdict.CONDITIONAL: NEAR, Verdict.NOT_CAPABLE: NOT_CAPABLE}


@dataclass(frozen=True)
class Bands:
    """Where the first three columns end. Without a conditional range, only the first does."""

    index: Index
    ends: tuple[Decimal, ...]
    strict: bool

    def column(self, value: float) -> int:
        for column, end in enumerate(self.ends):
            if meets(value, float(end), self.index.direction, strict=self.strict and column == CAPABLE):
                return column
        return NOT_CAPABLE


@dataclass(frozen=True)
class Grade:
    """`others` are the criteria beside the index that put the result into a worse column."""

    column: int
    value: float | None = None
    others: tuple[str, ...] = ()


def bands_of(subject: Subject[AssessmentMethod], kind: str) -> Bands | None:
    index = INDICES[kind]
    keys = index and subject.limits.criterion_keys(kind, index.figure)
    if not (index and keys):
        return None
    criterion = Criterion.model_validate(keys)
    capable, conditional = criterion.capable, criterion.conditional
    if conditional is None:
        return Bands(index, (capable,), criterion.strict)
    margin = getattr(subject.method, index.margin)
    rising = index.direction == "at_most"
    near = min(capable + margin, conditional) if rising else max(capable - margin, conditional)
    return Bands(index, (capable, near, conditional), criterion.strict)


def other_conventions(subject: Subject[AssessmentMethod], cited: Cited) -> list[str]:
    """Those under which the cited index was calculated, and which are not the limit set's."""
    index, stated = INDICES.get(cited.kind), subject.limits.conventions_for(cited.kind)
    names = [name for name in (index.conventions if index else ()) if name in cited.method and name in stated]
    return [name for name in names if _plain(cited.method[name]) != _plain(stated[name])]


def _plain(value: Any) -> float | str:
    try:
        return float(value)
    except (TypeError, ValueError):
        return str(value)


def graded(subject: Subject[AssessmentMethod], kind: str, result: ProcedureResult) -> Grade | Message:
    """A message says why there is no grade."""
    if result.cited:
        return _cited(subject, kind, result.cited)
    index, bands = INDICES[kind], bands_of(subject, kind)
    value = getattr(result, index.figure) if index else None
    tested = NOT_CAPABLE if result.passed is False else CAPABLE
    if value is None and result.passed is not None:
        return Grade(tested)
    if value is None or bands is None:
        return _no_criterion(kind)
    return Grade(max(tested, bands.column(float(value))), float(value))


def _cited(subject: Subject[AssessmentMethod], kind: str, cited: Cited) -> Grade | Message:
    """All the criteria of its kind count, so that a good index cannot hide a failed resolution or test."""
    if cited.verdict is Verdict.NOT_RATED or cited.kind != kind or kind not in kind_names():
        return Message("assessment.cited_not_rated", {"id": cited.id})
    if other_conventions(subject, cited) and cited.limits != subject.limits.label:
        return Message("assessment.not_comparable", {"id": cited.id, "limits": cited.limits})
    judged, values = kind_named(kind).judged, _numbers(cited.figures)
    criteria = {
        name: one for name, one in subject.limits.criteria_for(kind, judged).items() if name in values
    }
    ruling = judge(values, criteria, judged)
    if ruling.verdict is Verdict.NOT_RATED:
        return _no_criterion(kind)
    bands = bands_of(subject, kind)
    value = values.get(bands.index.figure) if bands else None
    grade = Grade(bands.column(value), value) if bands and isinstance(value, float) else Grade(CAPABLE)
    column = COLUMNS[ruling.verdict]
    if column == NEAR and grade.column == CAPABLE:
        column = FAR  # The form has no margin for other figures.
    if column <= grade.column:
        return grade
    others = tuple(one.figure for one in ruling.judgements if one.verdict is ruling.verdict)
    return replace(grade, column=column, others=others)


def _numbers(figures: Mapping[str, Any]) -> dict[str, float | Undefined]:
    return {
        name: float(value) if isinstance(value, int | float) else Undefined("assessment.not_taken")
        for name, value in figures.items()
    }


def _no_criterion(kind: str) -> Message:
    return Message("assessment.no_criterion", {"procedure": f"assessment.procedure.{kind}"})
