"""What the reader of a linearity report should know beside its verdict."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from msa_reports.core.messages import Finding, Undefined
from msa_reports.limits.judging import meets
from msa_reports.studies.advice.targets import misses
from msa_reports.studies.kind import Subject
from msa_reports.studies.kinds.linearity.levels import Level
from msa_reports.studies.kinds.linearity.method import LinearityMethod


def _warning(name: str, /, **args: Any) -> Finding:
    return Finding(f"linearity.finding.{name}", args)


def _note(name: str, /, **args: Any) -> Finding:
    return Finding(f"linearity.finding.{name}", args, "note")


def _named(levels: Sequence[Level]) -> list[str]:
    return [f"{level.reference:f}" for level in levels]


def about_standards(subject: Subject[LinearityMethod], listed: Sequence[Level]) -> Iterator[Finding]:
    table, tolerance = subject.table, subject.characteristic.tolerance
    levels = [level for level in listed if level.values]
    if unread := [level for level in listed if not level.values]:
        yield _warning("unmeasured", references=_named(unread))
    if flat := [level for level in levels if len(set(level.values)) == 1]:
        yield _warning("flat", references=_named(flat))
    counted = {*table.used(), *table.excluded}
    if empty := [line for row, line in enumerate(table.lines) if row not in counted]:
        yield _warning("empty_cells", lines=empty)

    share, uncertain = subject.method.calibration_share_max, []
    for level in levels:
        paper = level.standard.certificate if level.standard else None
        if tolerance and paper and paper.uncertainty and float(paper.uncertainty / tolerance) >= share:
            uncertain.append(level)
    if uncertain:
        yield _warning("calibration_too_large", references=_named(uncertain), limit=share)

    first, last = levels[0].reference, levels[-1].reference
    span = {"low": f"{first:f}", "high": f"{last:f}"}
    low, high = subject.characteristic.lsl, subject.characteristic.usl
    if (low is not None and last < low) or (high is not None and first > high):
        yield _warning("beside_tolerance", **span)
    elif any(limit is not None and not first <= limit <= last for limit in (low, high)):
        yield _note("limit_uncovered", **span)
    if subject.method.analysis == "type1":
        yield _note("points_only")


def _is_curved(subject: Subject[LinearityMethod], figures: Mapping[str, Any]) -> bool:
    p = figures["lack_of_fit_p"]
    if "lack_of_fit_p" in subject.criteria or isinstance(p, Undefined):
        return misses(subject, "lack_of_fit_p", p, "at_least")
    return bool(p < 1 - subject.method.confidence)


def about_regression(subject: Subject[LinearityMethod], figures: Mapping[str, Any]) -> Iterator[Finding]:
    """The tests compare the error with the scatter, never with the tolerance, and so err both ways (E.1)."""
    inside, cgk, bias = figures["zero_line_inside"], figures["cgk"], figures["bias_max"]
    if isinstance(inside, Undefined):
        return
    curved, step = _is_curved(subject, figures), subject.gage.resolution
    limit, known = subject.limit("cgk") or subject.method.cgk_advised, not isinstance(cgk, Undefined)
    harmless = known and meets(cgk, limit, "at_least")
    if inside and curved:
        yield _warning("curved", p=figures["lack_of_fit_p"])
    if inside and not curved:
        if not known:
            yield _warning("scatter_unjudged", ev=figures["ev"], width=figures["band_half_width"])
        elif not harmless:
            yield _warning("passes_bad_gage", percent=figures["bias_max_percent"], limit=limit)
        for name in ("slope", "intercept"):
            if figures[f"{name}_significant"]:
                yield _warning(f"{name}_significant", p=figures[f"{name}_p"])
    elif harmless:
        yield _warning("fails_harmless", percent=figures["bias_max_percent"], limit=limit)
    elif step and bias < float(step):
        yield _warning("fails_below_resolution", bias=bias, step=float(step))
    elif subject.characteristic.tolerance is None:
        yield _note("relevance_unknown", bias=bias)
