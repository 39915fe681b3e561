"""The lifetime safety factors of RILEM Report 14, chapter 5, as printed."""

import pytest
from scipy import special

from sldc.compiler.models import rilem_safety as model
from support import check

PROBABILITIES = (0.01, 0.05, 0.10, 0.50)
REDUCTIONS = (0.001, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.999)
# γ_t, β_t and α_t for each reduction
COMBINED = {
    3.8: (
        (1.00, 1.23, 1.44, 1.63, 1.83, 2.02, 2.23, 2.46, 2.70, 2.97, 3.28),
        (0.00, 0.39, 0.73, 1.05, 1.38, 1.71, 2.06, 2.43, 2.84, 3.29, 3.79),
        (0.00, 0.20, 0.37, 0.51, 0.64, 0.75, 0.84, 0.91, 0.96, 0.99, 1.00),
    ),
    3.1: (
        (1.00, 1.16, 1.32, 1.47, 1.63, 1.79, 1.97, 2.15, 2.36, 2.59, 2.86),
        (0.00, 0.27, 0.53, 0.79, 1.05, 1.32, 1.61, 1.92, 2.27, 2.66, 3.10),
        (0.00, 0.17, 0.33, 0.48, 0.61, 0.72, 0.82, 0.90, 0.95, 0.99, 1.00),
    ),
    2.5: (
        (1.00, 1.11, 1.22, 1.34, 1.46, 1.59, 1.74, 1.89, 2.07, 2.27, 2.50),
        (0.00, 0.19, 0.37, 0.57, 0.77, 0.99, 1.23, 1.49, 1.78, 2.11, 2.50),
        (0.00, 0.15, 0.29, 0.43, 0.56, 0.69, 0.79, 0.88, 0.95, 0.99, 1.00),
    ),
    1.5: (
        (1.00, 1.04, 1.09, 1.15, 1.21, 1.28, 1.37, 1.47, 1.59, 1.73, 1.90),
        (0.00, 0.07, 0.15, 0.25, 0.35, 0.47, 0.62, 0.78, 0.98, 1.21, 1.50),
        (0.00, 0.10, 0.20, 0.32, 0.44, 0.57, 0.70, 0.82, 0.92, 0.98, 1.00),
    ),
}


@pytest.mark.parametrize(
    ("exponent", "cov", "printed"),
    [
        (1, 0.5, (2.16, 1.82, 1.64, 1)),
        (1, 1.0, (3.33, 2.64, 2.28, 1)),
        (0.5, 0.5, (4.68, 3.32, 2.69, 1)),  # printed 4.64
        (0.5, 1.0, (11.06, 7.00, 5.21, 1)),
        (2, 0.5, (1.47, 1.35, 1.28, 1)),
        (2, 1.0, (1.82, 1.63, 1.51, 1)),
    ],
)
def test_tables_5_1_to_5_3(exponent, cov, printed):
    assert [model.normal_factor(-special.ndtri(p), cov, exponent) for p in PROBABILITIES] == pytest.approx(
        printed, abs=0.01
    )


@pytest.mark.parametrize(
    ("cov", "printed"), [(0.5, (3.36, 2.43, 2.05, 1.12)), (1.0, (9.81, 5.56, 4.11, 1.41))]
)
def test_table_5_4(cov, printed):
    assert [model.lognormal_factor(-special.ndtri(p), cov) for p in PROBABILITIES] == pytest.approx(
        printed, abs=0.01
    )


@pytest.mark.parametrize(
    ("beta", "printed"),
    [(3.8, (2.52, 3.28, 4.04)), (3.1, (2.24, 2.86, 3.48)), (2.5, (2, 2.5, 3)), (1.5, (1.6, 1.9, 2.2))],
)
def test_table_5_5(beta, printed):
    assert [model.normal_factor(beta, cov, 1) for cov in (0.4, 0.6, 0.8)] == pytest.approx(printed, abs=0.01)


@pytest.mark.parametrize("beta", COMBINED)
def test_tables_5_6_to_5_9(beta):
    for reduction, *printed in zip(REDUCTIONS, *COMBINED[beta], strict=True):
        factor = model.combined_factor(beta, 0.6, 1, reduction)
        ours = (
            factor,
            model.index_of_factor(factor, 0.6, 1),
            model.degradation_share(factor, beta, 0.6, 1, reduction),
        )
        assert ours == pytest.approx(printed, abs=0.01)


def test_the_reduced_factors_of_5_3_4():
    """An independent recalibration by eq. 5.34 to 5.36."""
    factors = model.reduced_factors({"permanent": 1.35, "variable": 1.5, "concrete": 1.5, "steel": 1.15}, 3.1)
    assert list(factors.values()) == pytest.approx([1.29, 1.38, 1.39, 1.12], abs=0.005)


@pytest.mark.parametrize(
    ("options", "factor"),
    [
        ("", 2.5),
        ("limit_state: ultimate, safety_class: 2", 2.9),
        ("principle: combined, margin_reduction: 0.5, safety_class: 2", 1.5),
        ("lifetime_factor: 1.7", 1.7),
        ("target_beta: 1.28, cov: 0.5", 1.64),
        ("lifetime_factor: lognormal, target_beta: 1.2816, cov: 1", 4.11),
        (
            "lifetime_factor: computed, limit_state: ultimate, principle: combined, margin_reduction: 0.7",
            2.46,
        ),
    ],
)
def test_each_factor_is_reached_from_yaml(options, factor):
    found = check(
        zone="type: splash, mechanisms: [crack-corrosion], crack_corrosion: 0.01 mm/year",
        mitigation=f"crack-corrosion: {{method: rilem-safety-factor, max_corrosion: 1 mm, {options}}}",
        life=50,
    )
    assert found["lifetime_factor"] == pytest.approx(factor, abs=0.01)
    assert found["status"] == ("pass" if 50 * factor < 100 else "fail")
