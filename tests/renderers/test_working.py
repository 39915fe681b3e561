"""What a checker reads must be what was computed."""

import re

import pytest

from sldc.compiler.diagnostics import Location
from sldc.compiler.pipeline.compiling import Effort, compile_file
from sldc.compiler.results.display import compare, show
from sldc.compiler.results.vocabulary import Criterion
from support import EXAMPLES, assert_working_is_true


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_every_printed_equation_gives_its_printed_result(path):
    assert assert_working_is_true(compile_file(path, Effort())) > 5


@pytest.mark.parametrize("system", ["si", "us"])
@pytest.mark.parametrize(
    ("value", "limit", "unit"), [(1.29999, 1.3, ""), (69.8499, 69.85, "mm"), (34.4737, 34.4738, "MPa")]
)
def test_a_failing_value_never_prints_as_its_limit(system, value, limit, unit):
    shown = compare(Criterion("x", "x", value, "≥", limit, unit, False, Location("a", 1, 1)), system)
    numbers = [re.findall(r"[\d.]+", text) for text in shown]
    assert all(float(ours) < float(needed) for ours, needed in zip(*numbers, strict=True))


def test_requirements_round_to_the_safe_side_and_us_units_have_si_beside_them():
    assert (show(67.213, "mm", sense="min"), show(7.6793e-12, "m2/s", sense="max")) == (
        "67.3 mm",
        "7.67 × 10⁻¹² m²/s",
    )
    assert show(34.47378646584, "MPa", "us", "min") == "5000 psi (34.5 MPa)"
    assert {show(0.45 * 25.4, "mm", "us", sense) for sense in ("min", "max", "exact")} == {
        "0.45 in (11.43 mm)"
    }
    assert show(11.5, "degC", "us") == "52.7 °F (11.5 °C)"
