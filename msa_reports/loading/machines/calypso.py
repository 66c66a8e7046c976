"""The characteristics table of ZEISS CALYPSO, `*_chr.txt`: tab-separated, closed by END."""

from decimal import Decimal

from msa_reports.loading.machines.run import Measurement, Numbers, Run, as_keys
from msa_reports.loading.readings.grid import clean
from msa_reports.loading.readings.log import Log, short
from msa_reports.loading.readings.units import EXACT

_NEEDED = ("planid", "id", "actual", "nominal", "uppertol", "lowertol")
_NUMBERS = _NEEDED[2:]
_NATURAL = "2"
# A tolerance of 999 or 999.9 stands in for none. Taken as a limit, it would let any gage pass.
_NO_LIMIT = (Decimal(999), Decimal(1000))
_AGAIN = "Export the run again."


def is_calypso(content: bytes) -> bool:
    header = content[:4000].replace(b"\0", b"").lower().lstrip().splitlines()[:1]
    return any(b"planid" in line and b"idsymbol" in line and b"\t" in line for line in header)


def read_calypso(text: str, decimal: str | None, log: Log) -> Run:
    rows = _rows(text, log)
    numbers = Numbers((row[name] for row in rows.values() for name in _NUMBERS), decimal, "\t", log)
    first = next(iter(rows.values()))
    for line, row in rows.items():
        if (row["planid"], row.get("partnb")) != (first["planid"], first.get("partnb")):
            cause = "This row belongs to another run than the first row."
            raise log.error(line, cause, "Save each run in a file of its own, and do not merge them.")
    measurements = tuple(_measurement(row, line, numbers) for line, row in rows.items())
    return Run("calypso", measurements, first["planid"], separator=numbers.separator)


def _rows(text: str, log: Log) -> dict[int, dict[str, str]]:
    """By line. The machine quotes nothing, and leaves out the empty groups at the end of a row."""
    lines = [(at, list(map(clean, line.split("\t")))) for at, line in enumerate(text.split("\n"), 1)]
    lines = [(at, cells) for at, cells in lines if any(cells)]
    if not lines:
        raise log.error(None, "The file is empty.", _AGAIN)
    (top, header), *body = lines
    names = [name.lower() for name in header]
    for name in _NEEDED:
        if names.count(name) != 1:
            raise log.error(top, f"The CALYPSO table has {names.count(name)} columns '{name}'.", _AGAIN)
    end = next((at for at, (_, cells) in enumerate(body) if cells[0] == "END" and not any(cells[1:])), None)
    if end is None:
        cause = "The CALYPSO table does not close with END, so it was cut off."
        raise log.error(lines[-1][0], cause, "Copy it again after the machine has finished writing it.")
    if body[end + 1 :]:
        raise log.error(
            body[end + 1][0], "The file goes on after END.", "Save each run in a file of its own."
        )
    if not end:
        raise log.error(top, "The CALYPSO table has no characteristics.", _AGAIN)
    least = 1 + max(names.index(name) for name in _NEEDED)
    rows = {}
    for line, cells in body[:end]:
        if len(cells) < least or any(cells[len(names) :]):
            cause = f"The row has {len(cells)} cells, which does not fit the header."
            raise log.error(line, cause, _AGAIN)
        rows[line] = dict(zip(names, cells, strict=False))
        if not rows[line]["id"]:
            raise log.error(line, f"The characteristic '{short(' '.join(cells))}' has no 'id'.", _AGAIN)
    return rows


def _measurement(row: dict[str, str], line: int, numbers: Numbers) -> Measurement:
    nominal = numbers.read(row["nominal"], "nominal", line)
    limits: dict[str, Decimal | None] = {}
    for side in ("lower", "upper"):
        deviation = numbers.read(row[f"{side}tol"], f"{side}tol", line)
        if (
            nominal is not None
            and deviation is not None
            and not _NO_LIMIT[0] <= abs(deviation) < _NO_LIMIT[1]
        ):
            natural = row.get(f"nat{side}tolid") == _NATURAL
            limits[f"natural_{side}" if natural else side] = EXACT.add(nominal, deviation)
    if len(limits) == 2 and len(set(limits.values())) == 1:
        limits = {}  # Both tolerances are zero: the size is only reported.
    keys = as_keys(name=row["id"], unit=row.get("unit"), nominal=nominal, **limits)
    return Measurement(keys, row["actual"], line, row.get("idsymbol", "").startswith("resultElement"))
