"""Runs the self-test and writes its report."""

import platform
from datetime import UTC, datetime
from pathlib import Path

from msa_reports.core.files import read_bytes
from msa_reports.core.version import NAME, VERSION
from msa_reports.record.manifest import Manifest
from msa_reports.record.reading import LARGEST_PDF
from msa_reports.render.look import Look
from msa_reports.workflows.output_folder import OutputFolder, Slot
from msa_reports.workflows.selftest.comparing import kinds_without, run_cases
from msa_reports.workflows.selftest.outcome import Selftest
from msa_reports.workflows.selftest.report import ROLES, render_selftest
from msa_reports.workflows.selftest.versions import libraries, python_version
from msa_reports.workflows.signer import Signer


def run_selftest(out: Path, look: Look, signer: Signer | None) -> Selftest:
    """A failed test is reported too, but not signed. An earlier report is moved aside."""
    path = OutputFolder(out).path / "selftest.pdf"
    cases = run_cases()
    lacking = kinds_without(cases)
    outcome = Selftest(
        passed=not lacking and all(case.passed for case in cases),
        time=datetime.now(UTC).isoformat(timespec="seconds"),
        language=look.language,
        software={"name": NAME, "version": VERSION},
        python=python_version(),
        system=platform.platform(),
        libraries=libraries(),
        kinds_without_case=lacking,
        cases=cases,
        path=path,
    )
    pdf = render_selftest(outcome, look)
    if signer and outcome.passed:
        pdf = signer.signed(pdf, Manifest(format=1, language=look.language), ROLES[0], str(path))
    Slot(path, read_bytes(path, LARGEST_PDF) if path.exists() else None).replace(pdf)
    return outcome
