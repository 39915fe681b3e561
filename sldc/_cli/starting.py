"""`init`, `schema` and `methods`."""

import json
import shlex
import textwrap
from collections.abc import Iterator
from importlib import resources
from pathlib import Path
from typing import Any

from sldc._cli import console
from sldc._cli.status import HOLDS, Refusal
from sldc._cli.writing import write_files
from sldc.compiler.diagnostics import suggest
from sldc.compiler.library import cite
from sldc.compiler.reading.files import git_root
from sldc.compiler.reading.grammar import Field, choice_key, grammar
from sldc.compiler.results.vocabulary import Source
from sldc.compiler.rules import rule
from sldc.renderers.plain_text import aligned

_SCHEMA_NAME = "sldc.schema.json"
_WORKFLOWS = {"github": ".github/workflows/sldc.yml", "gitlab": ".gitlab-ci.yml"}


def init(path: Path, template: str, ci: str | None) -> int:
    path = path / "spec.yaml" if path.is_dir() or not path.suffix else path
    starters = resources.files("sldc._cli") / "starters"
    files = {} if ci and path.exists() else {path: (starters / f"{template}.yaml").read_bytes()}
    if ci:
        root = git_root(path.parent.resolve()) or path.parent.resolve()
        spec = shlex.quote(path.resolve().relative_to(root).as_posix())
        if "${{" in spec or "\n" in spec:
            raise Refusal("a workflow cannot hold this file name; choose a plainer one")
        files[root / _WORKFLOWS[ci]] = (
            (starters / f"{ci}.yml").read_text("utf-8").replace("SPEC", spec).encode()
        )
    if existing := [str(file) for file in files if file.exists() or file.is_symlink()]:
        raise Refusal(f"{existing[0]} exists already, and nothing was written")
    if ci and not (owners := root / "requirements.yaml").exists() and not owners.is_symlink():
        files[owners] = (starters / "requirements.yml").read_bytes()
    if path in files and not (path.parent / _SCHEMA_NAME).exists():
        files[path.parent / _SCHEMA_NAME] = _schema_text("spec").encode()
    for file, content in files.items():
        write_files(file.parent, {file.name: content})
    console.out([*(f"Wrote {file}" for file in files), f"Next: sldc build {shlex.quote(str(path))}"])
    return HOLDS


def schema(kind: str, out: Path | None) -> int:
    if out:
        write_files(out.parent, {out.name: _schema_text(kind).encode()})
    else:
        console.document(_schema_text(kind))
    return HOLDS


def methods(name: str | None) -> int:
    known = {choice_key(method): method for method in grammar().methods}
    if name is not None and choice_key(name) not in known:
        raise Refusal(f"`{name}` is not a method; {suggest(name, grammar().methods)}")
    for method in [known[choice_key(name)]] if name else sorted(known.values()):
        console.out(_describe(method, in_full=name is not None))
    if name is None:
        console.out(["`sldc methods NAME` describes each option."])
    return HOLDS


def _schema_text(kind: str) -> str:
    if kind == "results":
        return (resources.files("sldc.schemas") / "results.schema.json").read_text("utf-8")
    from sldc.compiler.reading.json_schema import spec_schema

    return json.dumps(spec_schema(kind), indent=1, ensure_ascii=False) + "\n"


def _describe(method: str, in_full: bool) -> Iterator[str]:
    field, entry = grammar().methods[method], grammar().description(method)
    options = {key: option for key, option in field.keys.items() if key not in ("method", "label")}
    rows = {
        "for": list(grammar().method_subjects[method]),
        **entry["inputs"],
        "options": [] if in_full else list(options),
    }
    yield f"{method}: {field.about}"
    for title, keys in rows.items():
        if keys:
            yield from textwrap.wrap(
                ", ".join(keys), 100, initial_indent=f"  {title + ':':<15}", subsequent_indent=" " * 17
            )
    if in_full:
        if options:
            yield from ("", "Options", *aligned((key, _help(option)) for key, option in options.items()))
        yield ""
        for paragraph in (entry["summary"], *entry["limits"]):
            yield from textwrap.wrap(paragraph, 100)
        if entry["validity"]:
            yield from ("", "Range of validity; leaving it is a gap")
        for bound in entry["validity"]:
            yield from textwrap.wrap(_range(bound), 100, initial_indent="  ", subsequent_indent="    ")
    yield ""


def _help(field: Field) -> str:
    values = ", ".join(field.choices) or (field.example and f"e.g. {field.example}") or ", ".join(field.keys)
    return ". ".join(part.rstrip(".") for part in (field.title, field.about) if part) + (
        f" ({values})" if values else ""
    )


def _range(bound: dict[str, Any]) -> str:
    limits = [
        f"{words} {bound[key]}" for key, words in (("min", "at least"), ("max", "at most")) if key in bound
    ]
    allowed = " and ".join(limits) or " or ".join(bound["one_of"])
    source = rule(bound["rule"]).source or Source("sldc")
    return f"{bound['of']}: {allowed}. {bound['why']} ({cite(source)})".replace("_", " ")
