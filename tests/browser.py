"""Fixtures for a real headless Chromium, offline."""

import os
from pathlib import Path

import pytest
from playwright.sync_api import sync_playwright

from benchmarks.app_start import QUIET_CHROMIUM, chromium


@pytest.fixture(scope="session")
def browser():
    program = chromium()
    if program is None:
        assert not os.environ.get("CONTESTGRID_NEEDS_BROWSER"), "chromium is not on the PATH"
        pytest.skip("chromium is not on the PATH, so the pages are not tested in a browser")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=QUIET_CHROMIUM)


@pytest.fixture
def visit(browser):
    """Opens a file. Any request for something else, console message or dialog fails the test."""
    troubles, pages = [], []

    def open_page(path, fragment="", **options):
        page = browser.new_page(offline=True, **options)
        pages.append(page)
        page.context.on("request", lambda r: stays_here(r) or troubles.append(r.url))
        for event in ("console", "pageerror", "dialog"):
            page.on(event, lambda what: troubles.append(str(what)))
        page.goto(Path(path).resolve().as_uri() + fragment)
        return page

    yield open_page
    for page in pages:
        page.close()
    assert troubles == []


def stays_here(request):
    return request.is_navigation_request() or request.url.startswith(("data:", "blob:"))
