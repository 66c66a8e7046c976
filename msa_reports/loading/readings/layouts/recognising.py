"""Finds a heading without the spec's help, but only one whose own words leave one meaning."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence

from msa_reports.loading.readings.delimited import HEADER_WITHIN
from msa_reports.loading.readings.grid import Row
from msa_reports.loading.readings.headers import Wants
from msa_reports.loading.readings.layouts.captions import TRIAL, counted, is_summary, role_named, stated
from msa_reports.loading.readings.layouts.heading import (
    Heading,
    Labels,
    banner,
    candidates,
    caption,
    counts_up,
    is_alphabet,
    is_crossed,
    label_roles,
    side_columns,
    spread,
)
from msa_reports.loading.readings.layouts.turned import by_side, trials_above
from msa_reports.loading.readings.numbers import is_number

_Top = dict[int, Labels]
# What pandas and R append to a header that occurs again.
_AGAIN = re.compile(r"\.[0-9]{1,2}$")


def recognise(rows: Sequence[Row], wants: Wants, within: int = HEADER_WITHIN) -> Heading | None:
    """The heading ends in one of the first `within` rows."""
    if not wants.others:
        return None
    required = {want.role for want in wants.others if want.required or want.named}
    for last, row in enumerate(rows[:within]):
        if len(row.filled) < 2:
            continue
        for heading in (
            _two_rows(rows, last, wants),
            trials_above(rows, last, wants),
            _one_row(rows, last, wants),
            by_side(rows, last, wants),
        ):
            if not heading or not heading.side.keys().isdisjoint(heading.across):
                continue
            roles = {*heading.side, *heading.across}
            if required <= roles and (roles != {TRIAL}) and not _goes_on(rows, heading, wants):
                return heading
    return None


def _goes_on(rows: Sequence[Row], heading: Heading, wants: Wants) -> bool:
    """Whether the next row is a second header, whose trial numbers must not pass for readings."""
    if heading.first < heading.last or heading.last + 1 >= len(rows):
        return False
    return any(form(rows, heading.last + 1, wants) for form in (_two_rows, trials_above))


def _one_row(rows: Sequence[Row], last: int, wants: Wants) -> Heading | None:
    row, roles = rows[last], label_roles(wants)
    above = rows[last - 1] if last else None
    side = side_columns(row, wants)
    columns = candidates(row, side)
    top = _repeated(rows, last, columns, side, wants) or _worded(row, columns, roles)
    if len(top) < 2:
        lone = [at for at in columns if is_number(row.cells[at]) or len(row.cells[at]) == 1]
        if not side and above and lone:
            # The side's headers can stand beside the banner, a row higher.
            side = {role: at for role, at in side_columns(above, wants).items() if at < lone[0]}
        if not side:
            return None
        top = _paired(row, columns, side, wants) or _plain(row, above, lone, side, wants)
    if len(top) < 2:
        return None
    if len({tuple(labels.values()) for labels in top.values()}) < len(top):
        return None
    return Heading(last, last, side, top)


def _worded(row: Row, columns: Sequence[int], roles: tuple[str, ...]) -> _Top:
    """The columns that say the same kind of thing as most do. Look-alikes with other words stay out."""
    top = {at: labels for at in columns if (labels := stated(row.cells[at], roles))}
    if not top:
        return {}
    usual = Counter(tuple(labels) for labels in top.values()).most_common(1)[0][0]
    return {at: labels for at, labels in top.items() if tuple(labels) == usual}


def _paired(row: Row, columns: Sequence[int], side: Mapping[str, int], wants: Wants) -> _Top:
    """A1, A2, B1, B2. Where a study can do without appraisers, D1, D2, L1, L2 may be characteristics."""
    want = next((want for want in wants.others if want.role == "appraiser"), None)
    if want is None or "part" not in side:
        return {}
    pairs = {at: pair for at in columns if (pair := counted(row.cells[at])) and not is_number(row.cells[at])}
    top = {at: {"appraiser": name, TRIAL: trial} for at, (name, trial) in pairs.items() if name}
    names = list(dict.fromkeys(labels["appraiser"] for labels in top.values()))
    if top and (want.required or is_alphabet(names)) and is_crossed(top):
        return top
    return {}


def _repeated(
    rows: Sequence[Row], last: int, columns: Sequence[int], side: Mapping[str, int], wants: Wants
) -> _Top:
    """A, A, B, B, or A, A.1, B, B.1: each appraiser's name above each of the trials."""
    want = next((want for want in wants.others if want.role == "appraiser"), None)
    if want is None or "part" not in side or last + 1 >= len(rows):
        return {}
    cells, roles = rows[last].cells, label_roles(wants)
    names = {at: _AGAIN.sub("", cells[at]) for at in columns if not is_summary(cells[at])}
    counts = Counter(names.values())
    names = {at: name for at, name in names.items() if counts[name] > 1}
    top, seen = _Top(), Counter[str]()
    for at, name in names.items():
        said = stated(name, roles)
        unsuffixed = seen[name] or name == cells[at]
        if not unsuffixed or is_number(name) or role_named(name, roles) or said.keys() - {"appraiser"}:
            return {}
        seen[name] += 1
        top[at] = {"appraiser": said.get("appraiser", name), TRIAL: str(seen[name])}
    beneath = [rows[last + 1].cell(at) for at in top]
    second_header = any(stated(cell, roles) for cell in beneath) or all(
        cell.isdigit() and len(cell) < 3 for cell in beneath
    )
    if not top or second_header or not is_crossed(top):
        return {}
    return top if want.required or is_alphabet(list(seen)) else {}


