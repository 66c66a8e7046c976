"""Specs as people write them."""

import pytest

from msa_reports import InputError, check
from msa_reports.loading.specs import load_spec

SPEC = "kind: type1\nstandard: {value: 6}\ndata: r.csv\n"
BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{k + 1}: &a{k + 1} [*a{k}, *a{k}]\n" for k in range(40))


@pytest.fixture
def put(tmp_path):
    def put(text, name="study.yaml", encoding="utf-8"):
        path = tmp_path / name
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(text.encode(encoding))
        return path

    put("value\n6.001\n6.003\n", "r.csv")
    return put


def problems(path):
    with pytest.raises(InputError) as caught:
        check(path)
    return caught.value.problems


@pytest.mark.parametrize("text", ["0433", "1.10", "NO", "Yes", "12:30", "1e3", "2026-01-01", "0x1F"])
def test_text_stays_as_typed(put, text):
    assert check(put(f"{SPEC}id: {text}"))[0].id == text


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_encodings(put, encoding):
    assert check(put(f"{SPEC}id: Maß µ €\n".replace("\n", "\r\n"), encoding=encoding))[0].id == "Maß µ €"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("characteristic: {lower: 5,970, upper: 6,030}", "decimal point"),
        ("method: {cg_spread: 5,15}", "decimal point"),
        ("characteristic: {lower: 6, upper: 5}", "not below"),
        ("characteristic: {upper_allowance: 1}", "needs a nominal"),
        ("kind: type1", "given twice; it also stands on line 1"),
        ("gage: {resolutoin: 1}", "Did you mean 'resolution'"),
        ("method: {confidense: 0.9}", "Did you mean 'confidence'"),
        ("method: {certificate: {file: [a]}}", "unknown key"),
        ("conditions: {start: 2026-01-02, end: 2026-01-01}", "before the start"),
        ("extends: study.yaml", "loop"),
        ("extends: " + "x" * 300, "does not exist"),
        (r'extends: "plant\0433.yaml"', "single quotes"),
        ("notes: " + "[" * 60 + "]" * 60, "levels deep"),
        ("notes: " + "[" * 5000, "nest"),
        ("notes: *nothing", "refers to nothing"),
        ("notes: !!python/name:print", "not supported"),
        ("notes: a: b", "quotes"),
        ("notes: \x01", "control character"),
    ],
    ids=lambda text: text[:30],
)
def test_mistakes_have_a_line_and_a_remedy(put, text, message):
    found = problems(put(SPEC + text))
    assert all(problem.line == 4 and message in str(problem) for problem in found), found


def test_an_alias_bomb_is_refused(put):
    assert "aliases" in problems(put(SPEC + BOMB))[0].cause


def test_times_with_zones_are_compared_as_moments(put):
    path = put(SPEC + "conditions:\n  start: 2026-10-25 02:50+02:00\n  end: 2026-10-25 02:10+01:00")
    assert load_spec(path).study.spec.conditions.end == "2026-10-25 02:10+01:00"


def test_all_problems_come_together_from_every_file(put):
    base = put("gage:\n  name: Plug\n  resolution: fine\n", "base.yaml")
    data = put("value\n6.001\nsix\n6.002\n", "r.csv")
    path = put(SPEC + "extends: base.yaml\ngage: {idd: 4}\nlimits: booklet\nmethod: {confidence: 95}")
    expected = [(path, 5), (path, 6), (path, 7), (base, 3), (data, 3)]
    assert [(p.file, p.line) for p in problems(path)] == [(str(file), line) for file, line in expected]


def test_a_bad_characteristic_raises_no_false_alarm_about_the_data(put):
    put("a,b\n1,2\n2,3\n", "r.csv")
    path = put(SPEC + "characteristics:\n- {column: a}\n- {column: b, lower: 2, upper: 1}")
    assert [problem.line for problem in problems(path)] == [6]


def test_a_path_starts_from_the_file_that_holds_it(put):
    put("value\n7.001\n7.003\n", "common/r.csv")
    put("data: {file: r.csv}", "common/base.yaml")
    extends = "extends: common\\base.yaml\n"
    assert check(put(extends + SPEC))[0].figures["mean"] == 6.002
    assert check(put(extends + SPEC.replace("data: r.csv", "")))[0].figures["mean"] == 7.002


def test_a_file_that_is_extended_twice_undoes_nothing(put):
    put("gage: {name: Old, id: Old, resolution: 1}", "root.yaml")
    put("extends: root.yaml\ngage: {resolution: 2, id: A}", "a.yaml")
    put("extends: root.yaml\ngage: {id: B}", "b.yaml")
    gage = load_spec(put(SPEC + "extends: [a.yaml, b.yaml]")).study.spec.gage
    assert (gage.name, gage.id, gage.resolution) == ("Old", "B", 2)


def test_characteristics_override_gage_standard_and_method(put):
    put("a,b\n5,7\n6,8\n7,9\n", "r.csv")
    path = put(
        SPEC + "gage: {id: G1, resolution: 0.3, certificate: {id: C1}}\ncharacteristics:\n"
        "- {column: a, lower: 0, upper: 30}\n"
        "- {column: b, lower: 0, upper: 30, standard: {value: 7}, method: {cg_spread: 4},\n"
        "   gage: {id: G2, resolution: 0.6}}"
    )
    found = [
        [result.figures[name] for name in ("bias", "cg", "resolution_percent")] for result in check(path)
    ]
    assert found == [[0, 1, 1], [1, 1.5, 2]]
    assert load_spec(path).study.subjects[1].gage.certificate is None
