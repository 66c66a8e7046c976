"""Reads the files that a spec's `data` names into one table for each characteristic.

    bytes -> grid (format) -> block (layout) -> select, exclude -> numbers and units -> tables

A further tabular format yields a `Grid`, and a further layout turns one into a `Block`. A format that
describes its readings itself yields a `Block` at once. All that follows is shared.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import TypeVar

from msa_reports.core.errors import InputError, Problems, suggest
from msa_reports.core.messages import Finding, Message
from msa_reports.core.tables import Shape, Table
from msa_reports.loading.places import Places
from msa_reports.loading.readings import labels, stacked
from msa_reports.loading.readings.block import Block
from msa_reports.loading.readings.choosing import exclude, select
from msa_reports.loading.readings.encodings import is_encoding
from msa_reports.loading.readings.files import fetch, open_grid
from msa_reports.loading.readings.grid import Area
from msa_reports.loading.readings.headers import Wants
from msa_reports.loading.readings.layouts import check_layout, header_score, read_layout
from msa_reports.loading.readings.log import Log
from msa_reports.loading.readings.paths import named_files, typed_place
from msa_reports.loading.readings.several_sheets import read_sheets
from msa_reports.loading.readings.tables import make_tables
from msa_reports.loading.readings.times import with_iso_times
from msa_reports.loading.readings.typed import typed_grid
from msa_reports.loading.readings.values import refuse_too_many
from msa_reports.studies.data import Data
from msa_reports.studies.spec import Characteristic, Standard

_Said = TypeVar("_Said", Finding, Message)


@dataclass(frozen=True)
class Readings:
    """`files` holds the exact bytes that were parsed, and `how` tells the annex how they were read."""

    tables: tuple[Table, ...]
    files: tuple[tuple[Path, bytes], ...]
    findings: tuple[Finding, ...]
    how: tuple[Message, ...]


@dataclass(frozen=True)
class _Source:
    content: bytes
    block: Block
    log: Log


def read_readings(
    data: Data,
    shape: Shape,
    characteristics: Sequence[Characteristic],
    places: Places,
    standard: Standard | None = None,
) -> Readings:
    """`places` points at the spec's `data` key. Raises `InputError` with all the problems found.

    The value of the study's `standard` can tell whether 1,234 is about one or about a thousand.
    """
    area = check_keys(data, shape, places)
    characteristics = [_with_standard(one, standard) for one in characteristics]
    problems = Problems()
    logs: list[Log] = []
    sources: list[_Source] = []
    for path, place in named_files(data, places):
        log = Log(path)
        logs.append(log)
        with problems.gathering():
            content = fetch(log.path, place)
            if twin := next((one for one in sources if one.content == content), None):
                cause = f"{log.path.name} has the same content as {twin.log.path.name}, listed before it."
                raise InputError(place.problem(cause, "List each file once, or its readings count twice."))
            read = partial(_read_block, content, area=area, characteristics=characteristics, places=places)
            blocks = read_sheets(read, data, shape, Wants(data, shape, characteristics, places), log)
            logs += [own for _, own in blocks if own is not log]
            sources += [_Source(content, select(block, data, places, own), own) for block, own in blocks]
            refuse_too_many([one.block for one in sources], log)

    tables: list[Table] = []
    if sources:
        excluded, unmatched = exclude([one.block for one in sources], data, shape, characteristics, places)
        # An exclusion may well mean a file or row that could not be read.
        if not problems and not any(log.problems() for log in logs):
            problems.extend(unmatched)
        files = [(with_iso_times(one.block, data.dates, one.log), one.log) for one in sources]
        make = (
            stacked.make_stacked_tables if all(stacked.ROLE in one.roles for one, _ in files) else make_tables
        )
        tables = make(files, shape, characteristics, excluded, data.decimal)
    problems.extend(problem for log in logs for problem in log.problems())
    problems.raise_any()

    _warn(sources, shape, tables)
    return Readings(
        tuple(tables),
        tuple(dict.fromkeys((one.log.path, one.content) for one in sources)),
        _once([finding for log in logs for finding in log.findings]),
        _once([message for log in logs for message in log.how]),
    )


def _once(said: Sequence[_Said]) -> tuple[_Said, ...]:
    """The sheets of one workbook say much the same."""
    return tuple({repr(one): one for one in said}.values())


def _with_standard(one: Characteristic, standard: Standard | None) -> Characteristic:
    if standard is None or (one.standard and one.standard.value is not None):
        return one
    return one.model_copy(update={"standard": standard})


def _read_block(
    content: bytes,
    data: Data,
    shape: Shape,
    log: Log,
    *,
    area: Area | None,
    characteristics: Sequence[Characteristic],
    places: Places,
) -> Block:
    wants = Wants(data, shape, characteristics, places)
    score = header_score(wants)
    if data.readings:
        grid = typed_grid(data, score, shape.measured, typed_place(places), log)
    else:
        grid = open_grid(content, data, area, score, places, log)
    if not stacked.is_stacked(grid, data, characteristics):
        return read_layout(grid, wants, shape, data, log)
    shape = stacked.with_characteristic(shape)
    block = read_layout(grid, Wants(data, shape, [Characteristic()], places), shape, data, log)
    return replace(block, measured=block.measured * len(characteristics))


def check_keys(data: Data, shape: Shape, places: Places) -> Area | None:
    """Returns the range, if there is one."""
    problems = Problems(check_layout(data, shape, places))
    for role, header in data.columns.items():
        place = places.under("columns", role)
        if role not in (*shape.roles, stacked.ROLE):
            problems.append(place.problem(f"This study reads no '{role}'.", suggest(role, shape.roles)))
        elif not header:
            problems.append(
                place.problem(f"The header for '{role}' is empty.", "Give it, or remove the key.")
            )
    area = None if data.range is None else Area.parse(data.range)
    if data.range is not None and area is None:
        remedy = "Write it like B4:E94, from the top left to the bottom right, with the header."
        problems.append(places.under("range").problem(f"'{data.range}' is not a range of cells.", remedy))
    if data.encoding is not None and not is_encoding(data.encoding):
        cause = f"The encoding '{data.encoding}' is not known."
        problems.append(places.under("encoding").problem(cause, "Use a name such as utf-8 or cp1250."))
    problems.raise_any()
    return area


def _warn(sources: Sequence[_Source], shape: Shape, tables: Sequence[Table]) -> None:
    labels.warn_of_unused([one.block for one in sources], shape, [one.log for one in sources])
    for number, table in enumerate(tables):
        for role, cells in table.columns.items():
            if role not in shape.numbers and (number == 0 or role == shape.measured):
                labels.warn_of_alike(role, cells, sources[0].log)
