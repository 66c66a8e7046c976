"""Headings that are the other way round, or that only the labels down their side explain."""

from collections import Counter
from collections.abc import Sequence

from msa_reports.loading.readings.grid import Row
from msa_reports.loading.readings.headers import Wants
from msa_reports.loading.readings.layouts.captions import (
    TRIAL,
    appraiser_and_trial,
    is_summary,
    role_named,
    roles_named,
    stated,
)
from msa_reports.loading.readings.layouts.heading import (
    Heading,
    candidates,
    caption,
    counts_up,
    is_alphabet,
    is_crossed,
    label_roles,
    side_columns,
    spread,
)
from msa_reports.loading.readings.numbers import is_number


def trials_above(rows: Sequence[Row], last: int, wants: Wants) -> Heading | None:
    """Trials, and beneath each of them the appraisers."""
    want = next((want for want in wants.others if want.role == "appraiser"), None)
    if not last or want is None:
        return None
    upper, lower, roles = rows[last - 1], rows[last], label_roles(wants)
    columns = [at for at in candidates(lower, {}) if not role_named(lower.cells[at], roles) or at > 1]
    counts = Counter(lower.cells)
    columns = [at for at in columns if counts[lower.cells[at]] > 1]
    if len(columns) < 4:
        return None
    captioned = caption(upper, columns[0], roles) == TRIAL
    trials, names = dict[int, str](), dict[int, str]()
    for at, cell in spread(upper, columns).items():
        said = {TRIAL: cell} if captioned and cell.isdigit() else stated(cell, roles)
        if list(said) == [TRIAL] and not is_summary(lower.cells[at]):
            trials[at], names[at] = said[TRIAL], lower.cells[at]
    worded = [stated(name, roles) for name in names.values()]
    if all(list(one) == ["appraiser"] for one in worded):
        names = {at: one["appraiser"] for at, one in zip(names, worded, strict=True)}
    elif not (captioned and caption(lower, columns[0], roles) == "appraiser"):
        people = list(dict.fromkeys(names.values()))
        if any(worded) or any(map(is_number, people)) or not (want.required or is_alphabet(people)):
            return None
    top = {at: {TRIAL: trials[at], "appraiser": names[at]} for at in trials}
    if not top or not is_crossed(top):
        return None
    found = {**side_columns(upper, wants), **side_columns(lower, wants)}
    side = {role: at for role, at in found.items() if role not in (TRIAL, "appraiser") and at not in top}
    if not side and columns[0] and "part" in roles:
        side = {"part": columns[0] - 1}
    return Heading(last - 1, last, side, top)


def by_side(rows: Sequence[Row], last: int, wants: Wants) -> Heading | None:
    """One word and then numbers, as in `Subgroup 1 2 3`. What stands beneath the word says what it heads."""
    row, roles, beneath = rows[last], label_roles(wants), rows[last + 1 : last + 3]
    numbers = [at for at, cell in enumerate(row.cells) if is_number(cell)]
    if len(numbers) < 2 or not numbers[0] or len(beneath) < 2:
        return None
    at = numbers[0] - 1
    named, labels = roles_named(row.cells[at], roles), [one.cell(at) for one in beneath]
    counting = counts_up([row.cells[one] for one in numbers])
    if named == ["appraiser", TRIAL] and "part" in roles and counting:
        split = [appraiser_and_trial(label) for label in labels]
        if not split[0]["appraiser"] or not counts_up([one[TRIAL] for one in split]):
            return None
        role, side = "part", {"appraiser": at, TRIAL: at}
    elif len(named) == 1 and named != [TRIAL]:
        said = [stated(label, roles) for label in labels]
        worded = all(list(one) == [TRIAL] for one in said)
        if not worded and not (named == ["reference"] and not counting and counts_up(labels)):
            return None
        role, side = named[0], {TRIAL: at}
    else:
        return None
    return Heading(last, last, side, {one: {role: row.cells[one]} for one in numbers})
