"""The check after inspections: its verdict, and what an owner asks next."""

import math
from collections.abc import Callable

from scipy import special

from sldc.compiler.checking.case import Detail
from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.methods.common import verdict
from sldc.compiler.methods.in_service import charts, unexplained
from sldc.compiler.methods.in_service.evidence import Evidence
from sldc.compiler.methods.in_service.forecast import Forecast, problem_of
from sldc.compiler.reliability.sample import BETA_CAP
from sldc.compiler.reliability.simulation import assured
from sldc.compiler.reliability.solving import root
from sldc.compiler.reliability.updating import LEAST_EFFECTIVE, Update
from sldc.compiler.results.vocabulary import Source

_LONGEST_WAIT = 2.0  # times the age at the last inspection


def judge_inspected(
    sheet: Sheet, forecast: Forecast, evidence: Evidence, target: float, last_age: float
) -> None:
    """A structure that has outlived its service life is judged as it is now."""
    element = sheet.case.element
    end = max(element.service_life.value, element.present_age)
    if end > element.service_life.value:
        sheet.notes.append(f"The structure has outlived its service life, and is judged at {end:g} years.")
    update = Update(problem_of(sheet, forecast, evidence, last_age), verdict.seed_of(sheet))
    estimate = update.refined_estimate(forecast.failing, end, target)
    verdict.record_verdict(sheet, estimate, target)
    effective, at = math.floor(update.posterior.effective_size), sheet.face.at("inspections")
    sheet.criteria[-1] = sheet.criteria[-1]._replace(location=at)
    with sheet.side_conditions():
        if not sheet.add_criterion(
            "effective-sample", "Effective sample of the update", effective, "≥", LEAST_EFFECTIVE, "", at
        ):
            sheet.remedies.append(
                "look for a slip in the inspections, for no state of the model agrees with them"
            )
    unexplained.report_unexplained(sheet, update, evidence)
    if not sheet.solves:
        return
    earliest = forecast.earliest + forecast.propagation
    life = _age_at(lambda age: assured(update.estimate(forecast.failing, age)), target, end, earliest, 2e-3)
    verdict.record_life(sheet, life)
    if life < end:
        sheet.remedies.append(_remedy(sheet, life))
    _answer_shares(sheet, update, forecast, end)
    _answer_next_inspection(sheet, update, forecast, target, min(life, _LONGEST_WAIT * last_age))
    if sheet.detail >= Detail.RESULTS:
        verdict.work_index(sheet, estimate, Source("sldc", "simulated, given the inspections"))
        charts.show_update(sheet, update, forecast, evidence, target, end)


def _age_at(
    beta_at: Callable[[float], float], target: float, start: float, earliest: float, tolerance: float
) -> float:
    """Up to which β holds the target: 0 if it never does, and infinity if it always does."""
    known: dict[float, float] = {}

    def excess(position: float) -> float:
        if position not in known:
            known[position] = beta_at(math.exp(position)) - target
        return known[position]

    low, high = math.log(earliest), math.log(verdict.LONGEST_LIFE)
    position, _, is_found = root(excess, min(max(math.log(start), low), high), -0.6, low, high, tolerance)
    return math.exp(position) if is_found else math.inf if excess(position) >= 0 else 0.0


def _remedy(sheet: Sheet, life: float) -> str:
    if life <= sheet.case.element.present_age:
        return (
            "the target is missed already: have the face assessed, and repair it or accept that with a waiver"
        )
    by = sheet.show(life, "years", "max")
    if sheet.case.mechanism == "chloride":
        return f"plan a repair well before the age of {by}, under `repairs`"
    return f"the target holds up to the age of {by}: plan for that, or take more readings"


def _answer_shares(sheet: Sheet, update: Update, forecast: Forecast, end: float) -> None:
    for name, when, age in (
        ("share_corroding_now", "now", sheet.case.element.present_age),
        ("share_corroding", "at the end of the life", end),
    ):
        shares = 100 * update.shares(update.posterior, forecast.corroding, age)
        low, high = update.posterior.quantiles(shares, 0.05, 0.95)
        sheet.answer(name, f"Share of the face corroding {when}", update.posterior.mean(shares), "%")
        sheet.answer(f"{name}_low", f"Share {when}, 5 % bound", low, "%")
        sheet.answer(f"{name}_high", f"Share {when}, 95 % bound", high, "%")


def _answer_next_inspection(
    sheet: Sheet, update: Update, forecast: Forecast, target: float, latest: float
) -> None:
    """Before a structure on the bad side of what is known would miss the target."""

    def pessimistic_beta(age: float) -> float:
        (share,) = update.posterior.quantiles(update.shares(update.posterior, forecast.failing, age), 0.95)
        return float(min(max(-special.ndtri(share), -BETA_CAP), BETA_CAP))

    element, age = sheet.case.element, latest
    now, earliest = element.present_age, forecast.earliest + forecast.propagation
    if age > now and pessimistic_beta(age) < target:
        age = min(age, _age_at(pessimistic_beta, target, age, max(now, earliest), 0.02))
    age = max(math.floor(age), now)
    note = "it is due now" if age == now else ""
    sheet.answer("next_inspection", "Age by which to inspect again", age, "years", "max", note)
    if built := element.structure.integer("built", 0):
        sheet.answer(
            "next_inspection_year", "Year by which to inspect again", math.floor(built + age), note=note
        )
    assert sheet.case.face is not None
    if note and not sheet.fails and now > sheet.case.face.inspections[-1].required_number("age"):
        message = f"`{sheet.case.face.name}` is due to be inspected for {sheet.case.mechanism} again"
        sheet.log.warning(
            "inspection-due", message, sheet.face.at("inspections"), "inspect it, and add the results"
        )
