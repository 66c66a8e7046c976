"""A run as a plain table: one row for each characteristic, or one row with a column for each."""

from collections.abc import Sequence
from decimal import Decimal

from msa_reports.core.errors import suggest
from msa_reports.loading.machines.run import Measurement, Numbers, Run, as_keys
from msa_reports.loading.readings.delimited import HEADER_WITHIN
from msa_reports.loading.readings.grid import Grid, Row
from msa_reports.loading.readings.headers import spellings, split_unit
from msa_reports.loading.readings.log import Log, short, some, spans
from msa_reports.loading.readings.numbers import is_number
from msa_reports.loading.readings.units import EXACT, is_unit, symbol
from msa_reports.loading.readings.vocabulary import (
    COUNTERS,
    ENDINGS,
    SUMMARIES,
    UNIT_HEADERS,
    fold,
    role_words,
)
from msa_reports.studies.data import Data

LABELS = ("part", "appraiser", "trial")


def _words(text: str) -> frozenset[str]:
    return frozenset(map(fold, text.split(",")))


# For each column, the headers that mean it, best first.
COLUMNS = {
    "characteristic": (*role_words("characteristic"), _words("name, dimension, label, Bezeichnung, id")),
    "value": role_words("value"),
    "nominal": (_words("nominal, nominal value, nom, target, Nennmaß, Nennwert, Sollwert, Sollmaß, Soll"),),
    "lower": (_words("lower, lower limit, LSL, USG, UGW, UTG, untere Grenze, unterer Grenzwert"),),
    "upper": (_words("upper, upper limit, USL, OSG, OGW, OTG, obere Grenze, oberer Grenzwert"),),
    "lower_allowance": (
        _words("lower allowance, lower tol, lower tolerance, unteres Abmaß, untere Toleranz"),
    ),
    "upper_allowance": (_words("upper allowance, upper tol, upper tolerance, oberes Abmaß, obere Toleranz"),),
    "unit": (UNIT_HEADERS,),
    **{role: role_words(role)[:2] for role in LABELS},
}
_NUMBERS = ("nominal", "lower", "upper", "lower_allowance", "upper_allowance")
_KNOWN = frozenset[str]().union(*(words for ranks in COLUMNS.values() for words in ranks))
_NO_FEATURES = COUNTERS.union(
    _words(
        "date, time, timestamp, Datum, Zeit, Uhrzeit, serial, serial no, serial number, SN, batch, Charge"
    ),
    *(words for role in LABELS for words in role_words(role)),
)


def header_score(cells: Sequence[str]) -> int:
    return sum(bool(spellings(cell) & _KNOWN) for cell in cells)


def read_plain(grid: Grid, data: Data, log: Log) -> Run:
    rows = list(grid.rows)
    if len(rows) > 1 and len(rows[-1].filled) == 1 and fold(rows[-1].filled[0]) in ENDINGS:
        rows.pop()
    for at, row in enumerate(rows[:HEADER_WITHIN]):
        if _fitting(row, "characteristic", data) and _fitting(row, "value", data):
            _pass_title(rows[:at], log)
            return _by_rows(row, rows[at + 1 :], grid, data, log)
    return _by_columns(rows, grid, data, log)


def _pass_title(title: Sequence[Row], log: Log) -> None:
    if title:
        log.tell("machine.title", lines=spans(row.line for row in title))


def _fitting(header: Row, role: str, data: Data) -> list[int]:
    for words in ({fold(data.columns[role])},) if role in data.columns else COLUMNS[role]:
        if found := [at for at, cell in enumerate(header.cells) if spellings(cell) & words]:
            return found
    return []


def _find_columns(header: Row, roles: Sequence[str], data: Data, log: Log) -> dict[str, int]:
    found = {}
    for role in roles:
        fitting = _fitting(header, role, data)
        if len(fitting) > 1:
            cause = f"The columns {', '.join(some(header.cell(at) for at in fitting))} all fit '{role}'."
            raise log.error(header.line, cause, f"Name one in 'columns: {{{role}: ...}}' under 'data'.")
        if fitting:
            found[role] = fitting[0]
        elif role in data.columns and role not in LABELS:
            cause = f"The file has no column '{short(data.columns[role])}'."
            raise log.error(header.line, cause, suggest(data.columns[role], some(header.filled)))
    return found


def _holds_units(row: Row) -> bool:
    return all(
        is_unit(cell.strip("()[]")) or cell == "-" or cell[0] + cell[-1] == "[]" for cell in row.filled
    )


def _require_width(header: Row, row: Row, log: Log) -> None:
    if any(cell and not header.cell(at) for at, cell in enumerate(row.cells) if at >= len(header.cells) - 1):
        cause = "The row has more cells than the header, so its cells may have shifted."
        raise log.error(row.line, cause, "Save the file with semicolons if its numbers have decimal commas.")


