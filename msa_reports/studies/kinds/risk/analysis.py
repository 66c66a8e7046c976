"""The figures and findings of a risk analysis (ASME B89.7.4.1, sections 6 to 9 and appendix II)."""

import math
from collections.abc import Iterator
from dataclasses import asdict
from decimal import Decimal
from typing import Any

from msa_reports.core.errors import InputError, Problem
from msa_reports.core.messages import Message, Undefined
from msa_reports.stats.decision_risk import Zone, apportioned
from msa_reports.studies.figures import NO_TOLERANCE
from msa_reports.studies.kind import Analysis, Subject
from msa_reports.studies.kinds.risk.findings import findings_of
from msa_reports.studies.kinds.risk.inspection import SIDES, Inspection, inspection_of, spec_of
from msa_reports.studies.kinds.risk.rule import MILLION, Placed, place, rounded, step_of
from msa_reports.studies.kinds.risk.spec import RiskMethod

Figures = dict[str, Any]
_RISKS = ("consumer_risk", "producer_risk")
_NO_PROCESS = Undefined("risk.undefined.no_process")
_NO_RULE = Undefined("risk.undefined.no_rule")
_MULTIPLIERS = (-1.0, -0.5, -0.25, 0.0, 0.25, 0.5, 0.75, 1.0, 1.25, 1.5)


def analyse(subject: Subject[RiskMethod]) -> Analysis:
    model, rule = inspection_of(subject), spec_of(subject).rule
    step = step_of(model, subject.gage.resolution, rule)
    figures, placed = _capability(subject, model), place(model, rule)
    shift = placed.shift if isinstance(placed, Placed) else model.bias
    instructed: Zone | None = None
    if isinstance(placed, Placed):
        instructed = model.closed(model.offsets(rounded(model, model.zone(placed.guard_band, shift), step)))
        if instructed[0] > instructed[1]:
            if not (rule.conformance_probability or rule.consumer_risk or rule.producer_risk):
                cause = f"rule: no reading in steps of {step:f} lies between the acceptance limits."
                raise InputError(Problem(cause, "Widen them, or check the resolution.", key=("rule",)))
            placed, instructed = Message("risk.unreachable.resolution", {"step": f"{step:f}"}), None
    figures |= {"rule": rule.name, "reachable": instructed is not None, "shift": shift, "step": step}
    if isinstance(placed, Placed) and instructed:
        figures |= _of_rule(model, placed)
        limits = zip(SIDES, rounded(model, model.zone(placed.guard_band, shift), step), strict=True)
        figures["instruction"] = {
            **{side: f"{limit:f}" for side, limit in limits if limit is not None},
            **_of_zone(model, instructed),
        }
    else:
        figures |= dict.fromkeys(("guard_band", "guard_band_multiplier", *_RISKS), _NO_RULE)
    figures["alternatives"] = list(_alternatives(model, shift, step))
    figures["values"] = list(_values(subject, model, instructed))
    findings = (
        *(placed.findings if isinstance(placed, Placed) else ()),
        *findings_of(subject, model, figures),
    )
    return Analysis(figures, {}, findings, placed if isinstance(placed, Message) else None)


def _capability(subject: Subject[RiskMethod], model: Inspection) -> Figures:
    """6.2: Cm is T / 2U between two limits, and T / U between a limit and a natural bound."""
    tolerance, limits = subject.characteristic.tolerance, sum(map(math.isfinite, model.tolerance))
    figures: Figures = {
        "standard_uncertainty": model.u,
        "expanded_uncertainty": model.expanded,
        "bias": model.bias,
        "cm": NO_TOLERANCE if tolerance is None else float(tolerance) / (limits * model.expanded),
    }
    if process := model.process:
        low, high = model.tolerance
        figures |= {
            "conforming": float(process.share(low, high)),
            "nonconforming": float(process.share(-math.inf, low) + process.share(high, math.inf)),
        }
        if process.distribution == "normal":
            figures["cp"] = (high - low) / (6 * process.sd) if limits == 2 else NO_TOLERANCE
            figures["cpk"] = min(high - process.mean, process.mean - low) / (3 * process.sd)
    return figures


def _of_zone(model: Inspection, zone: Zone) -> Figures:
    risks = asdict(model.outcomes(zone)) if model.process else dict.fromkeys(_RISKS, _NO_PROCESS)
    return {"least_conformance_probability": model.least_conformance(zone), **risks}


def _of_rule(model: Inspection, placed: Placed) -> Figures:
    band, zone = placed.guard_band, model.zone(placed.guard_band, placed.shift)
    limits = zip(SIDES, model.limits(zone), strict=True)
    figures: Figures = {
        "guard_band": band,
        "guard_band_multiplier": band / model.expanded,
        "decision": "stringent" if band > 0 else "relaxed" if band < 0 else "simple",
        **{f"acceptance_{side}": limit for side, limit in limits if limit is not None},
        **_of_zone(model, zone),
    }
    if model.process:
        names = ("correct_acceptance", *_RISKS, "correct_rejection")
        good, escaped, lost, bad = counts = apportioned([figures[name] for name in names], MILLION)
        figures["per_million"] = {
            **dict(zip(names, counts, strict=True)),
            "accepted": good + escaped,
            "rejected": lost + bad,
            "conforming": good + lost,
            "nonconforming": escaped + bad,
            "total": MILLION,
        }
        accepted = figures["correct_acceptance"] + figures["consumer_risk"]
        rejected = figures["correct_rejection"] + figures["producer_risk"]
        none = Undefined("risk.undefined.no_parts")
        figures["nonconforming_of_accepted"] = figures["consumer_risk"] / accepted if accepted else none
        figures["conforming_of_rejected"] = figures["producer_risk"] / rejected if rejected else none
    return figures


def _alternatives(model: Inspection, shift: float, step: Decimal) -> Iterator[Figures]:
    """Other guard bands, each with its limits as an instruction would give them."""
    for multiplier in _MULTIPLIERS:
        limits = rounded(model, model.zone(multiplier * model.expanded, shift), step)
        zone = model.closed(model.offsets(limits))
        if zone[0] < zone[1]:
            yield {
                "guard_band_multiplier": multiplier,
                **{
                    side: f"{limit:f}" for side, limit in zip(SIDES, limits, strict=True) if limit is not None
                },
                **_of_zone(model, zone),
            }


def _values(subject: Subject[RiskMethod], model: Inspection, instructed: Zone | None) -> Iterator[Figures]:
    """6.3: from the reading alone. What is known of the process is not used as a prior."""
    if table := subject.tables.get("data"):
        for value in table.numbers(table.used()):
            reading = float(value - model.origin)
            yield {
                "value": value,
                "conformance_probability": model.conformance(reading),
                "accepted": instructed[0] <= reading <= instructed[1] if instructed else _NO_RULE,
            }
