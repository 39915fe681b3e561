"""The project as the planner and the methods see it."""

import re
from typing import Any, NamedTuple

from sldc.compiler.codes.catalogue import Catalogue
from sldc.compiler.diagnostics import Location
from sldc.compiler.library import table
from sldc.compiler.project.attributes import BarValues, ElementValues, MixValues, ZoneValues
from sldc.compiler.reading.grammar import Grammar
from sldc.compiler.reading.sections import Section, SpecValue, Stated
from sldc.compiler.results.vocabulary import UnitSystem

CORROSION = ("chloride", "carbonation", "crack-corrosion")
SLABS = ("slab", "deck")
DETERMINATE = {"simply-supported": 8, "cantilever": 2}  # the divisor of w L²
GRAVITY = 9.81e-3  # kN/kg
PLAIN_DENSITY = 2300.0  # kg/m³; light for reinforced concrete, so that no rounded weight is questioned
_FACINGS = {
    "down": {"soffit", "soffits", "underside", "under", "bottom", "ceiling", "intrados"},
    "up": {"top", "topside", "extrados", "roadway", "carriageway"},
    "side": {"side", "sides", "edge", "edges", "web", "fascia"},
}


class Zone(NamedTuple):
    """`section` holds the site's values and its `own`.

    To every rule, a `tidal` zone is of `type` splash. One that states classes and no type has the `type`
    that they stand for, and may be of any of the `possible_types`.

    Some `mechanisms` need no method, but are checked if they have one: those that a fact has `ruled_out`,
    those of the type that the classes leave `unnamed`, and those that the classes have `brought` to a type
    that lacks them.
    """

    name: str
    type: str
    mechanisms: tuple[str, ...]
    section: ZoneValues
    own: ZoneValues
    site: Section
    catalogue: Catalogue
    ruled_out: frozenset[str] = frozenset()
    unnamed: frozenset[str] = frozenset()
    brought: frozenset[str] = frozenset()
    possible_types: tuple[str, ...] = ()
    may_gain_classes: bool = True  # where a mechanism is checked, and no stated class is for it

    @property
    def has_type(self) -> bool:
        return not self.possible_types

    @property
    def optional(self) -> frozenset[str]:
        return self.ruled_out | self.unnamed | self.brought

    @property
    def stated_type(self) -> str:
        return self.section.text("type", self.type)

    @property
    def preset(self) -> dict[str, Any]:
        preset: dict[str, Any] = table("zones")[self.stated_type]
        return preset if self.has_type else preset | {"mechanisms": [], "description": "As its classes say."}


class Mix(NamedTuple):
    """`strength` and `cube_strength` in `section` are numbers, however they were written."""

    name: str
    section: MixValues
    is_in_place: bool = False  # it is written in its element, and is named for what it holds
    is_auto: bool = False
    is_one_class: bool = False  # all its elements are held to the limits of each

    @property
    def key(self) -> str:
        """Where the spec can say more of it."""
        return "design.mix" if self.is_in_place else f"mixes.{self.name}"

    def with_entries(self, entries: dict[str, Stated[SpecValue]]) -> "Mix":
        return self._replace(section=self.section.overlaid(entries))


class Repair(NamedTuple):
    """Dated work on a face: new concrete of `mix`, a coating or membrane, or both."""

    section: Section
    mix: Mix | None
    protection: Section | None

    @property
    def age(self) -> float:
        return self.section.required_number("age")

    @property
    def remove(self) -> float:
        return self.section.number("remove", 0.0)

    @property
    def thickness(self) -> float:
        return self.section.number("thickness", self.remove)

    @property
    def is_done(self) -> bool:
        return bool(self.section.flag("done"))


