"""From validated sections to the project: names looked up, values inherited."""

import math
from collections.abc import Mapping
from typing import TypeVar

from sldc.compiler.codes.catalogue import Catalogue
from sldc.compiler.diagnostics import Location, Log, excerpt
from sldc.compiler.project.attributes import BarValues, ElementValues, MixValues, ZoneValues
from sldc.compiler.project.correlations import with_correlated_results
from sldc.compiler.project.inspections import with_read_inspections
from sldc.compiler.project.mixes import resolve_mix
from sldc.compiler.project.model import Element, Face, Mix, Project, Zone
from sldc.compiler.project.names import referenced, report_unknown
from sldc.compiler.project.national import check_national
from sldc.compiler.project.repairs import check_repairs, resolve_repairs
from sldc.compiler.project.zones import resolve_zone
from sldc.compiler.reading.sections import Section, Stated

T = TypeVar("T")

# EN 1990, Table 2.1. Where it gives a range, its upper end.
_CATEGORY_YEARS = {1: 10.0, 2: 25.0, 3: 30.0, 4: 50.0, 5: 100.0}
_CONCRETE_ONLY = (
    "mix",
    "alternatives",
    "reinforcement",
    "precast",
    "mass_concrete",
    "cover",
    "layers",
    "protection",
    "crack_width",
    "inspections",
    "repairs",
)
_STEEL_ONLY = ("back_zone", "thickness", "required_thickness")


def resolve(root: Section, catalogue: Catalogue, log: Log) -> Project:
    check_national(root, catalogue.language, log)
    site = root.section("site")
    zones = {
        name: resolve_zone(name, ZoneValues.of(section), site, catalogue, log)
        for name, section in root.named("zones")
    }
    mixes = {name: resolve_mix(name, MixValues.of(section), log) for name, section in root.named("mixes")}
    resolver = _Resolver(root, zones, mixes, log)
    elements = []
    for structure_name, structure in root.named("structures"):
        if not structure.section("elements").entries and not structure.section("elements").broken:
            message = f"structure `{structure_name}` has no elements"
            log.error("nothing-to-check", message, structure.location, "add one under `elements`")
        for name, section in structure.named("elements"):
            elements.append(resolver.element(structure_name, structure, name, ElementValues.of(section)))
    valid_zones = {name: zone for name, zone in zones.items() if zone}
    return Project(
        root,
        "us" if root.text("project.units") == "us" else "si",
        valid_zones,
        mixes,
        tuple(elements),
        catalogue,
    )


