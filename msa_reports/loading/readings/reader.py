"""Reads the files that a spec's `data` names into one table for each characteristic."""

import csv
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from msa_reports.core.errors import InputError
from msa_reports.core.messages import Finding, Message
from msa_reports.core.tables import Shape, Table
from msa_reports.loading.places import Places
from msa_reports.studies.data import Data
from msa_reports.studies.spec import Characteristic


@dataclass(frozen=True)
class Readings:
    tables: tuple[Table, ...]
    files: tuple[tuple[Path, bytes], ...]
    findings: tuple[Finding, ...]
    how: tuple[Message, ...]


def read_readings(
    data: Data, shape: Shape, characteristics: Sequence[Characteristic], places: Places
) -> Readings:
    if not data.file or data.select or data.exclude or data.range or data.sheet:
        raise InputError(places.problem("Only one plain CSV file can be read.", "Give its path alone."))
    path = places.under("file").path(data.file)
    try:
        content = path.read_bytes()
        header, *rows = csv.reader(content.decode().splitlines())
        tables = []
        for characteristic in characteristics:
            names = {role: data.columns.get(role, role) for role in shape.roles}
            names[shape.measured] = characteristic.column or names[shape.measured]
            columns = {
                role: tuple(row[header.index(name)] for row in rows)
                for role, name in names.items()
                if name in header or role not in shape.optional
            }
            tables.append(Table(columns, (str(path),) * len(rows), tuple(range(2, len(rows) + 2))))
    except (OSError, ValueError, IndexError, csv.Error) as error:
        raise InputError(places.problem(f"{path} cannot be read: {error}.", "Correct it.")) from None
    return Readings(tuple(tables), ((path, content),), (), ())
