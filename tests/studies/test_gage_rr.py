"""Figures and findings. Printed values are from Bosch Booklet 10 (2019), D.2 and D.3, unless noted."""

import math
from decimal import Decimal

import numpy as np
import pytest
from pydantic import ValidationError
from scipy import stats

from msa_reports.core.messages import Undefined
from msa_reports.limits.criteria import Criterion
from msa_reports.stats.ranges import range_exceeds
from tests.studies.gage_rr_subjects import aiag, analysed, findings, published, rows_of, subject

# Cell means 1, 5 / 14, 12 / 21, 19, each read as ± 0.5. By hand, the mean squares are 292 for parts,
# 0 for appraisers, 12 for the interaction and 0.5 for repeatability.
CROSSING = [[(mean - 0.5, mean + 0.5) for mean in part] for part in ((1, 5), (14, 12), (21, 19))]


def printed(figures, form, *names):
    return " ".join(format(figures[name], form) for name in names)


def test_anova_of_the_booklet():
    analysis = analysed(aiag())
    figures, names = analysis.figures, ("pv", "av", "ia", "ev", "grr", "tv")
    assert printed(figures, ".5f", *names) == "1.04233 0.22684 0.00000 0.19993 0.30237 1.08530"
    for suffix, expected in {
        "percent_contribution": "92.24 4.37 0.00 3.39 7.76 100.00",
        "percent_total": "96.04 20.90 0.00 18.42 27.86 100.00",
        "percent_tolerance": "78.17 17.01 0.00 14.99 22.68 81.40",
    }.items():
        assert printed(figures, ".2f", *(f"{name}_{suffix}" for name in names)) == expected
    full, pooled = figures["anova"], figures["anova_pooled"]
    assert [round(row["ss"], 4) for row in full.values()] == [88.3619, 3.1673, 0.3590, 2.7589, 94.6471]
    assert [round(row["f"], 3) for row in full.values() if "f" in row] == [492.291, 79.406, 0.434]
    assert [round(row["f"], 3) for row in pooled.values() if "f" in row] == [245.614, 39.617]
    assert [row["df"] for row in pooled.values()] == [9, 2, 78, 89]
    assert analysis.design == {"parts": 10, "appraisers": 3, "trials": 3, "readings": 90}
    assert findings(analysis).keys() == {"interaction_pooled", "wide_ranges_of"}


def test_average_and_range_of_the_booklet():
    figures = analysed(aiag(), analysis="average-range").figures
    assert printed(figures, ".5f", "ev", "av", "grr", "pv") == "0.20186 0.22968 0.30578 1.10445"
    assert printed(figures["average_range"], ".4f", "k1", "k2", "k3") == "0.5908 0.5231 0.3146"
    assert isinstance(figures["grr_ci"], Undefined)
    assert not {"ia", "anova"} & figures.keys()


def test_average_and_range_warns_of_the_interaction_that_it_misses():
    analysis = analysed(rows_of(CROSSING), analysis="average-range")
    assert analysis.figures["av"] == 0
    assert findings(analysis)["interaction_overlooked"].args["anova"] == 2.5


def test_procedure_3():
    """Ng (2002), example 4.1, prints a mean range of 0.025 and a standard deviation of 0.022."""
    rows = published("type3-anova")
    analysis, by_ranges = analysed(rows, "type3"), analysed(rows, "type3", analysis="average-range")
    assert printed(analysis.figures, ".3f", "ev", "grr") == "0.022 0.022"
    assert by_ranges.figures["grr"] == pytest.approx(0.025 / 1.12838, rel=1e-5)
    assert analysis.figures["components"] == ["ev", "grr", "pv", "tv"]
    assert analysis.design == {"parts": 25, "trials": 2, "readings": 50}


def test_satterthwaite_intervals_of_ng():
    """Example 5.1 prints variances from rounded inputs."""
    figures = analysed(published("type2-interaction"), intervals="satterthwaite").figures
    for name, bounds in {"ev": (4, 7), "reproducibility": (10, 26), "grr": (14, 30)}.items():
        assert [1e4 * bound**2 for bound in figures[f"{name}_ci"]] == pytest.approx(bounds, abs=1)


def test_mls_interval_after_pooling():
    terms = {2: 1.58363 / 30, 78: 0.03997 * 29 / 30}
    below, above = (
        math.hypot(*(term * (df / stats.chi2.ppf(p, df) - 1) for df, term in terms.items()))
        for p in (0.975, 0.025)
    )
    expected = [math.sqrt(sum(terms.values()) + change) for change in (-below, above)]
    figures = analysed(aiag()).figures
    assert figures["grr_ci"] == pytest.approx(expected, rel=1e-4)
    assert figures["grr_percent_ci"] == pytest.approx([600 * bound / 8 for bound in expected], rel=1e-4)


