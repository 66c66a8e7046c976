"""How one record draws on another. Any kind's spec can hold a `Citation`, at any depth.

Loading replaces the path by what was taken, so that the citing record calculates alone.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any, Literal, Self

from pydantic import Field, model_validator
from pydantic.json_schema import SkipJsonSchema

from msa_reports.core.errors import InputError, Problem, Problems, suggest
from msa_reports.core.fields import Model, Text, mistake
from msa_reports.core.messages import Finding, Message
from msa_reports.core.tables import Table
from msa_reports.core.verdicts import Verdict
from msa_reports.studies.kind import Subject
from msa_reports.studies.spec import Characteristic, Gage, Standard

Key = tuple[str | int, ...]
Aspect = Literal["unit", "tolerance", "limits", "gage", "part", "characteristic"]


@dataclass(frozen=True)
class Wanted:
    """What a kind asks of the record that it cites.

    kinds: those that will do.
    figures: dotted names. One that the record does not have is left out; an undefined one is None.
    judged: also every figure by which a limit set can judge the cited study.
    readings: also its tables.
    same: where a difference from the citing spec is an error. Any other difference is a warning.
    """

    kinds: tuple[str, ...]
    figures: tuple[str, ...] = ()
    judged: bool = False
    readings: bool = False
    same: tuple[Aspect, ...] = ("unit",)


class Cited(Model):
    """What was taken from one characteristic of a record. `method` holds the conventions of its figures."""

    id: str
    kind: str
    content_hash: str
    limits: str
    verdict: Verdict
    draft: bool
    characteristic: Characteristic
    gage: Gage
    standards: tuple[Standard, ...] = ()
    part: str | None = None
    part_number: str | None = None
    method: dict[str, Any] = Field(default_factory=dict)
    figures: dict[str, Any] = Field(default_factory=dict)
    readings: dict[str, Table] = Field(default_factory=dict)

    def table(self, name: str = "data") -> Table:
        """The readings with their exclusions. A problem at a row names the record and its data file."""
        if name not in self.readings:
            cause = f"The citation of {self.id} holds no readings under '{name}'."
            raise InputError(Problem(cause, "Cite a study that has them."))
        table = self.readings[name]
        return replace(table, files=tuple(f"{self.id} ({file})" for file in table.files))


class Citation(Model):
    """A kind extends this and defines `wanted`. With keys that replace a record, it also defines `typed`."""

    source: Text | None = Field(None, alias="from", exclude=True)
    """The spec or the PDF of the record, relative to this file."""
    characteristic: Text | None = None
    """The name or number of the characteristic, if that record has several."""
    cited: SkipJsonSchema[Cited | None] = None

    def wanted(self, key: Key) -> Wanted:
        """`key` is where the citation stands in the spec."""
        raise NotImplementedError

    @property
    def typed(self) -> bool:
        """Whether values were typed in place of a record."""
        return False

    @model_validator(mode="before")
    @classmethod
    def _known_keys(cls, values: Any) -> Any:
        """The general message would suggest the names of the fields, which are not those of the keys."""
        keys = [field.alias or name for name, field in cls.model_fields.items() if name != "cited"]
        for key in values if isinstance(values, dict) else ():
            if key not in (*keys, "cited"):
                raise mistake(f"unknown key '{key}'.", suggest(str(key), keys))
        return values

    @model_validator(mode="after")
    def _one_origin(self) -> Self:
        cites = bool(self.source or self.cited)
        if self.typed and (cites or self.characteristic):
            raise mistake("both cites a record and gives values.", "Keep 'from' or the values.")
        if not (self.typed or cites):
            raise mistake("names no record.", "Add 'from' with the path of its spec or PDF.")
        return self


def citations_in(value: Any, key: Key = ()) -> Iterator[tuple[Key, Citation]]:
    """Each citation in a spec, or a part of it, that is not replaced by typed values."""
    if isinstance(value, dict | tuple):
        for step, item in enumerate(value) if isinstance(value, tuple) else value.items():
            if item and not isinstance(item, str):
                yield from citations_in(item, (*key, step))
    elif isinstance(value, Citation):
        if not value.typed:
            yield key, value
    elif isinstance(value, Model):
        yield from citations_in(dict(value), key)


def _citations_of(subject: Subject[Any]) -> Iterator[tuple[Key, Citation]]:
    """Looks into no other characteristic, which for each of many would take the square of their number."""
    spec, own = subject.spec, subject.characteristic
    for name, value in spec:
        if name != "characteristics":
            yield from citations_in(value, (name,)) if value else ()
        elif value and any(citations_in(own)):
            for index in (index for index, one in enumerate(value) if one is own):
                yield from citations_in(own, (name, index))


def cited_by(subject: Subject[Any]) -> Iterator[tuple[Key, Citation, Cited]]:
    """The citations of the whole spec, and those under the subject's own characteristic."""
    for key, citation in _citations_of(subject):
        if citation.cited is None:
            cause = "The record names another, but does not hold what it took from it."
            raise InputError(Problem(cause, "Build it again from its spec.", key=key))
        yield key, citation, citation.cited


