"""A released set never changes. The copies are what `limits show` printed at its release."""

from pathlib import Path

import pytest

from msa_reports.limits.limit_set import LimitSet
from msa_reports.loading.documents import read_document
from msa_reports.loading.limit_sets import load_limits, shipped_sets

COPIES = sorted((Path(__file__).parents[1] / "fixtures" / "released").glob("*/limit-sets/*.yaml"))


def released(path):
    return LimitSet.model_validate(read_document(path).tree)


def test_each_shipped_set_has_a_copy():
    assert {path.stem for path in COPIES} == set(shipped_sets())


@pytest.mark.parametrize("path", COPIES, ids=lambda path: path.stem)
def test_only_kinds_and_conventions_were_added(path):
    then, now = released(path), load_limits(path.stem)
    growing = {"conventions", "kinds"}
    assert now.model_dump(exclude=growing) == then.model_dump(exclude=growing)
    assert now.conventions.items() >= then.conventions.items()
    # type1 has only general conventions, so a set need not name it.
    for kind in {"type1", *then.kinds}:
        assert now.conventions_for(kind).items() >= then.conventions_for(kind).items()
        rules = [one.rules(kind).model_dump(exclude={"conventions"}) for one in (now, then)]
        assert rules[0] == rules[1]
