"""Each face's cover and concrete, as chosen or stated, with what the run found."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence

from sldc.compiler.checking.evaluation import Evaluation
from sldc.compiler.choosing.choices import Choices
from sldc.compiler.choosing.concretes import RESISTANCE, RESISTANCE_TOPICS, best_of
from sldc.compiler.choosing.strengths import Strength, ladder
from sldc.compiler.choosing.trials import cover_is_auto, reason_of
from sldc.compiler.diagnostics import Log
from sldc.compiler.project.mix_names import strength_class
from sldc.compiler.project.model import Element, Project
from sldc.compiler.results.choices import OPEN, Concrete, FaceDesign, Grounds
from sldc.compiler.results.display import verdict
from sldc.compiler.results.vocabulary import Check, Finding, Requirement, UnitSystem


def face_designs(
    choices: Choices,
    checks: Sequence[Check],
    open_limits: Mapping[str, list[Requirement]],
    findings: Sequence[Finding],
) -> Iterator[FaceDesign]:
    of_element, questions = defaultdict(list), defaultdict(list)
    for check in checks:
        of_element[check.structure, check.element].append(check)
    for each in (each for each in findings if each.status == "open"):
        for id in each.checks:
            questions[id].append(f"{OPEN}{each.rule.title[0].lower()}{each.rule.title[1:]}")
    for element in (each for each in choices.project.elements if each.material == "concrete"):
        own = of_element[place := (element.structure_name, element.name)]
        concrete = _concrete(
            choices.project,
            element,
            [each for check in own for each in (*check.requirements, *open_limits.get(check.id, ()))],
        )
        for face in element.faces:
            chosen, of_mix = choices.covers.get(place, {}).get(face.name), choices.concretes.get(place)
            related = [check for check in own if check.face in (face.name, None)]
            problems = [
                _problem(check, choices.project.units)
                for check in related
                if check.status == "fail" and not check.parts and check.method != "governed_by"
            ]
            problems = list(
                dict.fromkeys(
                    [*problems, *(text for check in related for text in questions.get(check.id, ()))]
                )
            )
            yield FaceDesign(
                *place,
                face.name,
                face.zone.name,
                face.cover,
                concrete,
                chosen and _with_ids(chosen.grounds, element),
                of_mix and _with_ids(of_mix, element),
                chosen.advice if chosen else "",
                tuple(problems),
            )


def _problem(check: Check, units: UnitSystem) -> str:
    criterion = check.governing
    text = verdict(criterion, units).partition(" (short by")[0].partition(" (over by")[0]
    return f"{text}, for {reason_of(check)}" if check.face is None or criterion.id == "cover" else text


def with_advice(checks: Iterable[Check], choices: Choices) -> list[Check]:
    """A cover that is `auto` is not there to be raised, so a check that it cannot mend says what can."""

    def advised(check: Check) -> Check:
        covers = choices.covers.get((check.structure, check.element), {}) if check.status == "fail" else {}
        id = check.id.removeprefix(f"{check.structure}/{check.element}/")
        advice = [
            each.advice
            for each in covers.values()
            if id in each.grounds.checks and each.advice and not each.grounds.shortfall
        ]
        return check._replace(remedies=tuple(dict.fromkeys(advice))) if advice else check

    return list(map(advised, checks))


def _with_ids(grounds: Grounds, element: Element) -> Grounds:
    return grounds._replace(
        checks=tuple(f"{element.structure_name}/{element.name}/{id}" for id in grounds.checks)
    )


def _concrete(project: Project, element: Element, asked: list[Requirement]) -> Concrete:
    if element.mix is None:
        return Concrete()

    def limit(topic: str, pick: Callable[..., float | None]) -> float | None:
        return pick(
            (each.value for each in asked if each.topic == topic and isinstance(each.value, float)),
            default=None,
        )

    mix, needs = element.mix.section, Strength(limit("min-strength", max), limit("min-cube-strength", max))
    if Strength.of(mix) is None and any(needs):
        mix = ladder(project, element, needs)[0].applied_to(mix)
    return Concrete(
        strength_class(mix),
        mix.w_cm or limit("max-w-cm", min),
        mix.binder_content or limit("min-binder", max),
        mix.air or limit("air", max),
        best_of(str(each.value) for each in asked if each.topic in RESISTANCE_TOPICS),
    )


def note_solved_mixes(design: Evaluation, log: Log) -> None:
    """Where a check solves for the concrete too, the least cover is that for the best concrete."""
    for case, check, _ in design.worked():
        if case.face and case.mix and cover_is_auto(case.face):
            is_solved = any(
                each.topic in RESISTANCE_TOPICS and not each.verified for each in check.requirements
            )
            if is_solved or (case.traits.solves_mix and case.mix.name in design.solved):
                key = RESISTANCE if is_solved else "migration_coefficient"
                message = (
                    f"the cover and the mix's `{key}` are both open, so the cover is that for the "
                    "best concrete"
                )
                log.warning("assumed", message, case.face.section.at("cover"), f"state the `{key}`")
