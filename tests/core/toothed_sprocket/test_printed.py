"""Appendix 1 of GOST 13576-81, tables 1 to 3."""

from math import cos, pi, radians, sin, tan

import pytest

from tests.support.parts import CORE, by_symbol, read_rows, toothed

DIAMETERS, ANGLES, CONTROL = (
    read_rows(CORE / f"toothed_sprocket/printed/gost13576_{name}.csv")
    for name in ("diameters_pitch10", "angles", "control")
)
ROWS = DIAMETERS + ANGLES + CONTROL


def printed(row):
    return float(row.get("printed_mm") or int(row["degrees"]) + int(row["minutes"]) / 60)


def within(row):
    return 1 / 60 + 1e-9 if "degrees" in row else 0.025


def served(row):
    """Unrounded. The diameters are printed for a pitch of 10, which no chain has."""
    result = toothed(
        pitch=float(row.get("pitch_mm", 12.7)),
        teeth=int(row["z"]),
        chain_type=int(row.get("chain_type", 1)),
    )
    return by_symbol(result)[row["symbol"]].rule.exact * (10 / 12.7 if "chain_type" in row else 1)


def test_every_printed_figure_is_reproduced():
    sound = [row for row in ROWS if row["misprint"] == "0"]
    assert len(sound) == 1326
    for row in sound:
        assert served(row) == pytest.approx(printed(row), abs=within(row)), row


@pytest.mark.parametrize("row", [row for row in ROWS if row["misprint"] == "1"], ids=str)
def test_a_misprint_is_served_by_the_formula(row):
    z = int(row["z"])
    K = 1 if row.get("chain_type") != "2" else 0.99 if z <= 40 else 0.995
    gamma = radians(30 - 360 / z)
    formula = {
        "d_d": 10 * K / sin(pi / z),
        "D_e": 10 * K / tan(pi / z),
        "beta": 30 - 180 / z,
        "t_y": 31.75 - 2 * (11.91 * cos(gamma) - 3.175 * sin(gamma)),
    }[row["symbol"]]
    assert served(row) == pytest.approx(formula, abs=1e-9)
    assert abs(served(row) - printed(row)) > within(row)
