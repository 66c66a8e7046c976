"""The register in Chromium, opened from a folder."""

import shutil
from pathlib import Path
from urllib.parse import urlparse
from urllib.request import url2pathname

import pytest
from PIL import Image
from playwright.sync_api import expect

from benchmarks.register import write_page
from msa_reports.archive.store import Store
from msa_reports.render.look import Look
from tests.register.sites import ODD, chromium, eventful_archive, written

pytestmark = [pytest.mark.slow, pytest.mark.skipif(not shutil.which("chromium"), reason="needs Chromium")]
VIEWS = ("#records?state=all", "#due", "#gages", "#gage?id=G-0", "#record?id=R-000", "#constructor")


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("register")
    Image.new("RGB", (60, 20)).save(folder / "logo.png")
    with eventful_archive(folder) as store:
        written(store, folder / "site", Look(logo=folder / "logo.png"))
    return ((folder / "site").rename(folder / "stick #1 100%") / "index.html").as_uri()


@pytest.fixture(scope="module")
def browser():
    with chromium() as browser:
        yield browser


@pytest.fixture
def tab(browser, site):
    """Fails a test in which the script errs, the policy blocks something, or a request leaves the folder."""
    tab, faults, requests = browser.new_page(), [], []
    tab.on("pageerror", lambda error: faults.append(error))
    tab.on("console", lambda message: faults.append(message.text))
    tab.on("request", lambda request: requests.append(request.url))
    tab.goto(site)
    yield tab
    tab.close()
    assert faults == []
    assert {urlparse(url).scheme for url in requests} == {"file"}


def expect_records(tab, ids):
    expect(tab.locator("td.record a")).to_have_text(ids)


@pytest.mark.parametrize(
    ("name", "value", "ids"),
    [
        ("part", "P-1", ["R-004", "R-001"]),
        ("gage", "G-3", ["R-003"]),
        ("certificate", "CAL-1", ["R-003", "R-001"]),
        ("verdict", "conditional", ["R-002"]),
        ("state", "withdrawn", ["R-005"]),
        ("state", "superseded", ["R-000"]),
        ("gage", ODD, [ODD]),
    ],
)
def test_filters(tab, name, value, ids):
    tab.select_option(f"[name={name}]", value)
    expect_records(tab, ids)
    tab.reload()
    expect_records(tab, ids)
    expect(tab.locator(f"[name={name}]")).to_have_value(value)


@pytest.mark.parametrize("query", ["kind=type2", "limits=aiag-msa4"])
def test_a_value_that_no_record_has_finds_nothing(tab, site, query):
    tab.goto(f"{site}#records?{query}")
    expect(tab.locator(".empty")).to_have_text("Nothing matches.")


def test_counts_follow_the_filters_and_leave_out_old_revisions(tab):
    counts = tab.locator(".tally a > b")
    expect(counts).to_have_text(["4", "1", "0", "1"])
    tab.select_option("[name=state]", "all")
    expect(tab.locator("tr.ended .state")).to_contain_text(["never counts"] * 2)
    expect(counts).to_have_text(["4", "1", "0", "1"])
    tab.fill("[name=since]", "2026-10-02")
    tab.fill("[name=until]", "2026-10-03")
    expect_records(tab, ["R-002", "R-001"])
    expect(counts).to_have_text(["1", "1", "0", "0"])


def test_keyboard_and_back_button(tab):
    for _ in range(4):
        tab.keyboard.press("Tab")
    tab.keyboard.type("cal-1 r-00")
    expect_records(tab, ["R-003", "R-001"])
    tab.locator("#sort-record").press("Enter")
    expect_records(tab, ["R-001", "R-003"])
    tab.keyboard.press("Enter")
    expect(tab.locator("th.record")).to_have_attribute("aria-sort", "descending")
    tab.get_by_role("link", name="R-001", exact=True).press("Enter")
    expect(tab.locator("h1")).to_be_focused()
    tab.go_back()
    expect(tab.locator("[name=q]")).to_have_value("cal-1 r-00")
    for _ in range(3):
        tab.go_back()
    expect(tab.locator("tbody tr")).to_have_count(6)


