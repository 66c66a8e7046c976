"""What one design will say about the expected gage."""

import math
from bisect import bisect_left
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from msa_reports.core.verdicts import Verdict
from msa_reports.limits.criteria import Criterion
from msa_reports.limits.judging import judge
from msa_reports.stats.anova import Anova
from msa_reports.stats.intervals import Term, mls, satterthwaite, share_interval
from msa_reports.stats.planning import Floats, expected_anova, possible_estimates
from msa_reports.studies.gage_rr.estimates import SOURCES, Estimate
from msa_reports.studies.gage_rr.figures import categories
from msa_reports.studies.gage_rr.method import JUDGED, CrossedMethod, Method
from msa_reports.workflows.plan.expectation import Expectation

# The figures that chance decides. The resolution is known beforehand.
FORECAST = ("grr_percent", "ndc")
_HAIR = 1e-6


@dataclass(frozen=True, kw_only=True)
class PlannedDesign:
    """`chances` has the probability of each verdict, and `chance` that of the right one.

    `grr_percent_ci` is the interval of a study whose mean squares are as expected.
    """

    parts: int
    appraisers: int
    trials: int
    readings: int
    chance: float
    chances: dict[Verdict, float]
    grr_percent_ci: tuple[float, float]
    width: float


class Forecast:
    def __init__(self, expected: Expectation, method: Method, criteria: Mapping[str, Criterion]) -> None:
        self._true, self._whole, self._method = expected.variances, expected.whole, method
        alpha = method.pooling_alpha if isinstance(method, CrossedMethod) else "never"
        self._alpha = None if alpha == "never" else alpha
        grr, part = self._true.grr, self._true.part
        self.grr_percent = self._figures(grr, part)["grr_percent"]
        better, ruling, worse = (
            judge(self._figures(grr * factor, part), criteria, JUDGED) for factor in (1 - _HAIR, 1, 1 + _HAIR)
        )
        self.verdict, self._judgements = ruling.verdict, ruling.judgements
        self.on_limit = better.verdict != worse.verdict

    def _ndc(self, ratio: float) -> int:
        estimate = Estimate({"pv": Fraction(ratio), "grr": Fraction(1)}, ())
        return int(categories(estimate, self._method)["ndc"])

    def _figures(self, grr: float, part: float) -> dict[str, float]:
        return {
            "grr_percent": 100 * math.sqrt(grr / (self._whole or grr + part)),
            "ndc": self._ndc(part / grr),
        }

    def design(self, parts: int, appraisers: int, trials: int) -> PlannedDesign:
        expected = expected_anova(self._true, parts, appraisers, trials)
        chances, (low, high) = self._chances(expected), self._interval(expected)
        return PlannedDesign(
            parts=parts,
            appraisers=appraisers,
            trials=trials,
            readings=parts * appraisers * trials,
            chance=chances[self.verdict],
            chances=chances,
            grr_percent_ci=(low, high),
            width=high - low,
        )

    def _chances(self, expected: Anova) -> dict[Verdict, float]:
        grr, part = possible_estimates(expected, self._alpha)
        ranks = np.full(len(grr), Verdict.CAPABLE.rank)
        for one in self._judgements:
            if one.figure == "ndc":
                own = _ranks(part / grr, self._ndc, one.verdict_of)
            else:
                own = _ranks(-100 * np.sqrt(grr / (self._whole or grr + part)), abs, one.verdict_of)
            ranks = np.minimum(ranks, own)
        rated = (Verdict.CAPABLE, Verdict.CONDITIONAL, Verdict.NOT_CAPABLE)
        return {verdict: float(np.mean(ranks == verdict.rank)) for verdict in rated}

    def _interval(self, model: Anova) -> tuple[float, float]:
        if self._alpha is not None and not model.significant("interaction", self._alpha):
            model = model.pooled("interaction")

        def terms(component: str) -> list[Term]:
            factors = model.combination(*(name for name in SOURCES[component] if name in model.sources))
            return [Term(float(factors[name] * row.ms), row.df) for name, row in model.sources.items()]

        confidence = self._method.confidence
        if self._whole is None:
            bounds = share_interval(terms("grr"), terms("tv"), confidence)
        else:
            found = (mls if self._method.intervals == "mls" else satterthwaite)(terms("grr"), confidence)
            assert found, "GRR² is a sum of positive mean squares"
            bounds = found
        low, high = (100 * math.sqrt(bound / (self._whole or 1)) for bound in bounds)
        return low, high


def _ranks(merits: Floats, figure: Callable[[float], float], verdict: Callable[[float], Verdict]) -> Floats:
    """The rank of each study's verdict, which rises with its merit. Only those near a step are judged."""
    ordered, ranks = np.sort(merits), np.zeros(len(merits))
    for better in (Verdict.CONDITIONAL, Verdict.CAPABLE):
        first = bisect_left(ordered, better.rank, key=lambda merit: verdict(figure(float(merit))).rank)
        if first < len(ordered):
            ranks[merits >= ordered[first]] = better.rank
    return ranks
