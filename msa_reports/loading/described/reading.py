"""The tables of characteristics that each bring their own rows."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import TypeVar

from msa_reports.core.errors import Problem, Problems
from msa_reports.core.messages import Finding, Message
from msa_reports.core.tables import Shape, Table
from msa_reports.loading.described.choice import names_of, title_of
from msa_reports.loading.description import Description, Feature
from msa_reports.loading.places import Places
from msa_reports.loading.readings import Readings, labels
from msa_reports.loading.readings.block import Block, Column
from msa_reports.loading.readings.choosing import exclude, meant_by
from msa_reports.loading.readings.log import MOST_PROBLEMS, Log
from msa_reports.loading.readings.tables import make_tables
from msa_reports.loading.readings.units import symbol
from msa_reports.studies.data import Data
from msa_reports.studies.spec import Characteristic

_Said = TypeVar("_Said", Finding, Message)


def logs_of(description: Description, features: Iterable[Feature]) -> list[Log]:
    own = (log for one in features for log in (*one.logs, *(log for _, log in one.blocks)))
    return list(dict.fromkeys((*description.logs, *own)))


def raise_problems(logs: Iterable[Log]) -> None:
    found = list(dict.fromkeys(problem for log in logs for problem in log.problems()))
    if len(found) > MOST_PROBLEMS + 1:
        cause = f"The data have {len(found) - MOST_PROBLEMS} more problems."
        found[MOST_PROBLEMS:] = [Problem(cause, "Correct those above first.", found[-1].file, found[-1].line)]
    Problems(found).raise_any()


def once(said: Iterable[_Said]) -> tuple[_Said, ...]:
    return tuple({repr(one): one for one in said}.values())


def read_features(
    description: Description,
    data: Data,
    shape: Shape,
    characteristics: Sequence[Characteristic],
    columns: Sequence[str | None],
    places: Places,
) -> Readings:
    """`description` has one feature for each characteristic, and `columns` what the spec chose it by."""
    features = description.features
    pairs = list(zip(features, characteristics, strict=True))
    known = [
        {*names_of(feature).values(), one.name, one.number, column}
        for (feature, one), column in zip(pairs, columns, strict=True)
    ]
    reasons = [dict(feature.excluded) for feature in features]
    problems = Problems()
    for number, exclusion in enumerate(data.exclude):
        place = places.under("exclude", number)
        with problems.gathering():
            alone = data.model_copy(
                update={"exclude": (exclusion.model_copy(update={"characteristic": None}),)}
            )
            misses: list[list[Problem]] = []
            for which in meant_by(exclusion, known, place):
                blocks = [block for block, _ in features[which].blocks]
                (found,), missed = exclude(
                    blocks, alone, shape, [characteristics[which]], Places({(): place.find()})
                )
                misses.append(missed)
                for row, reason in found.items():
                    earlier = reasons[which].get(row, reason)
                    reasons[which][row] = (
                        earlier
                        if reason in earlier.split("; ") or reason == earlier
                        else f"{earlier}; {reason}"
                    )
            if all(misses):
                problems.extend(misses[0])

    tables: list[Table] = []
    for (feature, one), excluded in zip(pairs, reasons, strict=True):
        files = [(_with_unit(block, feature.keys.get("unit"), one), log) for block, log in feature.blocks]
        tables += make_tables(files, shape, [one], [dict(sorted(excluded.items()))], data.decimal)
        if not len(tables[-1]):
            files[0][1].problem(
                None, f"'{title_of(feature)}' has no readings.", "Choose another, or add them."
            )
    logs = logs_of(description, features)
    with problems.gathering():
        raise_problems(logs)
    problems.raise_any()
    first = features[0].blocks
    labels.warn_of_unused([block for block, _ in first], shape, [log for _, log in first])
    for role, cells in tables[0].columns.items():
        if role not in shape.numbers:
            labels.warn_of_alike(role, cells, first[0][1])
    findings = once(finding for log in logs for finding in log.findings)
    return Readings(tuple(tables), description.files, findings, once(one for log in logs for one in log.how))


def _with_unit(block: Block, stated: str | None, characteristic: Characteristic) -> Block:
    """Readings and references are in the source's unit, also where the spec has another."""
    if not stated or symbol(stated) == symbol(characteristic.unit or stated):
        return block

    def marked(column: Column) -> Column:
        return replace(column, unit=column.unit or stated)

    roles = {role: marked(one) if role.startswith("reference") else one for role, one in block.roles.items()}
    return replace(block, roles=roles, measured=tuple(map(marked, block.measured)))
