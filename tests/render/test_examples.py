import pikepdf
import pytest
from pdfminer.high_level import extract_text

import msa_reports
from tests.conftest import EXAMPLES


@pytest.mark.parametrize("spec", sorted(EXAMPLES.glob("*/study.yaml")), ids=lambda spec: spec.parent.name)
def test_sheet_1_has_the_record_number_and_the_boxes(spec, tmp_path):
    (built,) = msa_reports.build(spec, out=tmp_path)
    with pikepdf.open(built.path) as pdf:
        assert any(annotation.get("/FT") == "/Sig" for annotation in pdf.pages[0].Annots)
    assert not built.draft and built.id in extract_text(built.path, maxpages=1)
