from fractions import Fraction
from itertools import combinations, product

import pytest

from msa_reports.stats.model_anova import ERROR, Levels, fixed_df, model_anova

TERMS = {"".join(one): frozenset(one) for size in (1, 2, 3) for one in combinations("abc", size)}


def levels_of(rows, names):
    return Levels(dict(zip(names, zip(*rows, strict=True), strict=False)), len(rows))


def three_way(fixed=()):
    rows = list(product(range(2), range(3), range(4), range(2)))
    return model_anova([at**3 % 17 for at in range(48)], Fraction(1), levels_of(rows, "abc"), TERMS, fixed)


def test_three_random_factors_have_the_textbook_expectations_and_no_exact_test():
    anova = three_way()
    assert anova.expected("a") == {ERROR: 1, "abc": 2, "ab": 8, "ac": 6, "a": 24}
    assert anova.test("a").against == {"ab": 1, "ac": 1, "abc": -1}
    assert anova.test("ab").against == {"abc": 1}


def test_fixed_terms_stay_out_of_the_others_expectations():
    anova = three_way(fixed=("a", "b", "ab"))
    assert anova.expected("a") == {ERROR: 1, "abc": 2, "ac": 6, "a": 48}
    assert anova.test("a").against == {"ac": 1}


def test_equal_counts_alone_are_not_balance():
    incomplete = [(0, 0), (0, 1), (1, 1), (1, 2), (2, 2), (2, 0)] * 2
    terms = [frozenset("a"), frozenset("b")]
    assert not levels_of(incomplete, "ab").balanced(terms)
    assert levels_of(list(product(range(3), range(3))), "ab").balanced(terms)


def test_a_fixed_term_has_the_variance_of_its_noncentral_chi_square():
    df, noncentrality = 2, 10
    mean, variance = df + noncentrality, 2 * (df + 2 * noncentrality)
    assert fixed_df(df, mean / df) == pytest.approx(2 * mean**2 / variance)
    assert fixed_df(df, 0.5) == fixed_df(df, None) == df
