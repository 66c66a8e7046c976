"""The labels along an axis: numbers, category names, group names and the names of rules."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from msa_reports.charts.axes import Axis
from msa_reports.charts.fitting import shorten, shorten_all, spread, wrap
from msa_reports.charts.shapes import Categories, Rule
from msa_reports.charts.styles import EDGE, ROW, SIZE
from msa_reports.charts.text import clean, measure

_GAP = 3.0
_SHORTEST_CUT = 30.0
"""A name cut to less than this says nothing; it is better to show fewer."""


class Label(NamedTuple):
    at: float
    """The position that it names."""
    centre: float
    """Where it stands, which differs if it had to move."""
    lines: Sequence[str]

    @property
    def width(self) -> float:
        return max((measure(line, SIZE) for line in self.lines), default=0.0)


def in_a_row(labels: Iterable[Label], page_width: float) -> list[Label]:
    """Move labels onto the page, and leave out those that would then touch their neighbour."""
    kept, free = [], 0.0
    for label in labels:
        half = label.width / 2
        centre = min(max(label.centre, EDGE + half), page_width - EDGE - half)
        if centre - half >= free:
            kept.append(label._replace(centre=centre))
            free = centre + half + _GAP / 2
    return kept


def names_across(categories: Categories, axis: Axis) -> list[Label]:
    """All names if they fit, wrapped or shortened if there is room for that, else every n-th."""
    names = [clean(name) for name in categories.names]
    widest = max((measure(name, SIZE) for name in set(names)), default=0.0)
    step = _step(axis.unit, min(widest, _SHORTEST_CUT) + _GAP)
    room = step * axis.unit - _GAP
    shown = _thinned(categories, step)
    lines = {name: wrap(name, room, SIZE, lines=3) for name in {names[index] for index in shown}}
    if any(len(rows) > 2 or " ".join(rows) != name for name, rows in lines.items()):
        lines = {name: [short] for name, short in zip(names, shorten_all(names, room, SIZE), strict=True)}
    return [Label(at := axis.place(float(index)), at, lines[names[index]]) for index in shown]


def names_down(categories: Categories, axis: Axis, room: float) -> list[Label]:
    names = shorten_all(categories.names, room, SIZE)
    shown = _thinned(categories, _step(axis.unit, SIZE + 0.3))
    return [Label(at := axis.place(float(index)), at, [names[index]]) for index in shown]


def group_names(categories: Categories, axis: Axis) -> list[Label]:
    """Each name within the span of its group; where spans are very narrow, only every n-th."""
    groups = sorted(categories.groups, key=lambda group: group[1])
    if not groups:
        return []
    names = [name for name, _, _ in groups]
    spans = [(last - first + 1) * axis.unit for _, first, last in groups]
    if any(measure(name, SIZE) > span - _GAP for name, span in zip(names, spans, strict=True)):
        step = _step(min(spans), min(max(measure(name, SIZE) for name in names), _SHORTEST_CUT / 2) + _GAP)
        groups, names = groups[::step], shorten_all(names, step * min(spans) - _GAP, SIZE)[::step]
    return [
        Label(at := axis.place((first + last) / 2), at, [name])
        for (_, first, last), name in zip(groups, names, strict=True)
    ]


def rule_names_down(rules: Sequence[Rule], axis: Axis, room: float) -> list[Label]:
    """One label for each of the first rules, as many as the height of the frame holds."""
    low, high = min(axis.start, axis.end) - SIZE / 2, max(axis.start, axis.end) + SIZE / 2
    rules = rules[: int((high - low) // (SIZE + 0.4))]
    lines = [wrap(rule.label, room, SIZE, lines=2) for rule in rules]
    if sum(map(len, lines)) * ROW > high - low:
        lines = [[shorten(rule.label, room, SIZE, keep_end=True)] for rule in rules]
    pitch = min(ROW, (high - low) / max(1, len(rules)))
    wanted = [axis.place(float(rule.at)) for rule in rules]
    centres = spread(wanted, [len(rows) * pitch for rows in lines], low, high)
    return [Label(*parts) for parts in zip(wanted, centres, lines, strict=True)]


def names_apart(
    marks: Sequence[tuple[float, str]], low: float, high: float, size: float = SIZE
) -> list[Label]:
    """Labels for (position, text) side by side between `low` and `high`, shortened only if they must be."""
    texts = [text for _, text in marks]
    if sum(measure(text, size) + _GAP for text in texts) > high - low + _GAP:
        texts = [shorten(text, (high - low) / len(texts) - _GAP, size, keep_end=True) for text in texts]
    gap = min(_GAP, (high - low) / max(1, len(texts)))
    wanted = [at for at, _ in marks]
    centres = spread(wanted, [measure(text, size) + gap for text in texts], low - gap / 2, high + gap / 2)
    return [Label(at, centre, [text]) for at, centre, text in zip(wanted, centres, texts, strict=True)]


def _step(unit: float, needed: float) -> int:
    step = max(1, int(-(-needed // unit)))
    return step if step <= 5 else -(-step // 5) * 5


def _thinned(categories: Categories, step: int) -> list[int]:
    """Every n-th position, counted afresh in each group so that all groups show the same names."""
    total = len(categories.names)
    starts = sorted({0, *(first for _, first, _ in categories.groups if 0 <= first < total)})
    shown: list[int] = []
    for start, stop in zip(starts, [*starts[1:], total], strict=True):
        last = max(start, stop - step) if len(starts) > 1 else stop - 1
        for index in range(start, min(stop, last + 1), step):
            if not shown or index - shown[-1] >= step:
                shown.append(index)
    return shown
