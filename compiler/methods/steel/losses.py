"""The steel that one bare side loses in its zone."""

import numpy as np

from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.diagnostics import Place
from sldc.compiler.library import table
from sldc.compiler.methods.common.classes import classes_to_offer
from sldc.compiler.methods.steel.atmosphere import IN_THE_AIR, corrosivity
from sldc.compiler.models import iso9224 as model
from sldc.compiler.project.exposure import class_names, least_classes
from sldc.compiler.project.model import Element, Zone
from sldc.compiler.reading.sections import Stated
from sldc.compiler.results.display import joined
from sldc.compiler.results.vocabulary import Source
from sldc.compiler.units import INCH

_TITLE, _SYMBOL = "Loss from one side", "Δ_{1}"
_IN_THE_GROUND = ("buried", "groundwater")
_OF_LOW_WATER = ("seawater-low-water", "seawater-splash")
_UPPER = Stated("upper", Source("iso9224", "B2"))
_ROWS = Source("en1993-5", "Tables 4.1 and 4.2")


def rows_for(zone: Zone) -> list[str]:
    """The values of `ground` that suit the zone, the mildest first."""
    names = [name for name, entry in table("steel")["ground"].items() if zone.stated_type in entry["zones"]]
    if zone.section.seawater is False:
        names = [name for name in names if not name.startswith("seawater")]
    return classes_to_offer(zone, "ground", names) if names else []


def tabulated_loss(name: str, years: float) -> float:
    figures, entry = table("steel")["en1993-5"], table("steel")["ground"][name]
    return float(entry.get("factor", 1) * np.interp(years, figures["years"], figures[entry.get("row", name)]))


def standard_for(zone: Zone) -> str:
    return "iso9224" if zone.type in IN_THE_AIR else "en1993-5"


def loss_from_side(sheet: Sheet, zone: Zone, standard: str, years: float, time: str) -> float:
    """`time` is the symbol of the `years` for which it is bare."""
    if standard == "rate":
        rate = sheet.number(sheet.options, "rate")
        sheet.inputs_complete()
        return sheet.step(_TITLE, _SYMBOL, f"$r$ · {time}", rate * years, "mm", None)
    if standard == "iso9224":
        return _in_the_air(sheet, zone, years, time)
    return (
        _by_en1993(sheet, zone, years)
        if standard == "en1993-5"
        else _of_buried_piles(sheet, zone, standard, years, time)
    )


def _in_the_air(sheet: Sheet, zone: Zone, years: float, time: str) -> float:
    name = sheet.choice(sheet.options, "exponent", _UPPER)
    first = corrosivity(sheet, zone, "steel").loss
    exponent = sheet.step(
        "Exponent of the time",
        "b",
        "",
        table("steel")["iso9224"][name],
        "",
        Source("iso9224", "B2" if name == "upper" else "B1"),
    )
    growth = (
        f"{time}^{{$b$}}"
        if years <= model.LINEAR_FROM
        else f"(20^{{$b$}} + $b$ · 20^{{$b$ − 1}} · ({time} − 20))"
    )
    sheet.answer("first_year_loss", "Loss in the first year", first / 1000, "mm")
    sheet.measure(
        "years_in_the_air", "the service life", years, "years", Place(sheet.case.element.life_location)
    )
    loss = model.total_loss(first, exponent, years) / 1000
    return sheet.step(
        _TITLE,
        _SYMBOL,
        rf"\frac{{$r_{{1}}$}}{{1000}} · {growth}",
        loss,
        "mm",
        Source("iso9224", "eq. 3" * (years > model.LINEAR_FROM)),
    )


def _by_en1993(sheet: Sheet, zone: Zone, years: float) -> float:
    figures, ground = table("steel")["en1993-5"], _read_ground(sheet, zone)
    if years > figures["years"][-1]:
        message = f"the tables of EN 1993-5 end at 100 years, and the steel is bare for {years:g}"
        sheet.refuse("outside-table", message, sheet.options.at("standard"), "state a `rate` instead")
    sheet.inputs_complete()
    if years not in figures["years"]:
        sheet.notes.append("The loss is interpolated linearly between the table's service lives.")
    entry = table("steel")["ground"][ground]
    source = _ROWS._replace(place=f"{_ROWS.place}; grade {entry.get('evidence', 'A')}")
    if entry.get("evidence") == "B":
        message = f"the loss in `{ground}` is from one secondary source"
        sheet.notes.append(f"Grade B: {message}; confirm it.".replace("`", ""))
        sheet.log.note("unconfirmed", message, zone.section.at("ground"), "confirm it in EN 1993-5")
    if "factor" in entry:
        sheet.add_requirement("compacted-fill")
    _mind_low_water(sheet, zone, ground)
    return sheet.step(_TITLE, _SYMBOL, "", tabulated_loss(ground, years), "mm", source)


