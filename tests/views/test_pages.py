"""The web pages, in a real headless Chromium."""

from math import hypot
from random import Random

import pytest

from contestgrid import Locator
from contestgrid.views.html.canvas import Canvas, place
from tests.support import SAMPLES, adi, haversine, qso, saved, ukac_sample_total

MARKUP = "<IMG/SRC=X/ONERROR=ALERT(1)>"
UKAC = (SAMPLES / "ukac.adi", "--rules", "rsgb-ukac")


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
    assert column(page, 3)[0] == "(hidden)"
    cli("score", "logs/Q1ZZZ.adi", "-o", "own.html")
    page = visit("own.html")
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


def test_the_map_zooms_by_button_and_moves_by_key(scored):
    page = scored(*UKAC)

    def view():
        return [float(n) for n in page.get_attribute("svg.map", "viewBox").split()]

    whole = view()
    page.click(".zoom button >> nth=0")
    near = view()
    page.keyboard.press("ArrowRight")
    assert near[2] < whole[2] and view()[0] > near[0]
    page.click(".zoom button >> nth=2")
    assert view() == whole


def test_the_qso_table_has_the_whole_width_of_a_wide_screen(scored):
    page = scored(*UKAC, viewport={"width": 1400, "height": 900})
    widths = [page.locator(part).bounding_box()["width"] for part in ("#qsos", "main")]
    assert widths[0] > 0.9 * widths[1]


def test_the_results_are_searched_by_club(cli, visit):
    cli("check", SAMPLES / "club", "--rules", SAMPLES / "club-evening.yaml", "-o", "results")
    page = visit("results/index.html")
    page.fill("[data-search]", "sample group")
    assert page.locator(".standings tbody a:visible").all_inner_texts() == ["GW4QCF", "G8QCC/P"]
