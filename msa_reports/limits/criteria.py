"""A criterion: the limits that a set gives for a figure, and what the figure's kind says about it."""

from dataclasses import dataclass
from typing import Literal

from pydantic import field_validator

from msa_reports.core.fields import Model, Number, Several, Text, mistake

Direction = Literal["at_least", "at_most"]


@dataclass(frozen=True)
class Judged:
    """A figure that can be judged.

    A figure that is not `decisive`, such as the resolution, can fail a gage but cannot pass it alone.
    `form` is the number format in which it is printed, with more digits where a limit is near. A count or a
    test's outcome has no `meter`, the bar against its limits.
    """

    direction: Direction
    decisive: bool = True
    form: str = ".2f"
    meter: bool = True


class Criterion(Model):
    capable: Number
    """The limit for the verdict `capable`."""
    conditional: Number | None = None
    """The limit for `conditional`. Without it, what is not capable is `not_capable`."""
    strict: bool = False
    """True: a value exactly on the limit for `capable` does not meet it."""
    optional: bool = False
    """True: the criterion is skipped when its input is missing."""
    kinds: Several[Text] | None = None
    """The kinds that it applies to. Default: all that have the figure."""

    @field_validator("kinds")
    @classmethod
    def _not_empty(cls, kinds: tuple[str, ...] | None) -> tuple[str, ...] | None:
        if kinds == ():
            raise mistake("names no kind.", "Write 'kinds: null' for all kinds, or name some.")
        return kinds
