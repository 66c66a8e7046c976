"""Studies from DataFrames, and results as one."""

import json

import numpy as np
import pandas as pd
import pytest

import msa_reports
from msa_reports import InputError, check, study
from tests.conftest import CASES, EXAMPLES
from tests.pdfs import attachments_of

TYPE1 = {
    "format": 1,
    "kind": "type1",
    "characteristic": {"name": "Diameter", "unit": "mm", "lower": 5.97, "upper": 6.03},
    "gage": {"resolution": 0.001},
    "standard": {"value": 6.002},
}
TYPE2 = {"format": 1, "kind": "type2", "characteristic": {"name": "Offset", "lower": -4, "upper": 4}}


@pytest.fixture
def readings():
    return pd.read_csv(CASES / "type1-booklet" / "readings.csv")


@pytest.fixture
def crossed():
    return pd.read_csv(CASES / "type2-anova-pooled" / "readings.csv")


@pytest.mark.parametrize("dtype", ["float64", "float32", "Float32", "object", "str"])
def test_a_frame_gives_the_published_figures(readings, dtype):
    (result,) = check(study(TYPE1, data=readings["value"].astype(dtype)))
    assert result.figures["mean"] == pytest.approx(6.0009, abs=1e-12)
    assert result.figures["cgk"] == pytest.approx(1.64, abs=0.005)


def test_a_named_index_counts_in_long_and_wide_frames(crossed):
    expected = check(CASES / "type2-anova-pooled")[0].figures["grr"]
    wide = crossed.pivot(index=["appraiser", "part"], columns="trial", values="value").add_prefix("Trial ")
    two_rows = crossed.pivot(index="part", columns=["appraiser", "trial"], values="value")
    for frame in (
        crossed.set_index(["part", "trial"]),
        crossed.set_index("part", drop=False),
        wide,
        two_rows,
    ):
        assert check(study(TYPE2, data=frame))[0].figures["grr"] == pytest.approx(expected)


def test_nan_is_a_missing_reading(crossed, readings):
    without = check(study(TYPE2, data=crossed.drop(index=7)))[0]
    crossed.loc[7, "value"] = readings.loc[7, "value"] = np.nan
    assert check(study(TYPE2, data=crossed))[0].figures["grr"] == pytest.approx(without.figures["grr"])
    (result,) = check(study(TYPE1, data=readings[["value"]]))
    assert result.figures["n"] == 49
    assert any(finding["code"].startswith("reading.") for finding in result.findings)


def test_text_with_decimal_commas_is_not_read_as_thousands(readings):
    texts = readings["value"].map(lambda value: f"{value:.3f}".replace(".", ","))
    german = TYPE1 | {"data": {"decimal": "comma"}}
    for one in (study(TYPE1, data=texts), study(german, data=texts), study(german, data=readings)):
        assert check(one)[0].figures["mean"] == pytest.approx(6.0009)


def test_an_error_names_the_row(crossed):
    crossed = crossed.astype({"value": object}).set_axis([f"r{n}" for n in range(len(crossed))])
    crossed["remark"] = "two\nlines"
    crossed.loc["r12", "value"] = "0.4x1"
    with pytest.raises(InputError, match=r"<study 1> data, row r12: .*0\.4x1"):
        check(study(TYPE2, data=crossed))


@pytest.mark.parametrize(
    ("spec", "data", "words"),
    [
        (TYPE1, pd.DataFrame(np.ones((10, 5))), "numbers for names"),
        (TYPE1, pd.DataFrame(), "empty"),
        (TYPE1, [6.001], "Give a DataFrame"),
        (TYPE1 | {"notes": {1, 2}}, None, "notes: a set"),
        (TYPE1 | {"gauge": {}}, pd.Series([6.0, 6.001]), "<study 1>: .*gauge"),
        (TYPE1, pd.Series([6.0, np.inf, 6.001]), "row 1: "),
        (7, None, "mapping or a path"),
    ],
)
def test_bad_input_is_explained(spec, data, words):
    with pytest.raises(InputError, match=words):
        check(study(spec, data=data))


def test_the_record_attaches_the_frame_and_stands_alone(readings, tmp_path):
    one = study(EXAMPLES / "procedure-1" / "study.yaml", data=readings[["value"]].astype("float32"))
    with pytest.raises(InputError, match="also that of <study 1>") as raised:
        msa_reports.build([one, one], out=tmp_path, sign=True)
    (built,) = raised.value.completed
    files = attachments_of(built.path)
    assert files["data.csv"].decode("utf-8-sig").split() == ["value", *(f"{v:g}" for v in readings["value"])]
    assert json.loads(files["record.json"])["spec"]["data"]["file"] == "data.csv"
    assert msa_reports.verify(built.path)[0].ok
    assert not msa_reports.build(one, out=tmp_path)[0].changed
    assert list(msa_reports.to_frame([built])["id"]) == ["MSA-2026-001"]


def test_results_become_a_frame_or_a_file(readings, tmp_path):
    studies = [study(TYPE1 | {"data": readings}), CASES / "type2-anova-pooled"]
    frame = msa_reports.to_frame(check(studies))
    assert list(frame["verdict"]) == ["capable", "conditional"]
    assert frame["cgk"].dtype == float and list(frame["cgk"].isna()) == [False, True]
    written = pd.read_csv(msa_reports.export(studies, out=tmp_path / "a.csv").path)
    assert written["cgk"][0] == pytest.approx(frame["cgk"][0])
    assert msa_reports.to_frame([]).empty
