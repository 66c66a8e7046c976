"""Finds a limit set by name or path, resolves its `extends`, and checks it against the kinds."""

import json
from collections.abc import Iterable
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any, Literal, get_args, get_origin

from msa_reports import limits
from msa_reports.core.errors import InputError, Problem, Problems, suggest
from msa_reports.core.trees import merged
from msa_reports.limits.criteria import Criterion
from msa_reports.limits.inheritance import completed, extended
from msa_reports.limits.judging import meets
from msa_reports.limits.limit_set import LimitSet
from msa_reports.loading.documents import Document, read_document
from msa_reports.loading.places import Places
from msa_reports.loading.schema import documentation_keys
from msa_reports.loading.validation import SPLIT_AT_COMMA, salvaged, validated
from msa_reports.studies.kind import Kind
from msa_reports.studies.registry import all_kinds
from msa_reports.studies.study import conventions_of

DEFAULT_LIMITS = "booklet10-2019"
_FOLDER = Path(limits.__file__).parent
# The sets that have passed their checks, by their whole content: a batch meets the same few again and again.
_stored: dict[tuple[str, str], LimitSet] = {}
_from_files: dict[tuple[Path, str], LimitSet] = {}
_MOST_KEPT = 100


@cache
def shipped_sets() -> dict[str, Path]:
    return {path.stem: path for path in sorted((_FOLDER / "sets").glob("*.yaml"))}


@cache
def _base() -> Document:
    return read_document(_FOLDER / "base.yaml")


@cache
def _shipped(name: str) -> LimitSet:
    return LimitSet.model_validate(_flattened_shipped(name).tree)


def load_limits(name: str, named_at: Places | None = None) -> LimitSet:
    """`named_at` is the key that names the set. Without it, a path starts from the working folder."""
    if name in shipped_sets():
        return _shipped(name)
    return load_limit_file(_find(name, named_at))


def load_limit_file(path: Path) -> LimitSet:
    document = _flattened(path, ())
    problems = Problems(document.problems)
    limit_set = _checked(document, path, problems)
    problems.raise_any()
    assert limit_set
    return limit_set


def _checked(document: Document, path: Path, problems: Problems) -> LimitSet | None:
    tree = dict(document.tree)
    if (content := (path.resolve(), json.dumps(tree))) in _from_files:
        return _from_files[content]
    for key in ("name", "version"):
        if not str(tree.get(key) or "").strip():
            cause = f"The key '{key}' is missing or empty."
            problems.append(Problem(cause, "Add it: each report names the set that judged it.", str(path), 1))
            tree[key] = "?"
    limit_set, bad = salvaged(LimitSet, tree, document.places, problems)
    if limit_set is None:
        return None
    shipped = shipped_sets().get(limit_set.name.casefold())
    if shipped and path.resolve() != shipped.resolve():
        cause = (
            f"'{limit_set.name}' is the name of a shipped set, and a report would pass this one off as it."
        )
        problems.append(document.places.under("name").problem(cause, "Give your set a name of its own."))
    _check_names(limit_set, document.places, problems)
    if not any(key[0] in ("criteria", "conventions", "kinds") for key in bad):
        for kind in all_kinds():
            with problems.gathering():
                check_for_kind(limit_set, kind, document.places)
    if not problems:
        _keep(_from_files, content, limit_set)
    return limit_set


def stored_limits(tree: dict[str, Any], places: Places) -> LimitSet:
    """In the stored order of keys, so that a report is built again to the same bytes."""
    return validated(LimitSet, merged(tree, completed(tree, _base().tree)), places)


def stored_limits_for(kind: Kind, tree: dict[str, Any], places: Places) -> LimitSet:
    """Raises unless the record's set makes sense for its kind."""
    key = kind.name, json.dumps(tree)
    if (limit_set := _stored.get(key)) is None:
        limit_set = stored_limits(tree, places)
        check_for_kind(limit_set, kind, places)
        _keep(_stored, key, limit_set)
    return limit_set


def _keep(sound: dict[Any, LimitSet], key: object, limit_set: LimitSet) -> None:
    if len(sound) >= _MOST_KEPT:
        sound.clear()
    sound[key] = limit_set


def _find(name: str, named_at: Places | None) -> Path:
    path = named_at.path(name) if named_at else Path(name)
    try:
        if path.is_file():
            return path
    except OSError:
        pass
    cause = f"'{name}' is neither a shipped limit set nor a file."
    remedy = "Check the path." if path.suffix in (".yaml", ".yml") else suggest(name, shipped_sets())
    raise InputError(named_at.problem(cause, remedy) if named_at else Problem(cause, remedy))


@cache
def _flattened_shipped(name: str) -> Document:
    return _flattened(shipped_sets()[name], ())


