"""Where a re-evaluated record came from."""

from dataclasses import dataclass
from typing import Literal

from msa_reports.core.verdicts import Verdict


@dataclass(frozen=True)
class FormerTolerance:
    """The limits, as decimal text, of a characteristic when it was measured. The index counts from 1."""

    characteristic_index: int
    lower: str | None
    upper: str | None


@dataclass(frozen=True, kw_only=True)
class Origin:
    """The revision that a record supersedes, and why.

    It is no part of the content hash: otherwise superseded content would pass as new by citing another
    revision. `tolerances` is handed on from revision to revision, since the readings stay as old as they are.
    """

    id: str
    revision: int
    content_hash: str
    limits: str
    limits_version: str
    verdict: Verdict
    changed: tuple[Literal["limits", "drawing"], ...]
    reason: str | None = None
    tolerances: tuple[FormerTolerance, ...] = ()
