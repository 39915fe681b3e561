"""The rules of the review, and the findings that they raise."""

from functools import cache

from sldc.compiler.diagnostics import NOWHERE, Place
from sldc.compiler.library import merged
from sldc.compiler.results.vocabulary import Finding, Rule, Source


@cache
def rule(id: str) -> Rule:
    entry = merged("rules")[id]
    source = None if entry["source"] == "own" else Source(*entry["source"])
    return Rule(id, entry["kind"], entry["title"], source, entry["fix"])


def finding(
    rule_id: str,
    message: str,
    *places: Place,
    fix: str = "",
    cause: str = "",
    reason: str = "",
    sources: tuple[Source, ...] = (),
    margin: float = 0.0,
) -> Finding:
    """The first place is the one to correct. A reader of data knows none, and its caller puts it in."""
    raised, place = rule(rule_id), places[0] if places else Place(NOWHERE)
    return Finding(raised, place, message, fix or raised.fix, places[1:], cause, reason, sources, margin)
