"""The update as a reader sees it: β before and after, and the readings on the prediction."""

import math

import numpy as np

from sldc.compiler.checking.case import Detail
from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.methods.common import verdict
from sldc.compiler.methods.in_service.evidence import Evidence, Measured
from sldc.compiler.methods.in_service.forecast import Forecast
from sldc.compiler.reliability.points import REPLICATES, normal_coordinate
from sldc.compiler.reliability.updating import Update
from sldc.compiler.results.vocabulary import Axis, Cell, Chart, Measure, Series, Table

_MOST_POINTS = 150  # of one inspection
_FREE_COORDINATE = 12  # no parameter uses it


def show_update(
    sheet: Sheet, update: Update, forecast: Forecast, evidence: Evidence, target: float, end: float
) -> None:
    earliest = forecast.earliest + forecast.propagation
    now = sheet.case.element.present_age
    ages = sorted({*verdict.curve_ages(end, earliest), max(end, earliest), max(now, earliest)})
    marks = ((now, "now"), (end, "end of life")) if now < end else ((now, "now"),)
    axis = Axis("Age", "years", marks)
    sheet.charts.append(_reliability(sheet, update, forecast, ages, axis, target))
    if evidence.measured:
        sheet.tables.append(_comparison(update, evidence))
    if sheet.detail >= Detail.REPORT:
        for key in dict.fromkeys(each.key for each in evidence.measured):
            sheet.charts.append(
                _readings(update, [each for each in evidence.measured if each.key == key], axis, end)
            )
        sheet.charts.append(_shares(update, forecast, evidence, ages, axis))


def _reliability(
    sheet: Sheet, update: Update, forecast: Forecast, ages: list[float], axis: Axis, target: float
) -> Chart:
    before = verdict.simulate(sheet, forecast.design).sweep(
        "time", [age - forecast.propagation for age in ages]
    )
    after = [update.estimate(forecast.failing, age).beta for age in ages]
    x = tuple(map(float, ages))
    series = Series("inspected", x, tuple(after)), Series("before the inspections", x, tuple(before))
    index = Axis("Reliability index β", "", ((target, "target"),))
    return Chart("beta", "Reliability over time", axis, index, series, requested=True, in_results=True)


def _comparison(update: Update, evidence: Evidence) -> Table:
    population, posterior = update.problem.population, update.posterior
    rows: list[tuple[Cell, ...]] = []
    for key, quantity in population.quantities.items():
        for measured, readings in zip(
            (each for each in evidence.measured if each.key == key), quantity.readings, strict=True
        ):
            mean, sd = population.distribution(key, posterior.points, readings.age)
            logs = [
                quantity.trend.at(readings.age)[0],
                readings.mean,
                *posterior.quantiles(mean, 0.5, 0.05, 0.95),
            ]
            rows.append(
                (
                    f"{measured.title}: {readings.size} at {readings.age:g} years",
                    *(Measure(math.exp(each), measured.unit) for each in logs),
                    Measure(readings.sd) if readings.size > 1 else "–",
                    Measure(posterior.quantiles(sd, 0.5)[0]),
                )
            )
    heads = (
        "Readings",
        "Design",
        "Measured",
        "Updated",
        "5 % bound",
        "95 % bound",
        "sd of ln, measured",
        "sd of ln, updated",
    )
    return Table("The median over the face, and the scatter from place to place", heads, tuple(rows))


def _readings(update: Update, measured: list[Measured], axis: Axis, end: float) -> Chart:
    population, posterior, (key, _, _, unit, _) = update.problem.population, update.posterior, measured[0]
    ages = np.linspace(math.sqrt(min(end / 20, measured[0].age / 2)), math.sqrt(1.1 * end), 20) ** 2
    ages = np.union1d(ages, [each.age for each in measured])
    scores = normal_coordinate(
        _FREE_COORDINATE, int(math.log2(posterior.weights.size // REPLICATES)), update.seed
    )
    logs = (population.distribution(key, posterior.points, age) for age in ages)
    rows = [posterior.quantiles(mean + sd * scores, 0.05, 0.5, 0.95) for mean, sd in logs]
    low, median, high = (tuple(row) for row in np.exp(rows).T.tolist())
    x, design = tuple(ages.tolist()), population.quantities[key].trend.quantile(0.0, ages)
    points = [
        (each.age, value)
        for each in measured
        for value in sorted(each.values, reverse=True)[:: len(each.values) // _MOST_POINTS + 1]
    ]
    series = (
        Series("90 % of places", x, low, "band", high),
        Series("inspected", x, median),
        Series("design", x, tuple(design.tolist())),
        Series("readings", tuple(age for age, _ in points), tuple(value for _, value in points), "points"),
    )
    marks = ((update.problem.local["cover"].mean, "cover"),) if key == "carbonation_depth" else ()
    y = Axis(measured[0].title, unit, marks, is_logarithmic=key == "diffusion_coefficient")
    return Chart(key, f"{measured[0].title}: readings on the prediction", axis, y, series, requested=True)


def _shares(update: Update, forecast: Forecast, evidence: Evidence, ages: list[float], axis: Axis) -> Chart:
    counts, posterior = [each.data for each in evidence.counted], update.posterior
    x = tuple(sorted({*map(float, ages), *(each.age for each in counts)}))
    shares = [100 * update.shares(posterior, forecast.corroding, age) for age in x]
    low, high = zip(*(posterior.quantiles(each, 0.05, 0.95) for each in shares), strict=True)
    series = [
        Series("90 % interval", x, low, "band", high),
        Series("expected", x, tuple(map(posterior.mean, shares))),
        Series(
            "counted",
            tuple(each.age for each in counts),
            tuple(100 * each.found / each.examined for each in counts),
            "points",
        ),
    ]
    y = Axis("Share of the face", "%")
    return Chart(
        "share",
        "The share that is corroding",
        axis,
        y,
        tuple(each for each in series if each.x),
        requested=True,
    )
