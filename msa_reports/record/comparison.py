"""Compares stored results with those of a new calculation."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

from msa_reports.core.trees import dotted, leaves
from msa_reports.record.model import StoredResult

# Other processors and library versions change the last few of 16 digits; iterative methods a few more.
RELATIVE_TOLERANCE = 1e-6
# A figure that is zero but for rounding, such as a sum of squares of 1e-35, is compared on the scale of this
# share of the study's typical figure.
_NOISE = 1e-12


def differences(stored: Sequence[StoredResult], fresh: Sequence[StoredResult]) -> Iterator[str]:
    """Figures that only the new calculation has are ignored: a later release may add some."""
    if len(stored) != len(fresh):
        yield f"{len(stored)} results are stored for {len(fresh)} characteristics"
        return
    for old, new in zip(stored, fresh, strict=True):
        before, after = _facts(old), _facts(new)
        sizes = sorted(abs(value) for value in after.values() if isinstance(value, float) and value)
        noise = _NOISE * sizes[len(sizes) // 4] if sizes else 0.0
        for name, value in before.items():
            if not _agree(value, now := after.get(name), noise):
                yield f"{old.characteristic}: {name} is stored as {value}, but calculates as {now}"


def _facts(result: StoredResult) -> dict[str, Any]:
    facts: dict[str, Any] = {"the verdict": result.verdict.value, "draft": bool(result.missing)}
    facts |= {dotted(path): value for path, value in leaves(result.figures) if value is not None}
    for judgement in result.criteria:
        for part in ("value", "capable", "conditional", "verdict"):
            facts[f"criterion {judgement.figure}.{part}"] = getattr(judgement, part)
    return facts


def _agree(stored: Any, fresh: Any, noise: float) -> bool:
    if isinstance(stored, float) and isinstance(fresh, float | int):
        return math.isclose(stored, fresh, rel_tol=RELATIVE_TOLERANCE, abs_tol=noise)
    return bool(stored == fresh)
