"""The cache of `build`, and `build --watch`. Pages are blank, since they take most of the time."""

import os
import shutil
from dataclasses import replace

import pytest

import msa_reports
from msa_reports.record.model import RECORD_NAME
from msa_reports.render.assembly import Attachment, assembled
from msa_reports.render.html import filled
from msa_reports.render.look import Look
from msa_reports.render.pages import Box
from msa_reports.workflows import build_cache, build_steps, watch
from msa_reports.workflows.arguments import chosen_limits
from msa_reports.workflows.build import Built, Order
from msa_reports.workflows.workers.choice import Workers
from tests.archives import _blank_page, write_spec
from tests.conftest import EXAMPLES


@pytest.fixture(autouse=True)
def blank_pages(monkeypatch):
    def render(study, record, look):
        if look.templates:
            filled("note.j2", look)
        files = [Attachment(file.name, file.content, "Source") for file in study.files]
        box = {build_steps.first_role(study): Box(page=0, x=20, y=20, width=90, height=40)}
        return assembled(
            _blank_page(), [], [Attachment(RECORD_NAME, record.to_bytes(), "Data"), *files], box, "."
        )

    monkeypatch.setattr("msa_reports.render.report.render_report", render)


@pytest.fixture
def plant(tmp_path, monkeypatch):
    """R-001 has a file of every sort. R-002 shares none of them."""
    monkeypatch.chdir(tmp_path)
    spec = write_spec("specs", 1, extends="../../plant.yaml", limits="../../limits.yaml")
    spec.write_text(
        spec.read_text("utf-8").replace("id: CAL-1", "id: CAL-1\n    file: ../../cal.txt"), "utf-8"
    )
    _edit(spec, b"data: readings.csv", b"data: {files: [read*.csv]}")
    write_spec("specs", 2)
    shutil.copy(EXAMPLES / "common" / "plant.yaml", tmp_path)
    (tmp_path / "limits.yaml").write_text("name: Own\nversion: 1\nextends: booklet10-2019\n")
    (tmp_path / "cal.txt").write_text("calibrated")
    (tmp_path / "own").mkdir()
    (tmp_path / "own" / "note.j2").write_text("one")
    return tmp_path


@pytest.fixture
def build(plant, monkeypatch):
    """Returns the reports, and how many studies were loaded for them."""
    opened, open_study = [], build_steps.open_study
    monkeypatch.setattr(build_steps, "open_study", lambda *a: opened.append(a) or open_study(*a))

    def build(**options):
        opened.clear()
        return msa_reports.build("specs", out="out", **options), len(opened)

    return build


def _edit(path, old, new):
    """Keeps the file's time, as a copy from a backup can."""
    before = path.stat() if path.exists() else None
    content = path.read_bytes() if before else b""
    assert old in content
    path.write_bytes(content.replace(old, new, 1))
    if before:
        os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))


EDITS = [
    ("specs/study-001/study.yaml", b"G-1", b"G-7"),
    ("specs/study-001/readings.csv", b"6.001", b"6.002"),
    ("specs/study-001/readings2.csv", b"", b"value\n6.001\n6.002\n"),
    ("plant.yaml", b"Plant 2", b"Plant 3"),
    ("limits.yaml", b"version: 1", b"version: 2"),
    ("cal.txt", b"calibrated", b"Calibrated"),
]


def test_unchanged_studies_are_not_loaded_and_give_the_same(build):
    first, _ = build()
    again, loaded = build()
    assert loaded == 0
    assert repr(again) == repr([replace(one, changed=False) for one in first])


@pytest.mark.parametrize(("file", "old", "new"), EDITS)
def test_a_changed_file_is_noticed(plant, build, file, old, new):
    build()
    _edit(plant / file, old, new)
    built, loaded = build()
    assert ([one.changed for one in built], loaded) == ([True, False], 1)


@pytest.mark.parametrize(
    "options",
    [{"lang": "de"}, {"paper": "letter"}, {"limits": "limits.yaml"}, {"templates": "own"}, {"sign": True}],
)
def test_another_option_is_noticed(build, options):
    build()
    assert build(**options)[0][1].changed
    assert build(**options)[1] == 0


