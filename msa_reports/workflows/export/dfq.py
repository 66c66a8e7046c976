"""Studies to a file in the Q-DAS ASCII transfer format."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from msa_reports.core.errors import Error, InputError, Problem
from msa_reports.core.files import write_whole
from msa_reports.loading.loaded import Loaded
from msa_reports.loading.qdas.designs import STUDY_TYPES, WITH_ONE_STANDARD
from msa_reports.loading.qdas.keys import put
from msa_reports.loading.qdas.parser import MOST_CHARACTERISTICS
from msa_reports.loading.qdas.writer import Part, Series, write
from msa_reports.studies.kind import Subject
from msa_reports.studies.study import Study
from msa_reports.workflows.evaluation import evaluate
from msa_reports.workflows.export.dfq_order import ORDERS
from msa_reports.workflows.opening import Source, each, open_study

# Keys that are written with each characteristic, or that say nothing about the study itself.
_ELSEWHERE = {"format", "kind", "extends", "data", "characteristic", "characteristics", "gage", "categories"}


def export_dfq(sources: Iterable[Source | Error], out: Path) -> list[str]:
    """Writes nothing unless every study is sound. Returns what the file does not hold."""

    def sound(path: Source) -> Loaded:
        loaded = open_study(path, None)
        with loaded.locating():
            evaluate(loaded.study)
        return loaded

    outcomes = list(each(sources, sound))
    if errors := [outcome for outcome in outcomes if isinstance(outcome, Error)]:
        raise type(errors[0])(*(problem for error in errors for problem in error.problems))
    opened = [outcome for outcome in outcomes if isinstance(outcome, Loaded)]
    if out.exists() and any(
        path.exists() and out.samefile(path) for one in opened for path in one.paths.values()
    ):
        raise InputError(Problem("A study reads its data from this file.", "Choose another name.", str(out)))
    content, remarks = dfq_of([one.study for one in opened])
    write_whole(out, content)
    return remarks


def dfq_of(studies: Sequence[Study]) -> tuple[bytes, list[str]]:
    """Each study becomes one part of the file. The sentences say what the format cannot hold."""
    remarks: list[list[str]] = [[] for _ in studies]
    parts = list(map(_part, studies, remarks))
    held = [part for part in parts if part]
    if not held:
        cause = " ".join(
            ["None of the studies can be written as DFQ.", *dict.fromkeys(r for own in remarks for r in own)]
        )
        raise InputError(Problem(cause, f"It holds these kinds: {', '.join(STUDY_TYPES)}."))
    if sum(len(part.series) for part in held) > MOST_CHARACTERISTICS:
        cause = f"The studies have more than {MOST_CHARACTERISTICS:,} characteristics."
        raise InputError(Problem(cause, "Export fewer at a time."))
    content = write(held)
    for part, own in zip(parts, remarks, strict=True):
        if part:
            own += (f"The text '{text}' is written as '{fitted}'." for text, fitted in part.changed.items())
            if part.lost:
                own.append(f"These keys are not held: {', '.join(part.lost)}.")
    said = [
        f"{study.id}: {one}"
        for study, own in zip(studies, remarks, strict=True)
        for one in dict.fromkeys(own)
    ]
    return content, said


def _part(study: Study, remarks: list[str]) -> Part | None:
    kind = study.kind.name
    if kind not in ORDERS:
        remarks.append(f"The format has no place for the kind {kind}, so the study is left out.")
        return None
    series = []
    for subject in study.subjects:
        ordered = ORDERS[kind](subject)
        remarks += ordered.remarks
        if not ordered.entries:
            remarks.append(f"'{subject.characteristic.name or study.id}' is left out.")
            continue
        keys = _keys(subject, kind in WITH_ONE_STANDARD)
        if ordered.standard:
            put(keys, "standard.value", ordered.standard)
        series.append(Series(keys, {2202: STUDY_TYPES[kind], **ordered.design}, ordered.entries))
    keys = study.spec.model_dump(mode="json", exclude_defaults=True, exclude=_ELSEWHERE)
    whole = {key: value if key in ("identification", "conditions") else "" for key, value in keys.items()}
    if kind in WITH_ONE_STANDARD and len(study.spec.standards) < 2:
        whole = {key: value for key, value in whole.items() if key not in ("standard", "standards")}
    return Part(whole, series) if series else None


def _keys(subject: Subject[Any], with_standard: bool) -> dict[str, Any]:
    one = subject.characteristic
    absolute = one.model_copy(update={"lower": one.lsl, "upper": one.usl})
    apart = {"lower_allowance", "upper_allowance", "column", "gage", "standard"}
    keys = absolute.model_dump(mode="json", exclude_defaults=True, exclude=apart)
    keys["gage"] = subject.gage.model_dump(mode="json", exclude_defaults=True)
    if with_standard and len(subject.standards) < 2:
        keys["standard"] = subject.standard.model_dump(mode="json", exclude_defaults=True)
    return keys
