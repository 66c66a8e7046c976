"""The calculation of a gage study from its model (Ng (2002), chapters 4 and 8)."""

from typing import Any

from msa_reports.core.messages import Message
from msa_reports.studies.designed import findings as found
from msa_reports.studies.designed.figures import by_term, estimate_of, workings
from msa_reports.studies.designed.model import Design
from msa_reports.studies.designed.readings import REAL_DIGITS, Readings
from msa_reports.studies.designed.solution import solve
from msa_reports.studies.gage_rr import figures as named
from msa_reports.studies.gage_rr.basis import choose_basis
from msa_reports.studies.kind import Analysis, Subject


def analyse_design(subject: Subject[Any], design: Design, readings: Readings) -> Analysis:
    method, levels = subject.method, readings.levels
    solution = solve(design, readings, method)
    estimate = estimate_of(design, solution, method)
    mean = readings.mean(list(range(levels.size)))
    basis = choose_basis(subject.characteristic, method, mean, estimate.variances["tv"])

    counts = {factor: levels.count(design.parents[factor] | {factor}) for factor in design.factors}
    figures: named.Figures = {
        "n": levels.size,
        "levels": counts,
        "trials": readings.trials,
        "balanced": solution.full is not None,
        "mean": float(mean),
        "basis": basis.name,
    }
    if basis.distance is not None:
        figures["distance"] = float(basis.distance)
    figures |= named.components(subject, estimate, basis)
    figures |= by_term(subject, design, readings, solution, estimate.variances["tv"]) | workings(solution)

    findings = [
        *found.about_roles(design, solution, basis, figures),
        *found.about_setup(subject, design, readings, figures),
    ]
    unevaluable = None
    if estimate.variances["grr"] * 100**REAL_DIGITS <= basis.variance:
        varied = figures["pv"] > figures["grr"]
        unevaluable = Message(f"gage_rr.unevaluable.{'no_measurement_variation' if varied else 'all_equal'}")
        withheld = [name for name in figures if name.startswith("grr_percent")]
        figures |= dict.fromkeys([*withheld, "ndc", "ndc_ci"], named.NO_VARIATION)
        figures |= named.tolerances(subject, named.NO_VARIATION)
    else:
        if not basis.variance:
            unevaluable = Message("gage_rr.unevaluable.beyond_limit")
        elif basis.name == "total" and not design.named("product", "unassigned"):
            unevaluable = Message("designed.no_product")
        figures |= named.categories(estimate, method) | named.tolerances(subject, figures["grr_spread"])
        findings += found.about_variation(subject, readings, figures)
    findings += found.about_model(subject, readings, solution)
    findings += found.what_next(subject, design, basis, figures)

    size = {"readings": levels.size, "trials": readings.trials}
    size |= {f"{factor}s": counts[factor] for factor in ("part", "appraiser") if factor in counts}
    return Analysis(figures, size, tuple(findings), unevaluable)
