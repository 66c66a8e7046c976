"""Variance components of unbalanced designs by restricted maximum likelihood (docs/methods/reml.md).

A term is a name and one integer code for each reading; readings with equal codes share a level. An
interaction or a nested factor has a code for each combination (`combined`). The mean is always fitted.
"""

from msa_reports.stats.reml.design import RESIDUAL, InestimableError, combined
from msa_reports.stats.reml.fitting import Fit, fit
from msa_reports.stats.reml.search import ConvergenceError
from msa_reports.stats.reml.term_tests import TermTest, term_test

__all__ = [
    "RESIDUAL",
    "ConvergenceError",
    "Fit",
    "InestimableError",
    "TermTest",
    "combined",
    "fit",
    "term_test",
]
