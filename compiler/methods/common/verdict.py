"""What the full probabilistic checks share: the verdict on β, and the answers around it."""

import math

import numpy as np

from sldc.compiler.checking.case import Detail
from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.methods.common.cover import GREATEST_COVER, Cover, answer_cover
from sldc.compiler.reliability.form import design_point
from sldc.compiler.reliability.limit_state import LimitState, NotConvergedError
from sldc.compiler.reliability.sample import BETA_CAP, Estimate
from sldc.compiler.reliability.simulation import Settings, Simulation, assured, holds
from sldc.compiler.reliability.solving import Unknown, solve
from sldc.compiler.results.vocabulary import BETA, LESS_ERRORS, Axis, Chart, Criterion, Series, Source

LONGEST_LIFE = 1000.0
COVER = Unknown("cover", 1.0, GREATEST_COVER, 1.8)
_CURVE_POINTS = 10
_FOR_A_TABLE = Settings(error=0.006, tail_error=0.015, last_bits=14)


def seed_of(sheet: Sheet) -> int:
    return sheet.case.project.root.integer("project.seed", Settings().seed)


def simulate(sheet: Sheet, state: LimitState, is_stepped: bool = False) -> Simulation:
    """A stepped model is read from a table, which bears no finer a sample."""
    settings = _FOR_A_TABLE if is_stepped else Settings()
    return Simulation(state, settings._replace(seed=seed_of(sheet)))


def judge(sheet: Sheet, simulation: Simulation, target: float, title: str = "Reliability index") -> Estimate:
    estimate = simulation.estimate(target)
    record_verdict(sheet, estimate, target, title)
    return estimate


def record_verdict(sheet: Sheet, estimate: Estimate, target: float, title: str = "Reliability index") -> None:
    passes, value = holds(estimate, target), estimate.beta
    if value >= target and not passes:
        title, value = title + LESS_ERRORS, assured(estimate)
    sheet.criteria.append(Criterion(BETA, title, value, "≥", target, "", passes, sheet.face.at("cover")))
    note = ""
    if abs(estimate.beta) >= BETA_CAP:
        note = f"corrosion practically {'never' if passes else 'always'} starts; β is cut off at {BETA_CAP:g}"
    sheet.answer("beta", "Reliability index", estimate.beta, note=note)
    sheet.answer("beta_se", "Standard error of β", estimate.standard_error)
    sheet.answer("failure_probability", "Probability of failure", estimate.probability)
    sheet.answer("samples", "Sample size", estimate.samples)
    sheet.answer("seed", "Seed", seed_of(sheet))


def work_index(sheet: Sheet, estimate: Estimate, source: Source) -> None:
    sheet.step("Probability of failure", "P_{f}", "", estimate.probability, "", source)
    # Beyond these ends, the printed probability is plain 1 or 0.
    formula = "−Φ^{−1}($P_{f}$)" if -2.5 < estimate.beta < BETA_CAP else ""
    sheet.step("Reliability index", "β", formula, estimate.beta, "", None)


def solved(simulation: Simulation, unknown: Unknown, target: float) -> float:
    """The mean that just meets the target: 0 or infinity where the whole range does, or none of it."""
    solution = solve(simulation, unknown, target)
    if solution.value is not None:
        return solution.value
    return 0.0 if solution.everywhere == (unknown.slope > 0) else math.inf


def answer_least_cover(sheet: Sheet, simulation: Simulation, target: float, cover: Cover) -> None:
    answer_cover(sheet, cover, solved(simulation, COVER, target))


def answer_life(
    sheet: Sheet, simulation: Simulation, target: float, earliest: float, propagation: float = 0.0
) -> None:
    if sheet.detail is Detail.REMEDY:  # no remedy names the life
        return
    life = solved(simulation, Unknown("time", earliest, LONGEST_LIFE, -0.45), target)
    record_life(sheet, life and life + propagation)


def record_life(sheet: Sheet, life: float) -> None:
    notes = {0.0: "the target is missed from the start", math.inf: f"more than {LONGEST_LIFE:g} years"}
    sheet.answer("service_life", "Service life at the target β", life, "years", "max", notes.get(life, ""))


def curve_ages(life: float, earliest: float) -> list[float]:
    return sorted(
        {max(life * share**2, earliest) for share in np.linspace(0.25, 1.2, _CURVE_POINTS)} - {life}
    )


def draw_reliability(
    sheet: Sheet,
    simulation: Simulation,
    estimate: Estimate,
    target: float,
    earliest: float,
    propagation: float = 0.0,
) -> None:
    if sheet.detail < Detail.RESULTS:
        return
    life = simulation.state.variables["time"].mean
    times = curve_ages(life, earliest)
    curve = dict(zip(times, simulation.sweep("time", times), strict=True)) | {life: estimate.beta}
    x, y = zip(*sorted((float(time) + propagation, beta) for time, beta in curve.items()), strict=True)
    axes = (
        Axis("Age", "years", ((life + propagation, "end of life"),)),
        Axis("Reliability index β", "", ((target, "target"),)),
    )
    sheet.charts.append(Chart("beta", "Reliability over time", *axes, (Series("β", x, y),), in_results=True))
    if shares := simulation.recall("influence", lambda: influence(simulation, estimate)):
        titles = tuple(
            sheet.inputs[name].title if name in sheet.inputs else name.replace("_", " ").capitalize()
            for name in shares
        )
        bars = Series(
            "α²", tuple(100 * share for share in shares.values()), tuple(range(len(shares))), "bars"
        )
        axes = Axis("Share, α²", "%"), Axis("", categories=titles)
        sheet.charts.append(Chart("influence", "Influence of the variables", *axes, (bars,), in_results=True))


def influence(simulation: Simulation, estimate: Estimate) -> dict[str, float]:
    """α² by FORM; where that has no design point, from the centroid of the simulated failures."""
    direction = simulation.failure_direction(is_rough=True) or simulation.failure_direction()
    try:
        start = {name: part * estimate.beta for name, part in direction.items()}
        direction = design_point(simulation.state, start).direction if direction else {}
    except NotConvergedError:
        direction = simulation.failure_direction()
    return dict(sorted(((name, part**2) for name, part in direction.items()), key=lambda item: -item[1]))
