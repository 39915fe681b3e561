"""The fourth stage: worked checks to a verdict, by test results, waivers, the review and the owner."""

from collections.abc import Sequence
from typing import NamedTuple

from sldc.compiler.checking.case import Detail
from sldc.compiler.checking.evaluation import Worked
from sldc.compiler.checking.running import Runner
from sldc.compiler.clauses.conformity import conformity_checks, has_test_results
from sldc.compiler.clauses.shared_classes import share_class_limits
from sldc.compiler.clauses.stated_properties import bind_stated_properties
from sldc.compiler.pipeline import outline
from sldc.compiler.pipeline.loading import Loaded
from sldc.compiler.results.compiled import as_diagnostic, unmet_diagnostic
from sldc.compiler.results.vocabulary import Check, Finding, OwnerRequirement, Requirement, Waiver
from sldc.compiler.review.approvers import Approvers
from sldc.compiler.review.calendar import check_calendar
from sldc.compiler.review.required_codes import judge_codes
from sldc.compiler.review.requirements import Design, judge_requirements
from sldc.compiler.review.reviewing import review
from sldc.compiler.review.waivers import apply_waivers
from sldc.compiler.studies.side_by_side import with_governing_covers


class Judged(NamedTuple):
    """`open_limits` has, by check, what a stated class asks and the mix leaves open."""

    checks: list[Check]
    waivers: tuple[Waiver, ...]
    findings: tuple[Finding, ...]
    requirements: tuple[OwnerRequirement, ...]
    open_limits: dict[str, list[Requirement]]


def judge(loaded: Loaded, worked: list[Worked], runner: Runner, detail: Detail) -> Judged:
    """Raises SpecError."""
    project, log, owner = loaded.project, loaded.log, loaded.requirements
    needs_clauses = detail >= Detail.RESULTS or any(map(has_test_results, project.elements))
    bound = share_class_limits(bind_stated_properties(worked)) if needs_clauses else worked
    results = conformity_checks(project, bound, detail, log)
    checks, waivers = apply_waivers(
        project, [each.check for each in (*bound, *results)], Approvers(owner), loaded.today, log
    )
    check_calendar(project, checks, loaded.today, log)
    loaded.stop_on_errors()
    findings, open_limits = review(project, _as_waived(worked, checks), results, runner)
    requirements = judge_requirements(
        owner, Design(project, checks, findings, outline.zones(project), waivers)
    )
    requirements += judge_codes([each.codes for each in loaded.owner], loaded.document.codes)
    for each in findings:
        if each.status == "open":
            log.add(as_diagnostic(each, project.format))
    for requirement in requirements:
        if requirement.message:
            log.add(unmet_diagnostic(requirement))
    return Judged(with_governing_covers(checks, project), waivers, findings, requirements, open_limits)


def _as_waived(worked: Sequence[Worked], checks: Sequence[Check]) -> list[Worked]:
    waived = {check.id: check.waivers for check in checks if check.status == "waived"}
    return [
        each._replace(check=each.check._replace(status="waived", waivers=waived[each.check.id]))
        if each.check.id in waived
        else each
        for each in worked
    ]
