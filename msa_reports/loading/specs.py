"""From a spec file to a study. All problems that can be found independently are reported together."""

import os
from collections.abc import Callable
from dataclasses import replace
from functools import partial, reduce
from pathlib import Path
from typing import Any

from msa_reports.core.errors import Error, InputError, Problems, suggest
from msa_reports.core.messages import Finding, Message
from msa_reports.core.tables import Table
from msa_reports.core.trees import look_up
from msa_reports.limits.limit_set import LimitSet
from msa_reports.loading.described import Described, awaits_source, complete, describe
from msa_reports.loading.documents import Document, read_document
from msa_reports.loading.limit_sets import DEFAULT_LIMITS, load_limits
from msa_reports.loading.loaded import Loaded
from msa_reports.loading.places import Key, Places
from msa_reports.loading.readings import Readings, read_readings
from msa_reports.loading.requirements import check_methods, check_needs
from msa_reports.loading.sources import Sources, certificates_in
from msa_reports.loading.validation import salvaged
from msa_reports.studies.citations import Cited, Wanted, citations_in
from msa_reports.studies.data import Data
from msa_reports.studies.kind import Kind
from msa_reports.studies.registry import kind_named, kind_names
from msa_reports.studies.spec import Spec
from msa_reports.studies.study import Study

MOST_EXTENDED = 50  # files
# From the path of a cited record, the characteristic and what is asked of it, to what was taken.
Resolve = Callable[[Path, str | None, Wanted], Cited]


def read_spec(path: Path, given: Document | None = None) -> Document:
    """The spec merged over the files that it extends. A later one of those wins over an earlier one.

    A file that is reached twice counts once, so that it cannot undo what was merged over it. `given` stands
    for the content of `path`.
    """
    layers: dict[str, Document] = {}

    def read(path: Path, chain: tuple[str, ...]) -> None:
        own = given if given and not chain else read_document(path)
        chain = (*chain, os.path.realpath(path))
        for parent, at in extended_files(own):
            real = os.path.realpath(parent)
            if real in layers:
                continue
            if real in chain:
                raise InputError(
                    at.problem(f"extends: '{parent.name}' leads back to this file.", "Break the loop.")
                )
            if len(layers) + len(chain) > MOST_EXTENDED:
                raise InputError(
                    at.problem(f"extends: more than {MOST_EXTENDED} files are named.", "Merge some.")
                )
            if not os.path.isfile(parent):  # noqa: PTH113 (Path.is_file raises on a bad name)
                raise InputError(at.problem(f"extends: '{parent}' does not exist.", "Check the path."))
            read(parent, chain)
        layers[chain[-1]] = own

    read(path, ())
    return reduce(lambda base, own: own.over(base), layers.values())


def extended_files(document: Document) -> list[tuple[Path, Places]]:
    named = document.tree.get("extends") or []
    at = document.places.under("extends")
    names = named if isinstance(named, list) else [named]
    if not all(isinstance(name, str) for name in names):
        raise InputError(at.problem("extends: must be a path or a list of paths.", "Name the files."))
    return [(at.path(name), at.under(index)) for index, name in enumerate(names)]


def load_spec(path: Path, limits: LimitSet | None = None, resolve: Resolve | None = None) -> Loaded:
    """`limits` takes the place of the set that the spec names. A spec with citations needs `resolve`."""
    return load_document(read_spec(path), path, limits, resolve)


def load_document(document: Document, path: Path, limits: LimitSet | None, resolve: Resolve | None) -> Loaded:
    places = document.places
    problems = Problems(document.problems)
    kind = _kind(document, problems)
    spec, bad = salvaged(kind.spec if kind else Spec, {**document.tree, "kind": "?"}, places, problems)
    if kind and spec and (described := _described(kind, spec, document, bad, problems)):
        problems = Problems(document.problems)
        spec, bad = salvaged(kind.spec, {**described.tree, "kind": "?"}, places, problems)
    if kind is None or spec is None:
        raise InputError(*problems)
    if limits is None:
        with problems.gathering():
            limits = load_limits(spec.limits or DEFAULT_LIMITS, places.under("limits"))
    problems += check_methods(kind, limits or load_limits(DEFAULT_LIMITS), spec, places)
    problems += check_needs(kind, spec, places, bad)

    sources = Sources()
    resolved = spec.model_dump(mode="json", exclude_defaults=True, exclude={"extends", "limits"})
    resolved["kind"] = kind.name
    tables, how_read, findings = _read_data(kind, spec, resolved, places, bad, sources, problems, described)
    for key, certificate in certificates_in(resolved):
        with problems.gathering():
            certificate["file"] = sources.add_certificate(certificate["file"], places.under(*key, "file"))
    _embed_citations(spec, resolved, places, resolve, problems)
    problems.sort(key=lambda problem: (problem.file != str(path), problem.file or "", problem.line or 0))
    problems.raise_any()
    assert limits
    spec = kind.spec.model_validate(resolved)
    study = Study(spec.id or _name_of(path), kind, spec, limits, tables, sources.files, how_read, findings)
    return Loaded(study, places, sources.paths)


