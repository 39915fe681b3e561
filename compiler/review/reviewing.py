"""The review: whatever a pass rests on has a source, a measurement, a clause or a reason behind it."""

from collections.abc import Sequence
from typing import NamedTuple

from sldc.compiler.checking.evaluation import Worked
from sldc.compiler.checking.running import Runner
from sldc.compiler.project.model import Element, Project
from sldc.compiler.results.vocabulary import Finding, Requirement
from sldc.compiler.review.code_limits import apply_codes
from sldc.compiler.review.departures import find_departures
from sldc.compiler.review.key_paths import Viewpoint
from sldc.compiler.review.members import review_members
from sldc.compiler.review.missing_classes import question_classes
from sldc.compiler.review.mixes import review_mixes
from sldc.compiler.review.other_methods import cross_check
from sldc.compiler.review.register import Register
from sldc.compiler.review.unused_values import report_unused_values
from sldc.compiler.review.zones import review_zones


class Review(NamedTuple):
    findings: tuple[Finding, ...]
    open_limits: dict[str, list[Requirement]]  # by check: what a stated class asks, and the mix leaves open


def review(
    project: Project, checks: Sequence[Worked], test_results: Sequence[Worked], runner: Runner
) -> Review:
    """Notes and warnings on what no check uses go to the log."""
    register, log = Register(project.root), runner.log
    for found in project.root.findings:
        register.add(found._replace(cause=found.message), Viewpoint())
    review_zones(project, checks, register, log)
    open_limits = _review_design(project, project.elements, checks, register, runner)
    for worked in test_results:
        for raised in worked.trace.findings:
            register.add_for(worked, raised)
    report_unused_values(project, checks, register, log)
    register.note_unused_reasons(log)
    return Review(tuple(register.findings()), open_limits)


def review_variant(project: Project, checks: Sequence[Worked], runner: Runner) -> Review:
    """The findings on another design for one element, such as another cover or mix, but for justified
    departures.
    """
    register = Register(project.root)
    open_limits = _review_design(project, [checks[0].case.element], checks, register, runner, only_open=True)
    return Review(tuple(register.findings()), open_limits)


def _review_design(
    project: Project,
    elements: Sequence[Element],
    checks: Sequence[Worked],
    register: Register,
    runner: Runner,
    only_open: bool = False,
) -> dict[str, list[Requirement]]:
    for worked in checks:
        for raised in worked.trace.findings:
            register.add_for(worked, raised)
    review_mixes(checks, register)
    review_members(project, elements, checks, register)
    find_departures(checks, register, runner, only_open)
    cross_check([each for each in checks if not each.case.as_built], register, runner)
    question_classes([each for each in checks if not each.case.as_built], register, runner)
    return apply_codes(project, elements, checks, register, runner)
