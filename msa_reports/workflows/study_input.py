"""A study that is handed over in Python: its spec, and tables in place of data files."""

import re
import tempfile
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from msa_reports.core.errors import InputError, Problem
from msa_reports.core.files import write_whole
from msa_reports.limits.limit_set import LimitSet
from msa_reports.loading.documents import Document
from msa_reports.loading.loaded import Loaded
from msa_reports.loading.places import Key, Places
from msa_reports.loading.readings.numbers import spell
from msa_reports.loading.specs import load_document, read_spec
from msa_reports.workflows.citations import Resolver

# These say where a file is and how it is written, which a table settles by itself.
_OF_A_FILE = {"file", "files", "runs", "readings", "pattern", "sheet", "range", "encoding", "separator"}


class Digits(str):
    """A cell that was a number, so that its point is known to be the decimal mark."""


@dataclass(frozen=True)
class Cells:
    """A table as text. `labels` names each row as the user knows it, and is empty for a header."""

    rows: tuple[tuple[str, ...], ...]
    labels: tuple[str, ...]

    def csv(self, decimal: str | None) -> bytes:
        def cell(text: str) -> str:
            text = text.replace(".", ",") if decimal == "comma" and isinstance(text, Digits) else text
            return '"' + text.replace('"', '""') + '"' if re.search(r'[",\r\n]', text) else text

        lines = (",".join(map(cell, row)) or '""' for row in self.rows)
        return "".join(f"{line}\r\n" for line in lines).encode("utf-8-sig", errors="replace")

    def label_at(self, line: int) -> str:
        for row, label in zip(self.rows, self.labels, strict=True):
            line -= 1 + len(re.findall(r"\r\n|\r|\n", " ".join(row)))
            if line <= 0:
                return label
        return ""

    @property
    def has_commas(self) -> bool:
        """Text such as 6,001 must not be taken for six thousand because numbers have a point."""
        rows = (row for row, label in zip(self.rows, self.labels, strict=True) if label)
        return any("," in cell and spell(cell.strip()) for row in rows for cell in row)


@dataclass(frozen=True, eq=False, repr=False)
class StudyInput:
    """What `study` returns. `check`, `build` and `export` take it in place of a path."""

    _spec: Path | dict[str, Any]
    _tables: Mapping[Key, Cells]


@dataclass(frozen=True)
class Given:
    """`number` is its position in the call, by which messages tell such studies apart."""

    study: StudyInput
    number: int

    def open(self, limits: LimitSet | None) -> Loaded:
        """The tables pass through files, so that they meet the same readers and checks as any others."""
        spec, name = self.study._spec, f"<study {self.number}>"
        path = spec if isinstance(spec, Path) else Path(name)
        own = None if isinstance(spec, Path) else Document(spec, Places({(): (path, 0)}))
        document = read_spec(path, own)
        with tempfile.TemporaryDirectory() as folder:
            tables: dict[str, Cells] = {}
            for key, cells in self.study._tables.items():
                file = Path(folder, f"{'-'.join(map(str, key))}.csv")
                document = replace(document, tree=_naming(document.tree, key, file, cells))
                tables[str(file)] = cells
            try:
                loaded = load_document(document, path, limits, Resolver(path))
            except InputError as error:
                raise InputError(*(_in_frame(one, name, tables) for one in error.problems)) from None
        study = loaded.study if loaded.study.spec.id or not own else replace(loaded.study, id="study")
        return _LoadedInput(study, loaded.places, loaded.paths, name, tables)


@dataclass(frozen=True)
class _LoadedInput(Loaded):
    name: str = ""
    tables: Mapping[str, Cells] = field(default_factory=dict)

    @property
    def source(self) -> str:
        return self.name

    def _located(self, problem: Problem) -> Problem:
        return _in_frame(super()._located(problem), self.name, self.tables)


def _naming(tree: Any, key: Key, file: Path, cells: Cells) -> Any:
    """Writes the file, and returns a copy of the tree that names it under `key`."""
    if key:
        step, copy = key[0], tree.copy()
        copy[step] = _naming(tree.get(step) if isinstance(tree, dict) else tree[step], key[1:], file, cells)
        return copy
    kept = {name: tree[name] for name in tree if name not in _OF_A_FILE} if isinstance(tree, dict) else {}
    decimal = kept.get("decimal") or (None if cells.has_commas else "point")
    write_whole(file, cells.csv(decimal))
    return kept | {"file": str(file), "separator": "comma", "decimal": decimal}


def _in_frame(problem: Problem, name: str, tables: Mapping[str, Cells]) -> Problem:
    if problem.file is None or problem.file not in tables:
        return problem
    label = tables[problem.file].label_at(problem.line) if problem.line else ""
    place = f"{name} {Path(problem.file).stem}" + (f", row {label}" if label else "")
    return replace(problem, file=place, line=None)
