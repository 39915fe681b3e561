"""Works the planned cases, on several cores where that pays."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import NamedTuple, TypeVar

from sldc.compiler.checking.added_classes import as_classed, note_added, question_added
from sldc.compiler.checking.case import Case, Detail
from sldc.compiler.checking.inputs import NoAnswer, Unfinished
from sldc.compiler.checking.method_functions import declared_function
from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.checking.trace import Trace
from sldc.compiler.checking.workers import in_turn, in_workers, starts_quickly, usable_cores
from sldc.compiler.diagnostics import Diagnostic, Log
from sldc.compiler.results.vocabulary import Check

Progress = Callable[[int, int], None]

_LEAST_FOR_WORKERS = 150  # below this, starting processes costs more than it saves

Item = TypeVar("Item")
Result = TypeVar("Result")


class Outcome(NamedTuple):
    """`check` is None if the case stopped after its inputs."""

    check: Check | None
    diagnostics: tuple[Diagnostic, ...]
    trace: Trace


class Runner:
    """`jobs` is the number of processes; 0 takes every core."""

    def __init__(self, log: Log, jobs: int = 1, progress: Progress | None = None) -> None:
        self.log, self._progress = log, progress
        self._jobs = jobs or usable_cores()

    def with_log(self, log: Log) -> "Runner":
        return Runner(log, self._jobs)

    def run(self, cases: Sequence[Case], detail: Detail) -> list[Outcome]:
        def unless_failed(case: Case) -> Outcome:
            # Once there is an error no result will be used, so only further errors are sought.
            return work(case, Detail.INPUTS if self.log.error_count else detail)

        slow = sum(case.is_slow for case in cases) if detail > Detail.INPUTS else 0
        shared = None if self.log.error_count else self._in_workers(partial(work, detail=detail), cases, slow)
        batches = shared or in_turn(unless_failed, cases)
        outcomes: list[Outcome] = []
        for batch in batches:
            outcomes += batch
            for outcome in batch:
                for diagnostic in outcome.diagnostics:
                    self.log.add(diagnostic)
            if self._progress:
                self._progress(len(outcomes), len(cases))
        return outcomes

    def map(self, function: Callable[[Item], Result], items: Sequence[Item], slow: int = 0) -> list[Result]:
        """The function must be one that a worker can import. `slow` of the items take a second or so."""
        batches = self._in_workers(function, items, slow) or in_turn(function, items)
        return [result for batch in batches for result in batch]

    def _in_workers(
        self, function: Callable[[Item], Result], items: Sequence[Item], slow: int
    ) -> Iterator[list[Result]] | None:
        """None where they would not pay."""
        are_many = len(items) >= _LEAST_FOR_WORKERS
        if self._jobs > 1 and (are_many or (slow > 1 and starts_quickly())):
            return in_workers(function, items, self._jobs, are_slow=not are_many)
        return None


def work(case: Case, detail: Detail, function: str = "") -> Outcome:
    """`function` names one to call in place of the method's own."""
    sheet = Sheet(case, detail, Log())
    check = _worked(sheet, function)
    if check and case.face and (added := sheet.trace.added_classes):
        stated = Sheet(as_classed(case), detail, Log())
        other = _worked(stated, function) if check.status == "fail" else None
        if other and not stated.trace.added_classes:
            if other.status == "pass":
                question_added(case.face.zone, added, stated)
            sheet, check = stated, other
        else:
            note_added(case.face.zone, added, sheet.log)
    return Outcome(check, sheet.log.sorted(), sheet.trace)


def _worked(sheet: Sheet, function: str) -> Check | None:
    case, check = sheet.case, None
    try:
        declared_function(function or case.function)(sheet)
        sheet.inputs_complete()
        if case.traits.is_model:
            declared_function("common.caveats.add_caveats")(sheet)
        check = sheet.finish()
    except Unfinished:
        codes = {problem.code for problem in sheet.log.errors()}
        if case.as_built and codes and (codes == {"outside-table"} or case.face is None):
            # What was built cannot be corrected in the spec. A fault of the design shows in its own check.
            reason, sheet.log = sheet.log.errors()[0].message, Log()
            check = _not_computed(sheet, reason, "have the designer assess what was built")
    except NoAnswer as error:
        check = _not_computed(sheet, error.reason, error.remedy)
    except ArithmeticError as error:
        if not sheet.incomplete:
            reason = str(error.args[-1]) if error.args else "overflow"
            check = _not_computed(sheet, reason, "look for an extreme input or scatter")
    return check


def _not_computed(sheet: Sheet, reason: str, remedy: str) -> Check:
    """A calculation without an answer fails its check."""
    sheet.criteria, sheet.requirements, sheet.remedies = [], [], [remedy]
    sheet.steps = [step for step in sheet.steps if step.value == step.value]  # without NaN
    sheet.add_criterion_in_words(
        "calculation",
        "The calculation",
        f"without an answer ({reason})",
        "an answer",
        False,
        sheet.case.location,
    )
    sheet.note_read(sheet.options, *sheet.options.entries)
    return sheet.finish()
