"""Bias and repeatability of a go/no-go gage at one limit, by AIAG's analytic method."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Any

from pydantic import PositiveInt

from msa_reports.core.fields import Fraction, Model
from msa_reports.core.messages import Finding, Message, Undefined
from msa_reports.stats.distributions import t_two_sided_p
from msa_reports.studies.decisions.lot import Part, Side, lot_findings
from msa_reports.studies.figures import NO_TOLERANCE
from msa_reports.studies.kind import Analysis, Subject
from msa_reports.studies.kinds.analytic.curve import (
    ADJUSTMENT,
    T_FACTOR,
    TRIALS,
    Curve,
    adjusted_probability,
    fit,
    fitted_parts,
)
from msa_reports.studies.kinds.analytic.data import parts_of, studied_limit

_OF_THE_CURVE = (
    "switching_point",
    "sd",
    "bias",
    "repeatability",
    "repeatability_percent",
    "bias_t",
    "bias_p",
)
_FEWEST_MIXED = 2  # The two ends alone have fixed probabilities, and a line through them measures nothing.


class AnalyticMethod(Model):
    fewest_parts: PositiveInt
    """With fewer parts, a study is not rated."""
    repeatability_share_max: Fraction
    """The share of the tolerance above which the repeatability draws a warning."""


def analyse(subject: Subject[AnalyticMethod]) -> Analysis:
    every = parts_of(subject)
    side, limit, parts = studied_limit(subject, every)
    inwards = 1 if side == "lower" else -1
    fitted = fitted_parts(parts, inwards)
    mixed = sum(0 < part.accepted < part.total for part in fitted)
    curve = fit(fitted, limit, inwards)
    obstacle = _obstacle(subject, parts[::inwards], curve, mixed)
    used = {part.label for part in fitted}
    figures: dict[str, Any] = {
        "side": side,
        "limit": limit,
        **dict.fromkeys(_OF_THE_CURVE, Undefined("undefined.unevaluable")),
        "parts": [
            {**part.figures(), "probability": adjusted_probability(part) if part.label in used else None}
            for part in every
        ],
    }
    findings = [*lot_findings(subject, every, "rating" if "rating" in subject.table.columns else "accepted")]
    if None not in (subject.characteristic.lsl, subject.characteristic.usl):
        findings.append(Finding("analytic.one_of_two", {"side": f"decisions.side.{side}"}))
    if curve and not obstacle:
        figures |= _figures(subject, curve, limit, inwards)
        if beyond := [p.label for p in parts if p.label not in used and 0 < p.accepted < p.total]:
            findings.append(Finding("analytic.mixed_beyond", {"parts": beyond}))
        findings += _findings(subject, figures, curve, side)
    elif obstacle and obstacle.key == "decisions.inverted":
        findings.append(Finding("decisions.advice_inverted", severity="advice"))
    else:
        findings.append(Finding("analytic.advice.parts", {"trials": TRIALS}, "advice"))
    return Analysis(figures, {"parts": len(parts), "mixed_parts": mixed}, tuple(findings), obstacle)


def _obstacle(
    subject: Subject[Any], parts: Sequence[Part], curve: Curve | None, mixed: int
) -> Message | None:
    """`parts` run from outside the tolerance into it."""
    if len(parts) < max(2, subject.method.fewest_parts):
        asked = max(2, subject.method.fewest_parts)
        return Message("decisions.too_few_parts", {"count": len(parts), "asked": asked})
    if others := [part.label for part in parts if part.total != TRIALS]:
        return Message("analytic.other_trials", {"trials": TRIALS, "parts": others})
    if parts[0].accepted > TRIALS / 2 > parts[-1].accepted:
        return Message("decisions.inverted")
    if not any(not p.accepted for p in parts if p.reference == parts[0].reference):
        return Message("analytic.open_outside")
    if not any(p.accepted == TRIALS for p in parts if p.reference == parts[-1].reference):
        return Message("analytic.open_inside")
    if curve is None:
        return Message("analytic.no_curve")
    return Message("analytic.too_steep", {"count": mixed}) if mixed < _FEWEST_MIXED else None


def _figures(subject: Subject[Any], curve: Curve, limit: Decimal, inwards: int) -> dict[str, Any]:
    repeatability, tolerance = curve.spread / ADJUSTMENT, subject.characteristic.tolerance
    t = T_FACTOR * abs(curve.middle) / repeatability
    return {
        "switching_point": limit + Decimal(inwards * curve.middle),
        "sd": curve.sd,
        "bias": -inwards * curve.middle,
        "repeatability": repeatability,
        "repeatability_percent": 100 * repeatability / float(tolerance) if tolerance else NO_TOLERANCE,
        "bias_t": t,
        "bias_p": t_two_sided_p(t, TRIALS - 1),
    }


def _findings(subject: Subject[Any], figures: dict[str, Any], curve: Curve, side: Side) -> Iterator[Finding]:
    percent, largest = figures["repeatability_percent"], subject.method.repeatability_share_max
    if not isinstance(percent, Undefined) and percent > 100 * largest:
        yield Finding("analytic.wide", {"share": percent / 100, "limit": largest})
    critical = subject.limit("bias_t")
    if critical is None:
        yield Finding("analytic.advice.limits", severity="advice")
    elif figures["bias_t"] > critical:
        args = {
            "size": abs(curve.middle),
            "side": f"decisions.side.{side}",
            "allowed": critical * figures["repeatability"] / T_FACTOR,
            "chance": curve.probability(0),
        }
        yield Finding(
            "analytic.advice.too_tight" if curve.middle > 0 else "analytic.advice.too_wide", args, "advice"
        )
