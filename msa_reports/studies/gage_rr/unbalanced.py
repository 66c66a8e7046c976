"""The components of a study with gaps, by REML and under the pooling rule of the ANOVA."""

from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

from msa_reports.stats import reml
from msa_reports.studies.gage_rr.estimates import Estimate, Reml, add_up, fixes_appraisers, with_intervals
from msa_reports.studies.gage_rr.method import CrossedMethod, Method

UNSOLVABLE = (reml.InestimableError, reml.ConvergenceError)


def by_reml(
    steps: NDArray[Any], present: NDArray[np.bool_], step: Fraction, method: Method, *, intervals: bool = True
) -> Estimate:
    """`present` marks the `steps` that are readings. Raises one of `UNSOLVABLE` if they are too few."""
    y = steps[present].astype(float) * float(step)
    part, appraiser, _ = np.nonzero(present)
    random: dict[str, NDArray[Any]] = {
        name: codes for name, codes in (("part", part), ("appraiser", appraiser)) if np.ptp(codes)
    }
    test, pooled = None, False
    if len(random) == 2 and present.sum(axis=2).max() > 1:
        cell = reml.combined(part, appraiser)
        test = reml.term_test(y, cell, [part, appraiser])
        alpha = method.pooling_alpha if isinstance(method, CrossedMethod) else "never"
        pooled = alpha != "never" and (test.p is None or test.p >= alpha)
        if not pooled:
            random["interaction"] = cell
    fit = reml.fit(y, random)

    found = {**fit.variances, "repeatability": fit.residual} | ({"interaction": 0.0} if pooled else {})
    terms = {name: fit.terms({name: 1}) for name in random} | {"repeatability": fit.terms({reml.RESIDUAL: 1})}
    if fixes_appraisers(method) and "interaction" in random:
        # The mean of a part's interactions over all the appraisers that there are belongs to the part.
        share = 1 / len(np.unique(appraiser))
        found["part"] += share * found["interaction"]
        terms["part"] = fit.terms({"part": 1, "interaction": share})
    variances, _ = add_up({name: Fraction(value) for name, value in found.items()})
    estimate = Estimate(variances, (), reml=Reml(test, pooled))
    names = [*random, "repeatability"]
    return with_intervals(estimate, {name: terms[name] for name in names}, method) if intervals else estimate
