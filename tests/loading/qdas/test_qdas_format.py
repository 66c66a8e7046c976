"""The lines of a Q-DAS file, and the study that its values form."""

import random
from pathlib import Path

import pytest

from msa_reports.core.errors import InputError
from msa_reports.loading.qdas import describe_file, describe_run, is_qdas
from msa_reports.loading.qdas.keys import moment
from msa_reports.loading.readings.log import Log
from msa_reports.render.wording import Wording
from msa_reports.workflows.evaluation import evaluate

TYPE1 = {2202: 1, 2213: "6.002"}
TYPE2 = {2202: 2, 2205: 3, 2220: 2, 2221: 2}


def columns(study, index=0):
    return {role: " ".join(cells) for role, cells in study.tables[index]["data"].columns.items()}


def said(study):
    return " ".join(Wording().say(one) for one in (*study.findings, *study.how_read))


def run_of(content):
    return describe_run(content, Log(Path("run.dfq")))


def test_appraiser_changes_slowest_and_trial_fastest(dfq, load):
    study = load(dfq(TYPE2, rows=range(1, 13)), "type2")
    assert columns(study) == {
        "appraiser": "A A A A A A B B B B B B",
        "part": "1 1 2 2 3 3 1 1 2 2 3 3",
        "trial": "1 2 1 2 1 2 1 2 1 2 1 2",
        "value": "1 2 3 4 5 6 7 8 9 10 11 12",
    }
    assert "2 × 3 × 2, with the trial changing fastest" in said(study)


@pytest.mark.parametrize(
    ("kind", "fields", "rows", "expected"),
    [
        ("type3", {2202: 3, 2205: 2, 2221: 2}, "1 2 3 4", {"part": "1 1 2 2", "trial": "1 2 1 2"}),
        (
            "linearity",
            {2202: 94, 2205: 2, 2221: 2},
            "1 2 3 4 1.5;304 3.5;304",
            {"reference": "1.5 1.5 3.5 3.5"},
        ),
        ("stability", {2202: 93, 2221: 2}, "1 2 3 4", {"sample": "1 1 2 2", "value": "1 2 3 4"}),
        (
            "signal-detection",
            {2202: 95, 2205: 2, 2220: 2, 2221: 1, 2222: 1},
            "1.0E+0000 0.0E+0000 1 1 6.01 6.04",
            {"rating": "1 0 1 1", "appraiser": "A A B B", "reference": "6.01 6.04 6.01 6.04"},
        ),
        (
            "agreement",
            {2202: 96, 2004: 4, 2205: 2, 2221: 2, 2222: 1},
            "5 5 7 5 5 9",
            {"rating": "5 5 7 5", "reference": "5 5 9 9"},
        ),
        (
            "agreement",
            {2202: 96, 2205: 2, 2221: 2, 2222: 1},
            "1 1 0 1 6.03 6.04",
            {"reference": "1 1 0 0", "reference_value": "6.03 6.03 6.04 6.04"},
        ),
    ],
)
def test_each_procedure_has_its_order(dfq, load, kind, fields, rows, expected):
    study = load(dfq(fields, rows=rows.split()), kind)
    assert columns(study).items() >= expected.items()
    assert "were read as" in said(study)


def test_padding_has_no_position_but_missing_and_invalid_values_do(dfq, load):
    rows = ["6.1|6.5", "0;255|0;256", "9.9;129|6.6", "6.2|0;256", "8.8;290|0;256"]
    study = load(dfq(TYPE1, TYPE1, rows=rows))
    first, second = (tables["data"] for tables in study.tables)
    assert first.columns["value"] == ("6.1", "", "9.9", "6.2", "8.8")
    assert (first.used(), first.excluded) == ([0, 3], {2: "K0002 = 129", 4: "K0002 = 290"})
    assert second.columns["value"] == ("6.5", "6.6")
    assert "invalid or implausible" in said(study)


def test_a_line_that_lacks_a_value_may_have_shifted(dfq, load):
    assert "values for only 1 of 2" in said(load(dfq(TYPE1, TYPE1, rows=["1|2", "3"])))


