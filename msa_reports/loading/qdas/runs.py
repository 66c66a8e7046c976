"""A Q-DAS file's values as they follow each other, with no design applied."""

from collections.abc import Sequence

from msa_reports.loading.description import Description, Feature
from msa_reports.loading.qdas.keys import characteristic_keys, study_keys
from msa_reports.loading.qdas.model import (
    IMPLAUSIBLE,
    INVALID,
    MISSING,
    REFERENCE,
    VALID,
    Item,
    Value,
    number,
)
from msa_reports.loading.qdas.parser import parse
from msa_reports.loading.readings.block import Block, Column
from msa_reports.loading.readings.log import Log, short, spans

UNUSED = (INVALID, IMPLAUSIBLE)


def describe_run(content: bytes, log: Log, encoding: str | None = None) -> Description:
    """Numbers have a decimal point. A value that does not count is an empty cell."""
    items = parse(content, log, encoding)
    features = []
    for item in items:
        values = [value for value in item.values if value.attribute != REFERENCE]
        measured = Column(item.title, cells(item, values, log))
        block = Block(tuple(value.line for value in values), {}, (measured,), separator=",")
        features.append(Feature(characteristic_keys(item, log), ((block, log),)))
    return Description(study_keys(items[0], log), tuple(features), ((log.path, content),), (log,))


def cells(item: Item, values: Sequence[Value], log: Log, *, keep_invalid: bool = False) -> tuple[str, ...]:
    """Each value keeps its position, since that alone says which part and appraiser it belongs to."""
    found: list[str] = []
    decimals = item.count(2022)
    for value in values:
        cell = number(value.text, decimals)
        if value.attribute == MISSING or (value.attribute in UNUSED and not keep_invalid):
            cell = None
        elif value.attribute not in (VALID, REFERENCE, *UNUSED):
            cause = f"A value has the attribute {value.attribute}, whose meaning is not known."
            log.problem(value.line, cause, "Set it to 0 for a valid value, or to 255 for a missing one.")
        elif cell is None and value.text and value.attribute not in UNUSED:
            log.problem(value.line, f"'{short(value.text)}' is not a number.", "Correct the value.")
        found.append(cell or "")
    if unused := [value.line for value in values if value.attribute in UNUSED]:
        log.warn("qdas.invalid_values", name=short(item.title), lines=spans(unused))
    return tuple(found)
