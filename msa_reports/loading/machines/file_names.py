"""Takes each run's labels from its file name."""

import re
from collections.abc import Sequence
from functools import cache
from pathlib import Path, PureWindowsPath

from msa_reports.core.errors import InputError, Problems, suggest
from msa_reports.loading.machines.run import Listed
from msa_reports.loading.places import Places
from msa_reports.loading.readings.grid import clean
from msa_reports.loading.readings.log import short

_MOST_GAPS = 12
_GAP = re.compile(r"(\{[^{}]*\}|\*)")
_Labels = tuple[tuple[str, str], ...]


def label_by_name(files: Sequence[Listed], pattern: str, roles: Sequence[str], place: Places) -> list[Listed]:
    pieces = _pieces(pattern, roles, place)
    depth = len(PureWindowsPath(pattern).parts)
    problems, runs = Problems(), []
    for file in files:
        name = clean(Path(*file.path.absolute().parts[-depth:]).as_posix())
        ways = _ways(name, pieces)
        if not ways:
            cause = f"The file name '{name}' does not fit the pattern '{pattern}'."
            problems.append(place.problem(cause, "Rename the file, or change 'pattern' or 'files'."))
        elif len(ways) > 1:
            one, other = (", ".join(f"{role} '{label}'" for role, label in way) for way in ways)
            cause = f"The file name '{name}' fits the pattern in two ways: {one}; or {other}."
            remedy = "Put more of the fixed text into the pattern, or give a run list as 'runs'."
            problems.append(place.problem(cause, remedy))
        else:
            runs.append(Listed(file.path, file.place, dict(ways[0])))
    problems.raise_any()
    return runs


def _pieces(pattern: str, roles: Sequence[str], place: Places) -> list[str]:
    """Fixed text and gaps by turns, beginning and ending with text that may be empty."""
    pieces = _GAP.split(clean(PureWindowsPath(pattern).as_posix()))
    named = [gap[1:-1] for gap in pieces[1::2] if gap != "*"]
    if not named or len(pieces) > 2 * _MOST_GAPS + 1 or re.search("[{}]", "".join(pieces[::2])):
        cause = f"'{short(pattern)}' is not a pattern for file names."
        raise InputError(place.problem(cause, "Write it like '{part}_{appraiser}_{trial}.txt'."))
    for role in named:
        if role not in roles:
            remedy = f"{suggest(role, roles)} Write * for text that is no label."
            raise InputError(place.problem(f"'{{{role}}}' in the pattern is no label of a run.", remedy))
        if named.count(role) > 1:
            raise InputError(
                place.problem(f"The pattern has '{{{role}}}' twice.", "Write * for one of them.")
            )
    return pieces


def _ways(name: str, pieces: Sequence[str]) -> list[_Labels]:
    """Up to two different sets of labels. A regular expression would silently choose one."""
    fixed = [re.compile(re.escape(piece), re.IGNORECASE) for piece in pieces]

    @cache
    def onward(piece: int, start: int) -> list[_Labels]:
        if not (text := fixed[piece].match(name, start)):
            return []
        if piece == len(pieces) - 1:
            return [()] if text.end() == len(name) else []
        gap, ways = pieces[piece + 1], dict[_Labels, None]()
        for end in range(text.end(), len(name) + 1):
            label = name[text.end() : end].strip()
            if "/" in label or len(ways) > 1:
                break
            if gap == "*" or label:
                own = () if gap == "*" else ((gap[1:-1], label),)
                ways |= dict.fromkeys((*own, *rest) for rest in onward(piece + 2, end))
        return list(ways)[:2]

    return onward(0, 0)