def test_an_altered_or_missing_report_is_built_again(plant, build):
    build(sign=True)
    _edit(plant / "out" / "R-001.pdf", b"612", b"613")
    (plant / "out" / "R-002.pdf").unlink()
    built, _ = build(sign=True)
    assert [(one.changed, bool(one.replaced)) for one in built] == [(True, True), (True, False)]


def test_a_cited_study_is_an_input(plant, build):
    for name in ("common", "procedure-2", "risk-cited"):
        shutil.copytree(EXAMPLES / name, plant / "specs" / name)
    build()
    _edit(plant / "specs/procedure-2/readings.csv", b"0.29", b"0.28")
    assert [one.results[0].kind for one in build()[0] if one.changed] == ["type2", "risk"]


def test_a_bad_cache_only_costs_time(plant, build, monkeypatch):
    first, _ = build()
    one, other = (plant / "out" / build_cache.CACHE_FOLDER).iterdir()
    one.write_bytes(other.read_bytes())
    _edit(other, b'"R-00', b'"X-00')
    assert build() == ([replace(one, changed=False) for one in first], 2)
    monkeypatch.setattr(build_cache, "_program", lambda: "another version")
    assert build()[1] == 2
    shutil.rmtree(one.parent)
    one.parent.write_text("in the way")
    assert build() == ([replace(one, changed=False) for one in first], 2)


def test_a_new_study_with_a_remembered_id_is_found_out(build):
    build()
    write_spec("specs", 0, id="R-002")
    with pytest.raises(msa_reports.InputError, match="also that of") as raised:
        build()
    assert "study-002" in raised.value.problems[0].file
    assert raised.value.problems[0].line


@pytest.fixture
def changes(plant, monkeypatch):
    """What a watcher reports in its next few polls: ids, and the texts of errors."""
    monkeypatch.setattr(watch, "_RETRY", 1e9)
    (plant / "shared.yaml").write_text("name: Shared\nversion: 1\nextends: booklet10-2019\n")
    options = {}

    def ordered():
        return Order(plant / "out", chosen_limits(options.get("limits")), Look(templates=plant / "own"))

    watcher = watch.Watcher([plant / "specs"], ordered, Workers())

    def changes(polls=3, **new):
        options.update(new)
        return [
            one.id if isinstance(one, Built) else str(one) for _ in range(polls) for one in watcher.poll()
        ]

    assert changes() == ["R-001", "R-002"]
    return changes


def test_watching_builds_what_changes(plant, changes):
    for file, old, new in EDITS:
        _edit(plant / file, old, new)
        assert changes(1) == [], "it may still be being saved"
        assert changes() == ["R-001"], file
    write_spec("specs", 3)
    assert changes() == ["R-003"]
    _edit(plant / "own" / "note.j2", b"one", b"two")
    assert changes(limits="shared.yaml") == ["R-001", "R-002", "R-003"]
    _edit(plant / "shared.yaml", b"version: 1", b"version: [")
    assert ["shared.yaml" in text for text in changes()] == [True]
    _edit(plant / "shared.yaml", b"version: [", b"version: 2")
    assert changes() == ["R-001", "R-002", "R-003"]


def test_watching_outlasts_mistakes(plant, changes, monkeypatch):
    monkeypatch.setattr(watch, "_RETRY", -1)
    (plant / "cal.txt").unlink()
    assert ["does not exist" in text for text in changes()] == [True]
    (plant / "cal.txt").write_text("again")
    assert changes() == ["R-001"]
    write_spec("specs", 0, id="R-002")
    assert ["also that of" in text for text in changes()] == [True]
    shutil.rmtree(plant / "specs" / "study-000")
    _edit(plant / "own" / "note.j2", b"one", b"{{ nothing }}")
    assert [text.startswith(f"{plant / 'own' / 'note.j2'}:1:") for text in changes()] == [True, True]


def test_watching_does_not_fill_an_archive(plant, run):
    status, _, messages = run("build", "specs", "--out", "out", "--watch", "--archive", "archive")
    assert status == 2
    assert "every save" in messages
