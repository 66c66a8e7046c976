"""The gage performance curve of AIAG MSA, 4th edition, chapter III, section C, analytic method."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from statistics import NormalDist, linear_regression

from msa_reports.studies.decisions.lot import Part

# The method defines these three together; the last two hold for this number of trials only.
TRIALS, ADJUSTMENT, T_FACTOR = 20, 1.08, 31.3
COVERED = 0.995
_NORMAL = NormalDist()


@dataclass(frozen=True)
class Curve:
    """P = Φ((u − middle) / sd), where u is the distance from the limit into the tolerance."""

    middle: float
    sd: float

    @property
    def spread(self) -> float:
        """From P = 0.005 to P = 0.995."""
        return 2 * _NORMAL.inv_cdf(COVERED) * self.sd

    def probability(self, inside: float) -> float:
        return _NORMAL.cdf((inside - self.middle) / self.sd)


def adjusted_probability(part: Part) -> float:
    """Half a decision towards one half, which also gives 0.025 and 0.975 at the ends."""
    towards = (2 * part.accepted < part.total) - (2 * part.accepted > part.total)
    return (part.accepted + towards / 2) / part.total


def fitted_parts(parts: Sequence[Part], inwards: int) -> list[Part]:
    """From the innermost part that was never accepted to the nearest that always was; none without both."""
    never = [inwards * part.reference for part in parts if not part.accepted]
    always = [inwards * part.reference for part in parts if part.accepted == part.total]
    if not never or not always or max(never) >= min(always):
        return []
    return [part for part in parts if max(never) <= inwards * part.reference <= min(always)]


def fit(parts: Sequence[Part], limit: Decimal, inwards: int) -> Curve | None:
    """Least squares of the probit on the value. None unless acceptance rises into the tolerance."""
    inside = [float(inwards * (part.reference - limit)) for part in parts]
    if len(set(inside)) < 2:
        return None
    slope, intercept = linear_regression(inside, [_NORMAL.inv_cdf(adjusted_probability(p)) for p in parts])
    return Curve(-intercept / slope, 1 / slope) if slope > 0 else None
