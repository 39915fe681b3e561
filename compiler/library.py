"""The built-in library in `specs/`."""

from collections import Counter
from functools import cache
from importlib import resources
from importlib.resources.abc import Traversable
from typing import Any, Literal

import yaml

from sldc.compiler.results.vocabulary import Source

_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


@cache
def table(name: str) -> dict[str, Any]:
    """One file of the library. Callers share the result and must not change it."""
    return _load(resources.files("sldc.specs") / f"{name}.yaml")


@cache
def merged(kind: Literal["clauses", "descriptions", "rules"]) -> dict[str, Any]:
    """The entries of every file in one folder of the library, and those that a fragment brings with it."""
    folder = "methods" if kind == "descriptions" else kind
    parts = [*load_folder("sldc.specs", folder), *(each.get(kind, {}) for each in fragments())]
    entries = {key: entry for part in parts for key, entry in part.items()}
    if repeated := [
        key for key, count in Counter(key for part in parts for key in part).items() if count > 1
    ]:
        raise ValueError(f"two of the {kind} are named `{repeated[0]}`")
    return entries


@cache
def fragments() -> list[dict[str, Any]]:
    return load_folder("sldc.schemas", "spec")


@cache
def shipped_code_texts() -> dict[str, str]:
    paths = sorted((resources.files("sldc.specs") / "codes").iterdir(), key=lambda path: path.name)
    return {path.name.removesuffix(".yaml"): path.read_text("utf-8") for path in paths}


def cite(source: Source) -> str:
    entry = table("references").get(source.reference)
    name = entry["short"] if entry else source.reference
    return f"{name}, {source.place}" if source.place else str(name)


def load_folder(package: str, folder: str) -> list[dict[str, Any]]:
    """Its files in order of name, `core.yaml` first."""
    paths = (resources.files(package) / folder).iterdir()
    return [_load(path) for path in sorted(paths, key=lambda p: (p.name != "core.yaml", p.name))]


def to_data(text: str) -> dict[str, Any]:
    content: dict[str, Any] = yaml.load(text, _Loader)
    return content


def _load(path: Traversable) -> dict[str, Any]:
    return to_data(path.read_text("utf-8"))
