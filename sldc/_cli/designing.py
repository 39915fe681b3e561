"""`design`."""

import shlex
from pathlib import Path

import yaml

from sldc._cli import console
from sldc._cli.runs import run_spec, status_of
from sldc._cli.status import WRONG_INPUT, Refusal, Unfinished
from sldc._cli.writing import output_folders, write_files
from sldc.compiler import limits
from sldc.compiler.checking.case import Detail
from sldc.compiler.diagnostics import ReadError, SpecError
from sldc.compiler.pipeline import bare_schedules
from sldc.compiler.pipeline.compiling import Effort, compile_spec, compile_with_cases
from sldc.compiler.pipeline.gate import Gate, GateFiles
from sldc.compiler.pipeline.paths import shown_path
from sldc.compiler.reading.document import read_main_file
from sldc.compiler.reading.files import Folder, Memory, read_file
from sldc.compiler.results.compiled import Compiled
from sldc.renderers import phrases, terminal
from sldc.renderers.notices import Run
from sldc.renderers.outputs import Outputs
from sldc.renderers.returned_schedule import schedule_csv, schedule_workbook

_SPEC, _RETURNED = "spec.yaml", ("schedule.xlsx", "schedule.csv")
_FLAGS = {"design_code": "--code", "national": "--annex", "service_life": "--life"}


def design(
    file: Path,
    code: str | None,
    annex: str | None,
    life: str | None,
    out: Path | None,
    write: bool,
    strict: bool,
    jobs: int,
    gate: GateFiles,
) -> int:
    (folder,) = output_folders([file], out)
    life = f"{life} years" if life and life.replace(".", "", 1).isdigit() else life
    if file.suffix.lower() in bare_schedules.SUFFIXES:
        if write:
            raise Refusal(
                "--write is for a spec; a schedule is never changed, and comes back with more columns"
            )
        run, beside = _of_schedule(file, code, annex, life, folder, jobs, gate)
    else:
        if write and (code or annex or life):
            raise Refusal("--write would leave --code, --annex and --life out of the spec; state them there")
        run, beside = (
            run_spec(
                file, Detail.RESULTS, jobs, gate=gate._replace(overrides=_overrides(file, code, annex, life))
            ),
            {},
        )
    if run.compiled is None:
        return WRONG_INPUT
    compiled = run.compiled
    for read in (file, *(file.parent / each.file for each in compiled.schedules)):
        if read.resolve() in [(folder / name).resolve() for name in _RETURNED]:
            raise Refusal(f"{read} would be overwritten; name another folder with --out")
    console.out(terminal.design_summary_lines(run))
    files = {"results.json": Outputs(compiled).render("json")}
    files |= dict(zip(_RETURNED, (schedule_workbook(compiled), schedule_csv(compiled)), strict=True)) | beside
    write_files(folder, files)
    console.out([f"Wrote {', '.join(files)} to {folder}"])
    if _SPEC in beside:
        console.out([f"Next: sldc build {shlex.quote(str(folder / _SPEC))} --out {shlex.quote(str(folder))}"])
    if write:
        _pin(file, gate)
    return status_of(run, strict)


def _overrides(
    spec: Path, code: str | None, annex: str | None, life: str | None
) -> tuple[tuple[str, str], ...]:
    pairs = [("design_code", code), ("national.annex", annex)]
    if life and spec.is_file():
        names = bare_schedules.structures_in(
            spec.name, spec.read_bytes()[: limits.FILE_BYTES], Folder(spec.parent)
        )
        pairs += [(f"structures.{name}.service_life", life) for name in names]
    return tuple((key, value) for key, value in pairs if value)


def _of_schedule(
    file: Path,
    code: str | None,
    annex: str | None,
    life: str | None,
    folder: Path,
    jobs: int,
    gate: GateFiles,
) -> tuple[Run, dict[str, bytes]]:
    """With the spec and the copy of the schedule that it needs, unless the user has made them their own."""
    if not (code and life):
        raise Refusal("a schedule needs --code and --life, as in `--code eurocode --life 50`")
    try:
        content = read_file(file, str(file), limits.ATTACHMENT_BYTES)
    except ReadError as error:
        raise Refusal(error.message) from None
    name = f"members{file.suffix}" if file.name.casefold() in _RETURNED else file.name
    spec = bare_schedules.spec_for(name, content, file.stem, code, annex, life)

    def compiler(_: Path, effort: Effort, read: Gate | None) -> Compiled:
        try:
            return compile_spec(_SPEC, spec, Memory({name: content}), effort, read)
        except SpecError as error:
            _refuse_options(error, spec)
            raise

    paths = {_SPEC: shown_path(folder / _SPEC), name: shown_path(file)}
    run = run_spec(file, Detail.RESULTS, jobs, gate=gate, compiler=compiler, paths=paths)
    earlier, copy = folder / _SPEC, folder / name
    is_ours = earlier.is_file() and bare_schedules.is_as_written(earlier.read_bytes())
    is_another = copy.is_file() and copy.read_bytes() != content
    if run.compiled and not is_ours and (earlier.exists() or is_another):
        kept = earlier if earlier.exists() else copy
        console.err(
            [f"sldc: note: no spec is written, since {kept} is yours; these results do not come from it"]
        )
        return run, {}
    return run, {_SPEC: spec} | ({} if copy.resolve() == file.resolve() else {name: content})


def _refuse_options(error: SpecError, spec: bytes) -> None:
    """The user has not seen the spec, so its faults are told as those of the command."""
    lines = spec.decode().split("\n")
    for each in (
        each for each in error.diagnostics if each.severity == "error" and each.location.file == _SPEC
    ):
        if flag := _FLAGS.get(lines[each.location.line - 1].partition(":")[0].strip()):
            raise Refusal(f"{flag}: {each.message}; {each.fix}")


def _pin(spec: Path, gate: GateFiles) -> None:
    from sldc.compiler.pipeline.pinning import pinned

    content, store, effort = read_main_file(spec), Folder(spec.parent), Effort(Detail.MARGIN, jobs=0)
    before, worked = compile_with_cases(spec.name, content, store, effort, gate.read_for(spec))
    try:
        edited = pinned(content, before, worked)
        after = compile_spec(spec.name, edited, store, effort, gate.read_for(spec))
    except (yaml.YAMLError, ReadError, SpecError):
        after = None
    if after is None or [(each.cover, each.concrete) for each in after.design] != [
        (each.cover, each.concrete) for each in before.design
    ]:
        raise Unfinished(
            f"{shown_path(spec)} is unchanged: an anchor would carry a chosen value to a place "
            "that needs another"
        )
    if edited != content:
        write_files(spec.resolve().parent, {spec.resolve().name: edited}, keep_modes=True)
    left = len({each[:2] for each in after.chosen})
    why = "each fails, comes from a schedule, or has no limit on its concrete"
    ending = f"; `auto` is left in {phrases.count(left, 'element')}: {why}" * bool(left)
    console.out([f"{'Rewrote' if edited != content else 'Nothing to replace in'} {shown_path(spec)}{ending}"])
