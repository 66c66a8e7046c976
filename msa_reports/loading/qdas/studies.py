"""A Q-DAS file that holds a whole study."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from msa_reports.core.errors import InputError, Problems
from msa_reports.loading.description import Description, Feature
from msa_reports.loading.places import Places
from msa_reports.loading.qdas.designs import KINDS, RATED, STUDY_TYPES, WITH_ONE_STANDARD, arrange, code
from msa_reports.loading.qdas.keys import characteristic_keys, put, study_keys
from msa_reports.loading.qdas.model import Item
from msa_reports.loading.qdas.parser import is_qdas, parse
from msa_reports.loading.qdas.runs import UNUSED, cells
from msa_reports.loading.readings.block import Block, Column
from msa_reports.loading.readings.encodings import is_encoding
from msa_reports.loading.readings.files import fetch
from msa_reports.loading.readings.log import Log, short, some
from msa_reports.loading.readings.paths import named_files
from msa_reports.studies.data import Data

_OF_VALUES = (".dfx", ".dfb")
_KEYS = {"file", "files", "encoding", "select", "exclude", "attach"}
_DESIGN = (2202, 2205, 2220, 2221, 2222, 8500)


@dataclass(frozen=True)
class _Source:
    """The description comes first and the values last; a DFQ file is both."""

    items: list[Item]
    files: tuple[tuple[Path, bytes], ...]
    logs: tuple[Log, ...]


def describe_study(data: Data, kind: str, places: Places) -> Description | None:
    """None unless `data` names a Q-DAS file. `places` points at that key."""
    try:
        named = named_files(data, places)
    except InputError:
        return None  # the reader of tables reports it along with the spec's other problems
    files = _fetch(*named[0]) if named else None
    if not files:
        return None
    problems = Problems()
    for path, place in named[1:]:
        if path not in dict(files):
            cause = f"{files[0][0].name} is a Q-DAS file, which cannot be joined with {path.name}."
            problems.append(place.problem(cause, "Name one file, or add a 'pattern' if each is one run."))
            break
    for key in sorted(data.model_fields_set - _KEYS):
        problems.append(places.under(key).problem(f"A Q-DAS file has no use for '{key}'.", "Remove the key."))
    if data.encoding is not None and not is_encoding(data.encoding):
        cause = f"The encoding '{data.encoding}' is not known."
        problems.append(places.under("encoding").problem(cause, "Use a name such as utf-8 or cp1250."))
    if kind not in STUDY_TYPES:
        cause = f"A Q-DAS file cannot hold the kind {kind}, only {', '.join(STUDY_TYPES)}."
        problems.append(places.problem(cause, "Correct the kind, or save the readings as CSV."))
    problems.raise_any()
    source = _parse(files, data.encoding)
    return _describe(source, _selected(source, data, places), kind)


def describe_file(path: Path) -> tuple[str | None, Description] | None:
    """The kind that most characteristics state, and the file read as that. None for any other format.

    What keeps a characteristic from being read stands in its own logs.
    """
    if not (files := _fetch(path, Places({(): (path, 0)}))):
        return None
    source = _parse(files, None)
    kind = KINDS.get(Counter(item.count(2202) for item in source.items).most_common(1)[0][0])
    return kind, _describe(source, source.items, kind or "type1")


def _fetch(path: Path, place: Places) -> tuple[tuple[Path, bytes], ...] | None:
    try:
        content = fetch(path, place)
    except InputError:
        return None
    suffix = path.suffix.lower()
    if suffix in _OF_VALUES:
        other = _beside(path, (".dfd",), "the description")
        return (other, fetch(other, place)), (path, content)
    if not is_qdas(content):
        if suffix in (".dfq", ".dfd"):
            remedy = "Export it again. If it is a table, give it the extension .csv."
            raise Log(path).error(1, "The file does not start with K fields such as 'K0100 1'.", remedy)
        return None
    if suffix == ".dfd":
        other = _beside(path, _OF_VALUES, "the values")
        return (path, content), (other, fetch(other, place))
    return ((path, content),)


def _beside(path: Path, suffixes: Sequence[str], what: str) -> Path:
    for suffix in suffixes:
        for other in sorted(path.parent.glob("*.[dD][fF]?")):
            if other.name.casefold() == (path.stem + suffix).casefold():
                return other
    cause = f"The file {path.stem}{suffixes[0]} with {what} is not beside this one."
    raise Log(path).error(None, cause, "Put both into one folder, under the same name.")


def _parse(files: tuple[tuple[Path, bytes], ...], encoding: str | None) -> _Source:
    logs = tuple(Log(path) for path, _ in files)
    values = (files[1][1], logs[1]) if len(files) > 1 else None
    items = parse(files[0][1], logs[0], encoding, values)
    logs[0].tell("qdas.format", count=len(items))
    return _Source(items, files, logs)


def _selected(source: _Source, data: Data, places: Places) -> list[Item]:
    items = source.items
    for key, wanted in data.select.items():
        place = places.under("select", key)
        if key != "part":
            raise InputError(place.problem(f"A Q-DAS file has no '{key}' to select by.", "Use 'part'."))
        named = {item.part for item in items if wanted in (item.text(1001), item.text(1002))}
        parts = named or {item.part for item in items if str(item.part) == wanted}
        if len(parts) != 1:
            known = {
                item.part: f"{item.part} ({item.text(1001) or item.text(1002) or '?'})" for item in items
            }
            cause = f"'{wanted}' fits {len(parts) or 'none'} of the parts of {source.logs[0].path.name}."
            remedy = f"Give one part's number, name or position: {', '.join(some(known.values()))}."
            raise InputError(place.problem(cause, remedy))
        items = [item for item in items if item.part in parts]
        source.logs[0].tell("qdas.selected", part=short(wanted), count=len(source.items) - len(items))
    return items


def _describe(source: _Source, items: list[Item], kind: str) -> Description:
    alike = len({(len(item.values), *map(item.count, _DESIGN)) for item in items}) == 1
    features = tuple(_feature(item, kind, source, alike) for item in items)
    return Description({}, features, source.files, source.logs)


def _feature(item: Item, kind: str, source: _Source, alike: bool) -> Feature:
    """It has logs of its own, so that a fault in it matters only to a study that takes it."""
    head, body = Log(source.logs[0].path), Log(source.logs[-1].path)
    keys, study = characteristic_keys(item, head), study_keys(item, head)
    certificate = keys.get("standard", {}).get("certificate")
    if kind not in WITH_ONE_STANDARD:
        keys.pop("standard", None)
    block, excluded = Block((), {}, (Column(item.title, ()),)), {}
    try:
        design = arrange(item, kind, keys, head) if item.values else None
    except InputError as error:
        design = None
        for problem in error.problems:
            head.problem(problem.line, problem.cause, problem.remedy)
    if design and design.standard:
        stated = keys.get("standard", {}).get("value")
        if stated and Decimal(stated) and Decimal(stated) != Decimal(design.standard):
            head.warn(
                "qdas.standard_differs", name=short(item.title), stated=stated, reference=design.standard
            )
        put(keys, "standard.value", design.standard)
    if design and kind == "linearity" and certificate:
        values = {Decimal(one): one for one in design.roles["reference"] if one}
        study["standards"] = [{"value": one, "certificate": certificate} for one in values.values()]
    if design:
        named = {} if alike else {"name": short(item.title), "index": item.index}
        head.tell(f"qdas.{'all' if alike else 'one'}.{design.story}", **design.counts, **named)
        typed = cells(item, design.readings, body, keep_invalid=True)
        block = Block(
            tuple(value.line for value in design.readings),
            {role: Column(role, labels) for role, labels in design.roles.items()},
            (Column(item.title, tuple(map(code, typed)) if kind in RATED else typed),),
            separator=",",
        )
        excluded = {
            row: f"K0002 = {value.attribute}"
            for row, value in enumerate(design.readings)
            if value.attribute in UNUSED
        }
    return Feature(keys, ((block, body),), study, excluded, (head,))
