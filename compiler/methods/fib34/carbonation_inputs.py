"""The inputs of the fib 34 carbonation model."""

import math
from typing import NamedTuple

from sldc.compiler.checking.random_inputs import Default, read_random
from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.library import table
from sldc.compiler.methods.common.climate import Climate, read_rising_co2
from sldc.compiler.methods.common.cover import Cover, read_random_cover
from sldc.compiler.methods.fib34 import defaults
from sldc.compiler.methods.fib34.later_limit_states import Propagation, read_propagation
from sldc.compiler.models import fib34_carbonation as model
from sldc.compiler.models.propagation import crack_factor
from sldc.compiler.project.mixes import describe_binder, fits_binder
from sldc.compiler.reading.sections import Stated
from sldc.compiler.reliability.limit_state import Draw
from sldc.compiler.reliability.variables import Variable
from sldc.compiler.results.vocabulary import Source

_JCSS = Source("jcss")
_LONG_LIFE = 50.0  # years; beyond it, the rise of CO₂ adds more than 5 % to the depth


class CarbonationInputs(NamedTuple):
    """With a `climate`, the variable `co2` is the mean over the life."""

    variables: dict[str, Variable]
    cover: Cover
    crack_factor: float
    climate: Climate | None
    propagation: Propagation | None

    def in_its_years(self, draw: Draw) -> Draw:
        """With the mean CO₂ up to the draw's own time."""
        if self.climate is None:
            return draw
        change = self.climate.co2(draw["time"]) - self.climate.co2(self.variables["time"].mean)
        return draw.replacing("co2", draw["co2"] + change)


def read_carbonation(sheet: Sheet) -> CarbonationInputs:
    life = sheet.life()
    cover, cover_variable = read_random_cover(sheet, defaults.default("cover"))
    climate = read_rising_co2(sheet, life)
    variables = {
        "carbonation_resistance": _resistance(sheet),
        "test_factor": defaults.variable(sheet, sheet.options, "test_factor"),
        "cover": cover_variable,
        "humidity": defaults.variable(sheet, sheet.zone, "humidity"),
        **_weather(sheet),
        "co2": _co2(sheet, climate, life),
        "test_error": defaults.variable(sheet, sheet.options, "test_error"),
        "curing_exponent": defaults.variable(sheet, sheet.options, "curing_exponent"),
    }
    for name, value in (
        ("curing", sheet.number(sheet.mix, "curing")),
        ("milling", cover.deducted),
        ("time", life),
    ):
        variables[name] = Variable("fixed", value if math.isfinite(value) else 1.0)
    return CarbonationInputs(variables, cover, _crack_factor(sheet), climate, read_propagation(sheet))


def _co2(sheet: Sheet, climate: Climate | None, life: float) -> Variable:
    usual, is_stated = defaults.default("co2"), sheet.zone.mean("co2") is not None
    if climate and not is_stated:
        usual = usual._replace(mean=float(climate.co2(life)), source=climate.co2_source(life))
    variable = read_random(sheet, sheet.zone, "co2", usual)
    if climate and is_stated:
        rise = Stated(max(float(climate.co2(life) - climate.co2(0.0)), 0.0), climate.co2_source(life))
        sheet.given("co2_rise", "Mean rise of the CO₂ over the life", "ΔC", rise, "kg/m3")
        return variable.with_mean(variable.mean + rise.value)
    if not is_stated and "scenario" not in sheet.case.project.root and life > _LONG_LIFE:
        _note_rising_co2(sheet, variable.mean, life)
    return variable


def _note_rising_co2(sheet: Sheet, default: float, life: float) -> None:
    known = table("climate")
    name, start = (
        known["middle_pathway"]["name"],
        sheet.case.element.structure.integer("built", known["middle_pathway"]["start"]),
    )
    gain = 100 * (math.sqrt(Climate(name, start).co2(life) / default) - 1)
    if gain >= 1:
        message = (
            f"the default CO₂ is {default / known['kilograms_in_a_ppm']:.0f} ppm; over {life:g} years "
            f"from {start}, "
            f"{name} adds {gain:.0f} % to the depth of carbonation"
        )
        fix = f"add `scenario: {{pathway: {name}, start: {start}}}`"
        sheet.add_note("assumed", message, sheet.case.element.life_location, fix)


