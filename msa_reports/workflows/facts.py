"""The summary by which an archive finds a record. It knows no kind by name."""

from collections.abc import Iterable, Iterator
from decimal import Decimal
from typing import Any

from msa_reports.archive.model import Facts, Outcome, Signed
from msa_reports.core.fields import Model
from msa_reports.core.files import sha256
from msa_reports.record.model import Record, StoredResult
from msa_reports.studies.citations import citations_in
from msa_reports.studies.kind import Subject
from msa_reports.studies.spec import Certificate, Spec, Standard
from msa_reports.studies.study import Study


def facts_of(study: Study, record: Record, pdf: bytes, signatures: Iterable[Signed]) -> Facts:
    spec, limits = study.spec, study.limits
    measured = spec.conditions.end or spec.conditions.start
    return Facts(
        id=record.id,
        kind=record.kind,
        content_hash=record.content_hash,
        pdf_sha256=sha256(pdf),
        part=spec.identification.part,
        part_number=spec.identification.part_number,
        measured=measured and measured.partition(" ")[0],
        verdict=record.verdict,
        draft=record.draft,
        limits=limits.name,
        limits_version=limits.version,
        limits_family=limits.family or limits.name,
        review_months=limits.review_interval(record.kind),
        characteristics=tuple(map(_outcome, study.subjects, record.results)),
        signatures=tuple(signatures),
        rests_on=rests_on(spec),
    )


def rests_on(spec: Spec) -> dict[str, str]:
    return {one.cited.id: one.cited.content_hash for _, one in citations_in(spec) if one.cited}


def _outcome(subject: Subject[Any], result: StoredResult) -> Outcome:
    characteristic, spec = subject.characteristic, subject.spec
    own_keys = [getattr(spec, key) for key in type(spec).model_fields if key not in Spec.model_fields]
    return Outcome(
        name=result.characteristic,
        number=characteristic.number,
        unit=characteristic.unit,
        lower=_text(characteristic.lsl),
        upper=_text(characteristic.usl),
        gage_id=subject.gage.id,
        gage_name=subject.gage.name,
        certificates=tuple(dict.fromkeys(_relied_on([subject.gage, subject.standards, own_keys]))),
        verdict=result.verdict,
        figures={one.figure: one.value for one in result.criteria},
    )


def _relied_on(value: Any) -> Iterator[str]:
    """The ids of all certificates and standards in a part of a spec, however deep a kind has put them."""
    if isinstance(value, Certificate | Standard) and value.id:
        yield value.id
    if isinstance(value, Model):
        value = dict(value)
    if isinstance(value, dict):
        value = list(value.values())
    if isinstance(value, list | tuple):
        for item in value:
            yield from _relied_on(item)


def _text(limit: Decimal | None) -> str | None:
    return None if limit is None else f"{limit:f}"
