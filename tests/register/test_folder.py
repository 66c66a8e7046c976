"""What `archive register` writes, and where it refuses to."""

import re
import shutil
from dataclasses import replace

import pytest

from msa_reports.archive.model import Filter
from msa_reports.archive.store import Store
from msa_reports.core.errors import Error, InputError
from msa_reports.render.look import shipped_templates
from msa_reports.render.register.content import content
from msa_reports.render.wording import Wording, catalogue
from msa_reports.workflows import register
from msa_reports.workflows.archiving import file_pdf
from tests.archives import write_pdf
from tests.register.sites import ODD, data_of, eventful_archive, written


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    with eventful_archive(tmp_path_factory.mktemp("register")) as store:
        return store.path


@pytest.fixture
def store(original, tmp_path):
    with Store(shutil.copytree(original, tmp_path / "archive")) as store:
        yield store


def add_record(store, folder):
    path = write_pdf(folder, 9)
    file_pdf(store, path.read_bytes(), path)


def test_every_revision_is_copied_to_the_byte(store, tmp_path, run):
    status, _, _ = run("archive", "register", store.path, "--out", tmp_path / "site", "--date", "2026-12-01")
    page = tmp_path / "site" / "index.html"
    files = {(one["id"], one["revision"]): one["file"] for one in data_of(page)["revisions"]}
    assert (status, len(files)) == (0, 8)
    for one in store.find(Filter(history=True)):
        copy = page.parent / files[one.facts.id, one.revision]
        assert copy.read_bytes() == (store.path / one.pdf).read_bytes()
    assert store.head in page.read_text(encoding="utf-8")
    assert (ODD, 1) in files


def test_an_update_copies_what_is_new_or_damaged_and_keeps_the_users_files(store, tmp_path, monkeypatch):
    site = written(store, tmp_path / "site").parent
    next(site.glob("pdf/R-001-*")).write_bytes(b"cut off")
    stale, own = site / "pdf" / "R-001-r1-0123456789ab.pdf", site / "pdf" / "audit plan.pdf"
    stale.touch()
    own.touch()
    add_record(store, tmp_path)
    read, pdf = [], store.pdf
    monkeypatch.setattr(store, "pdf", lambda one: read.append(one.facts.id) or pdf(one))
    written(store, site)
    assert sorted(read) == ["R-001", "R-009"]
    assert (stale.exists(), own.exists()) == (False, True)


def test_a_damaged_archive_leaves_the_earlier_register(store, tmp_path):
    page = written(store, tmp_path / "site")
    before = page.read_bytes()
    add_record(store, tmp_path)
    (new,) = store.find(Filter(id="R-009"))
    (store.path / new.pdf).chmod(0o644)
    (store.path / new.pdf).write_bytes(b"changed")
    with pytest.raises(Error, match="changed"):
        written(store, page.parent)
    assert page.read_bytes() == before
    assert all((page.parent / one["file"]).is_file() for one in data_of(page)["revisions"])


@pytest.mark.parametrize(
    ("out", "cause"),
    [
        ("archive/site", "inside the archive"),
        ("archive", "inside the archive"),
        (".", "holds the archive"),
        ("other", "something other"),
        ("other/index.html", "is a file"),
        ("other/index.html/site", "Cannot write"),
    ],
)
def test_an_unfit_folder_is_refused(store, tmp_path, out, cause):
    (tmp_path / "other").mkdir()
    (tmp_path / "other" / "index.html").write_text("mine")
    before = set(tmp_path.rglob("*"))
    with pytest.raises(InputError, match=cause):
        written(store, tmp_path / out)
    assert {path for path in set(tmp_path.rglob("*")) - before if "sqlite" not in path.name} == set()
    assert (tmp_path / "other" / "index.html").read_text() == "mine"


def test_figures_never_round_across_their_limit_and_unknown_kinds_keep_their_names(store):
    listed = register._listed(store, store.find()[0], None)
    (criteria,) = listed.criteria
    cgk = next(one for one in criteria if one.figure == "cgk")
    near = replace(cgk, figure="later_index", value=1.3296, verdict=cgk.verdict_of(1.3296))
    listed.revision["facts"]["kind"] = "later-kind"
    data = content([replace(listed, criteria=[[near]])], [], "2026-12-01", Wording())
    assert data["revisions"][0]["characteristics"][0]["figures"][0]["text"] == "1.3296"
    assert (data["kinds"], data["figures"]) == ({"later-kind": "later-kind"}, {"later_index": "later_index"})


def test_the_catalogue_has_the_words_that_the_script_names():
    script = "".join(path.read_text("utf-8") for path in (shipped_templates() / "register").glob("*.js"))
    keys = re.findall(r'(?:say|section)\("([\w.]+)"', script)
    assert keys
    assert [key for key in keys if f"register.{key}" not in catalogue("en")] == []
