"""What keeps a record a draft: absent entries, an invalid certificate, a small design or a cited draft."""

from collections.abc import Iterator, Mapping
from typing import Any, Protocol, runtime_checkable

from msa_reports.core.fields import Model
from msa_reports.core.messages import Finding, Message
from msa_reports.core.trees import look_up
from msa_reports.studies.citations import cited_drafts
from msa_reports.studies.kind import Subject
from msa_reports.studies.spec import Certificate, Conditions, Standard
from msa_reports.studies.study import Study

_DAY = len("2026-01-01")
# What people write into a form's field to say that it does not apply.
_NO_REASON = {
    "",
    "none",
    "no",
    "na",
    "nil",
    "false",
    "nodeviations",
    "notapplicable",
    "keine",
    "nein",
    "entfällt",
}


@runtime_checkable
class Demanding(Protocol):
    """A kind's spec with keys of its own that a complete record must hold."""

    def lacking(self) -> Iterator[Message]: ...


def missing_from(study: Study, subject: Subject[Any], design: Mapping[str, int]) -> tuple[Message, ...]:
    missing = [
        Message("missing.key", {"key": key})
        for key, required in study.limits.documentation.items()
        if required and key not in study.kind.undocumented and not _documented(key, study, subject)
    ]
    conditions = study.spec.conditions
    missing += out_of_date(subject.gage.certificate, "missing.gage", conditions)
    for standard in subject.standards:
        missing += out_of_date(standard.certificate, "missing.standard", conditions)
    if not _gives_a_reason(study):
        missing += [
            Message("missing.design", args)
            for args in _short(design, study.limits.rules(study.kind.name).design)
        ]
    if isinstance(study.spec, Demanding):
        missing += study.spec.lacking()
    return (*missing, *cited_drafts(subject))


def design_findings(study: Study, design: Mapping[str, int]) -> list[Finding]:
    """How the study was set up: its size, and whether the records that it cites fit it."""
    rules = study.limits.rules(study.kind.name)
    findings = [
        Finding("finding.below_smallest_design", args) for args in _short(design, rules.smallest_design)
    ]
    if _gives_a_reason(study):
        findings += [Finding("finding.smaller_design", args, "note") for args in _short(design, rules.design)]
    return findings


def _gives_a_reason(study: Study) -> bool:
    letters = ("".join(filter(str.isalnum, text)).casefold() for text in study.spec.deviations)
    return any(text not in _NO_REASON for text in letters)


def _short(design: Mapping[str, int], minimum: Mapping[str, int | None]) -> Iterator[dict[str, Any]]:
    for name, asked in minimum.items():
        if asked and name in design and design[name] < asked:
            yield {"what": f"design.{name}", "count": design[name], "asked": asked}


def _documented(key: str, study: Study, subject: Subject[Any]) -> bool:
    head, _, rest = key.partition(".")
    if key == "characteristic.limits":
        return subject.characteristic.lsl is not None or subject.characteristic.usl is not None
    if key == "identification.test_plan":
        plan = study.spec.identification.test_plan
        return bool(plan and (plan.id or plan.title))
    if key == "gage":
        return bool(subject.gage.id or subject.gage.name)
    if key == "conditions.appraisers" and any(
        "appraiser" in table.columns for table in subject.tables.values()
    ):
        return True
    owners: tuple[Any, ...]
    if head == "standard":
        owners = (subject.standards or (Standard(),)) if study.kind.uses_standard else ()
    else:
        owners = (getattr(subject if head in ("characteristic", "gage") else study.spec, head, None),)
    return all(_given(look_up(owner, rest) if rest else owner) for owner in owners)


def _given(value: Any) -> bool:
    if isinstance(value, Model):
        return any(_given(item) for _, item in value)
    return any(value) if isinstance(value, tuple | dict) else value not in (None, "")


def out_of_date(certificate: Certificate | None, owner: str, conditions: Conditions) -> Iterator[Message]:
    first, last = conditions.start or conditions.end, conditions.end or conditions.start
    if not (certificate and first and last):
        return
    if certificate.date and certificate.date[:_DAY] > first[:_DAY]:
        yield Message("missing.calibrated_later", {"owner": owner, "date": certificate.date})
    if certificate.valid_until and certificate.valid_until[:_DAY] < last[:_DAY]:
        yield Message("missing.expired", {"owner": owner, "date": certificate.valid_until})
