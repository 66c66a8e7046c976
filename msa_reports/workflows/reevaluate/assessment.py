"""Calculates one archived record again. It opens no file, and its arguments and result can be pickled."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal

from msa_reports.archive.model import Revision
from msa_reports.core.errors import Error, Problems
from msa_reports.core.origin import Origin
from msa_reports.core.verdicts import Verdict
from msa_reports.limits.difference import differences
from msa_reports.limits.limit_set import LimitSet
from msa_reports.loading.loaded import Loaded
from msa_reports.loading.places import Places
from msa_reports.loading.requirements import check_methods
from msa_reports.loading.stored import load_record
from msa_reports.record.model import Record
from msa_reports.record.reading import altered, parse_record
from msa_reports.record.reevaluation import Reevaluation, Status
from msa_reports.render.phrases import missing_text
from msa_reports.render.wording import Wording
from msa_reports.studies.resolution import decimals_for
from msa_reports.studies.study import Study
from msa_reports.workflows.evaluation import record_of
from msa_reports.workflows.reevaluate.comparison import moved_limits, reasons
from msa_reports.workflows.reevaluate.drawing import Drawing, former_tolerances, index_in, redrawn


@dataclass(frozen=True, kw_only=True)
class Change:
    """What the user asks for."""

    limits: LimitSet | None = None
    drawing: Drawing | None = None
    other_families: bool = False
    reason: str | None = None


@dataclass(frozen=True)
class Assessment:
    """`action` is what applying it would do. `former` is the limit set that the record would leave."""

    revision: Revision
    rows: tuple[Reevaluation, ...]
    action: Literal["issue", "repeat"] | None = None
    former: LimitSet | None = None
    had_design: bool = False
    error: Error | None = None


@dataclass(frozen=True)
class Step:
    """A study before and after. `after` is None where nothing is to be calculated."""

    before: Study
    after: Study | None
    repeat: bool
    skipped: tuple[str, ...]


def assess(
    revision: Revision, content: bytes, source: Path, change: Change, language: str = "en"
) -> Assessment:
    """`content` is the revision's `record.json`, and `source` names it in messages."""
    try:
        record = parse_record(content, str(source))
        return _assessed(revision, record, source, change, Wording(language))
    except Error as error:
        return failed(revision, error.at(str(source)))


def failed(revision: Revision, error: Error) -> Assessment:
    causes = [problem.cause for problem in error.problems]
    rows = (replace(row, after=Verdict.NOT_RATED, reasons=causes) for row in _rows(revision, "failed"))
    return Assessment(revision, tuple(rows), error=naming(revision, error))


def naming(revision: Revision, error: Error) -> Error:
    return type(error)(*(replace(one, cause=f"{revision.facts.id}: {one.cause}") for one in error.problems))


def step_of(
    revision: Revision,
    record: Record,
    attachments: Mapping[str, bytes],
    source: Path,
    change: Change,
    words: Wording,
) -> Step:
    if record.content_hash != revision.facts.content_hash:
        raise altered("The record is not the one that was filed.", str(source))
    before = load_record(record, attachments, source).study
    old, limits, drawing, skipped, spec = before.limits, change.limits, change.drawing, [], None
    if limits and not change.other_families and (limits.family or limits.name) != (old.family or old.name):
        limits = None
        skipped.append(words("reevaluation.other_family", limits=old.label))
    if limits and limits.label == old.label and not differences(old, limits, [before.kind]):
        limits = None
    if drawing:
        index = index_in(record, before.spec, drawing)
        unit = before.spec.all_characteristics[index].unit
        if drawing.unit in (None, unit or "none"):
            spec = redrawn(record, before.spec, index, drawing)
        else:
            skipped.append(words("reevaluation.other_unit", unit=unit))
    if limits is None and spec is None:
        return Step(before, None, False, tuple(skipped))
    if spec:
        after = load_record(
            record.model_copy(update={"spec": spec}), attachments, source, limits or old
        ).study
    else:
        after = replace(before, limits=limits or old)
        Problems(check_methods(after.kind, after.limits, after.spec, Places({(): (source, 0)}))).raise_any()
    tolerances = former_tolerances(record, before.spec, after.spec)
    if before.kind.attribute and tolerances:
        return Step(before, None, True, tuple(skipped))
    causes: dict[Literal["limits", "drawing"], object] = {"limits": limits, "drawing": spec}
    origin = Origin(
        id=record.id,
        revision=revision.revision,
        content_hash=record.content_hash,
        limits=old.name,
        limits_version=old.version,
        verdict=record.verdict,
        changed=tuple(what for what, given in causes.items() if given),
        reason=change.reason,
        tolerances=tolerances,
    )
    return Step(before, replace(after, origin=origin), False, tuple(skipped))