def _read_ground(sheet: Sheet, zone: Zone) -> str:
    suitable = rows_for(zone)
    if not suitable:
        message = (
            f"EN 1993-5 is for steel in the ground or in water, and zone `{zone.name}` is of type "
            f"`{zone.stated_type}`"
        )
        sheet.refuse(
            "outside-table", message, sheet.options.at("standard"), "use `iso9224`, or state a `rate`"
        )
        return ""
    fix = f"give the zone the `ground` that fits: {joined([f'`{name}`' for name in suitable], 'or')}"
    derived = next(
        (Stated(each.gives, each.derivation) for each in least_classes(zone, "ground") if each.gives), None
    )
    if "ground" not in zone.section and derived is None:
        sheet.missing(zone.section, "ground", fix)
        return ""
    ground = sheet.choice(zone.section, "ground", derived)
    if zone.stated_type not in table("steel")["ground"][ground]["zones"]:
        message = f"the row `{ground}` of EN 1993-5 is not for a zone of type `{zone.stated_type}`"
        sheet.refuse("outside-table", message, zone.section.at("ground"), fix)
    return ground


def _mind_low_water(sheet: Sheet, zone: Zone, ground: str) -> None:
    """Just above the lowest tide, the sea takes twice as much as it does higher up or lower down."""
    face = sheet.case.face
    assert face is not None
    places = zone.section.place("ground"), face.section.place("zone")
    if "fresh" in ground and (
        marine := [
            name
            for name in class_names(zone)
            if name.startswith("XS") or name in ("Im2", "Im4", "salt-water")
        ]
    ):
        message = (
            f"in zone `{zone.name}`, `ground: {ground}` contradicts class {marine[0]}, which is of the sea"
        )
        sheet.add_finding("ground-against-sea", message, *places)
    if not ground.startswith("seawater"):
        return
    is_named_so = "lowwater" in "".join(filter(str.isalpha, face.name.casefold()))
    if is_named_so or ground == "seawater-low-water":
        sheet.add_requirement("low-water-inspection")
    if is_named_so and ground not in _OF_LOW_WATER:
        message = f"face `{face.name}` is named for low water, and is given the milder `{ground}`"
        sheet.add_finding("low-water-too-mild", message, *places)
    elif _passes_low_water_unchecked(sheet.case.element):
        message = (
            f"`{sheet.case.element.name}` passes through the level of low water, where the sea takes "
            "most, and no face checks it there"
        )
        sheet.add_finding("low-water-unchecked", message, sheet.element.place("faces"))


def _passes_low_water_unchecked(element: Element) -> bool:
    zones = [zone for face in element.faces for zone in face.zones]
    types = {zone.stated_type for zone in zones}
    is_checked = any(
        zone.section.text("ground", "seawater-low-water" if zone.stated_type == "tidal" else "")
        in _OF_LOW_WATER
        for zone in zones
        if zone.stated_type in ("tidal", "submerged")
    )
    return "submerged" in types and bool(types & {"tidal", "splash", "atmospheric"}) and not is_checked


def _of_buried_piles(sheet: Sheet, zone: Zone, standard: str, years: float, time: str) -> float:
    figures = table("steel")[standard]
    if zone.type not in _IN_THE_GROUND:
        message = f"the {standard.upper()} figures are for buried piles, and this zone is not in the ground"
        sheet.refuse(
            "outside-table",
            message,
            sheet.options.at("standard"),
            f"use `{standard_for(zone)}`, or state a `rate`",
        )
        sheet.inputs_complete()
    total: float = figures[sheet.choice(zone.section, "aggressivity")] if standard == "fdot" else figures
    sheet.inputs_complete()
    sheet.measure(
        "years_in_proportion", "the service life", years, "years", Place(sheet.case.element.life_location)
    )
    source = Source(standard, "SHRP2 Table 1-10")
    total = sheet.step("Loss from two sides in 75 years", "Δ_{75}", "", total * INCH, "mm", source)
    return sheet.step(
        _TITLE,
        _SYMBOL,
        rf"\frac{{$Δ_{{75}}$}}{{2}} · \frac{{{time}}}{{75}}",
        total / 2 * years / 75,
        "mm",
        source,
    )
