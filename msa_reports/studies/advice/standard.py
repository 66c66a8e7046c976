"""Advice on repeated readings of one standard."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from typing import Any

from msa_reports.core.messages import Finding
from msa_reports.stats.distributions import t_quantile
from msa_reports.stats.regression import fit_line
from msa_reports.studies.advice.targets import advice, below, misses
from msa_reports.studies.bias import Repeats, indices
from msa_reports.studies.kind import Subject


def misses_indices(subject: Subject[Any], sample: Repeats) -> bool:
    found = indices(sample, subject.characteristic.tolerance, subject.method)
    return misses(subject, "cg", found.cg, "at_least") or misses(subject, "cgk", found.cgk, "at_least")


def _room(subject: Subject[Any]) -> float:
    return float(subject.method.cg_tolerance_share) * float(subject.characteristic.tolerance or 0) / 2


def largest_sd(subject: Subject[Any], bias: float) -> float:
    """The s up to which Cg and Cgk meet their limits. It is not positive if the bias leaves no room."""
    room, sigmas = _room(subject), float(subject.method.cg_spread) / 2
    rooms = ((room, subject.limit("cg")), (room - abs(bias), subject.limit("cgk")))
    return min((left / (sigmas * limit) for left, limit in rooms if limit and limit > 0), default=0.0)


def about_indices(subject: Subject[Any], sample: Repeats) -> Iterator[Finding]:
    """Cgk meets a limit L while |bias| + 3 L s fits into 0.1 T. The larger of the two terms dominates."""
    if not misses_indices(subject, sample):
        return
    sd, bias, limit = sample.sd, abs(sample.bias), subject.limit("cgk")
    alone = largest_sd(subject, bias)
    if not limit:
        if alone > 0:
            yield advice("sd_target", sd=sd, target=below(alone))
        yield advice("causes.repeatability")
        return
    room, scatter = _room(subject), subject.method.cg_spread / 2 * limit * sd
    name = "bias_dominates" if bias > scatter else "scatter_dominates"
    yield advice(name, room=room, bias=bias / room, scatter=scatter / room)
    adjustable = room > scatter and not misses_indices(subject, replace(sample, bias=0.0))
    if adjustable:
        yield advice("bias_target", bias=sample.bias, target=below(room - scatter))
    elif bias and (unbiased := largest_sd(subject, 0)) > 0:
        yield advice("bias_not_enough", sd=sd, target=below(unbiased))
    if alone > 0:
        yield advice("sd_target", sd=sd, target=below(alone))
    else:
        yield advice("sd_not_enough")
    if adjustable or bias > scatter or alone <= 0:
        yield advice("causes.bias")
    if not adjustable or bias <= scatter:
        yield advice("causes.repeatability")


def about_bias_test(subject: Subject[Any], sample: Repeats) -> Iterator[Finding]:
    alpha = subject.limit("bias_p")
    if alpha and alpha < 1 and misses(subject, "bias_p", sample.bias_p, "at_least"):
        largest = t_quantile(1 - alpha / 2, sample.n - 1) * sample.sd / math.sqrt(sample.n)
        yield advice("bias_test", bias=sample.bias, target=below(largest))
        yield advice("causes.bias")


def about_drift(
    subject: Subject[Any], sample: Repeats, places: Sequence[int], values: Sequence[Decimal]
) -> Iterator[Finding]:
    """A significant trend of the readings over their `places` in the series."""
    line = fit_line(places, [float(value - values[0]) for value in values])
    if line is None or not sample.sd or (line.slope.p or 0.0) >= 1 - subject.method.confidence:
        return
    steady = replace(sample, sd=math.sqrt(line.ss_residual / (sample.n - 1)))
    args = {"drift": line.slope.value * (places[-1] - places[0]), "sd": sample.sd, "steady": steady.sd}
    if misses_indices(subject, sample) and steady.sd:
        yield advice("drift_not_enough" if misses_indices(subject, steady) else "drift_enough", **args)
    else:
        yield advice("drift", **args)
    yield advice("causes.drift")
