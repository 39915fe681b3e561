"""An electrical test stands for a migration coefficient only through the project's own correlation."""

import itertools
import statistics
from typing import NamedTuple

from sldc.compiler.diagnostics import Log
from sldc.compiler.project.attributes import ElementValues, MixValues
from sldc.compiler.reading.quantities import Amount
from sldc.compiler.reading.reasons import is_placeholder
from sldc.compiler.reading.sections import INVALID, RandomSpec, Stated
from sldc.compiler.results.display import show

_KEY = "migration_coefficient"
_RISES_WITH_IT = {"charge_passed": True, "resistivity": False}
_FEWEST_POINTS = 3


class Curve(NamedTuple):
    """Readings of the test `key`, in rising order, each with its coefficient."""

    key: str
    points: list[tuple[float, float]]

    def at(self, reading: float) -> float | None:
        """A reading that is better than every point takes the best one. One that is worse has no value."""
        (low, first), (high, last) = self.points[0], self.points[-1]
        if not low <= reading <= high:
            is_better = (reading < low) == _RISES_WITH_IT[self.key]
            return min(first, last) if is_better else None
        (x0, y0), (x1, y1) = next(pair for pair in itertools.pairwise(self.points) if reading <= pair[1][0])
        return float(f"{y0 + (y1 - y0) * (reading - x0) / (x1 - x0):.12g}")


class Correlated(NamedTuple):
    key: str
    value: float


def curve_of(mix: MixValues) -> Curve | None:
    """None unless the points are of one test, and rise or fall as they must."""
    points = [] if mix.section("correlation").is_damaged() else mix.sections("correlation.points")
    keys = {tuple(key for key in _RISES_WITH_IT if key in point) for point in points}
    if len(points) < _FEWEST_POINTS or len(keys) != 1 or len(tests := keys.pop()) != 1:
        return None
    pairs = sorted((point.required_number(tests[0]), point.required_number(_KEY)) for point in points)
    is_steady = all(
        x1 > x0 and (y1 > y0) == _RISES_WITH_IT[tests[0]] for (x0, y0), (x1, y1) in itertools.pairwise(pairs)
    )
    return Curve(tests[0], pairs) if is_steady else None


def correlated(mix: MixValues) -> Correlated | None:
    """The coefficient that the mix's limit on the test stands for."""
    curve = curve_of(mix) if "correlation" in mix else None
    value = curve and curve.key in mix and curve.at(mix.number(curve.key, 0.0))
    return Correlated(curve.key, value) if curve and value else None


def with_correlated_coefficient(mix: MixValues, log: Log) -> MixValues:
    stated = mix.section("correlation")
    if "correlation" not in mix or stated.is_damaged():
        return mix
    curve, found = curve_of(mix), correlated(mix)
    if is_placeholder(stated.text("source", "")):
        log.error(
            "no-reason", "the `correlation` names no source", stated.at("source"), "name the test report"
        )
    if curve is None:
        message = (
            f"a `correlation` needs {_FEWEST_POINTS} or more points of one test, with a coefficient that "
            "grows with the charge, or falls with the resistivity"
        )
        log.error(
            "conflict", message, stated.at("points"), "give points of the fitted line, not the single tests"
        )
    elif curve.key not in mix:
        log.error(
            "missing-key",
            f"the `correlation` is of `{curve.key}`, which the mix lacks",
            stated.location,
            "add its limit",
        )
    elif found is None and not mix.is_invalid(curve.key):
        log.error(
            "outside-table",
            _beyond(curve, mix.number(curve.key, 0.0), mix),
            mix.at(curve.key),
            "add points that reach it",
        )
    if mix.mean(_KEY) or mix.is_invalid(_KEY):
        return mix
    if found is None:
        return mix.overlaid({_KEY: Stated(INVALID, stated.location)})
    variable = (mix.random(_KEY) or RandomSpec())._replace(mean=Amount(found.value, "m2/s"))
    return mix.overlaid({_KEY: Stated(variable, stated.at("source"))})


def with_correlated_results(element: ElementValues, mix: MixValues) -> ElementValues:
    """Results of the test on site stand for results of the coefficient, unless that was measured too."""
    curve, results = curve_of(mix) if "correlation" in mix else None, element.section("as_built")
    measured = curve and results.random(curve.key)
    if not (curve and measured and measured.mean) or _KEY in results:
        return element
    readings = measured.data.readings if measured.data else (measured.mean.value,)
    if any(curve.at(each) is None for each in readings):  # their acceptance says so
        return element
    values = tuple(curve.at(each) or 0.0 for each in readings)
    data = measured.data and measured.data._replace(
        description=f"{measured.data.description}, through the correlation",
        readings=values,
        unit="m2/s",
        charts=(),
    )
    # The line hides the scatter of the tests about it, so that of the design stays.
    variable = RandomSpec(Amount(statistics.fmean(values), "m2/s"), data=data)
    return element.changed(f"as_built.{_KEY}", Stated(variable, results.at(curve.key)))


def _beyond(curve: Curve, reading: float, mix: MixValues) -> str:
    unit = mix.field_of(curve.key).unit
    low, high = (show(each, unit) for each in (curve.points[0][0], curve.points[-1][0]))
    return f"the `correlation` goes from {low} to {high}, and says nothing of {show(reading, unit)}"
