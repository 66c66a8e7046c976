"""The `data` key of a spec: where the readings are, and how to read them."""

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


class Data(Model):
    file: Text | None = None
    """The data file, relative to the file that names it."""
    files: Several[Text] = ()
    """Several files with the same columns, read one after the other. Wildcards will do, as in runs/*.txt."""
    pattern: Text | None = None
    """How labels stand in the names of `files`, such as {part}_{appraiser}_{trial}.txt."""
    runs: Text | None = None
    """A run list: a table with the column `file` and the labels of each run."""
    sheet: Text | None = None
    """The sheet of a workbook."""
    range: Text | None = None
    """The cells to read, such as B4:E94."""
    layout: Literal["long"] | None = None
    """How the readings are arranged. `long` has one row for each reading."""
    encoding: Text | None = None
    """The encoding of a text file that is neither Unicode nor Windows-1252, such as cp1250 or shift_jis."""
    separator: Literal["comma", "semicolon", "tab", "pipe"] | None = None
    """What stands between the cells of a text file. Default: found from the header."""
    decimal: Literal["point", "comma"] | None = None
    """The decimal mark, for a file that leaves it open, as 1,234 does."""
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
        if sum(map(bool, (self.file, self.files, self.runs))) != 1:
            raise mistake("needs either 'file', 'files' or 'runs'.", "Give one of them.")
        return self


def _path_or_mapping(value: Any) -> Any:
    if isinstance(value, str):
        return {"file": value}
    return {"files": value} if isinstance(value, list) else value


DataSource = Annotated[Data, BeforeValidator(_path_or_mapping, json_schema_input_type=str | list[str] | Data)]
