"""What a dossier finds for each row of a control plan, and the content of `dossier.json`, format 1."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Literal, get_args

from msa_reports.core.verdicts import Verdict
from msa_reports.record.manifest import ListedFile, Manifest
from msa_reports.record.model import Software, Stored

DOSSIER_NAME = "dossier.json"
Status = Literal["not_capable", "missing", "incomplete", "overdue", "conditional", "covered"]
WORST_FIRST: tuple[Status, ...] = get_args(Status)


@dataclass(frozen=True, kw_only=True)
class Evidence:
    """A study that counts for a row. `verdict` is that under the dossier's limit set."""

    id: str
    revision: int
    kind: str
    characteristic_index: int
    measured: str | None
    verdict: Verdict
    printed_verdict: Verdict


@dataclass(frozen=True, kw_only=True)
class Coverage:
    """One row of the plan. The fields are those of `dossier --json` in `docs/dossier.md`."""

    line: int
    part_number: str
    characteristic: str
    name: str | None
    gage: str | None
    lower: str | None
    upper: str | None
    unit: str | None
    status: Status
    reasons: list[str]
    studies: list[Evidence]


@dataclass(frozen=True, kw_only=True)
class Dossier:
    """`rows` are in the order of the plan. `replaced` is where an earlier file of that name was kept."""

    rows: list[Coverage]
    warnings: list[str]
    path: Path | None = None
    zip: Path | None = None
    replaced: Path | None = None

    @property
    def covered(self) -> bool:
        return all(row.status == "covered" for row in self.rows)


def gaps_first(rows: Iterable[Coverage]) -> list[Coverage]:
    return sorted(rows, key=lambda row: (WORST_FIRST.index(row.status), row.line))


class Original(ListedFile):
    """An attached report. Its copy begins on `page`."""

    id: str
    revision: int
    kind: str
    page: int


class Part(Stored):
    part_number: str
    name: str | None
    drawing: str | None
    change_status: str | None


class DossierManifest(Manifest):
    files: tuple[Original, ...] = ()
    software: Software
    date: str
    customer: str | None
    parts: tuple[Part, ...]
    plan: str
    plan_sha256: str
    archive_head: str
    limits: dict[str, object]
    rows: tuple[Coverage, ...]

    def to_bytes(self) -> bytes:
        return self.model_dump_json(indent=1).encode() + b"\n"
