"""The probabilistic check of a model that is stepped through time."""

import numpy as np

from sldc.compiler.checking.case import Detail
from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.methods.common import verdict
from sldc.compiler.methods.common.cover import Cover
from sldc.compiler.methods.in_service.transport import Transport
from sldc.compiler.reliability.sample import Sample
from sldc.compiler.reliability.simulation import Simulation
from sldc.compiler.results.vocabulary import Axis, Chart, Series, Source

_SOURCE = Source("sldc", "by time stepping")


def judge_stepped(sheet: Sheet, transport: Transport, cover: Cover, target: float) -> Simulation:
    simulation = verdict.simulate(sheet, transport.stepped_state(), is_stepped=True)
    estimate = verdict.judge(sheet, simulation, target)
    if not sheet.solves:
        return simulation
    if not transport.setting.last_clearing:  # else more cover would put the steel back into the old concrete
        verdict.answer_least_cover(sheet, simulation, target, cover)
    verdict.answer_life(sheet, simulation, target, transport.earliest, transport.propagation)
    if sheet.detail >= Detail.RESULTS:
        content = float(transport.content(simulation.state.at_means()))
        sheet.step(
            "Highest chloride at the steel, from mean values", "C", "", content, transport.basis, _SOURCE
        )
        verdict.work_index(sheet, estimate, Source("sldc", "simulated"))
        verdict.draw_reliability(
            sheet, simulation, estimate, target, transport.earliest, transport.propagation
        )
    if sheet.detail >= Detail.REPORT:
        sheet.charts.append(_history(transport, simulation))
    return simulation


def _history(transport: Transport, simulation: Simulation) -> Chart:
    draw = Sample(simulation.state, 6, simulation.settings.seed).draw
    life, repairs = draw["time"], [each.repair.age for each in transport.setting.works]
    beside = [age + offset for age in repairs if age < 1.2 * life for offset in (0, 0.01)]
    ages = tuple(sorted([*np.linspace(0.1, 1.2 * life + 1, 30).tolist(), *beside]))
    rows = [np.percentile(transport.content(draw.replacing("time", age)), [10, 50, 90]) for age in ages]
    low, median, high = (tuple(row) for row in np.transpose(rows).tolist())
    threshold = transport.variables["critical_chloride"].mean
    return Chart(
        "history",
        "Highest chloride at the steel so far",
        Axis("Age", "years", tuple((age, "repair") for age in repairs if age < 1.2 * life)),
        Axis("Chloride", transport.basis, ((threshold, "critical"),)),
        (Series("10 to 90 %", ages, low, "band", high), Series("median", ages, median)),
    )
