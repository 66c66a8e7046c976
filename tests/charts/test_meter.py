import math

import pytest

from msa_reports.charts.shapes import Meter
from msa_reports.charts.styles import INK, NAVY, ZONES
from tests.charts.reading import drawn
from tests.charts.samples import meter


def span(page, colour):
    across = [x for path in page.painted(colour) for stroke in path.strokes for x, _ in stroke]
    return min(across), max(across)


@pytest.mark.parametrize(("value", "zone"), [(5, "capable"), (17.9, "conditional"), (60, "not_capable")])
def test_the_marker_stands_in_its_zone(value, zone):
    page = drawn(meter(value), 130, 17)
    left, right = span(page, ZONES[zone])
    assert left < sum(span(page, NAVY)) / 2 < right


def test_limits_and_whiskers_are_to_scale():
    page = drawn(meter(20, (10, 30)), 130, 17)
    assert span(page, INK) == span(page, ZONES["conditional"])
    assert [page.find(text).middle[0] for text in ("10 %", "30 %")] == pytest.approx(
        span(page, INK), abs=0.02
    )


@pytest.mark.parametrize(
    ("chart", "colour"), [(meter(500), NAVY), (meter(math.inf), NAVY), (meter(8, (6, math.inf)), INK)]
)
def test_an_arrow_tip_leaves_the_track(chart, colour):
    page = drawn(chart, 130, 17)
    assert span(page, colour)[1] > span(page, ZONES["not_capable"])[1] + 3
    assert page.faults() == []


def test_a_negative_value_points_left():
    page = drawn(meter(-1), 130, 17)
    assert span(page, NAVY)[1] == span(page, ZONES["capable"])[0]


def test_an_undefined_value_has_no_marker():
    page = drawn(meter(math.nan), 130, 17)
    assert page.strings == ["10 %", "30 %"]
    assert page.painted(NAVY) == []


def test_a_meter_without_limits():
    page = drawn(Meter(0, [], ["capable"]), 130, 17)
    assert page.painted(NAVY)
    assert page.faults() == []
