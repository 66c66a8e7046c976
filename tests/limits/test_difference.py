import json

import pytest


@pytest.fixture
def diff(tmp_path, run):
    def diff(rules, *, back=False):
        path = tmp_path / "set.yaml"
        path.write_text(f"name: Own\nversion: 1\nextends: booklet10-2019\n{rules}", encoding="utf-8")
        pair = ["booklet10-2019", path]
        status, output, _ = run("limits", "diff", *(pair[::-1] if back else pair), "--json")
        assert status == 0
        return json.loads(output)

    return diff


@pytest.mark.parametrize(
    ("rules", "section", "effect"),
    [
        ("criteria: {cgk: {capable: 1.67}}", "criteria", "stricter"),
        ("criteria: {cgk: {strict: true}}", "criteria", "stricter"),
        ("criteria: {cgk: {conditional: null}}", "criteria", "stricter"),
        ("criteria: {cgk: null}", "criteria", "looser"),
        ("criteria: {grr_percent: {conditional: 20}}", "criteria", "stricter"),
        ("criteria: {grr_percent: {capable: 15, conditional: 20}}", "criteria", "mixed"),
        ("conventions: {cg_spread: 4}", "conventions", None),
        ("kinds: {type1: {design: {readings: 50}}}", "design", "stricter"),
        ("kinds: {type2: {smallest_design: {parts: 4}}}", "smallest_design", "looser"),
        ("documentation: {conditions.temperature: false}", "documentation", "looser"),
        ("signatures: [prepared, approved]", "signatures", "looser"),
        ("review_months: 12", "review_months", "stricter"),
        ("plausibility: {outlier: null}", "plausibility", None),
    ],
)
def test_each_rule_and_its_direction(diff, rules, section, effect):
    assert {(one["section"], one["effect"]) for one in diff(rules)} == {(section, effect)}
    opposite = {"stricter": "looser", "looser": "stricter"}.get(effect, effect)
    assert {one["effect"] for one in diff(rules, back=True)} == {opposite}


def test_a_difference_in_words(diff):
    [one] = diff("kinds: {type2: {criteria: {grr_percent: {conditional: 20}}}}")
    assert one["text"].replace("\u00a0", " ") == (
        "%GRR (type2): stricter, from capable ≤ 10 % and conditional ≤ 30 % "
        "to capable ≤ 10 % and conditional ≤ 20 %."
    )


def test_another_spelling_is_no_difference(diff, run):
    assert diff("criteria: {cgk: {capable: 1.330}}\nconventions: {cg_spread: 6.0}") == []
    assert "same rules" in run("limits", "diff", "aiag-msa4", "aiag-msa4")[1]