def _described(
    kind: Kind, spec: Spec, document: Document, bad: set[Key], problems: Problems
) -> Described | None:
    """The spec completed from data that describe themselves. `problems` are those of the spec alone."""
    if any(key[:1] == ("data",) for key in bad):
        return None
    sound = all(awaits_source(key, document.tree) for key in bad)
    try:
        description = describe(kind, spec, document.places)
        if description and sound:
            return complete(document.tree, spec, description, document.places)
    except InputError as error:
        raise InputError(*(document.problems if sound else problems), *error.problems) from None
    if description:
        raise InputError(*problems)
    return None


def _embed_citations(
    spec: Spec, resolved: dict[str, Any], places: Places, resolve: Resolve | None, problems: Problems
) -> None:
    for key, citation in citations_in(spec):
        at = places.under(*key, "from")
        if citation.cited or not citation.source:
            cause = "The key 'cited' is filled in by the program."
            problems.append(places.under(*key, "cited").problem(cause, "Remove it, and give 'from'."))
            continue
        path = at.path(citation.source)
        if not os.path.isfile(path):  # noqa: PTH113 (Path.is_file raises on a bad name)
            problems.append(at.problem(f"from: '{path}' is not a file.", "Name a spec or a report's PDF."))
            continue
        assert resolve, "open_study passes one"
        try:
            cited = resolve(path, citation.characteristic, citation.wanted(key))
        except Error as error:
            for problem in error.problems:
                if problem.line:
                    problems.append(problem)
                    cause, remedy = "The cited record has a problem.", "Correct that first."
                else:
                    cause, remedy = problem.cause, problem.remedy
                problems.append(at.problem(f"from: '{citation.source}': {cause}", remedy))
        else:
            holder: Any = resolved
            for step in key:
                holder = holder[step]
            holder["cited"] = cited.model_dump(mode="json", exclude_defaults=True)


def _name_of(path: Path) -> str:
    return (path.resolve().parent.name if path.stem == "study" else "") or path.stem


def _kind(document: Document, problems: Problems) -> Kind | None:
    name = document.tree.get("kind")
    if name in kind_names():
        return kind_named(name)
    cause = "The key 'kind' is missing." if name is None else f"kind: '{name}' is not a kind of study."
    problems.append(document.places.under("kind").problem(cause, suggest(str(name or ""), kind_names())))
    return None


def _hides_a_column(bad: Key) -> bool:
    """Without the column's name, reading the data would only report problems that are none."""
    inner = [step for step in bad[1:] if isinstance(step, str)]
    return bad[0] in ("characteristic", "characteristics") and inner in ([], ["column"])


def _read_data(
    kind: Kind,
    spec: Spec,
    resolved: dict[str, Any],
    places: Places,
    bad: set[Key],
    sources: Sources,
    problems: Problems,
    described: Described | None,
) -> tuple[tuple[dict[str, Table], ...], tuple[Message, ...], tuple[Finding, ...]]:
    """Reads each table of the kind, and puts the names of the attachments into `resolved`."""
    tables: tuple[dict[str, Table], ...] = tuple({} for _ in spec.all_characteristics)
    how_read: tuple[Message, ...] = ()
    findings: tuple[Finding, ...] = ()
    shapes = kind.shapes_of(spec)
    if spec.data and not shapes and not bad:
        cause = f"data: this {kind.name} study reads no data."
        problems.append(places.under("data").problem(cause, "Remove the key."))
    for name, shape in shapes.items():
        key = tuple(name.split("."))
        data: Data | None = look_up(spec, name)
        if any(one[0] == key[0] or _hides_a_column(one) for one in bad if one):
            continue
        if data is None:
            problems.append(
                places.problem(f"The key '{name}' is missing.", "Name the file with the readings.")
            )
            continue
        with problems.gathering():
            read: Callable[..., Readings] = partial(read_readings, standard=spec.standard)
            if described and name == "data":
                read = described.read
            readings = read(data, shape, spec.all_characteristics, places.under(*key))
            names = {
                str(path): sources.add(path, content, "data", data.attach) for path, content in readings.files
            }
            stored = look_up(resolved, name)
            if data.files:
                stored["files"] = list(names.values())
            elif data.runs:
                stored["runs"] = names[str(places.under(*key, "runs").path(data.runs))]
            elif data.file:
                stored["file"] = next(iter(names.values()))
            for own, table in zip(tables, readings.tables, strict=True):
                own[name] = replace(table, files=tuple(names[file] for file in table.files))
            how_read += readings.how
            findings += readings.findings
    return tables, how_read, findings
