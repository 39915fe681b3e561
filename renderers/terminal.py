"""Diagnostics, the summary of a run, and the explanation of one check, as lines of text."""

from collections.abc import Collection, Iterator, Sequence

from sldc.compiler.results.choices import FaceDesign
from sldc.compiler.results.compiled import Compiled
from sldc.compiler.results.display import show, verdict
from sldc.compiler.results.formulas import forms, plain, symbolic
from sldc.compiler.results.vocabulary import Check, Finding, UnitSystem
from sldc.renderers import phrases
from sldc.renderers.broken_limits import broken_limits
from sldc.renderers.design_table import design_table
from sldc.renderers.notices import Notice, Run, limit_notice, remedy
from sldc.renderers.plain_text import aligned, one_line

_SHOWN_WIDTH = 100  # of a source line
_HEADLINE_VALUES = {"required_cover": "cover ≥", "max_migration_coefficient": "D ≤", "service_life": "life"}
_MARKS = {True: "holds", False: "FAILS", None: "open"}


def notice_lines(run: Run, notices: list[Notice]) -> Iterator[str]:
    sources = run.source_lines() if notices else {}
    for notice in notices:
        _, line, column = location = notice.location
        yield one_line(
            f"{run.path_of(location)}:{line}:{column}: {notice.severity}[{notice.code}]: {notice.message}"
        )
        source = "".join(sources.get(location.file, [])[line - 1 : line])
        if source and (notice.severity, notice.code) != ("note", "override"):  # which repeats its line
            start = max(column - _SHOWN_WIDTH + 20, 0)
            yield f"  {line:>4} | {source[start : start + _SHOWN_WIDTH].replace(chr(9), ' ')}".rstrip()
            yield f"       | {' ' * (column - 1 - start)}^"
        if notice.fix:
            yield one_line(f"  fix: {notice.fix}")


def summary_lines(run: Run, every_check: bool) -> Iterator[str]:
    """Failures come last, where they stay in view."""
    compiled = run.compiled
    assert compiled is not None
    units = compiled.document.units
    yield one_line(f"{compiled.document.name} ({run.path})")
    if every_check and compiled.chosen:
        yield from design_lines(compiled, compiled.chosen)
        yield "Checks:"
    if every_check:
        yield from aligned(
            (check.status.replace("fail", "FAIL"), check.id, headline(check, units))
            for check in phrases.governing_first(compiled.checks)
        )
        if justified := [finding for finding in compiled.review if finding.reason]:
            yield "Justified findings:"
            yield from aligned((finding.kind, finding.key, finding.reason) for finding in justified)
        if compiled.requirements:
            yield "The owner's requirements:"
            yield from aligned(
                ("FAIL" if each.message else "pass", each.title, phrases.required(each), each.given)
                for each in compiled.requirements
            )
        if compiled.alternatives:
            yield "Alternative mixes, which do not gate:"
            yield from aligned(
                (
                    each.element,
                    each.mix + " (chosen)" * each.chosen,
                    show(each.max_migration_coefficient, "m2/s") if each.allowed else "not allowed",
                    each.reason,
                )
                for each in compiled.alternatives
            )
    yield from notice_lines(
        run,
        [limit_notice(each, units) for each in broken_limits(phrases.governing_first(compiled.checks))],
    )
    yield phrases.outcome(compiled)


def design_summary_lines(run: Run) -> Iterator[str]:
    assert run.compiled is not None
    title, *rest = summary_lines(run, every_check=False)
    yield from (
        title,
        *(design_lines(run.compiled, run.compiled.design) if run.compiled.design else ()),
        *rest,
    )


def design_lines(compiled: Compiled, faces: Sequence[FaceDesign]) -> Iterator[str]:
    table = design_table(compiled, faces)
    yield from aligned([table.heads, *(tuple(map(str, row)) for row in table.rows)])


def open_choice_lines(compiled: Compiled, written: Collection[str]) -> Iterator[str]:
    for document, choices, is_written in (
        ("specification", compiled.specification.open_choices, {"clauses.md", "clauses.docx"} & {*written}),
        ("owner's manual", compiled.timeline.open_choices, "manual.html" in written),
    ):
        if choices and is_written:
            keys = list(dict.fromkeys(each.key for each in choices))
            listed = ", ".join(keys[:12]) + ", ..." * (len(keys) > 12)
            yield one_line(
                f"The {document} is a draft, with {phrases.count(len(keys), 'choice')} marked OPEN: {listed}"
            )


def explanation(check: Check, compiled: Compiled) -> Iterator[str]:
    units = compiled.document.units
    yield one_line(f"{check.status.upper()}: {check.id}")
    yield f"{compiled.mechanisms[check.mechanism]}, by {compiled.methods[check.method].title}"
    yield from filter(None, [phrases.trial_caution(compiled)])
    inputs = [
        (
            plain(item.symbol),
            item.title,
            ", ".join(filter(None, (phrases.input_value(item, units), phrases.distribution(item, units)))),
            phrases.input_origin(item, compiled),
        )
        for item in check.inputs
    ]
    yield from _section("Inputs", aligned(inputs))
    yield from _section("Steps", list(_steps(check, compiled)))
    yield from _section(
        "Criteria",
        aligned((_MARKS[c.holds], c.id, verdict(c, units), f"({c.location})") for c in check.criteria),
    )
    yield from _section(
        "Results", aligned((value.title, phrases.answer(value, units)) for value in check.values)
    )
    yield from _section("Notes", [f"  {one_line(note)}" for note in check.notes])
    yield from _section(
        "Review", [line for each in compiled.review if check.id in each.checks for line in _finding(each)]
    )
    waivers = [f"{'; '.join(each.titles)}: {phrases.waiver_story(each, units)}" for each in check.waivers]
    yield from _section("Waiver", [f"  {one_line(text)}" for text in waivers])
    if check.status != "pass":
        yield from _section("To pass", [f"  {one_line(remedy(check))}"])


def _finding(finding: Finding) -> Iterator[str]:
    yield "  " + one_line(
        f"{finding.status} {finding.kind} at {finding.key} ({finding.location}), by rule "
        f"{finding.rule.id}: {finding.message}"
    )
    yield "    " + one_line(f"reason: {finding.reason}" if finding.reason else f"fix: {finding.fix}")


def headline(check: Check, units: UnitSystem) -> str:
    criterion = check.governing
    limits = [
        f"{word} {show(value.value, value.unit, units, value.sense)}"
        + " (governs)" * (name == "required_cover" and check.governs_cover)
        for name, word in _HEADLINE_VALUES.items()
        if (value := check.answer(name)) and value.value
    ]
    return f"{criterion.title}: {phrases.comparison(criterion, units)}" + (
        f"  [{', '.join(limits)}]" if limits else ""
    )


def _steps(check: Check, compiled: Compiled) -> Iterator[str]:
    for step in check.steps:
        yield "  " + one_line(step.title + (f" ({compiled.cite(step.source)})" if step.source else ""))
        parts = [
            plain(step.symbol),
            *(plain(symbolic(form)) for form in forms(step, check)),
            show(step.value, step.unit, digits=4),
        ]
        yield "    " + " = ".join(filter(None, parts))


def _section(title: str, lines: list[str]) -> list[str]:
    return ["", title, *lines] if lines else []
