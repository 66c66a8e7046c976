"""Says which figure and limit are responsible for a new verdict, and which acceptance limits move."""

import math
from collections.abc import Iterator, Mapping

from msa_reports.core.trees import dotted, leaves
from msa_reports.core.verdicts import Verdict
from msa_reports.limits.criteria import Judged
from msa_reports.record.model import StoredResult
from msa_reports.record.reevaluation import MovedLimit
from msa_reports.render.numbers import as_decimal
from msa_reports.render.phrases import Shown, shown
from msa_reports.render.wording import Wording

_SAME = 1e-12  # a limit is mostly its nominal value, so that a real shift can be a tiny share of it


def reasons(old: StoredResult, new: StoredResult, judged: Mapping[str, Judged], words: Wording) -> list[str]:
    """The criteria whose outcome changes, worst first."""
    before, after = (
        {one.figure: one for one in result.criteria if one.verdict and one.figure in judged}
        for result in (old, new)
    )
    found: list[tuple[int, str]] = []
    for figure in after | before:
        was, now = before.get(figure), after.get(figure)
        outcomes = [one.verdict if one else None for one in (was, now)]
        harmless = set(outcomes) == {None, Verdict.CAPABLE} and old.verdict == new.verdict
        if outcomes[0] != outcomes[1] and not harmless:
            first, second = (shown(one, judged, words) if one else None for one in (was, now))
            found.append(((outcomes[1] or Verdict.CAPABLE).rank, _compared(figure, first, second, words)))
    texts = [text for _, text in sorted(found, key=lambda pair: pair[0])]
    return texts + [words.say(reason) for reason in new.reasons if reason not in old.reasons]


def _compared(figure: str, was: Shown | None, now: Shown | None, words: Wording) -> str:
    text = _outcome(figure, now, words)
    if not (was and now and was.value == now.value):
        return words("reevaluation.compared", now=text, before=_outcome(figure, was, words))
    if (was.capable, was.conditional) == (now.capable, now.conditional):
        return words("reevaluation.plain", now=text)
    both = was.has_conditional and Verdict.NOT_CAPABLE in (was.verdict, now.verdict)
    key = "reevaluation.new_limits" if both else "reevaluation.new_limit"
    return words(key, now=text, limit=was.capable, conditional=was.conditional)


def _outcome(figure: str, one: Shown | None, words: Wording) -> str:
    if one is None:
        return words("reevaluation.not_judged", name=words(f"figure.{figure}"))
    key = "meets" if one.verdict is Verdict.CAPABLE else "misses"
    if one.verdict is Verdict.NOT_RATED:
        key = "not_rated"
    elif one.verdict is Verdict.NOT_CAPABLE and one.has_conditional:
        key = "misses_both"
    return words(
        f"reevaluation.{key}", name=one.name, value=one.value, limit=one.capable, conditional=one.conditional
    )


def moved_limits(
    old: StoredResult, new: StoredResult, unit: str | None, words: Wording
) -> Iterator[MovedLimit]:
    before, after = _acceptance_limits(old), _acceptance_limits(new)
    if step := new.figures.get("step"):  # of a work instruction, which can be finer than any reading
        words = words.at(max(words.decimals, -as_decimal(step).adjusted()))
    for figure in before | after:
        was, now = before.get(figure), after.get(figure)
        if was is None or now is None or not math.isclose(was, now, rel_tol=_SAME):
            side = "upper" if "upper" in figure else "lower"
            text = words(f"reevaluation.acceptance_{side}", before=was, after=now, unit=unit or "")
            yield MovedLimit(figure=figure, before=was, after=now, unit=unit, text=text)


def _acceptance_limits(result: StoredResult) -> dict[str, float]:
    """Those figures named `acceptance_*` that have a side. The others, such as the factor, are no limits."""
    named = {name: value for name, value in result.figures.items() if name.startswith("acceptance_")}
    values = {dotted(path): value for path, value in leaves(named) if isinstance(value, int | float)}
    return {name: value for name, value in values.items() if "lower" in name or "upper" in name}