class _Resolver:
    def __init__(self, root: Section, zones: dict[str, Zone | None], mixes: dict[str, Mix], log: Log) -> None:
        self._root, self._zones, self._mixes, self._log = root, zones, mixes, log

    def element(self, structure_name: str, structure: Section, name: str, section: ElementValues) -> Element:
        material = section.text("material", "concrete")
        scopes = tuple(scope.section("mitigation") for scope in (section, structure, self._root))
        faces = [
            face
            for face_name, stated in section.named("faces")
            for face in self._faces(
                face_name, with_read_inspections(stated, structure, self._log), section, scopes
            )
        ]
        self._check_shape(name, material, section)
        mix = self._referenced(section, "mix", self._mixes, "mixes")
        life = self._service_life(name, section, structure)
        if mix and "as_built" in section:
            section = with_correlated_results(section, mix.section)
        element = Element(
            structure_name, name, material, life, mix, tuple(faces), section, structure, _years(structure)
        )
        check_repairs(element, self._log)
        return element

    def _referenced(self, section: Section, key: str, known: Mapping[str, T], home: str) -> T | None:
        return referenced(self._root, section, key, known, home, self._log)

    def _faces(
        self, name: str, section: Section, element: ElementValues, scopes: tuple[Section, ...]
    ) -> list[Face]:
        zone = self._referenced(section, "zone", self._zones, "zones")
        if zone is None:
            return []
        if "cover" in element and "cover" not in section:
            section = section.overlaid({"cover": element.entries["cover"]})
        steel = _restated(element.section("reinforcement"), section)
        mitigations = (section.section("mitigation"), *scopes)
        protections = self._protections(section if "protection" in section else element)
        back = self._referenced(section, "back_zone", self._zones, "zones")
        repairs = resolve_repairs(section, self._root, self._mixes, self._log)
        face = Face(name, zone, section, steel, mitigations, protections, back_zone=back, repairs=repairs)
        layers = [
            Face(
                f"{name}:{layer_name}",
                zone,
                _under(section, layer),
                _restated(steel, layer),
                (layer.section("mitigation"), *mitigations),
                self._protections(layer),
                is_layer=True,
                repairs=repairs,
            )
            for layer_name, layer in section.named("layers")
        ]
        return [face, *layers]

    def _protections(self, owner: Section) -> dict[str, Section]:
        if "protection" not in owner:
            return {}
        known = dict(self._root.named("protections"))
        for name, origin in owner.stated_texts("protection"):
            if name in known or not isinstance(origin, Location):
                continue
            if known:
                report_unknown(name, known, "protection", origin, self._log)
            else:
                fix = (
                    "describe it at the top of the spec: `protections: "
                    f"{{{excerpt(name)}: {{description: ..., source: ...}}}}`"
                )
                self._log.error("unknown-name", f"no protection is named `{excerpt(name)}`", origin, fix)
        return {name: known[name] for name in owner.texts("protection") if name in known}

    def _check_shape(self, name: str, material: str, section: Section) -> None:
        faces, checks = section.section("faces"), section.section("checks")
        if material == "product" and faces.entries:
            fix = "remove them, or make it concrete or steel"
            self._log.error("conflict", "a product has no faces", section.at("faces"), fix)
        if not (faces.entries or checks.entries or faces.broken or checks.broken):
            fix = "add `checks: {product-life: declared-life}`" if material == "product" else "add `faces`"
            self._log.error("nothing-to-check", f"element `{name}` has no check", section.location, fix)
        parts = (section, *(face for _, face in section.named("faces")))
        for part, key in (
            (part, key)
            for part in parts
            for key in _STEEL_ONLY
            if material != "steel" and key in part.entries
        ):
            message = f"`{key}` is for steel, and `{name}` is {material}"
            fix = (
                "give each side of the concrete a face of its own"
                if key == "back_zone"
                else "use `section`, or correct `material`"
            )
            self._log.error("conflict", message.replace("`back_zone`", "a second zone"), part.at(key), fix)
        if "section.diameter" in section and (
            flat := section.section("section").entries.keys() - {"diameter"}
        ):
            message = f"a round section has no `{min(flat)}`"
            self._log.error("conflict", message, section.at("section.diameter"), "keep one of the two")
        for part in parts if material != "concrete" else ():
            for key in _CONCRETE_ONLY:
                if key in part.entries:
                    message = f"`{key}` is for concrete, and `{name}` is {material}"
                    self._log.error("conflict", message, part.at(key), "remove it, or correct `material`")

    def _service_life(self, name: str, section: Section, structure: Section) -> Stated[float]:
        stated = _years(section) or _years(structure)
        if stated is None:
            if not (section.broken or structure.broken):
                fix = "add `service_life: 75 years` to it or to its structure"
                self._log.error("missing-key", f"`{name}` has no service life", section.location, fix)
            return Stated(math.nan, section.location)
        return stated


def _years(owner: Section) -> Stated[float] | None:
    stated = owner.get("service_life")
    if stated is None:
        return None
    if isinstance(stated.value, Section):
        return Stated(_CATEGORY_YEARS.get(stated.value.integer("category", 0), math.nan), stated.origin)
    return Stated(owner.number("service_life", math.nan), stated.origin)


def _under(face: Section, layer: Section) -> Section:
    """A layer shares its face's surface, but not the cover, as designed or as measured."""
    entries = {**face.without("cover", "as_built", "title").entries, **layer.entries}
    measured = face.section("as_built").without("cover").overlaid(layer.section("as_built").entries)
    if measured.entries:
        entries["as_built"] = Stated(measured, measured.location)
    return Section(face.field, layer.location, entries, layer.broken)


def _restated(inherited: Section, owner: Section) -> BarValues:
    if "reinforcement" not in owner:
        return BarValues.of(inherited)
    own = BarValues.of(owner.section("reinforcement"))
    inherited = inherited if own.type in (None, "stainless") else inherited.without("grade")
    return BarValues(
        own.field, own.location, {**inherited.entries, **own.entries}, own.broken or inherited.broken
    )
