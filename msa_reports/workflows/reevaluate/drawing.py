"""A drawing change: a new tolerance for one characteristic of a part."""

from collections.abc import Sequence
from copy import deepcopy
from dataclasses import dataclass, replace
from decimal import Decimal
from pathlib import Path
from typing import Any

from msa_reports.archive.model import Filter, Revision
from msa_reports.core.errors import InputError, Problem
from msa_reports.core.origin import FormerTolerance
from msa_reports.loading.places import Places
from msa_reports.loading.validation import validated
from msa_reports.record.model import Record
from msa_reports.studies.spec import Characteristic, Spec


@dataclass(frozen=True, kw_only=True)
class Drawing:
    """`characteristic` is a name or number. What is None stays as each record has it."""

    characteristic: str
    lower: Decimal | None = None
    upper: Decimal | None = None
    nominal: Decimal | None = None
    unit: str | None = None
    change_status: str | None = None

    def names(self, name: str | None, number: str | None) -> bool:
        return self.characteristic.casefold() in ((name or "").casefold(), (number or "").casefold())

    def __str__(self) -> str:
        stated = {key: value for key, value in vars(self).items() if value is not None}
        return ", ".join(f"{key.replace('_', ' ')} {value}" for key, value in stated.items())


def chosen_drawing(
    selection: Filter, lower: Any, upper: Any, nominal: Any, unit: str | None, change_status: str | None
) -> Drawing | None:
    typed = {"lower": lower, "upper": upper, "nominal": nominal}
    if all(value is None for value in typed.values()):
        if unit or change_status:
            cause = "A unit or change status is given without a new tolerance."
            raise InputError(Problem(cause, "Add --lower, --upper or --nominal."))
        return None
    if not (selection.part and selection.characteristic):
        cause = "A new tolerance belongs to one characteristic of one part."
        raise InputError(Problem(cause, "Name them with --part and --characteristic."))
    try:
        new = validated(Characteristic, typed, Places({(): (Path(), 0)}))
    except InputError as error:
        raise InputError(*(replace(problem, file=None) for problem in error.problems)) from None
    return Drawing(
        characteristic=selection.characteristic,
        lower=new.lower,
        upper=new.upper,
        nominal=new.nominal,
        unit=unit,
        change_status=change_status,
    )


def check_unambiguous(drawing: Drawing, revisions: Sequence[Revision]) -> None:
    """The same numbers must not go to two characteristics, two parts or two units."""
    meant = [
        (revision.facts, one)
        for revision in revisions
        for one in revision.facts.characteristics
        if drawing.names(one.name, one.number)
    ]
    if not meant:
        cause = f"No current record has the characteristic '{drawing.characteristic}' of this part."
        raise InputError(Problem(cause, "See 'archive list' for the parts and characteristics."))
    if len(parts := {facts.part_number.casefold() for facts, _ in meant if facts.part_number}) > 1:
        raise InputError(
            Problem(f"The name fits the parts {', '.join(sorted(parts))}.", "Give the part's number.")
        )
    if len(numbers := {one.number for _, one in meant if one.number}) > 1:
        cause = f"'{drawing.characteristic}' fits the characteristics {', '.join(sorted(numbers))}."
        raise InputError(Problem(cause, "Give its number, or select one record with --id."))
    units = {one.unit or "none" for _, one in meant}
    if drawing.unit not in units if drawing.unit else len(units) > 1:
        cause = f"The records state this characteristic in: {', '.join(sorted(units))}."
        raise InputError(Problem(cause, "Name one of these with --unit, and give the new values in it."))


def index_in(record: Record, spec: Spec, drawing: Drawing) -> int:
    """The characteristic's place, from 0."""
    pairs = enumerate(zip(record.results, spec.all_characteristics, strict=True))
    found = [index for index, (result, one) in pairs if drawing.names(result.characteristic, one.number)]
    if len(found) != 1:
        cause = f"'{drawing.characteristic}' fits {len(found)} characteristics of {record.id}."
        raise InputError(Problem(cause, "Give the characteristic's number."))
    return found[0]


def redrawn(record: Record, spec: Spec, index: int, drawing: Drawing) -> dict[str, Any] | None:
    """The record's spec with the new values, or None if it has them already."""
    old = spec.all_characteristics[index]
    nominal = old.nominal if drawing.nominal is None else drawing.nominal
    keys: dict[str, Any] = {"nominal": nominal} if nominal != old.nominal else {}
    for side, before in (("lower", old.lsl), ("upper", old.usl)):
        limit, relative = getattr(drawing, side), getattr(old, f"{side}_allowance") is not None
        if limit is None and relative and "nominal" in keys:
            cause = f"{record.id} states its {side} limit from the nominal value, so it may or may not move."
            raise InputError(Problem(cause, f"Give --{side} too."))
        if limit is None or (limit == before and "nominal" not in keys):
            continue
        if relative:
            keys[f"{side}_allowance"] = limit - nominal
        if not relative or getattr(old, side) is not None:
            keys[side] = limit
    if not keys and drawing.change_status in (None, spec.identification.change_status):
        return None
    tree, texts = deepcopy(record.spec), {key: f"{value:f}" for key, value in keys.items()}
    (
        tree["characteristics"][index] if spec.characteristics else tree.setdefault("characteristic", {})
    ).update(texts)
    if drawing.change_status:
        tree.setdefault("identification", {})["change_status"] = drawing.change_status
    return tree


def former_tolerances(record: Record, old: Spec, new: Spec) -> tuple[FormerTolerance, ...]:
    """The limits at the time of measurement, wherever they are not those of `new`."""
    known = {one.characteristic_index: one for one in (record.origin.tolerances if record.origin else ())}
    found = []
    for index, (before, now) in enumerate(
        zip(old.all_characteristics, new.all_characteristics, strict=True), 1
    ):
        lower, upper = (None if limit is None else f"{limit:f}" for limit in (before.lsl, before.usl))
        former = known.get(index, FormerTolerance(index, lower, upper))
        if not has_limits(now, former.lower, former.upper):
            found.append(former)
    return tuple(found)


def has_limits(characteristic: Characteristic, lower: str | None, upper: str | None) -> bool:
    limits = [None if text is None else Decimal(text) for text in (lower, upper)]
    return limits == [characteristic.lsl, characteristic.usl]
