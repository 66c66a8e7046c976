"""What needs attention on a date, and why (Booklet 10, 4.6)."""

from calendar import monthrange
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from datetime import date
from typing import TYPE_CHECKING

from msa_reports.archive.catalog import fold
from msa_reports.archive.model import Event, Facts, Filter, Revision
from msa_reports.core.messages import Message
from msa_reports.core.verdicts import Verdict
from msa_reports.workflows.stale_sources import Staleness, stale_sources

if TYPE_CHECKING:
    from msa_reports.archive.store import Store
    from msa_reports.limits.limit_set import LimitSet

_WORST_FIRST = (
    "due.not_capable",
    "due.to_be_repeated",
    "due.cites_withdrawn",
    "due.cites_revised",
    "due.not_rated",
    "due.event",
    "due.event_same_day",
    "due.review_over",
    "due.review_undated",
    "due.approval",
    "due.conditional",
    "due.event_soon",
    "due.review_soon",
)
_EVERYTHING = Filter()
_Reason = tuple[Message, str | None]


@dataclass(frozen=True)
class Due:
    """`reasons` are worst first. `due_on` is the earliest date of a review or event among them, if any."""

    revision: Revision
    reasons: tuple[Message, ...]
    due_on: str | None


def due_items(
    store: "Store",
    on: date,
    *,
    within_days: int = 0,
    review: "LimitSet | None" = None,
    filter: Filter = _EVERYTHING,
) -> list[Due]:
    """The current records that need attention, worst first and then oldest first."""
    events = store.events()
    found = (
        due_of(
            revision,
            events,
            on,
            within_days=within_days,
            review=review,
            stale=stale_sources(store, revision, revision.facts.rests_on),
        )
        for revision in store.find(replace(filter, history=False))
    )
    return sorted(
        (due for due in found if due),
        key=lambda due: (_rank(due.reasons[0]), due.due_on or "", due.revision.facts.id),
    )


def due_of(
    revision: Revision,
    events: Iterable[Event],
    on: date,
    *,
    within_days: int = 0,
    review: "LimitSet | None" = None,
    stale: Iterable[tuple[Staleness, str]] = (),
) -> Due | None:
    """None if all is well. The interval of `review`, where it has one, replaces the record's own."""
    facts = revision.facts
    horizon = date.fromordinal(min(on.toordinal() + within_days, date.max.toordinal()))
    months = (review and review.review_interval(facts.kind)) or facts.review_months
    reasons = [
        *_verdicts(facts),
        *_standing(revision),
        *((Message(f"due.{why}", {"id": id}), None) for why, id in stale),
        *_events(facts, events, on.isoformat(), horizon.isoformat()),
        *_review(facts, months, on, horizon),
    ]
    if not reasons:
        return None
    messages = sorted((message for message, _ in reasons), key=_rank)
    return Due(revision, tuple(messages), min((day for _, day in reasons if day), default=None))


def concerns(event: Event, facts: Facts) -> bool:
    """Whether the record used the event's gage, which is named by its id or name, whatever the case."""
    names = (name for one in facts.characteristics for name in (one.gage_id, one.gage_name) if name)
    return fold(event.gage) in map(fold, names)


def _rank(message: Message) -> int:
    return _WORST_FIRST.index(message.key)


def _verdicts(facts: Facts) -> Iterator[_Reason]:
    for verdict in Verdict:
        names = [one.name for one in facts.characteristics if one.verdict == verdict]
        if names and verdict is not Verdict.CAPABLE:
            yield Message(f"due.{verdict}", {"characteristics": names}), None


def _standing(revision: Revision) -> Iterator[_Reason]:
    if revision.standing == "to_be_repeated":
        yield Message("due.to_be_repeated"), None
    elif revision.standing == "awaiting_approval":
        yield Message("due.approval", {"roles": list(revision.missing_roles)}), None


def _events(facts: Facts, events: Iterable[Event], on: str, horizon: str) -> Iterator[_Reason]:
    """Dates cannot tell what came first on one day, and in doubt the booklet repeats a study."""
    for event in events:
        if (facts.measured or "") <= event.date <= horizon and concerns(event, facts):
            key = "event_same_day" if event.date == facts.measured else "event"
            args = {"gage": event.gage, "what": f"due.what.{event.what}", "date": event.date}
            yield Message(f"due.{'event_soon' if event.date > on else key}", args), event.date


def _review(facts: Facts, months: int | None, on: date, horizon: date) -> Iterator[_Reason]:
    if months and facts.measured is None:
        yield Message("due.review_undated", {"months": months}), None
    elif months and facts.measured:
        end = _months_later(date.fromisoformat(facts.measured), months)
        if end and end <= horizon:
            key = "due.review_over" if end <= on else "due.review_soon"
            yield Message(key, {"months": months, "date": end.isoformat()}), end.isoformat()


def _months_later(day: date, months: int) -> date | None:
    """The same day of the month, or the last of a shorter month. None beyond the calendar."""
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    if year > date.max.year:
        return None
    return date(year, month + 1, min(day.day, monthrange(year, month + 1)[1]))
