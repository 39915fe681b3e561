"""The least covers with which an element passes its checks and its review.

More cover can fail a check too, so each face rises only while that mends something, and the pick is then
tried one step lower.
"""

import math
from collections import defaultdict
from typing import NamedTuple

from sldc.compiler.checking.case import Detail
from sldc.compiler.checking.evaluation import Worked
from sldc.compiler.choosing.strengths import Strength, ladder
from sldc.compiler.choosing.trials import (
    ERROR,
    Failures,
    all_failures,
    cases_of,
    cover_is_auto,
    failed_checks,
    open_findings,
    reviewed,
    short_id,
    with_covers,
    worked,
)
from sldc.compiler.project.mix_names import strength_class
from sldc.compiler.project.model import Element, Project
from sldc.compiler.results.choices import Grounds
from sldc.compiler.results.display import COVER_STEPS, show

USUAL_MAXIMUM, _FURTHEST = 200.0, 300.0
_FIRST_TRIES = (50.0, 25.0)
_STRONGER = 3  # steps that are tried for advice
Steps = dict[str, int]  # by face


class ChosenCover(NamedTuple):
    cover: float
    grounds: Grounds
    advice: str = ""


def least_covers(job: tuple[Project, Element]) -> dict[str, ChosenCover]:
    return _Search(*job).result()


