"""Limit sets and wording from Python."""

import json
from dataclasses import asdict

import pytest
import yaml

import msa_reports


def test_a_shown_set_is_a_file_that_differs_only_where_it_is_edited(tmp_path, run):
    assert "booklet10-2019" in msa_reports.list_limits()
    own = tmp_path / "own.yaml"
    own.write_text(yaml.safe_dump(msa_reports.show_limits("booklet10-2019") | {"name": "Own"}))
    assert msa_reports.diff_limits("booklet10-2019", own) == []
    own.write_text("name: Own\nversion: 1\nextends: booklet10-2019\ncriteria: {cg: {capable: 1.67}}")
    (found,) = msa_reports.diff_limits("booklet10-2019", own)
    assert (found.section, found.name, found.effect) == ("criteria", "cg", "stricter")
    assert json.loads(run("limits", "diff", "booklet10-2019", own, "--json")[1]) == [asdict(found)]


def test_a_catalogue_is_never_overwritten(tmp_path):
    path = msa_reports.catalogue("de", out=tmp_path / "own.yaml")
    assert "Messwert" in path.read_text(encoding="utf-8")
    with pytest.raises(msa_reports.InputError, match="The file exists"):
        msa_reports.catalogue(out=path)


def test_an_unknown_schema_is_bad_input():
    with pytest.raises(msa_reports.InputError, match="Did you mean 'limits'"):
        msa_reports.schema("limit")
