"""From a record back to a study. No file is opened: the stored readings are the only source."""

from collections.abc import Mapping
from decimal import Decimal, InvalidOperation
from pathlib import Path

from msa_reports.core.errors import InputError, Problem, Problems
from msa_reports.core.fields import LARGEST_EXPONENT
from msa_reports.core.tables import Shape, Table
from msa_reports.limits.limit_set import LimitSet
from msa_reports.loading.limit_sets import stored_limits_for
from msa_reports.loading.loaded import Loaded
from msa_reports.loading.places import Places
from msa_reports.loading.requirements import check_methods, check_needs
from msa_reports.loading.validation import validated
from msa_reports.record.model import Record
from msa_reports.record.reading import altered
from msa_reports.studies.registry import kind_named, kind_names
from msa_reports.studies.study import SourceFile, Study


def load_record(
    record: Record, attachments: Mapping[str, bytes], source: Path, limits: LimitSet | None = None
) -> Loaded:
    """`limits` takes the place of the stored set."""
    if record.kind not in kind_names():
        cause = f"The record is of the kind '{record.kind}', which this version does not know."
        raise InputError(Problem(cause, "Update msa-reports.", str(source)))
    kind = kind_named(record.kind)
    places = Places({(): (source, 0)})
    spec = validated(kind.spec, record.spec, places)
    limits = limits or stored_limits_for(kind, record.limits, places)
    Problems([*check_methods(kind, limits, spec, places), *check_needs(kind, spec, places)]).raise_any()
    shapes = kind.shapes_of(spec)
    whole = len(record.readings) == len(spec.all_characteristics) and all(
        tables.keys() == shapes.keys() and all(_fits(tables[name], shapes[name]) for name in tables)
        for tables in record.readings
    )
    if not whole or spec.kind != record.kind or (spec.id or record.id) != record.id:
        raise altered("The parts of the record do not fit together.", str(source))
    files = tuple(
        SourceFile(file.name, file.role, file.sha256, file.size, attachments.get(file.name))
        for file in record.files
    )
    study = Study(
        record.id,
        kind,
        spec,
        limits,
        record.readings,
        files,
        record.how_read,
        record.reading_findings,
        record.origin,
    )
    return Loaded(study, places)


def _fits(table: Table, shape: Shape) -> bool:
    columns = table.columns
    return (
        {*shape.required, shape.measured} <= columns.keys() <= set(shape.roles)
        and all(len(cells) == len(table) for cells in (table.files, *columns.values()))
        and all(0 <= row < len(table) for row in table.excluded)
        and all(_holds_numbers(table, role, shape) for role in shape.numbers if role in columns)
    )


def _holds_numbers(table: Table, role: str, shape: Shape) -> bool:
    cells = set(map(table.columns[role].__getitem__, table.used(shape.measured)))
    return all(map(_is_number, cells if role in shape.required else cells - {""}))


def _is_number(text: str) -> bool:
    try:
        number = Decimal(text)
    except InvalidOperation:
        return False
    return number.is_finite() and abs(number.adjusted()) <= LARGEST_EXPONENT
