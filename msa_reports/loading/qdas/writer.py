"""Spec keys and values to a DFQ file, in Windows-1252 and with every line indexed."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from itertools import zip_longest
from typing import Any

from msa_reports.core.trees import dotted, leaves, look_up
from msa_reports.loading.qdas.keys import LIMIT, MOMENTS, NATURAL, NO_LIMIT, NUMBERS, OF_STUDY, SIDES, TEXTS
from msa_reports.loading.qdas.model import MISSING, PADDING, VALID
from msa_reports.loading.readings.log import short

_ENCODING = "cp1252"
_STAND_INS = str.maketrans({"\u03bc": "\u00b5", "\u03a9": "Ohm", "\u2126": "Ohm", "\u2212": "-"})


@dataclass(frozen=True)
class Entry:
    """One value. `time` is in ISO 8601."""

    text: str
    attribute: int = VALID
    time: str = ""


GAP = Entry("0", MISSING)


@dataclass(frozen=True)
class Series:
    """`keys` are those of a spec's `characteristic` with absolute limits, and `design` further K fields."""

    keys: Mapping[str, Any]
    design: Mapping[int, int]
    entries: Sequence[Entry]


@dataclass
class Part:
    """`keys` are top-level spec keys. Writing fills `changed` with text pairs and `lost` with dotted keys."""

    keys: Mapping[str, Any]
    series: Sequence[Series]
    changed: dict[str, str] = field(default_factory=dict)
    lost: dict[str, None] = field(default_factory=dict)


def write(parts: Sequence[Part]) -> bytes:
    every = [series for part in parts for series in part.series]
    lines, index = [f"K0100 {len(every)}"], 0
    for number, part in enumerate(parts, 1):
        # A part begins with any field of its own, so one stands even if it is empty.
        fields = {1001: ""} | dict(_of_part(part))
        lines += (f"K{key}/{number} {text}" for key, text in sorted(fields.items()))
        for series in part.series:
            index += 1
            fields = dict(_of_series(series, part))
            lines += (f"K{key}/{index} {text}" for key, text in sorted(fields.items()))
    for row in zip_longest(*(series.entries for series in every), fillvalue=Entry("0", PADDING)):
        lines.append("\x0f".join(map(_value, row)))
    return "".join(f"{line}\r\n" for line in lines).encode(_ENCODING)


def _value(entry: Entry) -> str:
    return "\x14".join([entry.text, str(entry.attribute), *([_moment(entry.time)] if entry.time else [])])


def _moment(text: str) -> str:
    moment = datetime.fromisoformat(text)
    day = f"{moment:%d.%m}.{moment.year:04}"
    return f"{day}/{moment:%H:%M:%S}" if ":" in text else day


def _texts(
    keys: Mapping[str, Any], table: Mapping[int, tuple[str, int]], part: Part
) -> Iterator[tuple[int, str]]:
    for key, (name, longest) in table.items():
        if text := look_up(keys, name):
            plain = "".join(one if one.isprintable() else " " for one in text.translate(_STAND_INS))
            fitted = " ".join(plain.split()).encode(_ENCODING, "replace").decode(_ENCODING)[:longest].strip()
            if fitted != text.replace("\u03bc", "\u00b5"):
                part.changed[short(text)] = fitted
            yield key, fitted


def _note_lost(keys: Mapping[str, Any], held: set[str], part: Part) -> None:
    names = (dotted(tuple(step for step in path if isinstance(step, str))) for path, _ in leaves(keys))
    part.lost |= dict.fromkeys(name for name in names if name not in held)


def _of_part(part: Part) -> Iterator[tuple[int, str]]:
    yield from _texts(part.keys, OF_STUDY, part)
    for key, name in MOMENTS.items():
        if text := look_up(part.keys, name):
            yield key, _moment(text)
    _note_lost(part.keys, {*(name for name, _ in OF_STUDY.values()), *MOMENTS.values()}, part)


def _of_series(series: Series, part: Part) -> Iterator[tuple[int, str]]:
    keys, held = series.keys, {*(name for name, _ in TEXTS.values()), *NUMBERS.values()}
    yield from _texts(keys, TEXTS, part)
    yield from ((key, text) for key, name in NUMBERS.items() if (text := look_up(keys, name)))
    for side, (absolute, _, flag) in SIDES.items():
        name = next((name for name in (side, f"natural_{side}") if name in keys), None)
        yield flag, NO_LIMIT if name is None else LIMIT if name == side else NATURAL
        if name:
            held.add(name)
            yield absolute, keys[name]
    yield 2022, str(max((len(entry.text.partition(".")[2]) for entry in series.entries), default=0))
    yield from ((key, str(count)) for key, count in {2004: 0, **series.design}.items())
    _note_lost(keys, held, part)
