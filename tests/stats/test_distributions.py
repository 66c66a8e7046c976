"""Expected values are those of printed tables, Bosch Booklet 10 (2019), D.2, and Ng (2002), example 5.1."""

import subprocess
import sys

import pytest

from msa_reports.stats import distributions as d


@pytest.mark.parametrize(
    ("function", "args", "printed"),
    [
        (d.normal_cdf, (1.96,), "0.9750"),
        (d.normal_cdf, (-3,), "0.00135"),
        (d.normal_quantile, (0.995,), "2.5758"),
        (d.t_quantile, (0.975, 19), "2.093"),
        (d.t_two_sided_p, (-2.093, 19), "0.0500"),
        (d.chi2_quantile, (0.025, 75), "52.9419"),
        (d.chi2_quantile, (0.975, 34), "51.9660"),
        (d.f_quantile, (0.95, 9, 18), "2.456"),
        (d.f_upper_p, (1.778, 18, 60), "0.050"),
    ],
)
def test_tabulated_values(function, args, printed):
    assert f"{function(*args):.{len(printed.split('.')[1])}f}" == printed


def test_the_kinds_load_nothing_slow():
    slow = ("scipy", "pandas", "matplotlib")
    code = (
        "import sys, msa_reports.studies.kinds.type2, msa_reports.studies.kinds.type3;"
        f"print([name for name in {slow} if name in sys.modules])"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "[]"
