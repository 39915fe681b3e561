"""The finding for two statements about one thing that cannot both be true."""

from collections.abc import Sequence

from sldc.compiler.project.exposure import Fact
from sldc.compiler.results.vocabulary import Finding
from sldc.compiler.rules import finding


def contradiction(rule: str, subject: str, facts: Sequence[Fact], because: str) -> Finding:
    """The first of the facts is the one to correct."""
    message = f"in {subject}, {facts[0]} contradicts {facts[1]}: {because}"
    return finding(rule, message, *(fact.place for fact in facts))
