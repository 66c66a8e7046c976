"""How sure a verdict is: whether the interval of a judged figure crosses one of its limits.

A kind calls `how_sure` in `present`, so the sentence follows from the stored figures and changes no record.
"""

from collections.abc import Sequence
from decimal import Decimal

from msa_reports.core.messages import Message, Words
from msa_reports.limits.criteria import Criterion, Judged


def crossed_limits(interval: Sequence[float], criterion: Criterion, judged: Judged) -> list[Decimal]:
    """The limits that one end of the interval meets and the other does not, in rising order."""

    def meets(bound: float, limit: Decimal, strict: bool) -> bool:
        value = Decimal(str(bound))
        return not strict if value == limit else (value > limit) == (judged.direction == "at_least")

    low, high = interval
    limits = ((criterion.capable, criterion.strict), (criterion.conditional, False))
    return sorted(
        {at for at, strict in limits if at is not None and meets(low, at, strict) != meets(high, at, strict)}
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
