"""An archive for Python and for the commands. Searching it loads none of the heavy libraries."""

import builtins
import datetime
import os
from collections.abc import Iterable, Mapping
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any, get_args, get_type_hints

from msa_reports.archive.catalog import fold
from msa_reports.archive.model import Event, Filter, Policy, Revision
from msa_reports.archive.store import Store
from msa_reports.core.errors import InputError, Problem, suggest
from msa_reports.workflows.archive_results import (
    Added,
    ArchivedRecord,
    ArchivePolicy,
    ArchiveVerification,
    DueRecord,
    GageEvent,
    RecordHistory,
    archived,
)
from msa_reports.workflows.arguments import (
    PathLike,
    Paths,
    as_addresses,
    as_paths,
    chosen_limits,
    chosen_look,
    collected,
)
from msa_reports.workflows.due import concerns, due_items
from msa_reports.workflows.reevaluate.api import reevaluate
from msa_reports.workflows.selection import chosen_day, chosen_filter, day_or_today, one_of

HAPPENINGS = list(get_args(get_type_hints(Event)["what"]))


class Archive:
    """Each method does what the command of the same name does. Nothing stays open between calls."""

    def __init__(self, path: PathLike, *, create: bool = False) -> None:
        self.path = Path(path)
        Store(self.path, create=create).close()

    def __repr__(self) -> str:
        return f"Archive({str(self.path)!r})"

    def __fspath__(self) -> str:
        return os.fspath(self.path)

    def add(
        self, paths: Paths, *, reason: str | None = None, restore: bool = False, revocation: Paths = ()
    ) -> list[Added]:
        """Files reports, or folders of them. One that is refused does not stop the others."""
        from msa_reports.workflows.archiving import file_paths

        return collected(file_paths(self.path, as_paths(paths), reason, restore, as_addresses(revocation)))

    def list(
        self,
        *,
        id: str | None = None,
        part: str | None = None,
        gage: str | None = None,
        characteristic: str | None = None,
        kind: str | None = None,
        verdict: str | None = None,
        since: str | datetime.date | None = None,
        until: str | datetime.date | None = None,
        under: str | None = None,
        certificate: str | None = None,
        history: bool = False,
    ) -> list[ArchivedRecord]:
        """The current records by id. `history` adds superseded and withdrawn revisions."""
        selection = chosen_filter(locals(), history=history)
        with Store(self.path) as store:
            return [archived(one) for one in store.find(selection)]

    def show(self, id: str) -> RecordHistory:
        with Store(self.path) as store:
            revisions = _revisions(store, id)
            history = []
            for step in store.steps(id):
                facts = revisions[(step.revision or 0) - 1].facts
                judged = {key: getattr(facts, key) for key in ("verdict", "limits", "limits_version")}
                history.append(asdict(step) | judged)
            events = [asdict(event) for event in store.events() if concerns(event, revisions[-1].facts)]
        return RecordHistory(record=archived(revisions[-1]), history=history, events=events)

    def get(self, id: str, *, revision: int | None = None, entry: int | None = None) -> bytes:
        """The PDF as it was filed: the newest, the newest of a revision, or that of an entry of the log."""
        with Store(self.path) as store:
            return store.pdf(chosen_revision(store, id, revision, entry))

    def withdraw(self, id: str, *, reason: str) -> ArchivedRecord:
        with Store(self.path) as store:
            _revisions(store, id)
            return archived(store.withdraw(id, reason, _now()))

    def verify(self, *, head: str | None = None) -> ArchiveVerification:
        """Damage is a result, not an error: test `.ok`. `head` is that of an earlier verification."""
        with Store(self.path) as store:
            audit = store.verify(head)
        return ArchiveVerification(
            ok=not audit.faults,
            faults=[{"file": one.file, "cause": one.cause, "remedy": one.remedy} for one in audit.faults],
            entries=audit.entries,
            records=audit.records,
            head=None if audit.faults else audit.head,
        )

    def due(
        self,
        *,
        date: str | datetime.date | None = None,
        within: int = 0,
        limits: PathLike | None = None,
        part: str | None = None,
        gage: str | None = None,
        kind: str | None = None,
    ) -> builtins.list[DueRecord]:
        """What needs attention on `date` or `within` days of it. `limits` gives the review intervals."""
        from msa_reports.render.wording import Wording

        if within < 0:
            raise InputError(Problem(f"'within' is {within} days.", "Give 0 or more."))
        selection, words = chosen_filter(locals()), Wording()
        review = None if limits is None else chosen_limits(limits)
        with Store(self.path) as store:
            items = due_items(store, day_or_today(date), within_days=within, review=review, filter=selection)
        return [
            DueRecord(
                record=archived(item.revision),
                reasons=[{"code": reason.key, "text": words.say(reason)} for reason in item.reasons],
                due_on=item.due_on,
            )
            for item in items
        ]

    def event(self, gage: str, what: str, *, date: str | datetime.date, note: str = "") -> GageEvent:
        """Refuses a gage that no record names, since a typing error would hide the event."""
        happened: Any = one_of(what, HAPPENINGS, "an event")
        event = Event(gage=gage.strip(), what=happened, date=chosen_day(date).isoformat(), note=note)
        with Store(self.path) as store:
            found = store.find(Filter(gage=gage, history=True))
            if not found:
                raise _unknown(f"No record names the gage '{gage}'.", gage, _gages(store), store)
            event = replace(event, gage=next(name for name in _names(found) if fold(name) == fold(gage)))
            store.note(event, _now())
        current = (one.facts for one in found if one.state == "current")
        affected = [facts.id for facts in current if (facts.measured or "") <= event.date]
        return GageEvent(**asdict(event), affects=affected)

    def policy(
        self,
        *,
        roles: Mapping[str, Paths] | None = None,
        different_signers: bool | None = None,
        none: bool = False,
    ) -> ArchivePolicy:
        """Returns the policy after any changes. What is not named stays, unless `none` drops it."""
        from msa_reports.workflows.archive_policy import described, named_certificates

        named = named_certificates({role: as_paths(paths) for role, paths in (roles or {}).items()})
        with Store(self.path) as store:
            if named or none or different_signers is not None:
                kept = Policy() if none else store.policy
                different = kept.different_signers if different_signers is None else different_signers
                store.set_policy(Policy(roles={**kept.roles, **named}, different_signers=different), _now())
            return described(store.policy)

    reevaluate = reevaluate

    def register(
        self,
        *,
        out: PathLike,
        date: str | datetime.date | None = None,
        lang: PathLike = "en",
        logo: PathLike | None = None,
    ) -> Path:
        """Writes the register into the folder `out`, and returns the page to open."""
        from msa_reports.workflows.register import write_register

        with Store(self.path) as store:
            return write_register(store, Path(out), chosen_look(lang, "a4", logo, None), day_or_today(date))


