"""Open coefficients and alternative mixes, against SHRP2 R19A, Tables 1-8 and 3-6."""

import pytest

import sldc
from support import check, clause_text, example, results, spec

OPEN = "binder: {fly_ash: 25 %}"


def adopted(found):
    return found["inputs"]["migration_coefficient"]["value"] * 1e12


def alternatives(name):
    return {
        (each["element"], each["mix"]): each["allowed"]
        and round(each["max_migration_coefficient"]["value"] * 1e12, 1)
        for each in example(name).to_dict()["alternatives"]
    }


@pytest.mark.parametrize("stated", ["", ", migration_coefficient: solve"])
def test_an_open_coefficient_is_solved_rounded_down_and_specified(stated):
    found = check(mix=OPEN + stated)
    assert (adopted(found), found["status"], found["basis"]) == (
        pytest.approx(7.7),
        "pass",
        "partly specified",
    )  # case 1-2
    assert "shall not exceed 7.7 × 10⁻¹² m²/s at 28 days" in clause_text(results(mix=OPEN + stated))


def test_the_worst_face_of_the_mix_governs():
    text = (
        spec(mix=OPEN, face="cover: 100 mm") + "          g: {zone: z, cover: {nominal: 70 mm, sd: 7.6 mm}}\n"
    )
    assert [adopted(found) for found in sldc.check_text(text).to_dict()["checks"]] == pytest.approx(
        [7.7, 7.7]
    )


def test_the_ceiling_caps_it_and_below_the_floor_the_check_fails():
    assert adopted(check(mix=OPEN + ", migration_limits: {ceiling: 5e-12 m2/s}")) == pytest.approx(5)
    portland = check(mix="")
    assert (adopted(portland), portland["status"]) == (pytest.approx(2), "fail")


def test_table_1_8():
    portland = {
        element: value for (element, mix), value in alternatives("overpass").items() if mix == "portland"
    }
    assert {element for element, value in portland.items() if value == 15} == {
        "tangent-piles",
        "pile-cap",
        "wing-wall",
    }
    assert set(portland.values()) == {15, False}
    assert example("overpass").status == "pass"
    assert b"not allowed" in example("overpass").render("html")


def test_table_3_6():
    found = alternatives("coastal-bridge")
    ours = [
        found[element, mix]
        for element in ("bents", "end-bents", "approach-slab")
        for mix in ("slag-50", "slag-70")
    ]
    assert ours == pytest.approx([2.5, 2.9, 2.9, 3.3, 2.2, 2.5], abs=0.11)


def test_clauses_name_their_checks_and_are_held_when_one_fails():
    clauses = results(face="cover: 40 mm").to_dict()["clauses"]
    assert all(clause["checks"] == ["s/e/f/chloride/fib34"] and clause["on_hold"] for clause in clauses)
    assert all("shall" in clause.text for clause in example("overpass").clauses)
    assert len({clause.id for clause in example("overpass").clauses}) == len(example("overpass").clauses)
