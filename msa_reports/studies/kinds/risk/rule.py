"""From the spec's rule to acceptance limits, and from those to the limits of a work instruction."""

import math
from dataclasses import dataclass
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

from msa_reports.core.errors import InputError, Problem
from msa_reports.core.messages import Finding, Message
from msa_reports.stats.decision_risk import REACH, Zone, boundary
from msa_reports.studies.kinds.risk.inspection import SIDES, Inspection, Limits
from msa_reports.studies.kinds.risk.spec import DecisionRule

MILLION = 1_000_000
_PRECISION = 1e-12  # of a guard band that is searched for, in standard uncertainties


@dataclass(frozen=True)
class Placed:
    """Each acceptance limit lies `guard_band` inside its limit, and is then moved up by `shift`."""

    guard_band: float
    shift: float = 0.0
    findings: tuple[Finding, ...] = ()


def place(model: Inspection, rule: DecisionRule) -> Placed | Message:
    """A message says why no acceptance limits reach the target."""
    if rule.conformance_probability is not None:
        return _for_conformance(model, rule.conformance_probability)
    if target := rule.consumer_risk or rule.producer_risk:
        if model.process is None:
            cause = f"rule.{rule.name}: a risk depends on the process, which is not given."
            remedy = "Add 'process' with its mean and sd, or ask for a 'conformance_probability'."
            raise InputError(Problem(cause, remedy, key=("rule", rule.name)))
        return _for_risk(model, rule.name, target)
    if rule.guard_band is not None:
        placed = Placed(float(rule.guard_band))
    elif rule.guard_band_multiplier is not None:
        placed = Placed(float(rule.guard_band_multiplier) * model.expanded)
    else:
        placed = _from_limits(model, (rule.acceptance_lower, rule.acceptance_upper))
    low, high = map(model.value, model.zone(placed.guard_band, placed.shift))
    if low >= high:
        cause = f"rule: the guard bands meet or cross, so that readings from {low:f} to {high:f} would pass."
        remedy = "Choose a smaller guard band, or a gage with less uncertainty."
        if rule.name == "acceptance_limits":
            remedy = "Put the lower end of the acceptance zone below the upper one."
        raise InputError(Problem(cause, remedy, key=("rule", rule.given[0])))
    return placed


def _from_limits(model: Inspection, given: Limits) -> Placed:
    for side, value, limit in zip(SIDES, given, model.tolerance, strict=True):
        if (value is None) == math.isfinite(limit):
            cause = f"rule: only one of acceptance_{side} and the characteristic's {side} limit is given."
            remedy = "Give one acceptance limit for each specification limit."
            raise InputError(Problem(cause, remedy, key=("rule", f"acceptance_{side}")))
    (low, high), (first, last) = model.tolerance, model.offsets(given)
    if None in given:
        return Placed(high - last if given[0] is None else first - low)
    return Placed((first - low + high - last) / 2, (first - low + last - high) / 2)


def closing_guard_band(model: Inspection, shift: float) -> float:
    """The guard band that leaves no acceptance zone. Infinite, if that is open on one side."""
    low, high = model.zone(0, shift)
    return (high - low) / sum(map(math.isfinite, model.tolerance))


def _for_conformance(model: Inspection, target: float) -> Placed | Message:
    """Equation 9, with its second term."""

    def least(guard_band: float) -> float:
        return model.least_conformance(model.zone(guard_band, model.bias))

    widest = min(closing_guard_band(model, model.bias), REACH * model.u)
    if least(widest) <= target:
        return Message("risk.unreachable.conformance", {"target": target, "best": _below(least(widest))})
    found = boundary(lambda band: least(band) >= target, widest, -2 * REACH * model.u, _PRECISION * model.u)
    return Placed(_snapped(found, model), model.bias)


def _below(probability: float) -> float:
    return math.floor(probability * MILLION) / MILLION


def _snapped(guard_band: float, model: Inspection) -> float:
    return 0.0 if abs(guard_band) <= _PRECISION * model.u else guard_band


def _for_risk(model: Inspection, name: str, target: float) -> Placed | Message:
    """The consumer's risk falls as the guard band grows, and the producer's rises."""
    assert model.process

    def risk(guard_band: float) -> float:
        return float(getattr(model.outcomes(model.zone(guard_band, model.bias)), name))

    limits = [limit for limit in model.tolerance if math.isfinite(limit)]
    beyond_all = max(float(abs(model.process.knots - limit).max()) for limit in limits) + REACH * model.u
    none_pass, all_pass = min(closing_guard_band(model, model.bias), beyond_all), -beyond_all
    best, worst = (none_pass, all_pass) if name == "consumer_risk" else (all_pass, none_pass)
    args = {"target": target, "risk": f"figure.{name}"}
    if risk(worst) <= target:
        return Placed(0.0, model.bias, (Finding("risk.any_rule", args | {"most": risk(worst)}),))
    if risk(best) > target:
        return Message("risk.unreachable.risk", args | {"best": risk(best)})
    found = boundary(lambda band: risk(band) <= target, best, worst, _PRECISION * model.u)
    result = model.outcomes(model.zone(found, model.bias))
    if (result.correct_acceptance + result.consumer_risk) * MILLION < 1:
        return Message("risk.unreachable.all_rejected", args)
    return Placed(found, model.bias)


def step_of(model: Inspection, resolution: Decimal | None, rule: DecisionRule) -> Decimal:
    """The resolution. Without one, the second digit of U, or the last of a typed value that is finer."""
    if resolution:
        return resolution.normalize()
    typed = (rule.acceptance_lower, rule.acceptance_upper, rule.guard_band)
    values = (*typed, *model.limits(model.tolerance))
    exponents = [int(value.normalize().as_tuple().exponent) for value in values if value]
    return Decimal(1).scaleb(min([Decimal(f"{model.expanded:.12g}").adjusted() - 1, *exponents]))


def rounded(model: Inspection, zone: Zone, step: Decimal) -> Limits:
    """Inwards, to whole steps: never is a reading accepted that the exact limits reject."""
    low, high = (
        None if limit is None else (limit / step).to_integral_value(rounding) * step + 0 * step
        for limit, rounding in zip(model.limits(zone), (ROUND_CEILING, ROUND_FLOOR), strict=True)
    )
    return low, high