def cited_drafts(subject: Subject[Any]) -> list[Message]:
    ids = dict.fromkeys(cited.id for _, _, cited in cited_by(subject) if cited.draft)
    return [Message("citation.draft", {"id": one}) for one in ids]


def citation_findings(subject: Subject[Any]) -> list[Finding]:
    """Warns where a cited record is about something else, and raises where the kind cannot accept that."""
    findings, problems = [], Problems()
    for key, citation, cited in cited_by(subject):
        for aspect, theirs, ours in _compared(subject, cited):
            args = {"id": cited.id, "theirs": theirs, "ours": ours}
            if theirs is None or ours is None:
                findings.append(Finding("citation.not_compared", args | {"what": f"citation.what.{aspect}"}))
            elif aspect in citation.wanted(key).same:
                cause = f"{cited.id} has the {aspect} '{theirs}', but this spec has '{ours}'."
                problems.append(Problem(cause, "Cite the record that fits, or correct this spec.", key=key))
            else:
                findings.append(Finding(f"citation.other.{aspect}", args))
        if cited.limits != subject.limits.label:
            findings.append(Finding("citation.other_set", {"id": cited.id, "limits": cited.limits}, "note"))
    problems.raise_any()
    return findings


def _compared(subject: Subject[Any], cited: Cited) -> Iterator[tuple[Aspect, str | None, str | None]]:
    """What differs, as theirs and ours. None stands for what one side does not state."""
    theirs, ours, identification = cited.characteristic, subject.characteristic, subject.spec.identification
    if theirs.unit != ours.unit:
        yield "unit", theirs.unit, ours.unit
    if theirs.bounds != ours.bounds:
        same_width = theirs.tolerance is not None and theirs.tolerance == ours.tolerance
        yield "limits" if same_width else "tolerance", _span(theirs), _span(ours)
    names: dict[Aspect, list[tuple[str | None, str | None]]] = {
        "gage": [(cited.gage.id, subject.gage.id), (cited.gage.name, subject.gage.name)],
        "part": [(cited.part_number, identification.part_number), (cited.part, identification.part)],
        "characteristic": [(theirs.name, ours.name), (theirs.number, ours.number)],
    }
    for aspect, pairs in names.items():
        # The first name that both sides give decides.
        both = [(one, other) for one, other in pairs if one and other]
        if both and both[0][0].casefold() != both[0][1].casefold():
            yield aspect, *both[0]
        elif not both and any(map(any, pairs)):
            yield aspect, None, None


def _span(characteristic: Characteristic) -> str | None:
    bounds = characteristic.bounds
    return None if bounds == (None, None) else " … ".join("–" if x is None else f"{x:f}" for x in bounds)
