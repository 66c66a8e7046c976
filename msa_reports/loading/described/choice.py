"""Which of a source's characteristics a spec means."""

from collections.abc import Mapping, Sequence
from typing import Any

from msa_reports.core.errors import InputError, Problems, suggest
from msa_reports.loading.description import Feature
from msa_reports.loading.places import Places
from msa_reports.loading.readings.log import short, some

_NAMING = ("column", "number", "name")


def names_of(feature: Feature) -> dict[str, str | None]:
    header = feature.blocks[0][0].measured[0].header if feature.blocks else None
    return {"column": header, "number": feature.keys.get("number"), "name": feature.keys.get("name")}


def title_of(feature: Feature) -> str:
    names = names_of(feature)
    return short(names["name"] or names["number"] or names["column"] or "?")


def choose(entries: Sequence[tuple[Mapping[str, Any], Places]], features: Sequence[Feature]) -> list[Feature]:
    """Two entries share a characteristic only if both name it under `column`."""
    names = [names_of(feature) for feature in features]
    holders: dict[str | None, set[int]] = {}
    for index, own in enumerate(names):
        for name in own.values():
            holders.setdefault(name, set()).add(index)
    problems = Problems()
    chosen: list[int] = []
    by_column: dict[int, bool] = {}
    for entry, place in entries:
        with problems.gathering():
            index = _meant(entry, names, holders, place, alone=len(entries) == 1)
            if index in by_column and not (by_column[index] and "column" in entry):
                cause = f"'{title_of(features[index])}' of the data is chosen twice."
                raise InputError(place.problem(cause, "Remove one entry, or give both their 'column'."))
            by_column[index] = "column" in entry
            chosen.append(index)
    problems.raise_any()
    return [features[index] for index in chosen]


def _meant(
    entry: Mapping[str, Any],
    names: Sequence[Mapping[str, str | None]],
    holders: Mapping[str | None, set[int]],
    place: Places,
    alone: bool,
) -> int:
    """`holders` has the positions of the characteristics that go by each text."""
    given = {key: entry[key] for key in _NAMING if key in entry}
    if column := given.get("column"):
        fits = sorted(holders.get(column, ()))
        if len(fits) != 1:
            fits = [index for index in range(len(names)) if str(index + 1) == column] or fits
    elif alone and len(names) == 1:
        fits = [0]
    elif not given:
        cause = f"The data describe {len(names)} characteristics, and this entry does not say which it is."
        raise InputError(place.problem(cause, "Add its 'number', 'name' or 'column'."))
    else:
        each = [
            {at for at in holders.get(text, ()) if text in (names[at][key], names[at]["column"])}
            for key, text in given.items()
        ]
        fits = sorted(set.intersection(*each) or set.union(*each))
    if len(fits) == 1:
        return fits[0]
    key, text = next(iter(given.items()))
    if fits:
        positions = ", ".join(some(str(index + 1) for index in fits))
        cause = f"This entry fits {len(fits)} characteristics of the data."
        raise InputError(place.under(key).problem(cause, f"Give one position as 'column': {positions}."))
    known = list(dict.fromkeys(name for own in names for name in own.values() if name))
    remedy = suggest(text, known)
    remedy = remedy if remedy.startswith("Did") else f"There are: {', '.join(some(known))}."
    raise InputError(place.under(key).problem(f"The data describe no characteristic '{text}'.", remedy))
