"""From a path to its bytes, and from bytes to a grid."""

import re
from codecs import BOM_UTF8
from itertools import islice
from pathlib import Path

from msa_reports.core.errors import InputError
from msa_reports.core.files import MEGABYTE, noted
from msa_reports.loading.places import Places
from msa_reports.loading.readings.delimited import HEADER_WITHIN, HeaderScore, split
from msa_reports.loading.readings.encodings import decode
from msa_reports.loading.readings.grid import MOST_CELLS, MOST_ROWS, Area, Grid
from msa_reports.loading.readings.log import Log
from msa_reports.studies.data import Data

MOST_MEGABYTES = 50
SAVE_AS_CSV = "Save the readings as CSV, with a header and one row for each reading."
_OTHER_FORMATS = {
    rb"%PDF-": "a PDF",
    rb"\x1f\x8b": "compressed",
    rb"\s*K0[01]\d\d(/\d+)? [^\r\n]*[\r\n]+K\d{4}[/ ]": "a Q-DAS file",
}
_WORKBOOK = re.compile(rb"PK\x03\x04|\xd0\xcf\x11\xe0|\x09[\x00\x02\x04\x08][\x04-\x10]\x00")
_MARKUP = re.compile(rb"(?i)\s*(<(\?xml|!doctype|!--|html|head|body|meta|style|table|div)|MIME-Version:)")


def fetch(path: Path, place: Places) -> bytes:
    most = MOST_MEGABYTES * MEGABYTE
    try:
        if not path.exists():
            cause, remedy = "does not exist", "Give its path from the folder of the file that names it."
        elif not path.is_file():
            cause, remedy = "is not a file", "Name the file that holds the readings."
        else:
            with path.open("rb") as stream:
                if path.stat().st_size <= most and len(content := stream.read(most + 1)) <= most:
                    return noted(path, content)
            cause, remedy = f"is larger than {MOST_MEGABYTES} MB", "Save this study's readings on their own."
    except (OSError, ValueError) as error:
        reason = error.strerror if isinstance(error, OSError) else error
        cause, remedy = f"cannot be opened ({reason})", "Check its name, and close any program that locks it."
    raise InputError(place.problem(f"The data file {path} {cause}.", remedy))


def open_grid(
    content: bytes, data: Data, area: Area | None, score: HeaderScore, places: Places, log: Log
) -> Grid:
    if log.path.suffix.lower() in (".dfq", ".dfd", ".dfx"):
        raise log.error(None, "The file is a Q-DAS file, which only 'data' can name.", SAVE_AS_CSV)
    if log.path.name.startswith(("~$", ".~lock.")) and len(content) < 1000:
        cause = "This is the lock file that a spreadsheet program keeps beside an open workbook."
        raise log.error(None, cause, "Name the workbook itself.")
    if _WORKBOOK.match(content):
        from msa_reports.loading.readings.workbooks import read_workbook

        return read_workbook(content, data, area, score, places, log)
    if _MARKUP.match(content[:2000].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe")):
        cause = "The file is XML or HTML, which cannot be read."
        raise log.error(None, cause, "Open it in a spreadsheet program, and save it as XLSX.")
    for opening, what in _OTHER_FORMATS.items():
        if re.match(opening, content[:2000].removeprefix(BOM_UTF8)):
            raise log.error(None, f"The file is {what}, which cannot be read.", SAVE_AS_CSV)
    text = decode(content, data.encoding, log)
    if data.sheet is not None:
        cause = f"{log.path.name} is a text file, which has no sheet '{data.sheet}'."
        raise InputError(places.under("sheet").problem(cause, "Remove 'sheet'."))
    _refuse_too_large(text, area, log)
    grid = split(text, data.separator, area, score, log)
    if area is None:
        if not grid.rows:
            raise log.error(None, "The file is empty.", "Enter the readings, and save it again.")
    elif not grid.rows:
        cause = f"The range {data.range} of {log.path.name} is empty."
        raise InputError(places.under("range").problem(cause, "Correct it, or give 'separator' too."))
    else:
        log.tell("range", range=data.range)
    return grid


def _refuse_too_large(text: str, area: Area | None, log: Log) -> None:
    """Counts before the text is split, which takes far more time and memory."""
    most = MOST_ROWS + HEADER_WITHIN
    remedy = "Save this study's readings on their own."
    if max(map(text.count, ",;\t|\n")) > MOST_CELLS:
        raise log.error(None, f"The file has more than {MOST_CELLS:,} cells.", remedy)
    filled = re.finditer(r"\w.*", text)
    if area is None and text.count("\n") > most and next(islice(filled, most, None), None):
        raise log.error(None, f"The file has more than {MOST_ROWS:,} rows.", remedy)
