"""The least concrete that the checks of an element's faces allow, whatever their cover."""

import math
import string
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from sldc.compiler.checking.case import Case
from sldc.compiler.checking.evaluation import Worked
from sldc.compiler.choosing.strengths import CHOSEN, Strength, ladder
from sldc.compiler.choosing.trials import (
    cases_of,
    failed_checks,
    open_findings,
    reviewed,
    short_id,
    with_covers,
    worked,
)
from sldc.compiler.project.model import Element, Mix, Project
from sldc.compiler.reading.sections import SpecValue, Stated
from sldc.compiler.results.choices import Grounds
from sldc.compiler.results.vocabulary import Requirement

_AMPLE_COVER = 150.0
LIMITS = {"max-w-cm": ("w_cm", min), "min-binder": ("binder.content", max), "air": ("air", max)}
_STRENGTHS = ("min-strength", "min-cube-strength")
_AMPLE_STRENGTH = 50.0
RESISTANCE, RESISTANCE_TOPICS = "exposure_resistance", ("carbonation-class", "chloride-class")


class Recipe(NamedTuple):
    """What is added to the mix as the spec has it. `limits` are by topic."""

    strength: Strength | None = None
    limits: tuple[tuple[str, float], ...] = ()
    resistances: tuple[str, ...] = ()

    def applied_to(self, mix: Mix) -> Mix:
        section = self.strength.applied_to(mix.section) if self.strength and mix.is_auto else mix.section
        for topic, value in self.limits:
            if (key := LIMITS[topic][0]) not in section:
                section = section.changed(key, Stated(value, CHOSEN))
        if names := [each for each in self.resistances if each not in section.texts(RESISTANCE)]:
            listed: list[Stated[SpecValue]] = [
                *section.items(RESISTANCE),
                *(Stated(each, CHOSEN) for each in names),
            ]
            section = section.overlaid({RESISTANCE: Stated(listed, CHOSEN)})
        return mix._replace(section=section)


def best_of(resistances: Iterable[str]) -> tuple[str, ...]:
    """Of each family, the class with the lowest number."""
    worst_first = sorted(resistances, key=lambda name: -float(name.lstrip(string.ascii_uppercase)))
    return tuple(sorted({name.rstrip("0123456789."): name for name in worst_first}.values()))


def least_concrete(job: tuple[Project, Element]) -> tuple[Recipe, Grounds]:
    project, element = job
    assert element.mix is not None
    mix, own = element.mix, Strength.of(element.mix.section)
    element = with_covers(
        element, {face.name: _AMPLE_COVER for face in element.faces if "cover" in face.section}
    )
    bare = mix._replace(section=mix.section.without("strength", "cube_strength"))
    asked, findings, needs_strength = _asked_of(project, element._replace(mix=bare))
    needs = Strength(*(max(_values(asked, topic), default=None) for topic in _STRENGTHS))
    limits = tuple(
        (topic, pick(values)) for topic, (_, pick) in LIMITS.items() if (values := _values(asked, topic))
    )
    steps: Sequence[Strength | None] = [own]
    if mix.is_auto and (any(needs) or needs_strength):
        steps = ladder(project, element, needs if any(needs) else None)
        steps = (
            [own, *(each for each in steps if not own.reaches(each))] if own and own.reaches(needs) else steps
        )
    resistances = best_of(str(each.value) for _, each in asked if each.topic in RESISTANCE_TOPICS)
    recipes = (
        Recipe(each, stated, resistances)
        for each in steps
        for stated in dict.fromkeys((limits, (), *_with_less_water(limits)))
    )
    recipe = _first_sound(project, element, recipes, findings)
    governing = (
        id
        for id, each in asked
        if each.value
        == (
            needs[_STRENGTHS.index(each.topic)]
            if each.topic in _STRENGTHS
            else dict(limits).get(each.topic, math.nan)
        )
    )
    is_own = own is not None and own.rank > needs.rank
    return recipe, Grounds(tuple(dict.fromkeys(governing)), ("the least strength stated",) * is_own)


def _with_less_water(limits: tuple[tuple[str, float], ...]) -> Iterator[tuple[tuple[str, float], ...]]:
    """A table of covers may forbid what the limits on the mix allow."""
    for less in (0.05, 0.1, 0.15):
        yield tuple(
            (topic, round(value - less, 2) if topic == "max-w-cm" else value) for topic, value in limits
        )


def _values(asked: list[tuple[str, Requirement]], topic: str) -> list[float]:
    return [each.value for _, each in asked if each.topic == topic and isinstance(each.value, float)]


def _on_faces(project: Project, element: Element) -> list[Case]:
    return [case for case in cases_of(project, element) if case.face]


def _asked_of(project: Project, element: Element) -> tuple[list[tuple[str, Requirement]], set[object], bool]:
    """Of a mix without a strength: its limits, the findings on it, and whether a check cannot do without."""
    cases, needs_strength = _on_faces(project, element), False
    checks = worked(cases)
    if checks is None:
        checks = []
        for case in (case for case in cases if case.method != "governed_by"):
            alone = worked([case])
            lent = [] if alone is not None else _with_strength(case)
            checks += alone or lent
            needs_strength |= bool(lent)
    review = reviewed(checks)
    asked = [
        (short_id(check.id, element), each)
        for _, check, _ in checks
        for each in (*check.requirements, *review.open_limits.get(check.id, ()))
    ]
    return (
        asked,
        set(open_findings(checks, review.findings)),
        needs_strength or _member_needs_strength(project, element),
    )


def _member_needs_strength(project: Project, element: Element) -> bool:
    return any(
        case.face is None and case.mechanism in case.traits.bends for case in cases_of(project, element)
    )


def _with_strength(case: Case) -> list[Worked]:
    """What it asks of a strong concrete, but for the strength on which its cover would rest."""
    assert case.mix is not None
    strong = case.mix._replace(section=Strength(_AMPLE_STRENGTH, None).applied_to(case.mix.section))
    return [
        each._replace(
            check=each.check._replace(
                requirements=tuple(need for need in each.check.requirements if need.topic not in _STRENGTHS)
            )
        )
        for each in worked([case._replace(mix=strong)]) or ()
    ]


def _first_sound(project: Project, element: Element, recipes: Iterable[Recipe], known: set[object]) -> Recipe:
    """Or else the first with the fewest faults. A limit is left open where stating it would be a fault."""
    assert element.mix is not None
    best: tuple[float, Recipe] | None = None
    for recipe in recipes:
        checks = worked(_on_faces(project, element._replace(mix=recipe.applied_to(element.mix))))
        faults = (
            math.inf
            if checks is None
            else len(failed_checks(checks))
            + len(open_findings(checks, reviewed(checks).findings).keys() - known)
        )
        if not faults:
            return recipe
        best = (faults, recipe) if best is None or faults < best[0] else best
    return best[1] if best else Recipe()
