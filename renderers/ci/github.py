"""GitHub's annotations, and the summary of a step."""

from collections import Counter
from collections.abc import Sequence

from sldc.renderers import phrases
from sldc.renderers.ci.located import LEVELS, notices_by_level
from sldc.renderers.notices import Notice, Run
from sldc.renderers.plain_text import markdown, markdown_code, one_line, within

_SHOWN = 10  # of each level, in one step
_MESSAGE_LENGTH = 4096
_SUMMARY_BYTES = 1024 * 1024


def annotations(runs: Sequence[Run], strict: bool) -> str:
    """Where GitHub would hide some, the first gives the total. All stay in the log."""
    found = notices_by_level(runs, strict)
    counts = Counter(notice.severity for notice in found)
    lines = []
    if max(counts.values(), default=0) > _SHOWN:
        total = ", ".join(phrases.count(counts[level], level) for level in LEVELS if counts[level])
        text = f"{total} in all. GitHub shows {_SHOWN} of each; the summary of this job lists every one."
        lines.append(f"::{_command(found[0])} title=sldc total::{text}")
    for notice in found:
        _, line, column = notice.location
        path = _escaped(one_line(notice.path)).replace(":", "%3A").replace(",", "%2C")
        place = f"file={path},line={line},col={column},title=sldc {notice.code}"
        lines.append(f"::{_command(notice)} {place}::{_escaped(notice.text[:_MESSAGE_LENGTH])}")
    return "".join(f"{line}\n" for line in lines)


def summary(runs: Sequence[Run], strict: bool) -> str:
    verdicts = [f"- {markdown_code(run.path)}: " + _verdict(run, strict) for run in runs]
    head = "\n| Level | Where | What |\n|---|---|---|\n"
    rows = [head * (index == 0) + _row(notice) for index, notice in enumerate(notices_by_level(runs, strict))]
    blocks = ["### Service-life checks\n", *verdicts, *rows]
    return within(blocks, _SUMMARY_BYTES, lambda kept: f"**{len(blocks) - kept:,} more are in the log.**")


def _verdict(run: Run, strict: bool) -> str:
    if run.compiled is None:
        return "the spec is wrong"
    outcome = phrases.outcome(run.compiled)
    return f"FAIL under --strict: {outcome.partition(': ')[2]}" if strict and run.has_warnings else outcome


def _row(notice: Notice) -> str:
    place = markdown_code(f"{notice.path}:{notice.location.line}")
    return f"| {notice.severity} | {place} | {markdown(notice.text)} |"


def _command(notice: Notice) -> str:
    return notice.severity.replace("note", "notice")


def _escaped(text: str) -> str:
    return text.replace("%", "%25")
