"""A spec over a file that describes itself."""

from decimal import Decimal

import pytest

from msa_reports.render.wording import Wording

BORE = {2202: 1, 2213: "6.002", 2211: "S-1", 2401: "G-1", 2402: "Dial", 2404: "0.001"}
DEPTH = BORE | {2001: "20", 2002: "Depth", 2110: "1", 2111: "2", 2213: "1.5", 2404: "0.01"}
ROWS = ["6.001|1.51", "6.002|1.52", "6.003|1.53"]


def findings(study):
    return [Wording().say(one) for one in study.findings]


def values(study):
    return [tables["data"].columns["value"][0] for tables in study.tables]


def test_the_file_supplies_everything(dfq, load):
    study = load(dfq(BORE, DEPTH, rows=ROWS))
    assert study.spec.identification.part_number == "4711"
    assert [
        (
            one.characteristic.name,
            str(one.characteristic.usl),
            str(one.gage.resolution),
            str(one.standard.value),
        )
        for one in study.subjects
    ] == [("Bore", "6.03", "0.001", "6.002"), ("Depth", "2", "0.01", "1.5")]
    assert not study.findings


def test_other_spellings_and_empty_keys_are_no_conflict(dfq, load):
    own = {"upper": "6.0300", "lower_allowance": "-3e-2", "unit": "MM", "nominal": None}
    study = load(dfq(BORE, rows=[1]), characteristic=own, gage={"resolution": "1e-3", "name": None})
    assert (study.spec.characteristic.lsl, study.spec.gage.name) == (Decimal("5.97"), "Dial")
    assert not study.findings


def test_the_spec_wins_and_each_conflict_is_a_finding(dfq, load):
    study = load(
        dfq(BORE, rows=[1]),
        characteristic={"name": "Bohrung", "upper_allowance": "0.02"},
        standard={"value": "6.001"},
        identification={"part": "Nozzle"},
    )
    one = study.subjects[0]
    assert (one.characteristic.bounds, one.standard.value) == (
        (Decimal("5.97"), Decimal("6.02")),
        Decimal("6.001"),
    )
    assert len(findings(study)) == 4
    assert "The spec gives '6.02' for upper of 'Bore', but data.dfq has '6.03'. The spec counts." in findings(
        study
    )


def test_another_nominal_value_does_not_move_the_limits(dfq, load):
    content = dfq(BORE | {2110: None, 2112: "-0.03"}, rows=[1])
    assert load(content, characteristic={"nominal": "6.01"}).spec.characteristic.lsl == Decimal("5.97")


def test_a_natural_bound_and_a_limit_replace_each_other(dfq, load):
    bound = load(dfq(BORE | {2110: "0"}, rows=[1]), characteristic={"natural_lower": 0})
    limit = load(dfq(BORE | {2110: "0", 2120: 2}, rows=[1]), characteristic={"lower": 1})
    assert (bound.spec.characteristic.lsl, limit.spec.characteristic.natural_lower) == (None, None)
    assert len(findings(bound) + findings(limit)) == 2


def test_another_unit_converts_all_numbers_or_is_refused(dfq, load, refusal):
    study = load(dfq(BORE, rows=["6.001"]), characteristic={"unit": "µm", "upper": 6030})
    one = study.subjects[0]
    assert (*one.characteristic.bounds, one.standard.value, one.gage.resolution) == (5970, 6030, 6002, 1)
    assert Decimal(values(study)[0]) == 6001
    assert not any("The spec counts" in text for text in findings(study))
    assert "cannot be converted exactly" in refusal(dfq(BORE, rows=[1]), characteristic={"unit": "in"})


def test_another_item_borrows_nothing(dfq, load, refusal):
    assert load(dfq(BORE, rows=[1]), gage={"id": "G-2"}).subjects[0].gage.resolution is None
    assert "standard.value is missing" in refusal(dfq(BORE, rows=[1]), standard={"id": "S-2"})


def test_a_shared_key_of_the_spec_outranks_each_characteristic_of_the_file(dfq, load):
    study = load(dfq(BORE, DEPTH, rows=ROWS), gage={"resolution": "0.001"})
    assert [str(one.gage.resolution) for one in study.subjects] == ["0.001", "0.001"]
    assert len(study.findings) == 1


@pytest.mark.parametrize("entry", [{"name": "Depth"}, {"number": 20}, {"column": "Depth"}, {"column": 2}])
def test_choosing_a_characteristic(dfq, load, entry):
    study = load(dfq(BORE, DEPTH, rows=ROWS), characteristics=[entry, {"name": "Bore"}])
    assert values(study) == ["1.51", "6.001"]


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({"characteristic": {"name": "Dept"}}, "Did you mean 'Depth'?"),
        ({"characteristic": {"upper": 7}}, "does not say which"),
        ({"characteristic": {"name": "Bore", "number": 20}}, "fits 2 characteristics"),
        ({"characteristics": [{"name": "Bore"}, {"number": 10}]}, "chosen twice"),
        ({"characteristic": {"name": "Bore", "lower": 7}}, "is not below the upper limit"),
        ({"characteristic": {"name": "Bore", "lower": "x"}}, "'x' is not a number"),
        ({"data": {"sheet": "A"}}, "no use for 'sheet'"),
        ({"data": {"select": {"part": "9"}}}, "1 (4711)"),
        ({"data": {"exclude": [{"reading": 9, "reason": "Chip"}]}}, "matches no reading"),
    ],
)
def test_mistakes_of_the_spec(dfq, refusal, keys, expected):
    assert expected in refusal(dfq(BORE, DEPTH, rows=ROWS), **keys)


def test_a_fault_in_a_characteristic_that_is_not_taken_does_no_harm(dfq, load):
    assert values(load(dfq(BORE, DEPTH | {2202: 2}, rows=ROWS), characteristic={"name": "Bore"})) == ["6.001"]


def test_several_parts(dfq, load):
    content = dfq(BORE, DEPTH | {"before": "K1001/2 4712\nK1002/2 Düse"}, rows=ROWS)
    chosen, both = load(content, data={"select": {"part": "4712"}}), load(content)
    assert (values(chosen), chosen.spec.identification.part_number) == (["1.51"], "4712")
    assert (both.spec.identification.part, both.spec.identification.part_number) == ("Düse", None)
    assert "several parts" in findings(both)[0]


def test_exclusions_with_different_designs(dfq, load):
    small, large = {2202: 3, 2205: 2, 2221: 2}, {2202: 3, 2205: 3, 2221: 2, 2002: "Depth"}
    content = dfq(small, large, rows=["1|1", "2|2", "3|3", "4|4", "0;256|5", "0;256|6"])
    exclude = [{"part": 3, "reason": "Burr"}, {"reading": 1, "characteristic": "Bore", "reason": "Chip"}]
    study = load(content, "type3", data={"exclude": exclude})
    assert [tables["data"].excluded for tables in study.tables] == [{0: "Chip"}, {4: "Burr", 5: "Burr"}]
