"""Installed outside the checkout, with only the locked dependencies, the program builds its reports."""

import json
import os
import shutil
import sys
from pathlib import Path

import pytest

import msa_reports
from tests.conftest import CASES

pytestmark = pytest.mark.slow

ROOT = Path(__file__).parents[2]


@pytest.fixture(scope="module")
def programs(tmp_path_factory, execute):
    """The folder of programs in a new environment that has the dependencies, but not the project."""
    venv = tmp_path_factory.mktemp("venv")
    execute(sys.executable, "-m", "venv", venv)
    programs = venv / ("Scripts" if os.name == "nt" else "bin")
    execute(
        programs / "pip", "install", "--no-compile", "--require-hashes", "-r", ROOT / "requirements/run.lock"
    )
    return programs


@pytest.fixture(params=["wheel", "git"])
def installed(request, programs, tmp_path, execute, monkeypatch):
    """The git URL gives the last commit, and the wheel the files as they are now."""
    monkeypatch.delenv("PYTHONPATH", raising=False)
    monkeypatch.chdir(tmp_path)
    source = f"git+{ROOT.as_uri()}"
    if request.param == "wheel":
        execute(programs / "pip", "wheel", "--no-deps", "--wheel-dir", tmp_path, ROOT)
        (source,) = tmp_path.glob("*.whl")
    execute(programs / "pip", "install", "--no-deps", source)
    yield programs
    execute(programs / "pip", "uninstall", "--yes", "msa-reports")


def data_files(folder):
    files = (path for path in folder.rglob("*") if path.is_file() and not path.name.startswith("."))
    return {path.relative_to(folder) for path in files if path.suffix not in (".py", ".pyc")}


def test_the_installed_program_is_whole_and_builds_every_example(installed, tmp_path, execute):
    execute(installed / "pip", "check")
    place = execute(installed / "python", "-c", "import msa_reports; print(msa_reports.__file__)")
    package = Path(place.strip()).parent
    assert package.resolve().is_relative_to(installed.parent.resolve())
    assert data_files(package) >= data_files(ROOT / "msa_reports")
    assert data_files(package / "templates") == data_files(ROOT / "templates")

    shutil.copytree(ROOT / "study_specs", tmp_path / "specs")
    execute(installed / "msa-reports", "build", "specs", "--out", "reports", "--sign")
    trusted = {one.id for one in msa_reports.verify(tmp_path / "reports") if one.ok}
    assert trusted == {result.id for result in msa_reports.check(tmp_path / "specs")}


def test_the_installed_program_passes_its_selftest(installed, execute):
    outcome = json.loads(execute(installed / "msa-reports", "selftest", "--out", "proof", "--sign", "--json"))
    assert outcome["passed"]
    assert {case["name"] for case in outcome["cases"]} == {path.name for path in CASES.iterdir()}
    assert msa_reports.verify("proof")[0].ok
