"""Some kinds take one characteristic only."""

import pytest
from pydantic import ValidationError

from msa_reports.studies.registry import kind_named

TWO = [{"name": "A"}, {"name": "B"}]


def causes(kind, characteristics):
    with pytest.raises(ValidationError) as caught:
        kind_named(kind).spec.model_validate({"characteristics": characteristics})
    return [error["msg"] for error in caught.value.errors() if error["loc"] == ("characteristics",)]


@pytest.mark.parametrize("kind", ["assessment", "risk", "uncertainty"])
def test_a_second_one_is_refused(kind):
    (cause,) = causes(kind, TWO)
    assert "is about one characteristic" in cause
    assert not causes(kind, TWO[:1])


def test_other_kinds_take_several():
    assert not causes("type1", TWO)
