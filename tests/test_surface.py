"""A public name is kept for ever. New ones can be added freely."""

import inspect
import runpy
from pathlib import Path

import pytest

import msa_reports
from msa_reports.workflows.selection import FILTERS

ROOT = Path(__file__).parents[1]
LISTINGS = sorted(ROOT.glob("tests/fixtures/released/*/surface.txt"))


@pytest.fixture(scope="module")
def surface():
    return runpy.run_path(str(ROOT / "scripts" / "surface.py"))["surface"]()


def test_every_released_name_still_exists(surface):
    released = {name for listing in LISTINGS for name in listing.read_text(encoding="utf-8").splitlines()}
    assert {name.split()[0] for name in released} == {"python", "command", "key", "json"}
    assert sorted(released - surface) == []


@pytest.mark.parametrize("name", FILTERS)
def test_a_filter_has_one_name_everywhere(name, surface):
    commands = {f"command msa-reports {command} --{name}" for command in ("archive list", "reevaluate")}
    assert commands | {f"python Archive.{method}({name})" for method in ("list", "reevaluate")} <= surface


def test_every_parameter_has_a_name():
    public = [
        *(getattr(msa_reports, name) for name in msa_reports.__all__),
        *vars(msa_reports.Archive).values(),
    ]
    signatures = map(inspect.signature, filter(inspect.isfunction, public))
    assert not [one for signature in signatures for one in signature.parameters.values() if "*" in str(one)]
