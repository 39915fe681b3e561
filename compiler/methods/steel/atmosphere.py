"""The corrosivity of the air in a zone, by ISO 9223: from its climate, or from its category."""

import math
from typing import NamedTuple

from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.library import table
from sldc.compiler.methods.common.classes import classes_to_offer
from sldc.compiler.models import iso9224 as model
from sldc.compiler.project.exposure import comparable, fitting_choices, least_classes
from sldc.compiler.project.model import Zone
from sldc.compiler.reading.sections import Stated
from sldc.compiler.results.display import joined, show
from sldc.compiler.results.vocabulary import Source

IN_THE_AIR = ("atmospheric", "interior", "direct-deicing", "indirect-deicing")
_KEY, _DEPOSITIONS = "classes.iso12944", ("so2_deposition", "chloride_deposition")
_TABLE = Source("iso9223", "Table 2")


class Corrosivity(NamedTuple):
    """`loss` is that of the first year, in µm; the sheet has it as r_1. `band` is that of the category."""

    loss: float
    category: str
    band: tuple[float, float]


def read_category(sheet: Sheet, zone: Zone, usable: list[str]) -> str:
    """As stated, or as it follows from the zone."""
    derived = (Stated(each.gives, each.derivation) for each in least_classes(zone, "iso12944") if each.gives)
    default = next(derived, None)
    if _KEY not in zone.section and default is None:
        every = zone.section.field_of(_KEY).choices
        offered = joined(
            fitting_choices(zone, _KEY, usable) or classes_to_offer(zone, "iso12944", every), "or"
        )
        sheet.missing(
            zone.section,
            _KEY,
            f"add the one of {offered} that fits to the zone's `classes: {{iso12944: ...}}`",
        )
        return usable[0]
    category = sheet.choice(zone.section, _KEY, default)
    _question_category(sheet, zone, category)
    return category


def _question_category(sheet: Sheet, zone: Zone, category: str) -> None:
    """For a method that reads the category alone, where the zone states its climate too."""
    rules = table("steel")["iso9223"]
    climate = [comparable(zone.section, key) for key in rules["ranges"]]
    numbers, most = (
        [each for each in climate if isinstance(each, float)],
        rules["categories"]["steel"].get(category[:2]),
    )
    if most is None or len(numbers) < len(climate):
        return
    loss = model.first_year_loss(model.Coefficients(**rules["coefficients"]["steel"]), *numbers)
    if loss * rules["uncertainty"][0] > most:
        message = (
            f"the climate of zone `{zone.name}` gives a loss of steel of {show(loss, 'um')} in the "
            "first year, "
            f"and its category {category} ends at {show(most, 'um')}"
        )
        places = [zone.section.place(key) for key in (_KEY, *_DEPOSITIONS)]
        sheet.add_finding("climate-above-category", message, *places)


def corrosivity(sheet: Sheet, zone: Zone, metal: str) -> Corrosivity:
    limits = table("steel")["iso9223"]["categories"][metal]
    if zone.type not in IN_THE_AIR:
        message = f"ISO 9223 is for steel in the air, and zone `{zone.name}` is of type `{zone.stated_type}`"
        is_coating = metal == "zinc" and "coating" in sheet.options
        fix = (
            "give the `coating` a `life` instead"
            if is_coating
            else "use `corrosion-allowance` with `standard: en1993-5`"
        )
        sheet.refuse("outside-table", message, sheet.options.location, fix)
        sheet.inputs_complete()
    if any(key in zone.section for key in _DEPOSITIONS):
        loss = _from_climate(sheet, zone, metal)
        category = next((name for name, most in limits.items() if loss <= most), "CX")
        sheet.step("Corrosivity category", "", "", category, "", _TABLE)
        _question_climate(sheet, zone, metal, loss)
    else:
        category = read_category(sheet, zone, list(limits))[:2]
        if category not in limits and not sheet.incomplete:
            fix = "state one of " + joined(classes_to_offer(zone, "iso12944", list(limits)), "or")
            sheet.refuse(
                "outside-table", "ISO 9223 has no category for steel under water", zone.section.at(_KEY), fix
            )
        sheet.inputs_complete()
        loss = sheet.step(
            f"Loss of {metal} in the first year, at most", "r_{1}", "", limits[category], "um", _TABLE
        )
    lower = max((most for most in limits.values() if most < limits[category]), default=0.0)
    return Corrosivity(loss, category, (lower, max(limits[category], loss)))


def _from_climate(sheet: Sheet, zone: Zone, metal: str) -> float:
    rules, values = table("steel")["iso9223"], []
    for key, (low, high) in rules["ranges"].items():
        values.append(value := sheet.number(zone.section, key))
        if value < low or value > high:
            unit = zone.section.field_of(key).unit
            message = (
                f"ISO 9223 is for a `{key}` of {show(low, unit)} to {show(high, unit)}, not "
                f"{show(value, unit)}"
            )
            fix = (
                f"write `{low:g} {unit}`, which errs to the safe side"
                if value < low and key != "temperature"
                else "remove the depositions, and state the zone's category"
            )
            sheet.refuse("outside-table", message, zone.section.at(key), fix)
    sheet.inputs_complete()
    of = model.Coefficients(**rules["coefficients"][metal])
    slope = f"{of.slope(values[0]):+g}".replace("+", "+ ").replace("-", "− ")
    formula = (
        f"{of.a} · $P_{{d}}$^{{{of.p}}} · exp({of.h} · $RH$ {slope} · ($T$ − 10)) "
        f"+ {of.c} · $S_{{d}}$^{{{of.s}}} · exp({of.k} · $RH$ + {of.m} · $T$)"
    )
    loss = sheet.step(
        f"Loss of {metal} in the first year",
        "r_{1}",
        formula,
        model.first_year_loss(of, *values),
        "um",
        Source("iso9223", "dose-response function"),
    )
    low, high = (show(factor * loss, "um") for factor in rules["uncertainty"])
    sheet.notes.append(
        f"ISO 9223 gives this estimate an uncertainty of −33 % to +50 %, which is {low} to {high}."
    )
    return loss


def _question_climate(sheet: Sheet, zone: Zone, metal: str, loss: float) -> None:
    """Climate data must not make the air milder than its category, or than the zone's type allows."""
    rules = table("steel")["iso9223"]
    limits, stated = rules["categories"][metal], zone.section.text(_KEY)
    least = (stated or classes_to_offer(zone, "iso12944", list(limits))[0])[:2]
    floor = max((most for most in limits.values() if most < limits.get(least, math.inf)), default=0.0)
    if least in limits and loss * rules["uncertainty"][1] <= floor:
        why = f"it is stated to be {stated}" if stated else f"such a zone is at least {least}"
        message = (
            f"the climate of zone `{zone.name}` gives a loss of {metal} of {show(loss, 'um')} in the "
            "first year, "
            f"but {why}, which starts at {show(floor, 'um')}"
        )
        places = [zone.section.place(key) for key in (*reversed(_DEPOSITIONS), _KEY)]
        sheet.add_finding("climate-below-category", message, *places)
