"""The figures of procedure 5 (Booklet 10, 4.5) and of the other stability charts."""

import math
from decimal import Decimal
from fractions import Fraction
from typing import Any

from msa_reports.core.messages import Message, Undefined
from msa_reports.limits.criteria import Judged
from msa_reports.stats.centring import centred
from msa_reports.stats.control_charts import at_least
from msa_reports.studies.figures import NO_TOLERANCE
from msa_reports.studies.kind import Analysis, Subject
from msa_reports.studies.kinds.stability import control
from msa_reports.studies.kinds.stability.findings import findings_of
from msa_reports.studies.kinds.stability.method import StabilityMethod
from msa_reports.studies.kinds.stability.samples import Samples, samples_of
from msa_reports.studies.resolution import resolution_figures

_JUDGED_BY_CHART = {
    "mean-s": ("mean_violations", "s_violations"),
    "individuals": ("value_violations",),
    "target": ("mean_violations",),
    "difference": ("mean_violations", "s_violations"),
    "repeatability": ("mean_violations", "s_violations"),
    "cusum": ("cusum_signals",),
    "regression": ("regression_violations",),
}
COUNTS = {
    name: Judged("at_most", form="d", meter=False) for names in _JUDGED_BY_CHART.values() for name in names
}


def analyse(subject: Subject[StabilityMethod]) -> Analysis:
    samples, method, table = samples_of(subject), subject.method, subject.table
    counted, tolerance = samples.counted, subject.characteristic.tolerance
    sigma = method.sigma or (tolerance * Decimal(repr(method.sigma_share)) if tolerance else None)
    judged = _JUDGED_BY_CHART[samples.chart]
    if samples.chart != "repeatability" and all(sample.size < 2 for sample in counted):
        judged = judged[:1]
    outcome = _charted(subject, samples, sigma, "s_violations" in judged)
    violations = sum(outcome.figures.get(name, 0) for name in judged)
    figures: dict[str, Any] = {
        "chart": samples.chart,
        "samples": len(counted),
        "sample_size": control.usual_size(samples),
        "tolerance": tolerance or NO_TOLERANCE,
        "sigma": sigma or Undefined("stability.no_sigma"),
        **_collected(table.numbers(table.used())),
        **resolution_figures(subject),
        "deviations": [float(sample.mean) for sample in counted],
        "sds": [sample.sd for sample in counted],
        **dict.fromkeys(judged, Undefined("stability.no_pairs" if sigma else "stability.no_sigma")),
        **outcome.figures,
        "signals": sorted(outcome.signals, key=lambda signal: (signal.first, signal.last)),
    }
    if outcome.points:
        figures["expected_violations"] = outcome.expected
        figures["violations_p"] = at_least(violations, outcome.expected, outcome.points)
    unevaluable = None if violations else _unevaluable(subject, samples)
    if "mean_chart" in figures and not unevaluable:
        figures["sampling_interval"] = _sampling_interval(figures, method)
    design = {"samples": len(counted)}
    if samples.chart in ("mean-s", "individuals"):
        cells = table.columns["value"]
        design["sample_size"] = min(sum(bool(cells[row]) for row in sample.rows) for sample in counted)
    findings = tuple(findings_of(subject, samples, figures, violations))
    return Analysis(figures, design, findings, unevaluable, frozenset(COUNTS) - set(judged))


def _charted(
    subject: Subject[StabilityMethod], samples: Samples, sigma: Decimal | None, with_s: bool
) -> control.Outcome:
    outcome, method, table = control.Outcome(), subject.method, subject.table
    if sigma is None:
        return outcome
    if samples.chart == "regression":
        control.chart_function(outcome, samples, len(set(table.numbers(table.used(), "reference"))), method)
    elif samples.chart == "cusum":
        control.chart_sums(outcome, samples, Fraction(sigma), method)
    else:
        # The difference of two readings has twice their variance.
        spread = float(sigma) * (math.sqrt(2) if samples.chart == "repeatability" else 1)
        control.chart_means(outcome, samples, spread, method)
        if with_s and any(sample.size > 1 for sample in samples.counted):
            control.chart_scatter(outcome, samples, spread, method)
    return outcome


def _collected(values: list[Decimal]) -> dict[str, Any]:
    origin, offsets = centred(values)
    return {
        "n": len(values),
        "mean": origin + Decimal(float(offsets.mean())),
        "sd": float(offsets.std(ddof=1)) if len(values) > 1 else Undefined("undefined.no_scatter"),
        "minimum": min(values),
        "maximum": max(values),
        "range": max(values) - min(values),
    }


def _unevaluable(subject: Subject[StabilityMethod], samples: Samples) -> Message | None:
    """Why the absence of signals proves nothing. A signal counts however few the data are."""
    count, least = len(samples.counted), subject.method.samples_min
    if count < least:
        return Message("stability.too_few", {"count": count, "least": least})
    table = subject.table
    rows = table.used()
    references = set(table.numbers(rows, "reference")) if "reference" in table.columns else {None}
    deviations = {one for sample in samples.counted for one in sample.deviations}
    if len(deviations) == 1 or len(set(table.numbers(rows))) <= len(references):
        return Message("stability.no_scatter")
    return None


def _sampling_interval(figures: dict[str, Any], method: StabilityMethod) -> str:
    """The three cases of 4.5.2, and those between them, for which the booklet has no rule."""
    chart = figures["mean_chart"]
    if chart["violations"]:
        return "shorten"
    if any(signal.kind != "s_below" for signal in figures["signals"]):
        return "investigate"
    if figures["samples"] < method.samples_advised:
        return "wait"
    if chart["middle_third"] < method.middle_third_min:
        return "investigate"
    return "lengthen" if chart["middle_third"] > method.middle_third_max else "keep"
