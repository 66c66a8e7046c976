import json
import subprocess
import sys

import pytest

from tests.conftest import EXAMPLES


def test_check_prints_only_json_and_goes_on_after_a_bad_study(run, write_study):
    bad = write_study("bad.yaml", gage={"resolutoin": 0.001})
    status, output, messages = run("check", "--json", bad, EXAMPLES / "procedure-2")
    (result,) = json.loads(output)
    assert (status, result["verdict"], result["characteristic_index"], result["missing"]) == (
        2,
        "conditional",
        1,
        [],
    )
    assert f"{bad}:" in messages and "Did you mean 'resolution'?" in messages


@pytest.mark.parametrize(
    ("flags", "expected"), [((), 0), (("--require", "conditional"), 0), (("--require", "capable"), 1)]
)
def test_the_verdict_sets_the_exit_status_only_on_request(run, flags, expected):
    status, output, _ = run("check", EXAMPLES / "procedure-2", *flags)
    assert status == expected and "%GRR 22.68 %" in output


def test_build_sign_and_verify(run, tmp_path):
    status, _, messages = run("build", EXAMPLES / "procedure-3", "--out", tmp_path, "--sign")
    assert status == 0 and "personal" in messages
    assert run("sign", tmp_path / "MSA-2026-003.pdf", "--role", "approved")[0] == 0
    assert run("sign", tmp_path / "MSA-2026-003.pdf", "--role", "approved")[0] == 1
    assert run("sign", tmp_path / "MSA-2026-003.pdf", "--role", "boss")[0] == 2
    status, output, _ = run("verify", "--json", tmp_path)
    (found,) = json.loads(output)
    assert (status, found["status"], found["recalculates"], found["unsigned_roles"]) == (
        0,
        "trusted",
        True,
        ["reviewed"],
    )


def test_a_draft_is_built_but_not_signed(run, write_study, tmp_path):
    status, _, messages = run("build", write_study(conditions=None), "--out", tmp_path / "out", "--sign")
    assert status == 1 and "conditions.start" in messages
    assert run("sign", tmp_path / "out", "--role", "prepared")[0] == 1
    status, output, _ = run("verify", tmp_path / "out")
    assert status == 1 and "unsigned" in output


@pytest.mark.parametrize(
    "arguments",
    [
        ("check", "absent.yaml"),
        ("check", EXAMPLES, "--limits", "booklet10"),
        ("verify", EXAMPLES / "procedure-1/readings.csv"),
        ("build", EXAMPLES / "procedure-1", "--out", EXAMPLES / "procedure-1/readings.csv"),
        ("build", EXAMPLES, "--out", "unused", "--paper", "a3"),
        ("build", EXAMPLES, "--out", "unused", "--key", "absent.p12"),
    ],
)
def test_bad_input_exits_with_2(run, arguments):
    status, _, messages = run(*arguments)
    assert status == 2 and "error:" in messages


def test_a_shown_limit_set_can_be_used_as_one(run, tmp_path):
    assert "aiag-msa4" in run("limits")[1]
    (tmp_path / "flat.yaml").write_text(run("limits", "show", EXAMPLES / "common/company-limits.yaml")[1])
    assert "(limit ≥ 1.67)" in run("check", EXAMPLES / "procedure-1", "--limits", tmp_path / "flat.yaml")[1]


def test_check_imports_no_heavy_library():
    code = "import sys, msa_reports; msa_reports.check(sys.argv[1]); print(*sys.modules)"
    modules = subprocess.run(
        [sys.executable, "-c", code, EXAMPLES], capture_output=True, text=True, check=True
    ).stdout.split()
    assert "numpy" in modules
    assert not {"matplotlib", "weasyprint", "pyhanko", "pikepdf", "scipy.stats", "pandas"} & set(modules)
