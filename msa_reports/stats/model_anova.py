"""Analysis of variance of any balanced design of crossed and nested factors (Ng (2002), chapters 4 and 8).

A term is the set of all factors whose labels tell its levels apart: shift(day) is {shift, day}. What two
terms have in common must be a term too, or nothing. Expected mean squares follow the unrestricted mixed
model. Sums of squares are exact fractions, so the sign of a component is never a matter of rounding.
"""

from collections import Counter
from collections.abc import Collection, Hashable, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from itertools import combinations

from msa_reports.stats.distributions import f_upper_p

ERROR = "repeatability"
_MOST_DF = 1e6
Factors = frozenset[str]


class Levels:
    """The levels of any set of factors. `labels` holds each factor's label for each reading."""

    def __init__(self, labels: Mapping[str, Sequence[Hashable]], size: int) -> None:
        self.labels, self.size = labels, size
        self._codes: dict[Factors, list[int]] = {frozenset(): [0] * size}
        self._sizes: dict[Factors, list[int]] = {}

    def codes(self, factors: Factors) -> list[int]:
        """Each reading's level, numbered from 0."""
        if factors not in self._codes:
            seen: dict[tuple[Hashable, ...], int] = {}
            rows = zip(*(self.labels[factor] for factor in factors), strict=True)
            self._codes[factors] = [seen.setdefault(row, len(seen)) for row in rows]
        return self._codes[factors]

    def sizes(self, factors: Factors) -> list[int]:
        if factors not in self._sizes:
            self._sizes[factors] = list(Counter(self.codes(factors)).values())
        return self._sizes[factors]

    def count(self, factors: Factors) -> int:
        return len(self.sizes(factors))

    def balanced(self, terms: Collection[Factors]) -> bool:
        """Whether each two terms meet equally often, in all the levels that their nesting allows."""
        pairs = list(combinations(terms, 2))
        return all(len(set(self.sizes(one))) == 1 for one in {*terms, *(a | b for a, b in pairs)}) and all(
            self.count(a | b) * self.count(a & b) == self.count(a) * self.count(b) for a, b in pairs
        )

    def degrees(self, terms: Mapping[str, Factors]) -> dict[str, int]:
        """The degrees of freedom that the terms and the error have in a balanced design."""
        df: dict[str, int] = {}
        for name in sorted(terms, key=lambda one: len(terms[one])):
            df[name] = self.count(terms[name]) - 1 - sum(df[one] for one in df if terms[one] < terms[name])
        return {name: df[name] for name in terms} | {ERROR: self.size - 1 - sum(df.values())}


@dataclass(frozen=True)
class Row:
    """The expected mean square is `weight` times the row's own component, plus that of the rows in `above`.

    A random term's component is its variance. A fixed term's is the mean of its squared effects.
    """

    df: int
    ss: Fraction
    weight: Fraction
    above: tuple[str, ...] = ()

    @property
    def ms(self) -> Fraction:
        return self.ss / self.df


@dataclass(frozen=True)
class Test:
    """`against` gives the denominator's coefficient of each mean square; the test is exact if there is one.

    `f` and `df` are None where the denominator is not positive or has less than one degree of
    freedom. So is `p`, unless the term alone varies.
    """

    against: Mapping[str, int]
    df: float | None
    f: float | None
    p: float | None


@dataclass(frozen=True)
class ModelAnova:
    rows: Mapping[str, Row]

    @cached_property
    def _denominators(self) -> dict[str, dict[str, int]]:
        """For each row, the mean squares whose expectation is the row's own without its component."""
        found: dict[str, dict[str, int]] = {}
        for name in sorted(self.rows, key=lambda one: len(self.rows[one].above)):
            total: Counter[str] = Counter()
            for other in self.rows[name].above:
                total[other] += 1
                total.subtract(found[other])
            found[name] = {one: total[one] for one in self.rows if total[one]}
        return found

    def expected(self, name: str) -> dict[str, Fraction]:
        """The coefficient of each component in the row's expected mean square."""
        return {one: self.rows[one].weight for one in (*self.rows[name].above, name)}

    def combination(self, *names: str) -> dict[str, Fraction]:
        """Each mean square's coefficient in the unbiased estimator of the sum of these components."""
        coefficients = dict.fromkeys(self.rows, Fraction(0))
        for name in names:
            coefficients[name] += 1 / self.rows[name].weight
            for other, times in self._denominators[name].items():
                coefficients[other] -= times / self.rows[name].weight
        return coefficients

    def variance(self, name: str) -> Fraction:
        """The unbiased estimate of one component, which can be negative."""
        return sum((c * self.rows[one].ms for one, c in self.combination(name).items() if c), Fraction(0))

    def test(self, name: str) -> Test:
        """A denominator of several mean squares gets Satterthwaite's degrees of freedom."""
        row, against = self.rows[name], self._denominators[name]
        parts = {one: times * self.rows[one].ms for one, times in against.items()}
        total = sum(parts.values(), Fraction(0))
        if total <= 0:
            return Test(against, None, None, 0.0 if row.ss and not any(parts.values()) else None)
        df = float(total**2 / sum(part**2 / self.rows[one].df for one, part in parts.items()))
        if df < 1:
            return Test(against, None, None, None)
        f = float(row.ms / total)
        return Test(against, df, f, f_upper_p(f, row.df, df))

    def without(self, name: str) -> "ModelAnova":
        """Pools a term with the error. No other term may contain it."""
        dropped, error = self.rows[name], self.rows[ERROR]
        rows = {
            one: replace(row, above=tuple(other for other in row.above if other != name))
            for one, row in self.rows.items()
            if one != name
        }
        return ModelAnova(rows | {ERROR: replace(error, df=error.df + dropped.df, ss=error.ss + dropped.ss)})


def fixed_df(df: float, f: float | None) -> float:
    """The degrees of freedom with which a fixed term's mean square enters an interval.

    It is a noncentral chi-square, for which a central one with the same mean and variance stands in
    (Patnaik 1949). `f` is the term's F ratio, which estimates 1 + noncentrality / df.
    """
    return df if f is None or f <= 1 else min(df * f**2 / (2 * f - 1), _MOST_DF)


def model_anova(
    steps: Sequence[int],
    step: Fraction,
    levels: Levels,
    terms: Mapping[str, Factors],
    fixed: Collection[str] = (),
) -> ModelAnova:
    """The table for the readings `steps` × `step`. The design is balanced, and no row lacks freedom."""
    size, df = levels.size, levels.degrees(terms)

    def squares(factors: Factors) -> Fraction:
        totals = [0] * levels.count(factors)
        for code, value in zip(levels.codes(factors), steps, strict=True):
            totals[code] += value
        return Fraction(sum(total * total for total in totals) * len(totals), size) * step**2

    grand = squares(frozenset())
    ss: dict[str, Fraction] = {}
    for name in sorted(terms, key=lambda one: len(terms[one])):
        ss[name] = squares(terms[name]) - grand - sum(ss[one] for one in ss if terms[one] < terms[name])
    random = [name for name in reversed(ss) if name not in fixed]
    rows = {
        name: Row(
            df[name],
            ss[name],
            Fraction(size, df[name] if name in fixed else levels.count(factors)),
            (ERROR, *(one for one in random if factors < terms[one])),
        )
        for name, factors in terms.items()
    }
    rest = sum(value * value for value in steps) * step**2 - grand - sum(ss.values())
    return ModelAnova(rows | {ERROR: Row(df[ERROR], rest, Fraction(1))})
