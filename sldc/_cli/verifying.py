"""`build`, `check` and `explain`."""

import os
from collections.abc import Sequence
from pathlib import Path

from sldc._cli import console
from sldc._cli.runs import run_spec, status_of
from sldc._cli.status import HOLDS, UNFINISHED, WRONG_INPUT, Unfinished
from sldc._cli.writing import output_folders, write_files
from sldc.compiler.checking.case import Detail
from sldc.compiler.diagnostics import ReadError
from sldc.compiler.pipeline.gate import GateFiles
from sldc.compiler.pipeline.paths import path_in_repository
from sldc.compiler.results.compiled import Compiled
from sldc.compiler.results.lookup import check_named
from sldc.renderers import terminal
from sldc.renderers.errors import RenderError
from sldc.renderers.notices import Run
from sldc.renderers.outputs import FILE_NAMES, FURTHER_PAGES, Outputs


def build(
    specs: Sequence[Path], out: Path | None, formats: Sequence[str], strict: bool, jobs: int, gate: GateFiles
) -> int:
    with_report, statuses = bool({"html", "pdf", "docx"} & set(formats)), []
    for spec, folder in zip(specs, output_folders(specs, out), strict=True):
        run = run_spec(
            spec,
            Detail.REPORT if with_report else Detail.RESULTS,
            jobs,
            with_report or "json" in formats,
            gate,
        )
        if run.compiled:
            console.out(terminal.summary_lines(run, every_check=False))
            statuses.append(_write_outputs(run.compiled, folder, formats))
        statuses.append(status_of(run, strict))
    return max(statuses)


def check(
    specs: Sequence[Path],
    output: str,
    strict: bool,
    jobs: int,
    quiet: bool,
    skip_other_files: bool,
    gate: GateFiles,
) -> int:
    runs, statuses = [], [HOLDS]
    lists_all = output == "text" and not quiet
    detail = Detail.RESULTS if output == "json" else Detail.VERDICT if lists_all else Detail.REMEDY
    specs = _specs_to_check(specs, gate) if skip_other_files else specs
    for spec in specs:
        runs.append(run := run_spec(spec, detail, jobs, output == "json", gate))
        if output == "text" and run.compiled:
            console.out(terminal.summary_lines(run, every_check=not quiet))
        statuses.append(status_of(run, strict))
    if output == "json":
        from sldc.renderers.results_json import error_data, json_text, results_data

        results = [
            results_data(run.compiled, is_for_text=True) if run.compiled else error_data(run.diagnostics)
            for run in runs
        ]
        console.document(json_text(results[0] if len(results) == 1 else results))
    elif output != "text":
        located = [run._replace(path=path_in_repository(spec)) for spec, run in zip(specs, runs, strict=True)]
        _print_for_ci(located, output, strict)
    return max(statuses)


def explain(spec: Path, wanted: str, gate: GateFiles) -> int:
    compiled = run_spec(spec, Detail.RESULTS, gate=gate).compiled
    if compiled is None:
        return WRONG_INPUT
    found = check_named(wanted, compiled.checks)
    console.out(terminal.explanation(found, compiled))
    is_open = compiled.fails_review and any(found.id in each.checks for each in compiled.open_findings)
    return int(found.status == "fail" or is_open)


def _specs_to_check(changed: Sequence[Path], gate: GateFiles) -> list[Path]:
    from sldc.compiler.pipeline.finding_specs import specs_touched_by

    try:
        return specs_touched_by(changed, gate.requirements)
    except ReadError as error:
        raise Unfinished(error.message) from None


def _print_for_ci(runs: Sequence[Run], output: str, strict: bool) -> None:
    from sldc.renderers.ci.formats import CI_FORMATS

    console.document(CI_FORMATS[output](runs, strict))
    if output == "github" and (path := os.environ.get("GITHUB_STEP_SUMMARY")):
        try:
            with open(path, "a", encoding="utf-8", errors="replace") as file:
                file.write(CI_FORMATS["markdown"](runs, strict))
        except OSError as error:
            console.err([f"sldc: note: the step's summary cannot be written: {error.strerror}"])


def _write_outputs(compiled: Compiled, folder: Path, formats: Sequence[str]) -> int:
    outputs, files, status = Outputs(compiled), {}, HOLDS
    for name in (name for wanted in formats for name in outputs.names(wanted)):
        try:
            files[name] = outputs.render(name)
        except RenderError as error:
            console.err([f"sldc: error: {error}"])
            status = UNFINISHED
            if (earlier := folder / name).exists():
                console.err(
                    [f"sldc: error: nothing was changed, as {earlier} would no longer agree with the rest"]
                )
                return status
    try:
        write_files(folder, files)
    except Unfinished as error:
        console.err([f"sldc: error: {error.message}"])
        return UNFINISHED
    if files:
        console.out([f"Wrote {', '.join(files)} to {folder}"])
    console.out(terminal.open_choice_lines(compiled, files))
    known = (*FILE_NAMES, *sorted(path.name for path in folder.glob(FURTHER_PAGES)))
    if stale := [name for name in known if name not in files and (folder / name).exists()]:
        console.err([f"sldc: note: left from an earlier build, and maybe out of date: {', '.join(stale)}"])
    return status
