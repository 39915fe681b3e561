"""The inputs of the fib 34 chloride model, and the requirements that they put on the concrete."""

import math
from collections.abc import Callable
from typing import NamedTuple

from sldc.compiler.arrays import Values
from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.diagnostics import Location
from sldc.compiler.methods.common import protection, verdict
from sldc.compiler.methods.common.climate import Climate, read_warming
from sldc.compiler.methods.common.cover import Cover, read_random_cover, steel_type
from sldc.compiler.methods.fib34 import defaults
from sldc.compiler.methods.fib34.chloride_state import chloride_state, diffusion, earliest_time
from sldc.compiler.methods.fib34.open_mixes import question_stated
from sldc.compiler.methods.in_service.repairs import LEAST_SPREAD, read_repairs
from sldc.compiler.methods.in_service.transport import Setting, Transport
from sldc.compiler.models import fib34_chloride as model
from sldc.compiler.project.mixes import describe_binder
from sldc.compiler.reliability.limit_state import Draw, LimitState
from sldc.compiler.reliability.sample import Sample
from sldc.compiler.reliability.trend import Trend
from sldc.compiler.reliability.variables import Variable
from sldc.compiler.results.vocabulary import Source

OPTIONS = ("temperature_coefficient", "transfer_parameter", "reference_temperature", "reference_age")


class ChlorideInputs(NamedTuple):
    variables: dict[str, Variable]
    cover: Cover
    propagation: float
    climate: Climate | None  # with one, the variable `temperature` has the mean warming over the life

    def in_its_years(self, draw: Draw) -> Draw:
        """With the mean warming up to the draw's own time."""
        if self.climate is None:
            return draw
        change = self.climate.warming(draw["time"]) - self.climate.warming(self.variables["time"].mean)
        return draw.replacing("temperature", draw["temperature"] + change)

    def depassivation(self) -> LimitState:
        state = chloride_state(self.variables)
        return state.adjusted(self.in_its_years) if self.climate else state

    def spread(self, draw: Draw, age: float) -> Values:
        """∫ D dt, in mm²."""
        return age * diffusion(self.in_its_years(draw.replacing("time", age)))


def read_chloride(sheet: Sheet) -> ChlorideInputs:
    life = sheet.life()
    cover, cover_variable = read_random_cover(sheet, defaults.default("cover"))
    variables = {
        "cover": cover_variable,
        "surface_chloride": defaults.variable(sheet, sheet.zone, "surface_chloride"),
        "migration_coefficient": defaults.variable(sheet, sheet.mix, "migration_coefficient"),
        "ageing_exponent": defaults.ageing_exponent(sheet),
        "convection_zone": defaults.convection_zone(sheet),
        "temperature": defaults.variable(sheet, sheet.zone, "temperature"),
        "initial_chloride": defaults.variable(sheet, sheet.mix, "initial_chloride"),
        "critical_chloride": _threshold(sheet),
        **{name: defaults.variable(sheet, sheet.options, name) for name in OPTIONS},
        "milling": Variable("fixed", cover.deducted),
    }
    propagation = _propagation(sheet)
    if life - propagation < earliest_time(variables):
        message = "the service life, less any propagation period, must be at least twice the age at the test"
        sheet.refuse("out-of-range", message, sheet.options.location, "correct one of them")
    variables["time"] = Variable("fixed", life - propagation if math.isfinite(life) else 1.0)
    protection.note_uncredited(sheet, "barrier")
    if climate := read_warming(sheet, life):
        temperature = variables["temperature"]
        variables["temperature"] = temperature.with_mean(
            temperature.mean + float(sheet.inputs["warming"].value)
        )
    return ChlorideInputs(variables, cover, propagation, climate)


def read_transport(sheet: Sheet, inputs: ChlorideInputs) -> Callable[[], Transport]:
    """It reads the repairs now, and can be called once the inputs are complete."""

    def read_concrete(side: Sheet, age: float) -> Callable[[], Trend]:
        if side.mix.mean("migration_coefficient") is None:
            side.missing(side.mix, "migration_coefficient", "state it, for that of a repair is not solved")
            return lambda: Trend((), ())
        question_stated(side.case, side.log)
        own = {
            "ageing_exponent": defaults.ageing_exponent(side),
            "migration_coefficient": defaults.variable(side, side.mix, "migration_coefficient"),
        }
        return lambda: _spread_of_new(
            inputs._replace(variables=inputs.variables | own), age, verdict.seed_of(sheet)
        )

    repairs = read_repairs(sheet, read_concrete, "%")
    earliest = earliest_time(inputs.variables)
    plain = Transport(
        dict(chloride_state(inputs.variables).variables),
        inputs.spread,
        "%",
        inputs.propagation,
        earliest,
        Setting(),
    )
    return lambda: plain.repaired(repairs.works(), repairs.initial)


