"""The inputs of the time-stepping model."""

import math
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np

from sldc.compiler.arrays import Array
from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.library import table
from sldc.compiler.methods.common import protection
from sldc.compiler.methods.common.climate import Climate, read_warming
from sldc.compiler.methods.common.cover import Cover, read_cover, steel_type
from sldc.compiler.methods.in_service.repairs import LEAST_SPREAD
from sldc.compiler.methods.in_service.transport import Setting
from sldc.compiler.models import life365 as model
from sldc.compiler.models.fib34_chloride import MM2_PER_YEAR
from sldc.compiler.project.barriers import barrier_requirements
from sldc.compiler.project.mixes import describe_binder, is_blended_unstated
from sldc.compiler.reading.sections import Section, Stated
from sldc.compiler.reliability.trend import Trend
from sldc.compiler.results.vocabulary import Source

BASIS = "% concrete"
MONTHS = np.arange(12 * 2000 + 1) / 12
_SOURCE = Source("life365")


class Concrete(NamedTuple):
    """Its coefficient at 28 days, the exponent of that coefficient's decay, and the weather that it stands
    in.
    """

    coefficient: float
    decay: float
    temperatures: tuple[float, ...]
    climate: Climate | None

    def monthly(self, months: int) -> Array:
        warming = self.climate.warming_at(np.arange(1, months + 1) / 12) if self.climate else 0.0
        return model.monthly_diffusion(self.coefficient, self.decay, self.temperatures, months, warming)

    def spreads(self, ages: Array) -> Array:
        """∫ D dt up to each age, in mm²."""
        sums = np.append(0.0, np.cumsum(self.monthly(len(MONTHS) - 1))) * (MM2_PER_YEAR / 12)
        return np.asarray(np.interp(ages, MONTHS, sums))


class DiffusionInputs(NamedTuple):
    life: float
    cover: Cover
    initial: float
    threshold_home: Section
    propagation: float
    concrete: Concrete
    setting: Setting


def read_diffusion(sheet: Sheet, cover: Cover | None = None) -> DiffusionInputs:
    """All but the surface content and the threshold. A random `cover` is read already."""
    life, cover = sheet.life(), cover or read_cover(sheet)
    initial = sheet.number(sheet.mix, "initial_chloride", Stated(0.0, _SOURCE), basis=BASIS)
    if initial:
        sheet.add_requirement("concrete-chloride", initial, BASIS, verified=True)
    home, propagation = protection.credited(sheet, "critical_chloride"), _propagation(sheet)
    build_up = sheet.number(sheet.zone, "build_up", Stated(0.0, Source("sldc", "the severe case")))
    barrier, temperatures = _barrier(sheet, build_up), tuple(_temperatures(sheet))
    concrete = Concrete(*_material(sheet), temperatures, read_warming(sheet, life))
    corner, half = _geometry(sheet, cover)
    setting = Setting(model.MATURE / 12, build_up, barrier, half, corner)
    return DiffusionInputs(life, cover, initial, home, propagation, concrete, setting)


def new_concrete(sheet: Sheet, age: float, inputs: DiffusionInputs) -> Concrete:
    """That of the sheet's mix, placed at this age."""
    _, _, temperatures, climate = inputs.concrete
    return Concrete(*_material(sheet), temperatures, climate and climate.later(age))


def read_new_concrete(sheet: Sheet, age: float, inputs: DiffusionInputs) -> Callable[[], Trend]:
    concrete = new_concrete(sheet, age, inputs)
    return lambda: Trend.of(partial(np.interp, xp=MONTHS, fp=concrete.spreads(MONTHS)), LEAST_SPREAD)


def usual_threshold(sheet: Sheet) -> Stated[float] | None:
    return None if steel_type(sheet) == "prestressing" else Stated(table("diffusion")["threshold"], _SOURCE)


def _propagation(sheet: Sheet) -> float:
    home = protection.credited(sheet, "propagation")
    if not protection.propagation_allowed(sheet):
        return sheet.given(
            "propagation", "Propagation period", "t_{p}", Stated(0.0, Source("rilem14", "8.5.2")), "years"
        )
    return sheet.number(home, "propagation", Stated(float(table("diffusion")["propagation"]), _SOURCE))


