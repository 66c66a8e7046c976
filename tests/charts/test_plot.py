import math
from decimal import Decimal
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from msa_reports.charts.shapes import Band, Bars, Categories, Plot, Rule, Scale, Series
from msa_reports.charts.styles import AXIS, NAVY, RED, band_colour, bar_colour, pen_for
from tests.charts import samples
from tests.charts.reading import drawn


def frame(page):
    (axes,) = page.painted(AXIS)
    ((left, bottom), (right, _)), (_, (_, top)) = axes.strokes[:2]
    return left, bottom, right, top


def y_ticks(page):
    """Each label with the height of its tick."""
    left = frame(page)[0]
    labels = [text.text for text in page.texts if left - 4 < text.right < left - 3]
    heights = [end[1] for start, end in page.painted(AXIS)[0].strokes if end[0] < start[0]]
    return list(zip(labels, heights, strict=True))


def points(values, **scale):
    return Plot("", Scale(""), Scale("", **scale), [Series(range(len(values)), values, markers=False)])


@pytest.mark.parametrize(
    "values",
    [(6.0011, 6.0019), (1000000000000.2, 1000000000000.6), (-0.3, 0.3), (1e-9, 4e-9), (-5e6, 2e7)],
)
def test_ticks_print_in_full_and_stand_where_their_value_is(values):
    page = drawn(points(values))
    ticks = y_ticks(page)
    (((_, low), (_, high)),) = page.painted(NAVY)[0].strokes
    assert len(ticks) >= 3
    assert len({len(label.partition(".")[2]) for label, _ in ticks}) == 1
    for label, height in ticks:
        assert set(label) <= set("0123456789.−")
        share = (float(label.replace("−", "-")) - values[0]) / (values[1] - values[0])
        assert height == pytest.approx(low + share * (high - low), abs=0.1)


def test_decimal_mark_and_minus_sign():
    labels = [label for label, _ in y_ticks(drawn(points([-0.3, 0.3]), decimal_mark=","))]
    assert labels == ["−0,3", "−0,2", "−0,1", "0,0", "0,1", "0,2", "0,3"]


def test_integer_scale_has_no_fractions():
    assert [label for label, _ in y_ticks(drawn(points([0, 1], integers=True)))] == ["0", "1"]


@pytest.mark.parametrize("value", [0.0, 6.0015, -20.0, 1 / 3, 1000000000000.4, 1e30])
def test_constant_data_stand_in_the_middle_of_a_range(value):
    page = drawn(points([value, value]))
    _, bottom, _, top = frame(page)
    ticks = [Decimal(label.replace("−", "-")) for label, _ in y_ticks(page)]
    assert ticks[0] < value < ticks[-1]
    assert page.painted(NAVY)[0].strokes[0][0][1] == pytest.approx((bottom + top) / 2, abs=0.2)


def test_missing_values_leave_gaps():
    page = drawn(points([1, 2, None, 3, 4, math.nan, math.inf, 1, 2, 3]))
    assert [len(stroke) for stroke in page.painted(NAVY)[0].strokes] == [2, 2, 3]


def test_arrays_serve_as_sequences():
    x = np.arange(3.0)
    page = drawn(Plot("", Scale("", x), Scale(""), [Series(x, x), Bars(x, x), Band(x - 1, x + 1, x)]))
    assert len(page.painted(band_colour("muted"))[0].strokes[0]) == 6


def test_a_histogram_aligns_with_its_run_chart():
    run, histogram = drawn(*samples.TYPICAL["run chart"]), drawn(*samples.TYPICAL["histogram"])
    assert frame(run)[1::2] == frame(histogram)[1::2]
    assert y_ticks(run) == y_ticks(histogram)


def test_near_rule_labels_move_apart_in_order_outside_the_frame():
    page = drawn(*samples.TYPICAL["means"])
    labels = [page.find(text) for text in ("LCL 5.9980", "x̿ 6.0000", "UCL 6.0020")]
    assert all(lower.top < upper.bottom for lower, upper in pairwise(labels))
    assert all(label.left > frame(page)[2] for label in labels)


