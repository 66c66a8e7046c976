"""The `data` key of a spec: where the readings are, and how to read them."""

import re
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, ConfigDict, Field, model_validator

from msa_reports.core.fields import Model, Several, Text, mistake


class Exclusion(Model):
    """Names readings by `reading`, by `line`, or by labels such as `part`, `appraiser` and `trial`."""

    model_config = ConfigDict(extra="allow")
    __pydantic_extra__: dict[str, Text] = Field(init=False)

    reason: Text
    """Why the readings do not count. The report prints it."""
    reading: int | None = Field(default=None, ge=1)
    """The position among the readings, counted from 1."""
    line: int | None = Field(default=None, ge=1)
    """The line of the data file."""
    characteristic: Text | None = None
    """The name, number or column of the one characteristic that is meant. Default: all."""

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if not self.reason:
            raise mistake("has an empty reason.", "Say why the readings do not count.")
        if self.reading is None and self.line is None and not self.model_extra:
            raise mistake("names no readings.", "Add 'reading', 'line', or labels such as 'part'.")
        return self


def _count_or_names(value: Any) -> Any:
    if isinstance(value, list | tuple):
        if len({str(name) for name in value}) < len(value) or not all(value) or not value:
            raise mistake("needs different labels, none of them empty.", "Name each once.")
        return value
    if not re.fullmatch(r"[1-9][0-9]{0,5}", str(value)):
        raise mistake(f"'{value}' is neither a count nor a list.", "Write it like 3, or like [A, B, C].")
    return int(value)


class Layout(Model):
    """A table with several readings in each row."""

    rows: Several[Text] = ()
    """The roles that change from row to row, the slowest first."""
    columns: Several[Text] = ()
    """The roles that change from column to column, the slowest first."""
    labels: dict[str, Annotated[int | tuple[Text, ...], BeforeValidator(_count_or_names)]] = Field(
        default_factory=dict
    )
    """For a block without labels: each role's count, or its labels in order."""

    def count(self, role: str) -> int:
        given = self.labels[role]
        return given if isinstance(given, int) else len(given)

    def names(self, role: str) -> tuple[str, ...]:
        given = self.labels[role]
        return tuple(map(str, range(1, given + 1))) if isinstance(given, int) else given

    @model_validator(mode="after")
    def _complete(self) -> Self:
        roles = (*self.rows, *self.columns)
        if len(set(roles)) < len(roles):
            raise mistake("names a role twice.", "Put each in either 'rows' or 'columns'.")
        if self.labels and set(self.labels) != set(roles):
            odd = min(set(self.labels) ^ set(roles))
            raise mistake(
                f"'{odd}' is in only one place.", "Give it in 'labels', and in 'rows' or 'columns'."
            )
        if not self.labels and len(self.columns) not in (1, 2):
            raise mistake(
                "needs one or two roles in 'columns'.", "Write it like 'columns: [appraiser, trial]'."
            )
        return self


def _one_meaning(value: Any) -> Any:
    """Checked here, since a union would report a mistake once for each of its members."""
    if isinstance(value, dict):
        return Layout.model_validate(value)
    if isinstance(value, Layout) or value in ("long", "by-row", "by-column"):
        return value
    raise mistake(f"'{value}' is no layout.", "Use long, by-row, by-column, or give 'rows' and 'columns'.")


def _typed(value: Any) -> Any:
    if isinstance(value, str):
        return value
    items = value if isinstance(value, list | tuple) else [{}]
    rows = [item if isinstance(item, list | tuple) else [item] for item in items]
    if any(isinstance(cell, dict | list) for row in rows for cell in row):
        raise mistake("must be a list or a block of text.", "Write it like [6.001, 6.002].")
    return value


_Readings = Annotated[str | tuple[Text | tuple[Text | None, ...] | None, ...], BeforeValidator(_typed)]
_Layout = Annotated[Literal["long", "by-row", "by-column"] | Layout, BeforeValidator(_one_meaning)]


class Data(Model):
    file: Text | None = None
    """The data file, relative to the file that names it."""
    files: Several[Text] = ()
    """Several files with the same columns, read one after the other. Wildcards will do, as in runs/*.txt."""
    pattern: Text | None = None
    """How labels stand in the names of `files`, such as {part}_{appraiser}_{trial}.txt."""
    runs: Text | None = None
    """A run list: a table with the column `file` and the labels of each run."""
    readings: _Readings | None = None
    """The readings themselves, in place of a file: a list, or a block of text with a header."""
    sheet: Text | None = None
    """The sheet of a workbook."""
    range: Text | None = None
    """The cells to read, such as B4:E94."""
    layout: _Layout | None = None
    """How the readings are arranged. Default: found from the header, where that is certain."""
    encoding: Text | None = None
    """The encoding of a text file that is neither Unicode nor Windows-1252, such as cp1250 or shift_jis."""
    separator: Literal["comma", "semicolon", "tab", "pipe"] | None = None
    """What stands between the cells of a text file. Default: found from the header."""
    decimal: Literal["point", "comma"] | None = None
    """The decimal mark, for a file that leaves it open, as 1,234 does."""
    dates: Literal["day-first", "month-first"] | None = None
    """The order in dates that leave it open, as 03/04/2026 does."""
    columns: dict[str, Text] = Field(default_factory=dict)
    """The header of each role's column, where it is not the role's name."""
    select: dict[str, Text] = Field(default_factory=dict)
    """Reads only the rows that have these values under these headers."""
    exclude: Several[Exclusion] = ()
    """Readings that stay in the record but do not count, each with its reason."""
    attach: bool = True
    """False keeps only the file's hash in the report."""

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        if sum(map(bool, (self.file, self.files, self.runs, self.readings))) != 1:
            raise mistake("needs either 'file', 'files', 'runs' or 'readings'.", "Give one of them.")
        if self.readings and (self.sheet or self.range or self.encoding or self.pattern):
            raise mistake("has 'readings' beside keys for a file.", "Remove those keys.")
        return self


def _path_or_mapping(value: Any) -> Any:
    if isinstance(value, str):
        return {"file": value}
    if not isinstance(value, list):
        return value
    numbers = value and all(re.fullmatch(r"[-+−]?[0-9.,]+([eE][-+]?[0-9]+)?", str(one)) for one in value)
    return {"readings" if numbers else "files": value}


DataSource = Annotated[
    Data, BeforeValidator(_path_or_mapping, json_schema_input_type=str | list[str | float] | Data)
]
