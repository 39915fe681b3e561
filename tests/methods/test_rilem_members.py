"""The column and beam of RILEM Report 14, section 6.3, as recomputed independently."""

import pytest

import sldc
from support import EXAMPLES, clause_text, errors, example, failed_criteria, pick, step


def changed(name, old, new):
    text = (EXAMPLES / f"{name}.yaml").read_text("utf-8")
    assert old in text
    return text.replace(old, new)


def test_the_column():
    separated, combined = (
        pick(example("rilem-column"), f"rilem-{name}") for name in ("separated", "combined")
    )
    assert step(separated, "Rate of loss") == pytest.approx(0.1342, abs=1e-4)
    widths = separated["ordinary_width"], separated["required_width"], combined["required_width"]
    assert widths == pytest.approx((458.4, 502.7, 488.3), abs=0.06)
    assert combined["margin_reduction"] == pytest.approx(0.264, abs=1e-3)
    # The book's 431 and 322 years take the main bars' cover where eq. 6.22 has the hoops'.
    assert (separated["cracking_time"], combined["cracking_time"]) == pytest.approx((425, 315), abs=0.6)
    assert (separated["required_diameter"], separated["required_links"]) == pytest.approx((24.9, 9.9))


def test_the_beam():
    separated, combined, second = (
        pick(example("rilem-beam"), suffix)
        for suffix in ("rilem-separated", "/combined/capacity/rilem-combined", "2/capacity/rilem-combined")
    )
    assert step(separated, "Rate of loss") == pytest.approx(0.1171, abs=1e-4)
    assert (separated["ordinary_effective_depth"], separated["required_width"]) == pytest.approx(
        (543.0, 338.6), abs=0.1
    )
    depths = [each["required_effective_depth"] for each in (separated, combined, second)]
    assert depths == pytest.approx([562.3, 531.1, 414.3], abs=0.06)
    assert (combined["margin_reduction"], second["margin_reduction"]) == pytest.approx(
        (0.693, 0.681), abs=1e-3
    )
    initial = [(c["value"], c["limit"]) for c in second["criteria"] if c["title"].startswith("Initial")]
    assert initial == [pytest.approx((265, 186), abs=0.5), pytest.approx((163, 72), abs=0.5)]  # Figure 6.10
    assert "at least 531.1 mm" in clause_text(example("rilem-beam"))


def test_the_books_cover_just_fails_the_separated_beam():
    found = pick(sldc.check_text(changed("rilem-beam", "cover: 31 mm", "cover: 30 mm")), "rilem-separated")
    assert found["cracking_time"] == pytest.approx(164.5, abs=0.05)
    assert failed_criteria(found) == ["Time until the cover cracks (all)"]


@pytest.mark.parametrize(
    ("width", "statuses"), [(503, ["pass", "pass"]), (502, ["fail", "pass"]), (488, ["fail", "fail"])]
)
def test_given_dimensions_are_verified(width, statuses):
    outcome = sldc.check_text(
        changed("rilem-column", "mix: k40\n", f"mix: k40\n        section: {{width: {width} mm}}\n")
    )
    assert [pick(outcome, f"rilem-{name}")["status"] for name in ("separated", "combined")] == statuses


def test_too_great_a_loss_of_margin_fails_and_is_solved_for():
    text = changed("rilem-beam", "0.03 mm/year", "0.0318 mm/year")
    stated = text.replace("{width: 300 mm}", "{width: 300 mm, effective_depth: 565 mm}")
    suffix = "/combined/capacity/rilem-combined"
    assert "Reduction of the safety margin" in failed_criteria(pick(sldc.check_text(stated), suffix))
    assert pick(sldc.check_text(text), suffix)["margin_reduction"] == pytest.approx(0.7)


def test_the_section_must_hold_its_bars_and_its_depth():
    light = changed(
        "rilem-column", "permanent: 1000 kN, variable: 3000 kN", "permanent: 10 kN, variable: 0 kN"
    )
    assert pick(sldc.check_text(light), "rilem-combined")["required_width"] == 2 * (30 + 10) + 3 * 25
    shallow = changed("rilem-beam", "{width: 300 mm}", "{width: 300 mm, height: 500 mm}")
    assert failed_criteria(pick(sldc.check_text(shallow), "/combined/capacity/rilem-combined")) == [
        "Height, for the effective depth"
    ]


def test_the_steel_of_the_face_counts_and_without_hoops_the_bars_crack_the_cover():
    restated = changed("rilem-beam", "cover: 31 mm", "cover: 31 mm, reinforcement: {diameter: 25 mm}")
    assert "Bar diameter" in failed_criteria(pick(sldc.check_text(restated), "rilem-separated"))
    bare = pick(sldc.check_text(changed("rilem-beam", "links: 10 mm", "links: 0 mm")), "rilem-separated")
    assert bare["cracking_time"] == pytest.approx((31 / (1800 * 48**-1.7)) ** 2 + 80 * 31 / 30 / 12)


def test_class_2_is_never_weaker_than_the_ordinary_design():
    text = changed("rilem-column", "rilem-combined,", "rilem-combined, safety_class: 2,")
    text = text.replace("frost_class: hard", "frost_coefficient: 1").replace("0.03 mm/year", "0.001 mm/year")
    found = pick(sldc.check_text(text.replace("diameter: 25 mm", "diameter: 15.3 mm")), "rilem-combined")
    assert found["required_width"] == pytest.approx(458.1, abs=0.2)  # the ordinary one, less the extra steel


@pytest.mark.parametrize(
    ("old", "new"), [("0.03 mm/year", "0.25 mm/year"), ("width: 500 mm", "width: 30 mm")]
)
def test_what_corrodes_away_has_no_capacity(old, new):
    text = changed("rilem-column", "mix: k40\n", "mix: k40\n        section: {width: 500 mm}\n").replace(
        old, new
    )
    found = pick(sldc.check_text(text), "rilem-combined")
    assert (found["status"], found["capacity"]) == ("fail", 0)


def test_no_solution_is_said_in_words():
    found = pick(
        sldc.check_text(changed("rilem-beam", "per_depth: 0.1", "per_depth: 0.9")), "rilem-separated"
    )
    assert (found["status"], found["required_effective_depth"]) == ("fail", None)
    assert "no section up to 5000 mm" in found["values"]["required_effective_depth"]["note"]


def test_a_load_that_the_method_cannot_take_is_refused():
    text = changed("rilem-column", "loads: {", "loads: {moment: {permanent: 5 kNm, variable: 0 kNm}, ")
    assert {found.code for found in errors(text)} == {"conflict"}


def test_less_steel_than_the_bars_give_is_refused():
    (problem,) = errors(changed("rilem-column", "count: 4,", "count: 4, area: 400 mm2,"))[:1]
    assert "smaller `area`" in problem.message
