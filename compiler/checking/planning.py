"""One case for each face, mechanism and method, and for each limit state of an element."""

from collections.abc import Iterator

from sldc.compiler import limits
from sldc.compiler.checking.as_built import as_built_case
from sldc.compiler.checking.case import Case
from sldc.compiler.checking.inspected import inspected_case, refuse_ignored_corrosion
from sldc.compiler.diagnostics import Log, ReadError
from sldc.compiler.project.model import CORROSION, Element, Face, Project
from sldc.compiler.reading.grammar import grammar
from sldc.compiler.reading.sections import Section
from sldc.compiler.results.display import joined


def plan(project: Project, log: Log) -> list[Case]:
    """Raises ReadError past the limit on checks."""
    cases: dict[str, Case] = {}
    for element in project.elements:
        for case in plan_element(project, element, log):
            if cases.setdefault(case.id, case) is not case:
                fix = "give one use of the method a `label`, or rename the element or face"
                log.error("repeated-check", f"two checks have the id `{case.id}`", case.options.location, fix)
            if len(cases) > limits.CHECKS:
                message = f"the spec plans more than {limits.CHECKS:,} checks"
                raise ReadError("limit", message, "split it into several specs", case.location)
    if not (cases or log.error_count):
        fix = "add an element with a face in a zone that has a mechanism"
        log.error("nothing-to-check", "the spec plans no check", project.root.at("structures"), fix)
    return list(cases.values())


def plan_element(project: Project, element: Element, log: Log) -> Iterator[Case]:
    for face in element.faces:
        for mechanism in mechanisms_on(element, face):
            for options in _mitigation(project, element, face, mechanism, log):
                case = _case(project, element, face, mechanism, options)
                cases = [case, *as_built_case(case)]
                yield from (*cases, *inspected_case(case, cases[-1]))
        if not (face.is_layer or log.error_count):
            refuse_ignored_corrosion(project, face, log)
            _refuse_unfollowed_repair(project, face, log)
    checks = element.section.section("checks")
    for subject in checks.entries:
        for options in checks.sections(subject):
            if subject == "conformity":
                fix = "remove it; it is planned wherever `as_built` is given"
                log.error("conflict", "`conformity` is not listed by hand", options.location, fix)
            else:
                case = _case(project, element, None, subject, options)
                yield case
                yield from as_built_case(case)


def mechanisms_on(element: Element, face: Face) -> list[str]:
    if element.material != "concrete":
        return grammar().materials.get(element.material, [])
    section = element.section
    brought = (
        role.brings for key in section.entries if (role := section.role_of(key)).brings and section.flag(key)
    )
    return list(dict.fromkeys([*face.mechanisms, *(() if face.is_layer else brought)]))


def _refuse_unfollowed_repair(project: Project, face: Face, log: Log) -> None:
    """To give a repair no credit is not safe where it replaces cover: the new concrete may be the worse."""
    replacing = next((each for each in face.repairs if each.remove), None)
    if replacing is None or "chloride" not in face.mechanisms:
        return
    traits = {
        each.field.name: project.language.traits[each.field.name] for each in face.methods_for("chloride")
    }
    blind = [name for name, each in traits.items() if not each.follows_repairs and not each.removes_hazard]
    # A code may stand beside a model that follows the repair. Another model would give a β that is not the
    # face's.
    if blind and (len(blind) == len(traits) or any(traits[name].is_model for name in blind)):
        name = max(blind, key=lambda name: traits[name].is_model)
        message = (
            f"the repair replaces cover of `{face.name}`, and `{name}` cannot follow chloride through the "
            "new concrete"
        )
        able = sorted(project.language.methods_that(lambda each: each.follows_repairs), reverse=True)
        fix = f"use {joined([f'`{each}`' for each in able], 'or')} "
        fix += "in its place" if traits[name].is_model else "beside it"
        log.error("unchecked", message, replacing.section.at("remove"), fix)


def _case(project: Project, element: Element, face: Face | None, subject: str, options: Section) -> Case:
    method, label = options.field.name, options.text("label", "")
    return Case(project, element, face, element.mix, subject, method, options, label)


def _mitigation(project: Project, element: Element, face: Face, mechanism: str, log: Log) -> list[Section]:
    for scope in face.mitigations:
        if mechanism in scope.entries:
            return scope.sections(mechanism)
    if not any(scope.broken for scope in face.mitigations):
        names = [name for name, subjects in project.language.method_subjects.items() if mechanism in subjects]
        names.sort(key=lambda name: name == "governed_by")
        may_exclude = mechanism in face.zone.mechanisms and "mechanisms" not in face.zone.own
        log.error(
            "no-mitigation",
            f"`{mechanism}` acts on `{element.name}/{face.name}` (zone `{face.zone.name}`) "
            "and has no mitigation",
            face.section.location,
            f"add `{mechanism}: {names[0]}` under `mitigation`; its methods are {', '.join(names)}"
            + (
                ". A `design_code` gives the usual ones"
                if "design_code" not in project.root and mechanism in CORROSION
                else ""
            )
            + (
                f". If it does not act, say why in the zone's `excluded: {{{mechanism}: ...}}`"
                if may_exclude
                else ""
            ),
        )
    return []
