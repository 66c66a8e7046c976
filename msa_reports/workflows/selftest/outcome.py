"""What a run of the self-test found."""

from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from msa_reports.workflows.selftest.comparing import Case


@dataclass(frozen=True, kw_only=True)
class Selftest:
    """The fields of `selftest.json`, and the `path` of the report."""

    passed: bool
    time: str
    language: str
    software: dict[str, str]
    python: str
    system: str
    libraries: dict[str, str]
    kinds_without_case: list[str]
    cases: list[Case]
    path: Path


def as_json(outcome: Selftest) -> dict[str, Any]:
    return {"format": 1} | {name: value for name, value in asdict(outcome).items() if name != "path"}
