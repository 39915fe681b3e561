"""A spec's bytes to its compiled results, in stages: load, choose, plan, evaluate, judge and document."""

from functools import partial
from pathlib import Path
from typing import NamedTuple

from sldc.compiler.checking.case import Detail
from sldc.compiler.checking.evaluation import Worked, evaluate
from sldc.compiler.checking.planning import plan
from sldc.compiler.checking.running import Progress, Runner
from sldc.compiler.choosing.choices import choose
from sldc.compiler.choosing.summary import face_designs, note_solved_mixes, with_advice
from sldc.compiler.clauses.wording import check_wording
from sldc.compiler.pipeline import outline
from sldc.compiler.pipeline.counting_work import count_prose, count_search, count_studies, count_work
from sldc.compiler.pipeline.documenting import document
from sldc.compiler.pipeline.gate import Gate
from sldc.compiler.pipeline.judging import judge
from sldc.compiler.pipeline.loading import load, refusing
from sldc.compiler.reading.document import read_main_file
from sldc.compiler.reading.files import Folder, Store
from sldc.compiler.results.compiled import Compiled
from sldc.compiler.studies.alternatives import compare_mixes
from sldc.compiler.studies.costing import cost_studies

LARGEST_FULL_REPORT = 300  # checks; beyond it the report has no calculation book


class Effort(NamedTuple):
    """`jobs` is the number of processes, 0 for every core. Cost studies are priced only if `costs`.

    With `may_skip_costs`, studies that would pass the limit on work are left unpriced, and do not stop the
    checks. With a `focus`, the id of a face, no study is made, and that face's checks are worked in full.
    """

    detail: Detail = Detail.REPORT
    costs: bool = False
    jobs: int = 1
    progress: Progress | None = None
    may_skip_costs: bool = False
    focus: str = ""


def compile_file(path: Path, effort: Effort, gate: Gate | None = None) -> Compiled:
    return compile_spec(path.name, read_main_file(path), Folder(path.parent), effort, gate)


def compile_spec(name: str, data: bytes, store: Store, effort: Effort, gate: Gate | None = None) -> Compiled:
    """Raises SpecError with every error in the spec."""
    return compile_with_cases(name, data, store, effort, gate)[0]


def compile_with_cases(
    name: str, data: bytes, store: Store, effort: Effort, gate: Gate | None = None
) -> tuple[Compiled, list[Worked]]:
    """As `compile_spec`, for a caller that goes on to vary the design."""
    loaded = load(name, data, store, gate or Gate())
    project, log, budget = loaded.project, loaded.log, loaded.budget
    is_report = effort.detail is Detail.REPORT
    runner = Runner(log, effort.jobs, effort.progress)
    with refusing(project.root, loaded.files, log):
        choices = choose(project, runner, partial(count_search, budget))
        project, loaded = choices.project, loaded._replace(project=choices.project)
        cases = plan(project, log)
        count_work(project, cases, budget)
        is_priced = not effort.focus and count_studies(
            project, effort.costs, effort.may_skip_costs, budget, log
        )
        if is_report:
            count_prose(project, budget)
        check_wording(project, log)
        about = outline.document(project, log, tries_drawings=is_report)
    summary_only = len(cases) > LARGEST_FULL_REPORT
    detail = min(effort.detail, Detail.RESULTS) if summary_only else effort.detail
    design = evaluate(cases, runner, detail, effort.focus)
    alternatives = () if effort.focus else tuple(compare_mixes(design, runner))
    costings = () if effort.focus else tuple(cost_studies(project, runner, is_priced))
    loaded.stop_on_errors()
    worked = design.worked()
    note_solved_mixes(design, log)
    judged = judge(loaded, worked, runner, detail)
    judged = judged._replace(checks=with_advice(judged.checks, choices))
    compiled = document(loaded, about, worked, judged, runner, detail)._replace(
        design=tuple(face_designs(choices, judged.checks, judged.open_limits, judged.findings))
    )
    return compiled._replace(alternatives=alternatives, costings=costings, summary_only=summary_only), worked
