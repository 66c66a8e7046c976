"""Dates and times in the usual spellings, to ISO 8601 text."""

import re
from dataclasses import replace
from datetime import date, time

from msa_reports.loading.readings.block import Block, Column
from msa_reports.loading.readings.log import Log, short
from msa_reports.loading.readings.vocabulary import fold

ROLE = "time"
_MONTHS = (
    "jan|jän",
    "feb",
    "mar|mär|mrz",
    "apr",
    "may|mai",
    "jun",
    "jul",
    "aug",
    "sep",
    "oct|okt",
    "nov",
    "dec|dez",
)
_CLOCK = (
    r"(?:(?:T|[ ,/]+)(?P<hour>\d\d?):(?P<minute>\d\d?)(?::(?P<second>\d\d?)(?:[.,]\d+)?)?"
    r" *(?:(?P<half>[ap])\.?m\.?|Uhr)? *(?P<zone>Z|[+-]\d\d:\d\d)?)?"
)
_YEAR, _NAME = r"(?P<year>\d{4}|\d\d)", r"(?P<name>[^\W\d]{3,9})\.?"
_FORMS = [
    re.compile(r"(?:[^\W\d]{2,10}\.?,? )??" + form + _CLOCK, re.IGNORECASE)
    for form in (
        r"(?P<year>\d{4})[-/.](?P<month>\d\d?)[-/.](?P<day>\d\d?)",
        rf"(?P<day>\d\d?)\. ?(?P<month>\d\d?)\. ?{_YEAR}",
        rf"(?P<one>\d\d?)[-/](?P<other>\d\d?)[-/]{_YEAR}",
        rf"(?P<day>\d\d?)(?:\.|st|nd|rd|th)?[ -]?{_NAME},?[ -]?{_YEAR}",
        rf"{_NAME} (?P<day>\d\d?)(?:st|nd|rd|th)?,? {_YEAR}",
    )
]
# A year of two digits from this one on is in the last century, as in POSIX.
_PIVOT = 69


def with_iso_times(block: Block, order: str | None, log: Log) -> Block:
    """Text that is no date, such as `Shift 2`, stays a label."""
    if ROLE not in block.roles:
        return block
    column = _with_dates(block.roles[ROLE], block)
    lines = dict(zip(reversed(column.cells), reversed(block.lines), strict=True))
    found = {cell: parts for cell in dict.fromkeys(column.cells) if (parts := _parts(cell))}
    slashed = {cell: (int(one["one"]), int(one["other"])) for cell, one in found.items() if "one" in one}
    if slashed and not order:
        # A number above 12 is a day. Cells that contradict the first such are not in the calendar.
        proofs = (
            "day-first" if one > 12 else "month-first" for one, two in slashed.values() if max(one, two) > 12
        )
        order = next(proofs, None)
        unclear = next((cell for cell, (one, two) in slashed.items() if one != two), None)
        if unclear and not order:
            cause = f"'{unclear}' in column '{short(column.header)}' can have the day or the month first."
            log.problem(lines[unclear], cause, "Add 'dates: day-first' or 'dates: month-first' to 'data'.")
            return block
    if slashed and order:
        log.tell(f"dates.{order.replace('-', '_')}")
    iso = {}
    for cell, parts in found.items():
        if cell in slashed:
            parts["month"], parts["day"] = map(str, slashed[cell][:: 1 if order == "month-first" else -1])
        try:
            iso[cell] = _iso(parts)
        except ValueError:
            cause = f"'{short(cell)}' in column '{short(column.header)}' is not in the calendar."
            log.problem(lines[cell], cause, "Correct it, and write all dates in the same order.")
    cells = tuple(iso.get(cell, cell) for cell in column.cells)
    return replace(block, roles={**block.roles, ROLE: replace(column, cells=cells)})


def _with_dates(column: Column, block: Block) -> Column:
    """Times of day take their dates from a column of those."""
    dates = [other for other in block.others if fold(other.header) in ("date", "datum")]
    if len(dates) != 1 or not all(re.match(r"\d\d?:\d\d", cell) for cell in column.cells):
        return column
    cells = tuple(f"{day} {clock}".strip() for day, clock in zip(dates[0].cells, column.cells, strict=True))
    return replace(column, cells=cells)


def _parts(cell: str) -> dict[str, str] | None:
    for form in _FORMS:
        if len(cell) < 60 and (match := form.fullmatch(" ".join(cell.split()))):
            parts = {name: text for name, text in match.groupdict().items() if text}
            if "name" not in parts:
                return parts
            for number, names in enumerate(_MONTHS, 1):
                if parts["name"][:3].lower() in names.split("|"):
                    return {**parts, "month": str(number)}
    return None


def _iso(parts: dict[str, str]) -> str:
    year = int(parts["year"])
    if len(parts["year"]) == 2:
        year += 1900 if year >= _PIVOT else 2000
    text = date(year, int(parts["month"]), int(parts["day"])).isoformat()
    if "hour" not in parts:
        return text
    hour = int(parts["hour"])
    if "half" in parts and hour <= 12:
        hour = hour % 12 + (12 if parts["half"].lower() == "p" else 0)
    clock = time(hour, int(parts["minute"]), int(parts.get("second", 0)))
    shown = clock.isoformat("seconds" if "second" in parts else "minutes")
    return f"{text} {shown}{parts.get('zone', '').upper()}"
