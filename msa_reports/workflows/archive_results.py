"""What `Archive` returns. The fields are those of the commands' JSON, which `docs/archive.md` lists."""

from dataclasses import asdict, dataclass
from typing import Any, Literal

from msa_reports.archive.model import Revision, Standing, State
from msa_reports.core.verdicts import Verdict


@dataclass(frozen=True, kw_only=True)
class ArchivedRecord:
    """One revision of a record. Only one that is `current` and `valid` counts as proof."""

    id: str
    revision: int
    verdict: Verdict
    limits: str
    limits_version: str
    kind: str
    state: State
    standing: Standing
    part: str | None
    part_number: str | None
    gages: list[str]
    measured: str | None
    characteristics: list[dict[str, Any]]
    signatures: list[dict[str, Any]]
    missing_roles: list[str]
    reason: str | None
    filed: str
    pdf: str
    pdf_sha256: str
    content_hash: str


@dataclass(frozen=True, kw_only=True)
class Added:
    """What one file changed in the archive."""

    file: str
    change: Literal["added", "revised", "signed", "unchanged"]
    record: ArchivedRecord


@dataclass(frozen=True, kw_only=True)
class RecordHistory:
    """The latest revision, the log's entries about the record, and the events of its gages."""

    record: ArchivedRecord
    history: list[dict[str, Any]]
    events: list[dict[str, str]]


@dataclass(frozen=True, kw_only=True)
class DueRecord:
    """`reasons` are worst first, each with its `code` and `text`."""

    record: ArchivedRecord
    reasons: list[dict[str, str]]
    due_on: str | None


@dataclass(frozen=True, kw_only=True)
class GageEvent:
    """`affects` holds the ids of the current records that were not measured after it."""

    gage: str
    what: str
    date: str
    note: str
    affects: list[str]


@dataclass(frozen=True, kw_only=True)
class ArchivePolicy:
    """For each role that must be signed, the certificates that count."""

    roles: dict[str, list[dict[str, str]]]
    different_signers: bool


@dataclass(frozen=True, kw_only=True)
class ArchiveVerification:
    """Each fault has its `file`, `cause` and `remedy`. A damaged archive has no `head` worth keeping."""

    ok: bool
    faults: list[dict[str, str | None]]
    entries: int
    records: int
    head: str | None


def archived(revision: Revision) -> ArchivedRecord:
    facts = revision.facts
    return ArchivedRecord(
        id=facts.id,
        revision=revision.revision,
        verdict=Verdict(facts.verdict),
        limits=facts.limits,
        limits_version=facts.limits_version,
        kind=facts.kind,
        state=revision.state,
        standing=revision.standing,
        part=facts.part,
        part_number=facts.part_number,
        gages=list(dict.fromkeys(one.gage for one in facts.characteristics if one.gage)),
        measured=facts.measured,
        characteristics=[
            vars(one) | {"certificates": list(one.certificates), "figures": dict(one.figures)}
            for one in facts.characteristics
        ],
        signatures=[asdict(one) for one in facts.signatures],
        missing_roles=list(revision.missing_roles),
        reason=revision.ended_because or revision.repeat_because or revision.reason,
        filed=revision.filed,
        pdf=revision.pdf,
        pdf_sha256=facts.pdf_sha256,
        content_hash=facts.content_hash,
    )
