"""The exact F test of one term in an unbalanced design."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from msa_reports.stats.distributions import f_upper_p
from msa_reports.stats.reml.design import (
    NEGLIGIBLE,
    Basis,
    Cells,
    Codes,
    Floats,
    combined,
    level_count,
    standardised,
)


class TermTest(NamedTuple):
    """`f` is None where the denominator is zero; so is `p`, if the numerator is zero as well.

    Both are None if either has no degree of freedom.
    """

    f: float | None
    df1: int
    df2: int
    p: float | None


def _left_over(y: Floats, terms: Sequence[Codes]) -> tuple[float, int]:
    """The residual sum of squares and its degrees of freedom, with all terms fitted as if fixed."""
    cells = Cells.of(y, terms)
    if any(level_count(term) == len(cells.first) for term in terms):
        return cells.pure_ss, cells.pure_df
    basis = Basis(cells, terms)
    return cells.pure_ss + basis.misfit_ss, cells.pure_df + basis.misfit_df


def term_test(y: Floats, term: Codes, others: Iterable[Codes] | Mapping[str, Codes]) -> TermTest:
    """Tests what `term` adds to `others` against what is left after all of them (Wald 1947).

    It is exact for random and for fixed terms, provided that none of `others` is nested in `term`. For the
    highest interaction the denominator is pure error, and on balanced data this is the test of the ANOVA.
    """
    rest = [combined(codes) for codes in (others.values() if isinstance(others, Mapping) else others)]
    y, _ = standardised(y, [term, *rest])
    error_ss, error_df = _left_over(y, [*rest, combined(term)])
    without_ss, without_df = _left_over(y, rest)
    ss, df = max(without_ss - error_ss, 0.0), without_df - error_df
    if not df or not error_df:
        return TermTest(None, df, error_df, None)
    if error_ss / error_df < NEGLIGIBLE:
        return TermTest(None, df, error_df, None if ss / df < NEGLIGIBLE else 0.0)
    f = (ss / df) / (error_ss / error_df)
    return TermTest(f, df, error_df, f_upper_p(f, df, error_df))