def test_spellings_of_numbers(dfq, load):
    rows = ["6.00000000000000E+0000", "6,001", "-.1", "2.9E-1", "6.00125E+0", "0.0E+0000"]
    assert columns(load(dfq(TYPE1, rows=rows)))["value"] == "6.000 6.001 -0.1 0.290 6.00125 0.000"


@pytest.mark.parametrize("encoding", ["cp1252", "utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"])
@pytest.mark.parametrize("ending", ["\r\n", "\n"])
def test_is_known_by_its_content(dfq, load, encoding, ending):
    text = dfq(TYPE1, TYPE1 | {2002: "A—B"}, rows=["1;0|2;0"]).decode("cp1252").replace("\r\n", ending)
    study = load(text.encode(encoding), name="export.txt")
    assert (study.spec.identification.part, study.spec.characteristics[1].name) == ("Düse", "A—B")
    assert columns(study, 1) == {"value": "2"}


def test_a_table_is_not_taken_for_it():
    assert not is_qdas(b"K1001,K2002\n1,2\n")


def test_values_in_k_fields_and_entries_for_all():
    content = (
        b"K0100 2\nK2002 Bore\x0fDepth\nK2142/1 mm\nK2142/0 in\nK0001/1 1.5\nK0001/2 2.5\n"
        b"K0002/2 255\nK0001 3.5\x0f4.5\nK0097/1 x\n"
    )
    first, second = run_of(content).features
    assert (first.keys, second.keys) == ({"name": "Bore", "unit": "mm"}, {"name": "Depth", "unit": "in"})
    assert [one.blocks[0][0].measured[0].cells for one in (first, second)] == [("1.5", "3.5"), ("", "4.5")]


@pytest.mark.parametrize("named", ["pair.dfd", "pair.DFX"])
def test_description_and_values_in_two_files(dfq, load, tmp_path, named):
    files = {"pair.dfd": dfq(TYPE1, rows=[]), "pair.DFX": b"6.1\x140\r\n6.2\x140\r\n"}
    for name, content in files.items():
        (tmp_path / name).write_bytes(content)
    study = load(files[named], name=named)
    table = study.tables[0]["data"]
    assert (table.columns["value"], table.files[1], table.lines) == (("6.1", "6.2"), "pair.DFX", (1, 2))
    assert [file.name for file in study.files] == list(files)


def test_a_description_needs_its_values(dfq, refusal):
    assert "pair.dfx with the values is not beside" in refusal(dfq(TYPE1, rows=[]), name="pair.dfd")


@pytest.mark.parametrize(
    ("kind", "fields", "rows", "expected"),
    [
        ("type2", TYPE2, range(11), "has 11 values, but 2 appraisers"),
        ("type2", TYPE2, range(15), "make 12"),
        ("type2", {2202: 1}, range(12), "does not say how many parts"),
        ("type2", TYPE2, [*range(11), "1;304"], "stands among the readings"),
        ("type1", TYPE2, range(12), "Write 'kind: type2'"),
        ("type1", TYPE2 | TYPE1, range(12), "are of 3 parts"),
        ("linearity", {2202: 4}, range(4), "study type 4"),
        ("linearity", {2202: 94, 2205: 2, 2221: 2}, range(4), "2 references make 6"),
        ("stability", {2202: 93, 2221: 3}, range(7), "do not fill samples of 3"),
        ("type1", TYPE1, ["1", "2;77"], "data.dfq:14: A value has the attribute 77"),
        ("type1", TYPE1, ["1", "6.0O2"], "data.dfq:14: '6.0O2' is not a number"),
        ("type1", TYPE1, ["1|2"], "data.dfq:13: The line has a value for characteristic 2"),
        ("type1", TYPE1, ["1;0;5.7.2006/10:48:7;2;0;5.7.2006/10:48:7"], "data.dfq:13: The values of several"),
        ("type1", TYPE1, ["1;2;3;4"], "attribute 2"),
        ("type1", TYPE1, ["K0001/1/0/3/2/1 6.004"], "addressed by part"),
        ("type1", TYPE1, ["K2110/1 5.9", "1"], "Check the index"),
        ("type1", TYPE1, ["K2002/2 More", "1"], "K0100 counts 1"),
        ("type1", TYPE1, ["K2002/2001 More"], "more than 2,000"),
        ("type1", TYPE1 | {2004: 1}, ["1000;1;0;0"], "counts defects"),
        ("type1", TYPE1, [], "no readings"),
        ("analytic", TYPE1, ["1"], "cannot hold the kind analytic"),
    ],
)
def test_what_could_be_misread_is_refused(dfq, refusal, kind, fields, rows, expected):
    assert expected in refusal(dfq(fields, rows=rows), kind)


