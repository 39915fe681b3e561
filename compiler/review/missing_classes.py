"""A class that a zone's type or facts call for, that it lacks, and that the design would not meet."""

from collections.abc import Iterator, Sequence

from sldc.compiler.checking.added_classes import class_missing
from sldc.compiler.checking.case import Case
from sldc.compiler.checking.evaluation import Worked
from sldc.compiler.checking.references import Change, with_changes
from sldc.compiler.checking.running import Runner
from sldc.compiler.project.exposure import class_system, concrete_classes, missing_classes, stated_classes
from sldc.compiler.project.model import CORROSION
from sldc.compiler.reading.sections import SpecValue, Stated
from sldc.compiler.results.vocabulary import Check, Finding
from sldc.compiler.review.groups import by_face, ids
from sldc.compiler.review.register import Register, viewpoint_of
from sldc.compiler.review.trials import asks_more, try_case, with_method


def question_classes(checks: Sequence[Worked], register: Register, runner: Runner) -> None:
    asked = [each for group in by_face(checks).values() for each in _questions(group)]
    answers = runner.map(_is_met, [trials for _, _, trials in asked])
    for (raised, group, _), is_met in zip(asked, answers, strict=True):
        if not is_met:
            register.add(raised, viewpoint_of(group[0]), ids(group))


Trials = list[tuple[Case, str, list[Check]]]


def _questions(group: list[Worked]) -> Iterator[tuple[Finding, list[Worked], Trials]]:
    """A mechanism that is checked is judged by its own checks."""
    case, checks = group[0].case, [each.check for each in group]
    if case.face is None or case.element.material != "concrete":
        return
    zone = case.face.zone
    for code in concrete_classes(zone):
        entry = class_system(zone, code)
        for missing in missing_classes(zone, code, case.face.facing == "up"):
            is_of_steel = set(missing.mechanisms) <= set(CORROSION)
            if set(missing.mechanisms) & {each.mechanism for each in checks} or (
                is_of_steel and case.face.is_plain
            ):
                continue
            if case.face.is_layer and not is_of_steel:
                continue
            names: list[Stated[SpecValue]] = [
                *stated_classes(zone, code),
                Stated(str(missing.gives), missing.source),
            ]
            added = Change("zone", entry["key"], Stated(names, missing.source), zone.name)
            own = {
                each.case.method: each.case
                for each in group
                if code in each.trace.codes_used or each.check.codes
            }
            trials: Trials = [(with_changes(each, [added]), "", checks) for each in own.values()]
            trials += [
                (with_changes(with_method(case, method or case.method), [added]), function, checks)
                for function, method in entry["limits"].items()
                if not own
            ]
            yield class_missing(zone, missing, code), group, trials


def _is_met(trials: Trials) -> bool:
    """Nor may the class ask more of what is specified than the face's checks do."""
    for case, function, checks in trials:
        trial = try_case(case, function)
        known = checks[0]._replace(
            requirements=tuple(each for check in checks for each in check.requirements)
        )
        if trial.check is None:
            if trial.obstacle:
                return False
        elif asks_more(known, trial.check) or (
            trial.fails and not any(each.status != "pass" for each in checks)
        ):
            return False
    return True
