"""`select` and `exclude`: which rows are read, and which of them count."""

from collections.abc import Collection, Iterable, Sequence

from msa_reports.core.errors import InputError, Problem, Problems, suggest
from msa_reports.core.tables import Shape
from msa_reports.loading.places import Places
from msa_reports.loading.readings.block import Block, Column
from msa_reports.loading.readings.headers import spellings
from msa_reports.loading.readings.labels import likeness
from msa_reports.loading.readings.log import Log, short, some
from msa_reports.loading.readings.vocabulary import fold
from msa_reports.studies.data import Data, Exclusion
from msa_reports.studies.spec import Characteristic


def _known(cells: Iterable[str]) -> str:
    return ", ".join(some(dict.fromkeys(cell for cell in cells if cell))) or "nothing"


def select(block: Block, data: Data, places: Places, log: Log) -> Block:
    problems = Problems()
    rows = list(range(len(block.lines)))
    for header, wanted in data.select.items():
        with problems.gathering():
            place = places.under("select", header)
            column = _column(block, header, place, log)
            if not (chosen := [row for row in rows if column.cells[row] == wanted]):
                cause = f"No row of {log.path.name} that is left has '{wanted}' under '{column.header}'."
                remedy = f"Labels compare as typed. There are: {_known(column.cells[row] for row in rows)}."
                raise InputError(place.problem(cause, remedy))
            left_out = {column.cells[row] for row in rows} - {wanted}
            if alike := sorted(cell for cell in left_out if likeness(cell) == likeness(wanted)):
                log.warn("alike_not_selected", header=short(column.header), label=wanted, labels=some(alike))
            if "" in left_out:
                log.warn("empty_not_selected", header=short(column.header))
            log.tell("selected", header=short(column.header), label=wanted, count=len(rows) - len(chosen))
            rows = chosen
    problems.raise_any()
    return block.keep(rows) if data.select else block


def _column(block: Block, header: str, place: Places, log: Log) -> Column:
    columns = [*block.roles.values(), *block.others]
    fits = [column for column in columns if column.header == header]
    fits = fits or [column for column in columns if fold(header) in spellings(column.header)]
    fits = fits or [column for role, column in block.roles.items() if role == header]
    if len(fits) == 1:
        return fits[0]
    if fits:
        cause = f"Several columns of {log.path.name} fit '{header}'."
        raise InputError(place.problem(cause, "Give each a header of its own."))
    cause = f"{log.path.name} has no column of labels '{header}' to select by."
    raise InputError(place.problem(cause, suggest(header, (short(one.header) for one in columns[:100]))))


def exclude(
    blocks: Sequence[Block],
    data: Data,
    shape: Shape,
    characteristics: Sequence[Characteristic],
    places: Places,
) -> tuple[list[dict[int, str]], list[Problem]]:
    """For each characteristic, the reasons by row, counted through all the files."""
    reasons: list[dict[int, str]] = [{} for _ in characteristics]
    problems = Problems()
    for number, exclusion in enumerate(data.exclude):
        place = places.under("exclude", number)
        with problems.gathering():
            matched = False
            for which in _meant(exclusion, characteristics, blocks[0], place):
                for row in _rows(exclusion, blocks, which, shape, place):
                    matched = True
                    earlier = reasons[which].setdefault(row, exclusion.reason)
                    if exclusion.reason not in earlier.split("; ") and earlier != exclusion.reason:
                        reasons[which][row] = f"{earlier}; {exclusion.reason}"
            if not matched:
                problems.append(place.problem("This exclusion matches no reading.", _hint(exclusion, blocks)))
    return [dict(sorted(one.items())) for one in reasons], problems


def _meant(
    exclusion: Exclusion, all_: Sequence[Characteristic], block: Block, place: Places
) -> Sequence[int]:
    if exclusion.characteristic is None:
        return range(len(all_))
    pairs = zip(all_, block.measured, strict=True)
    return meant_by(exclusion, [(one.name, one.number, one.column, at.header) for one, at in pairs], place)


def meant_by(exclusion: Exclusion, known: Sequence[Collection[str | None]], place: Places) -> Sequence[int]:
    """The positions of the characteristics that it applies to. `known` holds the names of each."""
    if (name := exclusion.characteristic) is None:
        return range(len(known))
    meant = [which for which, names in enumerate(known) if name in names]
    if len(meant) == 1:
        return meant
    place = place.under("characteristic")
    if meant:
        cause = f"'{name}' fits {len(meant)} characteristics."
        raise InputError(place.problem(cause, "Use a name, number or column that only one of them has."))
    remedy = suggest(name, sorted(text for names in known[:100] for text in names if text))
    raise InputError(place.problem(f"There is no characteristic '{name}'.", remedy))


def _rows(
    exclusion: Exclusion, blocks: Sequence[Block], which: int, shape: Shape, place: Places
) -> list[int]:
    labels = exclusion.model_extra or {}
    roles = [*blocks[0].roles, shape.measured]
    problems = Problems()
    for key in labels:
        if key in shape.roles and key not in roles:
            remedy = "Name the reading by 'line' or 'reading', or add the column."
            problems.append(place.under(key).problem(f"The data have no column for '{key}'.", remedy))
        elif key not in roles:
            remedy = suggest(key, (*roles, *Exclusion.model_fields))
            problems.append(place.under(key).problem(f"'{key}' is no label of these readings.", remedy))
    problems.raise_any()
    found: list[int] = []
    files: set[int] = set()
    offset = 0
    for number, block in enumerate(blocks):
        columns = {**block.roles, shape.measured: block.measured[which]}
        for row, line in enumerate(block.lines):
            placed = exclusion.line in (None, line) and exclusion.reading in (None, offset + row + 1)
            if placed and all(key in columns and columns[key].cells[row] == labels[key] for key in labels):
                found.append(offset + row)
                files.add(number)
        offset += len(block.lines)
    if exclusion.line and len(files) > 1:
        cause = f"{len(files)} of the files have a reading in line {exclusion.line}."
        raise InputError(place.under("line").problem(cause, "Name it by its labels, or by 'reading'."))
    return found


def _hint(exclusion: Exclusion, blocks: Sequence[Block]) -> str:
    count = sum(len(block.lines) for block in blocks)
    if exclusion.reading and exclusion.reading > count:
        return f"There are {count} readings."
    if exclusion.line and not any(exclusion.line in block.lines for block in blocks):
        return f"Line {exclusion.line} holds none. Lines count from the top of the file, header included."
    for key, label in (exclusion.model_extra or {}).items():
        cells = [cell for block in blocks if key in block.roles for cell in block.roles[key].cells]
        if cells and label not in cells:
            return f"Labels compare as typed, and '{key}' has: {_known(cells)}."
    return "All that it names must hold for the same reading. Correct it, or remove it."
