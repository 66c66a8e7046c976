import pytest

import msa_reports
from tests.conftest import EXAMPLES


def test_a_missing_reading_keeps_its_place_in_a_qdas_file(run, tmp_path):
    source = EXAMPLES / "procedure-2-missing-reading"
    assert run("export", source, "--out", tmp_path / "a.dfq")[0] == 0
    (tmp_path / "study.yaml").write_text("kind: type2\ndata: a.dfq\n")
    (before,), (after,) = msa_reports.check(source), msa_reports.check(tmp_path / "study.yaml")
    assert after.figures["grr"] == pytest.approx(before.figures["grr"], rel=1e-7)