class Face(NamedTuple):
    """A face, or a further layer of steel under one, which is named `face:layer`."""

    name: str
    zone: Zone
    section: Section
    reinforcement: BarValues
    mitigations: tuple[Section, ...]  # the nearest first
    protections: dict[str, Section]
    is_layer: bool = False
    back_zone: Zone | None = None  # of a steel plate that has another on its other side
    repairs: tuple[Repair, ...] = ()  # in order of age

    @property
    def inspections(self) -> list[Section]:
        """Those without errors, in order of age."""
        sound = (each for each in self.section.sections("inspections") if not each.is_damaged())
        return sorted(sound, key=lambda each: each.required_number("age"))

    @property
    def cover(self) -> float | None:
        """The nominal one."""
        mean = self.section.mean("cover")
        return mean.value if mean else None

    @property
    def zones(self) -> tuple[Zone, ...]:
        return (self.zone, self.back_zone) if self.back_zone else (self.zone,)

    @property
    def mechanisms(self) -> list[str]:
        """Those of its zone that must be checked, or that have a method."""
        zone, optional = self.zone, self.zone.optional
        if self.is_plain:  # its classes for corrosion still limit the mix
            return [
                name
                for name in zone.mechanisms
                if name not in (*optional, *CORROSION) or self.methods_for(name)
            ]
        acting = [name for name in zone.mechanisms if name in CORROSION or not self.is_layer]
        kept = [name for name in acting if name not in optional or self.methods_for(name)]
        if not set(kept) & set(CORROSION):  # steel always needs a cover
            spared = [name for name in acting if name in CORROSION and name not in zone.ruled_out]
            kept += sorted(spared, key=lambda name: name != "carbonation")[:1]
        return kept

    @property
    def is_plain(self) -> bool:
        return self.reinforcement.type == "none"

    @property
    def facing(self) -> str | None:
        """`up`, `side` or `down`: as stated, or else as its name says, if it says one thing."""
        words = set(re.findall("[a-z]+", self.name.partition(":")[0].casefold()))
        named = [facing for facing, names in _FACINGS.items() if words & names]
        return self.section.text("facing") or (named[0] if len(named) == 1 or "down" in named else None)

    def methods_for(self, mechanism: str) -> list[Section]:
        return next(
            (scope.sections(mechanism) for scope in self.mitigations if mechanism in scope.entries), []
        )


class Element(NamedTuple):
    structure_name: str
    name: str
    material: str
    service_life: Stated[float]
    mix: Mix | None
    faces: tuple[Face, ...]
    section: ElementValues
    structure: Section
    structure_life: Stated[float] | None = None

    @property
    def life_location(self) -> Location:
        origin = self.service_life.origin
        return origin if isinstance(origin, Location) else self.section.location

    @property
    def present_age(self) -> float:
        """As the structure states it, or else that of the element's latest inspection."""
        ages = (each.required_number("age") for face in self.faces for each in face.inspections)
        return self.structure.number("age", max(ages, default=0.0))

    @property
    def outer_faces(self) -> list[Face]:
        return [face for face in self.faces if not face.is_layer]


class Project(NamedTuple):
    root: Section
    units: UnitSystem
    zones: dict[str, Zone]
    mixes: dict[str, Mix]
    elements: tuple[Element, ...]
    catalogue: Catalogue

    @property
    def language(self) -> Grammar:
        return self.catalogue.language

    @property
    def format(self) -> int:
        return self.root.integer("sldc", 1)


def may_look_up(element: Element, face: Face) -> bool:
    """Whether water may stand on it. A slab's face is taken to, unless something says that it does not."""
    return element.section.type in SLABS and face.facing in ("up", None)


def spans_both_ways(element: ElementValues) -> bool:
    return element.type in SLABS and element.number("span_ratio", 3.0) <= 2 and element.system != "cantilever"


def is_cast_on_ground(element: Element, face: Face) -> bool:
    is_footing = element.section.type == "footing" and not element.section.precast
    return is_footing and face.facing == "down" and not face.is_layer


def may_be_cast_on_ground(element: Element, face: Face) -> bool:
    """So may a raft; and a face that stands for all of a footing takes in its underside."""
    kind, is_in_ground = (
        element.section.type,
        face.zone.type in ("buried", "groundwater") or not face.zone.has_type,
    )
    if element.section.precast or face.is_layer:
        return False
    is_under = face.facing == "down" and (face.zone.has_type or face.zone.type == "buried")
    is_unformed = kind == "pile" or is_under or (kind == "footing" and face.facing is None)
    return is_cast_on_ground(element, face) or (is_unformed and is_in_ground)
