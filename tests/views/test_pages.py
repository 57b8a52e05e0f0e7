"""The web pages, in a real headless Chromium."""

import os
import shutil
from math import hypot
from pathlib import Path
from random import Random

import pytest
from playwright.sync_api import sync_playwright

from contestgrid import Locator
from contestgrid.views.html.canvas import Canvas, place
from tests.support import SAMPLES, adi, haversine, qso, saved, ukac_sample_total

MARKUP = "<IMG/SRC=X/ONERROR=ALERT(1)>"
UKAC = (SAMPLES / "ukac.adi", "--rules", "rsgb-ukac")


@pytest.fixture(scope="module")
def browser():
    program = next(filter(None, map(shutil.which, ("chromium", "chromium-browser"))), None)
    if program is None:
        assert not os.environ.get("CONTESTGRID_NEEDS_BROWSER"), "chromium is not on the PATH"
        pytest.skip("chromium is not on the PATH, so the pages are not tested in a browser")
    quiet = ["--disable-background-networking", "--disable-component-update", "--disable-gpu"]
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=quiet)


@pytest.fixture
def visit(browser):
    """Opens a file. Any request for something else, console message or dialog fails the test."""
    troubles, pages = [], []

    def open_page(path, **options):
        page = browser.new_page(offline=True, **options)
        pages.append(page)
        page.on("request", lambda r: r.is_navigation_request() or troubles.append(r.url))
        for event in ("console", "pageerror", "dialog"):
            page.on(event, lambda what: troubles.append(str(what)))
        page.goto(Path(path).resolve().as_uri())
        return page

    yield open_page
    for page in pages:
        page.close()
    assert troubles == []


@pytest.fixture
def scored(cli, visit):
    def open_score(*arguments, **options):
        assert cli("score", *arguments, "-o", "page.html").status == 0
        return visit("page.html", **options)

    return open_score


def column(page, number):
    return page.locator(f"#qsos tbody tr:visible td:nth-child({number})").all_inner_texts()


def test_sorting(scored):
    page = scored(*UKAC)
    for falling in (False, True):
        page.get_by_role("button", name="km").click()
        *known, unknown = column(page, 7)
        assert (known, unknown) == (sorted(known, key=float, reverse=falling), "-")


def test_filtering_hides_rows_and_paths(scored):
    page = scored(*UKAC)
    page.fill("#filter", "g8qae")
    assert column(page, 1) == ["4", "16"]
    assert page.locator(".qsos > g:not(.off)").count() == 2
    page.select_option("#status", "no")
    assert column(page, 10) == ["dupe of #4 at 19:08"]


def test_pointing_at_a_row_lights_its_path(scored):
    page = scored(*UKAC)
    page.hover("#qsos tbody tr:nth-child(3)")
    assert page.locator("#lit title").text_content() == "G3QAD IO91WM"


def test_it_shows_without_javascript_and_fits_a_phone(scored):
    page = scored(*UKAC, java_script_enabled=False, viewport={"width": 360, "height": 700})
    assert page.inner_text("#total") == f"{ukac_sample_total():,}"
    assert len(column(page, 3)) == 28
    assert page.locator("#filters").is_hidden()
    assert page.evaluate("document.documentElement.scrollWidth") == 360


@pytest.mark.parametrize(
    ("home", "land", "sea"),
    [
        ("IO92FR", ["JN18", "EM28", "PG66", "JB00"], ["HN00", "BJ00", "RE94"]),
        # Their antipodes are on land: Spain, China and Antarctica.
        ("RF73MA", ["IN80", "JN18", "KH65", "PG66"], ["HN00", "BJ00", "JM17"]),
        ("GF05", ["OM64", "JN18", "EM28"], ["HN00", "BJ00", "QK00"]),
        ("JR08", ["JB00", "JN18", "PG66"], ["HN00", "BJ00"]),
        ("AH03", ["RP16", "BP25", "JK25"], ["HN00", "BJ00"]),
    ],
)
def test_land_is_land_across_the_date_line_and_round_the_antipode(scored, home, land, sea):
    lat, lon = Locator(home).centre
    far = Locator.from_position(-lat * 0.9, lon % 360 - 180, 4).text
    page = scored(saved("log.adi", adi(qso(grid=far))), "--home", home)
    canvas = Canvas(lat, lon, [far])
    inside = "([x, y]) => document.querySelector('.land').isPointInFill(new DOMPoint(x, y))"
    assert [g for g in land + sea if page.evaluate(inside, canvas.pixel(place(g)))] == land


def test_distances_from_home_are_true_on_the_map():
    canvas = Canvas(*Locator("RF73").centre, ["IN80"])
    for grid in ("AH03", "QF56", "FN31", "JO62"):
        radius = hypot(*canvas.pixel(place(grid)))
        assert radius == pytest.approx(canvas.units(haversine("RF73", grid)), abs=1.5)


def test_markup_in_a_log_stays_text(cli, visit):
    record = qso(MARKUP, mode=MARKUP, comment=MARKUP, my_gridsquare="JO65FR")
    head = f"<APP_CONTESTGRID_CLUB:{len(MARKUP)}>{MARKUP}<EOH>".encode()
    saved("logs/Q1ZZZ.adi", adi(record, qso(grid="<b>")).replace(b"<EOH>", head))
    assert cli("check", "logs", "--rules", "km", "-o", "out").status == 0
    page = visit("out/index.html")
    assert MARKUP in page.inner_text("#clubs")
    assert page.locator("img").count() == 0
    page.click(".standings a")
    assert column(page, 3)[0] == MARKUP
    assert (page.locator("img").count(), column(page, 6)[1]) == (0, "<b>")


def test_the_clubs_pages_link_up(cli, visit):
    cli("check", SAMPLES / "club", "--rules", SAMPLES / "club-evening.yaml", "-o", "out")
    page = visit("out/index.html")
    assert page.locator(".map a").count() == 6
    page.locator(".standings a", has_text="G8QCC/P").click()
    assert "busted-exchange" in page.inner_text("#checking")
    page.click(".back")
    assert page.url.endswith("out/index.html")


def test_a_thousand_worldwide_qsos_stay_under_the_size_limit(cli):
    random = Random(1)
    grids = (
        Locator.from_position(random.uniform(-70, 70), random.uniform(-180, 180))
        for _ in range(2000)
    )
    records = [qso(f"Q{n}AAA", next(grids), my_gridsquare=next(grids)) for n in range(1000)]
    assert (
        300_000 < len(cli("score", "-", "--format", "html", stdin=adi(*records)).data) < 1_500_000
    )
