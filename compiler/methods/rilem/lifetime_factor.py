"""The lifetime safety factor: stated, from Table 6.2, or computed (RILEM Report 14, chapter 5)."""

from collections.abc import Callable
from typing import NamedTuple

from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.library import table
from sldc.compiler.methods.rilem.degradation import book, default
from sldc.compiler.models import rilem_safety as model
from sldc.compiler.reading.sections import Stated

TABULATED_REDUCTION = 0.7  # the m for which Table 6.2 holds
USUAL_COV = default(0.6, "5.3.3")
_TITLE = "Lifetime safety factor"


class LifetimeFactor(NamedTuple):
    """`work` writes the steps to the design life, and returns it."""

    basis: str
    work: Callable[[], float]


def safety_class(sheet: Sheet) -> str:
    return sheet.choice(sheet.options, "safety_class", Stated("1", book("Table 6.2, the severe class")))


def read_factor(sheet: Sheet, limit_state: str, reduction: float | None, exponent: float) -> LifetimeFactor:
    """`reduction` is the m of the combined principle, or None for the separated one."""
    options, life = sheet.options, sheet.life()
    stated = sheet.find(options, "lifetime_factor")
    implied = "computed" if "cov" in options or "target_beta" in options else "table"
    basis = implied if stated is None else stated.value if isinstance(stated.value, str) else "stated"
    if basis == "stated":
        factor = sheet.number(options, "lifetime_factor")
        return LifetimeFactor(basis, lambda: _design_life(sheet, factor, life))
    states_index = basis != "table" and "target_beta" in options
    row = None if states_index else table("rilem")["classes"][limit_state][safety_class(sheet)]
    if row and basis == "table":
        tabulated = default(row["separated" if reduction is None else "combined"], "Table 6.2")
        sheet.given("lifetime_factor", _TITLE, "γ_{t}", tabulated)
        return LifetimeFactor(basis, lambda: _design_life(sheet, tabulated.value, life))
    if row:
        beta = sheet.given(
            "target_beta", "Safety index of the class", "β_{t}", default(row["beta"], "Table 5.5")
        )
    else:
        beta = sheet.number(options, "target_beta")
    # A scatter of the life is far wider than one of the degradation, so it has no default.
    cov = sheet.number(options, "cov", None if basis == "lognormal" else USUAL_COV)
    if basis == "lognormal" and reduction is not None:
        message = "the combined principle has no lognormal form"
        sheet.refuse("conflict", message, options.at("lifetime_factor"), "use `computed`")
    return LifetimeFactor(
        basis, lambda: _design_life(sheet, _compute(sheet, basis, beta, cov, exponent, reduction), life)
    )


def _compute(
    sheet: Sheet, basis: str, beta: float, cov: float, exponent: float, reduction: float | None
) -> float:
    if basis == "lognormal":
        formula = r"exp($β_{t}$ · \sqrt{ln(1 + $ν$^{2})} + \frac{ln(1 + $ν$^{2})}{2})"
        return sheet.step(_TITLE, "γ_{t}", formula, model.lognormal_factor(beta, cov), "", book("eq. 5.12"))
    if reduction is None:
        formula = f"($β_{{t}}$ · $ν$ + 1)^{{{1 / exponent:.4g}}}"
        return sheet.step(
            _TITLE, "γ_{t}", formula, model.normal_factor(beta, cov, exponent), "", book("eq. 5.10")
        )
    factor = sheet.step(
        _TITLE, "γ_{t}", "", model.combined_factor(beta, cov, exponent, reduction), "", book("eq. 5.23")
    )
    share = model.degradation_share(factor, beta, cov, exponent, reduction)
    sheet.step("Degradation's part of the scatter", "α_{t}", "", share, "", book("eq. 5.31, 5.32"))
    formula = rf"\frac{{$γ_{{t}}$^{{{exponent:g}}} − 1}}{{$ν$}}"
    sheet.step(
        "Safety index of the durability",
        "β_{d}",
        formula,
        model.index_of_factor(factor, cov, exponent),
        "",
        book("eq. 5.33"),
    )
    return factor


def _design_life(sheet: Sheet, factor: float, life: float) -> float:
    sheet.answer("lifetime_factor", _TITLE, factor)
    sheet.answer("design_life", "Design service life", factor * life, "years")
    return sheet.step(
        "Design service life", "t_{d}", "$γ_{t}$ · $t$", factor * life, "years", book("eq. 3.11")
    )
