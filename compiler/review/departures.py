"""Departures: a passing check is worked again with the references of the values that it was given."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from sldc.compiler.checking.case import Case
from sldc.compiler.checking.evaluation import Worked
from sldc.compiler.checking.references import with_changes
from sldc.compiler.checking.running import Runner
from sldc.compiler.diagnostics import OVERRIDES, Location
from sldc.compiler.library import cite
from sldc.compiler.results.display import joined, show_stated
from sldc.compiler.results.vocabulary import Check, Comparison, Finding, Input, Origin, Source
from sldc.compiler.review.candidates import Candidate, candidates
from sldc.compiler.review.register import Register, viewpoint_of
from sldc.compiler.review.trials import Trial, contrast, is_better, margin_of, overturns, try_case
from sldc.compiler.review.waivers import within_waivers
from sldc.compiler.rules import finding

Chosen = tuple[int, ...]


class _Job(NamedTuple):
    case: Case
    check: Check
    candidates: list[Candidate]


def find_departures(checks: Sequence[Worked], register: Register, runner: Runner, only_open: bool) -> None:
    jobs, subjects = [], []
    for worked in checks:
        # A waiver's bound is a limit like any other, and a kind value could keep a check within it.
        is_bounded = worked.check.status == "waived" and all(
            waiver.accepted is not None for waiver in worked.check.waivers
        )
        if (
            (worked.check.status == "pass" or is_bounded)
            and worked.case.method != "governed_by"
            and (found := candidates(worked))
        ):
            viewpoint = viewpoint_of(worked)
            marked = [
                each._replace(is_justified=register.has_reason(_finding_on(each), viewpoint))
                for each in found
            ]
            if marked := [each for each in marked if not (only_open and each.is_justified)]:
                check = within_waivers(worked.check, worked.check.waivers) if is_bounded else worked.check
                jobs.append(_Job(worked.case, check, marked))
                subjects.append(worked)
    for worked, findings in zip(subjects, runner.map(_departures_of, jobs), strict=True):
        for raised in findings:
            register.add_for(worked, raised)


def _departures_of(job: _Job) -> list[Finding]:
    case, check, found = job

    @cache
    def trial(chosen: Chosen) -> Trial:
        references = [found[index].reference for index in chosen]
        tried = try_case(with_changes(case, [c for r in references for c in (r.change, *r.further_changes)]))
        if tried.check and check.waivers:
            return tried._replace(check=within_waivers(tried.check, check.waivers))
        return tried

    def counts(index: int) -> bool:
        """A value that is harsher than its reference stays, or it could hide a kind one."""
        reference = found[index].reference
        if reference.is_kinder:
            return True
        alone = trial((index,)).check
        return not reference.optional if alone is None else not is_better(alone, check)

    def causes(among: Chosen) -> Iterator[Chosen]:
        if not among or not overturns(check, trial(among)):
            return
        alone = [index for index in among if overturns(check, trial((index,)))]
        yield from ((index,) for index in alone)
        rest = tuple(index for index in among if index not in alone)
        if len(rest) > 1 and overturns(check, trial(rest)):
            without = {index: trial(tuple(other for other in rest if other != index)) for index in rest}
            yield tuple(index for index in rest if is_better(without[index].check, trial(rest).check)) or rest

    kinder = tuple(filter(counts, range(len(found))))
    unjustified = tuple(index for index in kinder if not found[index].is_justified)
    # A justified value stands while the others are tried, so that it is not held against them.
    named = [(index, cause) for cause in causes(unjustified) for index in cause]
    if unjustified != kinder:
        named += [(index, cause) for cause in causes(kinder) for index in cause if found[index].is_justified]
    return [_described(job, index, cause, trial(cause)) for index, cause in named]


def _finding_on(candidate: Candidate) -> Finding:
    reference = candidate.reference
    places = candidate.place, *reference.related
    return finding(reference.rule, "", *places, fix=reference.fix, reason=reference.reason)


def _described(job: _Job, index: int, cause: Chosen, trial: Trial) -> Finding:
    candidate, case = job.candidates[index], job.case
    others = [job.candidates[other].subject for other in cause if other != index]
    subject = candidate.subject + (f", together with {joined(others)}" if others else "")
    where = "/".join(filter(None, (case.element.name, case.face and case.face.name, case.mechanism)))
    text, source = _reference_text(candidate, trial)
    if trial.check is None:
        obstacle = f": without it, {trial.obstacle}" if not candidate.reference.hint else ""
        message = f"the pass of {where} rests on {subject}, which no source here bears out{obstacle}"
        comparison = Comparison(
            candidate.subject, "none that a source gives", "the check passes", "it cannot be worked"
        )
    else:
        outcome = contrast(job.check, trial.check, case.project.units)
        cited = f"{text} ({_cited(source)})" if source else text
        instead = f"their references, of which this one's is {cited}" if others else cited
        message = (
            f"the pass of {where} rests on {subject}: "
            f"{outcome.subject} is {outcome.before} as stated, "
            f"and {outcome.after} with {instead}{outcome.ending}"
        )
        results = (f"{outcome.subject} is {each}" for each in (outcome.before, outcome.after))
        comparison = Comparison(subject, cited, next(results), next(results) + outcome.ending)
    hint = candidate.reference.hint
    return _finding_on(candidate)._replace(
        message=f"{message}. {hint}" if hint else message,
        comparison=comparison._replace(remark=hint),
        sources=(source,) if isinstance(source, Source) else (),
        margin=margin_of(trial),
    )


def _reference_text(candidate: Candidate, trial: Trial) -> tuple[str, Origin | None]:
    if candidate.reference.text:
        return candidate.reference.text, candidate.reference.source
    scatter = f"scatter.{candidate.key}"
    for item in trial.check.inputs if trial.check else ():
        is_the_input = f".{item.name}".endswith(f".{candidate.key}") and item.name != scatter
        if is_the_input and isinstance(item.origin, Source):
            value = _as_written(item)
            return (f"`{candidate.key}: {value}`" if item.unit == "" else value), item.origin
    return "the default" + (f", {candidate.default}" if candidate.default else ""), None


def _cited(source: Origin) -> str:
    if not isinstance(source, Location):
        return cite(source)
    return f"override {source.line}" if source.file == OVERRIDES else f"{source.file}, line {source.line}"


def _as_written(item: Input) -> str:
    if isinstance(item.value, str):
        return {"yes": "true", "no": "false"}.get(item.value, item.value)
    return show_stated(item.value, item.unit)