def test_every_group_is_named_and_shows_the_same_parts():
    page = drawn(*samples.EXTREME["300 positions"])
    assert len({text for text in page.strings if "…" in text}) == 10
    assert [text for text in page.strings if text.isdigit()] == ["1", "11", "21"] * 10


def test_a_long_legend_wraps_above_the_frame():
    page = drawn(*samples.EXTREME["ten long series"])
    legend = {text.text for text in page.texts if text.bottom > frame(page)[3] and "…" in text.text}
    assert len(legend) == 10


@pytest.mark.parametrize("name", ["components", "narrow bars", "ranked"])
def test_all_bar_texts_are_shown(name):
    plot, width, height = (samples.TYPICAL | samples.EXTREME)[name]
    texts = {text for layer in plot.layers if isinstance(layer, Bars) for text in layer.texts}
    assert texts <= set(drawn(plot, width, height).strings)


def test_texts_of_upright_and_sideways_bars_do_not_collide():
    bars = [Bars([1], [1], texts=["upright"]), Bars([1.05], [1], texts=["sideways"], sideways=True)]
    assert drawn(Plot("", Scale("", (0, 2)), Scale("", (0, 2)), bars)).faults() == []


def test_bars_stand_on_the_axis_and_are_to_scale():
    page = drawn(Plot("", Categories("", "ab"), Scale(""), [Bars([0, 1], [1, 4])]))
    small, large = (
        [y - frame(page)[1] for _, y in bar] for bar in page.painted(bar_colour("data"))[0].strokes
    )
    assert min(small) == min(large) == 0
    assert max(large) == pytest.approx(4 * max(small), abs=0.05)


def test_markers_shrink_with_their_number_but_signals_stay_large():
    pages = [drawn(samples.run_chart(count), 350, 120) for count in (50, 500, 2000)]
    dots = [page.painted(NAVY)[-1] for page in pages]
    assert [len(path.strokes) for path in dots] == [50, 500, 2000]
    assert dots[0].width > dots[1].width > dots[2].width
    ring = [x for x, _ in pages[2].painted(RED)[-1].strokes[0]]
    assert max(ring) - min(ring) > 3 * dots[2].width


@pytest.mark.parametrize("trait", ["colour", "marker", "dashes"])
def test_ten_series_differ_in_every_trait(trait):
    assert len({getattr(pen_for(number), trait) for number in range(10)}) == 10


def test_rule_labels_give_way_to_very_long_ticks():
    plot = Plot("", Scale(""), Scale(samples.LONG, (0, 2e21)), [Rule(1, label=samples.LONG)])
    assert drawn(plot, 155, 120).faults() == []


def test_a_page_without_room_for_a_frame_is_refused():
    with pytest.raises(ValueError, match="too small"):
        drawn(samples.run_chart(), 40, 20)


VALUES = st.floats(-1e100, 1e100) | st.floats(-10, 10)
WORDS = st.sampled_from(["", "A", "17", "Part 12", "W" * 80, *samples.long_names(3)])
STYLES = st.sampled_from(["data", "limit", "signal", 0, 5])
THREE = st.lists(VALUES, min_size=3, max_size=3)
LAYERS = (
    st.builds(Series, THREE, THREE, STYLES, label=WORDS)
    | st.builds(Rule, VALUES, STYLES, WORDS, st.booleans())
    | st.builds(Bars, st.just([0, 1, 2]), THREE, sideways=st.booleans(), texts=st.lists(WORDS), label=WORDS)
)
GROUPS = st.sampled_from([(), [("A", 0, 0), ("W" * 80, 1, 2)]])
SCALES = st.builds(Scale, WORDS, integers=st.booleans()) | st.builds(
    Categories, WORDS, st.lists(WORDS, min_size=3, max_size=40), GROUPS
)


@settings(max_examples=60, deadline=None, derandomize=True, database=None)
@given(
    st.builds(Plot, WORDS, SCALES, SCALES, st.lists(LAYERS, max_size=12)), st.sampled_from([155, 250, 510])
)
def test_any_plot_fits(plot, width):
    assert drawn(plot, width, 120).faults() == []
