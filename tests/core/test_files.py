"""File names, and reading and writing files."""

import re

import pytest

from msa_reports import InputError
from msa_reports.core.files import read_bytes, safe_name, write_whole


def test_names_are_valid_on_windows_and_stay_apart():
    texts = [
        "MSA 12/2026",
        "MSA 12:2026",
        "MSA 12_2026",
        "..",
        "../x",
        "CON",
        "nul.txt",
        "a.",
        "a",
        "ü" * 300,
    ]
    names = [safe_name(text) for text in texts]
    assert len(set(names)) == len(texts)
    for name in names:
        assert re.fullmatch(r'[^\\/:*?"<>|]{0,110}[^. ]', name)
        assert name.split(".")[0].upper() not in ("CON", "NUL", "")
    assert safe_name("MSA-2026-001") == "MSA-2026-001"


@pytest.mark.parametrize(
    ("name", "message"),
    [("stdy.yaml", "Did you mean 'study.yaml'"), (".", "not a file"), ("study.yaml", "over 1 MB")],
)
def test_unreadable_files_say_why(tmp_path, name, message):
    (tmp_path / "study.yaml").write_bytes(bytes(1_000_001))
    with pytest.raises(InputError, match=message):
        read_bytes(tmp_path / name, 1)


def test_a_failed_write_leaves_nothing(tmp_path):
    (tmp_path / "taken").mkdir()
    with pytest.raises(InputError, match="Cannot write"):
        write_whole(tmp_path / "taken", b"x")
    assert [path.name for path in tmp_path.iterdir()] == ["taken"]