def test_the_interaction_is_divided_by_the_trials():
    assert analysed(rows_of(CROSSING)).figures["ia_variance"] == (12 - 0.5) / 2


def test_a_negative_component_is_zero_before_it_is_added():
    analysis = analysed(rows_of(CROSSING))
    assert (analysis.figures["av"], analysis.figures["grr"]) == (0, 2.5)
    assert findings(analysis)["negative"].args == {"component": "AV"}


def test_ndc_comes_from_grr_when_the_interaction_stays():
    """PV² = (292 - 12) / 4, and sqrt(2 × 70) / 2.5 = 4.73."""
    analysis = analysed(rows_of(CROSSING), ndc="truncate")
    assert (analysis.figures["pv_variance"], analysis.figures["ndc"]) == (70, 4)
    assert analysed(rows_of(CROSSING)).figures["ndc"] == 5
    assert "interaction_kept" in findings(analysis)


def test_ndc_is_at_least_one_when_cut_off():
    rows = rows_of([[(1, 2)], [(1, 2)]])
    assert [analysed(rows, "type3", ndc=rule).figures["ndc"] for rule in ("round", "truncate")] == [0, 1]


def test_low_ndc_is_a_finding_unless_it_is_judged():
    assert findings(analysed(aiag(), ndc="truncate"))["ndc_low"].args == {"ndc": 4, "advised": 5}
    assert "ndc_low" not in findings(analysed(aiag(), ndc="truncate", criteria={"ndc": Criterion(capable=5)}))


@pytest.mark.parametrize(("alpha", "pooled"), [("0.97", True), ("0.98", False), ("never", False)])
def test_pooling_follows_alpha(alpha, pooled):
    """F = 0.434 with 18 and 60 degrees of freedom has p = 0.974."""
    figures = analysed(aiag(), pooling_alpha=alpha).figures
    assert figures["pooled"] is pooled
    assert figures["ev_variance"] == pytest.approx(0.03997 if pooled else 0.04598, abs=5e-6)


@pytest.mark.parametrize(
    ("options", "basis", "percent"),
    [
        ({"spread": "5.15"}, "tolerance", 515 * 0.30237 / 8),
        ({"basis": "total"}, "total", 27.8607),
        ({"basis": "process", "process_sd": "2"}, "process", 15.1185),
        ({"limits": {"upper": 4}}, "total", 27.8607),
        ({"limits": {}, "one_sided_basis": "distance"}, "total", 27.8607),
        ({"limits": {"upper": 4, "natural_lower": -6}}, "tolerance", 60 * 0.30237),
        ({"limits": {"upper": 4}, "one_sided_basis": "distance"}, "distance", 300 * 0.30237 / 3.99856),
        ({"limits": {"lower": -3}, "one_sided_basis": "distance"}, "distance", 300 * 0.30237 / 3.00144),
    ],
)
def test_bases(options, basis, percent):
    analysis = analysed(aiag(), **options)
    low, high = analysis.figures["grr_percent_ci"]
    assert analysis.figures["basis"] == basis
    assert low < analysis.figures["grr_percent"] == pytest.approx(percent, rel=2e-5)
    assert high > percent
    assert ("no_tolerance" in findings(analysis)) == (basis == "total" and "basis" not in options)


def test_a_mean_beyond_its_only_limit_is_not_rated():
    analysis = analysed(aiag(), limits={"lower": 100}, one_sided_basis="distance")
    assert analysis.unevaluable.key == "gage_rr.unevaluable.beyond_limit"
    assert isinstance(analysis.figures["grr_percent"], Undefined)


@pytest.mark.parametrize("method", [{"basis": "process"}, {"pooling_alpha": "5"}, {"pooling_alpha": "no"}])
def test_impossible_methods_are_refused(method):
    with pytest.raises(ValidationError):
        subject(aiag(), **method)


def test_figures_on_a_limit_are_exactly_on_it():
    """Each part has s = 0.001, and T = 0.06."""
    rows = rows_of([[("5.999", "6.000", "6.001")], [("6.009", "6.010", "6.011")]])
    figures = analysed(rows, "type3", limits={"lower": "5.97", "upper": "6.03"}, resolution="0.003").figures
    assert (figures["grr_percent"], figures["resolution_percent"]) == (10, 5)
    smallest = [figures[f"t_min_{name}"] for name in ("grr", "grr_conditional", "resolution")]
    assert smallest == pytest.approx([0.06, 0.02, 0.06])


def test_the_resolution_says_what_it_lacks():
    assert analysed(aiag()).figures["resolution_percent"] == Undefined("undefined.no_resolution")
    figures = analysed(aiag(), limits={}, resolution="0.01").figures
    assert figures["resolution_percent"] == Undefined("undefined.no_tolerance")