def chosen_revision(store: Store, id: str, revision: int | None, entry: int | None) -> Revision:
    """The revision, pointing at the PDF that was asked for."""
    revisions = _revisions(store, id)
    if revision is not None and not 1 <= revision <= len(revisions):
        raise InputError(Problem(f"'{id}' has no revision {revision}.", f"Its latest is {len(revisions)}."))
    if entry is None:
        return revisions[(revision or 0) - 1]
    steps = [step for step in store.steps(id) if step.pdf and revision in (None, step.revision)]
    for step in steps:
        if step.entry == entry and step.revision and step.pdf and step.pdf_sha256:
            found = revisions[step.revision - 1]
            facts = replace(found.facts, pdf_sha256=step.pdf_sha256)
            return replace(found, entry=entry, pdf=step.pdf, facts=facts)
    what = f"revision {revision} of '{id}'" if revision else f"'{id}'"
    remedy = f"Use one of: {', '.join(str(step.entry) for step in steps)}."
    raise InputError(Problem(f"Entry {entry} holds no PDF of {what}.", remedy))


def _revisions(store: Store, id: str) -> list[Revision]:
    if revisions := store.revisions(id):
        return revisions
    known = (one.facts.id for one in store.find(Filter(history=True)))
    raise _unknown(f"The archive has no record '{id}'.", id, known, store)


def _names(revisions: Iterable[Revision]) -> Iterable[str]:
    outcomes = (outcome for one in revisions for outcome in one.facts.characteristics)
    return (name for outcome in outcomes for name in (outcome.gage_id, outcome.gage_name) if name)


def _gages(store: Store) -> Iterable[str]:
    return _names(store.find(Filter(history=True)))


def _unknown(cause: str, word: str, known: Iterable[str], store: Store) -> InputError:
    remedy = suggest(word, known)
    if not remedy.startswith("Did"):
        remedy = "'msa-reports archive list' shows what the archive holds."
    return InputError(Problem(cause, remedy, str(store.path)))


def _now() -> datetime.datetime:
    return datetime.datetime.now(datetime.UTC)
