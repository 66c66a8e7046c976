"""From a spec's `data` to the description of all its runs."""

import io
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from msa_reports.core.errors import InputError, Problems, suggest
from msa_reports.core.files import MEGABYTE
from msa_reports.core.tables import Shape
from msa_reports.loading.description import Description
from msa_reports.loading.machines.agreement import (
    check_own_labels,
    common_keys,
    refuse_repeats,
    require_one_plan,
)
from msa_reports.loading.machines.calypso import is_calypso
from msa_reports.loading.machines.digest import Digest, RunLog
from msa_reports.loading.machines.file_names import label_by_name
from msa_reports.loading.machines.formats import read_run
from msa_reports.loading.machines.joining import Source, join
from msa_reports.loading.machines.plain import COLUMNS, LABELS
from msa_reports.loading.machines.run import Listed
from msa_reports.loading.machines.run_list import read_run_list
from msa_reports.loading.places import Places
from msa_reports.loading.readings.encodings import is_encoding
from msa_reports.loading.readings.files import MOST_MEGABYTES, fetch
from msa_reports.loading.readings.grid import MOST_ROWS, Area
from msa_reports.loading.readings.headers import spellings
from msa_reports.loading.readings.log import MOST_PROBLEMS, Log, short, some
from msa_reports.loading.readings.numbers import is_number
from msa_reports.loading.readings.paths import named_files
from msa_reports.loading.readings.vocabulary import role_words
from msa_reports.studies.data import Data

_LARGEST_UNLABELLED = 2**20


def describe_runs(data: Data, shape: Shape, places: Places) -> Description | None:
    """None unless `data` names one file for each run. `places` points at the spec's `data` key."""
    if (data.encoding and not is_encoding(data.encoding)) or (data.range and not Area.parse(data.range)):
        if not (data.pattern or data.runs):
            return None
        cause = "'encoding' is not known, or 'range' is not a range of cells."
        raise InputError(places.problem(cause, "Write them like cp1250 and B4:E94."))
    roles = list(dict.fromkeys((*shape.required, *shape.optional, *LABELS)))
    files: list[tuple[Path, bytes]] = []
    logs: list[Log] = []
    if data.runs:
        if data.pattern:
            cause = "Both 'runs' and 'pattern' give the labels of the runs."
            raise InputError(places.under("pattern").problem(cause, "Keep one of them."))
        logs.append(Log(path := places.under("runs").path(data.runs)))
        files.append((path, content := fetch(path, places.under("runs"))))
        listed = read_run_list(content, data, roles, places, logs[0])
    else:
        listed = [Listed(path, place) for path, place in named_files(data, places)]
        if data.pattern:
            listed = label_by_name(listed, data.pattern, roles, places.under("pattern"))
        elif not _are_runs(listed, data, shape, places):
            return None
    refuse_repeats(listed, roles, numbered=False)
    for role in data.columns:
        if role not in (known := dict.fromkeys((*roles, *COLUMNS, "file"))):
            cause = f"Runs have no column for '{role}'."
            raise InputError(places.under("columns", role).problem(cause, suggest(role, known)))

    named = len(listed)
    listed = _selected(listed, data, places)
    digest = Digest(listed[0].path, len(listed))
    for name, label in data.select.items():
        digest.tell("machine.selected", name=name, label=label, count=len(listed), all=named)
    if data.runs:
        digest.tell("machine.run_list", file=logs[0].path.name, count=len(listed))
    elif data.pattern:
        digest.tell("machine.pattern", pattern=data.pattern, count=len(listed))
    else:
        digest.tell("machine.order", first=listed[0].path.name, last=listed[-1].path.name, count=len(listed))
    sources = _read(listed, data, places, digest, files)
    _require_labels(listed, sources, shape, roles, places)
    require_one_plan([(source.run, source.log) for source in sources])
    _raise_problems(sources)
    if sources[0].run.plan:
        digest.tell("machine.plan", plan=short(sources[0].run.plan))
    features = join(sources, shape, digest)
    _raise_problems(sources)
    if not features:
        raise InputError(
            places.problem("The runs hold no readings.", "Check that these are the right files.")
        )
    if any(one.reading for one in data.exclude) and any(len(one.blocks) < len(sources) for one in features):
        cause = "Some runs lack a characteristic, so 'reading' does not name the same run in all of them."
        remedy = "Number the runs with {trial} in 'pattern', and exclude by 'trial'."
        raise InputError(places.under("exclude").problem(cause, remedy))
    keys = common_keys([source.run for source in sources], digest)
    return Description(keys, features, tuple(files), (*logs, digest, *(source.log for source in sources)))