def test_control_limits_follow_the_usual_factors():
    """For three trials A2 = 1.023 and D4 = 2.575; the mean range is 0.34167."""
    analysis = analysed(aiag())
    assert analysis.figures["mean_chart"]["half_width"] == pytest.approx(1.023 * 0.34167, abs=2e-4)
    assert analysis.figures["range_chart"]["upper"] == pytest.approx(2.575 * 0.34167, abs=2e-4)
    wide = findings(analysis)["wide_ranges_of"].args
    assert (wide["appraiser"], wide["parts"]) == ("B", ["4"])


@pytest.mark.parametrize("analysis", ["anova", "average-range"])
def test_long_readings_keep_their_digits(analysis):
    rows = [row | {"value": str(Decimal(row["value"]) + 10**15)} for row in aiag()]
    assert round(analysed(rows, analysis=analysis).figures["grr"], 5) == (
        0.30237 if analysis == "anova" else 0.30578
    )


@pytest.mark.parametrize("analysis", ["anova", "average-range"])
@pytest.mark.parametrize(
    ("parts", "reason"),
    [
        ([("0.1", "0.1")] * 3, "all_equal"),
        ([("0.3", "0.30000000000000004")] * 3, "all_equal"),
        ([("0.1", "0.1"), ("0.7", "0.70"), ("0.3", "0.3")], "no_measurement_variation"),
        ([("0.1", "0.1"), ("0.7", "0.7"), ("0.3", "0.30000000000000004")], "no_measurement_variation"),
    ],
)
def test_no_measurement_variation_is_never_a_small_grr(parts, reason, analysis):
    for kind, appraisers in (("type2", 3), ("type3", 1)):
        result = analysed(rows_of([[cell] * appraisers for cell in parts]), kind, analysis=analysis)
        assert result.unevaluable.key == f"gage_rr.unevaluable.{reason}"
        for name in ("grr_percent", "grr_percent_tolerance", "ndc", "t_min_grr"):
            assert isinstance(result.figures[name], Undefined)


def test_zero_repeatability_alone_is_a_warning():
    analysis = analysed(rows_of([[(0.1, 0.1), (0.2, 0.2)], [(0.7, 0.7), (0.7, 0.7)], [(2, 2), (2, 2)]]))
    assert analysis.unevaluable is None
    assert findings(analysis)["no_repeatability"].severity == "warning"
    assert isinstance(analysis.figures["ev_ci"], Undefined)


def test_a_single_flicker_of_the_display_is_a_warning():
    rows = rows_of([[(part, part)] for part in range(9)] + [[(3, 4)]])
    assert findings(analysed(rows, "type3"))["coarse_readings"].args["step"] == 1


def test_swapped_columns_are_noticed():
    rows = [row | {"part": row["appraiser"], "appraiser": row["part"]} for row in aiag()]
    assert findings(analysed(rows))["swapped_appraisers"].args == {"parts": 3, "appraisers": 10}
    rows = [row | {"part": row["trial"], "trial": row["part"]} for row in published("type3-anova")]
    assert "swapped_trials" in findings(analysed(rows, "type3"))


def test_parts_outside_the_limits_are_named():
    narrow = {"lower": "-1.5", "upper": "1.5"}
    assert findings(analysed(aiag(), limits=narrow))["parts_outside"].args == {"parts": ["9", "10"]}
    assert "parts_outside_total" in findings(analysed(aiag(), limits=narrow, basis="total"))
    assert "all_parts_outside" in findings(analysed(aiag(), limits={"lower": 900, "upper": 1100}))


@pytest.mark.parametrize("step", [0.01, 2])
def test_chance_alone_rarely_warns_of_a_wide_range(step):
    """Of 60 ranges of two readings, one lies beyond its limit in four studies of ten."""
    random, severities = np.random.default_rng(3), []
    for _ in range(40):
        values = random.normal(0, 9, (20, 1, 1)) + random.normal(0, 1, (20, 3, 2))
        found = analysed(rows_of(np.round(np.round(values / step) * step, 2))).findings
        severities.append({one.severity for one in found if one.key.endswith("wide_ranges_of")})
    assert sum("warning" in one for one in severities) <= 3
    assert step > 1 or sum("note" in one for one in severities) >= 8


def test_a_range_beyond_chance_is_a_warning():
    assert findings(analysed(aiag()))["wide_ranges_of"].severity == "warning"


@pytest.mark.parametrize(("size", "width"), [(2, 2.77), (3, 3.31), (5, 3.86), (10, 4.47)])
def test_the_upper_five_percent_points_of_the_range(size, width):
    """Pearson and Hartley, Biometrika Tables for Statisticians, table 22."""
    assert range_exceeds(size, width) == pytest.approx(0.05, abs=1e-3)
