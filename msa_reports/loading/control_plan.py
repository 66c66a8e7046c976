"""Reads a control plan: one row for each characteristic and gage."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from difflib import get_close_matches
from pathlib import Path

from msa_reports.core.errors import InputError, suggest
from msa_reports.core.files import read_bytes, sha256
from msa_reports.core.messages import Finding
from msa_reports.loading.places import Places
from msa_reports.loading.plan_limits import row_limits
from msa_reports.loading.readings.delimited import HEADER_WITHIN
from msa_reports.loading.readings.files import MOST_MEGABYTES, open_grid
from msa_reports.loading.readings.grid import Cell, Grid, Row
from msa_reports.loading.readings.log import Log, short, some
from msa_reports.loading.readings.units import is_unit
from msa_reports.loading.readings.vocabulary import fold, is_error
from msa_reports.studies.data import Data

# The classes of a row that names none.
PLAIN_CLASSES = ("variable", "attribute")
_REQUIRED = ("part_number", "characteristic", "gage")
# For each column its headers, the better ones before the bar.
_HEADERS = {
    "part_number": "part number, part no, part nr, part id, P/N, item number, material number, Teilenummer,"
    " Teile-Nr, Teil-Nr, Sachnummer, Sach-Nr, Artikelnummer, Artikel-Nr, Materialnummer | part, Teil, "
    "Artikel",
    "number": "characteristic number, characteristic no, characteristic id, char no, char number, feature "
    "no, feature number, balloon, balloon no, balloon number, Merkmalnummer, Merkmalsnummer, Merkmal-Nr, "
    "Merkmals-Nr",
    "characteristic": "characteristic, characteristics, characteristic name, product characteristic, "
    "feature, Merkmal, Prüfmerkmal, Produktmerkmal, Merkmalsname, Merkmalsbezeichnung",
    "gage": "gage id, gage no, gage number, gauge id, gauge no, gauge number, Prüfmittelnummer, "
    "Prüfmittel-Nr, Prüfmittel-ID, Messmittelnummer, Messmittel-Nr | gage, gauge, instrument, Prüfmittel, "
    "Messmittel, Messgerät",
    "class": "class, characteristic class, special char class, classification, Klasse, Merkmalsklasse | "
    "characteristic type, data type, Merkmalsart, Merkmalart",
    "lower": "lower, lower limit, LSL, lower spec, lower spec limit, lower specification limit, UGW, USG, "
    "UTG, untere Grenze, unterer Grenzwert, untere Toleranzgrenze, Mindestmaß | min, minimum",
    "upper": "upper, upper limit, USL, upper spec, upper spec limit, upper specification limit, OGW, OSG, "
    "OTG, obere Grenze, oberer Grenzwert, obere Toleranzgrenze, Höchstmaß | max, maximum",
    "nominal": "nominal, nominal value, Nennmaß, Nennwert | target, Sollwert, Sollmaß",
    "lower_allowance": "lower allowance, lower tolerance, lower tol, unteres Abmaß, untere Toleranz",
    "upper_allowance": "upper allowance, upper tolerance, upper tol, oberes Abmaß, obere Toleranz",
    "specification": "limits, specification, specifications, spec, spec limits, specification limits, "
    "specification/tolerance, product/process specification/tolerance, Spezifikation, Grenzen, Grenzwerte, "
    "Spezifikation/Toleranz, Sollwert/Toleranz",
    "tolerance": "tolerance, tolerances, tol, Toleranz, Toleranzen",
    "unit": "unit, units, UoM, Einheit, Maßeinheit",
}
_ROLES = {
    fold(header): (role, rank)
    for role, ranks in _HEADERS.items()
    for rank, headers in enumerate(ranks.split("|"))
    for header in headers.split(",")
}
_CLASSES = dict.fromkeys(("var", "variabel", "messend"), "variable") | dict.fromkeys(
    ("attr", "attribut", "attributiv"), "attribute"
)
_BRACKETS = re.compile(r"\s*[(\[]([^()\[\]]*)[)\]]\s*$")
_WITH_UNIT = ("lower", "upper", "nominal", "specification", "tolerance")
_BLANK = ("", "-", "–", "—", "n/a")


@dataclass(frozen=True, kw_only=True)
class PlanRow:
    """`characteristic` is a number or a name. If the plan gives both, it is the number and `name` is set.

    `unread` is a specification with figures that was not understood.
    """

    line: int
    part_number: str
    characteristic: str
    name: str | None
    gage: str | None
    classes: tuple[str, ...]
    lower: Decimal | None
    upper: Decimal | None
    unit: str | None
    unread: str | None = None

    @property
    def has_limits(self) -> bool:
        return (self.lower, self.upper) != (None, None)


@dataclass(frozen=True)
class ControlPlan:
    name: str
    sha256: str
    rows: tuple[PlanRow, ...]
    findings: tuple[Finding, ...]


def load_control_plan(path: Path, classes: Sequence[str], sheet: str | None = None) -> ControlPlan:
    """`classes` are those of the limit set."""
    content, log = read_bytes(path, MOST_MEGABYTES), Log(path)
    grid = _grid(content, sheet, log)
    header = max(grid.rows[:HEADER_WITHIN], key=lambda row: _score(row.cells))
    columns = _columns(header, log)
    above, below = grid.rows[: grid.rows.index(header)], grid.rows[grid.rows.index(header) + 1 :]
    part = _part_in_title(above, log) if "part_number" not in columns else ""
    for role in _REQUIRED:
        if role not in columns and not {"part_number": part, "characteristic": "number" in columns}.get(role):
            cause = f"The plan has no column '{role}'. Its header reads: {', '.join(some(header.filled))}."
            log.problem(header.line, cause, f"Name the columns {', '.join(_REQUIRED)}.")
    rows = [] if log.problems() else list(_rows(below, header, columns, part, classes, grid, log))
    if problems := log.problems():
        raise InputError(*problems)
    if not rows:
        raise log.error(header.line, "The plan has no rows.", "Enter one for each characteristic and gage.")
    return ControlPlan(path.name, sha256(content), tuple(rows), tuple(log.findings))


def _grid(content: bytes, sheet: str | None, log: Log) -> Grid:
    data = Data(file=log.path.name, sheet=sheet, attach=False)
    try:
        return open_grid(content, data, None, _score, Places({(): (log.path, 0)}), log)
    except InputError as error:  # Its messages speak of the readings of a spec.
        problems = (replace(p, cause=_reworded(p.cause), remedy=_reworded(p.remedy)) for p in error.problems)
        raise InputError(*problems) from None


def _reworded(text: str) -> str:
    text = text.replace("'sheet' under 'data'", "--sheet").replace("Remove 'sheet'", "Leave out --sheet")
    return re.sub(r"(the|this study's) readings", "the plan", text).replace("each reading", "each gage")


def _role(header: str) -> tuple[str, int] | None:
    return _ROLES.get(fold(header)) or _ROLES.get(fold(_BRACKETS.sub("", header)))


def _score(cells: Sequence[str]) -> int:
    roles = {found[0] for cell in cells if (found := _role(cell))}
    return len(roles & {"part_number", "gage"}) + bool(roles & {"characteristic", "number"})


def _columns(header: Row, log: Log) -> dict[str, int]:
    found: dict[str, list[tuple[int, int]]] = {}
    for index, cell in enumerate(header.cells):
        merged = isinstance(cell, Cell) and cell.copied and index > 0 and header.cells[index - 1] == cell
        if (role := _role(cell)) and not merged:
            found.setdefault(role[0], []).append((role[1], index))
    for name, places in found.items():
        if len(rivals := [header.cells[at] for rank, at in places if rank == min(places)[0]]) > 1:
            cause = f"Several columns could be '{name}': {', '.join(some(rivals))}."
            log.problem(header.line, cause, "Rename all but one.")
    return {name: min(places)[1] for name, places in found.items()}


def _part_in_title(rows: Sequence[Row], log: Log) -> str:
    """The form of a control plan names its one part above the table."""
    parts = []
    for row in rows:
        cells = list(dict.fromkeys(row.filled))
        for cell, following in zip(cells, [*cells[1:], ""], strict=True):
            label, _, value = cell.partition(":")
            if _role(label) == ("part_number", 0):
                parts.append(value.strip() or following)
    if len(set(parts)) > 1:
        log.problem(None, "The title names several part numbers.", "Add a column 'part_number'.")
    return parts[0] if parts else ""


def _rows(
    rows: Sequence[Row],
    header: Row,
    columns: Mapping[str, int],
    part: str,
    classes: Sequence[str],
    grid: Grid,
    log: Log,
) -> Iterator[PlanRow]:
    """Only the part number carries over to a blank cell: a gage must never be guessed."""
    stated = [_BRACKETS.search(header.cell(at)) for role, at in columns.items() if role in _WITH_UNIT]
    unit = next((match[1] for match in stated if match and is_unit(match[1])), None)
    for row in rows:
        cells = {role: row.cell(at) for role, at in columns.items() if row.cell(at).lower() not in _BLANK}
        banner = len(cells) > 1 and len(set(row.filled)) == 1 and getattr(row.filled[-1], "copied", False)
        if banner or row.filled == header.filled:
            continue
        if "part_number" not in columns and _part_in_title([row], log) not in ("", part):
            log.problem(row.line, "Another part begins here.", "Add a column 'part_number'.")
            continue
        if grid.separator and any(row.cells[len(header.cells) :]):
            remedy = f"Put cells that hold '{grid.separator}' in quotation marks."
            log.problem(row.line, "The row has more cells than the header.", remedy)
            continue
        for role, cell in cells.items():
            if is_error(cell) or getattr(cell, "fault", None):
                cause = f"{role}: '{short(cell)}' is a date, an error or a formula without a value."
                log.problem(row.line, cause, "Format the cell as text, and type it again.")
        part = cells.pop("part_number", part)
        if cells.keys() <= {"specification", "tolerance"}:
            continue
        characteristic = cells.get("number") or cells.get("characteristic")
        if not characteristic:
            log.problem(row.line, "The row names no characteristic.", "Enter its number or name.")
        if not part:
            log.problem(row.line, "The row names no part number.", "Enter it.")
        limits, unread = row_limits(cells, row.line, log)
        yield PlanRow(
            line=row.line,
            part_number=str(part),
            characteristic=str(characteristic),
            name=str(cells["characteristic"]) if {"number", "characteristic"} <= cells.keys() else None,
            gage=str(cells.get("gage", "")) or None,
            classes=_classes(cells.get("class", ""), classes, row.line, log),
            lower=limits.lower,
            upper=limits.upper,
            unit=limits.unit or str(cells.get("unit", "")) or unit,
            unread=unread,
        )


def _classes(cell: str, known: Sequence[str], line: int, log: Log) -> tuple[str, ...]:
    """A mark such as SC changes nothing, unless the set has classes of its own for it to be a slip of."""
    names, word = {fold(name): name for name in known}, fold(cell)
    if found := names.get(word) or names.get(_CLASSES.get(word, "")):
        return (found,)
    plain = tuple(name for name in PLAIN_CLASSES if name in known)
    if not plain or (word and (len(known) > len(plain) or get_close_matches(word, PLAIN_CLASSES, 1, 0.75))):
        log.problem(line, f"The limit set has no class '{short(cell)}'.", suggest(cell, known))
    return plain
