"""A zone: its preset, the site's values, and its own."""

from sldc.compiler.codes.catalogue import Catalogue
from sldc.compiler.diagnostics import Log
from sldc.compiler.library import table
from sldc.compiler.project.attributes import ZoneValues
from sldc.compiler.project.exposure import class_system, concrete_classes, implied_mechanisms, ruled_out
from sldc.compiler.project.model import CORROSION, Zone
from sldc.compiler.reading.sections import Section

# A zone's own value also sets aside those of the site that a method would otherwise prefer to it.
_REPLACES = {
    "temperature": ("monthly_temperature", "climate"),
    "monthly_temperature": ("temperature", "climate"),
    "frost_class": ("frost_coefficient",),
    "frost_coefficient": ("frost_class",),
    "surface_class": ("surface_coefficient",),
    "surface_coefficient": ("surface_class",),
    "rain": ("concrete_humidity",),
    "driving_rain": ("rain",),
    "concrete_humidity": ("corrosion_rate",),
    "climate": ("corrosion_rate",),
    "coast_distance": ("surface_chloride",),
}


def resolve_zone(
    zone_name: str, section: ZoneValues, site: Section, catalogue: Catalogue, has_design_code: bool, log: Log
) -> Zone | None:
    kind = section.text("type")
    if kind is None and section.is_invalid("type"):
        return None
    usual = table("zones")[kind]["mechanisms"] if kind else []
    listed = section.texts("mechanisms") if "mechanisms" in section else usual
    if "steel-corrosion" in listed:
        message = "`mechanisms` lists those of concrete; steel corrodes in every zone"
        fix = "remove `steel-corrosion`, and give the element `material: steel`"
        log.error("conflict", message, section.at("mechanisms"), fix)
    excluded = section.section("excluded")
    for name in excluded.entries.keys() & set(section.texts("mechanisms")):
        message = f"`{name}` is both listed in `mechanisms` and excluded"
        log.error("conflict", message, excluded.at(name), "keep one of the two")
    replaced = [rival for key in section.entries for rival in _REPLACES.get(key, ())]
    inherited = section.overlaid({**site.without(*replaced).entries, **section.entries})
    inherited.broken |= site.broken
    acting = tuple(name for name in dict.fromkeys(listed) if name not in excluded.entries)
    preset = table("zones")[kind].get("kind_of", kind) if kind else "atmospheric"
    zone = Zone(zone_name, preset, acting, inherited, section, site, catalogue)
    if kind is None:
        if not concrete_classes(zone):
            if not section.is_damaged():
                fix = "add `type: atmospheric`, or `classes: {en206: [XC4, XF1]}`"
                log.error(
                    "missing-key",
                    "`type` is missing, and the zone has no classes for concrete",
                    section.location,
                    fix,
                )
            return None
        zone = _without_type(zone)
    zone = zone._replace(ruled_out=ruled_out(zone) - set(section.texts("mechanisms")))
    return zone if "mechanisms" in section else _by_its_classes(zone, has_design_code)


def _without_type(zone: Zone) -> Zone:
    """Classes that stand for no type may lie anywhere."""
    fitting = (
        row["types"]
        for code, names in concrete_classes(zone).items()
        for row in class_system(zone, code).get("stands_for", ())
        if set(names) & set(row["classes"])
    )
    types = next(fitting, None) or ["splash", *(name for name in table("zones") if name != "splash")]
    return zone._replace(type=types[0], possible_types=tuple(types))


def _by_its_classes(zone: Zone, has_design_code: bool) -> Zone:
    """The classes are the zone's whole exposure, as far as their code has classes for a mechanism."""
    stated, own = concrete_classes(zone), set(zone.mechanisms)
    implies = {code: class_system(zone, code)["implies"] for code in stated}
    named: list[str] = []
    for choices in (implies[code].get(name, ()) for code, names in stated.items() for name in names):
        # Without a type, a class for chemical attack may be for sulfate too.
        named += [each for each in choices if each in own or (each == "sulfate" and not zone.has_type)]
        named += choices[:1] if not own & set(choices) else []
    is_fresh = "chloride" in zone.ruled_out and "carbonation" not in own
    if is_fresh or (
        stated and not set(named) & set(CORROSION) and ("carbonation" in own or has_design_code or not own)
    ):
        named.append("carbonation")
    # A fact still asks for a check where no class could speak for it.
    covered = {each for entry in implies.values() for choices in entry.values() for each in choices}
    asked = [
        each.mechanisms[0]
        for each in implied_mechanisms(zone)
        if not set(each.mechanisms) & (covered | set(named))
    ]
    if not zone.has_type:
        named += asked
    brought = [
        name
        for name in dict.fromkeys([*named, "aar"])
        if name not in (*own, *zone.own.section("excluded").entries)
    ]
    unnamed = {*own, "aar"} - {*named, *asked} if stated else set()
    return zone._replace(
        mechanisms=(*zone.mechanisms, *brought),
        unnamed=frozenset(unnamed),
        brought=frozenset(brought if zone.has_type else ()),
    )
