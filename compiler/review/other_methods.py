"""Findings that a second method shows: behind `governed_by`, a nearer scope, or a step outside a range."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from sldc.compiler.checking.case import Case
from sldc.compiler.checking.evaluation import Worked
from sldc.compiler.checking.method_functions import declared_function
from sldc.compiler.checking.references import Change, with_changes
from sldc.compiler.checking.running import Runner
from sldc.compiler.library import table
from sldc.compiler.project.model import CORROSION
from sldc.compiler.reading.grammar import grammar
from sldc.compiler.reading.sections import Stated
from sldc.compiler.results.vocabulary import Comparison, Finding, Source
from sldc.compiler.review.groups import by_mechanism
from sldc.compiler.review.register import Register, viewpoint_of
from sldc.compiler.review.trials import Trial, failures, margin_of, try_case, with_method
from sldc.compiler.rules import finding

_AMOUNTS_OF_STEEL = ("count", "spacing", "area", "required_area")


class _Question(NamedTuple):
    """The first of the `cases` that can be worked answers it. If that fails, the finding is raised."""

    cases: list[Case]
    raised: Finding
    stands_untested: bool = False


def cross_check(checks: Sequence[Worked], register: Register, runner: Runner) -> None:
    groups, asked = by_mechanism(checks), []
    for (structure, element, face, _), group in groups.items():
        for worked in group:
            target = (
                worked.case.options.text("governed_by", "") if worked.case.method == "governed_by" else ""
            )
            if target:
                asked += [
                    ([worked], each) for each in _governed(worked, groups[structure, element, face, target])
                ]
            asked += [
                ([worked], each)
                for each in (*_outside_range(worked, group), *_unchecked_limit_states(worked))
            ]
        asked += [(group, each) for each in (*_dropped_methods(group), *_without_cover(group))]
    answers = iter(runner.map(_first_workable, [question.cases for _, question in asked if question.cases]))
    for group, (cases, raised, stands_untested) in asked:
        trial = next(answers) if cases else Trial(None)
        if trial.check:
            group[0].trace.read |= trial.read
        if trial.check and trial.fails:
            found = failures(trial.check, group[0].case.project.units)
            method = f"`{trial.check.method}`"
            raised = raised._replace(
                message=raised.message + (f": {found}" if stands_untested else f", and by {method} {found}"),
                comparison=Comparison(f"`{group[0].case.method}`", method, "the check passes", found),
                margin=margin_of(trial),
            )
        if trial.fails or (stands_untested and trial.check is None):
            register.add(raised, viewpoint_of(group[0]), [worked.check.id for worked in group])


def _first_workable(cases: list[Case]) -> Trial:
    return next((trial for trial in map(try_case, cases) if trial.check), Trial(None))


def _governed(worked: Worked, governing: list[Worked]) -> Iterator[_Question]:
    case, target = worked.case, governing[0].case.mechanism
    place, reason = case.options.place("governed_by"), case.options.text("reason", "")
    fix = f"give `{case.mechanism}` a method of its own"
    if target not in table("exposure")["usual_governing"].get(case.mechanism, ()):
        message = f"no source says that a check of `{target}` covers `{case.mechanism}`"
        yield _Question(
            [], finding("unusual-governing", message, place, fix=fix, reason=reason), stands_untested=True
        )
        return
    if worked.check.status != "pass" or any(each.case.traits.removes_hazard for each in governing):
        return
    turns = {name: traits.cross_checks.get(case.mechanism) for name, traits in grammar().traits.items()}
    own = {each.case.method for each in governing}
    methods = sorted((name not in own, turn, name) for name, turn in turns.items() if turn)
    assert case.face is not None
    where = f"{case.element.name}/{case.face.name}"
    message = (
        f"`{case.mechanism}` is left to `{target}` by `governed_by`, "
        f"which does not govern on {where}: nothing checks it"
    )
    cases = [with_method(case, name) for *_, name in methods]
    # A silent spec must not pass where a fuller one would fail.
    cases += [_with_usual_inputs(each) for each in cases if each.traits.usual_inputs]
    yield _Question(cases, finding("does-not-govern", message, place, fix=fix, reason=reason))


def _unchecked_limit_states(worked: Worked) -> Iterator[_Question]:
    """One that the other checks of a member presume, such as its capacity."""
    case, listed = worked.case, worked.case.element.section.section("checks")
    if case.face:
        return
    owners = (case.element.section, *(face.section for face in case.element.faces))
    has_steel = any(f"reinforcement.{key}" in each for each in owners for key in _AMOUNTS_OF_STEEL)
    is_designed = has_steel or "loads" in owners[0] or "span" in owners[0]
    for subject in case.traits.cross_checks if is_designed and worked.check.status == "pass" else ():
        if subject in grammar().limit_states and subject not in listed.entries:
            message = f"nothing checks the `{subject}` of `{case.element.name}`"
            raised = finding(
                "limit-state-unchecked", message, listed.place(subject), fix=f"add `{subject}: {case.method}`"
            )
            yield _Question(
                [_with_usual_inputs(with_method(case, case.method)._replace(mechanism=subject))], raised
            )


def _with_usual_inputs(case: Case) -> Case:
    name = case.traits.usual_inputs
    return with_changes(case, declared_function(name)(case)) if name else case


def _dropped_methods(group: list[Worked]) -> Iterator[_Question]:
    """An outer scope's method that the nearest one leaves out. Its options are reviewed as departures."""
    case = group[0].case
    if case.face is None or any(
        each.check.status != "pass" or each.case.traits.removes_hazard for each in group
    ):
        return
    own, *outer = (scope for scope in case.face.mitigations if case.mechanism in scope.entries)
    used = {each.case.method for each in group} | {"governed_by"}
    for options in (each for scope in outer for each in scope.sections(case.mechanism)):
        method = options.field.name
        # An outer avoidance is a choice of materials, and no measure for a face that is calculated instead.
        if method not in used and not (
            case.project.language.traits[method].removes_hazard and case.mechanism in CORROSION
        ):
            message = (
                f"the pass of {case.element.name}/{case.face.name}/{case.mechanism} "
                "rests on a nearer `mitigation` "
                f"that leaves out the outer scope's `{method}`"
            )
            raised = finding(
                "outer-method-dropped",
                message,
                own.place(case.mechanism),
                *tuple(each.case.options.place() for each in group),
                fix=f"list `{method}` here too",
                cause=method,
                reason=case.options.text("reason", "") if case.method == "governed_by" else "",
            )
            yield _Question([with_method(case, method, options)], raised)


def _without_cover(group: list[Worked]) -> Iterator[_Question]:
    case = group[0].case
    if (
        case.mechanism in CORROSION
        and case.face
        and not case.face.is_plain
        and all(each.case.traits.limits_mix_only for each in group)
    ):
        message = (
            f"`{case.method}` limits the mix only, so nothing checks the cover against `{case.mechanism}`"
        )
        yield _Question([], finding("mix-limits-only", message, case.options.place()), stands_untested=True)


def _outside_range(worked: Worked, group: list[Worked]) -> Iterator[_Question]:
    is_modelled = any(each.case.traits.is_model and each.check.status == "pass" for each in group)
    for raised, other_options, model_confirms in worked.trace.excursions:
        if not (model_confirms and is_modelled):
            changes = [Change("options", key, Stated(value, Source("sldc"))) for key, value in other_options]
            yield _Question(
                [with_changes(worked.case, changes)] if changes else [], raised, stands_untested=True
            )
