"""Whether an interval crosses a limit."""

import pytest

from msa_reports.limits.criteria import Criterion, Judged
from msa_reports.render.wording import Wording
from msa_reports.studies.certainty import crossed_limits, how_sure

GRR = Criterion(capable=10, conditional=30)


@pytest.mark.parametrize(
    ("interval", "crossed"),
    [((2, 10), []), ((10, 11), [10]), ((11, 30), []), ((30, 31), [30]), ((9, 31), [10, 30]), ((31, 90), [])],
)
def test_a_limit_is_crossed_where_the_ends_are_rated_differently(interval, crossed):
    assert crossed_limits(interval, GRR, Judged("at_most")) == crossed


@pytest.mark.parametrize(("strict", "crossed"), [(False, []), (True, [2])])
def test_an_end_on_a_strict_limit_does_not_meet_it(strict, crossed):
    assert crossed_limits((2, 3), Criterion(capable=2, strict=strict), Judged("at_least")) == crossed


def test_the_sentence():
    def said(interval, criterion=GRR):
        return how_sure(Wording(), "grr_percent", interval, criterion, Judged("at_most"), 0.95)

    assert "crosses no limit" in said((2, 9))
    assert "crosses the limit 30," in said((17, 109))
    assert "10 and 30," in said((9, 31))
    assert "no interval" in said(None)
    assert not said((2, 9), None)
