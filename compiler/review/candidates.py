"""The stated values that a passing check may rest on, each with its reference."""

from collections.abc import Iterator
from typing import NamedTuple

from sldc.compiler.checking.case import Case
from sldc.compiler.checking.evaluation import Worked
from sldc.compiler.checking.method_functions import declared_function
from sldc.compiler.checking.references import Asked, Change, Reference, Scope
from sldc.compiler.checking.trace import Trace
from sldc.compiler.diagnostics import Location, Place
from sldc.compiler.project.exposure import stated_text
from sldc.compiler.project.model import Face, Mix
from sldc.compiler.reading.quantities import parse_quantity
from sldc.compiler.reading.roles import Role
from sldc.compiler.reading.sections import READINGS_FOR_A_MEAN, Section

# Each is reached by a way of its own, or holds what was measured.
_OUT_OF_REACH = frozenset(
    {"faces", "layers", "mitigation", "checks", "reinforcement", "as_built", "excluded", "classes", "mix"}
)


class Candidate(NamedTuple):
    place: Place
    key: str
    subject: str
    reference: Reference
    default: str = ""  # the manual's words for the reference, if nothing better is known
    is_justified: bool = False


class _Reach(NamedTuple):
    scope: Scope
    section: Section
    face: Face | None
    owner: str = ""
    mix: Mix | None = None  # in place of the element's


def candidates(worked: Worked) -> list[Candidate]:
    case, _, trace = worked
    found = [each for reach in _reach(case) for each in _in_section(case, trace, reach, reach.section, "")]
    found += _outer_options(case)
    # Faces share a zone, and the reinforcement of an element is that of its faces too.
    return list(
        {
            (each.place, each.subject, each.reference.text, each.reference.change.owner): each
            for each in found
        }.values()
    )


def _reach(case: Case) -> Iterator[_Reach]:
    element = case.element
    yield _Reach("options", case.options, case.face)
    yield _Reach("element", element.section, case.face)
    if case.mix:
        yield _Reach("mix", case.mix.section, case.face)
    if "national" in case.project.root:
        yield _Reach("national", case.project.root.section("national"), case.face)
    if "scenario" in case.project.root:
        yield _Reach("scenario", case.project.root.section("scenario"), case.face)
    for face in [case.face] if case.face else element.outer_faces:
        yield _Reach("face", face.section, face, face.name)
        yield _Reach("zone", face.zone.section, face, face.zone.name)
        yield _Reach("steel", face.reinforcement, face)
        for name, protection in face.protections.items():
            yield _Reach("protection", protection, face, name)
        for section, mix, coating in face.repairs:
            if mix:
                yield _Reach("repair-mix", mix.section, face, mix.name, mix)
            if coating:
                yield _Reach("repair-protection", coating, face, section.text("protection", ""))


def _in_section(
    case: Case, trace: Trace, reach: _Reach, section: Section, prefix: str
) -> Iterator[Candidate]:
    roles, case = section.field.roles, case._replace(mix=reach.mix) if reach.mix else case
    absent = [key for key, role in roles.items() if role.when_absent] if reach.scope == "options" else []
    for key in {**section.entries, **dict.fromkeys(absent)}:
        role, value = roles[key], section.value(key)
        asked = Asked(case, reach.scope, reach.section, prefix + key, reach.face, reach.owner)
        is_whole = role.reference and (
            not isinstance(value, Section) or value.field.required or key == "service_life"
        )
        if is_whole and (role.when_absent or trace.has_read(section, key)):
            yield from _of_value(asked, role, trace)
        elif isinstance(value, Section) and not is_whole and key not in _OUT_OF_REACH:
            yield from _in_section(case, trace, reach, value, f"{asked.key}.")
        if trace.scatters and section.random(key):
            yield from _of_scatter(asked, trace)


def _of_value(asked: Asked, role: Role, trace: Trace) -> Iterator[Candidate]:
    section, key = asked.section, asked.key
    variable, field = section.random(key), section.field_of(key)
    data = variable and variable.data
    is_enough = data and (len(data.readings) >= READINGS_FOR_A_MEAN or data.is_derived)
    is_measured = section.at(key) in asked.case.measured or is_enough
    if is_measured or (variable and variable.mean is None):
        return
    function = asked.case.traits.references.get(key, role.reference)
    reference: Reference | None
    if function == "default":
        is_kinder = trace.is_kinder.get(section.at(key))
        is_known = bool(is_kinder) and role.kinder != "either"
        reference = None if is_kinder is False else asked.removed(role.optional)._replace(is_kinder=is_known)
    elif function == "constant":
        assert role.source is not None
        reference = asked.bounded(parse_quantity(role.constant, field.kind).value, role.source)
    else:
        reference = declared_function(function)(asked)
    if reference:
        subject = reference.subject or (
            f"`{key}`" if isinstance(section.value(key), Section) else asked.quoted
        )
        yield Candidate(reference.place or section.place(key), key, subject, reference, field.default)


def _of_scatter(asked: Asked, trace: Trace) -> Iterator[Candidate]:
    place, variable = asked.section.place(asked.key), asked.section.random(asked.key)
    kind = trace.scatters.get(place)
    # A summary of measurements has no readings to be held against, and its design's scatter is reviewed
    # there.
    if kind is None or (place.location in asked.case.measured and not (variable and variable.data)):
        return
    change = Change(asked.scope, asked.key, owner=asked.owner, scatter=kind.reference)
    reference = Reference(change, kind.reference_text, kind.source, kind.is_certain, rule="kinder-scatter")
    if asked.scope == "protection" and (
        of_mean := declared_function(asked.section.role_of(asked.key).reference)(asked)
    ):
        reference = reference._replace(reason=of_mean.reason, related=of_mean.related)
    yield Candidate(place, asked.key, f"{kind.stated_text} for `{asked.key}`", reference)


def _outer_options(case: Case) -> Iterator[Candidate]:
    """A nearer scope replaces the whole mitigation, and so drops the options that it does not restate."""
    if case.face is None:
        return
    own, *outer = (scope for scope in case.face.mitigations if case.mechanism in scope.entries)
    siblings = [each for each in own.sections(case.mechanism) if each.field.name == case.method]
    for options in (each for scope in outer for each in scope.sections(case.mechanism)):
        for key, stated in options.entries.items() if options.field.name == case.method else ():
            is_restated = any(sibling.value(key) == stated.value for sibling in siblings)
            if is_restated or options.role_of(key).plain in ("layout", "descriptive"):
                continue
            assert isinstance(stated.origin, Location)
            text = f"the outer scope's `{key}: {stated_text(options, key)}`"
            reference = Reference(
                Change("options", key, stated),
                text,
                stated.origin,
                optional=True,
                rule="outer-option-dropped",
                fix=f"restate `{key}` here",
            )
            own_value = f"`{key}: {stated_text(case.options, key)}`"
            subject = own_value if key in case.options else f"a nearer mitigation that leaves out `{key}`"
            yield Candidate(case.options.place(key), key, subject, reference)
