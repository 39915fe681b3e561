"""The values behind one face's checks that an engineer may want to try."""

import math
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from sldc.compiler.checking.evaluation import Worked
from sldc.compiler.diagnostics import InputError, Location, excerpt
from sldc.compiler.project.model import Element, Face, Mix
from sldc.compiler.reading.grammar import Field
from sldc.compiler.reading.quantities import Amount
from sldc.compiler.reading.sections import RandomSpec, Section
from sldc.compiler.results.display import Scale, scale
from sldc.compiler.results.vocabulary import Input, Origin, UnitSystem

# The printed units that a spec spells in another way.
_SPELLINGS = {
    "× 10⁻¹² m²/s": "e-12 m2/s",
    "in": " in",
    "ft": " ft",
    "psi": " psi",
    "°F": " degF",
    "lb/yd³": " lb/yd3",
    "in/year": " in/year",
}
_NUMBER = re.compile(r"[-+−]?[\d.,][\d.,/ ]{0,20}")
_POSITIONS = 200  # of a slider, at most
_DEGREES = 15.0  # to either side of a temperature


class Control(NamedTuple):
    """Its numbers are in the unit that `label` prints. `ending` makes one of them a value of a spec."""

    key: str
    group: str
    title: str
    value: float
    label: str
    ending: str
    low: float
    high: float
    step: float
    origin: Origin

    @property
    def is_stated(self) -> bool:
        return isinstance(self.origin, Location)

    def typed(self, number: str) -> str:
        """Raises InputError. Only a number gets through, so that a trial can never name a file."""
        number = number.strip().removesuffix(self.ending.strip()).strip()
        if not _NUMBER.fullmatch(number):
            raise InputError(f"{self.title} ({self.group}) needs a plain number, not “{excerpt(number)}”.")
        return number + self.ending


def controls_of(worked: Sequence[Worked]) -> list[Control]:
    """Of the checks of one face. What no check reads, and what comes from measurements, is left out."""
    designed = [each for each in worked if not each.case.as_built]
    found = _Finder(designed).controls() if designed else ()
    return list({each.key: each for each in found}.values())  # two zones share the site's


class _Finder:
    def __init__(self, worked: Sequence[Worked]) -> None:
        self._worked, self._case = worked, worked[0].case

    def controls(self) -> Iterator[Control]:
        element, face = self._case.element, self._case.face
        assert face
        structure = f"structures.{element.structure_name}"
        own = f"{structure}.elements.{element.name}"
        yield from self._of_face(own, element, face)
        yield self._life(own, structure, element)
        if (mix := element.mix) and not mix.is_in_place:
            for key in _numeric_keys(mix.section.field):
                if self._is_tied(mix, key):
                    continue
                yield from self._control(f"Concrete: {mix.name}", f"mixes.{mix.name}", mix.section, key)
        for zone in (
            each for each in face.zones if each.name in self._case.project.root.section("zones").entries
        ):
            keys = list(_numeric_keys(zone.own.field))
            of_site = [key for key in keys if key in zone.section and key not in zone.own]
            for key in (each for each in keys if each not in of_site):
                yield from self._control(f"Exposure: {zone.name}", f"zones.{zone.name}", zone.section, key)
            for key in of_site:
                yield from self._control("Exposure: the site", "site", zone.section, key)

    def _is_tied(self, mix: Mix, key: str) -> bool:
        """Whether it cannot change alone, as it follows from masses, a strength class or a correlation."""
        if key.startswith("binder."):
            return "binder.cement" in mix.section
        written = self._case.project.root.section("mixes").section(mix.name)
        if key != "strength":
            return key in mix.section and mix.section.value(key) != written.value(key)
        if written.text("strength") is None:
            return False
        inputs = (item.name for each in self._worked for item in each.check.inputs)
        return "cube_strength" in inputs

    def _life(self, own: str, structure: str, element: Element) -> Control:
        is_own = "service_life" in element.section
        return _control(
            f"{own if is_own else structure}.service_life",
            f"Life: {element.name if is_own else element.structure_name}",
            element.section.field_of("service_life"),
            Amount(element.service_life.value, "years"),
            element.service_life.origin,
            self._case.project.units,
        )

    def _of_face(self, own: str, element: Element, face: Face) -> Iterator[Control]:
        outer, _, layer = face.name.rpartition(":") if face.is_layer else (face.name, "", "")
        key = f"{own}.faces.{outer}" + f".layers.{layer}" * face.is_layer
        if not face.is_layer and "cover" not in element.section.section("faces").section(outer):
            yield from self._control(f"Element: {element.name}", own, face.section, "cover")
        else:
            yield from self._control(f"Face: {face.name}", key, face.section, "cover")
        yield from self._control(f"Face: {face.name}", key, face.section, "corrosion_allowance")
        if "thickness" in face.section:
            yield from self._control(f"Face: {face.name}", key, face.section, "thickness")
        else:
            yield from self._control(f"Element: {element.name}", own, element.section, "thickness")

    def _control(self, group: str, owner: str, section: Section, key: str) -> Iterator[Control]:
        stated = section.get(key)
        value = stated.value if stated and stated.value != "solve" else None
        if isinstance(value, RandomSpec):
            if value.data:
                return
            value = value.mean
        field, units = section.field_of(key), self._case.project.units
        if stated and isinstance(stated.origin, Location) and isinstance(value, float | Amount):
            # The binder sets defaults, such as the ageing exponent, without being an input itself.
            if key.startswith("binder.") or any(each.trace.has_read(section, key) for each in self._worked):
                amount = value if isinstance(value, Amount) else Amount(value, field.unit)
                yield _control(f"{owner}.{key}", group, field, amount, stated.origin, units)
        elif value is None and (used := self._default(section, key)):
            amount = Amount(float(used.value), used.unit)
            yield _control(f"{owner}.{key}", group, field, amount, used.origin, units)

    def _default(self, section: Section, key: str) -> Input | None:
        """What a check takes for a value that the spec leaves out, and could state with nothing more."""
        field, describes = _plain(section.field_of(key)), section.role_of(key).describes
        if "." in key and not key.startswith("binder."):
            return None
        rivals = [name for name, role in section.field.roles.items() if role.describes == describes != ""]
        for _, check, trace in self._worked:
            used = next((item for item in check.inputs if item.name == key), None)
            if used and isinstance(used.value, float) and not isinstance(used.origin, Location):
                is_derived = any(name != key and trace.has_read(section, name) for name in rivals)
                is_same_kind = used.unit == field.unit or field.kind == "chloride"
                return used if is_same_kind and not is_derived else None
        return None


