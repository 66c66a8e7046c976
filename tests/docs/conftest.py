import shutil

import pytest

from tests.docs.manual import ROOT


@pytest.fixture
def desk(tmp_path, monkeypatch):
    """The working folder of a reader who has the examples, and no key or settings yet."""
    shutil.copytree(ROOT / "study_specs", tmp_path / "desk" / "study_specs")
    monkeypatch.chdir(tmp_path / "desk")
    monkeypatch.setenv("MSA_REPORTS_HOME", str(tmp_path / "home"))
    monkeypatch.setenv("LOGNAME", "QE-017")
    return tmp_path / "desk"
