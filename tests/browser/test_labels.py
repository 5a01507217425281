"""No label of a drawing overlaps another or is cut off, as a browser lays it out."""

from itertools import combinations

import pytest
from shapely import LineString, box

EXTREMES = [
    "sprockets/plate/outline.svg?chain=G-1-6&teeth=5",
    "sprockets/plate/outline.svg?chain=ПР-8-4,6&teeth=9&tolerance_group=C",
    "sprockets/plate/outline.svg?chain=ПРИ-140-1200&teeth=200&seat_offset=1.4&tooth_half_angle=13",
    "sprockets/plate/outline.svg?chain=М900-1-1000&teeth=60&double_pass=1",
    "sprockets/plate/outline.svg?chain=М20-3-40&teeth=6&tip_field=h16&root_field=h16",
    "sprockets/plate/outline.svg?chain=М20-1-160&teeth=12&double_pass=1",
    "sprockets/toothed/outline.svg?pitch=12.7&teeth=17",
    "sprockets/toothed/outline.svg?pitch=12.7&teeth=96&accuracy_class=1",
    "sprockets/toothed/outline.svg?pitch=25.4&teeth=22",
    "sprockets/toothed/outline.svg?chain=ПЗ-2-31,75-286-129&teeth=96",
    "gauges/trapezoidal/zones.svg?thread=Tr8x1.5-6H/6g",
    "gauges/trapezoidal/zones.svg?thread=Tr400x48LH-9H/9c-2000",
    "gauges/trapezoidal/zones.svg?thread=Tr40x7-7H",
    "gauges/trapezoidal/zones.svg?thread=Tr40x7&nut_pitch_tolerance=5000",
]
_BOXES = """() => [...document.querySelectorAll("#drawing > svg, #drawing text")].map(it => {
    const { left, top, right, bottom } = it.getBoundingClientRect();
    return [it.textContent, left, top, right, bottom];
})"""
_LINES = """() => [...document.querySelectorAll("#drawing > svg > line")].map(it =>
    [[it.x1, it.y1], [it.x2, it.y2]].map(end => {
        const { x, y } = new DOMPoint(...end.map(n => n.baseVal.value))
            .matrixTransform(it.getScreenCTM());
        return [x, y];
    }))"""


@pytest.mark.parametrize("font", ["", "DejaVu Sans"], ids=["own font", "wide font"])
@pytest.mark.parametrize("language", ["en", "ru"])
def test_the_smallest_and_largest_parts(page, language, font):
    for address in EXTREMES:
        svg = page.request.get(f"{address}&lang={language}").text().partition("?>")[2]
        page.set_content(
            f"<style>text {{ font-family: {font} }}</style><div id=drawing>{svg}</div>"
        )
        (_all, sheet), *labels = ((text, box(*corners)) for text, *corners in page.evaluate(_BOXES))
        assert len(labels) > 8
        assert [text for text, label in labels if not sheet.buffer(-2).contains(label)] == [], (
            address
        )
        assert [(a[0], b[0]) for a, b in combinations(labels, 2) if a[1].intersects(b[1])] == [], (
            address
        )
        if "outline" in address:
            lines = [LineString(ends) for ends in page.evaluate(_LINES)]
            crossed = [text for text, label in labels if any(label.buffer(-1).intersects(lines))]
            assert crossed == [], address
