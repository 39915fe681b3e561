"""A table's conditions as a reader would say them."""

from typing import Any

from sldc.compiler.codes.model import Conditions
from sldc.compiler.reading.grammar import grammar
from sldc.compiler.results.display import show

_SIGNS = {"at_least": "≥", "above": ">", "at_most": "≤", "below": "<"}
_SPEAK_FOR_THEMSELVES = ("class", "type", "member", "cement", "resistance", "measure", "abrasion")
_NAMES = {"w_cm": "w/cm", "equivalent_w_c": "equivalent w/c", "with_class": "with"}


def in_words(conditions: Conditions, kind: str = "code-conditions") -> str:
    return ", ".join(_one(fact, wanted, kind) for fact, wanted in conditions.items())


def _one(fact: str, wanted: Any, kind: str) -> str:
    name = _NAMES.get(fact, fact.replace("_", " "))
    if fact == "any":
        return "(" + "; or ".join(map(in_words, wanted)) + ")"
    if isinstance(wanted, bool):
        return name if wanted else f"not {name}"
    if isinstance(wanted, str):
        return f"{name} {wanted}"
    if isinstance(wanted, list):
        return ("" if fact in _SPEAK_FOR_THEMSELVES else f"{name} ") + " or ".join(wanted)
    unit = grammar().object(kind).keys[fact].keys["below"].unit
    shown = {
        key: f"{bound:g}" if fact == "structural_class" else show(bound, unit)
        for key, bound in wanted.items()
    }
    return f"{name} " + " and ".join(f"{_SIGNS[key]} {text}" for key, text in shown.items())
