"""The files that a spec's `data` names."""

import re
from pathlib import Path, PureWindowsPath

from msa_reports.core.errors import Problems
from msa_reports.core.files import matching_files
from msa_reports.loading.places import Places
from msa_reports.studies.data import Data

# Hidden files, and those with which Excel and LibreOffice lock an open workbook.
_NO_DATA = (".", "~$")


def named_files(data: Data, places: Places) -> list[tuple[Path, Places]]:
    """Each with the place that names it. `*` and `?` are wildcards, and run2 comes before run10."""
    if data.readings:
        place = typed_place(places)
        return [(place.find()[0], place)]
    if data.file:
        return [(places.under("file").path(data.file), places.under("file"))]
    problems = Problems()
    found: list[tuple[Path, Places]] = []
    for number, typed in enumerate(data.files):
        place = places.under("files", number)
        paths = _matches(typed, place) if re.search(r"[*?]", typed) else [place.path(typed)]
        if not paths:
            remedy = "Give the path from the folder of the file that names it; * stands for any text."
            problems.append(place.problem(f"No file matches {place.path(typed)}.", remedy))
        found.extend((path, place) for path in paths)
    problems.raise_any()
    return found


def typed_place(places: Places) -> Places:
    """Where readings were typed: `data: [6.001, 6.002]` is short for `data: {readings: ...}`."""
    return places.under("readings") if (*places.prefix, "readings") in places.known else places


def _matches(typed: str, place: Places) -> list[Path]:
    """Case does not matter, as on Windows, so that a spec names the same files everywhere."""
    parts = PureWindowsPath(typed).parts
    first = next(number for number, part in enumerate(parts) if re.search(r"[*?]", part))
    folder = place.path(str(PureWindowsPath(*parts[:first])))
    pattern = re.sub(r"[A-Za-z\[]", _either_case, "/".join(parts[first:]))
    try:
        paths = matching_files(folder, pattern)
    except (OSError, ValueError, NotImplementedError):
        return []
    spec = place.find()[0]
    return sorted((one for one in paths if one != spec and not one.name.startswith(_NO_DATA)), key=_natural)


def _either_case(letter: re.Match[str]) -> str:
    return f"[{letter[0].lower()}{letter[0].upper()}]"


def _natural(path: Path) -> tuple[list[tuple[str, int]], str]:
    pieces = re.findall(r"([^0-9]*)([0-9]*)", path.as_posix().casefold())
    return [(text, int(digits or -1)) for text, digits in pieces], path.as_posix()
