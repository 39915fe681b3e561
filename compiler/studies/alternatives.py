"""Other mixes tried on an element, for comparison. They never gate."""

from collections import defaultdict
from collections.abc import Iterator

from sldc.compiler.checking.case import Case, Detail
from sldc.compiler.checking.evaluation import Evaluation, evaluate
from sldc.compiler.checking.running import Runner
from sldc.compiler.diagnostics import Location, Log
from sldc.compiler.methods.fib34.open_mixes import uses_migration
from sldc.compiler.project.model import Mix
from sldc.compiler.project.names import look_up
from sldc.compiler.results.compiled import Alternative
from sldc.compiler.results.display import show, verdict
from sldc.compiler.results.vocabulary import Check, UnitSystem


def compare_mixes(design: Evaluation, runner: Runner) -> Iterator[Alternative]:
    by_element: dict[tuple[str, str], list[Case]] = defaultdict(list)
    for case in design.cases:
        if "alternatives" in case.element.section and not case.as_built:
            by_element[case.element.structure_name, case.element.name].append(case)
    checks = {check.id: check for check in design.checks} if by_element else {}
    for cases in by_element.values():
        others = [
            evaluate([case._replace(mix=mix) for case in cases], runner, Detail.VERDICT)
            for mix in _listed(cases[0], runner.log)
        ]
        if not runner.log.error_count:
            chosen = design._replace(cases=cases, checks=[checks[case.id] for case in cases])
            yield from (_summary(evaluation, evaluation is chosen) for evaluation in (chosen, *others))


def _listed(case: Case, log: Log) -> list[Mix]:
    found = {}
    for name, origin in case.element.section.stated_texts("alternatives"):
        assert isinstance(origin, Location)
        if (mix := look_up(name, case.project.mixes, "mix", origin, log)) and not (
            case.mix and case.mix.name == name
        ):
            found[name] = mix
    return list(found.values())


def _summary(evaluation: Evaluation, chosen: bool) -> Alternative:
    case, checks = evaluation.cases[0], evaluation.checks
    name, units = case.mix.name if case.mix else "", case.project.units
    failed = [check for check in checks if check.status == "fail"]
    solved, reason = evaluation.solved.get(name), ""
    coefficient = None
    if solved:
        coefficient, reason = solved.adopted, solved.reason
    elif case.mix and any(map(uses_migration, evaluation.cases)):
        stated = case.mix.section.mean("migration_coefficient")
        coefficient, reason = stated.value if stated else None, "as stated"
    if failed and solved and solved.greatest < solved.floor:
        needed, floor = show(solved.greatest, "m2/s", sense="max"), show(solved.floor, "m2/s")
        reason = f"it needs {needed}, below the floor of {floor}"
    elif failed:
        reason = _first_failure(failed, units)
    element = case.element
    allowed = None if failed else coefficient
    return Alternative(
        element.structure_name, element.name, name, chosen, not failed, allowed, reason, tuple(checks)
    )


def _first_failure(failed: list[Check], units: UnitSystem) -> str:
    check = min(failed, key=lambda check: check.method == "governed_by")
    return f"{check.face or check.mechanism}: {verdict(check.governing, units)}"
