import math

import pytest
from scipy import integrate, stats

from msa_reports.stats.ranges import d2, d2_star, d3


def test_closed_forms():
    assert d2(2) == pytest.approx(2 / math.sqrt(math.pi), rel=1e-12)
    assert d2(3) == pytest.approx(3 / math.sqrt(math.pi), rel=1e-12)
    assert d3(2) == pytest.approx(math.sqrt(2 - 4 / math.pi), rel=1e-12)
    assert d3(3) == pytest.approx(math.sqrt(2 + (3 * math.sqrt(3) - 9) / math.pi), rel=1e-12)


def test_constants_of_booklet_10_d4():
    assert [d2(2), d2(3)] == pytest.approx([1.12838, 1.69257], abs=5e-6)
    assert [d2_star(size) for size in (2, 3, 10)] == pytest.approx([1.41421, 1.91155, 3.17905], abs=1.1e-5)
    assert [round(1 / d2_star(size), 4) for size in (2, 3, 10, 25)] == [0.7071, 0.5231, 0.3146, 0.2504]


def test_many_samples_approach_d2():
    assert d2_star(2, 10**6) == pytest.approx(1.12838, abs=5e-6)


@pytest.mark.parametrize("size", [7, 25, 300, 5000])
def test_any_size_agrees_with_the_range_distribution_of_scipy(size):
    def beyond(w):
        return stats.studentized_range.sf(w, size, math.inf)

    mean = integrate.quad(beyond, 0, 16)[0]
    square = integrate.quad(lambda w: 2 * w * beyond(w), 0, 16)[0]
    assert [d2(size), d2_star(size)] == pytest.approx([mean, math.sqrt(square)], rel=1e-7)


def test_one_value_has_no_range():
    with pytest.raises(ValueError, match="two values"):
        d2(1)
