"""Appendix 1 of GOST 592-81, tables 6 and 7."""

from math import pi, sin, tan

import pytest

from tests.support.parts import CORE, by_symbol, plate, read_rows

ROWS = read_rows(CORE / "plate_sprocket/printed/gost592_factors.csv")
WITHIN = {"d_t": 0.002, "K_z": 0.01}


def served(row):
    family = "traction" if row["passes"] == "2" else "load"
    result = plate(
        chain_family=family,
        pitch=100,
        element_diameter=20,
        teeth=int(row["z"]),
        double_pass=row["passes"] == "2",
    )
    return by_symbol(result)[row["symbol"]]


def test_every_printed_factor_is_reproduced():
    sound = [row for row in ROWS if row["misprint"] == "0"]
    assert len(sound) == 199
    for row in sound:
        assert served(row).rule.exact == pytest.approx(
            float(row["printed"]), abs=WITHIN[row["symbol"]]
        ), row


@pytest.mark.parametrize("row", [row for row in ROWS if row["misprint"] == "1"], ids=str)
def test_a_misprint_is_served_by_the_formula(row):
    z, passes = int(row["z"]), int(row["passes"])
    formula = 1 / sin(passes * pi / z) if row["symbol"] == "d_t" else 1 / passes / tan(pi / z)
    assert served(row).value == pytest.approx(formula, abs=0.00005)
    assert abs(served(row).value - float(row["printed"])) > WITHIN[row["symbol"]]


def test_the_printed_pitch_ratios_are_reproduced():
    for row in read_rows(CORE / "plate_sprocket/printed/gost592_lambda.csv"):
        result = plate(
            chain_family="load",
            pitch=float(row["pitch_mm"]),
            element_diameter=float(row["element_mm"]),
            teeth=12,
        )
        agrees = abs(result.values.pitch_ratio.rule.exact - float(row["printed"])) <= 0.01
        assert agrees == (row["misprint"] == "0"), row
