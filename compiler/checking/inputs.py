"""How a method reads the spec. Each value that it takes is recorded with its origin."""

import math
from typing import Any

from sldc.compiler.checking.case import Case, Detail
from sldc.compiler.checking.trace import Trace
from sldc.compiler.diagnostics import Location, Log
from sldc.compiler.project.attributes import BarValues, MixValues, ZoneValues
from sldc.compiler.project.exposure import fitting_choices
from sldc.compiler.reading.quantities import Amount
from sldc.compiler.reading.sections import RandomSpec, Section, SpecValue, Stated
from sldc.compiler.results.vocabulary import Chart, Input, Origin, Source

_DENSITY = Stated(2300.0, Source("ehe08", "Annex 9, 1.2.2.2"))


class Unfinished(Exception):  # noqa: N818 - it ends the check; any errors are in the log
    """The check stops after its inputs."""


class NoAnswer(Exception):  # noqa: N818 - it ends the check, which fails
    """The inputs are sound, but the method has no result for them."""

    def __init__(self, reason: str, remedy: str) -> None:
        super().__init__(reason)
        self.reason, self.remedy = reason, remedy


class Inputs:
    """A missing input is logged and read as NaN, so that one run finds them all.

    A method reads everything, then calls `inputs_complete`, and only then computes.
    """

    def __init__(self, case: Case, detail: Detail, log: Log, trace: Trace | None = None) -> None:
        self.case, self.detail, self.log = case, detail, log
        self.trace = trace or Trace()
        self.options, self.element = case.options, case.element.section
        self.units = case.project.units
        self.inputs: dict[str, Input] = {}
        self.charts: list[Chart] = []
        self.incomplete = False
        self.no_answer: NoAnswer | None = None  # raised once every input is read

    @property
    def face(self) -> Section:
        assert self.case.face is not None
        return self.case.face.section

    @property
    def zone(self) -> ZoneValues:
        assert self.case.face is not None
        return self.case.face.zone.section

    @property
    def preset(self) -> dict[str, Any]:
        assert self.case.face is not None
        self.trace.used_zone_type = True
        return self.case.face.zone.preset

    @property
    def steel(self) -> BarValues:
        if self.case.face:
            return self.case.face.reinforcement
        # A check of the whole element takes the steel as its tension face, or its only face, restates it.
        faces = self.case.element.outer_faces
        named = [face for face in faces if face.name == self.element.tension_face]
        restating = [face for face in faces if "reinforcement" in face.section]
        if restating and not named and len(faces) > 1:
            message = "a face restates the reinforcement, so it is not clear which steel is meant"
            self.refuse(
                "ambiguous",
                message,
                restating[0].section.at("reinforcement"),
                "name the element's `tension_face`",
            )
        return (
            (named or faces)[0].reinforcement
            if named or len(faces) == 1
            else BarValues.of(self.element.section("reinforcement"))
        )

    @property
    def is_prestressed(self) -> bool:
        steels = (self.steel, *(face.reinforcement for face in self.case.element.faces))
        return any(steel.type == "prestressing" for steel in steels)

    @property
    def mix(self) -> MixValues:
        if self.case.mix is not None:
            return self.case.mix.section
        if "mix" not in self.element:
            self.missing(self.element, "mix")
        self.incomplete = True
        return MixValues(
            self.case.project.root.field_of("mixes").parts[0], self.element.location, broken=True
        )

    def life(self, symbol: str = "t") -> float:
        life = self.case.element.service_life
        self.incomplete |= math.isnan(life.value)
        return self.given("target_service_life", "Target service life", symbol, life, "years")

    def find(self, section: Section, key: str) -> Stated[SpecValue] | None:
        """The stated value. It counts as read, but is not recorded as an input."""
        if section.is_invalid(key):
            self.incomplete = True
            return None
        stated = section.get(key)
        if stated and isinstance(stated.origin, Location):
            self.trace.read.add(stated.origin)
        return stated

    def note_read(self, section: Section, *keys: str) -> None:
        """For values that shape a check without being among its inputs."""
        self.trace.read.update(section.at(key) for key in keys if key in section)

    def compare_with_default(self, section: Section, key: str, stated: float, default: float) -> None:
        if not math.isnan(default):
            self.trace.is_kinder[section.at(key)] = section.role_of(key).is_kinder(stated, default)

    def section_stating(self, key: str, *sections: Section) -> Section:
        """Of the places where a value may stand, the one that states it, or else the first."""
        stating = [section for section in sections if section.field.declares(key) and key in section]
        if len(stating) > 1:
            message = f"`{key}` is also stated at {stating[1].at(key)}"
            self.refuse("conflict", message, stating[0].at(key), "keep one of the two")
        return (stating or sections)[0]

    def optional_number(
        self, section: Section, key: str, symbol: str | None = None, basis: str = "%"
    ) -> float | None:
        """The stated number, or None. Of a random variable, the mean."""
        stated = self.find(section, key)
        if stated is None:
            return None
        field, data = section.field_of(key), None
        value: SpecValue | None = stated.value
        if isinstance(value, RandomSpec):
            data, value = value.data, value.mean
        unit = field.unit
        if isinstance(value, Amount):
            value, unit = self.in_basis(value, field.kind, basis), basis if field.kind == "chloride" else unit
        if not isinstance(value, int | float):
            return None
        symbol = field.symbol if symbol is None else symbol
        self.record(Input(key, field.title, symbol, value, unit, stated.origin, data=data))
        return value

    def optional_text(self, section: Section, key: str) -> str | None:
        stated = self.find(section, key)
        if stated is None or not isinstance(stated.value, str):
            return None
        self.text(key, section.field_of(key).title, stated.value, stated.origin)
        return stated.value

    def optional_flag(self, section: Section, key: str) -> bool | None:
        stated = self.find(section, key)
        if stated is None:
            return None
        self.text(key, section.field_of(key).title, "yes" if stated.value else "no", stated.origin)
        return bool(stated.value)

    def stated_number(self, section: Section, key: str) -> Stated[float] | None:
        """For a value that is recorded under another name, with `given`."""
        stated = self.find(section, key)
        return Stated(stated.value, stated.origin) if stated and isinstance(stated.value, float) else None

    def number(
        self,
        section: Section,
        key: str,
        default: Stated[float] | None = None,
        symbol: str | None = None,
        basis: str = "%",
    ) -> float:
        value = self.optional_number(section, key, symbol, basis)
        if value is not None:
            if default:
                self.compare_with_default(section, key, value, default.value)
            return float(value)
        if default is None:
            self.missing(section, key)
            return math.nan
        field = section.field_of(key)
        unit = basis if field.kind == "chloride" else field.unit
        return self.given(key, field.title, field.symbol if symbol is None else symbol, default, unit)

    def choice(self, section: Section, key: str, default: Stated[str] | None = None) -> str:
        value, field = self.optional_text(section, key), section.field_of(key)
        if value is not None:
            if default and value == default.value:
                self.trace.is_kinder[section.at(key)] = False
            return value
        if default is None:
            self.missing(section, key)
            return field.choices[0] if field.choices else ""
        self.record(Input(key, field.title, "", default.value, "", default.origin))
        return default.value

    def flag(self, section: Section, key: str) -> bool:
        return bool(self.optional_flag(section, key))

    def given(self, name: str, title: str, symbol: str, stated: Stated[float], unit: str = "") -> float:
        """Records a value that comes from a table or from elsewhere in the spec."""
        self.record(Input(name, title, symbol, stated.value, unit, stated.origin))
        return stated.value

    def text(self, name: str, title: str, value: str, origin: Origin) -> None:
        self.record(Input(name, title, "", value, "", origin))

    def record(self, item: Input) -> None:
        self.inputs[item.name] = item
        if isinstance(item.origin, Location):
            self.trace.read.add(item.origin)

    def in_basis(self, amount: Amount, kind: str, basis: str) -> float:
        """A chloride content in `%` of binder or in `% concrete`; anything else as it is."""
        if kind != "chloride" or amount.unit == basis or amount.value == 0:
            return amount.value
        return amount.value * self._kilograms_in(amount.unit) / self._kilograms_in(basis)

    def binder_content(self) -> float:
        return self.number(self.mix, "binder.content")

    def missing(self, section: Section, key: str, fix: str = "") -> None:
        self.incomplete = True
        if section.is_invalid(key):
            return
        field = section.field_of(key)
        choices = (field.parts[0] if field.form == "list" else field).choices
        example = field.example or (choices[0] if choices else "...")
        if choices and section.field.name == "zone" and self.case.face:
            zone = next(
                (each for each in self.case.face.zones if each.section is section), self.case.face.zone
            )
            example = next(
                iter(fitting_choices(zone, key, [example] * (example in choices) + choices)), example
            )
        *parents, leaf = key.split(".")
        entry = f"{leaf}: {example}" if key not in section else f"mean: {example}"
        for parent in reversed(parents):
            entry = f"{parent}: {{{entry}}}"
        owner = {"zone": "zone or to `site`"}.get(section.field.name, self._owner(section))
        if section.field.name == "zone" and key in self.case.project.root.section("site").entries:
            owner = "zone, whose own data set aside that of `site`"
        message = f"`{self.case.method}` needs `{key}` to judge {self.case.mechanism}"
        if key.startswith("classes.") and self.case.face and not self.case.face.zone.has_type:
            message = (
                f"{self.case.face.zone.name} has no class by which `{self.case.method}` can judge "
                f"{self.case.mechanism}"
            )
        self.log.error("missing-input", message, section.at(key), fix or f"add `{entry}` to the {owner}")

    def refuse(self, code: str, message: str, location: Location, fix: str) -> None:
        self.incomplete = True
        self.log.error(code, message, location, fix)

    def inputs_complete(self) -> None:
        if self.incomplete or self.detail is Detail.INPUTS:
            raise Unfinished
        if self.no_answer:
            raise self.no_answer

    def _owner(self, section: Section) -> str:
        return "method's options" if section is self.options else section.field.name

    def _kilograms_in(self, basis: str) -> float:
        """Of chloride per m³, in one unit of the basis."""
        if basis == "%":
            return self.binder_content() / 100
        return self.number(self.mix, "density", _DENSITY) / 100 if basis == "% concrete" else 1.0
