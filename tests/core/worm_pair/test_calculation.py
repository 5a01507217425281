"""Expected figures are the standard's worked examples, or read off its tables."""

from pathlib import Path

import pytest

from tests.support.parts import (
    by_symbol,
    figures,
    gaps,
    limits,
    read_rows,
    refused,
    warning_codes,
    worm,
)

EXAMPLES = read_rows(Path(__file__).with_name("gost9774_examples.csv"))


def test_the_three_worked_examples():
    assert len(EXAMPLES) == 42
    for row in EXAMPLES:
        result = worm(
            row["accuracy"],
            module=float(row["module"]),
            worm_diameter=float(row["d_1"]),
            wheel_teeth=int(row["z_2"]),
            center_distance=float(row["a_w"]),
            face_width=float(row["b"]),
        )
        assert result.stated(row["symbol"]) == float(row["printed"]), row


def test_the_kinds_of_limit():
    given = by_symbol(worm())
    symbols = ("F'_i", "f_px", "j_nmin", "contact_height", "T_s", "thickness_deviation")
    assert [limits(given[it]) for it in symbols] == [
        (None, 40),
        (-10, 10),
        (9, None),
        (40, None),
        (None, 20),
        (-66, -46),
    ]


def test_derived_limits_are_rounded_up():
    # f'_i = 22, f_pt = 13 and F'_i = 40 at grade 7.
    assert figures(worm(), ("f'_io", "F'_io", "V_pt")) == {"f'_io": 28, "F'_io": 68, "V_pt": 21}
    given = by_symbol(worm())
    assert (given["f_ac"].basis, given["f_xc"].basis) == ("standard", "restored")  # 12, and 9.75


def test_each_term_is_taken_at_its_own_grade():
    # F_p(7) + f_f2(8) = 30 + 13; F''_i(7) − f''_i(7) + f''_i(8) = 38 − 17 + 22.
    assert figures(worm("7-8-8-Gf"), ("F'_i", "F''_i")) == {"F'_i": 43, "F''_i": 43}
    assert {"F'_i", "F'_io"} <= set(gaps(worm("8-9-9-F")))


@pytest.mark.parametrize(("count", "F_pk"), [(None, 17), (7, 16), (8, 17), (13, 19)])
def test_the_error_over_k_pitches_is_entered_with_the_arc(count, F_pk):
    result = worm("6-G", pitch_count=count)  # L = 2.513k; by default k = 9
    assert figures(result, ("F_pk", "F'_ik")) == {"F_pk": F_pk, "F'_ik": F_pk + 8}
    assert result.inputs["pitch_count"] == (count or 9)


def test_what_the_standard_does_not_use_at_a_grade_is_not_a_gap():
    result = worm("7-G", face_width=5)
    assert figures(result, ("F_pk", "f_hs", "f_h")) == {"F_pk": None, "f_hs": None, "f_h": None}
    assert list(gaps(result)) == ["j_nmax"]


def test_a_size_with_no_row_is_a_gap():
    assert "f_px" not in gaps(worm(module=0.5, worm_diameter=18))
    assert "f_px" in gaps(worm(module=0.5, worm_diameter=18.01))
    assert "f_Sigma" in gaps(worm(face_width=20.1))
    assert gaps(worm())["f_Sigmac"].inputs == ("face_width",)


@pytest.mark.parametrize(("module", "f_f2"), [(0.1, 9), (0.5, 9), (0.5001, 10), (0.999, 10)])
def test_the_bands_of_the_module(module, f_f2):
    assert worm(module=module).stated("f_f2") == f_f2


@pytest.mark.parametrize(
    ("module", "teeth", "F_p"),
    [(0.1, 120, 22), (0.1, 121, 24), (0.8, 15, 22), (0.4, 80, 26), (0.4, 81, 30), (0.8, 500, 63)],
)
def test_a_product_on_a_bands_edge_is_exact(module, teeth, F_p):
    assert worm(module=module, wheel_teeth=teeth).stated("F_p") == F_p


