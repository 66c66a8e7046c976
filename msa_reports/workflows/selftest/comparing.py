"""Calculates the examples, and compares each figure with its reference.

A case is a folder with `study.yaml` and `expected.json`; `docs/selftest.md` describes the latter.
"""

import json
import math
from dataclasses import dataclass, replace
from decimal import Decimal
from pathlib import Path
from typing import Any, Literal

from msa_reports.loading.specs import read_spec
from msa_reports.studies.registry import kind_names
from msa_reports.workflows.api import check

CASES = Path(__file__).with_name("cases")
_HALF_A_UNIT = Decimal("0.5001")  # A hair over, so that a tie passes whichever way the source rounded it.

Origin = Literal["published", "calculated", "criteria"]


@dataclass(frozen=True, kw_only=True)
class Comparison:
    """`within` is None where `ours` must be equal. `printed` and `why` say where the source differs."""

    figure: str
    origin: Origin
    expected: str | float | bool
    within: float | None = None
    ours: str | float | bool | None = None
    passed: bool = False
    printed: str | None = None
    why: str | None = None


@dataclass(frozen=True, kw_only=True)
class Case:
    """`error` says why it could not be calculated."""

    name: str
    kind: str | None = None
    limits: str | None = None
    source: str | None = None
    note: str | None = None
    passed: bool = False
    error: str | None = None
    comparisons: tuple[Comparison, ...] = ()


def run_cases() -> list[Case]:
    return [run_case(folder) for folder in sorted(CASES.glob("*/"))]


def kinds_without(cases: list[Case]) -> list[str]:
    """An installation that has lost its examples must not pass."""
    return sorted(set(kind_names()) - {case.kind for case in cases})


def run_case(folder: Path) -> Case:
    case = Case(name=folder.name)
    try:
        expected = json.loads((folder / "expected.json").read_bytes())
        origin: Origin = "calculated" if expected.get("separately_calculated") else "published"
        wanted = tuple(_reference(name, value, origin) for name, value in expected["figures"].items())
        if not wanted:
            raise ValueError("expected.json has no figures")
        if "verdict" in expected:
            wanted += (Comparison(figure="verdict", origin="criteria", expected=expected["verdict"]),)
        case = replace(case, source=expected["source"], note=expected.get("note"), comparisons=wanted)
        case = replace(case, kind=read_spec(folder / "study.yaml").tree["kind"])
        result = check(folder / "study.yaml")[0]
        figures = {**result.figures, "verdict": result.verdict.value}
        compared = tuple(_compared(one, _figure(figures, one.figure)) for one in wanted)
    except Exception as error:  # A crash is a result of the test.
        return replace(case, error=f"{type(error).__name__}: {error}")
    return replace(
        case, limits=result.limits, passed=all(one.passed for one in compared), comparisons=compared
    )


def _reference(figure: str, value: Any, origin: Origin) -> Comparison:
    """Text is a figure as printed, which holds to half a unit of its last digit."""
    if isinstance(value, dict):
        return Comparison(
            figure=figure,
            origin="published" if value.get("printed") == str(value["value"]) else "calculated",
            expected=value["value"],
            within=value["within"],
            printed=value.get("printed"),
            why=value.get("why"),
        )
    within = (
        float(_HALF_A_UNIT.scaleb(int(Decimal(value).as_tuple().exponent)))
        if isinstance(value, str)
        else None
    )
    return Comparison(figure=figure, origin=origin, expected=value, within=within)


def _figure(figures: Any, name: str) -> Any:
    try:
        for step in name.split("."):
            figures = figures[int(step) if isinstance(figures, list) else step]
    except (LookupError, TypeError, ValueError):
        return None
    return figures


def _compared(one: Comparison, ours: Any) -> Comparison:
    if not isinstance(ours, str | int | float) or (isinstance(ours, float) and not math.isfinite(ours)):
        return one
    if one.within is None or isinstance(ours, str | bool):
        same_sort = isinstance(ours, bool) == isinstance(one.expected, bool)
        return replace(one, ours=ours, passed=one.within is None and same_sort and ours == one.expected)
    return replace(one, ours=ours, passed=abs(ours - float(one.expected)) <= one.within)
