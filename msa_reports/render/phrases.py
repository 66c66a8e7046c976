"""Sentences about a result that the report and the commands share."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from msa_reports.core.messages import Message
from msa_reports.core.verdicts import Verdict
from msa_reports.limits.criteria import Judged
from msa_reports.limits.judging import Judgement
from msa_reports.render.numbers import as_decimal, faithful_form
from msa_reports.render.wording import NOTHING, Wording

_SIGNS = {("at_least", False): "≥", ("at_least", True): ">", ("at_most", False): "≤", ("at_most", True): "<"}


@dataclass(frozen=True)
class Shown:
    """A judged figure as text. `form` prints it without contradicting its verdict."""

    figure: str
    name: str
    form: str
    value: str
    capable: str
    conditional: str
    verdict: Verdict | None
    outcome: str

    @property
    def has_conditional(self) -> bool:
        return self.conditional != NOTHING

    def __str__(self) -> str:
        return f"{self.name} {self.value} ({self.capable})"


def shown(judgement: Judgement, judged: Mapping[str, Judged], words: Wording) -> Shown:
    figure = judgement.figure
    form = faithful_form(judgement, judged[figure].form)

    def limit(value: float | None, strict: bool) -> str:
        if value is None:
            return NOTHING
        return f"{_SIGNS[judgement.direction, strict]}\u00a0{with_unit(figure, limit_text(value, words))}"

    return Shown(
        figure,
        words(f"figure.{figure}"),
        form,
        with_unit(figure, words.number(judgement.value, form)),
        limit(judgement.capable, judgement.strict),
        limit(judgement.conditional, False),
        judgement.verdict,
        words(f"criterion.outcome.{judgement.verdict}" if judgement.verdict else "criterion.skipped"),
    )


def limit_text(value: float, words: Wording) -> str:
    """All its digits: 10, 0.80, 1.33, 1.667."""
    exponent = int(as_decimal(value).as_tuple().exponent)
    return words.number(value, ".2f" if exponent == -1 else "exact")


def with_unit(figure: str, text: str) -> str:
    return f"{text}\u00a0%" if figure.endswith("_percent") and text != NOTHING else text


def missing_text(message: Message, words: Wording) -> str:
    if message.key != "missing.key":
        return words.say(message)
    key = message.args["key"]
    what = f"missing.what.{key}"
    return words("missing.key", what=words(what if what in words else "missing.other"), key=key)


def choice_text(value: Any, words: Wording) -> str:
    """The value of a convention."""
    if isinstance(value, bool):
        value = "yes" if value else "no"
    if isinstance(value, list):
        return words.listed([choice_text(item, words) for item in value])
    if value is None or isinstance(value, int | float) or re.fullmatch(r"-?\d+\.\d+", str(value)):
        return words.number(value, "exact")
    return words(f"choice.{value}") if f"choice.{value}" in words else str(value)
