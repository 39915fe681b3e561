"""Planned cases to checks: open mixes first, then the methods, then what they govern."""

import itertools
from collections.abc import Sequence
from typing import NamedTuple

from sldc.compiler.checking.case import Case, Detail
from sldc.compiler.checking.governing import Governance
from sldc.compiler.checking.method_functions import declared_function
from sldc.compiler.checking.running import Outcome, Runner, work
from sldc.compiler.checking.trace import Trace
from sldc.compiler.project.model import CORROSION
from sldc.compiler.results.vocabulary import Check


class Solved(NamedTuple):
    """An open property of a mix.

    `greatest` is what the faces allow; `adopted` is that rounded and bounded.
    """

    greatest: float
    adopted: float
    floor: float
    reason: str


class Evaluation(NamedTuple):
    """`checks` is empty if there are errors."""

    cases: list[Case]
    checks: list[Check]
    solved: dict[str, Solved]
    traces: list[Trace]

    def worked(self) -> list["Worked"]:
        return list(map(Worked, self.cases, self.checks, self.traces))


class Worked(NamedTuple):
    case: Case
    check: Check
    trace: Trace


def evaluate(cases: Sequence[Case], runner: Runner, detail: Detail, focus: str = "") -> Evaluation:
    """The checks of the face that `focus` names get their answers and curves, whatever the `detail`."""
    cases = [case for case in cases if not _is_needless(case)]
    governance = Governance(cases, runner.log)
    settled, solved = list(cases), {}
    for solver in sorted({case.traits.solves_mix for case in cases} - {""}):
        settled, more = declared_function(solver)(settled, runner)
        solved.update(more)
    direct = [case for case in settled if case.method != "governed_by"]
    outcomes = _run_with_focus(direct, runner, detail, focus) if focus else runner.run(direct, detail)
    if runner.log.error_count or detail is Detail.INPUTS:
        return Evaluation(settled, [], solved, [])
    known, traces = {}, {}
    for case, outcome in zip(direct, outcomes, strict=True):
        if outcome.check is None:
            raise RuntimeError(f"{case.id} stopped without a result or an error")
        known[outcome.check.id], traces[outcome.check.id] = outcome.check, outcome.trace
    checks = [governance.check(case, known, detail) for case in settled]
    return Evaluation(settled, checks, solved, [traces.get(check.id) or Trace() for check in checks])


def _run_with_focus(cases: Sequence[Case], runner: Runner, detail: Detail, focus: str) -> list[Outcome]:
    # The review reads the date of the next inspection, which is one of the answers.
    is_full = [case.lies_on(focus) or case.inspected for case in cases]
    full = iter(runner.run(list(itertools.compress(cases, is_full)), Detail.RESULTS))
    others = iter(runner.run([case for case, each in zip(cases, is_full, strict=True) if not each], detail))
    return [next(full if each else others) for each in is_full]


def _is_needless(case: Case) -> bool:
    """A mechanism that a fact rules out is still checked if it has a mitigation, but need not be given
    inputs.
    """
    if (
        case.face is None
        or case.mechanism not in case.face.zone.ruled_out | case.face.zone.brought
        or case.method == "governed_by"
    ):
        return False
    if [name for name in case.face.mechanisms if name in CORROSION] == [case.mechanism]:
        return False  # nothing else would check the cover
    return {each.code for each in work(case, Detail.INPUTS).diagnostics if each.severity == "error"} == {
        "missing-input"
    }
