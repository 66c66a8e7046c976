"""What the register's script shows, with every number, date and sentence already in its language."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

from msa_reports.core.messages import Message
from msa_reports.core.verdicts import Verdict
from msa_reports.limits.criteria import Judged
from msa_reports.limits.judging import Judgement
from msa_reports.render.phrases import shown
from msa_reports.render.wording import Wording
from msa_reports.studies.registry import kind_named, kind_names

Plain = Mapping[str, Any]
_FACTS = (
    *("id", "kind", "part", "part_number", "measured", "verdict"),
    *("limits", "limits_version", "content_hash", "pdf_sha256"),
)
_FILING = ("revision", "state", "standing", "reason", "ended_because", "repeat_because")
_FILED = ("reevaluation.filed_for_", "reevaluation.attribute")
_OUTCOME = ("name", "number", "gage_id", "gage_name", "certificates", "verdict")


@dataclass(frozen=True)
class Attention:
    """Why a revision is due, and its place in the list of all that are."""

    place: int
    reasons: Sequence[Message]
    on: str | None


@dataclass(frozen=True)
class Listed:
    """`revision` has the fields of the archive's revision, and `criteria` one row for each characteristic.

    `file` is the PDF's path from the page.
    """

    revision: Plain
    criteria: Sequence[Sequence[Judgement]]
    file: str
    due: Attention | None


def content(listed: Sequence[Listed], events: Sequence[Plain], on: str, words: Wording) -> dict[str, Any]:
    gages = _gages(listed, events)
    revisions = [_revision(one, gages, words) for one in listed]
    days = {on, *(event["date"] for event in events)}
    for one in revisions:
        days |= {one["measured"], one["filed"], one["due"] and one["due"]["on"]}
    figures = {judgement.figure for one in listed for row in one.criteria for judgement in row}
    own = {
        key.removeprefix("register."): text
        for key, text in words.entries.items()
        if key.startswith("register.")
    }
    return {
        "on": on,
        "words": own | {f"verdict.{verdict}": words(f"verdict.{verdict}") for verdict in Verdict},
        "verdicts": list(Verdict),
        "decimal_mark": words.decimal_mark,
        "dates": {day: words.date(day) for day in sorted(filter(None, days))},
        "kinds": {one["kind"]: _label("{}.title", one["kind"], words) for one in revisions},
        "figures": {name: _label("figure.{}", name, words) for name in sorted(figures)},
        "gages": list(gages.values()),
        "revisions": revisions,
    }


def _label(key: str, name: str, words: Wording) -> str:
    """A kind, figure or role that this release does not know keeps its own name."""
    return words(key.format(name)) if key.format(name) in words else name


def _gages(listed: Sequence[Listed], events: Sequence[Plain]) -> dict[str, dict[str, Any]]:
    """By id, or else name, whatever the case. An event can name its gage by either."""
    gages: dict[str, dict[str, Any]] = {}
    known_as: dict[str, set[str]] = {}

    def entered(label: str) -> dict[str, Any]:
        return gages.setdefault(label.casefold(), {"key": label, "name": None, "events": []})

    for one in listed:
        for outcome in one.revision["facts"]["characteristics"]:
            if names := [name for name in (outcome["gage_id"], outcome["gage_name"]) if name]:
                gage = entered(names[0])
                gage["name"] = outcome["gage_name"] or gage["name"]
                for name in names:
                    known_as.setdefault(name.casefold(), set()).add(gage["key"])
    for event in sorted(events, key=lambda event: event["date"], reverse=True):
        for label in known_as.get(event["gage"].casefold(), {event["gage"]}):
            entered(label)["events"].append(event)
    return gages


def _revision(listed: Listed, gages: Mapping[str, Plain], words: Wording) -> dict[str, Any]:
    revision, due = listed.revision, listed.due
    facts = revision["facts"]
    outcomes = []
    for outcome, criteria in zip(facts["characteristics"], listed.criteria, strict=True):
        gage = outcome["gage_id"] or outcome["gage_name"]
        outcomes.append(
            {key: outcome[key] for key in _OUTCOME}
            | {
                "gage": gage and gages[gage.casefold()]["key"],
                "tolerance": _tolerance(outcome, words),
                "figures": list(_figures(facts["kind"], criteria, words)),
            }
        )
    return {
        **{key: facts[key] for key in _FACTS},
        **{key: revision[key] for key in _FILING},
        **{
            key: words.retold(revision[key], *_FILED) for key in ("reason", "repeat_because") if revision[key]
        },
        "filed": revision["filed"][:10],
        "file": listed.file,
        "signatures": [{**one, "role": _label("role.{}", one["role"], words)} for one in facts["signatures"]],
        "missing_roles": [_label("role.{}", role, words) for role in revision["missing_roles"]],
        "characteristics": outcomes,
        "due": due and {"place": due.place, "on": due.on, "reasons": list(map(words.say, due.reasons))},
    }


def _tolerance(outcome: Plain, words: Wording) -> str | None:
    sides = {side: outcome[side] for side in ("lower", "upper") if outcome[side] is not None}
    if not sides:
        return None
    key = "both" if len(sides) > 1 else next(iter(sides))
    return words(f"register.tolerance.{key}", unit=outcome["unit"] or "", **sides)


@cache
def _judged(kind: str) -> Mapping[str, Judged]:
    return kind_named(kind).judged if kind in kind_names() else {}


def _figures(kind: str, criteria: Sequence[Judgement], words: Wording) -> Iterator[Plain]:
    """As the report prints them, so that no rounded figure contradicts its verdict."""
    for one in criteria:
        text = shown(
            one, {one.figure: _judged(kind).get(one.figure, Judged(one.direction))}, _Tolerant(words)
        )
        limits = {"capable": (one.capable, text.capable)}
        if one.conditional is not None:
            limits["conditional"] = (one.conditional, text.conditional)
        yield {"name": one.figure, "value": one.value, "text": text.value, "limits": limits}


class _Tolerant(Wording):
    """Gives the key for the label of a figure that a later release has added."""

    def __init__(self, words: Wording) -> None:
        super().__init__(words.language)

    def __call__(self, key: str, /, **args: Any) -> str:
        return super().__call__(key, **args) if key in self else key
