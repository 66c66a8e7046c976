"""The heading of a table whose `layout` says which roles run down its side and along its top."""

from collections.abc import Sequence
from itertools import pairwise

from msa_reports.loading.readings.delimited import HEADER_WITHIN
from msa_reports.loading.readings.grid import Grid, Row
from msa_reports.loading.readings.headers import Wants
from msa_reports.loading.readings.layouts.captions import (
    TRIAL,
    counted,
    is_summary,
    name_and_unit,
    role_named,
    stated,
)
from msa_reports.loading.readings.layouts.heading import (
    Heading,
    Labels,
    candidates,
    label_roles,
    side_columns,
    spread,
)
from msa_reports.loading.readings.layouts.recognising import recognise
from msa_reports.loading.readings.log import Log, short
from msa_reports.loading.readings.numbers import is_number
from msa_reports.loading.readings.vocabulary import role_term
from msa_reports.studies.data import Layout

_NARROW = "Correct 'layout', or give the table's cells with their labels as 'range' under 'data'."
# The share of the widest row's cells from which a row belongs to the table and not to its title.
_WIDE = 0.6


def declared(grid: Grid, layout: Layout, wants: Wants, log: Log) -> Heading:
    rows, roles = grid.rows, label_roles(wants)
    found = recognise(rows, wants)
    if found and set(found.across) == set(layout.columns) and set(layout.rows) <= found.side.keys():
        return found
    first, last = _header_rows(rows, layout, wants)
    if last + 1 >= len(rows):
        raise log.error(rows[-1].line, "There are no readings beneath the header.", "Enter them.")
    named = {role: at for row in rows[first : last + 1] for role, at in side_columns(row, wants).items()}
    side = {role: at for role, at in named.items() if role not in layout.columns}
    if not set(layout.rows) <= side.keys():
        side = _by_position(rows[last], rows[last + 1], layout, side, roles, log)
    start = max((side[role] for role in layout.rows), default=-1)
    columns = [at for at in candidates(rows[last], {**named, **side}) if at > start]
    if "appraiser" not in layout.columns[-1:]:
        columns = [
            at for at in columns if len(rows[last].cells[at]) == 1 or not is_summary(rows[last].cells[at])
        ]
    if not columns:
        raise log.error(rows[last].line, "The row has no labels for columns of readings.", _NARROW)
    cells = [spread(row, columns) for row in rows[first : last + 1]]
    top = {}
    for at in columns:
        texts = [one[at] for one in cells]
        if not any(is_summary(text, person=True) for text in texts):
            top[at] = _labels(texts, layout, roles, f"{grid.letter(at)}{rows[last].number}", rows[last], log)
    if not top:
        raise log.error(rows[last].line, "The row has no labels for columns of readings.", _NARROW)
    return Heading(first, last, side, top)


def _header_rows(rows: Sequence[Row], layout: Layout, wants: Wants) -> tuple[int, int]:
    sample = rows[:HEADER_WITHIN]
    widest = max(len(row.filled) for row in sample)
    wide = [
        at for at, row in enumerate(sample) if len(row.filled) > _WIDE * widest and len({*row.filled}) > 1
    ] or [0]
    headed = (at for at in wide if layout.rows and set(layout.rows) <= side_columns(sample[at], wants).keys())
    at = next(headed, wide[0])
    if len(layout.columns) == 1:
        return at, at
    cells = sample[at].filled[len(layout.rows) :]
    pairs = [pair for cell in cells if not is_number(cell) and (pair := counted(cell))]
    if 2 * len(pairs) > len(cells) == len(set(cells)) and len({name for name, _ in pairs}) > 1:
        return at, at
    # An upper row has each label once, with empty cells between, or else several times in a run.
    runs = any(one == other for one, other in pairwise(cells))
    return (at, at + 1) if runs or not at else (at - 1, at)


def _by_position(
    header: Row, beneath: Row, layout: Layout, named: dict[str, int], roles: Sequence[str], log: Log
) -> dict[str, int]:
    left = next(at for at, cell in enumerate(beneath.cells) if cell)
    side = {role: left + offset for offset, role in enumerate(layout.rows)}
    for role, at in side.items():
        corner = header.cell(at)
        if is_number(corner):
            cause = f"The row seems to hold readings, since '{corner}' stands where a header should."
            remedy = "For a block without labels, add 'labels' to 'layout', as in {appraiser: 3, ...}."
            raise log.error(header.line, cause, remedy)
        if (other := role_named(corner, roles)) and other != role:
            log.warn("other_role", header=short(corner), role=role_term(role))
    return {**{role: at for role, at in named.items() if at not in side.values()}, **side}


def _labels(
    texts: list[str], layout: Layout, roles: tuple[str, ...], cell: str, header: Row, log: Log
) -> Labels:
    if len(texts) < len(layout.columns):
        said = stated(texts[0], roles)
        if said.keys() == set(layout.columns):
            return {role: said[role] for role in layout.columns}
        pair = None if said else counted(texts[0])
        if not pair or not pair[0]:
            cause = f"'{short(texts[0])}' in cell {cell} does not give {' and '.join(layout.columns)}."
            raise log.error(header.line, cause, _NARROW)
        texts = list(pair)
    labels = {}
    for role, text in zip(layout.columns, texts, strict=True):
        said = stated(text, roles)
        if not text or (said and role not in said and (role, *said) != ("standard", "reference")):
            what = f"'{short(text)}' names the {next(iter(said))}" if text else "a label is missing"
            cause = f"In or above cell {cell}, {what}, but 'layout' expects the {role}."
            raise log.error(header.line, cause, _NARROW)
        own = list(said) == [role] or (role == TRIAL and len(said) == 1)
        labels[role] = said[role] if own else text if is_number(text) else name_and_unit(text)[0]
    return labels
