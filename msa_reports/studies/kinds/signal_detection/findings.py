"""What the reader of procedure 6 should know beside %GRR, and what to do next."""

from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from typing import Any

from msa_reports.core.messages import Finding
from msa_reports.studies.decisions.lot import Part, Side
from msa_reports.studies.kind import Subject
from msa_reports.studies.kinds.signal_detection.ranges import Limits, Range, conforms, wrong_decisions

Ranges = Mapping[Side, Range]


def is_inverted(parts: Sequence[Part], limits: Limits) -> bool:
    """Bad parts are accepted more often than good ones."""
    shares = []
    for good in (True, False):
        own = [part for part in parts if conforms(part.reference, limits) is good]
        if not own:
            return False
        shares.append(sum(part.accepted for part in own) / sum(part.total for part in own))
    return shares[0] < shares[1]


def _limits(ranges: Ranges) -> Limits:
    return {side: one.limit for side, one in ranges.items()}


def _always_wrong(parts: Sequence[Part], limits: Limits, good: bool) -> list[str]:
    wrong = (part for part in parts if wrong_decisions(part, limits) == part.total > 1)
    return [part.label for part in wrong if conforms(part.reference, limits) is good]


def _unclear_in(parts: Sequence[Part], one: Range) -> list[Part]:
    return [part for part in parts if one.ends and one.ends[0] < part.reference < one.ends[1]]


def findings_of(subject: Subject[Any], parts: Sequence[Part], ranges: Ranges) -> Iterator[Finding]:
    limits = _limits(ranges)
    if is_inverted(parts, limits):
        return
    for good, key in ((False, "always_accepted"), (True, "always_rejected")):
        if labels := _always_wrong(parts, limits, good):
            yield Finding(f"signal-detection.{key}", {"parts": labels})
    certificate = subject.standard.certificate
    uncertainty = certificate.uncertainty if certificate else None
    for side, one in ranges.items():
        args = {"side": f"decisions.side.{side}"}
        if one.outer is None:
            yield Finding("signal-detection.open_outside", args)
        if one.inner is None:
            yield Finding("signal-detection.open_inside", args)
        if one.width is None:
            continue
        if one.nearest is not None and one.nearest < one.width:
            widths = {"width": float(one.width), "nearest": float(one.nearest)}
            yield Finding("signal-detection.widened", args | widths)
        if not _unclear_in(parts, one):
            yield Finding("signal-detection.only_a_gap", args, "note")
        reach = parts[-1].reference - one.limit if side == "upper" else one.limit - parts[0].reference
        if uncertainty is not None and reach <= uncertainty:
            yield Finding("signal-detection.short_reach", args | {"uncertainty": f"{uncertainty:f}"})
        if uncertainty is not None and one.width <= uncertainty:
            yield Finding("signal-detection.finer_than_reference", args | {"uncertainty": f"{uncertainty:f}"})
    if uncertainty is None:
        yield Finding("signal-detection.uncertainty_unknown", severity="note")
    characteristic = subject.characteristic
    if len(limits) == 1 and None not in (characteristic.lsl, characteristic.usl):
        yield Finding("signal-detection.one_of_two", {"side": f"decisions.side.{next(iter(limits))}"})
    if len({one.appraiser for part in parts for one in part.decisions}) == 1:
        yield Finding("signal-detection.no_appraisers", severity="note")


def _advice(key: str, **args: Any) -> Finding:
    return Finding(f"signal-detection.advice.{key}", args, "advice")


def advice(
    subject: Subject[Any],
    parts: Sequence[Part],
    ranges: Ranges,
    d: Decimal | None,
    appraisers: Sequence[Mapping[str, Any]],
) -> Iterator[Finding]:
    limits, tolerance = _limits(ranges), subject.characteristic.tolerance
    if is_inverted(parts, limits):
        yield Finding("decisions.advice_inverted", severity="advice")
        return
    if d is None:
        yield _advice("cover")
        return
    if tolerance is None:
        yield _advice("tolerance")
        return
    capable = [
        subject.criteria[name].capable
        for name in ("grr_percent", "q_attr_percent")
        if name in subject.criteria
    ]
    if not capable or d <= (allowed := min(capable) * tolerance / 100):
        return
    yield _advice("target", d=float(d), allowed=float(allowed), fall=float(1 - allowed / d))
    for side, one in sorted(ranges.items(), key=lambda item: -(item[1].width or 0)):
        if one.width and one.width > allowed:
            yield from _range_advice(parts, limits, side, one, allowed)
    wrong = {one["appraiser"]: one["bad_accepted"] + one["good_rejected"] for one in appraisers}
    name, total = max(wrong, key=lambda name: wrong[name]), sum(wrong.values())
    if len(wrong) > 1 and wrong[name] > 2 * (total - wrong[name]) / (len(wrong) - 1) + 1:
        yield _advice("appraiser", name=name, count=wrong[name], total=total)
    if total:
        yield _advice("measure")


def _range_advice(
    parts: Sequence[Part], limits: Limits, side: Side, one: Range, allowed: Decimal
) -> Iterator[Finding]:
    """Tells scatter from a gage that is set wrong, and both from parts that lie too far apart."""
    args = {"side": f"decisions.side.{side}", "width": float(one.width or 0)}
    wrong = [part for part in _unclear_in(parts, one) if wrong_decisions(part, limits)]
    values = [one.limit, *(part.reference for part in wrong)]
    if (proven := max(values) - min(values)) < allowed:
        yield _advice("spacing", **args, proven=float(proven))
    if not wrong:
        return
    good = {conforms(part.reference, limits) for part in wrong}
    if len(good) == 1 and (len(wrong) > 1 or wrong_decisions(wrong[0], limits) == wrong[0].total):
        yield _advice("too_tight" if good.pop() else "too_wide", **args)
    elif any(0 < part.accepted < part.total for part in wrong):
        yield _advice("scatter", **args, count=len(wrong))
