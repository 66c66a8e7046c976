"""Reads limits as a drawing writes them, in one text: `6 ± 0.03`, `6 +0.02/-0.01`, `max 0.02`."""

import re
from dataclasses import dataclass
from decimal import Decimal

from msa_reports.loading.readings.units import is_unit, symbol

_LONGEST = 80
_MARKS = str.maketrans({"−": "-", "–": "-", "—": "-", "≤": "<=", "≥": ">=", "…": "..", "(": " ", ")": " "})
_DIAMETER = re.compile(r"^(?:[Øø⌀∅Φφ]|dia\.?|R(?=\s*\d))\s*", re.IGNORECASE)
_DIGITS = r"(?:\d+(?:[.,]\d+)?|[.,]\d+)(?![.,]?\d)"
_UNIT = r"(?:\s*((?!(?:to|bis|max|min)\b)(?:[^\W\d_]|[°%\"])+))?"
_PARTS = {
    "value": rf"([+-]?{_DIGITS}){_UNIT}",
    "size": rf"({_DIGITS}){_UNIT}",
    "allowance": rf"([+-]\s*{_DIGITS}|(?<![\d.,])0(?:[.,]0+)?(?![.,]?\d)){_UNIT}",
    "both": r"(?:±|\+\s*/?\s*-)",
    "max": r"(?:max(?:imum|imal)?\.?|<=)",
    "min": r"(?:min(?:imum|imal)?\.?|>=)",
}
_FORMS = [
    (meaning, re.compile(form.replace(" ", r"\s*").format(**_PARTS), re.IGNORECASE))
    for meaning, form in (
        ("symmetric", "{value} {both} {size}"),
        ("allowances", "{value} {allowance} /? {allowance}"),
        ("range", r"{value} (?:-|\.\.\.?|to|bis) {value}"),
        ("upper", "{max} {value}"),
        ("upper", r"{value} max\.?"),
        ("lower", "{min} {value}"),
        ("lower", r"{value} min\."),  # Without the point, it may be minutes.
        ("lower", r"{value} (?-i:MIN)"),
    )
]


@dataclass(frozen=True)
class Limits:
    lower: Decimal | None
    upper: Decimal | None
    unit: str | None


def drawing_limits(text: str) -> Limits | None:
    """None where the text could mean anything else, such as `6 H7`, `6 -0.02` or `6 mm ± 5 %`."""
    if len(text) > _LONGEST:
        return None
    text = " ".join(_DIAMETER.sub("", text.strip()).translate(_MARKS).split())
    for meaning, form in _FORMS:
        if match := form.fullmatch(text):
            units = [unit for unit in match.groups()[1::2] if unit]
            # 6 ± 5 % is a share of the nominal value, unless that is a percentage too.
            relative = "%" in units and meaning in ("symmetric", "allowances") and match[2] != "%"
            if relative or not all(map(is_unit, units)) or len(set(map(symbol, units))) > 1:
                return None
            numbers = [Decimal(one.replace(",", ".").replace(" ", "")) for one in match.groups()[::2]]
            lower, upper = _bounds(meaning, numbers)
            if lower is not None and upper is not None and lower >= upper:
                return None
            return Limits(lower, upper, units[0] if units else None)
    return None


def _bounds(meaning: str, numbers: list[Decimal]) -> tuple[Decimal | None, Decimal | None]:
    first, *rest = numbers
    match meaning:
        case "symmetric":
            return first - rest[0], first + rest[0]
        case "allowances":
            return first + min(rest), first + max(rest)
        case "range":
            return first, rest[0]
        case "upper":
            return None, first
    return first, None
