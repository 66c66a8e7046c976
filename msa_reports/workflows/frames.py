"""DataFrames in and out. Nothing else imports pandas."""

import datetime
import os
from collections.abc import Iterable, Mapping
from decimal import Decimal
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from msa_reports.core.errors import InputError, Problem
from msa_reports.core.trees import dotted
from msa_reports.loading.documents import DEEPEST
from msa_reports.loading.places import Key
from msa_reports.loading.readings.numbers import is_number
from msa_reports.workflows.build import Built
from msa_reports.workflows.check import Result
from msa_reports.workflows.export.table import Row, table_of
from msa_reports.workflows.study_input import Cells, Digits, StudyInput

_NUMBERS = (int, float, Decimal, np.integer, np.floating)


def study(
    spec: Mapping[str, Any] | str | os.PathLike[str], *, data: "pd.DataFrame | pd.Series[Any] | None" = None
) -> StudyInput:
    """A study from the keys of a spec or from its file. `data` takes the place of its data file.

    The keys and the frame are copied, so that later changes to them do not reach the study.
    """
    tables: dict[Key, Cells] = {}
    if not isinstance(spec, Mapping | str | os.PathLike):
        raise InputError(Problem(f"The spec is a {type(spec).__name__}.", "Give a mapping or a path."))
    keys = _as_typed(spec, (), tables) if isinstance(spec, Mapping) else Path(spec)
    if data is not None:
        if not isinstance(data, pd.DataFrame | pd.Series):
            raise InputError(Problem(f"data: this is a {type(data).__name__}.", "Give a DataFrame."))
        tables["data",] = _cells(data, ("data",))
    return StudyInput(keys, tables)


def to_frame(results: Iterable[Result | Built]) -> pd.DataFrame:
    """One row for each characteristic, from what `check` or `build` returned."""
    flat = [result for one in results for result in (one.results if isinstance(one, Built) else [one])]
    headers, rows = table_of([Row(result) for result in flat])
    return pd.DataFrame(rows, columns=headers)


def _as_typed(value: Any, key: Key, tables: dict[Key, Cells]) -> Any:
    """The tree that the same keys would give in a file. Frames in it go to `tables`."""
    if len(key) > DEEPEST:
        raise InputError(Problem(f"The spec nests more than {DEEPEST} levels deep.", "Flatten it."))
    if isinstance(value, pd.DataFrame | pd.Series):
        tables[key] = _cells(value, key)
        return None
    if isinstance(value, Mapping):
        return {str(name): _as_typed(item, (*key, str(name)), tables) for name, item in value.items()}
    if isinstance(value, list | tuple) or (isinstance(value, np.ndarray) and value.ndim):
        return [_as_typed(item, (*key, index), tables) for index, item in enumerate(value)]
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if value is None or isinstance(value, (str, np.bool_, datetime.date, *_NUMBERS)):
        return str(_text(value)) or None
    cause = f"{dotted(key)}: a {type(value).__name__} cannot stand in a spec."
    raise InputError(Problem(cause, "Use text, numbers, dates, lists and mappings."))


def _cells(data: "pd.DataFrame | pd.Series[Any]", key: Key) -> Cells:
    frame = data if isinstance(data, pd.DataFrame) else data.to_frame(data.name or "value")
    named = [level for level, name in enumerate(frame.index.names) if name not in (None, *frame.columns)]
    corner = [_text(frame.index.names[level]) for level in named]
    depth = frame.columns.nlevels
    headers = [
        (
            *(name if level == depth - 1 else "" for name in corner),
            *map(_text, frame.columns.get_level_values(level)),
        )
        for level in range(depth)
    ]
    if frame.empty:
        raise InputError(Problem(f"{dotted(key)}: the frame is empty.", "Give it the readings."))
    if all(is_number(name) for header in headers for name in header):
        cause = f"{dotted(key)}: the frame's columns have numbers for names, which would pass for readings."
        raise InputError(Problem(cause, "Name the columns, such as 'value', or name the index."))
    # A column's own array keeps a float32 from gaining digits.
    columns = [frame.index.get_level_values(level).array for level in named]
    columns += [column.array for _, column in frame.items()]
    rows = zip(*(map(_text, column) for column in columns), strict=True)
    return Cells((*headers, *rows), (*[""] * depth, *(str(label) or "''" for label in frame.index)))


def _text(value: Any) -> str:
    if isinstance(value, str):
        return str(value)
    if pd.api.types.is_scalar(value) and pd.isna(value):
        return ""
    if isinstance(value, bool | np.bool_):
        return "true" if value else "false"
    if isinstance(value, float | np.floating):
        return Digits(np.format_float_positional(value, trim="-"))
    if isinstance(value, datetime.datetime):
        return f"{value:%Y-%m-%d %H:%M:%S}".removesuffix(":00")
    return Digits(value) if isinstance(value, _NUMBERS) else str(value)