def _selected(listed: list[Listed], data: Data, places: Places) -> list[Listed]:
    for name, wanted in data.select.items():
        place = places.under("select", name)
        if name not in listed[0].labels:
            cause = f"Neither 'pattern' nor a run list gives the runs a '{name}' to select by."
            raise InputError(place.problem(cause, suggest(name, listed[0].labels)))
        known = dict.fromkeys(one.labels[name] for one in listed)
        if wanted not in known:
            remedy = f"Labels compare as typed. There are: {', '.join(some(known))}."
            raise InputError(place.problem(f"No run that is left has '{wanted}' as its {name}.", remedy))
        listed = [one for one in listed if one.labels[name] == wanted]
    return listed


def _are_runs(listed: Sequence[Listed], data: Data, shape: Shape, places: Places) -> bool:
    """For files without labels: a CALYPSO table, or a first file with one reading of each characteristic.

    A file that cannot be read as a run is left to the readers of whole studies.
    """
    path = listed[0].path
    try:
        with path.open("rb") if path.is_file() else io.BytesIO() as stream:
            content = stream.read(_LARGEST_UNLABELLED if len(listed) > 1 else 4096)
        if is_calypso(content):
            return True
        if len(listed) == 1 or len(content) == _LARGEST_UNLABELLED or data.select:
            return False
        run = read_run(content, data, places, Log(path))
    except (InputError, OSError, ValueError):
        return False
    if run.format != "columns":
        return True
    names = [one.title for one in run.measurements if is_number(one.cell)]
    long_form = frozenset[str]().union(*role_words(shape.measured))
    return len(names) > 1 and not data.columns and not any(spellings(name) & long_form for name in names)


def _read(
    listed: Sequence[Listed], data: Data, places: Places, digest: Digest, files: list[tuple[Path, bytes]]
) -> list[Source]:
    problems, sources, size, count = Problems(), [], 0, 0
    for one in listed:
        log = RunLog(one.path, digest)
        with problems.gathering():
            files.append((one.path, content := fetch(one.path, one.place)))
            size += len(content)
            run = read_run(content, data, places, log)
            count += len(run.measurements)
            check_own_labels(one, run, log)
            sources.append(Source(run, {**run.labels, **one.labels}, log))
        if size > MOST_MEGABYTES * MEGABYTE or count > MOST_ROWS:
            cause = f"The runs hold more than {MOST_MEGABYTES} MB or {MOST_ROWS:,} readings."
            raise InputError(places.problem(cause, "Name only this study's files."))
        if len(problems) >= MOST_PROBLEMS:
            break
    problems.raise_any()
    return sources


def _require_labels(
    listed: Sequence[Listed], sources: Sequence[Source], shape: Shape, roles: Sequence[str], places: Places
) -> None:
    for role in shape.required:
        if lacking := next((source for source in sources if role not in source.labels), None):
            cause = f"This study needs the {role} of each run, and {lacking.log.path.name} has none."
            example = "_".join(f"{{{role}}}" for role in (*shape.required, *shape.optional))
            remedy = f"Add it to 'pattern', as in '{example}{lacking.log.path.suffix}', or to a run list."
            raise InputError(places.under("pattern").problem(cause, remedy))
    labelled = [replace(one, labels=source.labels) for one, source in zip(listed, sources, strict=True)]
    refuse_repeats(labelled, roles, all("trial" in source.labels for source in sources))


def _raise_problems(sources: Sequence[Source]) -> None:
    if problems := [problem for source in sources for problem in source.log.problems()]:
        raise InputError(*problems[:MOST_PROBLEMS])
