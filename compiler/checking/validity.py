"""Each method's range of validity, which `specs/methods/` holds as data."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

from sldc.compiler.checking.case import Case
from sldc.compiler.checking.trace import Excursion
from sldc.compiler.diagnostics import Place
from sldc.compiler.library import cite
from sldc.compiler.results.display import show
from sldc.compiler.results.vocabulary import Source
from sldc.compiler.rules import finding, rule

_SLACK = 1e-6


class Quantity(NamedTuple):
    """Something that a range may bound, with the statements that set it."""

    title: str
    value: float | str
    unit: str
    places: tuple[Place, ...]


def excursions(case: Case, quantities: Mapping[str, Quantity]) -> list[Excursion]:
    """A range whose quantity this check lacks does not apply to it."""
    found = [
        excursion(case, quantities[entry["of"]], entry, quantities)
        for entry in case.project.language.description(case.method)["validity"]
        if entry["of"] in quantities and case.mechanism in entry.get("for", (case.mechanism,))
    ]
    return list(filter(None, found))


def excursion(
    case: Case, quantity: Quantity, entry: Mapping[str, Any], others: Mapping[str, Quantity]
) -> Excursion | None:
    """A bound is a number, or the name of another quantity."""
    units, value = case.project.units, quantity.value
    if isinstance(value, str):
        if value in entry["one_of"]:
            return None
        outside, margin = f"is `{value}`", 0.0
    else:
        low, high = (
            float(others[bound].value if isinstance(bound, str) else bound)
            for bound in (entry.get("min", -math.inf), entry.get("max", math.inf))
        )
        if not (value < low - _SLACK or value > high + _SLACK):
            return None
        side, bound = ("below", low) if value < low else ("above", high)
        shown, limit = (show(number, quantity.unit, units) for number in (value, bound))
        outside, margin = f"is {shown}, {side} {limit}", -abs(value - bound)
    source = rule(entry["rule"]).source or Source("sldc")
    message = (
        f"`{case.method}` is outside its range: {quantity.title} {outside}. {entry['why']} ({cite(source)})"
    )
    raised = finding(
        entry["rule"], message, *quantity.places, cause=entry["of"], sources=(source,), margin=margin
    )
    return Excursion(
        raised, tuple(entry.get("unless_passes_with", {}).items()), entry.get("unless_modelled", False)
    )