def _by_rows(header: Row, rows: list[Row], grid: Grid, data: Data, log: Log) -> Run:
    columns = _find_columns(header, list(COLUMNS), data, log)
    numeric = [role for role in ("value", *_NUMBERS) if role in columns]
    numbers = Numbers(
        (row.cell(columns[role]) for row in rows for role in numeric), data.decimal, grid.separator, log
    )
    above = {split_unit(header.cell(columns[role]))[1] or "" for role in numeric} - {""}
    if rows and not rows[0].cell(columns["characteristic"]) and _holds_units(rows[0]):
        above |= {rows[0].cell(columns[role]).strip("()[]-") for role in numeric}
        rows = rows[1:]
    measurements, remarks = [], []
    for row in rows:
        cells = {role: row.cell(at) for role, at in columns.items()}
        if len(row.filled) == 1 and (row.filled[0].startswith("#") or len(row.cells) == 1):
            remarks.append(row.line)
            continue
        _require_width(header, row, log)
        if not cells["characteristic"]:
            raise log.error(row.line, "The row names no characteristic.", "Name it, or delete the row.")
        if row is rows[-1] and fold(cells["characteristic"]) in SUMMARIES:
            log.warn("machine.maybe_summary", name=short(cells["characteristic"]))
        units = sorted({*above, cells.get("unit", "").strip("()[]")} - {""})
        if len(set(map(symbol, units))) > 1:
            cause = f"The row has several units: {', '.join(some(units))}."
            raise log.error(row.line, cause, "Give the reading and its limits the same unit.")
        unit = units[0] if units else ""
        stated = {
            role: numbers.read(cells[role], header.cell(columns[role]), row.line, unit)
            for role in numeric[1:]
        }
        keys = as_keys(name=cells["characteristic"], unit=unit, **_limits(stated, row.line, log))
        measurements.append(Measurement(keys, cells["value"], row.line))
    if not measurements:
        raise log.error(header.line, "There are no readings beneath the header.", "Export the run again.")
    if remarks:
        log.tell("machine.remarks", lines=spans(remarks))
    if others := [cell for at, cell in enumerate(header.cells) if cell and at not in columns.values()]:
        log.tell("passed.columns", headers=some(others))
    labels = {role: _one_label(role, rows, columns[role], log) for role in LABELS if role in columns}
    return Run("rows", tuple(measurements), labels=as_keys(**labels), separator=numbers.separator)


def _limits(stated: dict[str, Decimal | None], line: int, log: Log) -> dict[str, Decimal | None]:
    nominal = stated.get("nominal")
    limits = {side: stated.get(side) for side in ("lower", "upper")}
    for side, limit in limits.items():
        if (allowance := stated.get(f"{side}_allowance")) is None:
            continue
        if nominal is None or limit not in (None, EXACT.add(nominal, allowance)):
            cause = f"The {side} tolerance has no nominal value, or contradicts the {side} limit."
            raise log.error(line, cause, "Give either limits, or a nominal value with signed tolerances.")
        limits[side] = EXACT.add(nominal, allowance)
    lower, upper = limits.values()
    if lower is not None and upper is not None and lower >= upper:
        if lower == upper and lower in (nominal, 0):
            return {"nominal": nominal}  # The size is only reported.
        cause = f"The lower limit {lower:f} is not below the upper limit {upper:f}."
        raise log.error(line, cause, "Correct them. A tolerance below nominal has a minus sign.")
    return {"nominal": nominal, **limits}


def _one_label(role: str, rows: Sequence[Row], at: int, log: Log) -> str:
    lines = {row.cell(at): row.line for row in reversed(rows) if row.cell(at)}
    if len(lines) > 1:
        cause = f"The file has more than one {role} ({', '.join(some(sorted(lines)))}), so it is not one run."
        raise log.error(max(lines.values()), cause, "Save each run in a file of its own.")
    return next(iter(lines), "")


def _by_columns(rows: list[Row], grid: Grid, data: Data, log: Log) -> Run:
    """The last row holds the readings. Rows above the header are a title, and hold fewer numbers."""
    forms = "Give it the columns 'characteristic' and 'value', or a header and one row of readings."
    counts = [sum(map(is_number, row.cells)) for row in rows]
    if len(rows) < 2 or not counts[-1]:
        raise log.error(rows[-1].line, "The file does not end with a row of readings.", forms)
    *title, header, row = rows
    beneath = None
    if title and _holds_units(header):
        beneath, header = header, title.pop()
    if any(count >= counts[-1] for count in counts[:-1]):
        raise log.error(row.line, "The file has several rows of numbers, so it is not one run.", forms)
    _pass_title(title, log)
    _require_width(header, row, log)
    labels = _find_columns(header, LABELS, data, log)
    measurements, others = [], []
    for at, cell in enumerate(header.cells):
        name, unit = split_unit(cell)
        if not name or not unit or not (cell.endswith("]") or (cell.endswith(")") and is_unit(unit))):
            name, unit = cell, ""
        if beneath and (below := beneath.cell(at).strip("()[]-")):
            if unit and symbol(unit) != symbol(below):
                cause = f"The column '{short(cell)}' has the unit '{short(below)}' beneath it."
                raise log.error(header.line, cause, "Keep the one unit that is right.")
            unit = below
        if at in labels.values() or fold(name) in _NO_FEATURES:
            others.append(cell)
        elif name:
            measurements.append(Measurement(as_keys(name=name, unit=unit), row.cell(at), row.line))
        elif row.cell(at):
            raise log.error(
                header.line, f"Column {grid.letter(at)} has no header.", "Name its characteristic."
            )
    if others:
        log.tell("passed.columns", headers=some(others))
    numbers = Numbers((one.cell for one in measurements), data.decimal, grid.separator, log)
    own = as_keys(**{role: row.cell(at) for role, at in labels.items()})
    return Run("columns", tuple(measurements), labels=own, separator=numbers.separator)
