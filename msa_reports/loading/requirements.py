"""Checks of a spec that depend on its kind and its limit set."""

from collections.abc import Collection, Iterator
from types import SimpleNamespace

from msa_reports.core.errors import InputError, Problem
from msa_reports.core.trees import look_up
from msa_reports.limits.limit_set import LimitSet
from msa_reports.loading.places import Key, Places
from msa_reports.loading.validation import validated
from msa_reports.studies.kind import Kind
from msa_reports.studies.spec import Characteristic, Spec, Standard
from msa_reports.studies.study import gage_of, method_keys, standards_of


def _each(spec: Spec, places: Places) -> Iterator[tuple[Characteristic, Places]]:
    for index, characteristic in enumerate(spec.all_characteristics):
        key: Key = ("characteristics", index) if spec.characteristics else ("characteristic",)
        yield characteristic, places.under(*key)


def check_methods(kind: Kind, limits: LimitSet, spec: Spec, places: Places) -> Iterator[Problem]:
    choosers = [(Characteristic(), places), *((one, at) for one, at in _each(spec, places) if one.method)]
    for characteristic, at in choosers:
        try:
            validated(kind.method, method_keys(kind, limits, spec, characteristic), at.under("method"))
        except InputError as error:
            yield from error.problems
            if at is places:
                return


def check_needs(kind: Kind, spec: Spec, places: Places, bad: Collection[Key] = ()) -> Iterator[Problem]:
    """`bad` are keys with a problem of their own, which need not be reported as missing too."""
    spoilt = {step for key in bad for step in key} | {key[0] for key in bad if len(key) == 1}
    for characteristic, at in _each(spec, places):
        standards = standards_of(spec, characteristic)
        known = SimpleNamespace(
            characteristic=characteristic,
            gage=gage_of(spec, characteristic),
            standard=standards[0] if standards else Standard(),
        )
        for need in kind.needs:
            owner = need.split(".")[0]
            if owner == "standard" and len(standards) > 1:
                cause = f"The kind {kind.name} measures one standard, but {len(standards)} are given."
                yield places.under("standards").problem(cause, "Keep one, under 'standard'.")
            elif look_up(known, need) is None and owner not in spoilt:
                where = at if spec.characteristics else places.under(owner)
                yield where.problem(f"{need} is missing, and the kind {kind.name} needs it.", "Add it.")
