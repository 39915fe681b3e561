"""What an element says in short, spelled out: its zone, its mix, its check for fire and its thickness."""

import math

from sldc.compiler.codes.catalogue import Catalogue
from sldc.compiler.diagnostics import Location, Log, ReadError
from sldc.compiler.library import table
from sldc.compiler.project.attributes import ElementValues, MixValues, ZoneValues
from sldc.compiler.project.class_zones import classes_in
from sldc.compiler.project.design_code import DesignCode
from sldc.compiler.project.exposure import comparable
from sldc.compiler.project.mix_names import MixNames
from sldc.compiler.project.mixes import resolve_mix
from sldc.compiler.project.model import Mix, Zone
from sldc.compiler.project.names import referenced
from sldc.compiler.project.zones import resolve_zone
from sldc.compiler.reading.grammar import AUTO, choice_key
from sldc.compiler.reading.sections import Section, SpecValue, Stated
from sldc.compiler.results.display import joined

_UPRIGHT = ("wall", "barrier", "abutment")
_NEAR_THE_SEA = 1000.0  # m


class ShortForms:
    """It adds what it makes to the project's `zones` and `mixes`."""

    def __init__(
        self,
        root: Section,
        catalogue: Catalogue,
        code: DesignCode | None,
        zones: dict[str, Zone | None],
        mixes: dict[str, Mix],
        log: Log,
    ) -> None:
        self._root, self._catalogue, self._code, self._log = root, catalogue, code, log
        self._zones, self._mixes, self._named = zones, mixes, {*zones}
        self._named_mixes, self._names = dict(mixes), MixNames(mixes)

    def zone(self, owner: Section, is_in_ground: bool) -> Zone | None:
        """That of its `exposure`. Faces with the same classes share one."""
        language, preferred = self._catalogue.language, self._code.classes if self._code else ""
        field, at = language.object("zone"), owner.at("exposure")
        of_concrete = {
            "en206",
            "aci318",
            "ehe08",
            *(name for name, code in language.codes.items() if code.classes),
        }
        systems = {
            code: each.parts[0]
            for code, each in field.keys["classes"].keys.items()
            if code in of_concrete and self._may_state(code)
        }
        if (
            owner.is_invalid("exposure")
            or owner.has_invalid_items("exposure")
            or self._root.is_invalid("design_code")
        ):
            return None
        try:
            found = classes_in(owner.stated_texts("exposure") or [Stated("", at)], systems, preferred)
        except ReadError as error:
            self._log.caught(error, at)
            return None
        name = " ".join(
            each for code in sorted(found) for each in systems[code].choices if each in dict(found[code])
        )
        site = self._root.section("site")
        # The site's soil reaches a zone by its type.
        is_buried = is_in_ground and any(
            (role := site.role_of(key)).implies
            and role.reaches == "ground"
            and role.is_hazard(comparable(site, key))
            for key in site.entries
        )
        name += " in the ground" * is_buried
        name += " (classes)" * (name in self._named)
        if name not in self._zones:
            listed: dict[str, Stated[SpecValue]] = {
                code: Stated(list(names), at) for code, names in found.items()
            }
            section = ZoneValues(
                field, at, {"classes": Stated(Section(field.keys["classes"], at, listed), at)}
            )
            section = section.overlaid({"type": Stated("groundwater", at)}) if is_buried else section
            self._question_classes(found, site, at)
            self._zones[name] = resolve_zone(
                name, section, self._root.section("site"), self._catalogue, bool(self._code), self._log
            )
        return self._zones[name]

    def _question_classes(self, found: dict[str, list[Stated[str]]], site: Section, at: Location) -> None:
        names, known = {name for each in found.values() for name, _ in each}, table("exposure")["codes"]
        for code in found.keys() & known.keys():
            for name, others in known[code].get("goes_with", {}).items():
                if name in names and not names & set(others):
                    message = (
                        f"class {name} is for de-icing salt or sea water, and none of the classes is "
                        "for chloride"
                    )
                    self._log.warning(
                        "assumed", message, at, f"add {joined(others, 'or')}, unless the concrete is plain"
                    )
        own = [
            code for code in self._catalogue.language.codes.values() if code.name in found and code.classes
        ]
        if len(own) == len(found) and not any(code.limits_mix for code in own):
            message = (
                f"the classes of `{own[0].name}` set no limits on the mix, so nothing checks the concrete"
            )
            self._log.warning("unchecked", message, at, "add the classes of ACI 318, as in `F3 C2`")
        if "en206" not in found and site.number("coast_distance", math.inf) <= _NEAR_THE_SEA:
            message = "the site is near the sea, and a face that states only its classes is taken at its word"
            self._log.warning(
                "assumed",
                message,
                site.at("coast_distance"),
                "check the classes outdoors, or give those faces a zone with a `type`",
            )

    def _may_state(self, code: str) -> bool:
        """Another code's classes count only if something could judge them."""
        return (
            self._code is None
            or code == self._code.classes
            or any(
                options.field.name == code for methods in self._code.methods.values() for options in methods
            )
        )

    def mix(self, element: Section) -> Mix | None:
        stated, at = element.value("mix"), element.at("mix")
        is_auto = isinstance(stated, str) and stated not in self._named_mixes and choice_key(stated) == AUTO
        if not (is_auto or isinstance(stated, Section)):
            return referenced(self._root, element, "mix", self._named_mixes, "mixes", self._log)
        values = (
            MixValues.of(stated)
            if isinstance(stated, Section)
            else MixValues(self._catalogue.language.object("mix-in-place"), at)
        )
        values = self._with_shared(values)
        if values.text("strength", "").casefold() == AUTO:
            values, is_auto = values.without("strength"), True
        if "min_strength" in values:
            for key in {"strength", "cube_strength"} & values.entries.keys():
                self._log.error(
                    "conflict",
                    f"`min_strength` leaves the `{key}` to be chosen",
                    values.at(key),
                    "keep one of the two",
                )
            values, is_auto = (
                values.overlaid({"strength": values.entries["min_strength"]}).without("min_strength"),
                True,
            )
        mix = resolve_mix("", values, self._log)._replace(is_in_place=True, is_auto=is_auto)
        mix = mix._replace(name=self._names.of(mix.section))
        self._mixes.setdefault(mix.name, mix)
        return mix

    def _with_shared(self, values: MixValues) -> MixValues:
        shared = self._root.section("design").section("mix")
        for key in shared.entries.keys() & {"strength", "cube_strength"}:
            fix = "give each element its `strength` or `min_strength`"
            self._log.error("conflict", "the concretes cannot share a strength", shared.at(key), fix)
        if "binder" in shared and "binder" in values:
            values = values.changed(
                "binder",
                Stated(
                    shared.section("binder").overlaid(values.section("binder").entries), values.at("binder")
                ),
            )
        return values.overlaid(shared.without("strength", "cube_strength").entries | values.entries)

    def spelled_out(self, element: ElementValues) -> ElementValues:
        if stated := element.get("section.thickness"):
            key = "section.width" if element.type in _UPRIGHT else "section.height"
            if key in element:
                self._log.error(
                    "conflict",
                    f"`thickness` is the `{key[8:]}` of this member",
                    element.at(key),
                    "keep one of the two",
                )
            element = element.changed(key, stated).changed("section.thickness", None)
        if "exposure" in element and "faces" not in element:
            at, faces = element.at("exposure"), element.section("faces")
            faces = faces.overlaid({"all": Stated(Section(faces.field.parts[0], at), at)})
            element = element.overlaid({"faces": Stated(faces, at)})
        return self._with_fire(element) if element.text("fire") else element

    def _with_fire(self, element: ElementValues) -> ElementValues:
        """Options under `checks` may go with the short form."""
        at, rating, listed = element.at("fire"), element.entries["fire"], element.sections("checks.fire")
        is_tabulated = element.type in (None, *table("eurocode")["fire"]["members"])
        if (
            not listed
            and is_tabulated
            and (method := self._code.fire if self._code else table("design_codes")["eurocode"]["fire"])
        ):
            listed = [Section(self._catalogue.language.methods[method], at)]
        for options in listed:
            if options.text("rating") not in (None, rating.value):
                self._log.error(
                    "conflict", "`fire` and `rating` differ", options.at("rating"), "keep one of the two"
                )
        checks: list[Stated[SpecValue]] = [
            Stated(each.overlaid({"rating": rating}), each.location) for each in listed
        ]
        return element.changed("checks.fire", Stated(checks, at)) if checks else element
