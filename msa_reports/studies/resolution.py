"""The resolution of a gage against the tolerance, and the decimals that follow from it."""

from decimal import Decimal
from typing import Any

from msa_reports.core.messages import Undefined
from msa_reports.limits.criteria import Judged
from msa_reports.studies.figures import NO_TOLERANCE
from msa_reports.studies.kind import Subject

RESOLUTION = {"resolution_percent": Judged("at_most", decisive=False)}
_NO_RESOLUTION = Undefined("undefined.no_resolution")


def resolution_figures(subject: Subject[Any]) -> dict[str, Decimal | Undefined]:
    """%RE, and the smallest tolerance at which it meets its limit. Both are exact."""
    resolution, tolerance = subject.gage.resolution, subject.characteristic.tolerance
    if resolution is None:
        return {"resolution_percent": _NO_RESOLUTION, "t_min_resolution": _NO_RESOLUTION}
    criterion = subject.criteria.get("resolution_percent")
    return {
        "resolution_percent": 100 * resolution / tolerance if tolerance else NO_TOLERANCE,
        "t_min_resolution": (
            100 * resolution / criterion.capable
            if criterion and criterion.capable
            else Undefined("undefined.not_judged")
        ),
    }


def decimals_for(subject: Subject[Any]) -> int:
    """Those of the resolution, or more where readings are finer, so that the print shows what was used.

    Digits beyond the twelfth significant one of a long fraction are a spreadsheet's binary noise.
    """
    decimals = _decimals(subject.gage.resolution) if subject.gage.resolution else 0
    for table in subject.tables.values():
        if "value" in table.columns:
            for text in {table.columns["value"][row] for row in table.used()}:
                value = Decimal(text)
                own = _decimals(value)
                decimals = max(decimals, own if own < 9 else _decimals(Decimal(f"{value:.12g}")))
    return decimals


def _decimals(value: Decimal) -> int:
    return len(f"{value:f}".partition(".")[2].rstrip("0"))
