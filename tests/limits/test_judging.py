"""Figures against limits."""

import math

import pytest

from msa_reports.core.messages import Message, Undefined
from msa_reports.limits.criteria import Criterion, Judged
from msa_reports.limits.judging import judge
from msa_reports.loading.limit_sets import load_limits
from msa_reports.studies.registry import kind_named

JUDGED = {"a": Judged("at_least"), "b": Judged("at_least"), "aid": Judged("at_least", decisive=False)}
ABSENT = Undefined("undefined.no_tolerance")


@pytest.mark.parametrize(
    ("name", "kind", "figure", "limit", "worse", "on", "beyond"),
    [
        *[("booklet10-2019", "type1", f, 1.33, -1, "capable", "conditional") for f in ("cg", "cgk")],
        *[("booklet10-2019", "type1", f, 0.8, -1, "conditional", "not_capable") for f in ("cg", "cgk")],
        *[("vda5-2011", "type1", f, 1.33, -1, "capable", "not_capable") for f in ("cg", "cgk")],
        *[
            (name, kind, "grr_percent", *row)
            for name in ("booklet10-2019", "aiag-msa4")
            for kind in ("type2", "type3")
            for row in [(10, 1, "capable", "conditional"), (30, 1, "conditional", "not_capable")]
        ],
        ("booklet10-2019", "type2", "resolution_percent", 5, 1, "capable", "not_capable"),
        ("vda5-2011", "type1", "resolution_percent", 5, 1, "capable", "not_capable"),
        ("aiag-msa4", "type1", "bias_p", 0.05, -1, "capable", "not_capable"),
        ("aiag-msa4", "type2", "ndc", 5, -1, "capable", "not_capable"),
    ],
)
def test_shipped_limits_at_their_boundaries(name, kind, figure, limit, worse, on, beyond):
    judged = kind_named(kind).judged
    criteria = {figure: load_limits(name).criteria_for(kind, judged)[figure]}
    values = (limit, math.nextafter(limit, worse * math.inf), limit + worse * 1e-9)
    verdicts = [judge({figure: value}, criteria, judged).judgements[0].verdict for value in values]
    assert verdicts == [on, on, beyond]


@pytest.mark.parametrize(
    ("values", "optional", "verdict"),
    [
        ({"a": 2, "b": ABSENT}, False, "not_rated"),
        ({"a": 0, "b": ABSENT}, False, "not_capable"),
        ({"a": 2, "b": ABSENT}, True, "capable"),
        ({"a": ABSENT}, True, "not_rated"),
        ({"a": 2, "b": math.inf}, True, "not_rated"),
        ({"a": 2, "b": math.nan}, False, "not_rated"),
        ({"aid": 2}, False, "not_rated"),
        ({"aid": 0}, False, "not_capable"),
        ({}, False, "not_rated"),
    ],
)
def test_missing_evidence_never_passes(values, optional, verdict):
    ruling = judge(values, dict.fromkeys(values, Criterion(capable=1, optional=optional)), JUDGED)
    assert ruling.verdict == verdict
    assert ruling.reasons or verdict != "not_rated"


def test_unevaluable_data_do_not_pass_on_a_good_figure():
    assert judge({"a": 2}, {"a": Criterion(capable=1)}, JUDGED, Message("why")).verdict == "not_rated"
