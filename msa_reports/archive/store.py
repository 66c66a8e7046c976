"""An archive as its users see it. docs/archive-format.md describes the folder and the rules."""

from collections.abc import Callable, Mapping
from contextlib import closing
from dataclasses import asdict, dataclass, replace
from datetime import datetime
from pathlib import Path
from typing import Any, Literal, Self, TypeVar

from msa_reports.archive import catalog
from msa_reports.archive.audit import Audit, Auditor
from msa_reports.archive.folder import create_folder, read_marker
from msa_reports.archive.index import Index, Tables
from msa_reports.archive.log import RECORD, Entry, Head, Log, damaged, place
from msa_reports.archive.model import Event, Facts, Filter, Policy, Revision
from msa_reports.archive.rules import Decision, decide, refused
from msa_reports.core.errors import InputError, Problem
from msa_reports.core.files import safe_name, sha256

__all__ = ["Audit", "Filing", "Step", "Store"]

T = TypeVar("T")
_EVERYTHING = Filter()


@dataclass(frozen=True)
class Filing:
    revision: Revision
    change: Literal["added", "revised", "signed", "unchanged"]


@dataclass(frozen=True)
class Step:
    """One entry about a record. `action` is added, revised, signed, withdrawn or to_be_repeated."""

    entry: int
    time: str
    action: str
    revision: int | None
    reason: str | None
    pdf: str | None
    pdf_sha256: str | None


