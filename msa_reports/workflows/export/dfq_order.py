"""Each procedure's readings in the order of a DFQ file: appraiser, then part, then trial."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from msa_reports.loading.qdas.keys import moment
from msa_reports.loading.qdas.model import INVALID, REFERENCE
from msa_reports.loading.qdas.writer import GAP, Entry
from msa_reports.loading.readings.log import some
from msa_reports.loading.readings.numbers import is_number
from msa_reports.studies.decisions.lot import read_lot
from msa_reports.studies.gage_rr.analysis import readings_of
from msa_reports.studies.kind import Subject
from msa_reports.studies.kinds.agreement.layout import layout_of
from msa_reports.studies.kinds.linearity.levels import levels_of
from msa_reports.studies.kinds.stability.samples import samples_of
from msa_reports.studies.labels import ordered

_NOMINAL = 4  # K2004 of categories


@dataclass(frozen=True)
class Ordered:
    """`design` are K fields. `remarks` say what the file does not hold; without `entries`, why nothing."""

    design: dict[int, int]
    entries: Sequence[Entry]
    remarks: list[str] = field(default_factory=list)
    standard: str | None = None


def _design(parts: int, appraisers: int, trials: int, references: int = 0) -> dict[int, int]:
    return {2205: parts, 2220: appraisers, 2221: trials, 2222: references}


def _number(value: Decimal) -> Entry:
    return Entry(f"{value:f}")


def _padded(entries: Iterable[Entry], size: int) -> list[Entry]:
    return [*entries, *[GAP] * size][:size]


def _in_place(subject: Subject[Any], row: int, time: str = "") -> Entry:
    cell = subject.table.columns["value"][row]
    if row in subject.table.excluded:
        plain = is_number(cell) and not cell.strip("-.0123456789")
        return Entry(cell if plain else "0", INVALID, time)
    return Entry(cell, time=time) if cell else Entry(GAP.text, GAP.attribute, time)


def _marked(subject: Subject[Any]) -> list[str]:
    return ["Excluded readings are marked as invalid, without their reasons."] * bool(subject.table.excluded)


def _left_out(subject: Subject[Any]) -> list[str]:
    return ["Excluded readings are left out."] * bool(subject.table.excluded)


def _renamed(**labels: Sequence[str]) -> list[str]:
    remarks = []
    for role, own in labels.items():
        numbers = [str(n + 1) for n in range(len(own))]
        if any(own) and list(own) not in (
            numbers,
            [chr(ord("A") + n) for n in range(len(own))] * (role == "appraiser"),
        ):
            remarks.append(f"The {role} labels are not held. Their order is: {', '.join(some(own))}.")
    return remarks


def _type1(subject: Subject[Any]) -> Ordered:
    entries = [_in_place(subject, row) for row in range(len(subject.table))]
    return Ordered(_design(0, 1, 1, len(entries)), entries, _marked(subject))


def _crossed(subject: Subject[Any]) -> Ordered:
    layout = readings_of(subject)
    values = (value for own in zip(*layout.values, strict=True) for cell in own for value in cell)
    entries = [GAP if value is None else _number(value) for value in values]
    labels = _renamed(part=layout.parts, appraiser=layout.appraisers, trial=layout.trials)
    return Ordered(
        _design(len(layout.parts), len(layout.appraisers), len(layout.trials)),
        entries,
        labels + _left_out(subject),
    )


def _linearity(subject: Subject[Any]) -> Ordered:
    levels = [level for level in levels_of(subject) if level.values]
    trials = max(len(level.values) for level in levels)
    entries = [entry for level in levels for entry in _padded(map(_number, level.values), trials)]
    entries += (Entry(f"{level.reference:f}", REFERENCE) for level in levels)
    return Ordered(_design(len(levels), 1, trials, 1), entries, _left_out(subject))


def _stability(subject: Subject[Any]) -> Ordered:
    table, samples = subject.table, samples_of(subject)
    references = set(table.numbers(table.used(), "reference")) if "reference" in table.columns else set()
    if len(references) > 1 or samples.chart == "repeatability":
        return Ordered(
            {}, (), ["A stability chart of several parts or standards has no place in the format."]
        )
    typed = table.columns.get("time", ())
    times = [("/" not in cell and ":" in cell and moment(cell)) or "" for cell in typed]
    timed = bool(times) and all(times)
    size = max(len(sample.rows) for sample in samples.every)
    entries: list[Entry] = []
    for sample in samples.every:
        entries += _padded(
            (_in_place(subject, row, times[row] if timed else "") for row in sample.rows), size
        )
    remarks = _renamed(sample=[sample.label for sample in samples.every]) + _marked(subject)
    if lost := [
        role
        for role in ("appraiser", "action", "part", *(() if timed else ("time",)))
        if role in table.columns
    ]:
        remarks.append(f"These columns are not held: {', '.join(lost)}.")
    standard = f"{references.pop():f}" if references else None
    return Ordered(_design(0, 1, size) | {8500: size}, entries, remarks, standard)


def _signal_detection(subject: Subject[Any]) -> Ordered:
    position = {label: n for n, label in enumerate(dict.fromkeys(subject.table.columns["part"]))}
    parts = sorted(read_lot(subject), key=lambda part: position[part.label])
    made = [one for part in parts for one in part.decisions]
    appraisers = ordered(list(dict.fromkeys(one.appraiser for one in made)))
    labels = ordered(list(dict.fromkeys(one.trial for one in made)))
    cells = [[one for one in part.decisions if one.appraiser == who] for who in appraisers for part in parts]
    trials = max(map(len, cells))
    entries: list[Entry] = []
    for cell in cells:
        if len(labels) == trials and all(labels):
            by_trial = {one.trial: Entry(str(int(one.accepts))) for one in cell}
            entries += (by_trial.get(label, GAP) for label in labels)
        else:
            entries += _padded((Entry(str(int(one.accepts))) for one in cell), trials)
    entries += (_number(part.reference) for part in parts)
    remarks = _renamed(part=[part.label for part in parts], appraiser=appraisers) + _left_out(subject)
    if set(subject.table.columns["rating"]) - {"", "0", "1"}:
        remarks.append("Decisions are written as 1 for accept and 0 for reject.")
    return Ordered(_design(len(parts), len(appraisers), trials, 1), entries, remarks)


def _agreement(subject: Subject[Any]) -> Ordered:
    layout = layout_of(subject)
    known = layout.categories
    binary = len(known.all) <= 2 and bool(known.accept or known.reject)
    codes = [str(int(name in known.accept) if binary else n) for n, name in enumerate(known.all, 1)]
    entries = [Entry(codes[one]) for one in layout.ratings.transpose(1, 0, 2).flat]
    if layout.reference is not None:
        entries += (Entry(codes[one]) for one in layout.reference)
    remarks = _renamed(part=layout.parts, appraiser=layout.appraisers)
    if layout.left_out or subject.table.excluded:
        remarks.append("Excluded ratings are left out, and so are the parts that lack one for that.")
    if codes != list(known.all):
        pairs = ", ".join(f"{code} = {name}" for code, name in zip(codes, known.all, strict=True))
        remarks.append(f"Categories are written as codes: {pairs}.")
    if not binary and (known.ordered or known.accept):
        remarks.append("It is not held which categories accept a part, or that they are ordered.")
    if any(layout.values):
        remarks.append("The measured reference values are not held.")
    parts, appraisers, trials = layout.ratings.shape
    design = _design(parts, appraisers, trials, int(layout.reference is not None))
    return Ordered(design | {2004: _NOMINAL}, entries, remarks)


ORDERS: dict[str, Callable[[Subject[Any]], Ordered]] = {
    "type1": _type1,
    "type2": _crossed,
    "type3": _crossed,
    "linearity": _linearity,
    "stability": _stability,
    "signal-detection": _signal_detection,
    "agreement": _agreement,
}
