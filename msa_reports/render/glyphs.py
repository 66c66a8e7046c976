"""Makes sure before rendering that a font can show every character of the user's text."""

import unicodedata
from collections.abc import Iterator
from typing import Any

from msa_reports.charts.fonts import fallback_families, missing_characters
from msa_reports.core.errors import Problem, Problems
from msa_reports.core.trees import dotted, leaves
from msa_reports.record.model import Record

_REMEDY = "Replace it, or install a font that has it (for Chinese, Japanese and Korean: Noto Sans CJK)."


def extra_fonts(record: Record) -> tuple[str, ...]:
    """The installed families that the record needs beyond ours. Raises by field if none will do."""
    problems = Problems()
    unusual = []
    for text, field, place in _texts(record):
        if text.isascii() and text.isprintable():
            continue
        unusual.append(text)
        if missing := missing_characters(text):
            names = ", ".join(f"U+{ord(c):04X} {unicodedata.name(c, '')}".strip() for c in missing[:5])
            problems.append(Problem(f"{field}: no installed font can show {names}.", _REMEDY, **place))
    problems.raise_any()
    return fallback_families("".join(unusual))


def _texts(record: Record) -> Iterator[tuple[str, str, dict[str, Any]]]:
    yield record.id, "id", {"key": ("id",)}
    yield (record.origin and record.origin.reason) or "", "--reason", {}
    for key, value in leaves(record.spec):
        if isinstance(value, str):
            yield value, dotted(key), {"key": key}
    for name in ("name", "version", "title", "based_on"):
        yield str(record.limits.get(name)), f"The limit set's {name}", {"key": ("limits",)}
    for _, value in leaves([[m.args for m in record.how_read], [f.args for f in record.reading_findings]]):
        yield str(value), "A header of the data", {"key": ("data",)}
    for table in (table for tables in record.readings for table in tables.values()):
        for role, cells in table.columns.items():
            for text, row in dict(zip(reversed(cells), reversed(range(len(cells))), strict=True)).items():
                yield text, role, {"file": table.files[row], "line": table.lines[row]}
