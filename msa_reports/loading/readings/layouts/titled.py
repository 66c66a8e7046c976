"""A table for each appraiser, or for each label of another role, that only its title tells apart."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from msa_reports.loading.readings.block import Block, Column
from msa_reports.loading.readings.grid import Grid, Row
from msa_reports.loading.readings.headers import Wants
from msa_reports.loading.readings.layouts.captions import TRIAL, is_summary, role_named, roles_named, stated
from msa_reports.loading.readings.layouts.heading import is_alphabet, label_roles
from msa_reports.loading.readings.log import Log, short
from msa_reports.loading.readings.numbers import is_number

# A form with more rows than this is not filled in by hand.
_MOST_ROWS = 5000
_TITLE_WITHIN = 3


@dataclass(frozen=True)
class Titled:
    role: str
    label: str
    line: int
    grid: Grid


def titled_tables(grid: Grid, wants: Wants) -> list[Titled]:
    """Beneath or beside each other, under equal headers. Empty if the grid is one table."""
    if len(grid.rows) > _MOST_ROWS or not wants.others:
        return []
    places: dict[tuple[str, ...], list[int]] = {}
    for position, row in enumerate(grid.rows):
        if len({*row.filled}) > 1 and wants.score(row.cells[:20]):
            places.setdefault(tuple(row.filled), []).append(position)
    for header in sorted(places, key=len, reverse=True)[:20]:
        found = places[header]
        if tables := _beneath(grid, found, wants) if len(found) > 1 else _beside(grid, found[0], wants):
            return tables
    return []


def named_by(titles: Sequence[Sequence[str]], wants: Wants) -> tuple[str, list[str]] | None:
    """The role for which each title gives a label, not all the same one, and these labels."""
    roles = label_roles(wants)
    said = [_labels(cells, roles) for cells in titles]
    for want in wants.others:
        labels = [one.get(want.role, "") for one in said]
        if want.role == "appraiser" and want.required and not any(labels):
            labels = [cells[0] if len({*cells}) == 1 else "" for cells in titles]
            labels = labels if is_alphabet(labels) else []
        if all(labels) and len({*labels}) > 1 and not want.named:
            return want.role, labels
    return None


def _labels(cells: Sequence[str], roles: tuple[str, ...]) -> dict[str, str]:
    """Of `Appraiser A`, or of `Prüfer:` with a name in the next cell."""
    found: dict[str, str] = {}
    for cell, after in pairwise([*dict.fromkeys(cells), ""]):
        role = role_named(cell, roles)
        named = role and after and not after.endswith(":") and not role_named(after, roles)
        said = {role: after} if role and named else stated(cell, roles)
        found = {role: label for role, label in said.items() if not is_summary(label, person=True)} | found
    return found


def _in_header(role: str, header: Row, wants: Wants) -> bool:
    roles = label_roles(wants)
    return any(role in (*roles_named(cell, roles), *stated(cell, roles)) for cell in header.filled)


def _beneath(grid: Grid, headers: Sequence[int], wants: Wants) -> list[Titled]:
    rows = grid.rows
    room = min(headers[0], *(second - first - 2 for first, second in pairwise(headers)), _TITLE_WITHIN)
    for back in range(1, room + 1):
        named = named_by([rows[at - back].filled for at in headers], wants)
        if not named or any(_in_header(named[0], row, wants) for row in rows[headers[0] - back + 1 :][:back]):
            continue
        starts = [0, *(at - back for at in headers[1:]), len(rows)]
        return [
            Titled(named[0], label, rows[at - back].line, replace(grid, rows=rows[start:end]))
            for label, at, (start, end) in zip(named[1], headers, pairwise(starts), strict=True)
        ]
    return []


def _beside(grid: Grid, position: int, wants: Wants) -> list[Titled]:
    """Each has its own column of labels, so the parts need not stand in the same order."""
    header, title = grid.rows[position], grid.rows[position - 1]
    starts = [at for at, cell in enumerate(header.cells) if cell == header.filled[0]]
    if not position or len(starts) < 2 or role_named(header.filled[0], label_roles(wants)) in (None, TRIAL):
        return []
    spans = list(pairwise([*starts, max(len(row.cells) for row in grid.rows)]))
    if len({tuple(filter(None, header.cells[left:right])) for left, right in spans}) > 1:
        return []
    named = named_by([[cell for cell in title.cells[left:right] if cell] for left, right in spans], wants)
    if not named or _in_header(named[0], header, wants) or any(header.cells[: starts[0]]):
        return []
    tables = []
    for label, (left, right) in zip(named[1], spans, strict=True):
        cut = [Row(row.line, row.number, row.cells[left:right]) for row in grid.rows[position - 1 :]]
        rows = (*grid.rows[: position - 1], *(row for row in cut if row.filled))
        tables.append(Titled(named[0], label, title.line, Grid(rows, grid.separator, grid.left + left)))
    return tables


def refuse_strays(tables: Sequence[Titled], wants: Wants, log: Log) -> None:
    """One more table, whose header differs a little, must not pass for a footer."""
    role, known, roles = tables[0].role, {table.label for table in tables}, label_roles(wants)
    for table in tables:
        rows = table.grid.rows
        for at, row in enumerate(rows):
            label = _labels(row.filled, roles).get(role)
            if not label or label in known or len({*row.filled}) > 2:
                continue
            beneath = [one for one in rows[at + 1 : at + 2 + _TITLE_WITHIN] if len(one.filled) > 1]
            cells = [one.filled for one in beneath]
            if sum(one[0].isdigit() or (len(one) > 2 and all(map(is_number, one[1:]))) for one in cells) > 1:
                cause = f"The table of '{short(label)}' has another header than the others."
                raise log.error(row.line, cause, "Give each the same header, or end 'range' before this one.")


def labelled(block: Block, role: str, label: str) -> Block:
    return replace(block, roles={**block.roles, role: Column(role, (label,) * len(block.lines))})


def joined(blocks: Sequence[Block], log: Log) -> Block:
    first = blocks[0]
    for block in blocks:
        if differing := block.roles.keys() ^ first.roles.keys():
            cause = f"Only some of the file's tables give the {min(differing)}."
            raise log.error(block.lines[0], cause, "Fill it in for all of them.")
    others = [{column.header: column for column in block.others} for block in blocks]
    shared = [header for header in others[0] if all(header in own for own in others)]
    return replace(
        first,
        lines=tuple(line for block in blocks for line in block.lines),
        roles={role: _chained([block.roles[role] for block in blocks]) for role in first.roles},
        measured=tuple(map(_chained, zip(*(block.measured for block in blocks), strict=True))),
        others=tuple(_chained([own[header] for own in others]) for header in shared),
        doubts={line: doubt for block in blocks for line, doubt in block.doubts.items()},
    )


def _chained(columns: Sequence[Column]) -> Column:
    units = [unit for one in columns for unit in one.units or [one.unit or ""] * len(one.cells)]
    same = len({one.unit for one in columns}) == 1
    own = any(one.units for one in columns) or not same
    return Column(
        columns[0].header,
        tuple(cell for one in columns for cell in one.cells),
        columns[0].unit if same else None,
        tuple(units) if own else (),
        tuple(letter for one in columns for letter in one.letters)
        if all(one.letters for one in columns)
        else (),
    )
