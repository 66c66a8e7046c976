import pytest
from pydantic import ValidationError

from msa_reports.core.errors import InputError
from msa_reports.core.tables import Table
from msa_reports.studies.ratings import RatedSpec, categories_of, decisions


def table(*cells):
    return Table({"rating": cells}, ("r.csv",) * len(cells), tuple(range(2, len(cells) + 2)))


def declared(value):
    return RatedSpec(kind="agreement", categories=value).categories


@pytest.mark.parametrize("pair", [("+", "-"), ("+", "−"), ("1", "0"), ("OK", "NOK"), ("i.O.", "n.i.O.")])
def test_usual_pairs_need_no_key_even_if_rejects_are_rare(pair):
    found = decisions(table(pair[1], "", *[pair[0]] * 30), None)
    assert found == {0: False} | dict.fromkeys(range(2, 32), True)


def test_the_key_overrides_the_usual_meaning():
    assert decisions(table("1", "0"), declared({"accept": 0, "reject": 1})) == {0: False, 1: True}


def test_other_words_are_not_guessed():
    with pytest.raises(InputError, match="not known which"):
        decisions(table("Yes", "No"), None)


@pytest.mark.parametrize("key", [None, ["good", "bad"]])
@pytest.mark.parametrize("stray", ["Good", "good.", "godo", "goood"])
def test_a_stray_spelling_is_refused_at_its_line(key, stray):
    with pytest.raises(InputError, match=f"r.csv:3: The rating '{stray}'"):
        categories_of(table("bad", stray, *["good"] * 20), declared(key))


@pytest.mark.parametrize(
    "key",
    [
        ["one"],
        ["a", "a"],
        {"accept": "a"},
        {"accept": "a", "reject": "a"},
        {"accept": "a", "reject": "b", "ordered": True},
        {"names": ["a", "b"], "accept": "a", "reject": "c"},
        {"names": ["a", "b", "c"], "accept": "a", "reject": "c"},
    ],
)
def test_contradictory_keys_are_refused(key):
    with pytest.raises(ValidationError):
        declared(key)
