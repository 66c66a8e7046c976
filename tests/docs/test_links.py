"""Every link leads somewhere, and every page and picture can be reached."""

import re
from urllib.parse import unquote

import pytest

from tests.docs.manual import PAGES, ROOT, prose_of


def links_of(page):
    """Each relative link as (file, anchor)."""
    for target in re.findall(r"\]\(([^)\s]+)\)", re.sub(r"`[^`\n]*`", "", prose_of(page))):
        if "://" not in target:
            file, _, anchor = unquote(target).partition("#")
            yield ((ROOT / page).parent / file if file else ROOT / page).resolve(), anchor


def anchors_of(path):
    headings = re.findall(r"^#+ (.*)$", prose_of(path), re.MULTILINE)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES)
def test_links_resolve(page):
    broken = [
        f"{file}#{anchor}"
        for file, anchor in links_of(page)
        if not file.exists() or (anchor and anchor not in anchors_of(file))
    ]
    assert not broken


def test_the_readme_links_every_page():
    linked = {file for file, _ in links_of("README.md")}
    assert [page for page in PAGES[1:] if (ROOT / page).resolve() not in linked] == []


def test_every_picture_is_shown():
    linked = {file for page in PAGES for file, _ in links_of(page)}
    assert [path.name for path in ROOT.glob("docs/images/*") if path.resolve() not in linked] == []
