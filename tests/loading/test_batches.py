"""What is remembered or shared for speed must change no outcome."""

import os
from pathlib import Path

import pytest

from msa_reports.core.errors import InputError
from msa_reports.loading.limit_sets import load_limit_file
from msa_reports.loading.schema import limit_set_schema, spec_schema
from msa_reports.loading.specs import load_spec
from msa_reports.loading.stored import load_record
from msa_reports.record.model import Presentation
from msa_reports.workflows.evaluation import evaluate, record_of
from tests.conftest import EXAMPLES


def _rewrite(path, text):
    """Keeps the time of the file, as a copy or a coarse clock can."""
    before = path.stat()
    path.write_text(text, encoding="utf-8")
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))


def test_a_change_beneath_a_limit_set_is_noticed(tmp_path):
    group, plant = tmp_path / "group.yaml", tmp_path / "plant.yaml"
    text = "name: Group\nversion: 1\nextends: booklet10-2019\ncriteria:\n  cg: {capable: 1.5}\n"
    group.write_text(text, encoding="utf-8")
    plant.write_text("name: Plant\nversion: 1\nextends: group.yaml\n", encoding="utf-8")
    assert str(load_limit_file(plant).criteria["cg"].capable) == "1.5"
    _rewrite(group, text.replace("1.5", "1.7"))
    assert str(load_limit_file(plant).criteria["cg"].capable) == "1.7"
    for spoilt, cause in ((text.replace("cg:", "gc:"), "unknown figure"), (text + "version: 1\n", "twice")):
        _rewrite(group, spoilt)
        for _ in range(2):
            with pytest.raises(InputError, match=cause):
                load_limit_file(plant)


def test_each_record_has_its_own_limits_though_their_names_agree():
    record = record_of(load_spec(EXAMPLES / "procedure-1" / "study.yaml").study, Presentation())

    def loaded(cg):
        limits = record.limits | {"criteria": record.limits["criteria"] | {"cg": cg}}
        return load_record(record.model_copy(update={"limits": limits}), {}, Path("a.pdf")).study.limits

    assert [str(loaded({"capable": cg}).criteria["cg"].capable) for cg in "232"] == ["2", "3", "2"]
    for _ in range(2):
        with pytest.raises(InputError, match="stricter"):
            loaded({"capable": "2", "conditional": "3"})


def _study(folder, names, lines):
    listed = "".join(f"- {{name: {name}, unit: mm, lower: -1, upper: 1}}\n" for name in names)
    spec = f"kind: type1\ndata: readings.csv\nstandard: {{value: 0}}\ncharacteristics:\n{listed}"
    (folder / "study.yaml").write_text(spec, encoding="utf-8")
    (folder / "readings.csv").write_text("\n".join(lines), encoding="utf-8")
    return load_spec(folder / "study.yaml").study


def test_stacked_readings_count_once_towards_the_most_that_are_read(tmp_path):
    names = [f"c{number}" for number in range(600)]
    rows = [f"{name},0.{trial}{name[1:]}1" for trial in range(3) for name in names]
    study = _study(tmp_path, names, ["characteristic,value", *rows])
    assert study.tables[417]["data"].columns["value"] == ("0.04171", "0.14171", "0.24171")


def test_a_conversion_is_noted_on_the_sheet_of_its_own_characteristic(tmp_path):
    study = _study(tmp_path, "abc", ["a [µm],b [mm],c [cm]", "1,0.1,0.01", "2,0.2,0.02", "4,0.4,0.04"])
    stated = [
        [one.args["stated"] for one in result.findings if one.key == "reading.converted"]
        for result in evaluate(study)
    ]
    assert stated == [["µm"], [], ["cm"]]


def test_leaving_out_findings_changes_nothing_else(tmp_path):
    values = [f"0.{10 + number % 7}" for number in range(30)]
    study = _study(tmp_path, "a", ["a", *values, "13"])
    whole, brief = (record_of(study, Presentation(), details=asked) for asked in (True, False))
    assert whole.content_hash == brief.content_hash and whole.results[0].figures == brief.results[0].figures
    assert [any("typing_error" in f.key for f in one.results[0].findings) for one in (whole, brief)] == [
        True,
        False,
    ]


def test_the_schemas_describe_keys_by_the_text_beneath_their_fields():
    criterion = limit_set_schema()["$defs"]["Criterion"]["properties"]
    assert criterion["capable"]["description"] == "The limit for the verdict `capable`."
    assert "description" not in limit_set_schema()["properties"]["name"]
    assert spec_schema()["properties"]["extends"]["description"]


@pytest.mark.parametrize("example", ["procedure-2", "procedure-2-missing-reading", "procedure-3"])
def test_a_gage_study_without_details_has_the_same_verdict(example):
    study = load_spec(EXAMPLES / example / "study.yaml").study
    (whole,), (brief,) = evaluate(study), evaluate(study, details=False)
    left_out = {name: getattr(whole, name) for name in ("findings", "figures", "undefined")}
    assert brief.model_copy(update=left_out) == whole
    assert brief.figures["grr"] == whole.figures["grr"] and "risk_percent" not in brief.figures