def _numeric_keys(field: Field) -> Iterator[str]:
    """The random variables come first, since β follows from them."""
    for key, each in sorted(field.keys.items(), key=lambda item: _plain(item[1]).form != "random"):
        if _plain(each).form in ("quantity", "random"):
            yield key
        for inner, part in each.keys.items() if each.form == "object" else ():
            if part.form in ("quantity", "random"):
                yield f"{key}.{inner}"


def _plain(field: Field) -> Field:
    return _plain(field.parts[0]) if field.form == "either" else field


def _control(
    key: str, group: str, field: Field, amount: Amount, origin: Origin, units: UnitSystem
) -> Control:
    plain, printed = _plain(field), scale(amount.unit, units)
    if plain.kind == "chloride" and amount.unit == "%":
        printed, ending = Scale("% of binder"), " % binder"
    else:
        ending = _SPELLINGS.get(printed.label, f" {amount.unit}".rstrip())
    low, high = map(printed.reading, _range(plain, amount))
    step = _step((high - low) / _POSITIONS, printed.label)
    value = float(f"{printed.reading(amount.value):.{6 if isinstance(origin, Location) else 4}g}")
    low, high = math.ceil(low / step - 1e-6) * step, math.floor(high / step + 1e-6) * step
    low, high = (float(f"{each:.9g}") for each in (low, high))
    return Control(key, group, field.title, value, printed.label, ending, low, high, step, origin)


def _range(field: Field, amount: Amount) -> tuple[float, float]:
    """Around the value, and within what is usual for the key."""
    value, usual = amount.value, field.usual if amount.unit == field.unit else (-math.inf, math.inf)
    low, high = max(field.minimum, field.above, usual[0]), min(field.maximum, usual[1])
    if field.kind == "temperature":
        near = value - _DEGREES, value + _DEGREES
    elif value:
        near = min(value / 4, value * 2.5), max(value / 4, value * 2.5)
    else:
        near = 0.0, high if math.isfinite(high) else 1.0
    low, high = min(max(low, near[0]), value), max(min(high, near[1]), value)
    return (low, high) if low < high else near


def _step(least: float, label: str) -> float:
    if label == "in" and least > 0.01:
        return math.ceil(8 * least) / 8
    power = math.floor(math.log10(least))
    return next(step for digit in (1, 2, 5, 10) if (step := float(f"{digit}e{power}")) >= least)
