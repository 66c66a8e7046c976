"""The several standards of a source, beneath those that the spec lists."""

from collections.abc import Collection, Sequence
from decimal import Decimal, InvalidOperation

from msa_reports.core.trees import merged
from msa_reports.loading.described.merging import Merger, Tree, written
from msa_reports.loading.readings.units import EXACT, factor


def listed_standards(
    mine: object,
    theirs: Sequence[Tree],
    units: Collection[tuple[str | None, str | None]],
    merger: Merger,
) -> Tree:
    """`units` pairs the source's with the spec's. A standard of the spec is matched by its value."""
    scales = {factor(stated, unit) if stated and unit else Decimal(1) for stated, unit in units}
    if len(scales) > 1 or (scale := scales.pop()) is None:
        return {}
    known = {
        EXACT.multiply(Decimal(one["value"]), scale): _scaled(one["certificate"], scale) for one in theirs
    }
    if not mine:
        return {"standards": [{"value": f"{value:f}", "certificate": one} for value, one in known.items()]}
    return {"standards": [_beneath(one, known, merger) for one in mine]} if isinstance(mine, list) else {}


def _scaled(certificate: Tree, scale: Decimal) -> Tree:
    return certificate | {"uncertainty": f"{EXACT.multiply(Decimal(certificate['uncertainty']), scale):f}"}


def _beneath(standard: Tree, known: dict[Decimal, Tree], merger: Merger) -> Tree:
    try:
        theirs = {"certificate": known[Decimal(standard["value"])]}
        own = written(standard)
        return merged(merger.equipment("standard", own, {}, theirs, ""), own)
    except (LookupError, TypeError, AttributeError, InvalidOperation):
        return standard  # Another standard, or one that the spec's own checks refuse.
