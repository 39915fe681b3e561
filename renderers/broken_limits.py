"""Each limit that fails, once, with all the checks that it fails."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from sldc.compiler.results.vocabulary import Check, Criterion


class BrokenLimit(NamedTuple):
    """`check` stands for its `checks`, and has only the failing criteria that they share."""

    check: Check
    checks: list[Check]


def broken_limits(checks: Iterable[Check]) -> list[BrokenLimit]:
    """A check with a waiver, or with parts, has a story of its own."""
    failing: dict[object, list[tuple[Check, Criterion]]] = defaultdict(list)
    for check in (each for each in checks if each.status != "pass"):
        own = check.id if check.waivers or check.parts or check.method == "governed_by" else ""
        for each in (each for each in check.criteria if each.holds is False):
            failing[own, each.id, each.location, str(each.value), each.limit].append((check, each))
    alike: dict[tuple[str, ...], list[list[tuple[Check, Criterion]]]] = defaultdict(list)
    for pairs in failing.values():
        alike[tuple(dict.fromkeys(check.id for check, _ in pairs))].append(pairs)
    limits = []
    for groups in alike.values():
        own_checks = list({check.id: check for check, _ in groups[0]}.values())
        # Its remedies are the least likely to be for another limit.
        plainest = min(own_checks, key=lambda check: sum(each.holds is False for each in check.criteria))
        criteria = tuple(each for pairs in groups for check, each in pairs if check is plainest)
        limits.append(BrokenLimit(plainest._replace(criteria=criteria), own_checks))
    return limits
