"""The one place where figures meet limits."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from msa_reports.core.messages import Message, Undefined
from msa_reports.core.verdicts import Verdict, worst
from msa_reports.limits.criteria import Criterion, Direction, Judged

# Figures come from exact differences of the readings and are good to about 14 digits. One that agrees with
# a limit to 12 digits is on it.
_ON_THE_LIMIT = 1e-12
_NOT_FINITE = Undefined("undefined.not_finite")


@dataclass(frozen=True)
class Judgement:
    """One criterion, applied. A skipped one has no verdict; one without a value has a `reason`."""

    figure: str
    value: float | None
    direction: Direction
    capable: float
    conditional: float | None
    strict: bool
    verdict: Verdict | None
    reason: str | None = None

    def verdict_of(self, value: float) -> Verdict:
        if meets(value, self.capable, self.direction, strict=self.strict):
            return Verdict.CAPABLE
        if self.conditional is not None and meets(value, self.conditional, self.direction):
            return Verdict.CONDITIONAL
        return Verdict.NOT_CAPABLE


@dataclass(frozen=True)
class Ruling:
    """`reasons` says why a verdict could not be given, where that is so."""

    verdict: Verdict
    judgements: tuple[Judgement, ...]
    reasons: tuple[Message, ...]


def meets(value: float, limit: float, direction: Direction, *, strict: bool = False) -> bool:
    if math.isclose(value, limit, rel_tol=_ON_THE_LIMIT):
        return not strict
    return value > limit if direction == "at_least" else value < limit


def judge(
    values: Mapping[str, float | Undefined],
    criteria: Mapping[str, Criterion],
    judged: Mapping[str, Judged],
    unevaluable: Message | None = None,
) -> Ruling:
    """The worst criterion decides. An undefined figure never passes, nor do supporting figures alone."""
    judgements = []
    lacking: dict[str | None, list[str]] = {}
    reasons = [unevaluable] if unevaluable else []
    for figure, criterion in criteria.items():
        value = values[figure]
        if unevaluable and judged[figure].decisive and not isinstance(value, Undefined):
            value = Undefined("undefined.unevaluable")
        judgement = _apply(figure, value, criterion, judged[figure].direction)
        judgements.append(judgement)
        if judgement.verdict is Verdict.NOT_RATED and not unevaluable:
            lacking.setdefault(judgement.reason, []).append(f"figure.{figure}")
    reasons += [
        Message("verdict.undefined", {"figures": names, "why": why}) for why, names in lacking.items()
    ]
    if not reasons and not any(judged[one.figure].decisive and one.verdict for one in judgements):
        reasons.append(Message("verdict.no_criterion"))
    verdicts = [one.verdict for one in judgements if one.verdict]
    verdict = worst([*verdicts, Verdict.NOT_RATED] if reasons else verdicts)
    return Ruling(verdict, tuple(judgements), tuple(reasons))


def _apply(figure: str, value: float | Undefined, criterion: Criterion, direction: Direction) -> Judgement:
    conditional = None if criterion.conditional is None else float(criterion.conditional)
    limits = (direction, float(criterion.capable), conditional, criterion.strict)
    if not isinstance(value, Undefined) and not math.isfinite(value):
        value = _NOT_FINITE
    if isinstance(value, Undefined):
        # `optional` excuses a missing input, not a calculation that failed.
        skipped = criterion.optional and value != _NOT_FINITE
        return Judgement(figure, None, *limits, None if skipped else Verdict.NOT_RATED, value.reason)
    return Judgement(figure, value, *limits, Judgement(figure, value, *limits, None).verdict_of(value))
