"""A company's own limit set."""

from pathlib import Path

import pytest

from msa_reports import InputError, check
from msa_reports.loading.limit_sets import load_limit_file, shipped_sets, stored_limits
from msa_reports.loading.places import Places
from msa_reports.studies.registry import kind_named, kind_names


@pytest.fixture
def own(tmp_path):
    def own(text, extends="booklet10-2019", name="own"):
        path = tmp_path / f"{name}.yaml"
        path.write_text(f"name: {name}\nversion: 1.10\nextends: {extends}\n{text}")
        return path

    return own


def limits(path, kind):
    criteria = load_limit_file(path).criteria_for(kind, kind_named(kind).judged)
    return {name: (float(c.capable), c.conditional and float(c.conditional)) for name, c in criteria.items()}


@pytest.mark.parametrize("name", shipped_sets())
def test_shipped_sets_pass_the_checks_of_a_company_set(name):
    assert load_limit_file(shipped_sets()[name]).name == name


def test_the_example_merges_key_by_key(write_study):
    path = Path(__file__).parents[2] / "study_specs/common/company-limits.yaml"
    assert limits(path, "type1") == {"cg": (1.67, 0.8), "cgk": (1.67, 1.33), "resolution_percent": (5, None)}
    assert limits(path, "type3")["grr_percent"] == (10, 20)
    (result,) = check(write_study(), limits=path)
    assert (result.verdict, result.limits_version) == ("conditional", "2027-01")


def test_null_removes(own):
    path = own("criteria: {cg: null, resolution_percent: null, cgk: {conditional: null}}")
    assert limits(path, "type1") == {"cgk": (1.33, None)}


def test_a_limit_for_one_kind_yields_to_a_newer_general_one(own):
    path = own("kinds: {type3: {criteria: {grr_percent: {capable: 15}}}}", name="group")
    assert [limits(path, kind)["grr_percent"] for kind in ("type2", "type3")] == [(10, 30), (15, 30)]
    path = own("criteria: {grr_percent: {capable: 8}}", "group.yaml")
    assert limits(path, "type3")["grr_percent"] == (8, 30)
    assert load_limit_file(path).based_on == ("group (1.10)", "booklet10-2019")


def test_a_limit_narrowed_to_one_kind_does_not_loosen_another(own):
    path = own("criteria: {resolution_percent: {capable: 10, conditional: 20, kinds: type2}}")
    assert limits(path, "type2")["resolution_percent"] == (10, 20)
    assert limits(path, "type1")["resolution_percent"] == (5, None)


def test_a_set_without_extends_has_only_its_own_criteria(own, write_study):
    path = own("criteria: {cg: {capable: 2.1}}", extends="")
    assert limits(path, "type1") == {"cg": (2.1, None)}
    assert check(write_study(), limits=path)[0].verdict == "not_capable"
    assert check(write_study(base="procedure-2"), limits=path)[0].verdict == "not_rated"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("criteria: {ckg: {capable: 2}}", "Did you mean 'c"),
        ("criteria: {cg: {capabel: 2}}", "Did you mean 'capable'"),
        ("criteria: {cg: {capable: 1,67}}", "decimal point"),
        ("criteria: {cg: {capable: high}}", "not a number"),
        ("criteria: {cg: {capable: 0.5}}", "stricter"),
        ("criteria: {cg: {kinds: []}}", "names no kind"),
        ("criteria: {cg: {kinds: [type2]}}", "unknown kind"),
        ("conventions: {cg_spread: 5,15}", "decimal point"),
        ("conventions: {cg_sprad: 4}", "'cg_spread'"),
        ("conventions: {confidence: 95}", "between 0 and 1"),
        ("kinds: {linearity: {conventions: {analysis: anova}}}", "not one of the choices"),
        ("kinds: {typ1: {}}", "'type1'"),
        ("kinds: {type1: {design: {reading: 50}}}", "'readings'"),
        ("kinds: {type1: {criteria: [cg]}}", "must hold keys"),
        ("documentation: {gage.idd: true}", "'gage.id'"),
        ("based_on: [aiag-msa4]", "'extends'"),
    ],
)
@pytest.mark.parametrize("inherited", [False, True])
def test_mistakes_are_named_where_they_stand(own, text, message, inherited):
    path = own(text)
    with pytest.raises(InputError, match=message) as caught:
        load_limit_file(own("", "own.yaml", "plant") if inherited else path)
    assert {(problem.file, problem.line) for problem in caught.value.problems} == {(str(path), 4)}


