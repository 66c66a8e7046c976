"""What a re-evaluation means for one characteristic of a record."""

from dataclasses import dataclass, field
from typing import Literal

from msa_reports.core.verdicts import Verdict

Status = Literal["changed", "unchanged", "up_to_date", "to_be_repeated", "skipped", "failed"]


@dataclass(frozen=True, kw_only=True)
class MovedLimit:
    """An acceptance limit, unrounded. It is None where there was or is none."""

    figure: str
    before: float | None
    after: float | None
    unit: str | None
    text: str


@dataclass(frozen=True, kw_only=True)
class Reevaluation:
    """One characteristic. The fields are those of `reevaluate --json` in `docs/reevaluate.md`."""

    id: str
    revision: int
    kind: str
    part: str | None
    gage: str | None
    characteristic: str
    characteristic_index: int
    limits_before: str
    limits_after: str
    status: Status
    before: Verdict
    after: Verdict
    reasons: list[str] = field(default_factory=list)
    acceptance: list[MovedLimit] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    new_revision: int | None = None
    standing: str | None = None
    pdf: str | None = None

    @property
    def affected(self) -> bool:
        return self.status in ("changed", "to_be_repeated", "failed") or bool(self.acceptance)
