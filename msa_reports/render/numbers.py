"""Numbers as text. Rounding is decimal and half up, as on paper.

Forms: `.2f` (decimals), `.3g` (significant digits), `.1%` (a fraction as a percentage), `d`, `p` (a p-value),
`p-relation` (the same after "= " or "< "), `exact` (as typed), `reading` (the decimals of the readings),
`least` (more, where the number has more), `mean` (one more) and `fine` (two more; `fine-down` and
`fine-up` round one way).
"""

import re
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Context, Decimal
from typing import Any

from msa_reports.limits.judging import Judgement

_WIDE = Context(prec=400)
_FORM = re.compile(r"(\+?)\.(\d+)([fge%])")
_ROUNDING = {"fine": ROUND_HALF_UP, "fine-down": ROUND_FLOOR, "fine-up": ROUND_CEILING}
_P_DECIMALS = 3
_FLOAT_DIGITS = 15


def as_decimal(value: Any) -> Decimal:
    """A float counts with the 15 digits that it can hold, so that 0.1 + 0.2 is 0.3."""
    return Decimal(f"{value:.{_FLOAT_DIGITS}g}") if isinstance(value, float) else Decimal(value)


def formatted(value: Any, form: str, decimals: int) -> str:
    """With a point and a hyphen; the wording puts in its own marks."""
    number = as_decimal(value)
    if form == "exact":
        return f"{number:f}"
    if form == "d":
        return _fixed(number, 0)
    if form in ("reading", "mean"):
        return _fixed(number, decimals + (form == "mean"))
    if form == "least":
        return _fixed(number, max(decimals, -int(number.normalize(_WIDE).as_tuple().exponent)))
    if form in _ROUNDING:
        held = _FLOAT_DIGITS - 1 - number.adjusted() if isinstance(value, float) and number else decimals + 2
        return _fixed(number, max(decimals, min(decimals + 2, held)), _ROUNDING[form])
    if form in ("p", "p-relation"):
        smallest = Decimal(1).scaleb(-_P_DECIMALS)
        return (
            f"< {smallest}"
            if number < smallest
            else ("= " if form != "p" else "") + _fixed(number, _P_DECIMALS)
        )
    match = _FORM.fullmatch(form)
    if not match:
        raise ValueError(f"unknown number format '{form}'")
    sign, digits, style = "+" if match[1] and number > 0 else "", int(match[2]), match[3]
    if style == "%":
        return sign + _fixed(100 * number, digits) + "\u00a0%"
    if style == "f":
        return sign + _fixed(number, digits)
    return sign + _significant(number, digits + (style == "e"))


def _fixed(number: Decimal, decimals: int, rounding: str = ROUND_HALF_UP) -> str:
    rounded = number.quantize(Decimal(1).scaleb(-decimals), rounding, _WIDE)
    return f"{rounded if rounded else abs(rounded):f}"


def _significant(number: Decimal, digits: int) -> str:
    if not number:
        return "0"
    rounded = Context(prec=digits, rounding=ROUND_HALF_UP).plus(number)
    if -6 <= rounded.adjusted() < 9:
        return _fixed(number, max(0, digits - 1 - rounded.adjusted()))
    return f"{rounded:.{digits - 1}e}".replace("e+", "e")


def faithful_form(judgement: Judgement, form: str) -> str:
    """`form`, or one with more decimals where its print would earn another verdict than the figure did."""
    if judgement.value is None:
        return form
    for candidate in (form, *(f".{decimals}f" for decimals in range(3, _FLOAT_DIGITS + 1))):
        text = formatted(judgement.value, candidate, 0)
        readings = (0.0, float(text[1:])) if text.startswith("<") else (float(text.rstrip("\u00a0%")),)
        scale = 100 if text.endswith("%") else 1
        if all(judgement.verdict_of(reading / scale) is judgement.verdict for reading in readings):
            return candidate
    return "exact"
