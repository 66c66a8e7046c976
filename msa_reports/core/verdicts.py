"""The four verdicts and their order."""

from collections.abc import Iterable
from enum import StrEnum


class Verdict(StrEnum):
    """Declared worst first."""

    NOT_CAPABLE = "not_capable"
    NOT_RATED = "not_rated"
    CONDITIONAL = "conditional"
    CAPABLE = "capable"

    @property
    def rank(self) -> int:
        return list(Verdict).index(self)


def margin(value: float, limit: float, direction: str) -> float:
    """The room to a limit other than 0, as a share of it. It is negative beyond the limit."""
    return (value - limit) / abs(limit) * (1 if direction == "at_least" else -1)


def worst(verdicts: Iterable[Verdict]) -> Verdict:
    """No verdict at all is `not_rated`: missing evidence never passes."""
    return min(verdicts, key=lambda verdict: verdict.rank, default=Verdict.NOT_RATED)