def _spread_of_new(inputs: ChlorideInputs, age: float, seed: int) -> Trend:
    if climate := inputs.climate:
        life, temperature = inputs.variables["time"].mean, inputs.variables["temperature"]
        warmer = temperature.with_mean(
            temperature.mean + climate.later(age).warming(life) - climate.warming(life)
        )
        inputs = inputs._replace(
            variables=inputs.variables | {"temperature": warmer}, climate=climate.later(age)
        )
    draw = Sample(inputs.depassivation()._replace(pivot=None), 8, seed).draw
    return Trend.of(lambda since: inputs.spread(draw, since), LEAST_SPREAD)


def add_concrete_requirements(sheet: Sheet, variables: dict[str, Variable]) -> None:
    """What the calculation assumed must be built."""
    migration = variables["migration_coefficient"]
    is_stated = isinstance(sheet.inputs["migration_coefficient"].origin, Location)
    if not is_stated:
        sheet.add_criterion(
            "migration-coefficient",
            "Migration coefficient",
            None,
            "≤",
            migration.mean,
            "m2/s",
            sheet.mix.location,
        )
    age = f"{variables['reference_age'].mean * 365.25:.0f}"
    cov = f"{100 * migration.sd / migration.mean:.0f}"
    sheet.add_requirement("migration", migration.mean, "m2/s", is_stated, age=age, cov=cov)
    sheet.add_requirement(
        "total-chloride", variables["initial_chloride"].mean, "%", "initial_chloride" in sheet.mix
    )
    sheet.add_requirement("binder", describe_binder(sheet.mix), verified=True)
    for key, topic in (("w_cm", "max-w-cm"), ("binder.content", "min-binder")):
        if (value := sheet.mix.number(key)) is not None:
            sheet.add_requirement(topic, value, sheet.mix.field_of(key).unit, verified=True)


def work_diffusion(
    sheet: Sheet, inputs: ChlorideInputs, equations: tuple[str, str, str]
) -> tuple[float, str]:
    """The apparent diffusion coefficient at the mean values, and the symbol of the time used."""
    mean = {name: variable.mean for name, variable in inputs.variables.items()}
    apparent, temperature, ageing = (Source("shrp2", f"eq. {number}") for number in equations)
    time = "$t$"
    if inputs.propagation:
        time = "$t_{i}$"
        sheet.step("Initiation period needed", "t_{i}", "$t$ − $t_{p}$", mean["time"], "years", None)
    k_e = model.temperature_factor(
        mean["temperature_coefficient"], mean["reference_temperature"], mean["temperature"]
    )
    formula = r"exp($b_{e}$ · (\frac{1}{$T_{ref}$ + 273.15} − \frac{1}{$T$ + 273.15}))"
    formula = formula.replace("$T$", "$T$ + $ΔT$") if inputs.climate else formula
    sheet.step("Temperature factor", "k_{e}", formula, k_e, "", temperature)
    aged = model.ageing_factor(mean["reference_age"], mean["time"], mean["ageing_exponent"])
    sheet.step("Ageing factor", "A", rf"(\frac{{$t_{{0}}$}}{{{time}}})^{{$a$}}", aged, "", ageing)
    migration = mean["migration_coefficient"] * model.MM2_PER_YEAR
    sheet.step("Migration coefficient", "D_{0}", "$D_{RCM}$ · 3.156 × 10^{13}", migration, "mm2/year", None)
    apparent_coefficient = model.apparent_diffusion(k_e, migration, mean["transfer_parameter"], aged)
    formula = "$k_{e}$ · $D_{0}$ · $k_{t}$ · $A$"
    return sheet.step(
        "Apparent diffusion coefficient", "D_{app}", formula, apparent_coefficient, "mm2/year", apparent
    ), time


def content_formula(surface: str, depth: str, diffusion: str, time: str, inside_convection: bool) -> str:
    if inside_convection:
        return surface
    reach = rf"\frac{{{depth} − $Δx$}}{{2 · \sqrt{{{diffusion} · {time}}}}}"
    return f"$C_{{0}}$ + ({surface} − $C_{{0}}$) · (1 − erf({reach}))"


def answer_migration(sheet: Sheet, greatest: float) -> None:
    notes = {0.0: "no migration coefficient is low enough", math.inf: "any migration coefficient will do"}
    title = "Maximum migration coefficient"
    sheet.answer("max_migration_coefficient", title, greatest, "m2/s", "max", notes.get(greatest, ""))
    if (
        0
        < defaults.practical_range(sheet.case)[0]
        <= greatest
        < float(sheet.inputs["migration_coefficient"].value)
    ):
        sheet.remedies.append(f"lower the migration coefficient to {sheet.show(greatest, 'm2/s', 'max')}")


def _threshold(sheet: Sheet) -> Variable:
    home, steel = protection.credited(sheet, "critical_chloride"), steel_type(sheet)
    if steel != "carbon" and "critical_chloride" not in home:
        sheet.notes.append(
            f"The critical content of carbon steel is used for {steel} steel, as in SHRP2 D3.5."
        )
    return defaults.variable(sheet, home, "critical_chloride")


def _propagation(sheet: Sheet) -> float:
    home = protection.credited(sheet, "propagation")
    if "propagation" not in home or not protection.propagation_allowed(sheet):
        return 0.0
    return sheet.number(home, "propagation")
