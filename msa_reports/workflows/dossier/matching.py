"""Finds the archived characteristics that a row of the plan names. Near misses are explained, never taken."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from difflib import get_close_matches

from msa_reports.archive.catalog import fold
from msa_reports.archive.model import Outcome, Revision
from msa_reports.core.messages import Message
from msa_reports.loading.control_plan import PlanRow


@dataclass(frozen=True)
class Candidate:
    """One characteristic of one revision. `index` counts from 0."""

    revision: Revision
    index: int

    @property
    def outcome(self) -> Outcome:
        return self.revision.facts.characteristics[self.index]

    @property
    def id(self) -> str:
        return self.revision.facts.id

    @property
    def kind(self) -> str:
        return self.revision.facts.kind

    @property
    def measured(self) -> str | None:
        return self.revision.facts.measured

    @property
    def current(self) -> bool:
        return self.revision.state == "current"

    @property
    def number(self) -> str:
        return key(self.outcome.number)

    @property
    def name(self) -> str:
        return key(self.outcome.name)

    @property
    def label(self) -> str:
        return f"{self.outcome.number or ''} {self.outcome.name}".strip()


@dataclass(frozen=True)
class Match:
    """`unclear` are those of `found` that could as well be of another characteristic."""

    found: Sequence[Candidate] = ()
    unclear: Sequence[Candidate] = ()
    reasons: Sequence[Message] = ()
    ambiguous: bool = False


def key(text: str | None) -> str:
    return " ".join(fold(text or "").split())


def _loose(text: str | None) -> str:
    """Without what spreadsheets and typists change: punctuation and leading zeros."""
    return "".join(filter(str.isalnum, key(text))).lstrip("0")


def _listed(texts: Iterable[str | None]) -> list[str]:
    return sorted({text for text in texts if text})


class Finder:
    def __init__(self, revisions: Iterable[Revision], plan: Iterable[PlanRow]) -> None:
        self._parts: dict[str, list[Candidate]] = defaultdict(list)
        self._spellings: dict[str, set[str]] = defaultdict(set)
        # By part and name: the numbers that go with that name, in the archive or in the plan.
        self._numbers: dict[tuple[str, str], set[str]] = defaultdict(set)
        for revision in revisions:
            if part := revision.facts.part_number:
                self._spellings[_loose(part)].add(part)
                for index in range(len(revision.facts.characteristics)):
                    self._parts[key(part)].append(one := Candidate(revision, index))
                    if one.current and one.number:
                        self._numbers[key(part), one.name].add(one.number)
        for row in plan:
            if row.name:
                self._numbers[key(row.part_number), key(row.name)].add(key(row.characteristic))

    def match(self, row: PlanRow) -> Match:
        if not row.gage:
            return Match(reasons=[Message("coverage.no_gage")])
        part = key(row.part_number)
        near = _listed(one for one in self._spellings[_loose(part)] if key(one) != part)
        spelt = [Message("coverage.near_part", {"parts": near})] if near else []
        if not (of_part := self._parts[part]):
            return Match(reasons=[Message("coverage.no_part"), *spelt])
        named, rivals = self._named(row, of_part)
        if rivals:
            return Match(reasons=[Message("coverage.ambiguous", {"names": rivals})], ambiguous=True)
        if not named:
            return Match(reasons=[Message("coverage.no_characteristic"), *_similar(row, of_part), *spelt])
        found = [one for one in named if key(one.outcome.gage_id) == key(row.gage)]
        unclear = [one for one in found if not one.number and len(self._numbers[part, one.name]) > 1]
        others = [one for one in named if one.current and key(one.outcome.gage_id) != key(row.gage)]
        return Match(found, unclear, [*_other_gages(row, others), *spelt])

    def _named(self, row: PlanRow, of_part: Sequence[Candidate]) -> tuple[list[Candidate], list[str]]:
        """The studies of the row's characteristic with any gage, or else the characteristics that it fits.

        A study that gives only the name, or another name under the same number, is found too: otherwise
        a failure could hide behind its spelling.
        """
        text, name = key(row.characteristic), key(row.name)
        if name:
            hits = [one for one in of_part if (one.number == text if one.number else one.name == name)]
        else:
            hits = [one for one in of_part if text in (one.number, one.name)]
        current = [one for one in hits if one.current]
        numbers, names = {one.number for one in current} - {""}, {one.name for one in current}
        if name and current and name not in names:
            elsewhere = [one for one in of_part if one.current and one.name == name]
            if elsewhere:
                return [], _listed(one.label for one in [*current, *elsewhere])
        direct = {id(one) for one in hits}
        named = [
            one
            for one in of_part
            if id(one) in direct or (one.number in numbers if one.number else one.name in names)
        ]
        # Two columns of one record on the same gage are two characteristics, whatever they are called.
        places = [(one.id, key(one.outcome.gage_id)) for one in named if one.current]
        if len(numbers) > 1:
            return [], _listed(one.label for one in current)
        if len(set(places)) < len(places):
            return [], [f"{one.label} ({one.id}, {one.index + 1})" for one in named if one.current]
        return named, []


def _similar(row: PlanRow, of_part: Sequence[Candidate]) -> Iterator[Message]:
    wanted = {_loose(row.characteristic), _loose(row.name)} - {""}
    labels = {one.name: one.label for one in of_part if one.current}
    near = [one.label for one in of_part if one.current and wanted & {_loose(one.number), _loose(one.name)}]
    near = near or [
        labels[name] for name in get_close_matches(key(row.name or row.characteristic), labels, 3, 0.85)
    ]
    if near:
        yield Message("coverage.near_characteristic", {"names": _listed(near)})


def _other_gages(row: PlanRow, others: Sequence[Candidate]) -> Iterator[Message]:
    if others:
        gages = _listed(one.outcome.gage for one in others)
        yield Message("coverage.other_gage", {"ids": _listed(one.id for one in others), "gages": gages})
    names = ((one.outcome.gage, (one.outcome.gage_id, one.outcome.gage_name)) for one in others)
    if near := _listed(gage for gage, texts in names if _loose(row.gage) in map(_loose, filter(None, texts))):
        yield Message("coverage.near_gage", {"gages": near})
