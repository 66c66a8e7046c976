"""Turns runs with many characteristics into characteristics with many runs."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from msa_reports.core.tables import Shape
from msa_reports.loading.description import Feature
from msa_reports.loading.machines.agreement import agreed_keys, check_copies
from msa_reports.loading.machines.run import Measurement, Run
from msa_reports.loading.readings.block import Block, Column
from msa_reports.loading.readings.log import Log, some
from msa_reports.loading.readings.numbers import spell
from msa_reports.loading.readings.vocabulary import NO_READING, fold


@dataclass(frozen=True)
class Source:
    """A run that was read. `labels` come from its name or the run list, and else from the file."""

    run: Run
    labels: dict[str, str]
    log: Log


_Found = list[tuple[Measurement, Source]]


def join(sources: Sequence[Source], shape: Shape, digest: Log) -> tuple[Feature, ...]:
    """By number and name, never by position. A run without a reading adds no block."""
    grouped: dict[tuple[str, str], _Found] = {}
    for source in sources:
        for one in source.run.measurements:
            grouped.setdefault(one.identity, []).append((one, source))
    kept = _without_strays(list(grouped.values()), shape, digest)
    cells = [{id(source): one.cell for one, source in found} for found in kept]
    check_copies(
        [tuple(column.get(id(source), "") for column in cells) for source in sources],
        [source.labels.get("part", "") for source in sources],
        [source.log for source in sources],
        digest,
    )
    labels = {id(source): _label_columns(source, shape) for source in sources}
    features = []
    for found, column in zip(kept, cells, strict=True):
        keys = agreed_keys([(one, source.log) for one, source in found if one.cell])
        blocks = []
        for one, source in found:
            if one.cell:
                roles, others = labels[id(source)]
                measured = Column(one.title, (one.cell,), one.keys.get("unit"))
                block = Block((one.line,), roles, (measured,), others, separator=source.run.separator)
                blocks.append((block, source.log))
        own = Log(digest.path)
        if files := [source.log.path.name for source in sources if not column.get(id(source))]:
            name = keys.get("name") or keys["number"]
            own.warn("machine.missing", characteristic=name, files=some(files), count=len(files))
        features.append(Feature(keys, tuple(blocks), logs=(own,)))
    return tuple(features)


def _label_columns(source: Source, shape: Shape) -> tuple[dict[str, Column], tuple[Column, ...]]:
    columns = {name: Column(name, (label,)) for name, label in source.labels.items()}
    roles = {role: columns.pop(role) for role in (*shape.required, *shape.optional) if role in columns}
    return roles, tuple(columns.values())


def _without_strays(grouped: list[_Found], shape: Shape, digest: Log) -> list[_Found]:
    """Leaves out what was never measured, columns of text, and formulas that only give whole numbers."""
    kept: list[_Found] = []
    strays: dict[str, list[str]] = {}
    for found in grouped:
        numbers = [spell(one.cell) for one, _ in found if one.cell]
        (first, source) = found[0]
        if source.run.format == "columns" and shape.measured in shape.numbers and not any(numbers):
            words = not any(_is_failed_reading(one.cell) for one, _ in found)
            strays.setdefault("text" if words else "unmeasured", []).append(first.title)
        elif not numbers:
            strays.setdefault("unmeasured", []).append(first.title)
        elif first.computed and all(number and _is_whole(*number[:2]) for number in numbers):
            strays.setdefault("flags", []).append(first.title)
        else:
            kept.append(found)
    for reason, names in strays.items():
        (digest.warn if reason == "unmeasured" else digest.note)(f"machine.{reason}", names=some(names))
    return kept


def _is_failed_reading(cell: str) -> bool:
    return cell.startswith("#") or fold(cell) in NO_READING or any(map(str.isdigit, cell))


def _is_whole(*meanings: Decimal | None) -> bool:
    return all(value is None or value == value.to_integral_value() for value in meanings)
