"""Blocks of typed cells to one table for each characteristic."""

from collections.abc import Mapping, Sequence

from msa_reports.core.tables import Shape, Table
from msa_reports.loading.readings.block import Block
from msa_reports.loading.readings.labels import refuse_empty
from msa_reports.loading.readings.log import Log, short
from msa_reports.loading.readings.units import symbol
from msa_reports.loading.readings.values import Values, proven_mark
from msa_reports.studies.spec import Characteristic

# Besides the readings, the one role whose numbers are in the characteristic's unit.
_REFERENCE = "reference"


def make_tables(
    files: Sequence[tuple[Block, Log]],
    shape: Shape,
    characteristics: Sequence[Characteristic],
    excluded: Sequence[Mapping[int, str]],
    decimal: str | None,
) -> list[Table]:
    """Problems go to each file's log. The tables mean nothing if there are any."""
    _require_same_roles(files)
    columns: list[dict[str, list[str]]] = [{} for _ in characteristics]
    in_unit: list[list[Values]] = [[] for _ in characteristics]
    start = 0
    for block, log in files:
        end = start + len(block.lines)
        own = [{row - start for row in reasons if start <= row < end} for reasons in excluded]
        _check_rows(block, shape, set.intersection(*own), log)
        numeric = [column for role, column in block.roles.items() if role in shape.numbers]
        elsewhere = proven_mark([*numeric, *block.measured])
        for which, characteristic in enumerate(characteristics):
            for role, column in {**block.roles, shape.measured: block.measured[which]}.items():
                cells = column.cells
                if role in shape.numbers:
                    owner = characteristic if role in (shape.measured, _REFERENCE) else None
                    values = Values(block, column, owner, own[which], log)
                    cells = values.read(decimal, elsewhere)
                    if owner:
                        in_unit[which].append(values)
                columns[which].setdefault(role, []).extend(cells)
        start = end
    for read in in_unit:
        _require_one_unit(read)
    names = tuple(name for block, log in files for name in [str(log.path)] * len(block.lines))
    lines = tuple(line for block, _ in files for line in block.lines)
    return [
        Table({role: tuple(cells) for role, cells in found.items()}, names, lines, reasons)
        for found, reasons in zip(columns, excluded, strict=True)
    ]


def _require_same_roles(files: Sequence[tuple[Block, Log]]) -> None:
    holders = {role: log.path.name for block, log in reversed(files) for role in block.roles}
    for block, log in files:
        for role, holder in holders.items():
            if role not in block.roles:
                cause = f"The file has no column for '{role}', but {holder} has one."
                log.problem(None, cause, "Give all files the same columns.")


def _check_rows(block: Block, shape: Shape, excluded: set[int], log: Log) -> None:
    refuse_empty(block, shape, excluded, log)
    for row, line in enumerate(block.lines):
        if line in block.doubts and row not in excluded:
            log.problem(line, *block.doubts[line])
    for column in block.measured:
        if block.lines and not any(column.cells):
            log.problem(None, f"The column '{short(column.header)}' is empty.", "Enter the readings.")


def _require_one_unit(read: Sequence[Values]) -> None:
    """Across a characteristic's columns and files, a unit that only some of them state must be its own."""
    converted = next((one.unit for one in read if one.converted), None)
    first = next((one.unit for one in read if one.unit), None)
    for one in read:
        header = short(one.column.header)
        if converted and not one.unit:
            cause = f"The column '{header}' has no unit, while another of this study is in {converted}."
            one.log.problem(None, cause, "State the unit in each header.")
        elif first and one.unit and not one.target and symbol(one.unit) != symbol(first):
            cause = f"The column '{header}' is in {short(one.unit)}, and another in {short(first)}."
            one.log.problem(None, cause, "Give the characteristic its 'unit'.")
