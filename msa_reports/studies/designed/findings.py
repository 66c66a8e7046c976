"""What the reader should know beside the verdict, and what to do next."""

import math
from collections.abc import Iterator
from typing import Any

from msa_reports.core.messages import Finding
from msa_reports.stats.model_anova import ERROR
from msa_reports.stats.ranges import d2
from msa_reports.studies.advice.targets import about_resolution, advice, below, misses
from msa_reports.studies.designed.figures import range_limits, sum_of
from msa_reports.studies.designed.method import ModelMethod
from msa_reports.studies.designed.model import Design
from msa_reports.studies.designed.readings import Readings, name_of
from msa_reports.studies.designed.solution import Solution
from msa_reports.studies.gage_rr.advice import largest_grr
from msa_reports.studies.gage_rr.basis import Basis
from msa_reports.studies.gage_rr.figures import Figures
from msa_reports.studies.gage_rr.wide_ranges import severity_of
from msa_reports.studies.kind import Subject
from msa_reports.studies.labels import first_few

_MOST_NAMES = 8


def _some(names: list[str]) -> list[str]:
    return first_few(names, _MOST_NAMES)


def _own(name: str, severity: Any = "warning", /, **args: Any) -> Finding:
    return Finding(f"designed.finding.{name}", args, severity)


def _shared(name: str, severity: Any = "warning", /, **args: Any) -> Finding:
    return Finding(f"gage_rr.finding.{name}", args, severity)


def about_roles(design: Design, solution: Solution, basis: Basis, figures: Figures) -> Iterator[Finding]:
    """A term outside GRR may be the gage's if the spec gives it no role, or if it varies with the gage."""
    gage = {"appraiser"}.union(
        *(term.own for term in design.terms.values() if term.role == "reproducibility" and len(term.own) == 1)
    )
    doubtful = {
        "unassigned": design.named("unassigned"),
        "gage_in_product": [name for name in design.named("product") if design.terms[name].own & gage],
    }
    for key, names in doubtful.items():
        if left_out := sum_of(solution, names):
            grr = math.sqrt(figures["grr_variance"] + left_out)
            percent = 100 * grr / math.sqrt(basis.variance) if basis.variance else None
            largest = sorted(names, key=lambda name: -figures["variance"][name])
            terms = _some([name for name in largest if figures["variance"][name]])
            yield _own(key, terms=terms, grr=grr, percent=percent)


def about_model(subject: Subject[ModelMethod], readings: Readings, solution: Solution) -> Iterator[Finding]:
    if solution.full is None:
        yield _own("reml", "note")
    for name, p in solution.removed.items():
        yield _own("removed", "note", term=name, p=p, alpha=subject.method.elimination_alpha)
    if negative := [name for name, variance in solution.variances.items() if variance < 0]:
        yield _own("negative", "note", terms=negative)
    table = subject.table
    if empty := [
        row for row, cell in enumerate(table.columns["value"]) if not cell and row not in table.excluded
    ]:
        yield _own("empty", lines=_some([str(table.lines[row]) for row in empty]))
    if readings.repeated:
        first, second = (table.lines[row] for row in readings.repeated[0])
        yield _own("repeated", count=len(readings.repeated), first=first, second=second)


def about_setup(
    subject: Subject[ModelMethod], design: Design, readings: Readings, figures: Figures
) -> Iterator[Finding]:
    """Signs that the unit or the basis are not what the user meant."""
    product = {factor for name in design.named("product") for factor in design.terms[name].factors}
    parts = readings.grouped([place for place, factor in enumerate(design.factors) if factor in product])
    low, high = subject.characteristic.lsl, subject.characteristic.usl
    means = {name_of(key): readings.mean(positions) for key, positions in parts.items()}
    outside = [
        name
        for name, mean in means.items()
        if (low is not None and mean < low) or (high is not None and mean > high)
    ]
    if len(outside) == len(parts):
        yield _shared("all_parts_outside")
    elif outside and figures["basis"] == "total":
        yield _shared("parts_outside_total", parts=_some(outside))
    elif outside:
        yield _shared("parts_outside", "note", parts=_some(outside))
    if subject.method.basis == "tolerance" and figures["basis"] == "total":
        yield _shared("no_tolerance")
    elif figures["basis"] == "distance":
        yield _shared("distance", "note", distance=figures["distance"])
    if subject.method.process_sd is not None and figures["basis"] != "process":
        yield _shared("process_sd_unused")


def about_variation(subject: Subject[ModelMethod], readings: Readings, figures: Figures) -> Iterator[Finding]:
    """Rounding to a step scatters by step / sqrt(12)."""
    step = max(float(math.gcd(*readings.steps) * readings.step), float(subject.gage.resolution or 0))
    if figures["ev"] == 0:
        yield _shared("no_repeatability")
    elif figures["ev"] < step / math.sqrt(12):
        yield _shared("coarse_readings", ev=figures["ev"], step=step)
    if "ndc" not in subject.criteria and figures["ndc"] < subject.method.ndc_advised:
        yield _shared("ndc_low", ndc=figures["ndc"], advised=subject.method.ndc_advised)
    limits = range_limits(readings, subject.method.chart_sigmas)
    repeated = {key: cell for key, cell in readings.cells.items() if len(cell) > 1}
    wide = {
        name_of(key): (len(cell), float(readings.range(cell)))
        for key, cell in repeated.items()
        if readings.range(cell) > limits[len(cell)][1] > 0
    }
    if wide:
        size = min(limits)
        severity = severity_of(
            wide.values(),
            cells=len(repeated),
            sigma=limits[size][0] / d2(size),
            step=step,
            confidence=subject.method.confidence,
        )
        yield _own(
            "wide_ranges", severity, factors=name_of(tuple(readings.levels.labels)), cells=_some([*wide])
        )


def what_next(subject: Subject[Any], design: Design, basis: Basis, figures: Figures) -> Iterator[Finding]:
    yield from about_resolution(subject, figures["ev"])
    few = misses(subject, "ndc", figures["ndc"], "at_least")
    if not (few or misses(subject, "grr_percent", figures["grr_percent"], "at_most")) or not basis.variance:
        return
    grr, target = figures["grr"], largest_grr(subject, basis, figures["pv"])
    if not 0 < target < math.inf:
        yield from [] if figures["pv"] else [advice("no_part_variation")]
        return
    yield advice("grr_target", grr=grr, target=below(target))
    variances = {name: figures["variance"][name] for name in (ERROR, *design.named("reproducibility"))}
    name, *others = sorted(variances, key=lambda one: -variances[one])
    value, rest = math.sqrt(variances[name]), math.sqrt(sum(variances[one] for one in others))
    args: dict[str, Any] = {"share": (value / grr) ** 2}
    if rest >= target:
        key, args = "component_not_enough", args | {"rest": rest}
    elif rest:
        key, args = (
            "component_target",
            args | {"value": value, "target": below(math.sqrt(target**2 - rest**2))},
        )
    else:
        key = "component_only"
    if name == ERROR:
        yield advice(key, component="advice.component.ev", **args)
    else:
        yield Finding(f"designed.advice.{key}", {"term": name, **args}, "advice")
    if few or basis.name == "total":
        yield advice("total_basis")
    for cause in (name, others[0]) if rest >= target else (name,):
        if cause in (ERROR, "appraiser"):
            yield advice("causes.repeatability" if cause == ERROR else "causes.appraisers")
        else:
            own = sorted(design.terms[cause].own)
            key = "cause_factor" if len(own) == 1 else "cause_interaction"
            yield Finding(f"designed.advice.{key}", {"term": cause, "factors": own}, "advice")
