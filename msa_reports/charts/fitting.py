"""Making text fit: shortening, wrapping and moving labels apart."""

from bisect import bisect_right
from collections.abc import Callable, Sequence
from itertools import pairwise

from msa_reports.charts.text import clean, estimate, measure

_ELLIPSIS = "…"
_Cut = Callable[[str, int], str]


def shorten(text: str, room: float, size: float, bold: bool = False, *, keep_end: bool = False) -> str:
    """The text, cut with an ellipsis if it is wider than `room`; empty if not even that fits."""
    return _longest(clean(text), _middle if keep_end else _end, room, size, bold)


def shorten_all(names: Sequence[str], room: float, size: float) -> list[str]:
    """Shorten names so that those that differ still differ, as far as the room allows."""
    cleaned = [clean(name) for name in names]
    distinct = list(dict.fromkeys(cleaned))
    if all(_fits(name, room, size, False) for name in distinct):
        return cleaned
    for cut in (_end, _middle, _at_difference(distinct), _numbered(distinct)):
        short = {name: _longest(name, cut, room, size, False) for name in distinct}
        if len(set(short.values())) == len(distinct):
            break
    return [short[name] for name in cleaned]


def wrap(text: str, room: float, size: float, bold: bool = False, *, lines: int | None = None) -> list[str]:
    """Break at spaces, or within a word that is too long. The last of `lines` is shortened in its middle."""
    rest, rows = clean(text), list[str]()
    while rest and not _fits(rest, room, size, bold):
        if len(rows) + 1 == lines:
            rest = shorten(rest, room, size, bold, keep_end=True)
            break
        count = max(1, len(_longest(rest, lambda text, count: text[:count], room, size, bold)))
        space = rest.rfind(" ", 0, count + 1)
        count = space if space > 0 else count
        rows.append(rest[:count])
        rest = rest[count:].lstrip()
    return [*rows, rest] if rest else rows


def spread(wanted: Sequence[float], lengths: Sequence[float], low: float, high: float) -> list[float]:
    """Centres for labels of the given lengths, in the same order, as near as possible to those wanted.

    Labels that touch move as one block about their mean. Their lengths must fit between `low` and `high`.
    """
    order = sorted(range(len(wanted)), key=wanted.__getitem__)
    blocks: list[tuple[float, float, list[int]]] = []
    for index in order:
        members = [index]
        while True:
            length, starts = 0.0, 0.0
            for member in members:
                starts += wanted[member] - lengths[member] / 2 - length
                length += lengths[member]
            start = max(low, min(starts / len(members), high - length))
            if not blocks or blocks[-1][1] <= start:
                break
            members = blocks.pop()[2] + members
        blocks.append((start, start + length, members))
    centres = list(wanted)
    for start, _, members in blocks:
        for member in members:
            centres[member] = start + lengths[member] / 2
            start += lengths[member]
    return centres


def _fits(text: str, room: float, size: float, bold: bool) -> bool:
    return estimate(text[:200], size, bold) <= 1.5 * room and measure(text, size, bold) <= room


def _longest(text: str, cut: _Cut, room: float, size: float, bold: bool) -> str:
    if _fits(text, room, size, bold):
        return text
    counts = range(min(len(text), int(4 * room / size) + 1))
    fitting = bisect_right(counts, room, key=lambda count: estimate(cut(text, count), size, bold))
    while fitting and measure(cut(text, fitting - 1), size, bold) > room:
        fitting -= 1
    return cut(text, fitting - 1) if fitting else ""


def _end(text: str, count: int) -> str:
    return text[:count].rstrip() + _ELLIPSIS


def _middle(text: str, count: int) -> str:
    return _end(text, (count + 1) // 2) + text[len(text) - count // 2 :].lstrip()


def _at_difference(names: Sequence[str]) -> _Cut:
    """Keep the stretch around the first character that sets a name apart from the one most like it."""
    shared = dict.fromkeys(names, 0)
    for pair in pairwise(sorted(names)):
        same = next((i for i, (a, b) in enumerate(zip(*pair, strict=False)) if a != b), len(pair[0]))
        shared.update({name: max(shared[name], same) for name in pair})

    def cut(text: str, count: int) -> str:
        start = max(0, min(shared[text] - count // 2, len(text) - count))
        stop = start + count
        return _ELLIPSIS * (start > 0) + text[start:stop].strip() + _ELLIPSIS * (stop < len(text))

    return cut


def _numbered(names: Sequence[str]) -> _Cut:
    numbers = {name: number for number, name in enumerate(names, 1)}
    return lambda text, count: (_end(text, count) if count else "") + f"({numbers[text]})"