def _plain(
    row: Row, above: Row | None, columns: Sequence[int], side: Mapping[str, int], wants: Wants
) -> _Top:
    """Bare labels. Beside one word, as in `Part 1 2 3`, that word may head its row as well as its column."""
    roles = label_roles(wants)
    letters = [at for at in columns if not is_number(row.cells[at]) and not is_summary(row.cells[at])]
    numbers = [at for at in columns if is_number(row.cells[at])]
    named = banner(above, numbers or letters, roles)
    if len(named) == 1:
        return {at: {named[0]: row.cells[at]} for at in numbers or letters}
    if "part" in side and "appraiser" in roles and is_alphabet([row.cells[at] for at in letters]):
        return {at: {"appraiser": row.cells[at]} for at in letters}
    if not counts_up([row.cells[at] for at in numbers]):
        return {}
    if {"appraiser", TRIAL} <= side.keys() and "part" in roles:
        return {at: {"part": row.cells[at]} for at in numbers}
    if {"appraiser", "part"} <= side.keys():
        return {at: {TRIAL: row.cells[at]} for at in numbers}
    return {}


def _two_rows(rows: Sequence[Row], last: int, wants: Wants) -> Heading | None:
    """Appraisers, or another role that the upper row names, and beneath each of them its trials."""
    if not last:
        return None
    upper, lower, roles = rows[last - 1], rows[last], label_roles(wants)
    side = side_columns(lower, wants)
    trials = {
        at: trial
        for at in candidates(lower, side)
        if (trial := lower.cells[at] if is_number(lower.cells[at]) else _trial(lower.cells[at], roles))
    }
    if len(trials) < 4:
        return None
    columns = list(trials)
    groups = spread(upper, columns)
    over = banner(rows[last - 2] if last > 1 else None, columns, roles)
    said = [stated(label, roles) for label in groups.values()]
    word = caption(upper, columns[0], roles)
    heads_row = side.get(TRIAL, columns[0]) < columns[0] and word is not None
    if all(len(one) == 1 and one.keys() == said[0].keys() for one in said):
        role = next(iter(said[0]))
        groups = {at: one[role] for at, one in zip(columns, said, strict=True)}
    elif over and over[0] != TRIAL:
        role = over[0]
    elif word and heads_row:
        role = word
    elif word and side:
        return None  # Beneath a word that heads its row, `Part` may head its row too.
    elif not any(map(is_number, groups.values())) and _names_people(upper, lower, columns, wants):
        role = "appraiser"
    else:
        return None
    top = {at: {role: groups[at], TRIAL: trials[at]} for at in columns}
    if role == TRIAL or not all(groups.values()) or not is_crossed(top):
        return None
    higher = {one: at for one, at in side_columns(upper, wants).items() if at not in top}
    side = {one: at for one, at in {**higher, **side}.items() if one not in (role, TRIAL)}
    if not side and role == "appraiser" and columns[0] and "part" in roles:
        side = {"part": columns[0] - 1}
    return Heading(last - 1, last, side, top)


def _trial(cell: str, roles: tuple[str, ...]) -> str:
    labels = stated(cell, roles)
    return labels[TRIAL] if list(labels) == [TRIAL] else ""


def _names_people(upper: Row, lower: Row, columns: Sequence[int], wants: Wants) -> bool:
    """`Part` heads the side, and nothing else is left for the names above the trials to be."""
    want = next((want for want in wants.others if want.role == "appraiser"), None)
    higher = side_columns(upper, wants).get("part")
    headed = "part" in side_columns(lower, wants) or (higher is not None and not lower.cell(higher))
    names = list(dict.fromkeys(spread(upper, columns).values()))
    unworded = not any(role_named(name, label_roles(wants)) for name in names)
    return want is not None and headed and unworded and (want.required or is_alphabet(names))
