"""What a build gives for each study."""

from dataclasses import dataclass
from pathlib import Path

from msa_reports.core.verdicts import Verdict
from msa_reports.workflows.check import Result


@dataclass(frozen=True, kw_only=True)
class Built:
    """One report. `changed` is false if the file was left alone; `replaced` is where a signed one went.

    `revision` is its revision in the archive, if it was to be filed in one. `preview` is its web page.
    """

    id: str
    path: Path
    verdict: Verdict
    draft: bool
    results: list[Result]
    changed: bool
    replaced: Path | None = None
    revision: int | None = None
    preview: Path | None = None
