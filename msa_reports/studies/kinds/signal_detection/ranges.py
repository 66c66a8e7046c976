"""The codes of the parts and the uncertainty ranges (Booklet 10, 5.1; VDA 5, 9.3.1)."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import groupby

from msa_reports.studies.decisions.lot import Part, Side

Limits = Mapping[Side, Decimal]
Level = tuple[Decimal, str]


@dataclass(frozen=True)
class Range:
    """From the last clearly accepted value, `inner`, to the first clearly rejected one, `outer`.

    An end is None where no part marks it. `nearest` is the distance between the nearest + and −, which
    is less than the width if an x lies beyond one of them.
    """

    limit: Decimal
    inner: Decimal | None
    outer: Decimal | None
    nearest: Decimal | None = None

    @property
    def ends(self) -> tuple[Decimal, Decimal] | None:
        if self.inner is None or self.outer is None:
            return None
        return min(self.inner, self.outer), max(self.inner, self.outer)

    @property
    def width(self) -> Decimal | None:
        return self.ends[1] - self.ends[0] if self.ends else None


def conforms(value: Decimal, limits: Limits) -> bool:
    """A value on a limit is within the tolerance."""
    return limits.get("lower", value) <= value <= limits.get("upper", value)


def wrong_decisions(part: Part, limits: Limits) -> int:
    return part.total - part.accepted if conforms(part.reference, limits) else part.accepted


def code_of(part: Part, limits: Limits) -> str:
    """The reference rating if every decision matches it, or else x."""
    if wrong_decisions(part, limits):
        return "x"
    return "+" if conforms(part.reference, limits) else "-"


def ranges_of(parts: Sequence[Part], limits: Limits) -> dict[Side, Range]:
    """Every x lies inside a range. Parts of equal value count as one, which is x if any of them is."""
    levels: list[Level] = []
    for value, equal in groupby(parts, lambda part: part.reference):
        codes = {code_of(part, limits) for part in equal}
        levels.append((value, "x" if "x" in codes else codes.pop()))
    core = _clearly_accepted(levels, limits)
    return {side: _range(levels, side, limit, core) for side, limit in limits.items()}


def _clearly_accepted(levels: Sequence[Level], limits: Limits) -> list[Decimal]:
    """The widest unbroken run of +, or with one limit the run at the far end from it."""
    runs = [[value for value, _ in run] for code, run in groupby(levels, lambda one: one[1]) if code == "+"]
    if len(limits) == 1:
        far = levels[0 if "upper" in limits else -1][0]
        runs = [run for run in runs if far in run]
    return max(runs, key=lambda run: (run[-1] - run[0], len(run)), default=[])


def _range(levels: Sequence[Level], side: Side, limit: Decimal, core: Sequence[Decimal]) -> Range:
    sign = 1 if side == "upper" else -1
    outwards = levels[::sign]
    inner = core[::sign][-1] if core else None
    outer = None
    for value, code in reversed(outwards):
        if code != "-" or sign * (value - limit) < 0:
            break
        outer = value
    accepted = [value for value, code in outwards if code == "+"]
    rejected = [value for value, code in outwards if code == "-" and sign * (value - limit) > 0]
    return Range(limit, inner, outer, abs(rejected[0] - accepted[-1]) if accepted and rejected else None)
