"""The content of `record.json`, format 1. `docs/record.md` describes it for readers without this program.

Later releases may add keys, each with a default. Any other change needs a new format number and a migration.
"""

import json
from functools import cached_property
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, Field

from msa_reports.core.files import sha256
from msa_reports.core.messages import Finding, Message
from msa_reports.core.origin import Origin
from msa_reports.core.tables import Table
from msa_reports.core.verdicts import Verdict, worst
from msa_reports.limits.judging import Judgement

FORMAT = 1
RECORD_NAME = "record.json"


class Stored(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True, allow_inf_nan=False)


class Software(Stored):
    name: str
    version: str
    libraries: dict[str, str] = Field(default_factory=dict)


class StoredFile(Stored):
    name: str
    role: Literal["data", "certificate"]
    sha256: str
    size: int
    attached: bool


class Presentation(Stored):
    """How the pages were made. `design` is the hash of the user's logo and templates, if any."""

    language: str = "en"
    paper: str = "a4"
    design: str | None = None


class StoredResult(Stored):
    """One characteristic.

    `undefined` gives the reason for each figure that is null, and `method` the conventions that were used.
    """

    characteristic: str
    verdict: Verdict
    reasons: tuple[Message, ...]
    method: dict[str, Any]
    figures: dict[str, Any]
    undefined: dict[str, str]
    criteria: tuple[Judgement, ...]
    findings: tuple[Finding, ...]
    missing: tuple[Message, ...]


class Record(Stored):
    format: Literal[1]
    id: str
    kind: str
    software: Software
    presentation: Presentation
    spec: dict[str, Any]
    limits: dict[str, Any]
    files: tuple[StoredFile, ...]
    how_read: tuple[Message, ...]
    reading_findings: tuple[Finding, ...]
    readings: tuple[dict[str, Table], ...]
    results: tuple[StoredResult, ...] = Field(min_length=1)
    origin: Origin | None = None

    @property
    def verdict(self) -> Verdict:
        return worst(result.verdict for result in self.results)

    @property
    def draft(self) -> bool:
        return any(result.missing for result in self.results)

    @cached_property
    def content_hash(self) -> str:
        """Identifies what was studied and concluded.

        It leaves out signatures, language, software and the bytes of the data files, so that a study keeps
        its hash when it is signed, translated, or built from a file that was only saved again. It leaves
        out the origin, so that content which returns is recognised.
        """
        content = {
            "id": self.id,
            "spec": self.spec,
            "limits": [self.limits.get("name"), self.limits.get("version")],
            "certificates": [file.sha256 for file in self.files if file.role == "certificate"],
            "readings": [
                {
                    name: {"columns": dict(table.columns), "excluded": sorted(table.excluded.items())}
                    for name, table in tables.items()
                }
                for tables in self.readings
            ],
            "results": [
                {
                    "verdict": result.verdict,
                    "draft": bool(result.missing),
                    "method": result.method,
                    "criteria": [[c.figure, c.capable, c.conditional, c.strict] for c in result.criteria],
                }
                for result in self.results
            ],
        }
        return sha256(json.dumps(content, sort_keys=True, separators=(",", ":")).encode())

    def to_bytes(self) -> bytes:
        return self.model_dump_json(indent=1).encode() + b"\n"
