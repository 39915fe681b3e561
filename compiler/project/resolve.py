"""From validated sections to the project: names looked up, values inherited."""

import math
from collections.abc import Mapping
from typing import TypeVar

from sldc.compiler.codes.catalogue import Catalogue
from sldc.compiler.diagnostics import Location, Log, excerpt
from sldc.compiler.project.attributes import BarValues, ElementValues, MixValues, ZoneValues
from sldc.compiler.project.correlations import with_correlated_results
from sldc.compiler.project.design_code import DesignCode, design_code_of
from sldc.compiler.project.inspections import with_read_inspections
from sldc.compiler.project.mixes import resolve_mix
from sldc.compiler.project.model import CORROSION, Element, Face, Mix, Project, Zone, may_be_cast_on_ground
from sldc.compiler.project.names import referenced, report_unknown
from sldc.compiler.project.national import check_national
from sldc.compiler.project.repairs import check_repairs, resolve_repairs
from sldc.compiler.project.short_forms import ShortForms
from sldc.compiler.project.zones import resolve_zone
from sldc.compiler.reading.sections import Section, Stated
from sldc.compiler.results.vocabulary import Source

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
    "exposure",
    "fire",
)
_STEEL_ONLY = ("back_zone", "thickness", "required_thickness")


def resolve(root: Section, catalogue: Catalogue, log: Log) -> Project:
    check_national(root, catalogue.language, log)
    site = root.section("site")
    code = design_code_of(root, catalogue.language, log)
    zones = {
        name: resolve_zone(name, ZoneValues.of(section), site, catalogue, bool(code), log)
        for name, section in root.named("zones")
    }
    mixes = {name: resolve_mix(name, MixValues.of(section), log) for name, section in root.named("mixes")}
    resolver = _Resolver(
        root, dict(zones), dict(mixes), code, ShortForms(root, catalogue, code, zones, mixes, log), log
    )
    elements = []
    for structure_name, structure in root.named("structures"):
        if (
            not structure.section("elements").entries
            and not structure.section("elements").broken
            and "schedule" not in structure
        ):
            message = f"structure `{structure_name}` has no elements"
            log.error(
                "nothing-to-check", message, structure.location, "add one under `elements`, or a `schedule`"
            )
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
    def __init__(
        self,
        root: Section,
        zones: dict[str, Zone | None],
        mixes: dict[str, Mix],
        code: DesignCode | None,
        short: ShortForms,
        log: Log,
    ) -> None:
        self._root, self._zones, self._mixes, self._log = root, zones, mixes, log
        self._code, self._short = code, short

    def element(self, structure_name: str, structure: Section, name: str, section: ElementValues) -> Element:
        material, section = section.text("material", "concrete"), self._short.spelled_out(section)
        scopes = tuple(scope.section("mitigation") for scope in (section, structure, self._root))
        faces = [
            face
            for face_name, stated in section.named("faces")
            for face in self._faces(
                face_name, with_read_inspections(stated, structure, self._log), section, scopes
            )
        ]
        self._check_shape(name, material, section)
        mix = self._short.mix(section)
        life = self._service_life(name, section, structure)
        if mix and "as_built" in section:
            section = with_correlated_results(section, mix.section)
        element = Element(
            structure_name, name, material, life, mix, tuple(faces), section, structure, _years(structure)
        )
        check_repairs(element, self._log)
        return element._replace(faces=tuple(self._on_the_ground(element, face) for face in faces))

    def _on_the_ground(self, element: Element, face: Face) -> Face:
        """Classes do not say how a foundation is cast, so it takes the safe way."""
        if (
            (face.zone.has_type and "zone" in face.section)
            or face.is_plain
            or "cast_against" in face.section
            or not may_be_cast_on_ground(element, face)
        ):
            return face
        message = "a face in the ground that does not say is taken as cast against soil"
        self._log.note("assumed", message, face.section.location, "state its `cast_against`")
        safe = Stated("soil", Source("sldc", "the safe value"))
        return face._replace(section=face.section.overlaid({"cast_against": safe}))

    def _referenced(self, section: Section, key: str, known: Mapping[str, T], home: str) -> T | None:
        return referenced(self._root, section, key, known, home, self._log)

    def _faces(
        self, name: str, section: Section, element: ElementValues, scopes: tuple[Section, ...]
    ) -> list[Face]:
        zone = self._zone(section, element)
        if zone is None:
            return []
        if "cover" in element and "cover" not in section:
            section = section.overlaid({"cover": element.entries["cover"]})
        steel = _restated(element.section("reinforcement"), section)
        mitigations = self._mitigations((section.section("mitigation"), *scopes), zone, steel.type == "none")
        if steel.type == "none":
            self._check_plain(section, steel)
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

    def _zone(self, face: Section, element: Section) -> Zone | None:
        if "zone" in face:
            if "exposure" in face:
                fix = "keep one of the two; a zone can hold the classes in its `classes`"
                self._log.error(
                    "conflict", "the face has both a `zone` and an `exposure`", face.at("exposure"), fix
                )
            return self._referenced(face, "zone", self._zones, "zones")
        if owner := next((each for each in (face, element) if "exposure" in each), None):
            is_in_ground = element.text("type") in ("footing", "pile") or face.text("cast_against") in (
                "soil",
                "blinding",
            )
            return self._short.zone(owner, is_in_ground)
        if not face.broken:
            self._log.error(
                "missing-key", "`zone` is missing", face.location, "add `zone: splash`, or `exposure: XC4`"
            )
        return None

    def _mitigations(self, stated: tuple[Section, ...], zone: Zone, is_plain: bool) -> tuple[Section, ...]:
        """The design code comes last, for what no other scope names and the classes do not leave out."""
        if is_plain:
            stated = tuple(scope.without(*CORROSION) for scope in stated)
        if self._code is None:
            return (*stated[:-1], _broken(stated[-1])) if "design_code" in self._root else stated
        needless = (zone.unnamed - {"aar"}) | zone.ruled_out
        unstated = (
            name
            for name in self._code.methods
            if name not in needless and not any(name in scope for scope in stated)
        )
        return *stated, self._code.mitigation(stated[-1], unstated, is_plain)

    def _check_plain(self, face: Section, steel: Section) -> None:
        parts = [(face, "cover"), (face, "layers"), *((steel, key) for key in steel.entries if key != "type")]
        for owner, key in parts:
            is_auto = key == "cover" and (cover := owner.random(key)) and cover.is_auto
            if key in owner and not is_auto:
                self._log.error(
                    "conflict",
                    f"plain concrete has no `{key}`",
                    owner.at(key),
                    "remove it, or state the `reinforcement`",
                )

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
            fix = (
                "add `checks: {product-life: declared-life}`"
                if material == "product"
                else "add its `exposure`, or `faces`"
            )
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
    inherited = (
        inherited if own.type in (None, "prestressing") else inherited.without("tendon", "duct_height")
    )
    return BarValues(
        own.field, own.location, {**inherited.entries, **own.entries}, own.broken or inherited.broken
    )


def _broken(scope: Section) -> Section:
    """So that no mechanism counts as unmitigated after an error in the design code."""
    return Section(scope.field, scope.location, scope.entries, broken=True)
