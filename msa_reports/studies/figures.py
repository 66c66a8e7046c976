"""Turns a kind's typed figures into the plain form that is judged and stored."""

import dataclasses
import math
from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from msa_reports.core.messages import Undefined

NO_TOLERANCE = Undefined("undefined.no_tolerance")
_PLAIN = (int, str, bool)


def plain_figures(figures: Any) -> tuple[dict[str, Any], dict[str, str]]:
    """JSON values, with None for each undefined figure; and the reasons for those, by dotted name."""
    reasons: dict[str, str] = {}

    def plain(value: Any, name: str) -> Any:
        if type(value) in _PLAIN or (type(value) is float and math.isfinite(value)):
            return value
        if hasattr(value, "tolist"):
            value = value.tolist()
        if isinstance(value, Decimal):
            value = float(value)
        if isinstance(value, float) and not math.isfinite(value):
            value = Undefined("undefined.not_finite")
        if isinstance(value, Undefined):
            reasons[name[1:]] = value.reason
            return None
        if dataclasses.is_dataclass(value):
            value = {field.name: getattr(value, field.name) for field in dataclasses.fields(value)}
        if isinstance(value, Mapping):
            return {str(key): plain(item, f"{name}.{key}") for key, item in value.items()}
        if isinstance(value, list | tuple):
            return [plain(item, f"{name}.{index}") for index, item in enumerate(value)]
        return value

    return plain(figures, ""), reasons