@pytest.mark.parametrize(
    ("fields", "expected", "warning"),
    [
        ({2110: None, 2111: None, 2112: "-0.01", 2113: "0.02"}, {"lower": "5.99", "upper": "6.02"}, ""),
        ({2110: "0", 2120: 2}, {"natural_lower": "0", "upper": "6.03"}, ""),
        ({2111: None, 2113: "0", 2121: 0}, {"lower": "5.97"}, ""),
        ({2120: 0}, {"lower": "5.97", "upper": "6.03"}, "K2120 says that it has none"),
        ({2113: "0.05"}, {"lower": "5.97", "upper": "6.03"}, "allowance give 6.05"),
        ({2110: "6.03"}, {}, "leave no tolerance"),
    ],
)
def test_limits(dfq, load, fields, expected, warning):
    study = load(dfq(TYPE1 | fields, rows=[1]))
    keys = study.spec.characteristic.model_dump(mode="json", exclude_defaults=True)
    assert {key: text for key, text in keys.items() if "lower" in key or "upper" in key} == expected
    assert warning in said(study)
    assert bool(study.findings) == bool(warning)


def test_dates(dfq, load):
    assert [moment(text) for text in ("5.7.2006/10:48:7", "04/16/07", "2007-4-16 8:05", "12:45")] == [
        "2006-07-05 10:48:07",
        "2007-04-16",
        "2007-04-16 08:05",
        None,
    ]
    study = load(dfq(TYPE1, rows=[1], part="K1204/1 03/04/2010\nK1205/1 02/29/2010"))
    assert (study.spec.conditions.start, study.spec.conditions.end) == (None, None)
    assert "can mean two days" in said(study)
    assert "not in the calendar" in said(study)


def test_a_file_tells_its_kind(dfq, tmp_path):
    (tmp_path / "a.dfq").write_bytes(dfq(TYPE2, rows=range(12)))
    (tmp_path / "a.csv").write_text("value\n1\n")
    kind, description = describe_file(tmp_path / "a.dfq")
    assert (kind, description.features[0].keys["upper"]) == ("type2", "6.03")
    assert describe_file(tmp_path / "a.csv") is None


def test_damaged_files_are_read_or_refused(dfq, load):
    rng = random.Random(5)
    pieces = [
        b"\x0f",
        b"\x14",
        b"/",
        b"/0",
        b"K0001",
        b"K0002/1/",
        b"\r\n",
        b"9999",
        b"E",
        b"-",
        b",",
        b"\xff",
        b"",
    ]
    seeds = {
        "type1": dfq(TYPE1, TYPE1, rows=["6.1;0;1.2.2020/1:2:3|6.2", "6.2|6.3", "6.3|0;256"]),
        "type2": dfq(TYPE2, rows=range(12), part="K1204/1 1.2.2020\nK1205/1 2/13/20"),
        "agreement": dfq({2202: 96, 2205: 2, 2221: 2, 2222: 1}, rows=[1, 1, 0, 1, 6.01, 6.04]),
    }
    outcomes = set()
    for _ in range(250):
        kind = rng.choice(list(seeds))
        content = bytearray(seeds[kind])
        for _ in range(rng.randint(1, 3)):
            at = rng.randrange(len(content))
            content[at : at + rng.randint(0, 3)] = rng.choice([*pieces, rng.randbytes(1)])
        try:
            study = load(bytes(content), kind)
            evaluate(study)
            outcomes.add(bool(said(study)))
        except InputError as error:
            outcomes.add("refused" if all(one.cause and one.remedy for one in error.problems) else "mute")
    assert outcomes == {True, "refused"}
