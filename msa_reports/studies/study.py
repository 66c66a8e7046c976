"""A study that is ready to be calculated, whether it came from a spec or from a record."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal, TypeVar

from msa_reports.core.messages import Finding, Message
from msa_reports.core.origin import Origin
from msa_reports.core.tables import Table
from msa_reports.limits.limit_set import LimitSet
from msa_reports.studies.kind import Kind, Subject
from msa_reports.studies.spec import Certificate, Characteristic, Gage, Spec, Standard

_Item = TypeVar("_Item", Gage, Standard, Certificate)


@dataclass(frozen=True)
class SourceFile:
    """A file that the study rests on. `content` is None where only its hash is kept."""

    name: str
    role: Literal["data", "certificate"]
    sha256: str
    size: int
    content: bytes | None


@dataclass(frozen=True)
class Study:
    """`tables` has one entry for each characteristic. Paths in `spec` are names from `files`.

    `id` is the spec's, or for a draft without one the name of its file. `how_read` and `findings` are what
    the file readers had to say. Only a re-evaluated study has an `origin`.
    """

    id: str
    kind: Kind
    spec: Spec
    limits: LimitSet
    tables: tuple[Mapping[str, Table], ...]
    files: tuple[SourceFile, ...] = ()
    how_read: tuple[Message, ...] = ()
    findings: tuple[Finding, ...] = ()
    origin: Origin | None = None

    @cached_property
    def subjects(self) -> tuple[Subject[Any], ...]:
        criteria = self.limits.criteria_for(self.kind.name, self.kind.judged)
        return tuple(
            Subject(
                self.spec,
                characteristic,
                gage_of(self.spec, characteristic),
                standards_of(self.spec, characteristic),
                self.kind.method.model_validate(
                    method_keys(self.kind, self.limits, self.spec, characteristic)
                ),
                criteria,
                tables,
                self.limits,
            )
            for characteristic, tables in zip(self.spec.all_characteristics, self.tables, strict=True)
        )


def conventions_of(kind: Kind, limits: LimitSet) -> dict[str, Any]:
    stated = limits.conventions_for(kind.name)
    return {name: stated[name] for name in kind.method.model_fields if name in stated}


def method_keys(kind: Kind, limits: LimitSet, spec: Spec, characteristic: Characteristic) -> dict[str, Any]:
    keys = conventions_of(kind, limits)
    for choices in (spec.method, characteristic.method):
        keys |= {name: value for name, value in choices.items() if value is not None or name not in keys}
    return keys


def gage_of(spec: Spec, characteristic: Characteristic) -> Gage:
    return _overridden(spec.gage, characteristic.gage) or Gage()


def standards_of(spec: Spec, characteristic: Characteristic) -> tuple[Standard, ...]:
    standard = _overridden(spec.standard, characteristic.standard)
    return (standard,) if standard else spec.standards


def _overridden(shared: _Item | None, own: _Item | None) -> _Item | None:
    """Key by key. Another `id` means another item, which must not borrow the first one's certificate."""
    if own is None or shared is None:
        return own or shared
    if own.id and shared.id and own.id != shared.id:
        return own
    changes = {name: getattr(own, name) for name in own.model_fields_set}
    if "certificate" in changes:
        changes["certificate"] = _overridden(getattr(shared, "certificate", None), changes["certificate"])
    return shared.model_copy(update=changes)