class Store:
    """Any number of processes may use one archive at once, each thread with a store of its own.

    Each write decides on the log as it is, and decides again if another writer took the next number.
    """

    def __init__(self, path: Path, *, create: bool = False) -> None:
        if create:
            create_folder(path)
        read_marker(path)
        self.path = path
        self._log = Log(path)
        self._index = Index(self._log, catalog.apply)
        self._policy_shown: Policy | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._index.close()

    def add(
        self,
        facts: Facts,
        pdf: bytes,
        record_json: bytes,
        now: datetime,
        *,
        reason: str | None = None,
        restore: bool = False,
        reevaluates: str | None = None,
    ) -> Filing:
        """Files a PDF whose signatures were vouched for under `policy`.

        `reevaluates` is the content hash of the current revision that it was calculated from. Only then may
        it be a draft or lack signatures. `restore` lets replaced content or a replaced limit set count again.
        """
        if sha256(pdf) != facts.pdf_sha256 or not facts.id.strip():
            raise ValueError("The facts must have an id and describe this PDF.")
        while True:
            (history, policy), head = self._index.ask(
                lambda tables: (catalog.revisions(tables, facts.id), catalog.policy(tables))
            )
            if self._policy_shown not in (None, policy):
                cause = f"The archive's policy changed while '{facts.id}' was being checked."
                raise refused(cause, "Add it again.")
            decision = decide(facts, history, policy, restore=restore, reevaluates=reevaluates)
            if decision is None:
                return Filing(history[-1], "unchanged")
            name = f"{safe_name(facts.id)}-r{decision.revision}.pdf"
            data = _about(facts.id, decision.revision, history, reason) | _filing(decision, name)
            if entry := self._append(head, now, decision.change, data, {name: pdf, RECORD: record_json}):
                return Filing(_as_filed(decision, history, entry), decision.change)

    def withdraw(self, id: str, reason: str, now: datetime) -> Revision:
        while True:
            current, data, head = self._current(id, reason)
            if self._append(head, now, "withdrawn", data):
                return replace(current, state="withdrawn", ended_because=reason)

    def mark_to_repeat(self, id: str, reason: str, now: datetime) -> Revision:
        """The revision stays current, but is no proof any more."""
        while True:
            current, data, head = self._current(id, reason)
            if current.repeat_because is not None:
                return current
            if self._append(head, now, "to_be_repeated", data):
                return replace(current, standing="to_be_repeated", repeat_because=reason)

    def note(self, event: Event, now: datetime) -> bool:
        """False if the archive has this event already."""
        while True:
            known, head = self._index.ask(catalog.events)
            if event in known:
                return False
            if self._append(head, now, "event", {"event": asdict(event)}):
                return True

    def events(self) -> list[Event]:
        return self._ask(catalog.events)

    @property
    def policy(self) -> Policy:
        """`add` refuses once the policy is no longer the one last read, under which signers were vouched."""
        self._policy_shown = self._ask(catalog.policy)
        return self._policy_shown

    def set_policy(self, policy: Policy, now: datetime) -> None:
        policy = replace(policy, roles={role: tuple(named) for role, named in policy.roles.items()})
        while True:
            known, head = self._index.ask(catalog.policy)
            if known == policy or self._append(head, now, "policy", {"policy": asdict(policy)}):
                self._policy_shown = None
                return

    def find(self, filter: Filter = _EVERYTHING) -> list[Revision]:
        return self._ask(lambda tables: catalog.find(tables, filter))

    def revisions(self, id: str) -> list[Revision]:
        return self._ask(lambda tables: catalog.revisions(tables, id))

    def steps(self, id: str) -> list[Step]:
        numbers = self._ask(lambda tables: catalog.entry_numbers(tables, id))
        return [_step(self._log.read(number)) for number in numbers]

    def pdf(self, revision: Revision) -> bytes:
        content = self._log.file(revision.entry, revision.pdf.rpartition("/")[2])
        if sha256(content) != revision.facts.pdf_sha256:
            raise damaged(self.path / revision.pdf, "this file was changed")
        return content

    def record_json(self, revision: Revision) -> bytes:
        return self._log.file(revision.entry, RECORD)

    def verify(self, earlier_head: str | None = None) -> Audit:
        with closing((truth := Tables()).db):
            audit = Auditor(self.path, truth).run(earlier_head)
            if not audit.faults:
                self._index.correct(truth)
        return audit

    @property
    def head(self) -> str:
        return self._index.ask(lambda tables: None)[1].hash

    def _ask(self, question: Callable[[Tables], T]) -> T:
        return self._index.ask(question)[0]

    def _current(self, id: str, reason: str) -> tuple[Revision, dict[str, Any], Head]:
        if not reason.strip():
            raise InputError(Problem("The reason is empty.", "Say why the record no longer counts."))
        history, head = self._index.ask(lambda tables: catalog.revisions(tables, id))
        if not history:
            remedy = "'msa-reports archive list' shows the ids."
            raise InputError(Problem(f"The archive has no record '{id}'.", remedy, str(self.path)))
        if (last := history[-1]).state != "current":
            raise refused(f"'{id}' was already withdrawn.", "'msa-reports archive show' tells when and why.")
        return last, _about(last.facts.id, last.revision, history, reason), head

    def _append(
        self,
        head: Head,
        now: datetime,
        action: str,
        data: Mapping[str, Any],
        files: Mapping[str, bytes] | None = None,
    ) -> Entry | None:
        time = now.isoformat(timespec="seconds")
        return self._log.append(head, {"time": time, "action": action, **data}, files or {})


def _about(id: str, revision: int, history: list[Revision], reason: str | None) -> dict[str, Any]:
    cites = None
    if history:
        last = history[-1]
        cites = {"revision": last.revision, "entry": last.entry, "content_hash": last.facts.content_hash}
    return {"id": id, "revision": revision, "cites": cites, "reason": reason}


def _filing(decision: Decision, name: str) -> dict[str, Any]:
    return {
        "standing": decision.standing,
        "missing_roles": decision.missing_roles,
        "repeat_because": decision.repeat_because,
        "pdf": name,
        "facts": asdict(decision.facts),
    }


def _as_filed(decision: Decision, history: list[Revision], entry: Entry) -> Revision:
    return Revision(
        facts=decision.facts,
        revision=decision.revision,
        state="current",
        standing=decision.standing,
        missing_roles=decision.missing_roles,
        entry=entry.number,
        pdf=f"{place(entry.number)}/{entry.data['pdf']}",
        filed=entry.data["time"],
        reason=history[-1].reason if decision.change == "signed" else entry.data["reason"],
        repeat_because=decision.repeat_because,
    )


def _step(entry: Entry) -> Step:
    data, name = entry.data, entry.data.get("pdf")
    pdf = f"{place(entry.number)}/{name}" if name else None
    digest = data["files"].get(name)
    return Step(entry.number, data["time"], data["action"], data["revision"], data["reason"], pdf, digest)
