"""Readings typed into the spec."""

import pytest

from msa_reports.core.errors import InputError
from msa_reports.loading.specs import load_spec

HEAD = "kind: type1\ncharacteristic: {lower: 5.97, upper: 6.03}\n"
HEAD += "standard: {value: 6.002}\ngage: {resolution: 0.001}\n"


def load(folder, data):
    path = folder / "study.yaml"
    path.write_text(HEAD + data, "utf-8")
    return load_spec(path).study


@pytest.mark.parametrize(
    ("data", "lines"),
    [
        ("data: [6.001, 6.002]", (5, 5)),
        ("data:\n  readings:\n    - 6,001\n    - 6,002\n", (7, 8)),
        ("data:\n  readings: |\n    no, value\n    1, 6.001\n    2, 6.002\n", (8, 9)),
        ("data:\n  readings: |\n    no value\n    1  6,001\n    2  6,002\n", (8, 9)),
        ("data:\n  layout: by-row\n  readings: |\n    6.001 6.002\n", (8, 8)),
    ],
)
def test_readings_keep_their_lines_in_the_spec(tmp_path, data, lines):
    study = load(tmp_path, data)
    table = study.tables[0]["data"]
    assert (table.columns["value"], table.lines) == (("6.001", "6.002"), lines)
    assert study.spec.data.readings


@pytest.mark.parametrize(
    ("data", "words"),
    [
        ("data:\n  readings:\n    - 6.001\n    - 6.0o2\n    - 6.003\n", "study.yaml:8: '6.0o2'"),
        ("data: [6,001, 6,002]", "study.yaml:5: '6,001' may be one number"),
        ("data: {readings: {a: 1}}", "must be a list"),
        ("data: {file: a.csv, layout: wide}", "is no layout"),
        ("data: {file: a.csv, layout: {rows: part}}", "one or two roles"),
        ("data: {file: a.csv, layout: {colums: part}}", "Did you mean 'columns'"),
    ],
)
def test_mistakes_name_the_line(tmp_path, data, words):
    with pytest.raises(InputError) as caught:
        load(tmp_path, data)
    assert words in str(caught.value)
