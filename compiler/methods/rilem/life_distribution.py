"""What the probabilistic RILEM methods share: the verdict on β, and the distribution of the life."""

import math
from collections.abc import Callable

import numpy as np
from scipy import special

from sldc.compiler.checking.case import Detail
from sldc.compiler.checking.random_inputs import read_random
from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.diagnostics import Log
from sldc.compiler.methods.common.cover import GREATEST_COVER
from sldc.compiler.methods.fib34 import defaults
from sldc.compiler.methods.rilem import mechanisms
from sldc.compiler.methods.rilem.degradation import Degradation, default
from sldc.compiler.reliability.sample import BETA_CAP
from sldc.compiler.results.vocabulary import Axis, Chart, Series, Source
from sldc.compiler.roots import least_passing

Index = Callable[[float, float], float]  # β of a size, at a time
_LONGEST = 1e6  # years


def read_target(sheet: Sheet) -> float:
    return sheet.number(sheet.options, "target_beta", default(1.28, "4.2.2"))


def judge(sheet: Sheet, degradation: Degradation, index: Index, target: float) -> None:
    life, size = sheet.life(), degradation.stated_size
    if sheet.case.mechanism == "chloride":
        index = _bounded_by_surface(sheet, degradation, index)
    beta = min(max(index(size, life), -BETA_CAP), BETA_CAP)
    sheet.add_criterion(
        "beta", "Reliability index", beta, "≥", target, "", mechanisms.size_location(sheet, degradation)
    )
    sheet.answer("beta", "Reliability index", beta)
    sheet.answer("failure_probability", "Probability of failure", special.ndtr(-beta))
    reached = least_passing(lambda time: index(size, time) < target, 1e-3, _LONGEST)
    note = {0.0: "the target is missed from the start", math.inf: "the target is never missed"}.get(
        reached, ""
    )
    sheet.answer("service_life", "Service life at the target β", reached * (1 - 1e-9), "years", "max", note)
    mechanisms.answer_size(sheet, degradation, lambda size: index(size, life) >= target)
    if sheet.detail >= Detail.RESULTS:
        _draw(sheet, lambda time: index(size, time), life, target)


def measure_cover_alone(sheet: Sheet, degradation: Degradation, target: float) -> None:
    """β if only the cover scattered. The true β is no higher, whatever a method of lives makes of it."""
    if degradation.size != "cover":
        return
    cover = read_random(sheet.side_sheet(log=Log()), sheet.face, "cover", defaults.default("cover"))
    life, reserve = sheet.life(), degradation.reserve
    needed = reserve + least_passing(
        lambda extra: degradation.life(degradation.means(reserve + extra)) >= life, 1e-6, GREATEST_COVER
    )
    if cover.is_random:
        beta, at = max(-float(special.ndtri(cover.cdf(needed))), -BETA_CAP), sheet.face.place("cover")
        sheet.measure("target_beta", "", target, "", at)
        sheet.measure("index_of_cover_alone", "β for the scatter of the `cover` alone", beta, "", at)


def _bounded_by_surface(sheet: Sheet, degradation: Degradation, index: Index) -> Index:
    """Near the threshold, the scatter of the surface content alone can be more than the method allows."""
    surface = defaults.variable(sheet, sheet.zone, "surface_chloride")
    sheet.inputs_complete()

    def alone(size: float, time: float) -> float:
        means = degradation.means(size)
        fatal = least_passing(
            lambda content: degradation.life({**means, "surface_chloride": content}) < time, 1e-3, 1e3
        )
        return float(special.ndtri(surface.cdf(fatal)))

    if not surface.is_random:
        return index
    size, life = degradation.stated_size, sheet.life()
    if alone(size, life) < min(index(size, life), BETA_CAP):
        title = "Reliability index for the scatter of the surface content alone"
        sheet.step(title, "β_{s}", "", alone(size, life), "", Source("sldc", "it governs, being the lower"))
    return lambda size, time: min(index(size, time), alone(size, time))


def _draw(sheet: Sheet, index: Callable[[float], float], life: float, target: float) -> None:
    median = least_passing(lambda time: index(time) < 0, 1e-3, _LONGEST)
    edges = np.linspace(1e-3, min(max(2 * median, 1.5 * life), 6 * life), 61)
    failed = special.ndtr([-index(time) for time in edges.tolist()])
    age = Axis("Age", "years", ((life, "target life"),))
    probability = Axis("Probability of failure", "%", ((100 * float(special.ndtr(-target)), "allowed"),))
    curve = Series("distribution", tuple(edges.tolist()), tuple((100 * failed).tolist()))
    sheet.charts.append(
        Chart("distribution", "Distribution of the service life", age, probability, (curve,), in_results=True)
    )
    middles, density = (edges[1:] + edges[:-1]) / 2, 100 * np.diff(failed) / np.diff(edges)
    curve = Series("density", tuple(middles.tolist()), tuple(density.tolist()))
    sheet.charts.append(
        Chart("density", "Density of the service life", age, Axis("Density", "%/year"), (curve,))
    )
