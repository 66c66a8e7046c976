"""A stored value and its number format to text. Format codes are those of ECMA-376 part 1, 18.8.31."""

import math
import re
from datetime import datetime, timedelta
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from msa_reports.core.fields import LARGEST_EXPONENT
from msa_reports.loading.readings.numbers import spell
from msa_reports.loading.readings.workbooks.sheets import Content

_DIGITS = 15  # all that a spreadsheet keeps of what is typed
_TOKEN = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].|general|e[+-]|.', re.IGNORECASE | re.DOTALL)
_ELAPSED = re.compile(r"\[(h+|m+|s+)\]", re.IGNORECASE)
_DATE = (
    "is a date or time. A spreadsheet makes one of an entry such as 6.02 or 1-5.",
    "Format the cell as a number, and type the reading again.",
)
_UNSTORED = (
    "is a formula without a stored value.",
    "Open the workbook in a spreadsheet program, let it calculate, and save it.",
)
_ERROR = ("is an error value.", "Correct the formula, or empty the cell if the reading is missing.")
UNCLEAR = ("has a number format that may change its meaning.", "Format the cell as a plain number.")
# The formats that a file names only by number. Those for dates depend on the language.
BUILT_IN = {
    **dict.fromkeys((1, 3, 37, 38), "0"),
    **dict.fromkeys((2, 4, 39, 40), "0.00"),
    9: "0%",
    10: "0.00%",
    46: "[h]:mm:ss",
    **dict.fromkeys((*range(14, 18), 22, *range(27, 37), *range(50, 59)), "yyyy-mm-dd"),
    **dict.fromkeys((*range(18, 22), 45, 47), "h:mm:ss"),
}


class Format(NamedTuple):
    """`zeros` and `decimals` are the fewest digits shown on each side, and `shift` a power of ten."""

    before: str = ""
    after: str = ""
    zeros: int = 1
    decimals: int = 0
    shift: int = 0
    calendar: bool = False
    clock: bool = False


def error(text: str) -> Content:
    return Content(text or "#N/A", fault=_ERROR)


def unstored(formula: str) -> Content:
    return Content(f"={formula or '...'}".replace('"', "'"), fault=_UNSTORED)


def moment(iso: str) -> Content:
    return Content(iso.removesuffix("Z").removesuffix("T00:00:00").replace("T", " "), fault=_DATE)


def duration(seconds: float) -> Content:
    minutes, rest = divmod(round(abs(seconds)), 60)
    return moment(f"{'-' * (seconds < 0)}{minutes // 60:02}:{minutes % 60:02}:{rest:02}")


def truth(value: bool) -> Content:
    return Content("TRUE" if value else "FALSE")


def digits(value: float, calculated: bool) -> Decimal:
    """The digits that were typed. A difference such as 6.002 - 6 also loses the noise that it magnifies."""
    exact = Decimal(f"{value or 0:.{_DIGITS}g}")
    if calculated and abs(value) < 1000 and len(exact.as_tuple().digits) > 12:
        rounded = Decimal(f"{value:.10g}")
        if len(rounded.as_tuple().digits) <= 5:
            return rounded
    return exact


def number(value: float, code: str, from_1904: bool, calculated: bool = False) -> Content:
    if not math.isfinite(value):
        return error("#NUM!")
    sections, conditional = _sections(code)
    form = sections[1] if value < 0 and len(sections) > 1 and not conditional else sections[0]
    if form.calendar or form.clock:
        return _serial(value, form, from_1904)
    content = written(digits(value, calculated), form)
    if conditional and len({(one.after, one.shift) for one in sections}) > 1:
        return content._replace(fault=UNCLEAR)
    return content


def written(value: Decimal, form: Format) -> Content:
    """Pads as the format does, but never rounds."""
    value = value.scaleb(form.shift) if value else Decimal(0)
    if abs(value.adjusted()) > LARGEST_EXPONENT:
        return Content(f"{value:E}", True)
    whole, _, fraction = f"{abs(value):f}".partition(".")
    fraction = fraction.ljust(form.decimals, "0")
    text = f"{'-' * (value < 0)}{whole.zfill(form.zeros)}{'.' * bool(fraction)}{fraction}"
    # 'Part 7' is a label, but the sign before 'Ø 6.002' must not keep it from being a reading.
    before = form.before if not fraction and re.search(r"[A-Za-z#]", form.before) else ""
    after = form.after if form.after.strip(" ().-") else ""
    after = after if "(" in after else after.replace(")", "")
    # Text that continues the digits, as in 0"000", would be read as a part of them.
    if after and not ((spelled := spell(text + after)) and spelled.point == value):
        return Content(before + text + after, fault=UNCLEAR)
    return Content(before + text + after, True)


def _serial(days: float, form: Format, from_1904: bool) -> Content:
    if abs(days) > 2_900_000:
        return Content(repr(days), fault=_DATE)
    if days < 0 or not form.calendar:
        return duration(days * 86_400)
    # The count from 1900 includes a 29 February that never was.
    start = datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 31 if days < 60 else 30)
    return moment((start + timedelta(seconds=round(days * 86_400))).isoformat())


@lru_cache(maxsize=1024)
def _sections(code: str) -> tuple[list[Format], bool]:
    """The formats for positive and negative numbers, or all that conditions choose among."""
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(code[:255]):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    conditional = any(re.match(r"\[[<>=]", token) for part in parts for token in part)
    return [_section(part) for part in parts[:3] if "@" not in part] or [Format()], conditional


def _section(tokens: list[str]) -> Format:
    plain = [token.lower() for token in tokens]
    places = [at for at, token in enumerate(plain) if token in ("0", "#", "?", "general")]
    clock = any(token in ("h", "s") or _ELAPSED.fullmatch(token) for token in plain)
    calendar = "d" in plain or "y" in plain or ("m" in plain and not clock)
    # Some programs leave the unit of 0.000 mm without its quotation marks.
    dated = next((at for at, one in enumerate(plain) if one in tuple("dmyhs") or _ELAPSED.match(one)), None)
    if dated is not None and (not places or dated < places[0]):
        return Format(calendar=calendar, clock=clock)
    if not places:
        return Format()
    body, rest = plain[places[0] : places[-1] + 1], tokens[places[-1] + 1 :]
    commas = next((at for at, token in enumerate(rest) if token != ","), len(rest))
    shift = 2 * plain.count("%") - 3 * commas
    before, after = ("".join(map(_literal, part)) for part in (tokens[: places[0]], rest[commas:]))
    if {"e+", "e-", "/"} & set(body):
        return Format(before, after, shift=shift)
    whole, _, fraction = ("." * before.endswith(".") + "".join(body)).partition(".")
    return Format(before, after, whole.count("0"), fraction.count("0"), shift)


def _literal(token: str) -> str:
    if token[0] in "[_*":
        return token[2:-1].partition("-")[0] if token.startswith("[$") else ""
    return token[1:] if token[0] == "\\" else token.strip('"')
