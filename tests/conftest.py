"""Fixtures that the whole suite shares."""

import shutil
from pathlib import Path

import pytest
import yaml

from msa_reports.cli import main

EXAMPLES = Path(__file__).parent.parent / "study_specs"
CASES = Path(__file__).parent.parent / "msa_reports" / "workflows" / "selftest" / "cases"


@pytest.fixture(scope="session", autouse=True)
def private_home(tmp_path_factory):
    """No test reads or writes the key and settings of the person who runs it."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("MSA_REPORTS_HOME", str(tmp_path_factory.mktemp("home")))
        patch.delenv("MSA_REPORTS_KEY_PASSWORD", raising=False)
        yield


@pytest.fixture
def write_study(tmp_path):
    """Copies an example into `tmp_path/specs`, with other top-level keys. None removes a key."""
    shutil.copytree(EXAMPLES / "common", tmp_path / "common")

    def write(name="study.yaml", base="procedure-1", **changes):
        path = tmp_path / "specs" / name
        shutil.copytree(
            EXAMPLES / base, path.parent, dirs_exist_ok=True, ignore=shutil.ignore_patterns("*.yaml")
        )
        spec = yaml.load((EXAMPLES / base / "study.yaml").read_bytes(), yaml.BaseLoader) | changes
        kept = {key: value for key, value in spec.items() if value is not None}
        path.write_text(yaml.safe_dump(kept, sort_keys=False, allow_unicode=True), encoding="utf-8")
        return path

    return write


@pytest.fixture
def run(capsys):
    """Runs a command in this process, and returns its exit status, output and messages."""

    def run(*arguments):
        capsys.readouterr()
        with pytest.raises(SystemExit) as stopped:
            main([str(argument) for argument in arguments])
        return stopped.value.code or 0, *capsys.readouterr()

    return run