def _crack_factor(sheet: Sheet) -> float:
    width = sheet.optional_number(sheet.options, "crack_width")
    if not width:
        return 1.0
    place = sheet.options.place("crack_width")
    sheet.measure("crack_width", "the `crack_width`", width, "mm", place)
    sheet.add_requirement("crack-limit", width, "mm")
    message = (
        "the depth at a crack is from one source of short accelerated tests, and 31 % of those lay deeper"
    )
    sheet.add_note("unconfirmed", message, place.location, "confirm it for this concrete")
    if (allowed := sheet.element.number("crack_width", 0.0)) > width:
        message = (
            f"the element's `crack_width` allows {sheet.show(allowed, 'mm')}, and the check is at "
            f"{sheet.show(width, 'mm')}"
        )
        sheet.add_finding("crack-narrower-than-allowed", message, place, sheet.element.place("crack_width"))
    return crack_factor(width)


def _weather(sheet: Sheet) -> dict[str, Variable]:
    assert sheet.case.face is not None
    zone = sheet.zone
    is_dry = zone.rain == "sheltered" or sheet.case.face.zone.type == "interior"
    sheet.note_read(zone, "rain")
    if is_dry:  # the site's driving rain does not reach under a roof
        rain = sheet.given(
            "driving_rain",
            "Probability of driving rain",
            "p_{SR}",
            Stated(0.0, Source("jcss", "under shelter")),
        )
    else:
        rain = sheet.number(zone, "driving_rain")
    if not rain > 0:
        return dict.fromkeys(("rain_exponent", "time_of_wetness", "driving_rain"), Variable("fixed", 0.0))
    return {
        "rain_exponent": defaults.variable(sheet, sheet.options, "rain_exponent"),
        "time_of_wetness": defaults.variable(sheet, zone, "time_of_wetness"),
        "driving_rain": Variable("fixed", rain),
    }


def _resistance(sheet: Sheet) -> Variable:
    mix, key = sheet.mix, "carbonation_resistance"
    stated = mix.random(key)
    if stated is not None and stated.mean is not None:
        if "carbonation_test_depth" in mix:
            message = "`carbonation_resistance` and `carbonation_test_depth` give the same thing"
            sheet.refuse("conflict", message, mix.at(key), "keep one of the two")
        mean, source = stated.mean.value, _JCSS
    elif (depth := sheet.optional_number(mix, "carbonation_test_depth")) is not None:
        mean, source = model.resistance_from_test(depth), Source("jcss", "from the test depth")
    else:
        mean, source = _tabulated_resistance(sheet)
    return read_random(sheet, mix, key, Default(source, "normal", mean, model.resistance_sd(mean)))


def _tabulated_resistance(sheet: Sheet) -> tuple[float, Source]:
    mix = sheet.mix
    if mix.is_invalid("carbonation_resistance") or mix.is_invalid("carbonation_test_depth"):
        sheet.incomplete = True
        return math.nan, _JCSS
    ratio = round(defaults.equivalent_w_c(mix, sheet.number(mix, "w_cm")), 6)
    row = next((row for row in table("fib34")["carbonation_resistance"] if fits_binder(mix, row)), None)
    columns = [w_c for w_c in row["by_w_c"] if w_c >= ratio] if row else []
    if row is None or not columns:
        if not math.isnan(ratio):
            message = (
                f"no carbonation resistance is tabulated for {describe_binder(mix)} at a w/c of {ratio:.2f}"
            )
            fix = "state the mix's `carbonation_resistance` or `carbonation_test_depth`"
            sheet.refuse("outside-table", message, mix.at("w_cm"), fix)
        return math.nan, _JCSS
    if columns[0] != ratio:
        sheet.notes.append(f"The equivalent w/c of {ratio:.3f} is given the table's next higher column.")
    sheet.add_requirement("max-w-cm", mix.w_cm, verified=True)
    sheet.add_requirement("binder", describe_binder(mix), verified=True)
    return row["by_w_c"][columns[0]] * model.RESISTANCE_UNIT, Source(
        "jcss", f"{row['title']}, w/c {columns[0]:.2f}"
    )
