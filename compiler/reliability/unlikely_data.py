"""Data that a model would hardly give: before the update, and after it, when the other data are in."""

import math
from collections.abc import Iterator
from typing import Literal, NamedTuple

import numpy as np
from scipy import special

from sldc.compiler.reliability.population import Population, Readings
from sldc.compiler.reliability.posterior import Weighted
from sldc.compiler.reliability.updating import Count, Update

# The chance, on one side, below which data are a unlikely.
_RARE = {"median": 0.01, "scatter": 0.001, "count": 0.01}
_RARE_AFTERWARDS = 0.002
_FEWEST_FOR_SCATTER = 6
_LEAST_SD = 0.05  # a coarse gauge gives equal readings


class UnlikelyData(NamedTuple):
    """`expected` is a median, a scatter, or a share of the places."""

    data: Readings | Count
    quantity: str
    aspect: Literal["median", "scatter", "count"]
    is_high: bool
    chance: float
    expected: float
    is_against_other_data: bool = False


def unlikely_data(update: Update) -> Iterator[UnlikelyData]:
    """At most one for each set of data."""
    problem, prior = update.problem, update.prior()
    sets: list[tuple[str, Readings | Count]] = [("", count) for count in problem.counts]
    sets += [
        (name, each) for name, quantity in problem.population.quantities.items() for each in quantity.readings
    ]
    for name, data in sets:
        found = [each for each in _chances(update, prior, name, data) if each.chance < _RARE[each.aspect]]
        found += [
            each._replace(is_against_other_data=True)
            for each in (
                _chances(update, update.posterior, name, data) if len(sets) > 1 and not found else ()
            )
            if each.chance < _RARE_AFTERWARDS and each.aspect != "scatter"
        ]
        yield from found[:1]


def _chances(update: Update, sample: Weighted, name: str, data: Readings | Count) -> Iterator[UnlikelyData]:
    if isinstance(data, Readings):
        yield from _of_readings(update.problem.population, sample, name, data)
        return
    shares = update.shares(sample, update.problem.counted, data.age)
    # False alarms that fail to come say nothing against the model.
    called, truly = data.indicated(shares), data._replace(false_alarm=0.0).indicated(shares)
    sound, found = data.examined - data.found, data.found
    at_least = sample.mean(special.betainc(found, sound + 1, called)) if found else 1.0
    at_most = sample.mean(special.betainc(sound, found + 1, 1 - truly)) if sound else 1.0
    yield UnlikelyData(data, name, "count", at_least < at_most, min(at_least, at_most), sample.mean(called))


def _of_readings(
    population: Population, sample: Weighted, name: str, data: Readings
) -> Iterator[UnlikelyData]:
    mean, sd = population.distribution(name, sample.points, data.age)
    below = sample.mean(special.ndtr((data.mean - mean) * math.sqrt(data.size) / sd))
    median = math.exp(sample.quantiles(mean, 0.5)[0])
    yield UnlikelyData(data, name, "median", below > 0.5, min(below, 1 - below), median)
    if data.size >= _FEWEST_FOR_SCATTER:
        squares = (data.size - 1) * np.square(max(data.sd, _LEAST_SD) / sd)
        below = sample.mean(special.gammainc((data.size - 1) / 2, squares / 2))
        yield UnlikelyData(
            data, name, "scatter", below > 0.5, min(below, 1 - below), sample.quantiles(sd, 0.5)[0]
        )
