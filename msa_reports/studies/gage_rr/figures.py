"""The named figures of a gage R&R study. `docs/methods/gage-rr.md` lists them."""

import math
from dataclasses import asdict
from decimal import Decimal
from fractions import Fraction
from typing import Any

from msa_reports.core.messages import Undefined
from msa_reports.stats.anova import Anova
from msa_reports.stats.ranges import d2, d3
from msa_reports.studies.gage_rr.basis import Basis, filling
from msa_reports.studies.gage_rr.estimates import Estimate
from msa_reports.studies.gage_rr.grid import Cell, Crosstab
from msa_reports.studies.gage_rr.method import Method
from msa_reports.studies.kind import Subject
from msa_reports.studies.resolution import resolution_figures

Figures = dict[str, Any]

NO_TOLERANCE = Undefined("undefined.no_tolerance")
NO_VARIATION = Undefined("gage_rr.undefined.no_variation")
NO_INTERVAL = Undefined("gage_rr.undefined.no_interval")
NO_CRITERION = Undefined("undefined.not_judged")
NO_F = Undefined("gage_rr.undefined.no_f")
BEYOND_LIMIT = Undefined("gage_rr.undefined.beyond_limit")
ONE_PART = Undefined("gage_rr.undefined.one_part")
ONE_TRIAL = Undefined("gage_rr.undefined.one_trial")


def _percent(variance: Fraction | float, whole: Fraction) -> float:
    """Whole numbers divide as exactly as fractions do, and need no reducing."""
    numerator, denominator = variance.as_integer_ratio()
    return math.sqrt(10_000 * numerator * whole.denominator / (denominator * whole.numerator))


def components(subject: Subject[Method], estimate: Estimate, basis: Basis) -> Figures:
    """Each component as a standard deviation, with its interval and as a share of each basis."""
    method, tolerance = subject.method, subject.characteristic.tolerance
    total = estimate.variances.get("tv", Fraction(0))
    no_total = NO_VARIATION if "tv" in estimate.variances else ONE_PART
    bases = {
        "percent": (basis.variance, BEYOND_LIMIT if basis.name == "distance" else no_total),
        "percent_tolerance": (filling(tolerance or Decimal(0), method), NO_TOLERANCE),
        "percent_total": (total, no_total),
    }
    figures: Figures = {"components": [name for name in estimate.variances if name != "reproducibility"]}
    for name, variance in estimate.variances.items():
        interval, sd = estimate.intervals.get(name), math.sqrt(variance)
        figures |= {
            name: sd,
            f"{name}_ci": tuple(map(math.sqrt, interval)) if interval else NO_INTERVAL,
            f"{name}_variance": float(variance),
            f"{name}_spread": method.spread * sd,
            f"{name}_percent_contribution": float(100 * variance / total) if total else no_total,
        }
        for suffix, (whole, otherwise) in bases.items():
            figures[f"{name}_{suffix}"] = _percent(variance, whole) if whole else otherwise

    interval, share = estimate.intervals.get("grr"), estimate.share
    for suffix, (whole, otherwise) in bases.items():
        if suffix == "percent_total" or (suffix == "percent" and basis.name == "total"):
            bounds = share and tuple(100 * math.sqrt(bound) for bound in share)
            figures[f"grr_{suffix}_ci"] = bounds or NO_INTERVAL
        elif whole and interval:
            figures[f"grr_{suffix}_ci"] = tuple(_percent(bound, whole) for bound in interval)
        else:
            figures[f"grr_{suffix}_ci"] = NO_INTERVAL if whole else otherwise
    return figures


def _categories(ratio: Fraction, method: Method) -> int:
    """ndc for PV² / GRR², in whole numbers so that a value on a step falls on its proper side."""
    if method.ndc == "round":
        return (math.isqrt(math.floor(8 * ratio)) + 1) // 2
    return max(1, math.isqrt(math.floor(Fraction("1.41") ** 2 * ratio)))


