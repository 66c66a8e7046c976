"""Writes registers, and opens a browser for them."""

import json
import re
import shutil
from contextlib import contextmanager
from datetime import UTC, date, datetime

from msa_reports.archive.model import Event
from msa_reports.archive.store import Store
from msa_reports.render.look import Look
from msa_reports.workflows.archiving import file_pdf
from msa_reports.workflows.register import write_register
from tests.archives import write_pdf

DAY = date(2026, 12, 1)
NOW = datetime(2026, 11, 20, tzinfo=UTC)
ODD = """</script><!--<i>"a" 'b' #1 %41 &x=+ {id} ü"""


def written(store, out, look=None):
    return write_register(store, out, look or Look(), DAY)


def data_of(page):
    return json.loads(re.search(r'id="data">(.*?)</script>', page.read_text(encoding="utf-8"))[1])


@contextmanager
def chromium():
    from playwright.sync_api import sync_playwright

    flags = ["background-networking", "component-update", "sync", "quic"]
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(
            executable_path=shutil.which("chromium"),
            args=[*(f"--disable-{flag}" for flag in flags), "--no-first-run"],
        )
        yield browser
        browser.close()


def eventful_archive(folder):
    """Current: R-000 (revised), R-001, R-004 and ODD capable, R-002 conditional, R-003 not capable.

    The first revision of R-000 was conditional, and R-005 was capable and is withdrawn.
    """
    store = Store(folder / "archive", create=True)

    def add(number, reason=None, **changes):
        path = write_pdf(folder / "specs", number, **changes)
        file_pdf(store, path.read_bytes(), path, reason=reason)

    add(0, half="0.022")
    for number in range(1, 6):
        add(number)
    add(0, reason="Wrong tolerance")
    add(8, id=ODD, gage={"id": ODD, "name": ODD}, identification={"part": ODD}, characteristic={"name": ODD})
    store.withdraw("R-005", ODD, NOW)
    store.note(Event(gage="g-4", what="repaired", date="2026-11-02", note="New spindle"), NOW)
    return store
