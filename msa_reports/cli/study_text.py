"""What `check` and `build` print for people: details for a few results, and a ranked table for many."""

import math
import textwrap
from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from msa_reports.cli.archive_text import WIDTH, counted, print_wrapped
from msa_reports.cli.output import say
from msa_reports.core.verdicts import Verdict, margin, worst

if TYPE_CHECKING:
    from msa_reports.render.wording import Wording
    from msa_reports.workflows.check import Checked, Result

_MOST_IN_DETAIL = 3  # studies, or characteristics of one
_MOST_ROWS = 20  # beyond these, capable characteristics are only counted
_MOST_ALIKE = 3


def say_wrapped(text: str, indent: int = 0, *, state: str | None = None) -> None:
    first, later = " " * indent, " " * (indent + 3)
    wrapper = textwrap.TextWrapper(WIDTH, first, later, break_long_words=False, break_on_hyphens=False)
    say(wrapper.fill(text), state=state)


def spoken(kind: str, verdict: Verdict) -> str:
    """In the kind's own words, if it has any."""
    own, words = f"{kind}.headline.{verdict}", _words()
    return words(own if own in words else f"verdict.{verdict}")


def print_studies(studies: "Sequence[Checked]") -> None:
    if len(studies) > _MOST_IN_DETAIL:
        _print_overview(studies)
        return
    for number, study in enumerate(studies):
        if number:
            say()
        _print_study(study)


def print_warnings(results: "Sequence[Result]") -> None:
    """Each text once. Of many characteristics with one sort of warning, only the first few are spelt out."""
    sorts: dict[str, dict[str, list[str]]] = {}
    for result in results:
        for finding in _findings(result, "warning"):
            texts = sorts.setdefault(finding["code"], {})
            texts.setdefault(finding["text"], []).append(result.characteristic)
    for texts in sorts.values():
        listed = list(texts.items())
        most = _MOST_ALIKE if len(results) > _MOST_IN_DETAIL else len(listed)
        for text, names in listed[:most]:
            say_wrapped(f"Warning{'' if len(names) >= len(results) else f' ({_some(names)})'}: {text}", 2)
        if rest := [name for _, names in listed[most:] for name in names]:
            say_wrapped(f"Warning ({_some(rest)}): more of this sort, which the report lists.", 2)


def _words(decimals: int = 0) -> "Wording":
    from msa_reports.render.wording import Wording

    return Wording(decimals=decimals)


def _findings(result: "Result", severity: str) -> list[dict[str, str]]:
    return [finding for finding in result.findings if finding["severity"] == severity]


def _some(names: Sequence[str]) -> str:
    names = list(dict.fromkeys(names))
    more = len(names) - _MOST_ALIKE
    return ", ".join(names) if more < 2 else f"{', '.join(names[:_MOST_ALIKE])} and {more} more"


def _print_study(study: "Checked") -> None:
    results, first = study.results, study.results[0]
    say(f"{first.id}  ({first.kind}, {first.limits}, {first.source})")
    many = len(results) > _MOST_IN_DETAIL
    if many:
        _print_ranking(study)
    else:
        for result, decimals in zip(results, study.decimals, strict=True):
            _print_result(result, decimals)
    print_warnings(results)
    if missing := dict.fromkeys(text for result in results for text in result.missing):
        say("  Draft. It lacks:")
        for text in missing:
            say_wrapped(f"- {text}", 4)
    if many:
        verdicts = [result.verdict for result in results]
        say_wrapped(_tally(first.kind, verdicts, "characteristics"), 2, state=worst(verdicts))


def _print_result(result: "Result", decimals: int) -> None:
    verdict = spoken(result.kind, result.verdict)
    say_wrapped(f"{result.characteristic}: {verdict}".removeprefix(": "), 2, state=result.verdict)
    judged = _judged(result)
    width = max((len(_with_limit(one)) for one in judged), default=0)
    for one in judged:
        say(f"    {_with_limit(one):{width}}  {_outcome(result.kind, one['verdict'])}")
    advice = [f"Next: {finding['text']}" for finding in _findings(result, "advice")]
    for text in (*result.reasons, *_acceptance(result, decimals), *advice):
        say_wrapped(text, 4)


