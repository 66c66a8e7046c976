"""The figures of procedure 6 (Booklet 10, 5.1), which are also those of VDA 5, 9.3."""

from collections import Counter
from collections.abc import Sequence
from decimal import Decimal
from statistics import median_low
from typing import Any

from pydantic import PositiveInt

from msa_reports.core.fields import Model
from msa_reports.core.messages import Message, Undefined
from msa_reports.studies.data import DataSource
from msa_reports.studies.decisions.lot import DecisionSpec, Part, checked_limits, lot_findings, read_lot
from msa_reports.studies.figures import NO_TOLERANCE
from msa_reports.studies.kind import Analysis, Subject
from msa_reports.studies.kinds.signal_detection.findings import advice, findings_of, is_inverted
from msa_reports.studies.kinds.signal_detection.ranges import Limits, code_of, conforms, ranges_of
from msa_reports.studies.kinds.signal_detection.review import review_of, unclear_zones

_NO_RANGE = Undefined("signal-detection.undefined.no_range")


class SignalDetectionSpec(DecisionSpec):
    review: DataSource | None = None
    """The decisions of an ongoing review (VDA 5, 9.3.2), with the same columns as `data`."""


class SignalDetectionMethod(Model):
    fewest_parts: PositiveInt
    """With fewer parts, a study is not rated."""
    review_parts: PositiveInt
    """The parts that an ongoing review needs outside the uncertainty ranges."""


def analyse(subject: Subject[SignalDetectionMethod]) -> Analysis:
    limits, parts = checked_limits(subject), read_lot(subject)
    ranges, tolerance = ranges_of(parts, limits), subject.characteristic.tolerance
    widths = [one.width for one in ranges.values() if one.width is not None]
    d = sum(widths, Decimal(0)) / len(widths) if len(widths) == len(ranges) else None
    percent = _NO_RANGE if d is None else 100 * d / tolerance if tolerance else NO_TOLERANCE
    appraisers = _appraisers(parts, limits)
    figures: dict[str, Any] = {
        **{f"d_{side}": one.width or _NO_RANGE for side, one in ranges.items()},
        "d": d or _NO_RANGE,
        "grr_percent": percent,
        "u_attr": d / 2 if d else _NO_RANGE,
        "q_attr_percent": percent,
        "tolerance": tolerance or NO_TOLERANCE,
        "ranges": {
            side: {"limit": one.limit, "accepted": one.inner, "rejected": one.outer}
            for side, one in ranges.items()
        },
        "parts": [{**part.figures(), "code": code_of(part, limits)} for part in reversed(parts)],
        "appraisers": appraisers,
    }
    if tolerance and "q_attr_percent" in subject.criteria:
        figures["u_max"] = subject.criteria["q_attr_percent"].capable * tolerance / 200
    unclear = figures["unclear_zones"] = unclear_zones(ranges, d / 2) if d else {}
    findings = [*findings_of(subject, parts, ranges), *lot_findings(subject, parts)]
    findings += advice(subject, parts, ranges, d, appraisers)
    if "review" in subject.tables:
        reviewed, remarks = review_of(subject, unclear)
        figures, findings = figures | reviewed, findings + remarks
    trials = median_low(count for part in parts for count in _trials(part))
    design = {"parts": len(parts)} | (
        {"appraisers": len(appraisers), "trials": trials} if len(appraisers) > 1 else {"test_runs": trials}
    )
    return Analysis(
        figures,
        design,
        tuple(findings),
        _unevaluable(subject, parts, limits, trials),
        frozenset(() if "review" in subject.tables else ("review_errors",)),
    )


def _trials(part: Part) -> list[int]:
    return list(Counter(one.appraiser for one in part.decisions).values())


def _unevaluable(subject: Subject[Any], parts: Sequence[Part], limits: Limits, trials: int) -> Message | None:
    if len({one.accepts for part in parts for one in part.decisions}) == 1:
        return Message("signal-detection.one_category")
    if is_inverted(parts, limits):
        return Message("decisions.inverted")
    if trials < 2:
        return Message("signal-detection.one_trial")
    if len(parts) < subject.method.fewest_parts:
        return Message("decisions.too_few_parts", {"count": len(parts), "asked": subject.method.fewest_parts})
    return None


def _appraisers(parts: Sequence[Part], limits: Limits) -> list[dict[str, Any]]:
    counts: dict[str, Counter[str]] = {}
    for part in parts:
        good = conforms(part.reference, limits)
        for one in part.decisions:
            counts.setdefault(one.appraiser, Counter()).update(
                decisions=1,
                bad_accepted=int(one.accepts and not good),
                good_rejected=int(good and not one.accepts),
            )
    return [{"appraiser": name, **counts[name]} for name in sorted(counts)]
