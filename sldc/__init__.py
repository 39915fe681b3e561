"""sldc, the service-life design compiler. The names in `__all__` are the whole public API."""

from typing import TYPE_CHECKING, Any

from sldc.compiler.diagnostics import Diagnostic, Location, SpecError
from sldc.compiler.version import VERSION
from sldc.renderers.errors import RenderError

if TYPE_CHECKING:
    from sldc._api import Check, Clause, Results, Value, check_file, check_text

__version__ = VERSION
__all__ = [
    "Check",
    "Clause",
    "Diagnostic",
    "Location",
    "RenderError",
    "Results",
    "SpecError",
    "Value",
    "check_file",
    "check_text",
]


def __getattr__(name: str) -> Any:
    # NumPy and SciPy load on first use, which keeps `sldc --help` instant.
    if name in __all__:
        from sldc import _api

        return getattr(_api, name)
    raise AttributeError(f"module 'sldc' has no attribute {name!r}")
