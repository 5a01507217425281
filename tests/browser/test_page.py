import re

import pytest
from playwright.sync_api import expect

from tests.support.sheets import FAILING, HEADER, PASSING, UNVERIFIED

PLATE = "?calculator=sprockets/plate&chain=ПР-25,4-60&teeth=19"


@pytest.mark.parametrize(
    ("standard", "typed", "quantity", "shown", "downloads"),
    [
        (
            "592",
            {"chain": "ПР - 25,4", "teeth": "19"},
            "Tooth width",
            "12.1…13.3",
            "SVG DXF CSV JSON",
        ),
        (
            "13576",
            {"chain": "PZ-1-15.875-41-30", "teeth": "25"},
            "Tip diameter",
            "125.597…125.66",
            "SVG DXF CSV JSON",
        ),
        (
            "9774",
            {"accuracy": "7-G", "module": "0,8", "worm_diameter": "10", "wheel_teeth": "50"},
            "axial pitch",
            "±10",
            "CSV JSON",
        ),
        (
            "10071",
            {"thread": "Tr 40x7-7e"},
            "36.5 -0.125",
            "36.02…36.375",
            "SVG CSV JSON",
        ),
    ],
)
def test_each_calculator(page, standard, typed, quantity, shown, downloads):
    page.goto("")
    page.get_by_role("link", name=f"GOST {standard}-").click()
    assert page.locator("datalist option").count() > 20
    for name, text in typed.items():
        page.fill(f"#{name}", text)
    page.get_by_role("button", name="Calculate").click()
    expect(page.locator("tr", has_text=quantity)).to_contain_text(shown)

    assert page.url.count("=") == len(typed) + 1
    page.reload()
    expect(page.locator("tr", has_text=quantity)).to_contain_text(shown)
    assert page.evaluate("[...document.images].map(it => it.naturalWidth > 0)") == [True] * (
        "SVG" in downloads
    )
    assert page.locator("a[download]").all_inner_texts() == downloads.split()
    for link in page.locator("a[download]").all():
        assert page.request.get(link.evaluate("it => it.href")).ok


def test_doubts_are_in_plain_sight(page):
    page.goto(PLATE + "&inner_width=17")
    expect(page.locator(".warnings")).to_contain_text("where the catalogue has 15.88")
    expect(page.locator(".gaps")).to_contain_text("“Tolerance group”")
    weak = page.locator("tr.weak")
    expect(weak).to_contain_text("restored")
    expect(page.locator(weak.locator("a").get_attribute("href"))).to_contain_text("β/2 is restored")


def test_symbols_are_set_as_the_standard_prints_them(page):
    page.goto(
        "?calculator=worm-pairs/tolerances&accuracy=7-G&module=0.8&worm_diameter=10&wheel_teeth=50&face_width=5"
    )
    symbols = [it.inner_html() for it in page.locator(".symbol").all()]
    assert {"F″<sub>i</sub>", "f<sub>Σc</sub>", ""} <= set(symbols)
    assert not re.search("<sub>|&#", page.locator("body").inner_text())


def test_a_part_that_cannot_be_made_has_a_warning_and_no_picture(page):
    page.goto("?calculator=sprockets/toothed&pitch=25,4&teeth=25")
    expect(page.locator(".warnings")).to_contain_text("cannot be made")
    expect(page.locator("img")).to_have_count(0)
    expect(page.locator("#pitch")).to_have_value("25.4")


def test_an_error_stands_beside_its_field_and_markup_stays_text(page):
    page.goto(PLATE)
    page.fill("#chain", '"><img src=x onerror=alert(1)>')
    page.keyboard.press("Enter")
    expect(page.locator("#chain-help .error")).to_contain_text("<img src=x onerror=alert(1)>")
    expect(page.locator("#chain")).to_be_focused()
    expect(page.locator("#chain")).to_have_value('"><img src=x onerror=alert(1)>')
    page.goto(PLATE + "&speed=9")
    expect(page.locator("#speed-help .error")).to_be_visible()


def test_switching_the_language_keeps_the_inputs_and_lasts(page):
    page.goto(PLATE)
    page.get_by_role("link", name="Русский").click()
    expect(page.locator("tr", has_text="Диаметр окружности впадин")).to_contain_text("136,3 мм")
    page.get_by_role("button", name="Рассчитать").click()
    page.get_by_role("link", name="Проверка таблицы").click()
    expect(page.locator("html")).to_have_attribute("lang", "ru")


def test_by_keyboard_alone(page):
    page.goto("?calculator=sprockets/toothed")
    for key in ("Tab", "Enter", "Tab"):  # the link that skips the header, and the first field
        page.keyboard.press(key)
    page.keyboard.type("PZ-1-15.875-41-30")
    page.keyboard.press("Tab")
    page.keyboard.type("25\n")
    expect(page.locator("tr", has_text="Pitch diameter")).to_contain_text("126.66")


def upload(page, content):
    page.set_input_files("#sheet", {"name": "<i>a.csv", "mimeType": "text/csv", "buffer": content})
    page.locator("button[type=submit]").click()


def test_a_windows_1251_sheet_whose_part_name_holds_markup(page):
    name = "<img src=x onerror=alert(1)>Звёздочка"
    page.goto("sheet")
    upload(page, "\r\n".join([HEADER, PASSING, UNVERIFIED, name + FAILING[1:]]).encode("cp1251"))
    expect(page.locator(".verdict")).to_have_text(["fail", "unverified", "pass"])
    expect(page.locator("tbody tr").first).to_contain_text(name)
    expect(page.get_by_role("status")).to_contain_text("<i>a.csv: the check did not pass")
    upload(page, b"nonsense")
    expect(page.get_by_role("alert")).to_contain_text("No header")


@pytest.mark.parametrize("language", ["en", "ru"])
def test_nothing_overflows_a_phone(page, language):
    page.set_viewport_size({"width": 340, "height": 700})
    for address in (PLATE, "?calculator=gauges/trapezoidal&thread=Tr40x7-7H/7e", "sheet?"):
        page.goto(f"{address}&lang={language}".replace("?&", "?"))
        if "sheet" in address:
            upload(page, "\n".join([HEADER, FAILING]).encode())
            expect(page.locator(".verdict")).to_be_visible()
        assert page.evaluate("document.documentElement.scrollWidth") <= 340


def test_it_prints_as_a_data_sheet_under_a_strict_policy(page):
    policy = page.goto(PLATE).headers["content-security-policy"]
    assert ("default-src 'none'" in policy, "unsafe" in policy) == (True, False)
    expect(page.get_by_role("button", name="Print")).to_be_visible()
    page.emulate_media(media="print")
    assert [
        page.locator(it).first.is_visible()
        for it in ("form", "header", ".downloads", ".used", ".gaps", "table", "img")
    ] == [False] * 3 + [True] * 4


def test_swagger_ui_runs_an_example_with_nothing_from_other_hosts(page):
    page.goto("docs")
    page.locator("[id$=-toothed_sprocket] .opblock-summary-control").click()
    page.get_by_role("button", name="Try it out").click()
    page.get_by_role("button", name="Execute").click()
    expect(page.locator(".live-responses-table")).to_contain_text("126.66")
