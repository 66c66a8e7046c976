"""What sheet 1 of procedure 1 says about the certainty of its verdict."""

import pytest

from msa_reports import build
from tests.pdfs import texts_of


@pytest.mark.parametrize(
    ("paper", "keys", "sentence"),
    [
        # The booklet's form gives Cgk 1.30 to 1.98.
        ("letter", {}, "interval of Cgk crosses the limit 1.33"),
        ("a4", {"characteristic": {"name": "Bore", "lower": 5.9, "upper": 6.1}}, "crosses no limit"),
    ],
)
def test_sheet_1_holds_the_sentence_and_the_readings(write_study, tmp_path, paper, keys, sentence):
    build(write_study(**keys), out=tmp_path / "out", paper=paper)
    (pdf,) = (tmp_path / "out").glob("*.pdf")
    first = " ".join(texts_of(pdf)[0].split())
    assert sentence in first
    assert "41–50" in first
    assert "interval of the bias" in first
