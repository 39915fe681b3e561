"""Elements whose concretes were merged are one class, so each is held to the limits of all."""

from collections import defaultdict

from sldc.compiler.checking.evaluation import Worked
from sldc.compiler.clauses.classes import is_of_a_class
from sldc.compiler.results.vocabulary import Requirement


def share_class_limits(checks: list[Worked]) -> list[Worked]:
    limits: dict[str, dict[Requirement, None]] = defaultdict(dict)
    first: dict[tuple[str, str], tuple[int, str]] = {}
    for index, (case, check, _) in enumerate(checks):
        if case.mix and case.mix.is_one_class and not case.as_built:
            limits[case.mix.name] |= dict.fromkeys(
                each for each in check.requirements if is_of_a_class(each.topic)
            )
            first.setdefault((check.structure, check.element), (index, case.mix.name))
    shared = list(checks)
    for index, mix in first.values():
        check = checks[index].check
        shared[index] = checks[index]._replace(
            check=check._replace(requirements=tuple(dict.fromkeys((*check.requirements, *limits[mix]))))
        )
    return shared
