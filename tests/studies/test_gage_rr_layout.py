"""Rows that do or do not form a balanced design."""

import random

import pytest

from msa_reports.core.errors import InputError
from msa_reports.studies.labels import ordered
from tests.studies.gage_rr_subjects import aiag, analysed, findings


def at(part=None, appraiser=None, trial=None):
    wanted = {"part": part, "appraiser": appraiser, "trial": trial}
    return lambda row: all(row[role] == label for role, label in wanted.items() if label)


def without(rows, chosen):
    return [row for row in rows if not chosen(row)]


def changed(rows, chosen, **cells):
    return [row | cells if chosen(row) else row for row in rows]


def no_trials(rows):
    return [{role: cell for role, cell in row.items() if role != "trial"} for row in rows]


def running_on(rows):
    return [row | {"trial": str(number + 1)} for number, row in enumerate(rows)]


def by_appraiser(rows):
    return [row | {"trial": row["appraiser"] + row["trial"]} for row in rows]


def blank_trials(rows):
    return changed(rows, at(), trial="")


def shuffled(rows):
    return random.Random(1).sample(rows, len(rows))


def problems(rows, kind="type2", **options):
    with pytest.raises(InputError) as raised:
        analysed(rows, kind, **options)
    return raised.value.problems


def causes(rows, kind="type2", **options):
    return [problem.cause for problem in problems(rows, kind, **options)]


@pytest.mark.parametrize("rewrite", [no_trials, running_on, by_appraiser, blank_trials, shuffled])
def test_other_ways_to_write_the_same_study(rewrite):
    assert round(analysed(rewrite(aiag())).figures["grr"], 5) == 0.30237


def gaps(rows, name="missing", **options):
    return findings(analysed(rows, **options))[name].args["places"]


@pytest.mark.parametrize(
    ("rewrite", "gap", "named"),
    [(list, "2", "2"), (by_appraiser, "2", "B2"), (no_trials, "3", "3"), (running_on, "3", "3")],
)
def test_an_absent_row_is_named(rewrite, gap, named):
    assert gaps(rewrite(without(aiag(), at("4", "B", gap)))) == [f"4 / B / {named}"]


@pytest.mark.parametrize("rewrite", [list, no_trials])
def test_an_empty_cell_is_named(rewrite):
    assert gaps(rewrite(changed(aiag(), at("4", "B", "2"), value=""))) == ["4 / B / 2"]


@pytest.mark.parametrize(("rewrite", "trial"), [(list, 2), (no_trials, 2), (running_on, 44)])
def test_an_excluded_reading_is_named(rewrite, trial):
    assert gaps(rewrite(aiag()), "excluded", exclude=lambda row: row["value"] == "1.03") == [
        f"4 / B / {trial}"
    ]


def test_an_absent_cell_names_each_trial():
    assert gaps(without(aiag(), at("7", "C"))) == [f"7 / C / {trial}" for trial in "123"]


@pytest.mark.parametrize(
    ("chosen", "shape"),
    [(at(part="3"), (9, 3, 3)), (at(appraiser="B"), (10, 2, 3)), (at(trial="2"), (10, 3, 2))],
)
def test_a_whole_level_can_be_excluded(chosen, shape):
    figures = analysed(aiag(), exclude=chosen).figures
    assert (figures["parts"], figures["appraisers"], figures["trials"]) == shape
    assert figures == analysed(without(aiag(), chosen)).figures


def test_a_gap_beside_an_excluded_trial_is_the_only_one():
    assert gaps(without(aiag(), at("4", "B", "1")), exclude=at(trial="3")) == ["4 / B / 1"]


@pytest.mark.parametrize("rewrite", [list, no_trials])
def test_an_excluded_reading_can_be_repeated(rewrite):
    rows = rewrite([{"part": "4", "appraiser": "B", "trial": "2", "value": "103"}, *aiag()])
    assert round(analysed(rows, exclude=lambda row: row["value"] == "103").figures["grr"], 5) == 0.30237


def test_dropping_a_different_trial_of_each_part_is_refused():
    found = causes(aiag(), exclude=lambda row: int(row["part"]) % 3 + 1 == int(row["trial"]))
    assert "part 1, appraiser A, trial 2 is excluded" in found[0]


def test_a_duplicate_names_both_lines():
    rows = aiag()
    assert causes([*rows, rows[0]]) == [
        "The reading of part 1, appraiser A, trial 1 is given twice, in line 2 and in line 92."
    ]


@pytest.mark.parametrize("rewrite", [list, no_trials])
def test_the_right_number_of_rows_is_not_balance(rewrite):
    assert "part 1, appraiser A" in causes(rewrite(changed(aiag(), at("2", "A", "3"), part="1")))[0]


def test_problems_are_capped():
    found = causes(changed(aiag(), at(trial="3"), part=""))
    assert (len(found), found[-1]) == (13, "The readings have 18 more problems.")


@pytest.mark.parametrize("role", ["part", "appraiser", "trial"])
def test_a_reading_needs_its_labels(role):
    assert causes(changed(aiag(), at("1", "A", "2"), **{role: ""})) == [f"The reading has no {role}."]


def test_the_wrong_kind_points_to_the_right_one():
    assert "kind: type3" in problems([row for row in aiag() if row["appraiser"] == "A"])[0].remedy
    assert "kind: type2" in problems(aiag(), "type3")[0].remedy
    assert analysed(aiag(), "type3", exclude=lambda row: row["appraiser"] != "A").design["readings"] == 30


def test_parts_that_no_two_appraisers_share():
    rows = [row | {"part": row["appraiser"] + row["part"]} for row in aiag()]
    assert causes(rows) == ["No part was measured by more than one appraiser."]


def test_designs_that_are_too_small():
    assert "of part 5" in causes([row for row in aiag() if at("5", "A")(row)], "type3")[0]
    assert causes(aiag(), exclude=at()) == ["There are no readings."]


def test_procedure_3_with_one_trial_is_not_rated():
    found = analysed([row for row in aiag() if at(None, "A", "1")(row)], "type3")
    assert (found.unevaluable.key, found.figures) == ("gage_rr.unevaluable.no_repeats", {})
    assert found.design == {"parts": 10, "trials": 1, "readings": 10}


def test_order_of_labels():
    assert ordered(["P10", "P2", "p3", "P01"]) == ["P01", "P2", "p3", "P10"]
    assert ordered(["low", "low", "mid", "high", "low", "mid", "high"]) == ["low", "mid", "high"]
    assert ordered(["Wu", "Ali", "Bo", "Ali", "Wu", "Bo"]) == ["Ali", "Bo", "Wu"]
