"""The calculation sheet and the scorecard of IPC-TM-650, method 1.9."""

import math
from collections.abc import Iterator
from typing import Any

from msa_reports.core.fields import Factor, Model
from msa_reports.core.messages import Finding, Message, Undefined
from msa_reports.studies.figures import NO_TOLERANCE
from msa_reports.studies.kind import Analysis, Subject
from msa_reports.studies.kinds.precision.worksheet import Worksheet, average, extent, fill_in
from msa_reports.studies.resolution import resolution_figures

# The calculation sheet's constants, by count. Its K factors contain 5.15, and its 28.1 is not 5.15 squared.
_K1 = {2: 4.565603, 3: 3.041937, 4: 2.501214, 5: 2.214101}
_K2_K3 = dict(
    enumerate((3.652482, 2.696335, 2.299107, 2.076613, 1.928839, 1.819788, 1.739865, 1.672078, 1.619497), 2)
)
_IN_K, _CORRECTION = 5.15, 28.1

Figures = dict[str, Any]


class PrecisionMethod(Model):
    spread: Factor
    """The standard deviations that are compared with the tolerance: 5.15, or 6."""
    tolerance_factor: Factor
    """The standard deviations in the measurement tolerance: 2.57 for 99 %."""


def analyse(subject: Subject[PrecisionMethod]) -> Analysis:
    sheet = fill_in(subject.table)
    figures = _calculation(sheet)
    figures |= _scorecard(subject, figures) | resolution_figures(subject)
    design = {"conditions": len(sheet.conditions), "samples": len(sheet.samples), "trials": sheet.readings}
    findings = [*_findings(subject, figures), *(_advice(subject, figures) if figures["ev"] else ())]
    return Analysis(
        figures, design, tuple(findings), None if figures["ev"] else Message("precision.no_range")
    )


def _calculation(sheet: Worksheet) -> Figures:
    m, n, k = len(sheet.conditions), len(sheet.samples), sheet.readings
    averages, ranges, samples = sheet.condition_averages, sheet.condition_ranges, sheet.sample_averages
    mean_range, condition_range, sample_range = map(
        float, (average(ranges), extent(averages), extent(samples))
    )
    ev = mean_range * _K1[k] / _IN_K
    av = math.sqrt(max((condition_range * _K2_K3[m]) ** 2 - _CORRECTION * ev**2 / (n * k), 0)) / _IN_K
    pv = sample_range * _K2_K3[n] / _IN_K
    return {
        "conditions": [
            {"label": label, "mean": mean, "mean_range": width}
            for label, mean, width in zip(sheet.conditions, averages, ranges, strict=True)
        ],
        "samples": [
            {"label": label, "mean": mean} for label, mean in zip(sheet.samples, samples, strict=True)
        ],
        "trials": k,
        "mean": average(averages),
        "mean_range": mean_range,
        "condition_range": condition_range,
        "sample_range": sample_range,
        "k1": _K1[k],
        "k2": _K2_K3[m],
        "k3": _K2_K3[n],
        "ev": ev,
        "av": av,
        "grr": math.hypot(ev, av),
        "pv": pv,
        "tv": math.hypot(ev, av, pv),
    }


def _scorecard(subject: Subject[PrecisionMethod], sd: Figures) -> Figures:
    """Equations 4, 5 and 8. PV is a ratio of variances."""
    method, tolerance = subject.method, subject.characteristic.tolerance
    figures: Figures = {"measurement_tolerance": method.tolerance_factor * sd["grr"]}
    for source, share in (("ev", "ev_variance"), ("av", "av_variance"), ("grr", "variance")):
        figures[f"{source}_percent"] = (
            100 * method.spread * sd[source] / float(tolerance) if tolerance else NO_TOLERANCE
        )
        figures[f"{share}_percent"] = (
            100 * (sd[source] / sd["tv"]) ** 2 if sd["tv"] else Undefined("undefined.no_scatter")
        )
    return figures


def _findings(subject: Subject[PrecisionMethod], figures: Figures) -> Iterator[Finding]:
    table = subject.table
    if subject.characteristic.tolerance is None:
        yield Finding("precision.no_tolerance")
    if figures["ev"] and not figures["av"]:
        yield Finding("precision.no_reproducibility", severity="note")
    counted = {*table.used(), *table.excluded}
    if empty := [line for row, line in enumerate(table.lines) if row not in counted]:
        yield Finding("precision.empty_cells", {"lines": empty})


def _advice(subject: Subject[PrecisionMethod], figures: Figures) -> Iterator[Finding]:
    """Section 5.5: the larger component says where to look."""
    targets, tolerance = [], subject.characteristic.tolerance
    if (limit := subject.limit("grr_percent")) and tolerance:
        targets.append(limit / 100 * float(tolerance) / subject.method.spread)
    if (limit := subject.limit("variance_percent")) and 0 < limit < 100:
        targets.append(figures["pv"] * math.sqrt(limit / (100 - limit)))
        if figures["grr"] >= targets[-1]:
            yield Finding("precision.advice.samples", severity="advice")
    if not targets or figures["grr"] < min(targets):
        return
    if min(targets):
        yield Finding("precision.advice.target", {"now": figures["grr"], "target": min(targets)}, "advice")
    conditions, share = figures["conditions"], (figures["ev"] / figures["grr"]) ** 2
    if figures["ev"] >= figures["av"]:
        widest = max(conditions, key=lambda one: one["mean_range"])["label"]
        yield Finding("precision.advice.repeatability", {"share": share, "widest": widest}, "advice")
    else:
        low, *_, high = sorted(conditions, key=lambda one: one["mean"])
        args = {"low": low["label"], "high": high["label"], "gap": figures["condition_range"]}
        yield Finding("precision.advice.reproducibility", {"share": 1 - share, **args}, "advice")
