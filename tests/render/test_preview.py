"""The preview for the screen."""

import re

import pytest

import msa_reports
from tests.conftest import EXAMPLES
from tests.register.sites import chromium

NAME = '<b id="x">Bore</b> & url(company-logo.svg)'


@pytest.fixture
def preview(write_study, tmp_path, run):
    logo = tmp_path / "logo.svg"
    logo.write_text(
        '<svg xmlns="http://www.w3.org/2000/svg" width="60" height="20"><rect width="60" height="20"/></svg>'
    )
    spec = write_study(characteristic={"name": NAME, "unit": "<i>", "lower": "5.97", "upper": "6.03"})
    status, output, _ = run("build", spec, "--out", tmp_path / "out", "--html", "--logo", logo)
    assert status == 0 and "Preview" in output and (tmp_path / "out" / "MSA-2026-001.pdf").exists()
    return tmp_path / "out" / "MSA-2026-001.html"


def test_it_is_marked_and_whole_and_text_stays_text(preview):
    html = preview.read_text(encoding="utf-8")
    assert "This is no record" in html
    charts = re.findall(r"<svg .*?</svg>", html)
    assert len(charts) == html.count('id="chart-') > 2
    assert any("&lt;i&gt;" in chart for chart in charts)
    assert '<b id="x">' not in html and "&amp; url(company-logo.svg)" in html
    assert 'src="data:image/svg+xml' in html and html.count("url(data:") == 2


def test_a_report_that_is_left_alone_still_gets_its_preview(tmp_path):
    assert msa_reports.build(EXAMPLES / "procedure-1", out=tmp_path)[0].preview is None
    (built,) = msa_reports.build(EXAMPLES / "procedure-1", out=tmp_path, html=True)
    assert not built.changed and built.preview.is_file()


@pytest.mark.slow
def test_a_browser_shows_it_without_any_other_file(preview):
    with chromium() as browser:
        page, seen = browser.new_page(), []
        page.on("request", lambda request: seen.append(request.url))
        page.on("console", lambda message: seen.append(message.text))
        page.goto(preview.as_uri())
        assert [one for one in seen if not one.startswith("data:")] == [preview.as_uri()]
        assert (
            page.evaluate("document.fonts.ready.then(all => [...all].map(f => f.status))") == ["loaded"] * 2
        )
        assert page.evaluate("document.images[0].naturalWidth") == 60
        assert NAME in page.inner_text("body") and not page.query_selector("#x")
