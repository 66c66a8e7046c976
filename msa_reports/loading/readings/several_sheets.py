"""A workbook with a sheet for each appraiser, or for each label of another role, if their names say so."""

from collections.abc import Callable
from dataclasses import replace

from msa_reports.core.errors import InputError
from msa_reports.core.tables import Shape
from msa_reports.loading.readings.block import Block
from msa_reports.loading.readings.grid import SeveralSheetsError
from msa_reports.loading.readings.headers import Wants
from msa_reports.loading.readings.layouts.titled import labelled, named_by
from msa_reports.loading.readings.log import Log, short
from msa_reports.loading.readings.vocabulary import role_term
from msa_reports.studies.data import Data

_Read = Callable[[Data, Shape, Log], Block]
_MOST_SHEETS = 25


def read_sheets(read: _Read, data: Data, shape: Shape, wants: Wants, log: Log) -> list[tuple[Block, Log]]:
    """One block for any other file."""
    try:
        return [(_read_one(read, data, shape, log), log)]
    except SeveralSheetsError as error:
        sheets, titles = error.sheets, [[name] for name in error.sheets]
        named = named_by(titles, wants)
        if not named or len(sheets) > _MOST_SHEETS or len({*named[1]}) < len(sheets):
            raise
        # One more appraiser, whose headers fit less well, must not be left out.
        others = [name for name in error.others if named_by([*titles, [name]], wants)]
    role = named[0]
    labels = dict(zip(sheets, named[1], strict=True))
    if others:
        cause = f"The sheet '{short(others[0])}' has other headers than '{short(sheets[0])}'."
        raise log.error(None, cause, f"Give the sheet of each {role} the same headers.")
    required = tuple(one for one in shape.required if one != role)
    rest = replace(shape, required=required, optional=tuple(dict.fromkeys([*shape.optional, role])))
    blocks = []
    for sheet, label in labels.items():
        own = Log(log.path)
        own.sheets_read = sheets
        block = _read_one(read, data.model_copy(update={"sheet": sheet}), rest, own)
        if role not in block.roles:
            own.tell("layout.sheet", sheet=short(sheet), role=role_term(role), label=short(label))
            block = labelled(block, role, label)
        blocks.append((block, own))
    return blocks


def _read_one(read: _Read, data: Data, shape: Shape, log: Log) -> Block:
    try:
        return read(data, shape, log)
    except InputError as error:
        if log.sheet is None:
            raise
        raise InputError(*map(log.on_sheet, error.problems)) from None
