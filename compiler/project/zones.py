"""A zone: its preset, the site's values, and its own."""

from sldc.compiler.codes.catalogue import Catalogue
from sldc.compiler.diagnostics import Log
from sldc.compiler.library import table
from sldc.compiler.project.attributes import ZoneValues
from sldc.compiler.project.exposure import ruled_out
from sldc.compiler.project.model import Zone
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
    zone_name: str, section: ZoneValues, site: Section, catalogue: Catalogue, log: Log
) -> Zone | None:
    kind = section.text("type")
    if kind is None:
        return None
    listed = section.texts("mechanisms") if "mechanisms" in section else table("zones")[kind]["mechanisms"]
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
    zone = Zone(
        zone_name, table("zones")[kind].get("kind_of", kind), acting, inherited, section, site, catalogue
    )
    return zone._replace(ruled_out=ruled_out(zone) - set(section.texts("mechanisms")))
