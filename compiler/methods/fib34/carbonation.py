"""Carbonation-induced depassivation, fully probabilistic (fib Bulletin 34, as given by the JCSS)."""

import math

import numpy as np
from scipy import special

from sldc.compiler.arrays import Values
from sldc.compiler.checking.case import Detail
from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.methods.common import verdict
from sldc.compiler.methods.fib34 import later_limit_states
from sldc.compiler.methods.fib34.carbonation_inputs import CarbonationInputs, read_carbonation
from sldc.compiler.methods.in_service.evidence import Evidence, read_evidence
from sldc.compiler.methods.in_service.forecast import Forecast, trend_of
from sldc.compiler.methods.in_service.inspected import judge_inspected
from sldc.compiler.models import fib34_carbonation as model
from sldc.compiler.reliability.limit_state import Draw, LimitState, Pivot
from sldc.compiler.reliability.sample import Sample
from sldc.compiler.reliability.simulation import Simulation
from sldc.compiler.reliability.updating import Failing
from sldc.compiler.results.vocabulary import Axis, Chart, Series, Source

_JCSS = Source("jcss")
_DEPTH = "carbonation_depth"
_EARLIEST = 2 * model.REFERENCE_AGE


def check(sheet: Sheet) -> None:
    inputs = read_carbonation(sheet)
    target = sheet.number(sheet.options, "target_beta", later_limit_states.usual_target(sheet.options))
    sheet.inputs_complete()
    simulation = verdict.simulate(sheet, _limit_state(inputs))
    estimate = verdict.judge(sheet, simulation, target)
    if sheet.solves:
        verdict.answer_least_cover(sheet, simulation, target, inputs.cover)
        verdict.answer_life(sheet, simulation, target, _EARLIEST)
    _work_at_means(sheet, inputs, simulation.state.at_means())
    sheet.answer(
        "mean_depth", "Mean depth of carbonation", float(np.mean(_depth(simulation.plain.draw))), "mm"
    )
    verdict.work_index(sheet, estimate, Source("jcss", "simulated"))
    resistance = sheet.inputs["carbonation_resistance"]
    sheet.add_requirement(
        "carbonation-resistance", resistance.value, resistance.unit, "carbonation_resistance" in sheet.mix
    )
    sheet.add_requirement("curing", inputs.variables["curing"].mean, "days", verified=True)
    verdict.draw_reliability(sheet, simulation, estimate, target, _EARLIEST)
    if sheet.detail >= Detail.REPORT:
        sheet.charts.append(_front(simulation, inputs))


def inspected(sheet: Sheet) -> None:
    """The readings and the counts are of concrete between the cracks."""
    inputs, evidence = read_carbonation(sheet), read_evidence(sheet)
    target = sheet.number(sheet.options, "target_beta", later_limit_states.usual_target(sheet.options))
    sheet.inputs_complete()
    design = _limit_state(inputs)
    draw = Sample(design, 8, verdict.seed_of(sheet)).draw

    def reaching(factor: float) -> Failing:
        return lambda places, age: places.exceeds(
            _DEPTH, (places.draw["cover"] * places.resistance - places.draw["milling"]) / factor, age
        )

    trend = trend_of(_DEPTH, lambda age: _depth(inputs.in_its_years(draw.replacing("time", age))))
    local = {
        name: design.variables[name]
        for name in ("cover", later_limit_states.RATE, "milling")
        if name in design.variables
    }
    failing = reaching(inputs.crack_factor)
    if inputs.propagation:
        failing = inputs.propagation.failing(failing, _EARLIEST)
    forecast = Forecast({_DEPTH: trend}, local, reaching(1.0), failing, design, _EARLIEST)
    judge_inspected(sheet, forecast, evidence, target, evidence.last_age)
    if not inputs.propagation:
        _judge_depths_as_read(sheet, evidence, inputs.cover.effective, target)
    if inputs.crack_factor > 1:
        sheet.step("Factor on the depth at a crack", "", "", inputs.crack_factor, "", Source("kit"))
        sheet.notes.append(
            "β and the life are at a crack. The readings and the corroding shares are of the concrete "
            "between cracks."
        )


