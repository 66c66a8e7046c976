import pytest

from msa_reports.archive.store import Store


@pytest.fixture
def store(tmp_path):
    with Store(tmp_path / "archive", create=True) as opened:
        yield opened
