"""Labels stay as typed. These checks say where that may not be what was meant."""

import re
from collections.abc import Collection, Iterable, Sequence

from msa_reports.core.tables import Shape
from msa_reports.loading.readings.block import Block
from msa_reports.loading.readings.headers import spellings
from msa_reports.loading.readings.log import MOST_LISTED, Log, short, some
from msa_reports.loading.readings.numbers import spell
from msa_reports.loading.readings.units import EXACT
from msa_reports.loading.readings.vocabulary import FACTORS, fold, is_error, role_term, role_words


def likeness(label: str) -> str:
    """Equal for labels that a person would take for one: `01`, `1` and `1.0`, or `a` and `A`."""
    if (number := spell(label)) and not number.unit:
        values = [abs(value) for value in number[:2] if value is not None]
        sign = "-" if (number.point or number.comma or 0) < 0 else ""
        return f"{sign}{min(values).normalize(EXACT)}"
    parts = re.split(r"([0-9]+)", fold(label) or label)
    return "".join((part.lstrip("0") or "0") if part.isdigit() else part for part in parts)


def warn_of_alike(role: str, cells: Iterable[str], log: Log) -> None:
    groups: dict[str, list[str]] = {}
    for cell in dict.fromkeys(cells):
        if cell:
            groups.setdefault(likeness(cell), []).append(cell)
    for group in [group for group in groups.values() if len(group) > 1][:MOST_LISTED]:
        log.warn("alike_labels", role=role_term(role), labels=[f"'{label}'" for label in some(group)])
    if errors := [label for group in groups.values() for label in group if is_error(label)]:
        log.warn("error_label", role=role_term(role), labels=some(errors))


def refuse_empty(block: Block, shape: Shape, excluded: Collection[int], log: Log) -> None:
    """A row that still waits for its reading needs only the labels that the study requires."""
    for role, column in block.roles.items():
        for row, cell in enumerate(column.cells):
            if cell or row in excluded or role in shape.sparse:
                continue
            if role in shape.required or any(one.cells[row] for one in block.measured):
                cause = f"The row has no {role} in column '{short(column.header)}'."
                log.problem(block.lines[row], cause, "Fill it in for every reading, or delete the row.")


def warn_of_unused(blocks: Sequence[Block], shape: Shape, logs: Sequence[Log]) -> None:
    """A column that tells readings apart which the study treats as repeats, also from file to file."""
    seen: dict[str, set[str]] = {}
    for block, log in zip(blocks, logs, strict=True):
        _warn_of_references(block, shape, log)
        for column in block.others:
            names = spellings(column.header)
            for role in (*FACTORS, shape.measured):
                words = frozenset().union(*role_words(role))
                if role in block.roles or not (
                    names & words or _numbered(names, words, role == shape.measured)
                ):
                    continue
                labels = seen.setdefault(fold(column.header), set())
                labels.update(cell for cell in column.cells if cell)
                if role == shape.measured:
                    if not all(cell.isdigit() for cell in labels) and any(map(spell, labels)):
                        log.warn("unused_readings", header=short(column.header))
                elif len(labels) > 1:
                    log.warn(
                        "unused_column", header=short(column.header), role=role_term(role), count=len(labels)
                    )
                break


def _warn_of_references(block: Block, shape: Shape, log: Log) -> None:
    """Without its references, a study of ratings would only show that the appraisers agree."""
    if shape.measured in shape.numbers or "reference" in block.roles or "reference" not in shape.roles:
        return
    ratings = {cell.casefold() for column in block.measured for cell in column.cells} - {""}
    for column in block.others:
        if len(own := {cell.casefold() for cell in column.cells} - {""}) > 1 and own <= ratings:
            log.warn("maybe_reference", header=short(column.header))


def _numbered(names: frozenset[str], words: frozenset[str], allowed: bool) -> bool:
    """`Value 2` beside `Value`."""
    return allowed and any(name.rstrip("0123456789") in words for name in names)
