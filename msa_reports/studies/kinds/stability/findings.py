"""What a stability chart shows besides its verdict, and what to do when it fails."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import datetime
from decimal import Decimal
from itertools import pairwise
from typing import Any

from msa_reports.core.messages import Finding
from msa_reports.limits.judging import meets
from msa_reports.studies.kind import Subject
from msa_reports.studies.kinds.stability.control import Signal
from msa_reports.studies.kinds.stability.method import StabilityMethod
from msa_reports.studies.kinds.stability.samples import Sample, Samples, texts

VIOLATIONS = ("above", "below", "s_above", "cusum_upper", "cusum_lower")
_Subject = Subject[StabilityMethod]
_Figures = Mapping[str, Any]


def findings_of(subject: _Subject, samples: Samples, figures: _Figures, violations: int) -> Iterator[Finding]:
    if violations and "violations_p" in figures:
        p = figures["violations_p"]
        key = "beyond_chance" if p < subject.method.chance_alpha else "within_chance"
        yield Finding(
            f"stability.{key}", {"count": violations, "expected": figures["expected_violations"], "p": p}
        )
    yield from _patterns(subject.method, figures)
    yield from _unanswered(subject, samples.counted, figures["signals"])
    yield from _basis(subject, samples)
    yield from _times(subject)
    yield from _gaps(subject, samples)
    yield from _advice(subject, samples.counted, figures)


def _patterns(method: StabilityMethod, figures: _Figures) -> Iterator[Finding]:
    kinds = [signal.kind for signal in figures["signals"]]
    if count := kinds.count("run_above") + kinds.count("run_below"):
        yield Finding("stability.runs", {"count": count, "length": method.run_length})
    if count := kinds.count("rising") + kinds.count("falling"):
        yield Finding("stability.trends", {"count": count, "length": method.trend_length})
    if figures["samples"] < method.samples_advised:
        yield Finding("stability.short", {"count": figures["samples"], "advised": method.samples_advised})
    elif "mean_chart" in figures:
        share = figures["mean_chart"]["middle_third"]
        if share > method.middle_third_max:
            yield Finding("stability.middle_third_full", {"share": share, "limit": method.middle_third_max})
        elif share < method.middle_third_min:
            yield Finding("stability.middle_third_empty", {"share": share, "limit": method.middle_third_min})
    if "s_below" in kinds:
        yield Finding("stability.s_below", {"count": figures["s_chart"]["below"]}, "note")


def _unanswered(subject: _Subject, counted: Sequence[Sample], signals: Sequence[Signal]) -> Iterator[Finding]:
    """4.5.3 asks that cause and measures are documented."""
    open_signals = {
        signal.first
        for signal in signals
        if signal.kind in VIOLATIONS
        and not any(
            texts(subject.table, "action", one.rows) for one in counted[signal.first - 1 : signal.last]
        )
    }
    if open_signals:
        yield Finding("stability.no_action", {"count": len(open_signals)})


def _basis(subject: _Subject, samples: Samples) -> Iterator[Finding]:
    method, tolerance, table = subject.method, subject.characteristic.tolerance, subject.table
    if method.sigma and tolerance and method.sigma > tolerance * Decimal(repr(method.sigma_share)):
        args = {"share": float(method.sigma / tolerance), "limit": method.sigma_share}
        yield Finding("stability.wide_limits", args)
    if samples.chart == "repeatability":
        yield Finding("stability.blind_to_bias")
    elif "reference" not in table.columns and len(parts := texts(table, "part", table.used())) > 1:
        yield Finding("stability.several_parts", {"count": len(parts)})
    if samples.chart == "individuals" and "sample" not in table.columns and method.chart is None:
        yield Finding("stability.ungrouped", severity="note")


def _moment(text: str) -> datetime | None:
    """Only ISO dates are compared; any other text is a label."""
    try:
        return datetime.fromisoformat(text) if text[4:5] == "-" else None
    except ValueError:
        return None


def _times(subject: _Subject) -> Iterator[Finding]:
    table, conditions = subject.table, subject.spec.conditions
    moments = [(row, at) for row, text in enumerate(table.columns.get("time", ())) if (at := _moment(text))]
    for (_, before), (row, after) in pairwise(moments):
        if bool(before.tzinfo) == bool(after.tzinfo) and after < before:
            yield Finding("stability.out_of_order", {"line": table.lines[row]})
            break
    days = sorted(at.date().isoformat() for _, at in moments)
    if days and conditions.start and conditions.end:
        width = len(days[0])
        if days[0] < conditions.start[:width] or days[-1] > conditions.end[:width]:
            yield Finding("stability.outside_period", {"first": days[0], "last": days[-1]})


def _gaps(subject: _Subject, samples: Samples) -> Iterator[Finding]:
    table = subject.table
    cells, used = table.columns["value"], set(table.used())
    if empty := [line for row, line in enumerate(table.lines) if not (cells[row] or row in table.excluded)]:
        yield Finding("stability.empty_cells", {"lines": empty})
    if lost := [sample.label for sample in samples.every if not sample.size]:
        yield Finding("stability.lost_samples", {"samples": lost})
    single = len(used) - 2 * sum(sample.size for sample in samples.counted)
    if samples.chart == "repeatability" and single:
        yield Finding("stability.unpaired", {"count": single})
    sizes = {sample.size for sample in samples.counted}
    if len(sizes) > 1 and samples.chart not in ("cusum", "regression"):
        yield Finding("stability.unequal", {"least": min(sizes), "most": max(sizes)}, "note")


def _advice(subject: _Subject, counted: Sequence[Sample], figures: _Figures) -> Iterator[Finding]:
    def advice(key: str, **args: Any) -> Finding:
        return Finding(f"stability.advice.{key}", args, "advice")

    def violated(chart: str) -> bool:
        return chart in figures and figures[chart]["violations"] > 0

    signals = [signal for signal in figures["signals"] if signal.kind in VIOLATIONS]
    if violated("mean_chart"):
        deviations, reaches = figures["deviations"], figures["mean_chart"]["half_widths"]
        at = max(range(len(counted)), key=lambda at: abs(deviations[at]) / reaches[at])
        yield advice("furthest", sample=counted[at].label, deviation=deviations[at], reach=reaches[at])
        sides = {signal.kind for signal in signals} & {"above", "below"}
        paired = figures["chart"] == "repeatability"
        yield advice("second_reading" if paired else "both_sides" if len(sides) > 1 else sides.pop())
    if violated("s_chart"):
        sds, upper = figures["sds"], figures["s_chart"]["upper"]
        at = max((at for at, high in enumerate(upper) if high), key=lambda at: sds[at] / upper[at])
        yield advice("scatter", sample=counted[at].label, sd=sds[at], limit=upper[at])
    if figures.get("cusum", {}).get("signals"):
        sums = figures["cusum"]
        first, onset = (counted[sums[name] - 1].label for name in ("first_signal", "onset"))
        yield advice("shift", first=first, onset=onset, shift=sums["shift"], allowance=sums["allowance"])
    if violated("regression_chart"):
        chart = figures["regression_chart"]
        largest = [max(sample, key=abs) for sample in chart["differences"]]
        at = max(range(len(counted)), key=lambda at: abs(largest[at]))
        yield advice("furthest", sample=counted[at].label, deviation=largest[at], reach=chart["ucl"])
        yield advice("function")
    if signals:
        last = max(signal.last for signal in signals)
        began = figures["cusum"]["onset"] if "cusum" in figures else signals[0].first
        yield advice("parts", first=counted[began - 1].label)
        yield advice("restart", last=counted[last - 1].label, since=len(counted) - last)
    share, limit = figures["resolution_percent"], subject.limit("resolution_percent")
    if isinstance(share, Decimal) and limit and not meets(float(share), limit, "at_most"):
        yield advice("resolution", share=float(share), limit=limit)
