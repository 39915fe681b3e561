"""A random input: what the spec states, completed by the source's defaults."""

import math
import statistics
from typing import Any, NamedTuple

import numpy as np

from sldc.compiler.checking.case import Detail
from sldc.compiler.checking.inputs import Inputs
from sldc.compiler.checking.trace import KindScatter
from sldc.compiler.reading.quantities import Amount
from sldc.compiler.reading.sections import ENOUGH_READINGS, TOLERANCE_IN_SDS, RandomSpec, Section
from sldc.compiler.reliability.variables import DistributionError, Variable
from sldc.compiler.results.display import show_spread
from sldc.compiler.results.vocabulary import Axis, Chart, Input, Scatter, Series, Source

_TIGHTEST = 5.0  # mm


class Default(NamedTuple):
    source: Source
    family: str = "normal"
    mean: float | None = None
    sd: float = 0.0
    cov: float | None = None
    low: float = -math.inf
    high: float = math.inf

    @classmethod
    def from_table(cls, entry: dict[str, Any]) -> "Default":
        return cls(**{**entry, "source": Source(*entry["source"])})


def read_random(
    sheet: Inputs, section: Section, key: str, default: Default, symbol: str | None = None, basis: str = "%"
) -> Variable:
    stated, field = sheet.find(section, key), section.field_of(key)
    spec = stated.value if stated else RandomSpec()
    if isinstance(spec, float):
        spec = RandomSpec(Amount(spec, field.unit))
    elif not isinstance(spec, RandomSpec):  # a word such as `solve`
        spec = RandomSpec()

    def number(amount: Amount | None, otherwise: Any = None) -> Any:
        return otherwise if amount is None else sheet.in_basis(amount, field.kind, basis)

    family = spec.family or default.family
    inherits_bounds = family == default.family
    low = number(spec.low, default.low if inherits_bounds else -math.inf)
    high = number(spec.high, default.high if inherits_bounds else math.inf)
    mean, sd, cov = number(spec.mean), number(spec.sd), spec.cov
    if spec.tolerance is not None:
        sd = number(spec.tolerance) / TOLERANCE_IN_SDS
    states_mean = mean is not None
    mean = mean if states_mean else default.mean
    if mean is None:
        sheet.missing(section, key)
    if mean is None or math.isnan(mean):
        return Variable("fixed", 1.0)
    if not spec.states_scatter:
        sd, cov = (0.0, None) if mean == 0 == field.minimum else (default.sd, default.cov)
        cov = 1.0 if family == "exponential" else cov
    try:
        sd = sd if cov is None else cov * abs(mean)
        variable = Variable(
            family, mean, sd, low=low, high=high, truncate=spec.truncate, proportional=cov is not None
        )
    except DistributionError as error:
        fix = "state `sd`, `min` and `max` to suit the mean; `sd: 0` fixes the value"
        sheet.refuse("distribution", f"`{key}`: {error}", section.at(key), fix)
        return Variable("fixed", 1.0)
    if stated:
        if states_mean and default.mean is not None:
            sheet.compare_with_default(section, key, mean, default.mean)
        readings = (
            [number(Amount(value, spec.data.unit)) for value in spec.data.readings] if spec.data else []
        )
        if kind := _kind_scatter(
            spec, variable, default, readings, basis if field.kind == "chloride" else field.unit
        ):
            sheet.trace.scatters[section.place(key)] = kind
    origin = stated.origin if stated and states_mean else default.source
    scatter = None
    if variable.is_random:
        low, high = (bound if math.isfinite(bound) else None for bound in (low, high))
        scatter = Scatter(family, sd, low, high, section.at(key) if spec.states_scatter else default.source)
    unit = basis if field.kind == "chloride" else field.unit
    symbol = field.symbol if symbol is None else symbol
    sheet.record(Input(key, field.title, symbol, mean, unit, origin, scatter, spec.data))
    if spec.data and len(spec.data.readings) > 2 and variable.is_random and sheet.detail >= Detail.REPORT:
        readings = sorted(number(Amount(reading, spec.data.unit)) for reading in spec.data.readings)
        sheet.charts.append(_fit_chart(sheet.inputs[key], readings, variable))
    return variable


def _kind_scatter(
    spec: RandomSpec, variable: Variable, default: Default, readings: list[float], unit: str
) -> KindScatter | None:
    """Enough readings are their own reference; any other scatter has the source's."""
    reference, source = spec.without_scatter(), default.source
    usual = default.sd if default.cov is None else default.cov * abs(variable.mean)
    if spec.data and len(readings) >= ENOUGH_READINGS and len(set(readings)) > 1:
        usual, source = statistics.stdev(readings), Source("sldc", "the scatter of the readings")
        reference = reference._replace(sd=Amount(statistics.stdev(spec.data.readings), spec.data.unit))
    # A skewed variable's median falls as its scatter grows, so either way may be the kind one.
    is_skewed = default.family != "normal" or spec.family not in (None, "normal")
    is_changed = spec.states_scatter and not math.isclose(variable.sd, usual, rel_tol=1e-6)
    is_changed &= variable.sd < usual or (is_skewed and usual > 0)
    # A clause binds a tolerance, and a survey shows it. EN 1992-1-1, 4.4.1.3, goes down to this one.
    is_changed &= not (spec.tolerance and spec.tolerance.value >= _TIGHTEST and not readings)
    is_reshaped = spec.family not in (None, default.family) or bool(spec.low or spec.high or spec.truncate)
    is_reshaped &= default.low <= variable.mean <= default.high  # else the usual shape cannot have this mean
    if not (is_changed or is_reshaped):
        return None
    stated_text, reference_text = [], []
    if is_changed:
        stated_text.append(
            f"an sd of {show_spread(variable.sd, unit, 'si')}" if variable.sd else "no scatter"
        )
        reference_text.append(f"an sd of {show_spread(usual, unit, 'si')}")
    else:
        reference = spec
    if is_reshaped:
        stated_text.append("the stated distribution or bounds")
        reference_text.append(f"the usual {default.family} distribution")
        reference = reference.without_shape()
    texts = " and ".join(stated_text), " and ".join(reference_text)
    return KindScatter(reference, *texts, source, is_certain=not (is_skewed or is_reshaped))


def _fit_chart(item: Input, readings: list[float], variable: Variable) -> Chart:
    shares = [100 * (rank + 0.5) / len(readings) for rank in range(len(readings))]
    every = len(readings) // 150 + 1
    values = np.linspace(
        min(readings[0], variable.from_normal(-2.5)), max(readings[-1], variable.from_normal(2.5)), 60
    )
    series = (
        Series(
            f"{variable.family} fit", tuple(values.tolist()), tuple((100 * variable.cdf(values)).tolist())
        ),
        Series(f"{len(readings)} readings", tuple(readings[::every]), tuple(shares[::every]), "points"),
    )
    axes = Axis(item.title, item.unit), Axis("Share at or below", "%")
    return Chart(f"fit-{item.name}", f"{item.title}: readings and fit", *axes, series, requested=True)
