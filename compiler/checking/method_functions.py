"""The functions under `methods/` that the schema fragments and the library name."""

from collections.abc import Callable
from functools import cache
from importlib import import_module
from typing import Any


@cache
def declared_function(name: str) -> Callable[..., Any]:
    """Imported on first use, so that a spec loads only the methods that it needs."""
    module, _, function = name.rpartition(".")
    found: Callable[..., Any] = getattr(import_module(f"sldc.compiler.methods.{module}"), function)
    return found
