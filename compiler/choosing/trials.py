"""One element with other covers or another concrete, and what then fails."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from sldc.compiler.checking.case import Case, Detail
from sldc.compiler.checking.evaluation import Worked, evaluate
from sldc.compiler.checking.planning import plan_element
from sldc.compiler.checking.running import Runner
from sldc.compiler.diagnostics import Log
from sldc.compiler.project.model import Element, Face, Project
from sldc.compiler.reading.quantities import Amount
from sldc.compiler.reading.sections import RandomSpec, Stated
from sldc.compiler.results.display import verdict
from sldc.compiler.results.vocabulary import Check, Finding
from sldc.compiler.review.reviewing import Review, review_variant

ERROR = ("", "error")
# More cover would hide this question about the classes, and would not answer it.
_FOR_THE_ENGINEER = "class-missing"


class Failure(NamedTuple):
    """`checks` are ids without the structure and the element, so that elements that are alike share them."""

    checks: tuple[str, ...]
    face: str | None
    reason: str
    story: str
    cover: float = 0.0  # that which the check says would do


Failures = dict[tuple[str, str], Failure]


def cover_is_auto(face: Face) -> bool:
    cover = face.section.random("cover")
    return bool(cover and cover.is_auto)


def with_covers(element: Element, covers: Mapping[str, float]) -> Element:
    def covered(face: Face) -> Face:
        cover = (face.section.random("cover") or RandomSpec())._replace(mean=Amount(covers[face.name], "mm"))
        return face._replace(
            section=face.section.overlaid({"cover": Stated(cover, face.section.at("cover"))})
        )

    return element._replace(
        faces=tuple(covered(face) if face.name in covers else face for face in element.faces)
    )


def short_id(id: str, element: Element) -> str:
    return id.removeprefix(f"{element.structure_name}/{element.name}/")


def cases_of(project: Project, element: Element) -> list[Case]:
    """What was measured on site never moves a choice."""
    return [case for case in plan_element(project, element, Log()) if not case.as_built]


def worked(cases: Sequence[Case], detail: Detail = Detail.MARGIN) -> list[Worked] | None:
    """None if there is an error, which the run itself will report."""
    runner = Runner(Log())
    evaluation = evaluate(cases, runner, detail)
    return None if runner.log.error_count else evaluation.worked()


def reviewed(checks: Sequence[Worked]) -> Review:
    return review_variant(checks[0].case.project, checks, Runner(Log())) if checks else Review((), {})


def failed_checks(checks: Sequence[Worked] | None) -> Failures:
    if checks is None:
        return {ERROR: Failure((), None, "the range of the method", "a check cannot be worked")}
    failures = {}
    for case, check, _ in checks:
        if check.status == "fail" and case.method != "governed_by":
            id, needed = short_id(check.id, case.element), check.answer("required_cover")
            cover = (needed.value or 0.0) if needed else 0.0
            for each in (each for each in check.criteria if each.holds is False):
                failures[id, each.id] = Failure(
                    (id,), check.face, reason_of(check), verdict(each, case.project.units), cover
                )
    return failures


def open_findings(checks: Sequence[Worked], findings: Iterable[Finding]) -> Failures:
    return {
        (each.key, f"{each.rule.id} {each.cause}"): Failure(
            tuple(short_id(id, checks[0].case.element) for id in each.checks),
            None,
            f"review: {each.rule.id.replace('-', ' ')}",
            each.rule.title,
        )
        for each in findings
        if each.status == "open" and each.rule.id != _FOR_THE_ENGINEER
    }


def all_failures(project: Project, element: Element) -> Failures:
    checks = worked(cases_of(project, element))
    return failed_checks(checks) | (open_findings(checks, reviewed(checks).findings) if checks else {})


def reason_of(check: Check) -> str:
    """In a few words, such as `class XC4` or `fire R90`."""
    needed = check.answer("required_cover")
    if needed and needed.note.endswith(" governs"):
        return needed.note.removesuffix(" governs")
    aims = [each.note for each in check.targets if each.note]
    return (
        " ".join([check.mechanism, *aims]) if check.face is None else f"{check.mechanism} by {check.method}"
    )
