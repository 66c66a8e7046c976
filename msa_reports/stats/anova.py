"""Analysis of variance of a balanced crossed design with random factors (Bosch Booklet 10, D.2).

Sums of squares are exact fractions. So a source that does not vary is zero and not 1e-17, and the sign of a
variance component is never a matter of rounding.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Any

from numpy.typing import NDArray

from msa_reports.stats.distributions import f_upper_p

# A variance as a sum of mean squares: the coefficient of each source.
Combination = Mapping[str, Fraction]


@dataclass(frozen=True)
class Source:
    """A row of the table.

    Its expected mean square is that of the source named in `against`, plus `weight` times its own variance.
    The error has nothing to be tested against.
    """

    df: int
    ss: Fraction
    weight: int = 1
    against: str | None = None

    @cached_property
    def ms(self) -> Fraction:
        return self.ss / self.df


@dataclass(frozen=True)
class FTest:
    """`f` is None where the denominator is zero; so is `p`, if the numerator is zero as well."""

    f: float | None
    p: float | None


@dataclass(frozen=True)
class Anova:
    sources: Mapping[str, Source]

    def test(self, name: str) -> FTest | None:
        source = self.sources[name]
        if source.against is None:
            return None
        error = self.sources[source.against]
        if not error.ss:
            return FTest(None, 0.0 if source.ss else None)
        f = float(source.ms / error.ms)
        return FTest(f, f_upper_p(f, source.df, error.df))

    def significant(self, name: str, alpha: float) -> bool:
        test = self.test(name)
        return test is not None and test.p is not None and test.p < alpha

    def combination(self, *names: str) -> Combination:
        """The unbiased estimator of the sum of these sources' variances."""
        coefficients = dict.fromkeys(self.sources, Fraction(0))
        for name in names:
            source = self.sources[name]
            coefficients[name] += Fraction(1, source.weight)
            if source.against is not None:
                coefficients[source.against] -= Fraction(1, source.weight)
        return coefficients

    def variance(self, name: str) -> Fraction:
        """The unbiased estimate of one component, which can be negative."""
        source = self.sources[name]
        excess = source.ms if source.against is None else source.ms - self.sources[source.against].ms
        return excess / source.weight

    def pooled(self, name: str) -> "Anova":
        """The model without `name`, whose squares and degrees of freedom go to its error term."""
        dropped = self.sources[name]
        sources = {}
        for key, source in self.sources.items():
            if key == dropped.against:
                df, ss = source.df + dropped.df, source.ss + dropped.ss
                sources[key] = Source(df, ss, source.weight, source.against)
            elif source.against == name:
                sources[key] = Source(source.df, source.ss, source.weight, dropped.against)
            elif key != name:
                sources[key] = source
        return Anova(sources)


def crossed_anova(steps: NDArray[Any], step: Fraction = Fraction(1), *, fixed: bool = False) -> Anova:
    """The table for readings `steps` × `step`, where `steps` holds integers by part, appraiser and trial.

    With one appraiser or one part it is the one-way table. With one trial, the highest term that is left
    cannot be told from repeatability and takes its place. With `fixed` appraisers, parts are tested
    against repeatability (Ng 2002, table 4.5).
    """
    parts, appraisers, trials = steps.shape
    whole, square = steps.astype(object), step**2

    def squares(*summed: int) -> Fraction:
        totals = whole.sum(axis=summed, keepdims=True).ravel().tolist()
        total = int(sum([one * one for one in totals]))
        return Fraction(total * square.numerator, whole.size // len(totals) * square.denominator)

    grand, cells = squares(0, 1, 2), squares(2)
    part, appraiser = squares(1, 2) - grand, squares(0, 2) - grand
    error = Source(parts * appraisers * (trials - 1), squares() - cells)
    if appraisers == 1:
        return Anova({"part": Source(parts - 1, part, trials, "repeatability"), "repeatability": error})
    if parts == 1 and trials == 1:
        return Anova({"repeatability": Source(appraisers - 1, appraiser)})
    if parts == 1:
        between = Source(appraisers - 1, appraiser, trials, "repeatability")
        return Anova({"appraiser": between, "repeatability": error})
    interaction = cells - grand - part - appraiser
    table = Anova(
        {
            "part": Source(parts - 1, part, appraisers * trials, "repeatability" if fixed else "interaction"),
            "appraiser": Source(appraisers - 1, appraiser, parts * trials, "interaction"),
            "interaction": Source((parts - 1) * (appraisers - 1), interaction, trials, "repeatability"),
            "repeatability": error,
        }
    )
    return table if trials > 1 else table.pooled("interaction")
