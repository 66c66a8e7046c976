"""The calculation of procedures 2 and 3 (Bosch Booklet 10, 4.2 and 4.3)."""

import math
from fractions import Fraction

import numpy as np

from msa_reports.core.errors import InputError
from msa_reports.core.messages import Message
from msa_reports.studies.gage_rr import figures as named
from msa_reports.studies.gage_rr.advice import what_next
from msa_reports.studies.gage_rr.basis import Basis, choose_basis
from msa_reports.studies.gage_rr.consequences import emp, risks
from msa_reports.studies.gage_rr.estimates import by_anova
from msa_reports.studies.gage_rr.findings import about_gaps, about_model, about_setup, about_variation
from msa_reports.studies.gage_rr.gaps import Readings, read
from msa_reports.studies.gage_rr.grid import tabulate
from msa_reports.studies.gage_rr.method import CrossedMethod, Method, ProcedureMethod, Type2Method
from msa_reports.studies.gage_rr.sample import REAL_DIGITS, Sample
from msa_reports.studies.gage_rr.unbalanced import UNSOLVABLE
from msa_reports.studies.kind import Analysis, Subject


def readings_of(subject: Subject[Method]) -> Readings:
    method = subject.method
    most = method.missing_share_max if isinstance(method, ProcedureMethod) else 0
    return read(subject.table, with_appraisers=isinstance(method, CrossedMethod), most_missing=most)


def _ranges(sample: Sample) -> list[tuple[int, float]]:
    trials, step = sample.steps.shape[2], float(sample.step)
    rows = zip(
        sample.steps.reshape(-1, trials).tolist(), sample.present.reshape(-1, trials).tolist(), strict=True
    )
    cells = ([value for value, there in zip(*row, strict=True) if there] for row in rows)
    return [(len(cell), (max(cell) - min(cell)) * step) for cell in cells if len(cell) > 1]


def _design(sample: Sample, size: int, crossed: bool) -> dict[str, int]:
    """A part or an appraiser counts towards the smallest design with at least half of the readings."""
    counts = sample.present.sum(axis=2)
    parts, appraisers = (int(np.sum(2 * counts.mean(axis=axis) >= size)) for axis in (1, 0))
    design = {"parts": parts, "appraisers": appraisers, "trials": size, "readings": int(counts.sum())}
    return {name: count for name, count in design.items() if crossed or name != "appraisers"}


def _obstacle(method: Method, basis: Basis, figures: named.Figures, one_trial: bool) -> str | None:
    """Why a study that shows measurement variation cannot be rated all the same."""
    if one_trial:
        if figures["pv"] is named.ONE_PART:
            return "one_part_one_trial"
        if isinstance(method, CrossedMethod) and method.pooling_alpha == "never":
            return "one_trial"
    if not basis.variance:
        return "beyond_limit" if basis.name == "distance" else "one_part"
    return None


def analyse(subject: Subject[Method]) -> Analysis:
    method, resolution = subject.method, subject.gage.resolution
    readings = readings_of(subject)
    grid, sample = tabulate(readings), Sample.of(readings, resolution)
    design = _design(sample, grid.size, isinstance(method, CrossedMethod))
    one_trial, detailed = bool(sample.present.sum(axis=2).max() == 1), subject.wants_details
    if len(grid.appraisers) == 1 and one_trial:
        return Analysis({}, design, (), Message("gage_rr.unevaluable.no_repeats"))
    try:
        estimate = sample.estimate(method, intervals=detailed)
    except UNSOLVABLE:
        cause = "The gaps leave too few readings to tell parts, appraisers and repeatability apart."
        raise InputError(subject.table.problem(None, cause, "Add the missing readings.")) from None
    variances = estimate.variances
    basis = choose_basis(subject.characteristic, method, grid.mean, variances.get("tv", Fraction(0)))

    figures: named.Figures = {
        "n": int(sample.present.sum()),
        "parts": len(grid.parts),
        "appraisers": len(grid.appraisers),
        "trials": grid.size,
        "gaps": len(readings.missing) + len(readings.excluded),
        "estimator": sample.estimator(method),
        "mean": float(grid.mean),
        "basis": basis.name,
    }
    if basis.distance is not None:
        figures["distance"] = float(basis.distance)
    figures |= named.components(subject, estimate, basis)
    figures |= {name: named.ONE_PART for name in ("pv", "tv") if name not in variances}
    findings = []
    if detailed:
        figures |= named.workings(estimate)
        figures |= named.control_limits(grid, _ranges(sample), method.chart_sigmas)
        findings += [*about_gaps(method, readings, figures), *about_setup(subject, grid, figures)]

    if variances["grr"] * 100**REAL_DIGITS <= basis.variance:
        varied = variances.get("pv", 0) > variances["grr"]
        obstacle: str | None = "no_measurement_variation" if varied else "all_equal"
        withheld = [name for name in figures if name.startswith("grr_percent")]
        figures |= dict.fromkeys([*withheld, "ndc", "ndc_ci", "risk_percent"], named.NO_VARIATION)
        figures |= named.tolerances(subject, named.NO_VARIATION)
    else:
        obstacle = _obstacle(method, basis, figures, one_trial)
        figures |= named.categories(estimate, method) | named.tolerances(subject, figures["grr_spread"])
        if detailed:
            figures["risk_percent"] = risks(subject.characteristic, grid.mean, figures)
            coarsest = max(float(math.gcd(*sample.steps.flat) * sample.step), float(resolution or 0))
            findings += about_variation(subject, grid, figures, coarsest)
    if detailed:
        if isinstance(method, Type2Method):
            figures["emp"] = emp(estimate, method, figures["ev"])
        anova = by_anova(sample.packed, sample.step, method, intervals=False) if estimate.ranges else estimate
        findings += about_model(method, estimate, anova)
        findings += what_next(subject, grid, basis, figures, sample)

    unevaluable = Message(f"gage_rr.unevaluable.{obstacle}") if obstacle else None
    return Analysis(figures, design, tuple(findings), unevaluable)
