"""What a code's conditions can ask of a face. A fact becomes an input of the check when it is first asked."""

from typing import NamedTuple

from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.methods.common.cover import steel_type
from sldc.compiler.project import mixes
from sldc.compiler.project.model import may_be_cast_on_ground
from sldc.compiler.reading.sections import Section

Known = float | bool | str | tuple[str, ...]


class Open(NamedTuple):
    """The spec does not say. `possible` is empty if it could be anything."""

    section: Section
    key: str
    possible: tuple[Known, ...] = ()


_OF_THE_MIX = {
    "strength": "strength",
    "cube_strength": "cube_strength",
    "w_cm": "w_cm",
    "aggregate": "max_aggregate",
}
_OF_THE_BINDER = (*mixes.ADDITIONS, "additions", "clinker", "equivalent_w_c")


class Facts:
    def __init__(self, sheet: Sheet, classes: list[str]) -> None:
        self.sheet = sheet
        self._known: dict[str, Known | Open] = {
            "with_class": tuple(classes),
            "links": False,
            "measure": (),
            "units": sheet.units,
        }

    def assuming(self, **known: Known) -> "Facts":
        other = Facts(self.sheet, [])
        other._known = {**self._known, **known}
        return other

    def __getitem__(self, name: str) -> Known | Open:
        if name not in self._known:
            self._known[name] = self._of_the_binder(name) if name in _OF_THE_BINDER else self._read(name)
        return self._known[name]

    def _read(self, name: str) -> Known | Open:
        sheet, face, element = self.sheet, self.sheet.case.face, self.sheet.element
        assert face is not None
        if name in _OF_THE_MIX:
            return self._number(sheet.mix, _OF_THE_MIX[name])
        match name:
            case "zone":
                sheet.optional_text(sheet.zone, "type")
                if len(types := face.zone.possible_types) > 1:
                    return Open(sheet.zone, "type", types)
                return face.zone.type, face.zone.stated_type
            case "seawater":
                stated = sheet.optional_flag(sheet.zone, name)
                return Open(sheet.zone, name) if stated is None else stated
            case "life":
                return sheet.life()
            case "member":
                return sheet.optional_text(element, "type") or Open(element, "type")
            case "precast" | "quality_control":
                return sheet.flag(element, name)
            case "slab_geometry":
                stated = sheet.optional_flag(element, name)
                return sheet.optional_text(element, "type") == "slab" if stated is None else stated
            case "other_face_alike":
                alike = [each for each in sheet.case.element.outer_faces if each.zone.name == face.zone.name]
                return len(alike) > 1 or face.name.casefold() in ("all", "sides")
            case "prestressed":
                if sheet.is_prestressed:
                    sheet.text(name, "Prestressed", "yes", element.location)
                return sheet.is_prestressed
            case "least_side":
                return self._least_side()
            case "facing":
                sheet.optional_text(sheet.face, name)
                return face.facing or Open(sheet.face, name)
            case "cast_against":
                is_unsure = may_be_cast_on_ground(sheet.case.element, face)
                return sheet.optional_text(sheet.face, name) or (
                    Open(sheet.face, name) if is_unsure else "formwork"
                )
            case "abrasion":
                return sheet.optional_text(sheet.face, name) or ""
            case "uneven":
                return sheet.flag(sheet.face, name)
            case "steel":
                return steel_type(sheet)
            case "tendons":
                return steel_type(sheet) == "prestressing"
            case "bar":
                return self._number(sheet.steel, "diameter")
            case "bundled":
                return (sheet.optional_number(sheet.steel, "bundle") or 1) > 1
            case "air":
                return sheet.optional_number(sheet.mix, name) or 0.0
            case "cement":
                return self._cement()
            case "resistance":
                return self._listed(sheet.mix, "exposure_resistance")
            case "cover_control":
                return (name in sheet.options and sheet.optional_text(sheet.options, name)) or ""
        raise KeyError(name)

    def _number(self, section: Section, key: str) -> float | Open:
        stated = self.sheet.optional_number(section, key)
        return Open(section, key) if stated is None else stated

    def _listed(self, section: Section, key: str) -> tuple[str, ...]:
        if self.sheet.find(section, key):
            self.sheet.text(key, section.field_of(key).title, ", ".join(section.texts(key)), section.at(key))
        return tuple(section.texts(key))

    def _least_side(self) -> float | Open:
        element = self.sheet.element
        sides = (
            self.sheet.optional_number(element, f"section.{key}", "")
            for key in ("width", "height", "diameter")
        )
        return min(filter(None, sides), default=0.0) or Open(element, "section.width")

    def _cement(self) -> str | Open:
        """A name such as CEM II/A stands for any of several cements."""
        mix = self.sheet.mix
        stated = self.sheet.optional_text(mix, "cement")
        narrower = [
            each
            for each in mix.field_of("cement").choices
            if stated and is_kind_of(each, stated) and each != stated
        ]
        return stated if stated and not narrower else Open(mix, "cement", tuple(narrower))

    def _of_the_binder(self, name: str) -> float | Open:
        sheet, mix = self.sheet, self.sheet.mix
        sheet.optional_text(mix, "cement")
        shares = {each: sheet.number(mix, f"binder.{each}", symbol="") for each in mixes.additions(mix)}
        # What the mix leaves unsaid is Portland cement, and the pass may rest on that.
        sheet.add_requirement("binder", mixes.describe_binder(mix), verified=True)
        if name == "clinker":
            return mixes.least_clinker(mix)
        if name == "equivalent_w_c":
            ratio = self._number(mix, "w_cm")
            return ratio if isinstance(ratio, Open) else round(ratio / mixes.share_that_counts(mix), 9)
        own = mixes.blended_addition(mix)
        if (
            mixes.is_blended_unstated(mix)
            and name not in shares
            and (not own or name in (own[0], "additions"))
        ):
            return Open(mix, f"binder.{(own[0] if own else 'fly_ash') if name == 'additions' else name}")
        return round(sum(shares.values(), 0.0) if name == "additions" else shares.get(name, 0.0), 6)


def is_kind_of(cement: str, family: str) -> bool:
    return cement == family or (family.startswith("CEM") and cement.startswith((f"{family}/", f"{family}-")))
