"""What the codes ask of a face whatever method checks it: a minimum cover, and the limits of its classes."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from sldc.compiler.checking.case import Case
from sldc.compiler.checking.evaluation import Worked
from sldc.compiler.checking.method_functions import declared_function
from sldc.compiler.checking.references import Change, with_changes
from sldc.compiler.checking.running import Runner
from sldc.compiler.diagnostics import Place
from sldc.compiler.library import cite, merged, table
from sldc.compiler.project.exposure import class_system, codes, least_classes, stated_classes
from sldc.compiler.project.model import CORROSION, Element, Face, Project, may_look_up
from sldc.compiler.reading.sections import SpecValue, Stated
from sldc.compiler.results.display import joined, show
from sldc.compiler.results.vocabulary import Check, Finding, Requirement, Source
from sldc.compiler.review.groups import by_face, ids
from sldc.compiler.review.key_paths import Viewpoint
from sldc.compiler.review.register import Register
from sldc.compiler.review.trials import Trial, failures, margin_of, try_case, with_method
from sldc.compiler.rules import finding


class _Unapplied(NamedTuple):
    case: Case
    function: str
    code: str
    classes: list[str]
    method: str | None


def apply_codes(
    project: Project,
    elements: Sequence[Element],
    checks: Sequence[Worked],
    register: Register,
    runner: Runner,
) -> dict[str, list[Requirement]]:
    """Returns, by check, the limits of a class that the mix leaves open. They become clauses."""
    on_face, jobs, groups = by_face(each for each in checks if not each.case.as_built), [], []
    for element in elements:
        for face in element.faces if element.material == "concrete" else ():
            group = on_face[element.structure_name, element.name, face.name]
            unapplied = list(_unapplied(face, group))
            jobs += unapplied
            groups += [group] * len(unapplied)
            if raised := _minimum_cover(project, element, face, group):
                register.add(raised, Viewpoint.of(element, face), ids(group))
    open_limits: dict[str, list[Requirement]] = {}
    for job, group, trial in zip(jobs, groups, runner.map(_try_limits, jobs), strict=True):
        group[0].trace.read |= trial.read if trial.fails else set()
        if trial.check and trial.fails:
            raised = _broken_limits(job, trial.check)._replace(margin=margin_of(trial))
            register.add(raised, Viewpoint.of(job.case.element, job.case.face), ids(group))
        elif trial.check:
            of_the_mix = (
                each for each in trial.check.requirements if not merged("clauses")[each.topic].get("per_face")
            )
            open_limits.setdefault(_leading(group).check.id, []).extend(
                each for each in of_the_mix if not each.verified
            )
    return open_limits


def _minimum_cover(project: Project, element: Element, face: Face, group: list[Worked]) -> Finding | None:
    cover = face.section.mean("cover")
    is_tabulated = any(
        each.case.traits.tabulates_cover and each.case.mechanism in CORROSION for each in group
    )
    if cover is None or face.is_plain or (is_tabulated and _leading(group).case.traits.tabulates_cover):
        return None
    lowest, purpose, source = min(
        declared_function(name)(element, face) for name in table("exposure")["minimum_covers"]
    )
    if cover.value >= lowest - 0.5:  # a cover in inches may fall just short
        return None
    stated, allowed = (show(value, "mm", project.units) for value in (cover.value, lowest))
    message = (
        f"a `cover` of {stated} on {element.name}/{face.name} is "
        f"below the usual minimum, whatever a model says: {allowed} {purpose} ({cite(source)})"
    )
    place = face.section.place("cover")
    return finding(
        "minimum-cover", message, place, cause="minimum", sources=(source,), margin=cover.value - lowest
    )


def _leading(group: list[Worked]) -> Worked:
    """A check of the face's most severe kind of corrosion, by a table if there is one."""
    order = {name: rank for rank, name in enumerate(CORROSION)}
    return min(
        group,
        key=lambda each: (order.get(each.case.mechanism, len(order)), not each.case.traits.tabulates_cover),
    )


def _unapplied(face: Face, group: list[Worked]) -> Iterator[_Unapplied]:
    if not group or not ("classes" in face.zone.section or any(each.trace.codes_used for each in group)):
        return
    # A method that only an outer scope names is reviewed as a departure from that scope.
    named = {
        options.field.name
        for scope in face.mitigations
        for each in group
        for options in scope.sections(each.case.mechanism)
    }
    traits = group[0].case.project.language.traits
    named |= {other for name in named for other in traits[name].replaces}
    for code, entry in codes(face.zone).items():
        classes = _classes_in_force(face, code, group) if "limits" in entry else []
        for function, method in entry["limits"].items() if classes else ():
            if method not in named:
                case = _leading(group).case
                listed: list[Stated[SpecValue]] = [Stated(name, Source("sldc")) for name in classes]
                change = Change("zone", entry["key"], Stated(listed, Source("sldc")), face.zone.name)
                yield _Unapplied(
                    with_changes(with_method(case, method or case.method), [change]),
                    function,
                    code,
                    classes,
                    method,
                )


def _classes_in_force(face: Face, code: str, group: list[Worked]) -> list[str]:
    """Those stated for a mechanism that acts, and those that a check derived."""
    zone, entry = face.zone, class_system(face.zone, code)
    stated = [name for name, _ in stated_classes(zone, code)]
    if entry.get("always_in_force"):  # a code's own classes are stated for no other purpose
        is_used = any(code in each.trace.codes_used for each in group)
        return [] if is_used else stated
    using = {each.case.mechanism for each in group if code in each.trace.codes_used}
    derived = [
        each.gives
        for each in least_classes(zone, code)
        if each.gives and using & set(each.mechanisms) and not set(each.classes) & set(stated)
    ]
    if using and not stated:  # the code is in use here, so the classes that the facts force hold too
        derived += [
            each.accepts[0]
            for each in least_classes(zone, code, may_look_up(group[0].case.element, face))
            if each.accepts
            and each.accepts != each.classes
            and set(each.mechanisms) & set(face.mechanisms) - using
        ]
    acting = [name for name in stated if set(entry["implies"].get(name, ())) & set(face.mechanisms)]
    return [*acting, *(name for name in stated if using and name in entry["mild"])] or derived


def _try_limits(job: _Unapplied) -> Trial:
    return try_case(job.case, job.function)


def _broken_limits(job: _Unapplied, check: Check) -> Finding:
    case = job.case
    assert case.face is not None
    entry = class_system(case.face.zone, job.code)
    is_about_cover = check.governing.location == case.face.section.at("cover")
    subject = f"{case.element.name}/{case.face.name}" if is_about_cover else f"mix `{check.mix}`"
    message = (
        f"zone `{case.face.zone.name}` is of class {joined(job.classes)} "
        f"by {entry['title']}, whose limits no check "
        f"applies, and {subject} breaks them: {failures(check, case.project.units)}"
    )
    fix = f"meet the limits, and list `{job.method}` among the methods" if job.method else "meet the limits"
    broken = tuple(Place(each.location) for each in check.criteria if each.holds is False)
    classes = case.face.zone.own.place(entry["key"])
    if is_about_cover:
        return finding("class-cover-broken", message, broken[0], classes, fix=fix, cause="minimum")
    return finding("class-limits-broken", message, classes, *broken, fix=fix, cause=str(check.mix))
