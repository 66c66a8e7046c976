"""How sure a verdict is: whether the interval of a judged figure crosses one of its limits.

A kind calls `how_sure` in `present`, so the sentence follows from the stored figures and changes no record.
"""

from collections.abc import Sequence
from decimal import Decimal

from msa_reports.core.messages import Message, Words
from msa_reports.limits.criteria import Criterion, Judged
from msa_reports.limits.judging import meets


def crossed_limits(interval: Sequence[float], criterion: Criterion, judged: Judged) -> list[Decimal]:
    """The limits that one end of the interval meets and the other does not, in rising order."""
    limits = ((criterion.capable, criterion.strict), (criterion.conditional, False))
    return sorted(
        {
            limit
            for limit, strict in limits
            if limit is not None
            and len({meets(end, float(limit), judged.direction, strict=strict) for end in interval}) > 1
        }
    )


def certainty(
    figure: str, interval: Sequence[float] | None, criterion: Criterion, judged: Judged, confidence: float
) -> Message:
    """`figure` is the name of the judged figure. `interval` is None where it has none."""
    args = {"figure": f"figure.{figure}"}
    if not interval:
        return Message("certainty.no_interval", args)
    limits = [float(limit) for limit in crossed_limits(interval, criterion, judged)]
    named = dict(zip(("first", "second"), limits, strict=False))
    key = ("crosses_none", "crosses_one", "crosses_both")[len(limits)]
    return Message(f"certainty.{key}", {**args, "level": confidence, **named})


def how_sure(
    words: Words,
    figure: str,
    interval: Sequence[float] | None,
    criterion: Criterion | None,
    judged: Judged,
    confidence: float,
) -> str:
    """One sentence for the report. It is empty where the limit set does not judge the figure."""
    if criterion is None:
        return ""
    message = certainty(figure, interval, criterion, judged, confidence)
    return words(message.key, **message.args)
