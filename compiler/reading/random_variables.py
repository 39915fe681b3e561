"""The mapping form of a random variable: stated moments, or measurements."""

import math
from collections.abc import Callable

from sldc.compiler.diagnostics import Log, ReadError
from sldc.compiler.reading.grammar import AUTO, Field, choice_key
from sldc.compiler.reading.quantities import Amount, parse_quantity, split_quantity
from sldc.compiler.reading.scalars import check_range, read_amount
from sldc.compiler.reading.sections import INVALID, Invalid, RandomSpec, Section, Stated

# Completes a variable from the readings or the files that it names.
DataReader = Callable[[RandomSpec, Section, Field, Log], RandomSpec]

_EXCLUSIVE = (
    ("mean", "nominal", "readings", "lots", "file", "weather", "profiles"),
    ("sd", "cov", "tolerance"),
)
_SOURCES = ("readings", "lots", "file", "weather", "profiles")
_SUMMARIES = ("mean", "nominal", "sd", "cov", "tolerance", "distribution", "min", "max", "bounds")
_NEEDS = {
    "column": ("file", "weather"),
    "sheet": ("file", "weather"),
    "date_column": ("file", "weather"),
    "lot_column": ("file",),
    "where": ("file", "weather"),
    "missing": ("file", "weather"),
    "place_column": ("file",),
    "unit": ("readings", "lots", "file", "weather"),
}


def read_random(stated: Section, field: Field, log: Log, read_data: DataReader) -> RandomSpec | Invalid:
    if stated.is_damaged():
        return INVALID
    _check_keys(stated, field)
    errors = log.error_count
    amounts = {}
    is_unequal = isinstance(stated.value("tolerance"), Section)
    tolerances = ("tolerance.minus", "tolerance.plus") if is_unequal else ("tolerance",)
    auto = [
        key for key in ("mean", "nominal") if field.may_be_auto and choice_key(stated.text(key, "")) == AUTO
    ]
    for key in ("mean", "nominal", "sd", *tolerances, "min", "max"):
        if key in stated and key not in auto:
            try:
                amounts[key] = _amount(key, stated, field, log)
            except ReadError as error:
                log.caught(error, stated.at(key))
                errors = -1
    if log.error_count != errors:
        return INVALID
    spec = RandomSpec(
        mean=amounts.get("mean") or amounts.get("nominal"),
        sd=amounts.get("sd"),
        cov=stated.number("cov"),
        tolerance=amounts.get(tolerances[0]),
        excess=amounts.get("tolerance.plus"),
        family=stated.text("distribution"),
        low=amounts.get("min"),
        high=amounts.get("max"),
        truncate=stated.text("bounds") == "truncate",
        is_auto=bool(auto),
        reasons=tuple(stated.reasons.items()),
    )
    if spec.family == "uniform" and spec.low and spec.high and not spec.states_scatter:
        return _between_bounds(spec, spec.low, spec.high, stated, field, log)
    if any(key in stated.entries for key in _SOURCES):
        return read_data(spec, stated, field, log)
    return spec


def listed_readings(stated: Section) -> list[tuple[str, list[Stated[str]]]]:
    """Those that stand in the spec itself, by lot."""
    lots = stated.section("lots")
    return [("", stated.stated_texts("readings")), *((lot, lots.stated_texts(lot)) for lot in lots.entries)]


def _between_bounds(
    spec: RandomSpec, low: Amount, high: Amount, stated: Section, field: Field, log: Log
) -> RandomSpec:
    mean = Amount((low.value + high.value) / 2, low.unit)
    if low.unit != high.unit or low.value >= high.value or any(key in stated for key in _SOURCES):
        message = "this uniform variable needs `min` below `max`, in one unit, and no readings"
        raise ReadError("distribution", message, "correct it", stated.at("max"))
    if spec.mean and not (spec.mean.unit == mean.unit and math.isclose(spec.mean.value, mean.value)):
        message = "the mean of a uniform variable lies midway between `min` and `max`"
        raise ReadError("conflict", message, "leave the mean out", stated.at("min"))
    check_range(mean, f"{mean.value:g} {mean.unit}".strip(), field, stated.at("max"), log)
    return spec._replace(mean=mean, sd=Amount((high.value - low.value) / math.sqrt(12), low.unit))


def _check_keys(stated: Section, field: Field) -> None:
    keys = stated.entries
    for group in _EXCLUSIVE:
        given = [key for key in group if key in keys]
        if len(given) > 1:
            message = f"`{given[0]}` and `{given[1]}` contradict each other"
            raise ReadError("conflict", message, "keep one", stated.at(given[1]))
    for key, needed in _NEEDS.items():
        if key in keys and not any(source in keys for source in needed):
            message = f"`{key}` has no meaning without `{needed[0]}`"
            raise ReadError("conflict", message, "remove it", stated.at(key))
    if field.readings_only and (summary := next((key for key in keys if key in _SUMMARIES), None)):
        message = f"`{field.name}` needs the readings themselves, and takes no `{summary}`"
        raise ReadError("conflict", message, f"write it like `{field.example}`", stated.at(summary))
    if field.readings_only and not keys.keys() & _SOURCES:
        raise ReadError("no-value", f"`{field.name}` has no readings", f"write it like `{field.example}`")
    if field.name != "cover":
        for key, instead in (("nominal", "mean"), ("tolerance", "sd")):
            if key in keys:
                message = f"`{key}` is for a cover only"
                raise ReadError("unknown-key", message, f"use `{instead}`", stated.at(key))
    if "cov" in keys and field.kind == "temperature":
        message = "the `cov` of a temperature depends on the scale"
        raise ReadError("ambiguous", message, "give an `sd`", stated.at("cov"))


def _amount(key: str, stated: Section, field: Field, log: Log) -> Amount:
    text = stated.text(key, "")
    text = text.lstrip("-−") if key == "tolerance.minus" else text  # its name says which way it goes
    if key in ("mean", "nominal"):
        return read_amount(text, field, stated.at(key), log)
    if split_quantity(text) == (0, "") and (field.kind != "temperature" or key == "sd"):
        return Amount(0.0, field.unit)
    if key in ("min", "max"):
        return parse_quantity(text, field.kind)
    # A spread of 3.6 °F is 2 K, not −15.8 °C.
    spread = parse_quantity(text, "kelvin" if field.kind == "temperature" else field.kind)
    if spread.value < 0:
        raise ReadError("out-of-range", f"`{key}` cannot be negative", "remove the sign")
    return Amount(spread.value, field.unit if field.kind == "temperature" else spread.unit)
