"""The report in real Chromium. With ERRATA_REQUIRE_BROWSER set, its absence is a failure."""

import os
import shutil

import pytest

from checker.reporting import html

pytestmark = pytest.mark.browser

DESKTOP, PHONE = {"width": 1280, "height": 720}, {"width": 360, "height": 740}


@pytest.fixture(scope="module")
def browser():
    names = ("chromium", "chromium-browser", "google-chrome")
    path = next(filter(None, map(shutil.which, names)), None)
    if not os.environ.get("ERRATA_REQUIRE_BROWSER"):
        pytest.importorskip("playwright")
        if path is None:
            pytest.skip("Chromium is not on PATH")
    from playwright.sync_api import sync_playwright

    assert path, "Chromium is not on PATH"
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture(scope="module")
def address(commensal, tmp_path_factory):
    path = tmp_path_factory.mktemp("report") / "errata.html"
    path.write_text(html.render([commensal]), encoding="utf-8")
    return path.as_uri()


@pytest.fixture
def visit(browser, address):
    """Every visit also requires that there was no request, dialog or error."""
    pages, events = [], []

    def open_page(fragment="", **options):
        page = browser.new_page(**{"viewport": DESKTOP, "offline": True, **options})
        for event in ("dialog", "pageerror", "console"):
            page.on(event, lambda detail: events.append(detail))
        page.on("request", lambda sent: sent.url.startswith(address) or events.append(sent.url))
        page.goto(address + fragment)
        pages.append(page)
        return page

    yield open_page
    for page in pages:
        page.close()
    assert events == []


def shown(page):
    claims = page.locator(".claim:visible")
    return sorted(name.removeprefix("host.") for name in claims.evaluate_all("c=>c.map(e=>e.id)"))


def test_answer_is_on_the_first_screen_and_markup_is_text(visit, markup):
    page = visit()
    overview = page.locator(".overview")
    box = overview.bounding_box()
    assert box["y"] + box["height"] < DESKTOP["height"]
    for words in ("proofs are faulty", "4 root errors", "1 statement went unchecked", "4 refuted"):
        assert words in overview.inner_text()
    assert page.title() == f"Errata: Host {markup}"
    for lead in ("Host", "Note", "Smudged", "Recorded", "Illegible"):
        assert f"{lead} {markup}" in page.inner_text("body")
    assert page.locator("img").count() == 0


def test_difference_is_typeset_and_marked_by_more_than_colour(visit):
    marked = visit().locator("[id='host.u1'] .after .changed").first
    assert marked.text_content() == "a12"
    assert marked.evaluate("e => getComputedStyle(e).borderBottomStyle") == "solid"
    letter, subscript = (marked.locator(tag).bounding_box() for tag in ("mi", "mn"))
    assert subscript["y"] > letter["y"]


def test_filters_combine_and_clear(visit):
    page = visit()
    at_first = shown(page)
    assert at_first == ["E-unstable", "blot", "cross", "hard", "path", "u1", "weight"]
    page.get_by_label("Kind").select_option("solution")
    assert shown(page) == ["u1", "u2"]
    page.get_by_label("Verdict").select_option("proved")
    assert shown(page) == ["u2"]
    page.get_by_label("Text").fill("smudged")
    assert (shown(page), page.inner_text("output")) == ([], "0 of 11 claims")
    page.get_by_role("button", name="Clear").click()
    assert shown(page) == at_first
    page.get_by_label("Text").fill("EQ. 6")
    assert shown(page) == ["path"]
    page.locator("[id='host.path'] p a").click()
    assert "u1" in shown(page)


def test_link_opens_the_fold(visit):
    claim = visit("#host.u2").locator("[id='host.u2']")
    assert 0 <= claim.bounding_box()["y"] < DESKTOP["height"]
    assert all(words in claim.inner_text() for words in ("normal form", "256 samples", "Provided"))


def test_readable_without_javascript(visit):
    page = visit(java_script_enabled=False)
    assert not page.locator("#filters").is_visible()
    assert page.locator("[id='host.u1'] figure").is_visible()
    page.locator(".holding > summary").click()
    assert page.locator("[id='host.u2']").is_visible()
    page.locator("[id='host.u1'] summary").click()
    assert "import sympy" in page.locator("[id='host.u1'] pre").inner_text()


def test_copy_button_takes_the_whole_snippet(visit):
    page = visit(permissions=["clipboard-read", "clipboard-write"])
    snippet = page.locator("[id='host.u1'] .snippet")
    snippet.locator("summary").click()
    snippet.get_by_role("button").click()
    snippet.get_by_text("Copied").wait_for()
    assert page.evaluate("navigator.clipboard.readText()") == snippet.locator("code").text_content()


def test_phone_never_scrolls_sideways(visit):
    page = visit(viewport=PHONE)
    page.evaluate("document.querySelectorAll('details').forEach(fold => fold.open = true)")
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]


def test_dark_mode_is_dark_but_prints_in_black_and_unfolded(visit):
    page = visit(color_scheme="dark", java_script_enabled=False)

    def lightness(part):
        colour = page.evaluate(f"getComputedStyle(document.body).{part}")
        return int(colour.removeprefix("rgb(").split(",")[0])

    assert lightness("color") > 200 and lightness("backgroundColor") < 50
    page.emulate_media(media="print")
    assert lightness("color") < 50 and lightness("backgroundColor") == 255
    assert page.locator("[id='host.u2']").evaluate("e => e.checkVisibility()")
    assert page.pdf().startswith(b"%PDF")
