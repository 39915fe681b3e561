"""`diff`."""

import json
from importlib import resources
from pathlib import Path
from typing import Any

from jsonschema import Draft7Validator

from sldc._cli import console
from sldc._cli.runs import run_spec
from sldc._cli.status import FAILS, HOLDS, WRONG_INPUT, Refusal
from sldc.compiler import limits
from sldc.compiler.checking.case import Detail
from sldc.compiler.diagnostics import ReadError
from sldc.compiler.pipeline.compiling import Effort, compile_spec
from sldc.compiler.reading.decoding import decode
from sldc.compiler.reading.files import read_file
from sldc.compiler.reading.git_revision import Revision
from sldc.compiler.results.compiled import Compiled
from sldc.renderers.differences import Json, compare_results, difference_markdown, difference_text
from sldc.renderers.results_json import FORMAT, results_data

_ABSENT: Json = {"status": "absent", "checks": [], "clauses": []}


def diff(old: Path | None, new: Path, revision: str | None, output: str, fail_on: str) -> int:
    try:
        before = _results(old) if old else _results_at(new, str(revision))
        after = _results(new)
    except ReadError as error:
        raise Refusal(f"{error.message}; {error.fix}") from None
    if before is None or after is None:
        return WRONG_INPUT
    difference = compare_results(before, after)
    if output == "markdown":
        console.document(difference_markdown(difference))
    else:
        console.out(difference_text(difference).splitlines())
    failing = {"failure": after["status"] == "fail", "regression": difference.regressions > 0, "never": False}
    return FAILS if failing[fail_on] else HOLDS


def _results(path: Path) -> Json | None:
    if path.suffix.lower() == ".json":
        return _parse_results(read_file(path, str(path), limits.RESULTS_BYTES), str(path))
    compiled = run_spec(path, Detail.RESULTS).compiled
    return compiled and results_data(compiled)


def _results_at(path: Path, revision: str) -> Json | None:
    store = Revision(path.parent, revision)
    if not store.has(path.name):
        return _ABSENT
    is_results = path.suffix.lower() == ".json"
    data = store.read(path.name, limits.RESULTS_BYTES if is_results else limits.FILE_BYTES)
    if is_results:
        return _parse_results(data, f"{path} in {revision}")

    def compile_old(_: Path, effort: Effort) -> Compiled:
        # Its warnings are history, and would be taken for those of the file on disk.
        return compile_spec(path.name, data, store, effort)._replace(diagnostics=())

    compiled = run_spec(path, Detail.RESULTS, compiler=compile_old).compiled
    if compiled is None:
        console.err([f"sldc: error: the errors above are those of {path} in {revision}"])
    return compiled and results_data(compiled)


def _parse_results(content: bytes, name: str) -> Json:
    def refuse(constant: str) -> Any:
        raise ValueError(constant)

    try:
        data = json.loads(decode(content).text, parse_constant=refuse)
    except (ValueError, RecursionError):
        raise Refusal(f"{name} is not valid JSON") from None
    if isinstance(data, dict) and isinstance(data.get("format"), int) and data["format"] > FORMAT:
        raise Refusal(f"{name} is in format {data['format']}; upgrade sldc to read it")
    schema = json.loads((resources.files("sldc.schemas") / "results.schema.json").read_text("utf-8"))
    if error := next(Draft7Validator(schema).iter_errors(data), None):
        raise Refusal(f"{name} is not a results file: at {error.json_path}, {error.message[-200:]}")
    if data["status"] == "error":
        raise Refusal(f"{name} holds the errors of a spec, not results")
    results: Json = data
    return results
