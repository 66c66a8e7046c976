import pytest

from msa_reports.charts.fitting import shorten, shorten_all, spread, wrap
from msa_reports.charts.text import measure
from tests.charts.samples import LONG, long_names


@pytest.mark.parametrize(
    "names",
    [
        [f"{n} {LONG}" for n in range(12)],
        [f"{LONG} {n}" for n in range(12)],
        long_names(30),
        [f"{a} {LONG.format(b)}" for a in "AB" for b in "12"],
        ["W" * length for length in range(70, 80)],
    ],
)
def test_shortened_names_fit_and_still_differ(names):
    short = shorten_all(names * 2, 34, 6)
    assert short[: len(names)] == short[len(names) :]
    assert len(set(short)) == len(names)
    assert all("…" in name and measure(name, 6) <= 34 for name in short)


def test_numbers_stand_in_where_no_part_of_a_name_fits():
    assert shorten_all(long_names(10), 14, 6) == [f"({number})" for number in range(1, 11)]


def test_only_what_is_too_long_is_cut():
    assert shorten("Meier", measure("Meier", 6), 6) == "Meier"
    assert shorten("Meier", measure("Me…", 6) + 0.5, 6) == "Me…"
    assert shorten("Meier", 1, 6) == ""


def test_wrapping_breaks_at_spaces_and_keeps_the_unit_at_the_end():
    assert wrap("one two three", measure("one two", 6) + 0.5, 6) == ["one two", "three"]
    assert "".join(wrap("W" * 30, 20, 6)) == "W" * 30
    first, last = wrap(f"{LONG} in mm", 70, 6, lines=2)
    assert LONG.startswith(first)
    assert last.endswith("in mm")


@pytest.mark.parametrize(
    ("wanted", "centres"),
    [([10, 50], [10, 50]), ([51, 49, 90], [55, 45, 90]), ([0, 1], [5, 15]), ([100, 99, 80], [95, 85, 75])],
)
def test_labels_move_no_further_than_they_must(wanted, centres):
    assert spread(wanted, [10] * len(wanted), 0, 100) == centres
