"""Writes the reference of the review's rules."""

from sldc.compiler.library import cite, merged
from sldc.compiler.rules import rule

_INTRODUCTION = """# Rules

Use this page to look up the `rule` of a finding. [The review](review.md) tells how to answer one.
An id never changes. A finding gives the fix in the terms of its own case, and cites any value that it quotes.
`python tasks.py docs` writes this page."""


def page() -> str:
    rules, sections = sorted(map(rule, merged("rules"))), [_INTRODUCTION]
    for kind in ("departure", "contradiction", "gap"):
        rows = [
            f"| `{each.id}` | {each.title}. | {cite(each.source) if each.source else 'Our own bound'} "
            f"| {each.fix[0].upper()}{each.fix[1:]}. |"
            for each in rules
            if each.kind == kind
        ]
        head = f"## {kind.capitalize()}s\n\n| Rule | What it finds | Source | Fix |\n|---|---|---|---|"
        sections.append("\n".join([head, *rows]))
    return "\n\n".join(sections) + "\n"