def categories(estimate: Estimate, method: Method) -> Figures:
    """The number of distinct categories (Bosch Booklet 10, D.1). GRR must not be zero."""
    if "pv" not in estimate.variances:
        return {"ndc": ONE_PART, "ndc_ci": ONE_PART}
    ndc = _categories(estimate.variances["pv"] / estimate.variances["grr"], method)
    if estimate.share is None:
        return {"ndc": ndc, "ndc_ci": NO_INTERVAL}
    high, low = (_categories(1 / Fraction(bound) - 1, method) for bound in estimate.share)
    return {"ndc": ndc, "ndc_ci": (min(low, ndc), max(high, ndc))}


def _table(anova: Anova) -> Figures:
    rows: Figures = {}
    for name, source in anova.sources.items():
        rows[name] = {"df": source.df, "ss": float(source.ss), "ms": float(source.ms)}
        if test := anova.test(name):
            rows[name] |= {key: NO_F if value is None else value for key, value in vars(test).items()}
    sources = anova.sources.values()
    rows["total"] = {"df": sum(row.df for row in sources), "ss": float(sum(row.ss for row in sources))}
    return rows


def workings(estimate: Estimate) -> Figures:
    """The steps of the calculation that an auditor retraces."""
    figures: Figures = {}
    if estimate.full:
        figures["anova"] = _table(estimate.full)
        if "interaction" in estimate.full.sources:
            figures["pooled"] = estimate.pooled is not None
    if estimate.pooled:
        figures["anova_pooled"] = _table(estimate.pooled)
    if estimate.reml and estimate.reml.test:
        test = estimate.reml.test._asdict()
        figures["interaction_test"] = {key: NO_F if value is None else value for key, value in test.items()}
        figures["pooled"] = estimate.reml.pooled
    if estimate.ranges:
        absent = ("variances",) if estimate.ranges.k2 else ("variances", "k2", "appraiser_range")
        figures["average_range"] = {k: v for k, v in asdict(estimate.ranges).items() if k not in absent}
    return figures


def _smallest(width: float | Undefined, percent: Decimal | None) -> float | Undefined:
    if percent is None or percent <= 0:
        return NO_CRITERION
    return width if isinstance(width, Undefined) else float(100 * Decimal(str(width)) / percent)


def tolerances(subject: Subject[Method], grr_spread: float | Undefined) -> Figures:
    """The resolution's share of the tolerance, and the smallest tolerance that would meet each limit."""
    grr, tolerance = subject.criteria.get("grr_percent"), subject.characteristic.tolerance
    return {
        "tolerance": NO_TOLERANCE if tolerance is None else float(tolerance),
        "t_min_grr": _smallest(grr_spread, grr.capable if grr else None),
        "t_min_grr_conditional": _smallest(grr_spread, grr.conditional if grr else None),
        **{
            name: v if isinstance(v, Undefined) else float(v)
            for name, v in resolution_figures(subject).items()
        },
    }


def range_limit(cell: Cell, chart: Figures, sigmas: float) -> float:
    """The upper control limit for a cell's range, which depends on the number of its readings."""
    size = len(cell.values)
    return float(chart["sigma"] * (d2(size) + sigmas * d3(size)))


def control_limits(grid: Crosstab, ranges: list[tuple[int, float]], sigmas: float) -> Figures:
    """With sigma = R / d2: means within ± k sigma / sqrt(r), and ranges within R ± k d3 sigma.

    `ranges` has the size and the range of each cell that has one. The limits are those of the usual size.
    """
    if not ranges:
        return {"mean_chart": ONE_TRIAL, "range_chart": ONE_TRIAL}
    sigma, size = math.fsum(width / d2(size) for size, width in ranges) / len(ranges), max(grid.size, 2)
    half, reach, mean_range = (
        sigmas * sigma / math.sqrt(grid.size),
        sigmas * sigma * d3(size),
        sigma * d2(size),
    )
    outside = [
        abs(cell.mean - grid.mean) > sigmas * sigma / math.sqrt(len(cell.values))
        for part in grid.cells
        for cell in part
        if cell.mean is not None
    ]
    mean = float(grid.mean)
    return {
        "mean_chart": {
            "centre": mean,
            "lower": mean - half,
            "upper": mean + half,
            "half_width": half,
            "outside_percent": 100 * sum(outside) / len(outside),
        },
        "range_chart": {
            "centre": mean_range,
            "lower": max(mean_range - reach, 0.0),
            "upper": mean_range + reach,
            "sigma": sigma,
        },
    }
