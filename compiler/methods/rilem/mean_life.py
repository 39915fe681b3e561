"""Design with the mean service life: deterministic (3.3.2), or with a lifetime safety factor (3.3.4)."""

import math

from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.methods.rilem import mechanisms
from sldc.compiler.methods.rilem.degradation import Degradation, book
from sldc.compiler.methods.rilem.lifetime_factor import TABULATED_REDUCTION, USUAL_COV, read_factor
from sldc.compiler.models import rilem_safety as model
from sldc.compiler.reading.sections import Stated
from sldc.compiler.reliability.sample import BETA_CAP


def deterministic(sheet: Sheet) -> None:
    life, degradation = sheet.life(), mechanisms.read_degradation(sheet)
    sheet.inputs_complete()
    mean_life = mechanisms.work_life(sheet, degradation, life)
    _judge(sheet, degradation, mean_life, life, life)
    _answer_index(
        sheet, model.index_of_factor(mean_life / life, USUAL_COV.value, degradation.attack.exponent)
    )
    sheet.notes.append(
        "This method has no margin: about half of such structures last less than the mean life."
    )


def with_safety_factor(sheet: Sheet) -> None:
    life, degradation, options = sheet.life(), mechanisms.read_degradation(sheet), sheet.options
    limit_state = sheet.choice(options, "limit_state", Stated("serviceability", book("5.3.2")))
    combined = sheet.choice(options, "principle", Stated("separated", book("5.3.2"))) == "combined"
    reduction = sheet.number(options, "margin_reduction") if combined else None
    exponent = degradation.attack.exponent
    factor = read_factor(sheet, limit_state, reduction, exponent)
    sheet.inputs_complete()
    mean_life = mechanisms.work_life(sheet, degradation, life)
    _judge(sheet, degradation, mean_life, life, factor.work())
    if reduction is not None and factor.basis == "table":
        at = options.at("margin_reduction")
        sheet.add_criterion(
            "margin-reduction", "Reduction of the safety margin", reduction, "≤", TABULATED_REDUCTION, "", at
        )
    if factor.basis == "table" and exponent < 1:
        message = (
            "Table 6.2 is for linear degradation, and gives this slowing one a lower index than its class has"
        )
        sheet.notes.append(f"{message}.")
    cov = options.number("cov", USUAL_COV.value)
    if factor.basis == "lognormal" and 0 < mean_life < math.inf:
        centre, spread = model.log_moments(mean_life, cov * mean_life)
        _answer_index(sheet, (centre - math.log(life)) / spread)
    else:
        _answer_index(sheet, model.index_of_factor(mean_life / life, cov, exponent))


def _judge(sheet: Sheet, degradation: Degradation, mean_life: float, life: float, needed: float) -> None:
    at = mechanisms.size_location(sheet, degradation)
    sheet.add_criterion("service-life", "Mean service life", mean_life, ">", needed, "years", at)
    note = "the limit state is never reached" if math.isinf(mean_life) else ""
    sheet.answer("mean_service_life", "Mean service life", mean_life, "years", note=note)
    sheet.answer("service_life", "Service life", mean_life * life / needed, "years", "max", note)
    mechanisms.answer_size(
        sheet, degradation, lambda size: degradation.life(degradation.means(size)) > needed * (1 + 1e-8)
    )


def _answer_index(sheet: Sheet, beta: float) -> None:
    sheet.answer("beta", "Reliability index that the margin implies", min(beta, BETA_CAP))
