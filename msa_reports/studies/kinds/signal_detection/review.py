"""The ongoing review of VDA 5, 9.3.2: parts in the clear zones must all be decided as their values say."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from msa_reports.core.messages import Finding, Undefined
from msa_reports.studies.decisions.lot import Side, checked_limits, read_lot
from msa_reports.studies.kind import Subject
from msa_reports.studies.kinds.signal_detection.ranges import Range, code_of, wrong_decisions

Unclear = Mapping[Side, tuple[Decimal, Decimal]]


def unclear_zones(ranges: Mapping[Side, Range], u_attr: Decimal) -> Unclear:
    """Each limit ± U_ATTR, widened to the range that was found there, which need not be symmetric."""
    return {
        side: (min(one.limit - u_attr, one.ends[0]), max(one.limit + u_attr, one.ends[1]))
        for side, one in ranges.items()
        if one.ends
    }


def review_of(subject: Subject[Any], unclear: Unclear) -> tuple[dict[str, Any], list[Finding]]:
    if not unclear:
        return {"review_errors": Undefined("signal-detection.undefined.no_range")}, []
    limits, parts = checked_limits(subject), read_lot(subject, "review")[::-1]
    clear = [part for part in parts if not any(low < part.reference < high for low, high in unclear.values())]
    errors = sum(wrong_decisions(part, limits) for part in clear)
    enough = len(clear) >= subject.method.review_parts
    findings = []
    if passed_over := [part.label for part in parts if part not in clear]:
        findings.append(Finding("signal-detection.review_unclear", {"parts": passed_over}))
    if clear and len({code_of(part, limits) for part in clear}) == 1 and not errors:
        findings.append(Finding("signal-detection.review_one_sided"))
    if errors:
        failed = [part.label for part in clear if wrong_decisions(part, limits)]
        findings.append(Finding("signal-detection.advice.review", {"parts": failed}, "advice"))
    rows = [
        {**part.figures(), "wrong": wrong_decisions(part, limits), "counts": part in clear} for part in parts
    ]
    judged = errors if errors or enough else Undefined("signal-detection.undefined.small_review")
    return {"review_errors": judged, "review": rows}, findings