def _with_limit(criterion: dict[str, Any]) -> str:
    """A bare "(≤ 10 %)" after a figure that misses it would read like a claim."""
    figure, _, limit = criterion["text"].rpartition("(")
    return f"{figure}(limit {limit}"


def _outcome(kind: str, verdict: Verdict) -> str:
    """A kind with verdicts of its own may not speak of capability at all."""
    own = f"{kind}.headline.{verdict}" in _words()
    met = "met" if verdict is Verdict.CAPABLE else "not met"
    return met if own else _words()(f"verdict.{verdict}")


def _acceptance(result: "Result", decimals: int) -> list[str]:
    """Rounded inwards, in the report's forms. A work instruction has rounded limits of its own."""
    typed = result.figures.get("instruction", {})
    return [
        f"Acceptance limit: reading {sign} {typed.get(side) or _words(decimals).number(limit, form)}"
        for side, sign, form in (("lower", "≥", "fine-up"), ("upper", "≤", "fine-down"))
        if (limit := result.figures.get(f"acceptance_{side}")) is not None
    ]


def _judged(result: "Result") -> list[dict[str, Any]]:
    return [one for one in result.criteria if one["value"] is not None]


def _standing(criterion: dict[str, Any]) -> tuple[int, float]:
    """Lower is worse: the verdict, then the room to the limit as a share of it."""
    if not criterion["capable"]:
        return criterion["verdict"].rank, math.inf  # a count that must be 0 has no room to compare
    return criterion["verdict"].rank, margin(criterion["value"], criterion["capable"], criterion["direction"])


def _rank(result: "Result") -> tuple[int, tuple[int, float]]:
    return result.verdict.rank, min(map(_standing, _judged(result)), default=(0, 0.0))


def _weakest(result: "Result") -> str:
    if result.verdict is Verdict.NOT_RATED and result.reasons:
        return result.reasons[0]
    return _with_limit(min(_judged(result), key=_standing)) if _judged(result) else ""


def _tally(kind: str, verdicts: Iterable[Verdict], what: str) -> str:
    counts = Counter(verdicts)
    each = (f"{spoken(kind, one)}: {counts[one]}" for one in sorted(counts, key=lambda one: one.rank))
    return f"{counts.total()} {what}, of which {', '.join(each)}."


def _print_ranking(study: "Checked") -> None:
    ranked = sorted(zip(study.results, study.decimals, strict=True), key=lambda pair: _rank(pair[0]))
    shown = max(_MOST_ROWS, sum(result.verdict is not Verdict.CAPABLE for result in study.results))
    rows = [["", "No.", "Characteristic", "Verdict", "Weakest figure"]]
    for result, decimals in ranked[:shown]:
        why = "\n".join([_weakest(result), *_acceptance(result, decimals)])
        verdict = spoken(result.kind, result.verdict)
        rows.append(["", str(result.characteristic_index), result.characteristic, verdict, why])
    print_wrapped(rows, (2, 3, 4))
    if rest := ranked[shown:]:
        say(f"  … and {len(rest)} with more room to their limits. The report and --json list all.")


def _print_overview(studies: "Sequence[Checked]") -> None:
    rows = [["Study", "Verdict", "Weakest figure", "Remarks"]]
    ranked = sorted(
        ((min(one.results, key=_rank), one.results) for one in studies), key=lambda p: _rank(p[0])
    )
    for weakest, results in ranked:
        warnings = len({finding["text"] for result in results for finding in _findings(result, "warning")})
        remarks = ["draft"] * any(result.missing for result in results)
        remarks += [counted(warnings, "warning")] if warnings else []
        why = f"{weakest.characteristic}: {_weakest(weakest)}" if len(results) > 1 else _weakest(weakest)
        path = Path(weakest.source)
        name = path.parent.name if path.stem == "study" and path.parent.name else path.name
        rows.append([name, spoken(weakest.kind, weakest.verdict), why, ", ".join(remarks)])
    print_wrapped(rows, (0, 1, 2, 3))
    verdicts = [weakest.verdict for weakest, _ in ranked]
    passed = verdicts.count(Verdict.CAPABLE)
    drafts = sum(any(result.missing for result in study.results) for study in studies)
    tally = f"{len(studies)} studies. Within their limits: {passed}. Drafts: {drafts}."
    say(f"{tally} Check one alone for its details.", state=worst(verdicts))