def analyses(path):
    limit_set, kinds = load_limit_file(path), ("type2", "type3", "nested", "linearity")
    return [limit_set.conventions_for(kind)["analysis"] for kind in kinds]


@pytest.mark.parametrize(
    ("value", "extends", "expected"),
    [
        ("average-range", "booklet10-2019", ["average-range", "average-range", "anova", "type1"]),
        ("average-range", "aiag-msa4", ["average-range", "average-range", "anova", "regression"]),
        ("modified-range", "", ["modified-range", "anova", "anova", "type1"]),
        ("regression", "booklet10-2019", ["anova", "anova", "anova", "regression"]),
    ],
)
def test_a_general_choice_applies_to_the_kinds_that_know_it(own, value, extends, expected):
    assert analyses(own(f"conventions: {{analysis: {value}}}", extends)) == expected


def test_the_other_kinds_keep_an_inherited_general_choice(own):
    own("conventions: {analysis: average-range}", name="group")
    path = own("conventions: {analysis: regression}\nkinds: {type3: null}", "group.yaml")
    assert analyses(path) == ["average-range", "average-range", "anova", "regression"]


@pytest.mark.parametrize("value", ["average-rnge", "null", "[anova]"])
def test_a_choice_that_no_kind_knows_is_one_mistake(own, value):
    with pytest.raises(InputError, match="not one of the choices") as caught:
        load_limit_file(own(f"conventions: {{analysis: {value}}}"))
    assert [problem.line for problem in caught.value.problems] == [4]


def test_a_stored_set_keeps_its_general_conventions(own):
    given = load_limit_file(own("conventions: {analysis: average-range, spread: 6, missing_share_max: 0.1}"))
    stored = stored_limits(given.model_dump(mode="json", exclude_defaults=True), Places({}))
    for kind in kind_names():
        assert stored.conventions_for(kind) == given.conventions_for(kind)


def test_a_kind_that_a_stored_set_did_not_know_gets_its_base_values():
    stored = stored_limits({"name": "old", "version": "1", "conventions": {"spread": "6"}}, Places({}))
    assert [stored.conventions_for(kind)["spread"] for kind in ("type2", "precision")] == ["6", "5.15"]


def test_mistakes_come_together(own):
    with pytest.raises(InputError) as caught:
        load_limit_file(own("criteria:\n  cg: {capable: x}\n  ckg: {capable: 2}"))
    assert [problem.line for problem in caught.value.problems] == [5, 6]


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"extends": "own.yaml"}, "loop"),
        ({"extends": "booklet10"}, "Did you mean 'booklet10-2019'"),
        ({"name": "Booklet10-2019"}, "name of a shipped set"),
    ],
)
def test_bad_ancestry(own, keys, message):
    with pytest.raises(InputError, match=message):
        load_limit_file(own("", **keys))


def test_a_set_needs_a_name_and_a_version_of_its_own(tmp_path):
    (tmp_path / "own.yaml").write_text("name: ' '\nextends: booklet10-2019\ncriteria: {ckg: {capable: 2}}")
    with pytest.raises(InputError, match=r"(?s)'name' is missing.*'version' is missing.*'ckg'"):
        load_limit_file(tmp_path / "own.yaml")


def test_a_kind_without_its_rules_can_still_be_calculated(own, write_study):
    path = own("kinds: {type2: null}")
    assert not load_limit_file(path).rules("type2").design
    assert check(write_study(base="procedure-2"), limits=path)[0].figures["grr_percent"] > 0
