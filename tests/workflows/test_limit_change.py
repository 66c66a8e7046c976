"""A change of limits from end to end, with the commands of the manual and real reports."""

import json

import pytest

from tests.archives import write_spec
from tests.conftest import EXAMPLES

COUNT = 200


@pytest.mark.slow
def test_a_whole_archive_follows_tighter_limits(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    affected = set()
    for number in range(COUNT):
        base = {7: "procedure-2", 8: "procedure-3"}.get(number % 10, "procedure-1")
        write_spec("specs", number, base=base)
        # Cgk 1.51 misses 1.67, Cgk 1.11 misses 1.33, and %GRR 22.68 misses 20; 14.70 stays conditional.
        if base == "procedure-2" or (base == "procedure-1" and number % 4 in (1, 2)):
            affected.add(f"R-{number:03}")
    company = EXAMPLES / "common" / "company-limits.yaml"

    assert run("build", "specs", "--out", "reports", "--sign", "--archive", "archive")[0] == 0
    old = {path.stem: path.read_bytes() for path in (tmp_path / "reports").glob("*.pdf")}
    assert len(old) == COUNT
    rows = json.loads(run("reevaluate", "archive", "--limits", company, "--json")[1])
    assert {row["id"] for row in rows if row["before"] != row["after"]} == affected

    assert (
        run("reevaluate", "archive", "--limits", company, "--apply", "--sign", "--reason", "Directive")[0]
        == 0
    )
    current = json.loads(run("archive", "list", "archive", "--json")[1])
    assert [(one["revision"], one["limits"]) for one in current] == [(2, "Company limits")] * COUNT
    assert run("archive", "register", "archive", "--out", "site")[0] == 0
    copies = {path.read_bytes() for path in (tmp_path / "site").rglob("*.pdf")}
    assert len(copies) == 2 * COUNT and copies >= set(old.values())
    assert run("archive", "verify", "archive")[0] == 0
