"""Opens the records that a spec cites, and takes from them what its kind asks for."""

import os
from pathlib import Path
from typing import Any

from msa_reports.core.errors import InputError, Problem, suggest
from msa_reports.core.fields import Model
from msa_reports.core.files import read_bytes
from msa_reports.core.trees import look_up
from msa_reports.loading.specs import load_spec
from msa_reports.loading.stored import load_record
from msa_reports.record.model import Presentation, Record
from msa_reports.record.reading import LARGEST_PDF
from msa_reports.studies.citations import Cited, Wanted
from msa_reports.studies.spec import Characteristic, Gage, Standard
from msa_reports.studies.study import Study
from msa_reports.workflows.evaluation import record_of

LONGEST_CHAIN = 20  # records
_DIGITS = 13  # The last digits of a float differ between computers, and must not change a content hash.


class Resolver:
    """For the citations of the spec at `path`. A cited spec is calculated under its own limit set."""

    def __init__(self, path: Path) -> None:
        self._chain = [os.path.realpath(path)]
        self._opened: dict[str, tuple[Study, Record]] = {}

    def __call__(self, path: Path, characteristic: str | None, wanted: Wanted) -> Cited:
        real = os.path.realpath(path)
        if real in self._chain:
            raise InputError(Problem("It leads back to this file.", "Break the loop."))
        if len(self._chain) >= LONGEST_CHAIN:
            raise InputError(Problem(f"More than {LONGEST_CHAIN} records cite each other.", "Cite a PDF."))
        if real not in self._opened:
            self._chain.append(real)
            try:
                self._opened[real] = self._open(path)
            finally:
                self._chain.pop()
        study, record = self._opened[real]
        if record.kind not in wanted.kinds:
            cause = f"{record.id} is of the kind {record.kind}."
            raise InputError(Problem(cause, f"Cite one of the kind {' or '.join(wanted.kinds)} here."))
        return _taken(study, record, _index(study, record, characteristic), wanted)

    def _open(self, path: Path) -> tuple[Study, Record]:
        if path.suffix.lower() == ".pdf":
            from msa_reports.workflows.verify import sound_contents

            _, contents = sound_contents(read_bytes(path, LARGEST_PDF), path)
            return load_record(contents.record, contents.attachments, path).study, contents.record
        loaded = load_spec(path, None, self)
        with loaded.locating():
            return loaded.study, record_of(loaded.study, Presentation())


def _index(study: Study, record: Record, asked: str | None) -> int:
    names = [result.characteristic for result in record.results]
    found = [
        index
        for index, one in enumerate(study.spec.all_characteristics)
        if asked is None or asked.casefold() in (names[index].casefold(), (one.number or "").casefold())
    ]
    if not found:
        cause = f"{record.id} has no characteristic '{asked}'."
        raise InputError(Problem(cause, suggest(asked or "", names)))
    if len(found) > 1:
        cause = f"{len(found)} characteristics of {record.id} fit: {', '.join(names[i] for i in found)}."
        raise InputError(Problem(cause, "Give the name or number of one under 'characteristic'."))
    return found[0]


def _taken(study: Study, record: Record, index: int, wanted: Wanted) -> Cited:
    subject, result = study.subjects[index], record.results[index]
    inapplicable = subject.criteria.keys() - {one.figure for one in result.criteria}
    judged = [name for name in study.kind.judged if wanted.judged and name not in inapplicable]
    figures = {
        name: _rounded(value)
        for name in (*wanted.figures, *judged)
        if (value := look_up(result.figures, name)) is not None or name in result.undefined
    }
    characteristic = _shared(subject.characteristic, Characteristic, "column", "gage", "standard", "method")
    return Cited.model_validate(
        {
            "id": record.id,
            "kind": record.kind,
            "content_hash": record.content_hash,
            "limits": study.limits.label,
            "verdict": result.verdict,
            "draft": record.draft,
            "characteristic": characteristic | {"name": result.characteristic},
            "gage": _shared(subject.gage, Gage),
            "standards": [_shared(standard, Standard) for standard in subject.standards],
            "part": study.spec.identification.part,
            "part_number": study.spec.identification.part_number,
            "method": result.method,
            "figures": figures,
            "readings": dict(subject.tables) if wanted.readings else {},
        }
    )


def _shared(item: Model, model: type[Model], *without: str) -> dict[str, Any]:
    """The keys that all kinds have. The copy of a certificate stays with the cited record."""
    keys = model.model_fields.keys() - set(without)
    return item.model_dump(mode="json", include=keys, exclude={"certificate": {"file"}})


def _rounded(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _rounded(item) for key, item in value.items()}
    if isinstance(value, list):
        return [_rounded(item) for item in value]
    return float(f"{value:.{_DIGITS}g}") if isinstance(value, float) else value
