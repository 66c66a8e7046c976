"""What the entries of the log add up to: revisions, events and the policy, kept as rows of the index."""

import unicodedata
from typing import Any

from msa_reports.archive.index import Span, Tables
from msa_reports.archive.log import Entry, place
from msa_reports.archive.model import Event, Facts, Filter, Outcome, Policy, Revision, Signed
from msa_reports.core.verdicts import Verdict

_TEXT_FILTERS = ("id", "part", "gage", "characteristic", "kind", "verdict", "limits", "certificate")


def fold(text: str) -> str:
    return unicodedata.normalize("NFC", text.strip()).casefold()


def _only(term: str) -> Span:
    return term, term


def _values(facts: Facts, name: str) -> set[str]:
    """What the filter of this name matches."""
    outcomes = facts.characteristics
    values: list[str | None]
    match name:
        case "part":
            values = [facts.part, facts.part_number]
        case "gage":
            values = [text for each in outcomes for text in (each.gage_id, each.gage_name)]
        case "characteristic":
            values = [text for each in outcomes for text in (each.name, each.number)]
        case "certificate":
            values = [text for each in outcomes for text in each.certificates]
        case _:
            values = [getattr(facts, name)]
    return {fold(value) for value in values if value}


def _terms(facts: Facts) -> list[str]:
    terms = [f"{name}:{value}" for name in _TEXT_FILTERS for value in sorted(_values(facts, name))]
    return ["revision", *terms, *([f"measured:{facts.measured}"] if facts.measured else [])]


def _outcome(data: dict[str, Any]) -> Outcome:
    parts: dict[str, Any] = {"certificates": tuple(data["certificates"]), "verdict": Verdict(data["verdict"])}
    return Outcome(**data | parts)


def _facts(data: dict[str, Any]) -> Facts:
    parts: dict[str, Any] = {
        "characteristics": tuple(map(_outcome, data["characteristics"])),
        "verdict": Verdict(data["verdict"]),
        "signatures": tuple(Signed(**each) for each in data["signatures"]),
    }
    return Facts(**data | parts)


def _revision(row: dict[str, Any]) -> Revision:
    parts: dict[str, Any] = {"facts": _facts(row["facts"]), "missing_roles": tuple(row["missing_roles"])}
    fields = row | parts
    del fields["entries"]
    return Revision(**fields)


def _policy(data: dict[str, Any]) -> Policy:
    roles = {role: tuple(certificates) for role, certificates in data["roles"].items()}
    return Policy(roles=roles, different_signers=data["different_signers"])


def _record(tables: Tables, id: str) -> list[tuple[int, Any]]:
    return tables.rows(_only(f"id:{fold(id)}"))


def apply(tables: Tables, entry: Entry) -> None:
    """Raises one of `NONSENSE` for an entry that makes no sense."""
    data, action = entry.data, entry.data["action"]
    if action in ("event", "policy"):
        Event(**data[action]) if action == "event" else _policy(data[action])
        tables.put(entry.number, data[action], [action])
        return
    earlier = _record(tables, data["id"])
    if data["revision"] != len(earlier) + (action in ("added", "revised")):
        raise ValueError(data["revision"])
    if earlier and earlier[-1][1]["entries"][-1] >= entry.number:
        raise ValueError(entry.number)
    if action in ("added", "revised"):
        if earlier and earlier[-1][1]["state"] == "current":
            _put(tables, earlier[-1][0], earlier[-1][1] | {"state": "superseded"})
        row = {name: data[name] for name in ("revision", "reason", "repeat_because")}
        row |= {"state": "current", "entries": [entry.number], **_filed(entry)}
        _put(tables, entry.number, row)
        return
    number, row = earlier[-1]
    if action == "signed":
        row |= _filed(entry)
    elif action == "withdrawn":
        row |= {"state": "withdrawn", "ended_because": data["reason"]}
    elif action == "to_be_repeated":
        row |= {"standing": action, "repeat_because": data["reason"]}
    else:
        raise ValueError(action)
    _put(tables, number, row | {"entries": [*row["entries"], entry.number]})


def _put(tables: Tables, number: int, row: dict[str, Any]) -> None:
    tables.put(number, row, _terms(_facts(row["facts"])))


def _filed(entry: Entry) -> dict[str, Any]:
    data = entry.data
    row = {name: data[name] for name in ("facts", "standing", "missing_roles")}
    return row | {"entry": entry.number, "pdf": f"{place(entry.number)}/{data['pdf']}", "filed": data["time"]}


def revisions(tables: Tables, id: str) -> list[Revision]:
    return [_revision(row) for _, row in _record(tables, id)]


def entry_numbers(tables: Tables, id: str) -> list[int]:
    return [number for _, row in _record(tables, id) for number in row["entries"]]


def events(tables: Tables) -> list[Event]:
    return [Event(**row) for _, row in tables.rows(_only("event"))]


def policy(tables: Tables) -> Policy:
    rows = tables.rows(_only("policy"))
    return _policy(rows[-1][1]) if rows else Policy()


def find(tables: Tables, filter: Filter) -> list[Revision]:
    wanted = {name: fold(text) for name in _TEXT_FILTERS if (text := getattr(filter, name)) is not None}
    spans = [_only("revision"), *(_only(f"{name}:{value}") for name, value in wanted.items())]
    dated, since, until = filter.since or filter.until, filter.since or "0", filter.until or "9999-12-31"
    if dated:
        spans.append((f"measured:{since}", f"measured:{until}"))
    rows = (row for _, row in tables.rows(*spans) if filter.history or row["state"] == "current")
    found = [
        revision
        for revision in map(_revision, rows)
        if all(value in _values(revision.facts, name) for name, value in wanted.items())
        and (not dated or since <= (revision.facts.measured or "") <= until)
    ]
    return sorted(found, key=lambda revision: (revision.facts.id, revision.revision))
