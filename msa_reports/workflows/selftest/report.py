"""The validation report as a signable PDF/A."""

import json
import math
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from msa_reports.core.version import NAME, VERSION
from msa_reports.render.assembly import Attachment
from msa_reports.render.document import Document, render_document
from msa_reports.render.look import Look
from msa_reports.render.wording import NOTHING, Wording
from msa_reports.workflows.selftest.comparing import Case, Comparison
from msa_reports.workflows.selftest.outcome import Selftest, as_json

ROLES = ("prepared", "reviewed", "approved")
_LIBRARY_COLUMNS = 4
_LONGEST_ERROR = 600


@dataclass(frozen=True)
class _Line:
    """A comparison in words. `remark` explains a known difference of the source."""

    figure: str
    origin: str
    expected: str
    ours: str
    within: str
    passed: bool
    remark: str | None


def render_selftest(outcome: Selftest, look: Look) -> bytes:
    words = Wording(look.language)
    content = json.dumps(as_json(outcome), indent=1, allow_nan=False).encode() + b"\n"
    document = Document(
        title=words("selftest.title"),
        subtitle=words("selftest.subtitle"),
        number=f"{NAME} {VERSION}",
        footer=words("selftest.time", time=outcome.time[:16].replace("T", " ")),
        attachments=[Attachment("selftest.json", content, "Data")],
        roles=ROLES,
    )
    libraries = list(outcome.libraries.items())
    rows = math.ceil(len(libraries) / _LIBRARY_COLUMNS)

    def title(kind: str | None) -> str:
        return words(f"{kind}.title") if f"{kind}.title" in words else ""

    kinds = sorted({*(case.kind or "" for case in outcome.cases), *outcome.kinds_without_case}, key=title)
    return render_document(
        "selftest.html.j2",
        document,
        look,
        outcome=outcome,
        total=_tally(outcome.cases),
        kinds=[
            (kind, _tally([case for case in outcome.cases if (case.kind or "") == kind])) for kind in kinds
        ],
        cases=[
            (case, _printable(case.error), [_line(one, words) for one in case.comparisons])
            for case in sorted(outcome.cases, key=lambda case: (case.passed, title(case.kind)))
        ],
        libraries=[libraries[row::rows] for row in range(rows)],
        columns=_LIBRARY_COLUMNS,
    )


def _tally(cases: list[Case]) -> dict[str, Any]:
    compared = [one for case in cases for one in case.comparisons]
    return {
        "cases": len(cases),
        "failed_cases": sum(not case.passed for case in cases),
        "comparisons": len(compared),
        "failed": sum(not one.passed for one in compared),
        "passed": bool(cases) and all(case.passed for case in cases),
        **{
            name: sum(one.origin == name for one in compared)
            for name in ("published", "calculated", "criteria")
        },
    }


def _printable(error: str | None) -> str:
    """No character of a message may keep a failed test from being reported."""
    return " ".join((error or "").split())[:_LONGEST_ERROR].encode("ascii", "backslashreplace").decode()


def _line(one: Comparison, words: Wording) -> _Line:
    """Our figure gets two digits more than the tolerance needs."""

    def shown(value: Any, decimals: int | None = None) -> str:
        if value is None:
            return NOTHING
        if isinstance(value, bool):
            return words("selftest.yes" if value else "selftest.no")
        if one.figure == "verdict":
            return words(f"criterion.outcome.{value}")
        if isinstance(value, float):
            value = f"{value:.9g}" if decimals is None or abs(value) < 1e-9 else f"{value:.{decimals}f}"
            value = f"{Decimal(value):f}" if abs(float(value)) >= 1e-9 else value
        return str(value).replace(".", words.decimal_mark).replace("-", "−")

    decimals = max(0, 1 - math.floor(math.log10(one.within))) if one.within else None
    return _Line(
        figure=words("selftest.verdict") if one.figure == "verdict" else one.figure,
        origin=words(f"selftest.origin.{one.origin}"),
        expected=shown(one.expected),
        ours=shown(one.ours, decimals),
        within=f"± {shown(float(f'{one.within:.2g}'))}" if one.within else words("selftest.exact"),
        passed=one.passed,
        remark=words("selftest.printed", printed=one.printed, why=one.why) if one.printed else None,
    )