class _Search:
    def __init__(self, project: Project, element: Element) -> None:
        self._project, self._element, self._units = project, element, project.units
        self._step = project.root.number("design.cover_step", COVER_STEPS[project.units])
        self._bound = project.root.number("design.max_cover", USUAL_MAXIMUM)
        self._most, self._furthest = (
            max(int(each / self._step + 1e-6), 1) for each in (self._bound, _FURTHEST)
        )
        self._faces = [face.name for face in element.faces if cover_is_auto(face)]
        self._worked: dict[tuple[int, ...], list[Worked] | None] = {}
        self._of_the_mix: dict[str, Worked] = {}  # checks that no cover changes
        self._findings: dict[tuple[int, ...], Failures] = {}

    def result(self) -> dict[str, ChosenCover]:
        for cover in _FIRST_TRIES:
            first = dict.fromkeys(self._faces, self._enough_for(cover))
            if checks := worked(cases_of(self._project, self._covered(first)), Detail.VERDICT):
                self._worked[tuple(first.values())] = checks
                self._of_the_mix = {
                    each.check.id: each for each in checks if each.case.traits.limits_mix_only
                }
                break
        else:
            return {name: ChosenCover(_FIRST_TRIES[0], Grounds()) for name in self._faces}
        steps = self._raised(self._start(first, checks))
        for name in self._faces:
            while steps[name] > 1 and not self._lost(steps, name):
                steps[name] -= 1
        return {name: self._chosen(steps, name, first[name]) for name in self._faces}

    def _start(self, first: Steps, checks: list[Worked]) -> Steps:
        """From what the checks of each face say that they need."""
        needs: dict[str | None, list[float]] = defaultdict(list)
        for _, check, _ in checks:
            if needed := check.answer("required_cover"):
                needs[check.face].append(_FURTHEST if needed.value is None else needed.value)
        if len(self._element.faces) == 1:
            needs[self._faces[0]] += needs[None]
        return {
            name: self._enough_for(max(needs[name])) if needs[name] else first[name] for name in self._faces
        }

    def _raised(self, steps: Steps) -> Steps:
        for _ in range(self._furthest):
            failures = self._failures(steps)
            better = (
                next(filter(None, (self._mending(steps, name, failures) for name in self._faces)), None)
                if failures
                else None
            )
            if better is None:
                break
            steps = better
        return steps

    def _mending(self, steps: Steps, name: str, failures: Failures) -> Steps | None:
        """The least cover of this face that ends one of the failures."""
        by_checks = self._failed_checks(steps)
        for own, find in (
            (by_checks, self._failed_checks),
            (failures.keys() - by_checks.keys(), self._failures),
        ):
            keys = {key for key in own if failures[key].face in (name, None)}
            ends = (find(steps | {name: count}) for count in (steps[name] + 1, self._furthest))
            if (
                not keys
                or steps[name] >= self._furthest
                or all(each.get(key) == failures[key] for each in ends for key in keys)
            ):
                continue
            for count in range(steps[name] + 1, self._furthest + 1):
                then = find(steps | {name: count})
                if ERROR not in then and any(
                    key not in then and not _is_replaced(key, failures, then) for key in keys
                ):
                    return steps | {name: count}
        return None

    def _lost(self, steps: Steps, name: str) -> Failures:
        """What one step less would fail, or would fail by more."""
        lower, now = steps | {name: steps[name] - 1}, self._failed_checks(steps)
        lost = {
            key: each
            for key, each in self._failed_checks(lower).items()
            if key not in now or (each.face == name and each.story != now[key].story)
        }
        return lost or {
            key: each for key, each in self._failures(lower).items() if key not in self._failures(steps)
        }

    def _chosen(self, steps: Steps, name: str, usual: int) -> ChosenCover:
        count = steps[name]
        if count == 1 and self._failures(steps):  # what fails is not for the cover to mend
            return ChosenCover(min(usual, self._most) * self._step, Grounds())
        lost = self._lost(steps, name) if count > 1 else {}
        checks = tuple(dict.fromkeys(id for each in lost.values() for id in each.checks))
        stories = "; ".join(dict.fromkeys(each.story for each in lost.values()))
        grounds = Grounds(
            checks,
            tuple(dict.fromkeys(each.reason for each in lost.values())),
            stories and f"With {self._shown(count - 1)}: {stories}",
        )
        advice = [self._with_stronger_concrete(steps, name, lost)] if lost and ERROR not in lost else []
        if count > self._most:
            passes = not self._failures(steps)
            beyond = (
                f"{self._shown(count)} would pass"
                if passes
                else f"no cover up to {show(_FURTHEST, 'mm', self._units)} would pass"
            )
            advice.insert(0, f"`max_cover` is {show(self._bound, 'mm', self._units)}, and {beyond}")
            grounds = grounds._replace(shortfall="")
        return ChosenCover(min(count, self._most) * self._step, grounds, "; ".join(filter(None, advice)))

    def _with_stronger_concrete(self, steps: Steps, name: str, lost: Failures) -> str:
        mix = self._element.mix
        own = mix and Strength.of(mix.section)
        if not (mix and own) or any(each.face is None for each in lost.values()):
            return ""
        lower = steps | {name: steps[name] - 1}
        stronger = [each for each in ladder(self._project, self._element) if not own.reaches(each)][
            :_STRONGER
        ]
        elements = [
            self._covered(lower)._replace(mix=mix._replace(section=each.applied_to(mix.section)))
            for each in stronger
        ]
        ids = {id for id, _ in lost}

        def serves(element: Element) -> bool:
            cases = [case for case in cases_of(self._project, element) if short_id(case.id, element) in ids]
            return not failed_checks(worked(cases))

        for element in filter(serves, elements if elements and serves(elements[-1]) else ()):
            if element.mix and not all_failures(self._project, element):
                return f"{strength_class(element.mix.section)} would allow {self._shown(lower[name])}"
        return ""

    def _covered(self, steps: Steps) -> Element:
        return with_covers(
            self._element, {name: round(count * self._step, 9) for name, count in steps.items()}
        )

    def _checks(self, steps: Steps) -> list[Worked] | None:
        if (key := tuple(steps.values())) not in self._worked:
            cases = cases_of(self._project, self._covered(steps))
            known = {} if any(case.method == "governed_by" for case in cases) else self._of_the_mix
            fresh = worked([case for case in cases if case.id not in known])
            kept = [known[case.id]._replace(case=case) for case in cases if case.id in known]
            self._worked[key] = None if fresh is None else [*fresh, *kept]
        return self._worked[key]

    def _failed_checks(self, steps: Steps) -> Failures:
        return failed_checks(self._checks(steps))

    def _failures(self, steps: Steps) -> Failures:
        checks = self._checks(steps)
        if (key := tuple(steps.values())) not in self._findings:
            self._findings[key] = open_findings(checks, reviewed(checks).findings) if checks else {}
        return failed_checks(checks) | self._findings[key]

    def _enough_for(self, cover: float) -> int:
        return min(max(math.ceil(cover / self._step - 1e-6), 1), self._furthest)

    def _shown(self, count: int) -> str:
        return show(count * self._step, "mm", self._units, digits=4)


def _is_replaced(key: tuple[str, str], before: Failures, after: Failures) -> bool:
    """A failure that only gives way to another of the same check is not mended."""
    checks = set(before[key].checks)
    return any(
        checks & set(each.checks)
        for other, each in after.items()
        if other not in before and other[0] in checks
    )