def test_the_default_centre_distance_on_a_bands_edge():
    assert (
        worm(module=0.3, worm_diameter=None, diameter_factor=12, wheel_teeth=68).stated("j_nmin")
        == 6
    )  # 12
    assert worm(module=0.3, worm_diameter=3.62, wheel_teeth=68).stated("j_nmin") == 8


@pytest.mark.parametrize(
    ("typed", "normal"),
    [
        ("7—8—8—Gf ГОСТ 9774—81", "7-8-8-Gf"),
        ("7-7-7-Gg", "7-G"),
        ("7 8 8 G f", "7-8-8-Gf"),
        ("7Н", "7-H"),
        ("8-Dе", "8-D"),
        ("7 n N E", "7-N-N-E"),
    ],
)
def test_the_designation_in_its_normal_form(typed, normal):
    assert worm(typed).designation == normal
    assert worm(typed) == worm(normal)


@pytest.mark.parametrize(
    "typed", ["7", "G", "2-G", "13-G", "7-8-G", "7-g", "7-GF", "7-B", "7-Gd", "7-8-8-8-G"]
)
def test_what_is_no_designation(typed):
    assert refused(worm, typed).field == "accuracy"


def test_an_unassigned_norm_gives_nothing():
    result = worm("7-7-N-G")
    assert figures(result, ("f_a", "contact_height", "F_p")) == {
        "f_a": None,
        "contact_height": None,
        "F_p": 30,
    }
    assert {it.norm for it in result.inspection} == {"kinematic", "smoothness"}


@pytest.mark.parametrize(
    ("accuracy", "module", "codes"),
    [
        ("7-H", 0.8, []),
        ("8-H", 0.8, ["grade_outside_mating"]),
        ("8-G", 0.8, []),
        ("9-G", 0.8, ["grade_outside_mating"]),
        ("10-F", 0.8, []),
        ("11-F", 0.8, ["grade_outside_mating"]),
        ("12-E", 0.8, []),
        ("10-D", 0.5, []),
        ("11-D", 0.5, ["grade_outside_mating"]),
        ("7-8-8-G", 0.8, []),
        ("6-8-8-G", 0.8, ["grade_combination"]),
        ("7-7-8-G", 0.8, ["grade_combination"]),
    ],
)
def test_warnings_on_the_grades(accuracy, module, codes):
    assert warning_codes(worm(accuracy, module=module)) == codes


def test_the_inspection_sets_follow_each_norms_grade():
    sets = [(it.norm, it.object, "+".join(it.symbols)) for it in worm("8-9-9-F").inspection]
    assert [it[2] for it in sets if it[:2] == ("kinematic", "wheel")] == [
        "F'_i",
        "F_p",
        "F_c+F_r",
        "F_c+F''_i",
    ]
    assert [it[2] for it in sets if it[0] == "smoothness"] == ["f_px+f_f1+f_r", "f''_i", "f_pt"]


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({"module": 0.09}, "module"),
        ({"worm_diameter": 30.1}, "worm_diameter"),
        ({"worm_diameter": None, "diameter_factor": 40}, "diameter_factor"),
        ({"worm_diameter": None}, "worm_diameter"),
        ({"diameter_factor": 12}, "worm_diameter"),
        ({"wheel_teeth": 501}, "wheel_teeth"),
        ({"module": 0.5, "wheel_teeth": 401}, "wheel_teeth"),
        ({"wheel_diameter": 41}, "wheel_diameter"),
        ({"pitch_count": 51}, "pitch_count"),
    ],
)
def test_what_lies_outside_is_refused(inputs, field):
    assert refused(worm, **inputs).field == field


def test_a_large_module_is_sent_to_its_own_standard():
    assert "GOST 3675-81" in refused(worm, module=1).message


def test_both_forms_of_a_size_may_be_given_if_they_agree():
    assert worm(diameter_factor=12.5, wheel_diameter=40) == worm()