def _flattened(path: Path, chain: tuple[Path, ...]) -> Document:
    document = read_document(path)
    at = document.places.under("extends")
    own = dict(document.tree)
    parent = own.pop("extends", None)
    if own.pop("based_on", None) is not None:
        claim = document.places.under("based_on").problem(
            "unknown key 'based_on'.", "Did you mean 'extends'?"
        )
        document = replace(document, problems=(*document.problems, claim))
    spared: list[tuple[str, str]] = []
    if path not in shipped_sets().values():  # Asking the kinds would import them all.
        spared, unknown = _foreign_choices(own.get("conventions"), document.places.under("conventions"))
        document = replace(document, problems=(*document.problems, *unknown))
    if isinstance(parent, list) and len(parent) == 1:
        parent = parent[0]
    if parent is None:
        defaults: dict[str, Any] = {"family": own.get("name"), "based_on": []}
        return document.over(_base(), extended(_base().tree | defaults, own, spared))
    if not isinstance(parent, str):
        raise InputError(at.problem("extends: must name one limit set.", "Give its name or path."))
    parent_path = shipped_sets().get(parent) or _find(parent, at)
    chain = (*chain, path.resolve())
    if parent_path.resolve() in chain or len(chain) > 50:
        raise InputError(at.problem(f"extends: '{parent}' leads back to this file.", "Break the loop."))
    base = _flattened_shipped(parent) if parent in shipped_sets() else _flattened(parent_path, chain)
    if parent not in shipped_sets():
        # Merging would hide some of its mistakes, and drop the limits that they were meant to set.
        problems = Problems(base.problems)
        _checked(base, parent_path, problems)
        base = replace(base, problems=tuple(dict.fromkeys(problems)))
    based_on = [f"{base.tree.get('name')} ({base.tree.get('version')})", *base.tree["based_on"]]
    if parent in shipped_sets():
        based_on[0] = parent
    return document.over(base, extended(base.tree, own, spared) | {"based_on": based_on})


def _foreign_choices(conventions: Any, places: Places) -> tuple[list[tuple[str, str]], list[Problem]]:
    """The kinds that have a general convention but not its value, and the values that no kind has."""
    spared, problems = [], []
    for name, value in conventions.items() if isinstance(conventions, dict) else ():
        choices = {
            kind.name: get_args(field.annotation)
            for kind in all_kinds()
            if (field := kind.method.model_fields.get(name)) and get_origin(field.annotation) is Literal
        }
        if len(set(choices.values())) < 2:
            continue
        spared += [(kind, name) for kind, known in choices.items() if value not in known]
        every = sorted({choice for known in choices.values() for choice in known})
        if value not in every:
            cause = f"conventions.{name}: '{value}' is not one of the choices."
            problems.append(places.under(name).problem(cause, suggest(str(value), every)))
    return spared, problems


def _check_names(limit_set: LimitSet, places: Places, problems: Problems) -> None:
    """A misspelt criterion would otherwise leave the old limit in force without a word."""

    def check(names: Iterable[str], known: Iterable[str], what: str, *key: str) -> None:
        choices = sorted(set(known))
        for name in names:
            if name not in choices:
                cause = f"{'.'.join(key)}: unknown {what} '{name}'."
                remedy = SPLIT_AT_COMMA if name.isdigit() else suggest(name, choices)
                problems.append(places.under(*key, name).problem(cause, remedy))

    kinds = {kind.name: kind for kind in all_kinds()}
    figures = [figure for kind in kinds.values() for figure in kind.judged]
    conventions = [name for kind in kinds.values() for name in kind.method.model_fields]
    check(limit_set.criteria, figures, "figure", "criteria")
    check(limit_set.conventions, conventions, "convention", "conventions")
    check(limit_set.documentation, documentation_keys(), "spec key", "documentation")
    check(limit_set.kinds, kinds, "kind", "kinds")
    for figure, criterion in limit_set.criteria.items():
        if criterion and criterion.kinds and figure in figures:
            having = [name for name, kind in kinds.items() if figure in kind.judged]
            check(criterion.kinds, having, "kind", "criteria", figure, "kinds")
    for name, kind in kinds.items():
        rules = limit_set.rules(name)
        check(rules.criteria, kind.judged, "figure", "kinds", name, "criteria")
        check(rules.conventions, kind.method.model_fields, "convention", "kinds", name, "conventions")
        check(rules.design, kind.design, "count", "kinds", name, "design")
        check(rules.smallest_design, kind.design, "count", "kinds", name, "smallest_design")
    if required := limit_set.required_studies:
        # An assessment grades a measurement process from other studies, and is no proof itself.
        studies = kinds.keys() - {"assessment"}
        for name, options in required.classes.items():
            named = [kind for option in options or () for kind in option]
            check(named, studies, "kind of proof", "required_studies", "classes", name)
        check(required.must_pass, kinds, "kind", "required_studies", "must_pass")
        check(required.decided_by, kinds, "kind", "required_studies", "decided_by")
        for name, deciding in required.decided_by.items():
            if name in kinds:
                check(deciding or (), kinds[name].judged, "figure", "required_studies", "decided_by", name)


def check_for_kind(limit_set: LimitSet, kind: Kind, places: Places) -> None:
    """Raises unless the set's criteria and conventions make sense for the kind."""
    problems = Problems()
    rules = limit_set.rules(kind.name)
    own = places.under("kinds", kind.name)
    known = dict(places.known)
    for name in rules.conventions:
        known["conventions", name] = own.find("conventions", name)
    with problems.gathering():
        validated(kind.method, conventions_of(kind, limit_set), Places(known, ("conventions",)))
    for figure, judged in kind.judged.items():
        keys = limit_set.criterion_keys(kind.name, figure)
        if keys is None:
            continue
        narrowed = (rules.criteria.get(figure) or {}).keys() - {"optional"}
        at = (own if narrowed else places).under("criteria", figure)
        with problems.gathering():
            criterion = validated(Criterion, keys, at)
            capable, conditional = criterion.capable, criterion.conditional
            if conditional is not None and not meets(float(capable), float(conditional), judged.direction):
                cause = f"criteria.{figure}: conditional {conditional} is stricter than capable {capable}."
                problems.append(
                    at.problem(cause, "Give both limits, or remove one with 'conditional: null'.")
                )
    problems.raise_any()
