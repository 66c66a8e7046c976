"""Charts, the table of readings and wording; and what holds for any readings at all."""

import json
import math
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from msa_reports.charts.shapes import Rule, Series
from msa_reports.render.wording import Wording
from msa_reports.studies.figures import plain_figures
from tests.studies.gage_rr_subjects import KINDS, aiag, published, rows_of, subject


def presented(rows, kind="type2", **options):
    one = subject(rows, kind, **options)
    return KINDS[kind].present(one, plain_figures(KINDS[kind].analyse(one).figures)[0], Wording(decimals=2))


def layers(plot, shape):
    return [layer for layer in plot.layers if isinstance(layer, shape)]


def test_the_grid_is_the_table_of_booklet_10_d3():
    grid = presented(aiag())["grid"]
    assert grid.rows[-2:] == ("9", "10")
    second = [column for column in grid.columns if column.group.endswith("B")]
    assert [column.header for column in second] == ["1", "2", "3", "x̄", "R"]
    assert [column.cells[3] for column in second] == ["0.01", "1.03", "0.20", "0.413", "1.02"]


def test_deviations_are_from_the_mean_of_the_part():
    plot = presented(aiag())["charts"]["deviations"]
    assert [series.label for series in layers(plot, Series)] == ["A", "B", "C"]
    assert layers(plot, Series)[0].y[:3] == pytest.approx([x - 0.169 for x in (0.29, 0.41, 0.64)], abs=5e-4)
    assert [rule.at for rule in layers(plot, Rule)] == [0, 0.4, -0.4]
    assert plot.y.label == "Deviation [mm]"


@pytest.mark.parametrize("limits", [{}, {"lower": -400, "upper": 400}])
def test_guides_that_would_flatten_the_readings_are_left_out(limits):
    plot = presented(aiag(), limits=limits)["charts"]["deviations"]
    assert [rule.at for rule in layers(plot, Rule)] == [0]


def test_the_range_chart_marks_the_wide_range():
    plot = presented(aiag())["charts"]["ranges"]
    signal = plot.layers[-1]
    assert (signal.style, signal.y, plot.x.names[signal.x[0]]) == ("signal", [1.02], "4")
    assert (signal.x, plot.x.groups[1]) == ([13], ("B", 10, 19))


def test_components_are_those_of_the_booklet():
    plot = presented(aiag())["charts"]["components"]
    assert plot.x.names == ["EV", "AV", "IA", "GRR", "PV"]
    assert [bars.texts[3] for bars in plot.layers] == ["22.7", "27.9"]


def test_procedure_3_plots_trial_against_trial():
    rows = published("type3-anova")
    shown = presented(rows, "type3")
    points = shown["charts"]["by_part"].layers[-1]
    assert [points.x[0], points.y[0]] == [float(row["value"]) for row in rows if row["part"] == "1"]
    assert {column.group for column in shown["grid"].columns} == {""}


def test_long_readings_are_drawn_from_an_origin():
    rows = [row | {"value": str(Decimal(row["value"]) + 10**15)} for row in aiag()]
    plot = presented(rows)["charts"]["interaction"]
    assert plot.y.label == "Mean − 999999999999997.84 [mm]"
    assert plot.layers[0].y[0] == pytest.approx((0.29 + 0.41 + 0.64) / 3 + 2.16)


@st.composite
def studies(draw):
    parts, appraisers, trials = (draw(st.integers(low, 4)) for low in (2, 1, 2))
    top, exponent = draw(st.sampled_from([0, 1, 3, 999])), draw(st.sampled_from([-48, -2, 0, 46]))
    reading = st.integers(0, top).map(lambda digits: Decimal(digits).scaleb(exponent))
    values = [[[draw(reading) for _ in range(trials)] for _ in range(appraisers)] for _ in range(parts)]
    choices = {
        "analysis": ["anova", "average-range"],
        "intervals": ["mls", "satterthwaite"],
        "limits": [None, {}, {"upper": 1}],
        "one_sided_basis": ["total", "distance"],
    } | ({"pooling_alpha": ["0.05", "never"]} if appraisers > 1 else {})
    options = {name: draw(st.sampled_from(among)) for name, among in choices.items()}
    return subject(rows_of(values), "type2" if appraisers > 1 else "type3", **options)


@settings(derandomize=True, deadline=None, max_examples=200, database=None)
@given(studies())
def test_any_readings_give_consistent_figures_and_wording(one):
    kind, words = KINDS[one.spec.kind], Wording(decimals=2)
    analysis = kind.analyse(one)
    figures, reasons = plain_figures(analysis.figures)
    assert "undefined.not_finite" not in reasons.values()
    assert figures["tv"] == pytest.approx(math.hypot(figures["grr"], figures["pv"]), rel=1e-12, abs=0)
    assert analysis.unevaluable or figures["grr_percent"] > 0
    for name in (name for name in figures if figures.get(f"{name}_ci")):
        low, high = figures[f"{name}_ci"]
        assert 0 <= low * (1 - 1e-12) <= figures[name] <= high * (1 + 1e-12)
    for message in filter(None, (*analysis.findings, analysis.unevaluable)):
        assert words(message.key, **json.loads(json.dumps(message.args, allow_nan=False)))
    assert all(words(key) for key in reasons.values() if key.startswith("gage_rr."))
    assert all(chart.title for chart in kind.present(one, figures, words)["charts"].values())
