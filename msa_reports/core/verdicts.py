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


def worst(verdicts: Iterable[Verdict]) -> Verdict:
    """No verdict at all is `not_rated`: missing evidence never passes."""
    return min(verdicts, key=lambda verdict: verdict.rank, default=Verdict.NOT_RATED)
