"""The calculation of procedures 2 and 3 (Bosch Booklet 10, 4.2 and 4.3)."""

import math
from decimal import Decimal
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

from msa_reports.core.messages import Message
from msa_reports.stats.centring import EXACT, whole_steps
from msa_reports.stats.ranges import mean_range
from msa_reports.studies.gage_rr import figures as named
from msa_reports.studies.gage_rr.advice import what_next
from msa_reports.studies.gage_rr.basis import choose_basis
from msa_reports.studies.gage_rr.estimates import by_anova, by_ranges
from msa_reports.studies.gage_rr.findings import about_model, about_setup, about_variation
from msa_reports.studies.gage_rr.grid import tabulate
from msa_reports.studies.gage_rr.layout import Layout, arrange
from msa_reports.studies.gage_rr.method import CrossedMethod, Method
from msa_reports.studies.kind import Analysis, Subject

# No gage resolves this many decimal places of its range. What lies beyond, as in an exported
# 10.100000000000001, is the residue of binary arithmetic and must not pass for a very small GRR.
_REAL_DIGITS = 10
# Fourth powers of differences down to this power of ten still fit a float.
_FINEST = -70


def _steps(layout: Layout, resolution: Decimal | None) -> tuple[NDArray[Any], Fraction]:
    """The readings above the lowest, as integers, and the size of their unit."""
    readings = layout.readings
    scale = max(EXACT.subtract(max(readings), min(readings)), resolution or Decimal(0))
    step, whole = whole_steps(readings, max(scale.adjusted() - _REAL_DIGITS, _FINEST))
    return np.array(whole, dtype=object).reshape(layout.shape) - min(whole), Fraction(step)


def analyse(subject: Subject[Method]) -> Analysis:
    method, resolution = subject.method, subject.gage.resolution
    crossed = isinstance(method, CrossedMethod)
    layout = arrange(subject.table, with_appraisers=crossed)
    grid = tabulate(layout)
    steps, step = _steps(layout, resolution)
    anova = by_anova(steps, step, method)
    estimate = anova if method.analysis == "anova" else by_ranges(steps, step)
    basis = choose_basis(subject.characteristic, method, grid.mean, estimate.variances["tv"])

    counts = dict(zip(("parts", "appraisers", "trials"), layout.shape, strict=True))
    figures: named.Figures = {"n": steps.size, **counts, "mean": float(grid.mean), "basis": basis.name}
    if basis.distance is not None:
        figures["distance"] = float(basis.distance)
    figures |= named.components(subject, estimate, basis)
    figures |= named.workings(estimate)
    figures |= named.control_limits(grid, mean_range(steps, float(step)), method.chart_sigmas)

    findings = list(about_setup(subject, grid, figures))
    unevaluable = None
    if estimate.variances["grr"] * 100**_REAL_DIGITS <= basis.variance:
        varied = figures["pv"] > figures["grr"]
        unevaluable = Message(f"gage_rr.unevaluable.{'no_measurement_variation' if varied else 'all_equal'}")
        withheld = [name for name in figures if name.startswith("grr_percent")]
        figures |= dict.fromkeys([*withheld, "ndc", "ndc_ci"], named.NO_VARIATION)
        figures |= named.tolerances(subject, named.NO_VARIATION)
    else:
        if not basis.variance:
            unevaluable = Message("gage_rr.unevaluable.beyond_limit")
        figures |= named.categories(estimate, method) | named.tolerances(subject, figures["grr_spread"])
        coarsest = max(float(math.gcd(*steps.flat) * step), float(resolution or 0))
        findings += about_variation(subject, grid, figures, coarsest)
    findings += about_model(method, estimate, anova)
    findings += what_next(subject, grid, basis, figures, steps, step)

    design = {name: count for name, count in counts.items() if crossed or name != "appraisers"}
    return Analysis(figures, design | {"readings": steps.size}, tuple(findings), unevaluable)
