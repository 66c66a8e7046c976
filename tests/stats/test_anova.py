from fractions import Fraction

import numpy as np
import pytest
from scipy import stats

from msa_reports.stats.anova import FTest, crossed_anova


@pytest.mark.parametrize("shape", [(2, 2, 2), (7, 4, 3), (3, 5, 2)])
def test_sums_of_squares_agree_with_deviations_from_means(shape):
    steps = np.random.default_rng(1).integers(-500, 500, shape)
    x = steps / 100
    part, appraiser, cell = (x.mean(axis=axes, keepdims=True) for axes in ((1, 2), (0, 2), 2))
    effects = [part - x.mean(), appraiser - x.mean(), cell - part - appraiser + x.mean(), x - cell]
    expected = [np.sum(np.broadcast_to(effect, shape) ** 2) for effect in effects]
    sources = crossed_anova(steps, Fraction(1, 100)).sources.values()
    assert [float(source.ss) for source in sources] == pytest.approx(expected)
    assert sum(source.df for source in sources) == steps.size - 1


def test_one_appraiser_gives_the_one_way_test():
    steps = np.random.default_rng(2).integers(0, 99, (6, 1, 4))
    test = crossed_anova(steps).test("part")
    assert (test.f, test.p) == pytest.approx(tuple(stats.f_oneway(*steps[:, 0])))


def test_large_integers_do_not_overflow():
    steps = np.array([[[0, 2]], [[4, 6]]]) + 10**17
    assert [source.ss for source in crossed_anova(steps).sources.values()] == [16, 4]


def test_a_zero_denominator_gives_no_f():
    anova = crossed_anova(np.array([[[1, 1], [1, 1]], [[3, 3], [3, 3]]]))
    assert anova.test("part") == FTest(None, 0.0)
    assert anova.test("interaction") == FTest(None, None)
    assert not anova.significant("interaction", 0.05)
