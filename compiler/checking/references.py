"""What a stated value is compared with, and the case as it would be with that reference."""

from collections.abc import Iterable
from typing import Literal, NamedTuple, TypeVar

from sldc.compiler.checking.case import Case
from sldc.compiler.diagnostics import Place
from sldc.compiler.project.exposure import stated_text
from sldc.compiler.project.model import Face, Repair
from sldc.compiler.reading.quantities import Amount
from sldc.compiler.reading.sections import RandomSpec, Section, SpecValue, Stated
from sldc.compiler.results.display import show_stated
from sldc.compiler.results.vocabulary import Origin

S = TypeVar("S", bound=Section)
Scope = Literal[
    "options",
    "mix",
    "element",
    "life",
    "national",
    "face",
    "zone",
    "steel",
    "protection",
    "scenario",
    "repair-mix",
    "repair-protection",
]


class Change(NamedTuple):
    """A `value` of None removes the key. `scatter` replaces that of a random variable, and keeps its mean."""

    scope: Scope
    key: str
    value: Stated[SpecValue] | None = None
    owner: str = ""  # the name of the zone, face or protection
    scatter: RandomSpec | None = None


class Reference(NamedTuple):
    """Without a `text`, the reworked check's own input says what the reference is."""

    change: Change
    text: str = ""
    source: Origin | None = None
    is_kinder: bool = False  # the stated value is known to be; otherwise the rework shows it
    optional: bool = False  # the value stands if the check cannot be worked with the reference
    rule: str = "kinder-value"
    subject: str = ""  # what the pass rests on, if that is not the key's value
    hint: str = ""
    fix: str = ""
    related: tuple[Place, ...] = ()
    reason: str = ""
    place: Place | None = None  # where the finding stands, if not at the key
    further_changes: tuple[Change, ...] = ()


class Asked(NamedTuple):
    """One key in the reach of a check. A function that a role names takes this, and gives its reference."""

    case: Case
    scope: Scope
    section: Section
    key: str
    face: Face | None = None
    owner: str = ""

    @property
    def number(self) -> float | None:
        """Of a random variable, the mean."""
        mean, value = self.section.mean(self.key), self.section.value(self.key)
        return mean.value if mean else float(value) if isinstance(value, int | float) else None

    @property
    def quoted(self) -> str:
        return f"`{self.key}: {stated_text(self.section, self.key)}`"

    def removed(self, optional: bool = False) -> Reference:
        """Whatever the method does without the value."""
        return Reference(Change(self.scope, self.key, None, self.owner), optional=optional)

    def replaced(self, value: SpecValue, text: str, source: Origin) -> Reference:
        return Reference(Change(self.scope, self.key, Stated(value, source), self.owner), text, source)

    def bounded(self, limit: float, source: Origin, note: str = "") -> Reference | None:
        """The limit, in the unit of the stated value, if that value lies on its kind side."""
        stated, field = self.number, self.section.field_of(self.key)
        if stated is None or not self.section.role_of(self.key).is_kinder(stated, limit):
            return None
        value: SpecValue = limit
        unit = field.unit
        if (variable := self.section.random(self.key)) and variable.mean:
            unit = variable.mean.unit
            value = variable.without_shape()._replace(mean=Amount(limit, unit), data=None)
        text = ", ".join(filter(None, (show_stated(limit, unit, field.kind == "chloride"), note)))
        # Where either side may be the kind one, only the rework can show which is.
        is_known = self.section.role_of(self.key).kinder != "either"
        return self.replaced(value, text, source)._replace(is_kinder=is_known)


def with_changes(case: Case, changes: Iterable[Change]) -> Case:
    for change in changes:
        case = _changed_case(case, change)
    return case


def _changed_case(case: Case, change: Change) -> Case:
    element = case.element
    match change.scope:
        case "options":
            return case._replace(options=_changed(case.options, change))
        case "mix":
            return case._replace(
                mix=case.mix and case.mix._replace(section=_changed(case.mix.section, change))
            )
        case "national":
            root = _changed(case.project.root, change._replace(key=f"national.{change.key}"))
            return case._replace(project=case.project._replace(root=root))
        case "scenario":  # only ever removed, and as a whole
            return case._replace(project=case.project._replace(root=case.project.root.without("scenario")))
        case "life":
            assert change.value is not None and isinstance(change.value.value, float)
            return case._replace(
                element=element._replace(service_life=Stated(change.value.value, change.value.origin))
            )
        case "element":
            return case._replace(element=element._replace(section=_changed(element.section, change)))
        case "steel":
            section = _changed(element.section, change._replace(key=f"reinforcement.{change.key}"))
            element = element._replace(section=section)
    faces = tuple(_changed_face(face, change) for face in element.faces)
    return case._replace(
        element=element._replace(faces=faces), face=case.face and _changed_face(case.face, change)
    )


def _changed_face(face: Face, change: Change) -> Face:
    if change.scope == "steel":
        return face._replace(reinforcement=_changed(face.reinforcement, change))
    if change.scope == "face" and change.owner == face.name:
        return face._replace(section=_changed(face.section, change))
    if change.scope == "zone" and change.owner == face.zone.name:
        return face._replace(zone=face.zone._replace(section=_changed(face.zone.section, change)))
    if change.scope == "protection" and (protection := face.protections.get(change.owner)):
        return face._replace(protections=face.protections | {change.owner: _changed(protection, change)})
    return face._replace(repairs=tuple(_changed_repair(each, change) for each in face.repairs))


def _changed_repair(repair: Repair, change: Change) -> Repair:
    if change.scope == "repair-mix" and repair.mix and repair.mix.name == change.owner:
        return repair._replace(mix=repair.mix._replace(section=_changed(repair.mix.section, change)))
    if (
        change.scope == "repair-protection"
        and repair.protection
        and repair.section.text("protection") == change.owner
    ):
        return repair._replace(protection=_changed(repair.protection, change))
    return repair


def _changed(section: S, change: Change) -> S:
    if change.scatter is None:
        return section.changed(change.key, change.value)
    stated = section.get(change.key)
    if stated is None or not isinstance(stated.value, RandomSpec):  # another change has removed it
        return section
    return section.changed(change.key, Stated(change.scatter._replace(mean=stated.value.mean), stated.origin))
