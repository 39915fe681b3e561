"""Compiling a spec for a command: its progress, its diagnostics and its exit status."""

import datetime
from collections.abc import Callable, Mapping
from pathlib import Path

from sldc._cli import console
from sldc._cli.status import FAILS, HOLDS, WRONG_INPUT, Refusal
from sldc.compiler.checking.case import Detail
from sldc.compiler.diagnostics import ReadError, SpecError, gathered
from sldc.compiler.pipeline.compiling import Effort, compile_file
from sldc.compiler.pipeline.gate import Gate, GateFiles
from sldc.compiler.pipeline.paths import shown_path
from sldc.compiler.results.compiled import Compiled
from sldc.renderers.notices import Notice, Run
from sldc.renderers.terminal import notice_lines


def gate_of(requirements: tuple[Path, ...], revision: str | None, today: datetime.date | None) -> GateFiles:
    gate = GateFiles(requirements, today)
    if revision is None:
        return gate
    if not requirements:
        raise Refusal("--requirements-rev needs --requirements FILE")
    try:
        gate = gate.with_revision(revision)
    except ReadError as error:
        raise Refusal(f"the requirements cannot be read: {error.message}; {error.fix}") from None
    for path in requirements:
        if path not in [each.path for each in gate.earlier]:
            if path not in gate.requirements:
                raise Refusal(
                    f"neither {revision} nor the checkout has {path}; "
                    "if the owner has no requirements, write `requirements: {}` in it"
                )
            console.err([f"sldc: note: {revision} has no {path}; the checkout's copy holds"])
    return gate


def run_spec(
    path: Path,
    detail: Detail,
    jobs: int = 0,
    costs: bool = False,
    gate: GateFiles | None = None,
    compiler: Callable[[Path, Effort, Gate | None], Compiled] = compile_file,
    paths: Mapping[str, str] | None = None,
) -> Run:
    try:
        with console.progress_bar("Checking") as progress:
            compiled = compiler(
                path,
                Effort(detail, costs, jobs, progress, may_skip_costs=detail is Detail.RESULTS),
                gate and gate.read_for(path),
            )
        run = Run(shown_path(path), compiled, compiled.diagnostics, compiled.sources)
    except SpecError as error:
        run = failed_run(path, error)
    print_diagnostics(run := run._replace(paths=paths))
    return run


def failed_run(path: Path, error: SpecError) -> Run:
    return Run(shown_path(path), None, error.diagnostics, error._sources)


def print_diagnostics(run: Run) -> None:
    console.err(
        notice_lines(run, [Notice(*diagnostic) for diagnostic in gathered(run.diagnostics, "warning")])
    )


def status_of(run: Run, strict: bool = False) -> int:
    if run.compiled is None:
        return WRONG_INPUT
    if strict and run.has_warnings:
        console.err([f"FAIL: {run.path} has warnings, and --strict is set"])
        return FAILS
    return FAILS if run.compiled.status == "fail" else HOLDS
