"""A spec compiled whole at each point of a sweep, just as it would be with those overrides."""

import itertools
import math
from collections import defaultdict
from collections.abc import Iterator, Sequence

from sldc.compiler import limits
from sldc.compiler.checking.case import Detail
from sldc.compiler.checking.running import Progress
from sldc.compiler.diagnostics import Diagnostic, InputError, SpecError
from sldc.compiler.pipeline.compiling import Effort, compile_spec
from sldc.compiler.pipeline.gate import Gate
from sldc.compiler.reading.files import Store
from sldc.compiler.reliability.memory import Memory
from sldc.compiler.results.compiled import Compiled
from sldc.compiler.results.lookup import checks_named, no_such_check
from sldc.compiler.results.swept import Point, Swept, Varied, warning_text
from sldc.compiler.results.vocabulary import Check, Criterion


def sweep_spec(
    name: str,
    data: bytes,
    store: Store,
    gate: Gate,
    varied: Sequence[Varied],
    wanted: Sequence[str] = (),
    progress: Progress | None = None,
) -> Swept:
    """`wanted` names the checks to follow. Raises InputError, or SpecError if no point can be read."""
    _refuse_size(varied)
    combinations = list(itertools.product(*(each.values for each in varied)))
    points: list[Point] = []
    first: Compiled | None = None
    errors: list[SpecError] = []
    with Memory().in_use():
        for values in combinations:
            overrides = (*gate.overrides, *zip((each.key for each in varied), values, strict=True))
            try:
                compiled = compile_spec(
                    name, data, store, Effort(Detail.VERDICT), gate._replace(overrides=overrides)
                )
            except SpecError as error:
                errors = errors or [error]
                points.append(_wrong(values, error))
            else:
                if first is None:
                    first = compiled
                    _refuse_work(len(combinations), compiled, gate)
                points.append(_point(values, compiled))
            if progress:
                progress(len(points), len(combinations))
    if first is None:
        raise errors[0]
    followed, moves = _followed(points, wanted)
    valid = [point for point in points if point.status != "error"]
    common = (
        each for each in _warnings(first) if all(warning_text(each) in point.warnings for point in valid)
    )
    return Swept(
        first.document.name,
        first.document.units,
        tuple(varied),
        first.overrides[: len(gate.overrides)],
        followed,
        tuple(common),
        tuple(_remarks(first, moves or len(valid) == 1, bool(wanted))),
    )


def _refuse_size(varied: Sequence[Varied]) -> None:
    if not 1 <= len(varied) <= 2:
        raise InputError("a sweep varies one key or two")
    if (count := math.prod(len(each.values) for each in varied)) > limits.SWEEP_POINTS:
        raise InputError(f"the sweep has {count:,} points, and may have {limits.SWEEP_POINTS:,}")


def _refuse_work(points: int, compiled: Compiled, gate: Gate) -> None:
    if points * len(compiled.checks) > (most := gate.max_work or limits.WORK):
        raise InputError(
            f"{points:,} points of {len(compiled.checks):,} checks are past the limit of {most:,.0f} units "
            "of work; take fewer, or raise the limit with `--max-work N` (`max_work` in Python)"
        )


def _point(values: tuple[str, ...], compiled: Compiled) -> Point:
    findings = [f"open {each.kind} at {each.key}: {each.message}" for each in compiled.open_findings]
    failing = (check for check in compiled.checks if check.status == "fail")
    return Point(
        values,
        compiled.status,
        tuple(check._replace(inputs=(), steps=(), requirements=(), tables=()) for check in compiled.checks),
        tuple(check.id for check in sorted(failing, key=lambda check: check.method == "governed_by")),
        (*(each.message for each in compiled.unmet_requirements), *findings),
        tuple(map(warning_text, _warnings(compiled))),
        compiled.standing == "caution",
    )


def _warnings(compiled: Compiled) -> list[Diagnostic]:
    return [each for each in compiled.other_diagnostics if each.severity == "warning"]


def _wrong(values: tuple[str, ...], error: SpecError) -> Point:
    messages = (f"{each.message}; {each.fix}" for each in error.diagnostics if each.severity == "error")
    return Point(values, "error", objections=tuple(messages))


def _followed(points: Sequence[Point], wanted: Sequence[str]) -> tuple[tuple[Point, ...], bool]:
    """The points, with only what is followed; and whether any of that moves."""
    every = list({check.id: check for point in points for check in point.checks}.values())
    if unknown := [name for name in wanted if not checks_named(name, every)]:
        raise no_such_check(unknown[0], every)
    named = {check.id for name in wanted for check in checks_named(name, every)}
    runs = [point.checks for point in points if point.status != "error"]
    moving = _moving(runs)
    if len(runs) == 1 and not named:
        named = {check.id for check in every}

    def followed(checks: Sequence[Check]) -> Iterator[Check]:
        for check in checks:
            criteria = [each for each in check.criteria if (check.id, each.id) in moving]
            if check.id in named or (criteria and not named):
                failing = [each for each in check.criteria if each.holds is False and each not in criteria]
                yield check._replace(criteria=(*criteria, *failing) if criteria else check.criteria)

    moves = any(name in named or not named for name, _ in moving)
    return tuple(point._replace(checks=tuple(followed(point.checks))) for point in points), moves


def _moving(runs: Sequence[Sequence[Check]]) -> set[tuple[str, str]]:
    """Each criterion that differs between the runs, by its check and its id."""
    seen: dict[tuple[str, str], list[list[object]]] = defaultdict(lambda: [[] for _ in runs])
    for index, checks in enumerate(runs):
        for check in checks:
            for criterion in check.criteria:
                seen[check.id, criterion.id][index].append(_state(criterion))
    return {name for name, states in seen.items() if any(each != states[0] for each in states)}


def _state(criterion: Criterion) -> object:
    return str(criterion.value), criterion.limit, criterion.holds


def _remarks(compiled: Compiled, moves: bool, has_named: bool) -> Iterator[str]:
    for each in compiled.overrides:
        if each.keeps_scatter:
            yield f"`{each.key}` keeps the scatter that the spec states."
        if each.shared_with:
            others = ", ".join(f"`{key}`" for key in each.shared_with[:3])
            yield f"An anchor gives the stated `{each.key}` to {others} too, where it stays."
    if not moves:
        yield f"No criterion{' of these checks' * has_named} changes with these values."
