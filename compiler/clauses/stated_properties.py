"""A clause binds every property that a mix states, whether or not a check needed all of it."""

from collections.abc import Iterator, Sequence

from sldc.compiler.checking.evaluation import Worked
from sldc.compiler.clauses.bound_keys import BOUNDS, bound_keys
from sldc.compiler.clauses.repairs import repair_requirements
from sldc.compiler.library import merged
from sldc.compiler.project.attributes import MixValues
from sldc.compiler.project.barriers import barrier_requirements
from sldc.compiler.project.mixes import describe_binder
from sldc.compiler.project.model import Face
from sldc.compiler.results.display import show
from sldc.compiler.results.vocabulary import Requirement, UnitSystem

# Topics whose clause says the same of one key, where the value is the same or on another basis.
_SAID_BY = {"design-air": "air", "total-chloride": "concrete-chloride"}


def bind_stated_properties(checks: Sequence[Worked]) -> list[Worked]:
    """Each requirement joins the first check of the element that read the property, or else its first
    check.
    """
    elements: dict[tuple[str, str], list[int]] = {}
    for index, (case, check, _) in enumerate(checks):
        if case.mix and not case.as_built:
            elements.setdefault((check.structure, check.element), []).append(index)
    bound = list(checks)
    for indices in elements.values():
        case = checks[indices[0]].case
        assert case.element.mix is not None
        mix = case.element.mix.section
        existing = [each for index in indices for each in checks[index].check.requirements]
        for key in bound_keys(mix):
            requirement = _requirement(mix, key, existing, case.project.units)
            if requirement and not any(_says_as_much(each, requirement) for each in existing):
                existing.append(requirement)
                index = next(
                    (index for index in indices if checks[index].trace.has_read(mix, key)), indices[0]
                )
                check = bound[index].check
                bound[index] = bound[index]._replace(
                    check=check._replace(requirements=(*check.requirements, requirement))
                )
        for index, requirement in _unchecked_measures([checks[index] for index in indices], indices):
            check = bound[index].check
            bound[index] = bound[index]._replace(
                check=check._replace(requirements=(*check.requirements, requirement))
            )
    return bound


def _unchecked_measures(checks: list[Worked], indices: list[int]) -> Iterator[tuple[int, Requirement]]:
    """What an element is to be given, though no check takes credit for it."""
    element = checks[0].case.element
    first_of_face: dict[str, tuple[int, Face]] = {}
    if width := element.section.number("crack_width"):
        is_checked = any(
            each.trace.has_read(element.section, "crack_width") and each.check.status == "pass"
            for each in checks
        )
        yield indices[0], Requirement("crack-limit", width, "mm", verified=is_checked)
    for index, (case, _, _) in zip(indices, checks, strict=True):
        if case.face:
            first_of_face.setdefault(case.face.name, (index, case.face))
    for index, face in first_of_face.values():
        for name, protection in face.protections.items():
            is_credited = any(
                each.trace.has_read(protection, "barrier")
                for each in checks
                if each.case.face and each.case.face.name == face.name
            )
            if "barrier" in protection and not is_credited and not face.is_layer:
                yield from ((index, each) for each in barrier_requirements(protection))
            if protection.entries.keys() <= {"title", "description", "source", "barrier"} and not is_credited:
                text = protection.text("description", protection.text("title", name))
                yield index, Requirement("protection", text, "", (("source", protection.text("source", "")),))
        relying = [
            index
            for index, (case, _, trace) in zip(indices, checks, strict=True)
            if case.face and case.face.name == face.name and trace.has_read(face.section, "repairs")
        ]
        for requirement in repair_requirements(face, checks[0].case.project.units):
            yield from ((each, requirement) for each in relying or [index])


def _requirement(
    mix: MixValues, key: str, existing: list[Requirement], units: UnitSystem
) -> Requirement | None:
    clause, field, mean = mix.role_of(key).clause, mix.field_of(key), mix.mean(key)
    number = mean.value if mean else mix.number(key)
    unit, flag = mean.unit if mean else field.unit, mix.flag(key)
    value = number if number is not None else mix.text(key) if flag is None else "yes" if flag else "no"
    if value is None or value == "solve":
        return None
    if clause == "total-chloride" and unit != "%":
        if any(each.topic in (clause, _SAID_BY[clause]) for each in existing):
            return None
        clause = "at most"
    if clause in BOUNDS:
        shown = show(value, unit, units, BOUNDS[clause])
        title = field.title[0].lower() + field.title[1:]
        text = shown if clause == "exactly" else f"{clause} {shown}"
        return Requirement("design-property", text, "", (("property", title),), verified=True)
    topic = merged("clauses")[clause]
    if clause == "binder":
        value = describe_binder(mix)
    elif "{value}" not in topic["text"] + topic["test"]:
        return Requirement(clause)
    details = next(
        (each.details for each in existing if each.topic == clause), tuple(topic.get("usual", {}).items())
    )
    if "{test_age}" in topic["text"]:
        details = (("test_age", f"{mix.number('electrical_test_age', 28.0):.0f}"),)
    return Requirement(clause, value, "" if isinstance(value, str) else unit, details, verified=True)


def _says_as_much(existing: Requirement, stated: Requirement) -> bool:
    if existing.topic == _SAID_BY.get(stated.topic) and existing.unit == stated.unit:
        return existing.value == stated.value
    return existing.topic == stated.topic and existing[1:4] == stated[1:4]