def _judge_depths_as_read(sheet: Sheet, evidence: Evidence, cover: float, target: float) -> None:
    """No distribution may explain away places that have failed already. A single one may be chance."""
    reached = [(sum(each >= cover for each in measured.values), measured) for measured in evidence.measured]
    if shares := [
        (count / len(measured.values), measured.place.location) for count, measured in reached if count > 1
    ]:
        (share, at), allowed = max(shares), float(special.ndtr(-target))
        with sheet.side_conditions():
            sheet.add_criterion(
                "carbonated-share",
                "Share of the depths that have reached the cover",
                100 * share,
                "≤",
                100 * allowed,
                "%",
                at,
            )


def _limit_state(inputs: CarbonationInputs) -> LimitState:
    def critical_cover(draw: Draw) -> Values:
        return inputs.crack_factor * _depth(inputs.in_its_years(draw)) + draw["milling"]

    pivot = Pivot("cover", critical_cover)
    state = LimitState(inputs.variables, lambda draw: draw["cover"] - critical_cover(draw), pivot)
    return inputs.propagation.following(state, _EARLIEST) if inputs.propagation else state


def _terms(draw: Draw) -> tuple[Values, Values, Values, Values]:
    return (
        draw.term(model.humidity_factor, "humidity"),
        draw.term(model.curing_factor, "curing", "curing_exponent"),
        draw.term(model.natural_resistance, "test_factor", "carbonation_resistance", "test_error"),
        draw.term(model.weather_exponent, "driving_rain", "time_of_wetness", "rain_exponent"),
    )


def _depth(draw: Draw) -> Values:
    k_e, k_c, resistance, exponent = _terms(draw)
    weather = model.weather_function(draw["time"], exponent)
    return model.depth(k_e, k_c, resistance, draw["co2"], draw["time"], weather)


def _work_at_means(sheet: Sheet, inputs: CarbonationInputs, means: Draw) -> None:
    k_e, k_c, resistance, exponent = _terms(means)
    sheet.step("Humidity factor", "k_{e}", r"(\frac{1 − ($RH$/100)^{5}}{1 − 0.65^{5}})^{2.5}", k_e, "", _JCSS)
    sheet.step("Curing factor", "k_{c}", r"(\frac{$t_{c}$}{7})^{$b_{c}$}", k_c, "", _JCSS)
    unit = sheet.inputs["carbonation_resistance"].unit
    sheet.step("Inverse resistance in nature", "R", "$k_{t}$ · $R_{ACC}$ + $ε_{t}$", resistance, unit, _JCSS)
    formula = r"\frac{($p_{SR}$ · $ToW$)^{$b_{w}$}}{2}" if exponent else ""
    sheet.step("Weather exponent", "w", formula, exponent, "", _JCSS)
    weather = model.weather_function(means["time"], exponent)
    sheet.step("Weather function", "W", r"(\frac{0.0767}{$t$})^{$w$}", weather, "", _JCSS)
    co2 = "($C_{CO2}$ + $ΔC$)" if "co2_rise" in sheet.inputs else "$C_{CO2}$"
    formula = rf"\sqrt{{2 · $k_{{e}}$ · $k_{{c}}$ · $R$ · {co2} · $t$}} · $W$"
    depth = sheet.step(
        "Depth of carbonation, from mean values", "x_{c}", formula, float(_depth(means)), "mm", _JCSS
    )
    if "crack_width" in sheet.inputs:
        formula = r"$x_{c}$ · (1 + 2.816 · \sqrt{$w_{k}$})"
        sheet.step(
            "Depth at a crack, from mean values",
            "x_{w}",
            formula,
            depth * inputs.crack_factor,
            "mm",
            Source("kit"),
        )
    if inputs.propagation:
        later_limit_states.work_propagation(sheet, inputs.propagation, inputs.cover)


def _front(simulation: Simulation, inputs: CarbonationInputs) -> Chart:
    draw = Sample(simulation.state, 6, simulation.settings.seed).draw
    life = draw["time"]
    times = np.linspace(math.sqrt(_EARLIEST), math.sqrt(1.2 * life), 25) ** 2
    depths = inputs.crack_factor * _depth(inputs.in_its_years(draw.replacing("time", times[:, None])))
    low, median, high = (tuple(row) for row in np.percentile(depths, [10, 50, 90], axis=1).tolist())
    x = tuple(times.tolist())
    return Chart(
        "profile",
        "The front of carbonation",
        Axis("Age", "years", ((life, "end of life"),)),
        Axis("Depth", "mm", ((inputs.cover.effective, "cover"),)),
        (Series("10 to 90 %", x, low, "band", high), Series("median", x, median)),
    )
