"""All the changes, the worst first, as text or as Markdown."""

import itertools
from collections.abc import Iterator
from typing import NamedTuple

from sldc.renderers.diff.basis import basis_changes
from sldc.renderers.diff.change import Change, Json, Weight
from sldc.renderers.diff.checks import check_changes
from sldc.renderers.diff.renames import renamed_checks
from sldc.renderers.diff.titles import with_later_titles
from sldc.renderers.plain_text import markdown, markdown_code, one_line, within

COMMENT_LENGTH = 65_536  # of a pull-request comment on GitHub
_MOST_IN_A_CELL = 8
_TITLES = {
    Weight.VERDICT: "Other changes of verdict",
    Weight.BASIS: "Changes to the basis",
    Weight.MOVED: "Changed, with the same verdict",
}


class Difference(NamedTuple):
    before: str
    after: str
    changes: list[Change]
    clauses: list[tuple[str, str]]  # "added" or "removed", and the text
    note: str

    @property
    def regressions(self) -> int:
        """A spec can also begin to fail with nothing but its format changed."""
        listed = sum(change.weight.is_regression for change in self.changes)
        return listed or int((self.before, self.after) == ("pass", "fail"))

    def groups(self) -> Iterator[tuple[str, Iterator[Change]]]:
        return itertools.groupby(self.changes, lambda change: _TITLES.get(change.weight, "Regressions"))

    @property
    def headline(self) -> str:
        if not (self.changes or self.clauses or self.regressions):
            return f"No differences; the result is {self.after}"
        checks = sum(change.kind == "check" for change in self.changes)
        others = len(self.changes) - checks
        counts = (
            f"regressions: {self.regressions}, checks changed: {checks}"
            + f", other changes: {others}" * bool(others)
        )
        return f"{self.before} → {self.after}; {counts}"


def compare_results(before: Json, after: Json, note: str = "") -> Difference:
    units, renamed = after.get("units", "si"), renamed_checks(before, after)
    before = with_later_titles(before, after, renamed)
    changes = [*basis_changes(before, after, renamed, units), *check_changes(before, after, renamed, units)]
    old, new = ({each["text"]: each.get("test", "") for each in side["clauses"]} for side in (before, after))
    clauses = [("removed", text) for text in old if text not in new]
    clauses += [("added", text) for text in new if text not in old]
    if "units" in before and "units" in after:  # older results worded their tests otherwise
        clauses += [
            ("tested", f"{text} Now: {new[text]}") for text in new if old.get(text, new[text]) != new[text]
        ]
    # Within a weight, what is not a check comes first: one line of it may be the cause of a hundred others.
    changes.sort(key=lambda change: (change.weight, change.kind == "check", change.margin))
    return Difference(before["status"], after["status"], changes, clauses, note)


def difference_text(difference: Difference) -> str:
    lines = [one_line(difference.note)] * bool(difference.note)
    for title, changes in difference.groups():
        lines.append(title)
        for change in changes:
            lines.append("  " + one_line(f"{change.kind} {change.subject} ({change.verdict})"))
            label = "result " * (change.kind == "check")
            lines += [f"    input  {one_line(text)}" for text in change.inputs]
            lines += [f"    {label}{one_line(text)}" for text in change.results]
    if difference.clauses:
        lines += ["Clauses", *(f"  {kind:<8}{one_line(text)}" for kind, text in difference.clauses)]
    return "\n".join([*lines, difference.headline]) + "\n"


def difference_markdown(difference: Difference) -> str:
    """It fits one comment. What is cut from its end is counted."""
    blocks = [
        f"### Service-life checks: {difference.headline}"
        + f"\n\n{markdown(difference.note)}" * bool(difference.note)
    ]
    for title, changes in difference.groups():
        head = f"\n**{title}**\n\n| Check, or subject | Verdict | Results | Inputs |\n|---|---|---|---|\n"
        blocks += [head * (index == 0) + _row(change) for index, change in enumerate(changes)]
    blocks += [
        "\n**Clauses**\n\n" * (index == 0) + f"- {kind.capitalize()}: {markdown(_cut(text))}"
        for index, (kind, text) in enumerate(difference.clauses)
    ]

    def ending(kept: int) -> str:
        hidden = sum(change.weight.is_regression for change in difference.changes[max(kept - 1, 0) :])
        return (
            f"**{len(blocks) - kept:,} more changes do not fit here, "
            f"{hidden:,} of them regressions.** `sldc diff` lists them all."
        )

    return within(blocks, COMMENT_LENGTH, ending)


def _row(change: Change) -> str:
    subject = f"{change.kind} " * (change.kind != "check") + markdown_code(change.subject)
    # Inputs are the causes, and are never left out.
    results = [*change.results[:_MOST_IN_A_CELL], *["…"] * (len(change.results) > _MOST_IN_A_CELL)]
    cells = ("<br>".join(markdown(_cut(text)) for text in texts) for texts in (results, change.inputs))
    return f"| {subject} | {markdown(_cut(change.verdict))} | {' | '.join(cells)} |"


def _cut(text: str) -> str:
    """So that one long reason cannot push the rest out of the comment."""
    return text if len(text) <= 1200 else f"{text[:1200]}…"
