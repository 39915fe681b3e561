"""Results files, read back. Each function raises InputError."""

import json
from importlib import resources
from pathlib import Path
from typing import Any

from jsonschema import Draft7Validator

from sldc.compiler import limits
from sldc.compiler.decoding import decode
from sldc.compiler.diagnostics import InputError, ReadError
from sldc.compiler.reading.files import read_file
from sldc.compiler.version import RESULTS_FORMAT


def read_results(path: Path) -> dict[str, Any]:
    try:
        return parse_results(read_file(path, str(path), limits.RESULTS_BYTES), str(path))
    except ReadError as error:
        raise InputError(f"{error.message}; {error.fix}") from None


def parse_results(content: bytes, name: str) -> dict[str, Any]:
    def refuse(constant: str) -> Any:
        raise ValueError(constant)

    try:
        data = json.loads(decode(content).text, parse_constant=refuse)
    except (ValueError, RecursionError):
        raise InputError(f"{name} is not valid JSON") from None
    return checked_results(data, name)


def checked_results(data: Any, name: str) -> dict[str, Any]:
    if isinstance(data, dict) and isinstance(data.get("format"), int) and data["format"] > RESULTS_FORMAT:
        raise InputError(f"{name} is in format {data['format']}; upgrade sldc to read it")
    schema = json.loads((resources.files("sldc.schemas") / "results.schema.json").read_text("utf-8"))
    if error := next(Draft7Validator(schema).iter_errors(data), None):
        raise InputError(f"{name} is not a results file: at {error.json_path}, {error.message[-200:]}")
    if data["status"] == "error":
        raise InputError(f"{name} holds the errors of a spec, not results")
    results: dict[str, Any] = data
    return results