def _barrier(sheet: Sheet, build_up: float) -> model.Barrier | None:
    home = protection.credited(sheet, "barrier")
    if home is sheet.options:  # only a protection can have one
        return None
    if build_up == 0:
        message = "a barrier acts by slowing the build-up of the surface chloride, and this zone has none"
        sheet.refuse(
            "missing-input", message, sheet.zone.at("build_up"), "add `build_up: 10 years` to the zone"
        )
    barrier = protection.read_barrier(sheet, home)
    sheet.requirements += barrier_requirements(home)
    return barrier


def _temperatures(sheet: Sheet) -> list[float]:
    zone, key = sheet.zone, "monthly_temperature"
    if sheet.find(zone, key) is None:
        return [sheet.number(zone, "temperature")]
    months = zone.numbers(key)
    sheet.note_read(zone, "temperature")
    if len(months) != 12 and not zone.has_invalid_items(key):
        sheet.refuse(
            "out-of-range",
            f"`{key}` has {len(months)} values",
            zone.at(key),
            "give twelve, January first",
        )
    sheet.text(key, "Monthly temperatures, °C", ", ".join(f"{month:.3g}" for month in months), zone.at(key))
    return months


def _material(sheet: Sheet) -> tuple[float, float]:
    """The coefficient at 28 days, and the exponent of its decay."""
    mix = sheet.mix

    def within_range(key: str) -> float:
        value = sheet.number(mix, key, None if key == "w_cm" else Stated(0.0, _SOURCE))
        low, high = table("diffusion")["ranges"][key]
        if value < low or value > high or is_blended_unstated(mix):
            message = f"the Life-365 formulas need `{key}` stated, and from {low:g} to {high:g}"
            sheet.refuse(
                "outside-table",
                message,
                mix.at(key),
                "state the mix's `tested_diffusion: {coefficient, exponent}`",
            )
        return value

    if abs((sheet.optional_number(mix, "tested_diffusion.age") or 0.0767) - 0.0767) > 0.01:
        message = "`diffusion` needs the coefficient at 28 days"
        sheet.refuse("conflict", message, mix.at("tested_diffusion.age"), "state that one")
    coefficient = sheet.optional_number(mix, "tested_diffusion.coefficient")
    if coefficient is None:
        coefficient = model.diffusion_at_28_days(
            ratio := within_range("w_cm"), within_range("binder.silica_fume")
        )
        formula = "10^{−12.06 + 2.40 · $w/b$} · exp(−0.165 · $SF$)"
        sheet.step("Diffusion coefficient at 28 days", "D_{28}", formula, coefficient, "m2/s", _SOURCE)
        sheet.add_requirement("max-w-cm", ratio, verified=True)
    else:
        sheet.add_requirement("tested-diffusion", coefficient, "m2/s", True, age="28 days")
    decay = sheet.optional_number(mix, "tested_diffusion.exponent")
    if decay is None:
        decay = model.decay_exponent(within_range("binder.fly_ash"), within_range("binder.slag"))
        formula = r"min(0.2 + 0.4 · (\frac{$FA$}{50} + \frac{$SG$}{70}), 0.6)"
        sheet.step("Exponent of its decay", "n", formula, decay, "", _SOURCE)
    sheet.add_requirement("binder", describe_binder(mix), verified=True)
    return coefficient, decay


def _geometry(sheet: Sheet, cover: Cover) -> tuple[bool, float]:
    """Whether it is a corner, and the depth of the member's middle."""
    element = sheet.element
    # Chloride converges on the bars of a round member too, though less than at a corner.
    converges = element.type in ("column", "beam", "girder", "pier", "pile") or "section.diameter" in element
    usual = "corner" if converges else "slab"
    corner = (
        sheet.choice(sheet.options, "geometry", Stated(usual, Source("sldc", "by the element's type")))
        == "corner"
    )
    sizes = {
        key: size
        for key in ("section.height", "section.width", "section.diameter")
        if (size := sheet.optional_number(element, key, ""))
    }
    if not sizes:
        sheet.notes.append("No section is stated, so the member is taken as thick.")
        return corner, math.inf
    key = min(sizes, key=sizes.__getitem__)
    if sizes[key] / 2 < 1.1 * cover.effective:
        message = "the steel lies near or beyond the middle of the section"
        sheet.refuse("conflict", message, element.at(key), "correct the section or the cover")
    return corner, sizes[key] / 2
