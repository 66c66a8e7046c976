"""Gathers the impact report and writes it, without losing an earlier one."""

from collections.abc import Sequence
from dataclasses import asdict
from datetime import date
from itertools import count
from pathlib import Path

from msa_reports.archive.model import Filter
from msa_reports.core.files import read_bytes, write_whole
from msa_reports.limits.difference import differences
from msa_reports.limits.limit_set import LimitSet
from msa_reports.loading.folders import IMPACT_REPORT, REPLACED_FOLDER
from msa_reports.record.reading import LARGEST_PDF
from msa_reports.render.differences import difference_text
from msa_reports.render.impact import Impact, impact_pdf, impact_workbook
from msa_reports.render.look import Look
from msa_reports.render.wording import Wording
from msa_reports.studies.registry import kind_named
from msa_reports.workflows.reevaluate.assessment import Assessment, Change, worst_first

NAME = IMPACT_REPORT.removesuffix(".pdf")


def write_impact(
    out: Path, archive: Path, selection: Filter, change: Change, found: Sequence[Assessment], look: Look
) -> Path:
    """A run that finds nothing to do leaves the report of the run that did it."""
    path = out / f"{NAME}.pdf"
    if path.exists() and not any(one.action for one in found):
        return path
    words = Wording(look.language)
    impact = Impact(
        date=date.today().isoformat(),
        archive=archive.resolve().name,
        selection=", ".join(f"{key} {value}" for key, value in asdict(selection).items() if value),
        limits=change.limits.label if change.limits else None,
        drawing=str(change.drawing) if change.drawing else None,
        changes=_changes(found, change.limits, words) if change.limits else {},
        rows=worst_first(found),
        words=words,
    )
    files = {path.with_suffix(".xlsx"): impact_workbook(impact), path: impact_pdf(impact, look)}
    earlier = {file: read_bytes(file, LARGEST_PDF) for file in files if file.exists()}
    if earlier.get(path) != files[path]:
        stems = (path.parent / REPLACED_FOLDER / f"{NAME}-{number}" for number in count(1))
        stem = next(one for one in stems if not any(one.with_suffix(f.suffix).exists() for f in files))
        for file, content in earlier.items():
            write_whole(stem.with_suffix(file.suffix), content)
    for file, content in files.items():
        write_whole(file, content)
    return path


def _changes(found: Sequence[Assessment], new: LimitSet, words: Wording) -> dict[str, list[str]]:
    """For each set that records leave, the differences that concern their kinds."""
    left: dict[str, tuple[LimitSet, set[str]]] = {}
    for one in found:
        if one.former:
            left.setdefault(one.former.model_dump_json(), (one.former, set()))[1].add(one.revision.facts.kind)
    changes: dict[str, list[str]] = {}
    for old, names in left.values():
        kinds = [kind_named(name) for name in sorted(names)]
        texts = [difference_text(one, len(kinds), words) for one in differences(old, new, kinds)]
        heading = words("impact.from_set", before=old.label, after=new.label)
        changes[heading] = list(dict.fromkeys([*changes.get(heading, ()), *texts]))
    return {heading: texts or [words("difference.none")] for heading, texts in changes.items()}
