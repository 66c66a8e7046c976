"""The model of an inspection, from a spec: tolerance, gage and process."""

import math
from dataclasses import dataclass
from decimal import Decimal

from msa_reports.core.errors import InputError, Problem, Problems
from msa_reports.stats.decision_risk import (
    LARGEST_GAMMA_SHAPE,
    Outcomes,
    Process,
    Zone,
    conformance_probability,
    outcomes,
)
from msa_reports.studies.citations import cited_by
from msa_reports.studies.kind import Subject
from msa_reports.studies.kinds.risk.spec import CITED_FIGURES, RiskMethod, RiskSpec

Limits = tuple[Decimal | None, Decimal | None]
SIDES = ("lower", "upper")


@dataclass(frozen=True)
class Inspection:
    """Floats are distances from `origin`, one of the limits, so that large values keep their digits.

    `tolerance` is open on a side without a limit. `admitted` bounds the accepted readings on such a side.
    """

    origin: Decimal
    tolerance: Zone
    admitted: Zone
    u: float
    expanded: float
    bias: float
    process: Process | None

    def offsets(self, limits: Limits) -> Zone:
        return _offsets(limits, self.origin)

    def value(self, offset: float) -> Decimal:
        """The last digits of a float are noise, which must not cost a step when a limit is rounded."""
        return self.origin + Decimal(f"{offset:.14g}")

    def limits(self, zone: Zone) -> Limits:
        """The acceptance limits of a zone, on the sides that have a specification limit."""
        low, high = (
            self.value(end) if math.isfinite(limit) else None
            for end, limit in zip(zone, self.tolerance, strict=True)
        )
        return low, high

    def closed(self, zone: Zone) -> Zone:
        return max(zone[0], self.admitted[0]), min(zone[1], self.admitted[1])

    def zone(self, guard_band: float, shift: float = 0.0) -> Zone:
        return self.closed((self.tolerance[0] + shift + guard_band, self.tolerance[1] + shift - guard_band))

    def conformance(self, reading: float) -> float:
        return conformance_probability(reading - self.bias, self.tolerance, self.u)

    def least_conformance(self, zone: Zone) -> float:
        """Of any accepted part: that of a reading on an acceptance limit."""
        ends = zip(zone, self.tolerance, strict=True)
        return min(self.conformance(end) for end, limit in ends if math.isfinite(limit))

    def outcomes(self, zone: Zone) -> Outcomes:
        assert self.process
        return outcomes(self.process, self.tolerance, zone, self.u, self.bias)


def spec_of(subject: Subject[RiskMethod]) -> RiskSpec:
    assert isinstance(subject.spec, RiskSpec)
    return subject.spec


def inspection_of(subject: Subject[RiskMethod]) -> Inspection:
    one, problems = subject.characteristic, Problems()
    origin = one.usl if one.lsl is None else one.lsl
    if origin is None:
        cause = "The characteristic has no limit, so no part can be nonconforming."
        raise InputError(Problem(cause, "Give 'lower', 'upper' or both.", key=("characteristic",)))
    with problems.gathering():
        u = _uncertainty(subject)
    with problems.gathering():
        process = _process(subject, origin)
    problems.raise_any()
    return Inspection(
        origin,
        _offsets((one.lsl, one.usl), origin),
        _offsets(rejecting_bounds(subject), origin),
        u,
        subject.method.cm_coverage_factor * u,
        float(spec_of(subject).measurement.bias or 0),
        process,
    )


def rejecting_bounds(subject: Subject[RiskMethod]) -> Limits:
    """The natural bounds beyond which a reading rejects the part (II-3)."""
    one = subject.characteristic
    if subject.method.beyond_natural_bound == "accept":
        return None, None
    return one.natural_lower if one.lsl is None else None, one.natural_upper if one.usl is None else None


def _offsets(limits: Limits, origin: Decimal) -> Zone:
    low, high = limits
    return -math.inf if low is None else float(low - origin), math.inf if high is None else float(
        high - origin
    )


def _uncertainty(subject: Subject[RiskMethod]) -> float:
    for key, _, cited in cited_by(subject):
        name = CITED_FIGURES[cited.kind]
        if not cited.figures.get(name):
            cause = (
                f"{cited.id} gives no uncertainty of the measurement process: its {name} is absent or zero."
            )
            remedy = "Cite a record that has it, or give 'standard_uncertainty'."
            raise InputError(Problem(cause, remedy, key=(*key, "from")))
        return float(cited.figures[name])
    given = spec_of(subject).measurement
    return float(given.standard_uncertainty or (given.expanded_uncertainty or Decimal(0)) / (given.k or 1))


def _process(subject: Subject[RiskMethod], origin: Decimal) -> Process | None:
    given, one = spec_of(subject).process, subject.characteristic
    if given is None:
        return None
    low, high = one.natural_lower, one.natural_upper
    if given.distribution == "gamma" and low is None and high is None:
        low = Decimal(0)
    for bound, sign, side in ((low, 1, "above"), (high, -1, "below")):
        if bound is not None and sign * (given.mean - bound) <= 0:
            cause = f"process.mean: {given.mean:f} is not {side} {bound:f}, where the distribution ends."
            remedy = "Correct the mean, or the characteristic's 'natural_lower' or 'natural_upper'."
            raise InputError(Problem(cause, remedy, key=("process", "mean")))
    process = Process(
        given.distribution, float(given.mean - origin), float(given.sd), _offsets((low, high), origin)
    )
    if given.distribution == "gamma" and process.shape > LARGEST_GAMMA_SHAPE:
        cause = "process.distribution: so far from its start, a gamma distribution is not skewed."
        remedy = "Choose 'normal', or give its start as the characteristic's 'natural_lower'."
        raise InputError(Problem(cause, remedy, key=("process", "distribution")))
    lost = given.distribution == "gamma" and process.shape < 1 / LARGEST_GAMMA_SHAPE
    if lost or not process.kept:
        cause = f"process.sd: {given.sd:f} is out of all proportion to the mean and the natural bounds."
        raise InputError(Problem(cause, "Check its unit.", key=("process", "sd")))
    return process
