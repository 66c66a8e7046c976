"""Recognises a run's format by its content, and reads it."""

from msa_reports.core.errors import InputError
from msa_reports.core.trees import leaves
from msa_reports.loading.machines.calypso import is_calypso, read_calypso
from msa_reports.loading.machines.plain import header_score, read_plain
from msa_reports.loading.machines.run import Measurement, Run
from msa_reports.loading.places import Places
from msa_reports.loading.qdas import describe_run, is_qdas
from msa_reports.loading.readings.encodings import decode
from msa_reports.loading.readings.files import open_grid
from msa_reports.loading.readings.grid import Area
from msa_reports.loading.readings.log import Log, short
from msa_reports.studies.data import Data

_PLAN = (("identification", "part_number"), ("identification", "part"), ("identification", "change_status"))


def read_run(content: bytes, data: Data, places: Places, log: Log) -> Run:
    if is_calypso(content):
        run = read_calypso(decode(content, data.encoding, log), data.decimal, log)
    elif is_qdas(content):
        run = _read_qdas(content, data, log)
    else:
        if data.runs:  # These keys then speak of the run list.
            data = data.model_copy(update={"sheet": None, "range": None})
        area = Area.parse(data.range) if data.range else None
        run = read_plain(open_grid(content, data, area, header_score, places, log), data, log)
    lines: dict[tuple[str, str], int] = {}
    for one in run.measurements:
        if one.identity in lines:
            cause = f"The characteristic '{one.title}' occurs twice, first in line {lines[one.identity]}."
            log.problem(one.line, cause, "Give each its own name, and save each run in a file of its own.")
        lines.setdefault(one.identity, one.line)
    if problems := log.problems():
        raise InputError(*problems)
    log.tell(f"machine.format.{run.format}")
    return run


def _read_qdas(content: bytes, data: Data, log: Log) -> Run:
    description = describe_run(content, log, data.encoding)
    measurements = []
    for feature in description.features:
        ((block, _),) = feature.blocks
        (column,) = block.measured
        if len(block.lines) > 1:
            cause = f"'{short(column.header)}' has {len(block.lines)} values, so the file is not one run."
            remedy = "Export each run on its own, or name a whole study's file as 'file', without 'pattern'."
            raise log.error(block.lines[1], cause, remedy)
        if not feature.keys.keys() & {"name", "number"}:
            cause = "A characteristic has neither a number (K2001) nor a name (K2002)."
            raise log.error(None, cause, "Give it one, by which it is found in the other runs.")
        measurements.append(Measurement(feature.keys, "".join(column.cells), max(block.lines, default=1)))
    if not any(one.cell for one in measurements):
        raise log.error(None, "The file has no valid values.", "Export the run again.")
    known = dict(leaves(description.keys))
    plan = " ".join(known[key] for key in _PLAN if key in known)
    return Run("qdas", tuple(measurements), plan, description.keys)
