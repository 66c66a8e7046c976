"""Results as one table, with a row for each characteristic. It knows no kind by name."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import Any

from msa_reports.studies.kind import Subject
from msa_reports.workflows.check import Result

Value = str | int | float | Decimal | bool | date | None

LEADING = ("id", "characteristic", "verdict", "draft", "kind", "limits", "limits_version")
FILED = ("revision", "standing")
_OF_THE_PART = ("part", "part_number", "drawing", "change_status", "product", "plant", "customer")
_IDENTIFYING = (
    *("characteristic_number", "unit", "nominal", "lower", "upper", "gage", "gage_id", "resolution"),
    *("standard_id", "measured", *_OF_THE_PART),
)
_TRAILING = ("reasons", "warnings", "missing", "characteristic_index", "source")
_RESERVED = {*LEADING, *FILED, *_IDENTIFYING, *_TRAILING}


@dataclass(frozen=True)
class Row:
    """`about` holds what a `Result` does not: its identification, and its state in an archive."""

    result: Result
    about: Mapping[str, Value] = field(default_factory=dict)


def identification(subject: Subject[Any]) -> dict[str, Value]:
    one, gage, spec = subject.characteristic, subject.gage, subject.spec
    measured = spec.conditions.end or spec.conditions.start
    values = (
        *(one.number, one.unit, one.nominal, one.lsl, one.usl, gage.name, gage.id, gage.resolution),
        ", ".join(standard.id for standard in subject.standards if standard.id) or None,
        date.fromisoformat(measured.partition(" ")[0]) if measured else None,
        *(getattr(spec.identification, name) for name in _OF_THE_PART),
    )
    return dict(zip(_IDENTIFYING, values, strict=True))


def table_of(rows: Sequence[Row]) -> tuple[list[str], list[list[Value]]]:
    """The headers and the rows. The judged figures of all rows come before the other figures."""
    judged = [dict(_judged(row.result)) for row in rows]
    others = [dict(_others(row.result)) for row in rows]
    about = [name for name in (*FILED, *_IDENTIFYING) if any(name in row.about for row in rows)]
    figures = dict.fromkeys(name for group in (*judged, *others) for name in group)
    headers = [*LEADING, *about, *figures, *_TRAILING]
    cells = (
        {**_general(row.result), **row.about, **other, **own}
        for row, own, other in zip(rows, judged, others, strict=True)
    )
    return headers, [[one.get(name) for name in headers] for one in cells]


def _general(result: Result) -> dict[str, Value]:
    warnings = [finding["text"] for finding in result.findings if finding["severity"] == "warning"]
    copied = ("id", "characteristic", "kind", "limits", "limits_version", "characteristic_index", "source")
    return {
        **{name: getattr(result, name) for name in copied},
        "verdict": result.verdict.value,
        "draft": bool(result.missing),
        "reasons": " ".join(result.reasons) or None,
        "warnings": " ".join(warnings) or None,
        "missing": "; ".join(result.missing) or None,
    }


def _judged(result: Result) -> Iterator[tuple[str, Value]]:
    for criterion in result.criteria:
        name = _column(criterion["figure"])
        yield name, criterion["value"]
        yield f"{name}.limit", criterion["capable"]
        yield f"{name}.verdict", str(criterion["verdict"]) if criterion["verdict"] else None


def _others(result: Result) -> Iterator[tuple[str, Value]]:
    """The figures that are one value or an interval. Tables, such as an ANOVA, stay out."""
    for name, value in result.figures.items():
        if isinstance(value, str | int | float):
            yield _column(name), value
        elif name.endswith("_ci") and isinstance(value, list | tuple):
            yield from ((f"{name}.{end}", bound) for end, bound in enumerate(value))


def _column(figure: str) -> str:
    return f"figures.{figure}" if figure in _RESERVED else figure
