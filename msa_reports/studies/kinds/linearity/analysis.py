"""The figures of procedure 4 (Booklet 10, 4.4 and appendix E)."""

import math
from collections.abc import Sequence
from typing import Any

from msa_reports.core.messages import Message, Undefined
from msa_reports.studies.bias import NO_SCATTER, Repeats, indices, repeats, smallest_tolerance
from msa_reports.studies.figures import NO_TOLERANCE
from msa_reports.studies.kind import Analysis, Subject
from msa_reports.studies.kinds.linearity import line
from msa_reports.studies.kinds.linearity.advice import what_next
from msa_reports.studies.kinds.linearity.findings import about_regression, about_standards
from msa_reports.studies.kinds.linearity.levels import levels_of
from msa_reports.studies.kinds.linearity.method import LinearityMethod
from msa_reports.studies.resolution import resolution_figures

_FLAT_STANDARD = Undefined("linearity.undefined.flat_standard")


def analyse(subject: Subject[LinearityMethod]) -> Analysis:
    method, tolerance = subject.method, subject.characteristic.tolerance
    listed = levels_of(subject)
    levels = [level for level in listed if level.values]
    samples = [repeats(level.values, level.reference, method) for level in levels]
    rows = [_row(subject, sample) for sample in samples]
    n, largest = sum(sample.n for sample in samples), max(abs(sample.bias) for sample in samples)
    ev = math.sqrt(sum((sample.n - 1) * sample.sd**2 for sample in samples) / (n - len(samples)))
    figures: dict[str, Any] = {
        "n": n,
        "standards": rows,
        "tolerance": tolerance or NO_TOLERANCE,
        "ev": ev,
        "bias_max": largest,
        "bias_max_percent": 100 * largest / float(tolerance) if tolerance else NO_TOLERANCE,
        **_worst(subject, samples, rows),
        **resolution_figures(subject),
    }
    findings = list(about_standards(subject, listed))
    if regression := method.analysis == "regression":
        figures |= line.line_figures(levels, method.confidence)
        findings += about_regression(subject, figures)
    findings += what_next(subject, levels, samples, figures)
    unevaluable = None
    if len(levels) < 2 or not ev:
        unevaluable = Message("linearity.one_standard" if len(levels) < 2 else "linearity.no_scatter")
    design = {"standards": len(levels), "readings_per_standard": min(sample.n for sample in samples)}
    return Analysis(
        figures, design, tuple(findings), unevaluable, frozenset(() if regression else line.JUDGED)
    )


def _row(subject: Subject[LinearityMethod], sample: Repeats) -> dict[str, Any]:
    tolerance = subject.characteristic.tolerance
    shares = {
        name: 100 * value / float(tolerance) if tolerance else NO_TOLERANCE
        for name, value in (("bias_percent", abs(sample.bias)), ("sd_percent", sample.sd))
    }
    return {**vars(sample), **vars(indices(sample, tolerance, subject.method)), **shares}


def _worst(
    subject: Subject[LinearityMethod], samples: Sequence[Repeats], rows: Sequence[dict[str, Any]]
) -> dict[str, Any]:
    """Each standard must pass, so the lowest index counts, and one that is unknown leaves it unknown."""
    figures: dict[str, Any] = {}
    flat = [not sample.sd for sample in samples]
    unknown = NO_SCATTER if all(flat) else _FLAT_STANDARD if any(flat) else None
    for name in ("cg", "cgk"):
        why = unknown if subject.characteristic.tolerance else NO_TOLERANCE
        worst = {name: why, f"{name}_ci": why} if why else min(rows, key=lambda row: row[name])
        figures |= {name: worst[name], f"{name}_min": worst[name], f"{name}_ci": worst[f"{name}_ci"]}
        needed = [
            smallest_tolerance(one.sd, one.bias if name == "cgk" else 0, subject.limit(name), subject.method)
            for one in samples
        ]
        known = [value for value in needed if not isinstance(value, Undefined)]
        figures[f"t_min_{name}"] = unknown or max(known, default=needed[0])
    return figures