def test_odd_text_stays_text_and_its_links_work(tab):
    tab.locator("td.record a", has_text="script").click()
    expect(tab.locator("h1")).to_have_text(f"Record {ODD}")
    link = urlparse(tab.locator("a.pdf").evaluate("link => link.href"))
    assert Path(url2pathname(link.path)).read_bytes().startswith(b"%PDF")
    tab.locator("td.gage a").click()
    expect(tab.locator("h1")).to_have_text(f"Gage {ODD}")
    assert tab.locator("i").count() == 0
    assert tab.locator("header img").evaluate("logo => logo.naturalWidth") == 60


def test_revisions_due_and_events(tab, site):
    tab.goto(f"{site}#record?id=R-000")
    expect(tab.locator("article")).to_contain_text(["Wrong tolerance", "Its verdict never counts."])
    tab.goto(f"{site}#due")
    expect_records(tab, ["R-003", "R-004", "R-002"])
    expect(tab.locator("td.reasons").nth(1)).to_contain_text("repaired on 2026-11-02")
    tab.get_by_role("link", name="G-4").click()
    expect(tab.locator("td.remark")).to_have_text("New spindle")


def test_a_chart_draws_current_records_against_their_limits(tab, site):
    tab.goto(f"{site}#gage?id=G-0")
    expect_records(tab, ["R-005", "R-000", "R-000"])
    chart = tab.locator("figure", has_text="Cgk")
    expect(chart).to_contain_text("Latest: 2.31")
    expect(chart.locator("circle")).to_have_count(1)
    dot = float(chart.locator("circle").get_attribute("cy"))
    capable, conditional = chart.locator(".limit").evaluate_all("all => all.map(one => one.getBBox().y)")
    assert (capable - dot) / (conditional - capable) == pytest.approx((2.31 - 1.33) / (1.33 - 0.8), abs=0.02)


@pytest.mark.parametrize("width", [360, 1070])
def test_no_view_is_wider_than_the_window(tab, site, width):
    tab.set_viewport_size({"width": width, "height": 700})
    for view in VIEWS:
        tab.goto(site + view)
        tab.reload()
        assert tab.evaluate("document.documentElement.scrollWidth") <= width, view


def test_pages(tab, tmp_path):
    tab.goto(write_page(tmp_path, 120).as_uri() + "#records?sort=record&page=2")
    tab.get_by_role("link", name="Next").click()
    expect_records(tab, [f"MSA-{number:05}" for number in range(100, 120)])
    tab.get_by_role("link", name="Show all").click()
    expect(tab.locator("tbody tr")).to_have_count(120)


def test_a_record_that_awaits_approval_is_no_proof(tab, tmp_path):
    tab.goto(write_page(tmp_path, 20).as_uri() + "#records?state=awaiting_approval&sort=record")
    expect_records(tab, ["MSA-00000", "MSA-00017"])
    expect(tab.locator(".tally")).to_contain_text("not valid as proof")
    tab.get_by_role("link", name="MSA-00017", exact=True).click()
    expect(tab.locator("dl")).to_contain_text("Prepared: QE-017 (trusted by the archive)")
    expect(tab.locator("dl")).to_contain_text("Approved: a trusted signature is missing")
    tab.get_by_role("link", name="Gages").click()
    expect(tab.locator("td.worst", has_text="not valid as proof")).to_have_count(2)


def test_an_empty_archive(tab, tmp_path):
    with Store(tmp_path / "archive", create=True) as store:
        tab.goto(written(store, tmp_path / "site").as_uri() + "#due")
    expect(tab.locator(".empty")).to_have_text("Nothing is due.")
