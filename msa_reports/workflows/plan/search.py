"""The designs that are allowed, and the smallest of them that fulfil a wish."""

from bisect import bisect_left
from collections.abc import Callable, Iterator, Mapping
from functools import partial
from itertools import product

from msa_reports.core.errors import InputError, Problem, Problems
from msa_reports.limits.limit_set import KindRules
from msa_reports.workflows.plan.forecast import PlannedDesign

Counts = Mapping[str, int]
Evaluate = Callable[[int, int, int], PlannedDesign]
Wish = Callable[[PlannedDesign], bool]

# How far the search goes unless it is told, and at most. The latter fill the largest sheet of `new`.
USUAL = {"parts": 50, "appraisers": 6, "trials": 5}
FARTHEST = {"parts": 100, "appraisers": 20, "trials": 10}
_FEWEST = 2


def bounds(rules: KindRules, most: Mapping[str, int | None], crossed: bool) -> tuple[Counts, Counts]:
    """The fewest that the limit set takes without a remark, and the most that the user can have."""
    low = {
        name: max(rules.design.get(name) or 0, rules.smallest_design.get(name) or 0, _FEWEST)
        for name in (*USUAL, "readings")
    }
    high, problems = {}, Problems()
    for name, count in most.items():
        high[name] = max(USUAL[name], low[name]) if count is None else count
        if name == "appraisers" and not crossed:
            low[name] = high[name] = 1
            if count is not None:
                problems.append(Problem("--max-appraisers does not apply to type3.", "Leave it out."))
        elif high[name] < low[name]:
            cause = f"The limit set needs at least {low[name]} {name}, but --max-{name} is {count}."
            problems.append(Problem(cause, f"Provide more {name}, or choose another limit set."))
        elif high[name] > max(FARTHEST[name], low[name]):
            problems.append(Problem(f"--max-{name} is too large.", f"Give at most {FARTHEST[name]}."))
    problems.raise_any()
    if high["parts"] * high["appraisers"] * high["trials"] < low["readings"]:
        cause = f"The limit set needs at least {low['readings']} readings, more than these counts give."
        raise InputError(Problem(cause, "Raise --max-parts or --max-trials."))
    return low, high


def size(design: PlannedDesign) -> tuple[int, int, int]:
    """Among designs with equally many readings, appraisers are the hardest to get, then parts."""
    return design.readings, design.appraisers, design.parts


def _families(low: Counts, high: Counts) -> Iterator[tuple[range, int, int]]:
    for appraisers, trials in product(*(range(low[n], high[n] + 1) for n in ("appraisers", "trials"))):
        fewest = max(low["parts"], -(-low["readings"] // (appraisers * trials)))
        if parts := range(fewest, high["parts"] + 1):
            yield parts, appraisers, trials


def minimum(evaluate: Evaluate, low: Counts, high: Counts) -> PlannedDesign:
    counts = min(((p[0], a, t) for p, a, t in _families(low, high)), key=lambda c: (c[0] * c[1] * c[2], c[1]))
    return evaluate(*counts)


def fulfilling(evaluate: Evaluate, wish: Wish, low: Counts, high: Counts) -> list[PlannedDesign]:
    """For each number of appraisers and trials the fewest parts that will do, smallest design first.

    A design is left out if another needs no more of anything.
    """

    def fulfils(appraisers: int, trials: int, parts: int) -> bool:
        return wish(evaluate(parts, appraisers, trials))

    found: list[PlannedDesign] = []
    for parts, appraisers, trials in _families(low, high):
        beaten = min((one.parts for one in found if one.trials <= trials), default=parts.stop)
        parts, enough = range(parts.start, beaten), partial(fulfils, appraisers, trials)
        if parts and (enough(parts[0]) or enough(parts[-1])):
            first = 0 if enough(parts[0]) else bisect_left(parts, True, key=enough)
            found.append(evaluate(parts[first], appraisers, trials))
    return sorted(found, key=size)