def _rows(revision: Revision, status: Status, *why: str) -> tuple[Reevaluation, ...]:
    """Each characteristic as it stands."""
    facts = revision.facts
    label = LimitSet(name=facts.limits, version=facts.limits_version).label
    return tuple(
        Reevaluation(
            id=facts.id,
            revision=revision.revision,
            kind=facts.kind,
            part=facts.part_number or facts.part,
            gage=one.gage or None,
            characteristic=one.name,
            characteristic_index=index,
            limits_before=label,
            limits_after=label,
            status=status,
            before=one.verdict,
            after=Verdict.NOT_RATED if status == "to_be_repeated" else one.verdict,
            reasons=list(why),
        )
        for index, one in enumerate(facts.characteristics, 1)
    )


def _assessed(revision: Revision, record: Record, source: Path, change: Change, words: Wording) -> Assessment:
    if revision.repeat_because is not None:
        return Assessment(revision, _rows(revision, "to_be_repeated", words("reevaluation.marked")))
    step = step_of(revision, record, {}, source, change, words)
    if step.repeat:
        return Assessment(
            revision, _rows(revision, "to_be_repeated", words("reevaluation.attribute")), "repeat"
        )
    study, old = step.after, step.before.limits
    if study is None or study.origin is None:
        status: Status = "skipped" if step.skipped else "to_be_repeated" if record.draft else "up_to_date"
        why = [words("reevaluation.marked")] if status == "to_be_repeated" else step.skipped
        return Assessment(revision, tuple(replace(r, after=r.before) for r in _rows(revision, status, *why)))
    with Loaded(study, Places({(): (source, 0)})).locating():
        new = record_of(study, record.presentation, details=False)
    former = old if "limits" in study.origin.changed else None
    warnings = []
    if former and former.label == study.limits.label:
        warnings.append(words("reevaluation.same_version", limits=former.label))
    if new.content_hash == record.content_hash:
        rows = _rows(revision, "skipped", words("reevaluation.same_content"))
        return Assessment(revision, tuple(replace(row, warnings=warnings) for row in rows), None, former)
    rows = tuple(
        replace(_compared(row, record, new, study, words), warnings=[*warnings, *step.skipped])
        for row in _rows(revision, "unchanged")
    )
    return Assessment(revision, rows, "issue", former, record.presentation.design is not None)


def _compared(row: Reevaluation, old: Record, new: Record, study: Study, words: Wording) -> Reevaluation:
    index = row.characteristic_index - 1
    before, after, subject = old.results[index], new.results[index], study.subjects[index]
    words = words.at(decimals_for(subject))
    why = reasons(before, after, study.kind.judged, words)
    status: Status = "unchanged" if after.verdict == before.verdict else "changed"
    if any(finding.key == "finding.older_than_tolerance" for finding in after.findings):
        why.append(words("reevaluation.older"))
    if new.draft:
        status = "to_be_repeated"
        lacking = after.missing or [one for result in new.results for one in result.missing]
        why.append(
            words(
                "reevaluation.lacks",
                what="; ".join(dict.fromkeys(missing_text(one, words) for one in lacking)),
            )
        )
    moved = list(moved_limits(before, after, subject.characteristic.unit, words))
    return replace(
        row,
        limits_after=study.limits.label,
        status=status,
        after=after.verdict,
        reasons=why,
        acceptance=moved,
    )


def worst_first(found: Iterable[Assessment]) -> list[Reevaluation]:
    """The affected before the others, then by the new verdict, then by how far they fall."""
    rows = (row for one in found for row in one.rows)
    return sorted(rows, key=lambda row: (not row.affected, row.after.rank, -row.before.rank, row.id))
