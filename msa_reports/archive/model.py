"""What the archive knows about its records without opening them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from msa_reports.core.verdicts import Verdict

State = Literal["current", "superseded", "withdrawn"]
# Only a current record that is `valid` counts as proof.
Standing = Literal["valid", "awaiting_approval", "to_be_repeated"]


@dataclass(frozen=True, kw_only=True)
class Signed:
    """`vouched` is whether the signer was trusted under the archive's certificates for the role."""

    role: str
    signer: str
    fingerprint: str
    vouched: bool


@dataclass(frozen=True, kw_only=True)
class Outcome:
    """One characteristic.

    `figures` holds the judged figures. `certificates` holds the numbers of the certificates and standards
    that it relied on. Limits are decimal text.
    """

    name: str
    number: str | None
    unit: str | None
    lower: str | None
    upper: str | None
    gage_id: str | None
    gage_name: str | None
    certificates: tuple[str, ...]
    verdict: Verdict
    figures: Mapping[str, float | None]

    @property
    def gage(self) -> str:
        return self.gage_id or self.gage_name or ""


@dataclass(frozen=True, kw_only=True)
class Facts:
    """A summary of one PDF. `measured` is the ISO date on which its measurements ended.

    `rests_on` gives the content hash of each record that it cites, by id.
    """

    id: str
    kind: str
    content_hash: str
    pdf_sha256: str
    part: str | None
    part_number: str | None
    measured: str | None
    verdict: Verdict
    draft: bool
    limits: str
    limits_version: str
    limits_family: str
    review_months: int | None
    characteristics: tuple[Outcome, ...]
    signatures: tuple[Signed, ...]
    rests_on: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class Revision:
    """One revision of a record, with the latest signatures that were filed for it.

    `entry` is the number of the log entry that holds its newest PDF, and `pdf` that file's path from the
    archive's folder, with forward slashes. `reason` says why it replaced the revision before, and
    `ended_because` why it was withdrawn, and `repeat_because` why it was marked as to be repeated. `filed` is
    an ISO time.
    """

    facts: Facts
    revision: int
    state: State
    standing: Standing
    missing_roles: tuple[str, ...]
    entry: int
    pdf: str
    filed: str
    reason: str | None = None
    ended_because: str | None = None
    repeat_because: str | None = None


@dataclass(frozen=True, kw_only=True)
class Event:
    """Something that happened to a gage, after which Booklet 10, 4.6, asks for a new study."""

    gage: str
    what: Literal["repaired", "moved", "adjusted", "changed"]
    date: str
    note: str = ""


@dataclass(frozen=True, kw_only=True)
class Policy:
    """The signatures that the archive demands: by role, the PEM certificates of those who may sign."""

    roles: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    different_signers: bool = False


@dataclass(frozen=True, kw_only=True)
class Filter:
    """All that are given must hold. Text matches whole values, whatever their case.

    `part` is a number or name, `gage` an id or name, `characteristic` a number or name, and `certificate` the
    number of a certificate or standard. `since` and `until` are ISO dates of measurement, both included.
    `history` adds superseded and withdrawn revisions.
    """

    id: str | None = None
    part: str | None = None
    gage: str | None = None
    characteristic: str | None = None
    kind: str | None = None
    verdict: Verdict | None = None
    since: str | None = None
    until: str | None = None
    limits: str | None = None
    certificate: str | None = None
    history: bool = False
