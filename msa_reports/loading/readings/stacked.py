"""Several characteristics beneath each other, told apart by a column that names them."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from msa_reports.core.tables import Shape, Table
from msa_reports.loading.readings.block import Block
from msa_reports.loading.readings.delimited import HEADER_WITHIN
from msa_reports.loading.readings.grid import Grid, Row
from msa_reports.loading.readings.headers import spellings
from msa_reports.loading.readings.labels import likeness
from msa_reports.loading.readings.log import Log, short, some
from msa_reports.loading.readings.tables import make_tables
from msa_reports.loading.readings.vocabulary import role_words
from msa_reports.studies.data import Data, Layout
from msa_reports.studies.spec import Characteristic

ROLE = "characteristic"
_WORDS = frozenset().union(*role_words(ROLE))


def with_characteristic(shape: Shape) -> Shape:
    return replace(shape, required=(*shape.required, ROLE))


def _names(one: Characteristic) -> list[str]:
    return [one.column] if one.column else [name for name in (one.name, one.number) if name]


def is_stacked(grid: Grid, data: Data, characteristics: Sequence[Characteristic]) -> bool:
    """Whether the spec says so, or a column `Characteristic` names one of the spec's among others."""
    layout = data.layout
    if ROLE in data.columns or (isinstance(layout, Layout) and ROLE in (*layout.rows, *layout.columns)):
        return True
    if any(spellings(header) & _WORDS for header in data.select):
        return False
    names = {name for one in characteristics for name in _names(one)}
    for position, row in enumerate(grid.rows[:HEADER_WITHIN]):
        for at, cell in enumerate(row.cells if len(row.filled) > 1 else ()):
            if spellings(cell) & _WORDS:
                labels = _beneath(grid.rows[position:], at)
                if sum(label in names for label in labels) > 1 and len(set(labels) - {""}) > 1:
                    return True
    return False


def _beneath(rows: Sequence[Row], at: int) -> list[str]:
    """An empty cell in a row that is otherwise full continues the one above, as a merged cell does."""
    labels: list[str] = []
    least = max(2, len(rows[0].filled) - 1)
    for row in rows[1:]:
        full = len(row.filled) >= least
        labels.append(row.cell(at) or (labels[-1] if labels and full else ""))
    return labels


def make_stacked_tables(
    files: Sequence[tuple[Block, Log]],
    shape: Shape,
    characteristics: Sequence[Characteristic],
    excluded: Sequence[Mapping[int, str]],
    decimal: str | None,
) -> list[Table]:
    """Like `make_tables`, with each characteristic's own rows."""
    known, first = _rows_by_label(cell for block, _ in files for cell in block.roles[ROLE].cells), files[0][1]
    in_files = [(block, _rows_by_label(block.roles[ROLE].cells), log) for block, log in files]
    chosen = [next((name for name in _names(one) if name in known), None) for one in characteristics]
    header = short(files[0][0].roles[ROLE].header)
    tables, claims = [], Counter(chosen)
    for one, label, reasons in zip(characteristics, chosen, excluded, strict=True):
        if label is None:
            cause = f"No row has '{next(iter(_names(one)), '')}' under '{header}'."
            remedy = f"Give the characteristic one of these as its 'column': {', '.join(some(known))}."
            first.problem(None, cause, remedy)
            continue
        if not one.column and claims[label] > 1:
            cause = f"'{short(label)}' under '{header}' fits several characteristics."
            first.problem(None, cause, "Give each its own label as its 'column'.")
        own = {place: reasons[row] for place, row in enumerate(known[label]) if row in reasons}
        parts = [(_only(block, rows.get(label, ())), log) for block, rows, log in in_files]
        tables += make_tables(parts, shape, [one], [own], decimal)
    for block, log in files:
        _account_for_rest(block, {label for label in chosen if label}, log)
    return tables


def _rows_by_label(labels: Iterable[str]) -> dict[str, list[int]]:
    rows: dict[str, list[int]] = {}
    for row, label in enumerate(labels):
        rows.setdefault(label, []).append(row)
    return rows


def _only(block: Block, rows: Sequence[int]) -> Block:
    roles = {role: column for role, column in block.roles.items() if role != ROLE}
    return replace(block, roles=roles, measured=block.measured[:1], others=()).keep(rows)


def _account_for_rest(block: Block, chosen: set[str], log: Log) -> None:
    column = block.roles[ROLE]
    header, alike = short(column.header), {likeness(label): label for label in chosen}
    rest = [cell for cell in dict.fromkeys(column.cells) if cell not in chosen]
    for cell in rest:
        if not cell:
            line = block.lines[column.cells.index(cell)]
            log.problem(line, f"The row has no characteristic in column '{header}'.", "Fill it in.")
        elif likeness(cell) in alike:
            log.warn("alike_not_selected", header=header, label=alike[likeness(cell)], labels=[short(cell)])
    if rest:
        log.tell("passed.characteristics", header=header, labels=some(rest))
