"""The gage performance curve, and the normal probability plot to which it was fitted."""

from collections.abc import Mapping
from statistics import NormalDist
from typing import Any

from msa_reports.charts.shapes import Layer, Plot, Rule, Scale, Series
from msa_reports.core.messages import Words
from msa_reports.studies.decisions.axes import reference_scale
from msa_reports.studies.decisions.lot import value_form
from msa_reports.studies.kind import Subject
from msa_reports.studies.kinds.analytic.curve import ADJUSTMENT, T_FACTOR, TRIALS
from msa_reports.studies.kinds.analytic.data import parts_of

_STEPS = [step / 10 for step in range(-30, 31)]
_NORMAL = NormalDist()


def present(subject: Subject[Any], figures: Mapping[str, Any], words: Words) -> dict[str, Any]:
    limit = Rule(figures["limit"], "limit", words(f"decisions.short.{figures['side']}"), vertical=True)
    performance: list[Layer] = [limit]
    probits: list[Layer] = [limit]
    if figures["sd"] is not None:
        step = figures["sd"] if figures["side"] == "lower" else -figures["sd"]
        x = [figures["switching_point"] + z * step for z in _STEPS]
        shares = [100 * _NORMAL.cdf(z) for z in _STEPS]
        performance.append(Series(x, shares, "centre", markers=False, label=words("analytic.chart.curve")))
        probits.append(Series([x[0], x[-1]], [_STEPS[0], _STEPS[-1]], "centre", markers=False))
    parts = figures["parts"]
    observed = [100 * one["accepted"] / one["decisions"] for one in parts]
    label = words("analytic.chart.observed")
    performance.append(Series([one["reference"] for one in parts], observed, line=False, label=label))
    if fitted := [one for one in parts if one["probability"] is not None]:
        scores = [_NORMAL.inv_cdf(one["probability"]) for one in fitted]
        probits.append(Series([one["reference"] for one in fitted], scores, line=False))
    scale, lot = reference_scale(subject, words), parts_of(subject)
    accepted = Scale(words("decisions.accepted_percent"), [0, 100])
    score = Scale(words("analytic.chart.probit"), [_STEPS[0], _STEPS[-1]])
    return {
        "charts": {
            "performance": Plot(words("analytic.chart.performance"), scale, accepted, performance),
            "probits": Plot(words("analytic.chart.probits"), scale, score, probits),
        },
        "form": value_form(subject, lot),
        "fine_form": value_form(subject, lot, 2),
        "constants": {"trials": TRIALS, "adjustment": ADJUSTMENT, "t_factor": T_FACTOR},
    }
