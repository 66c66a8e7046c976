"""The differences between limit sets, in words."""

from collections.abc import Iterable
from functools import reduce
from typing import Any

from msa_reports.limits.criteria import Judged
from msa_reports.limits.difference import Difference
from msa_reports.limits.judging import Judgement
from msa_reports.render.phrases import choice_text, shown
from msa_reports.render.wording import Wording


def difference_text(one: Difference, kind_count: int, words: Wording) -> str:
    """The kinds are named unless the difference concerns all that were compared."""
    values = {"before": _value(one, one.before, words), "after": _value(one, one.after, words)}
    if one.effect:
        change = words("difference.change_with_effect", effect=f"difference.effect.{one.effect}", **values)
    else:
        change = words("difference.change", **values)
    general = len(one.kinds) == kind_count > 1 or one.section == "required_studies"
    key = "difference.line" if general else "difference.line_for"
    return words(key, what=_subject(one, words), kinds=one.kinds, change=change)


def alternatives_text(options: Iterable[Iterable[str]], words: Wording, either: str = "either") -> str:
    """As in: type1 + type2 or uncertainty."""

    def joined(key: str, texts: Iterable[str]) -> str:
        return reduce(lambda a, b: words(f"difference.required_studies.{key}", first=a, second=b), texts)

    return joined(either, (joined("both", kinds) for kinds in options))


def _subject(one: Difference, words: Wording) -> str:
    if one.section == "required_studies":
        part, _, which = (one.name or "").partition(".")
        return words(f"difference.required_studies.{part}", name=which)
    if one.section in ("criteria", "conventions"):
        return words(f"{'figure' if one.section == 'criteria' else 'method'}.{one.name}")
    name = one.name if one.section in ("documentation", "plausibility") else f"design.{one.name}"
    return words(f"difference.{one.section}", name=name)


def _value(one: Difference, value: Any, words: Wording) -> str:
    if one.section == "documentation":
        return words("difference.demanded" if value else "difference.not_demanded")
    if value is None:
        return words("difference.nothing")
    if one.section == "required_studies":
        return alternatives_text(value, words) if isinstance(value[0], list) else ", ".join(value)
    if one.section == "review_months":
        return words("difference.months", count=value)
    if one.section != "criteria":
        return choice_text(value, words)
    figure, direction = one.name or "", value["direction"]
    judgement = Judgement(
        figure, None, direction, value["capable"], value["conditional"], value["strict"], None
    )
    text = shown(judgement, {figure: Judged(direction)}, words)
    key = "difference.criterion_conditional" if text.has_conditional else "difference.criterion"
    limits = words(key, capable=text.capable, conditional=text.conditional)
    return words("difference.optional", limits=limits) if value["optional"] else limits
