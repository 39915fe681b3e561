"""The calculation book: each method stated once, with its checks side by side."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import Any, NamedTuple, TypeVar

from sldc.compiler.results.compiled import Compiled
from sldc.compiler.results.display import show
from sldc.compiler.results.vocabulary import Check, Input, Step
from sldc.renderers import phrases

T = TypeVar("T")
COLUMNS = 4  # as many as a page holds
_MOST_CHARTED = 4  # elements of one group, besides those that fail


class Entry(NamedTuple):
    text: str
    detail: str = ""
    holds: bool | None = None


class Row(NamedTuple):
    part: str
    title: str
    symbol: str
    entries: list[Entry | None]


class Comparison(NamedTuple):
    """Checks that are alike in everything share a column."""

    columns: list[list[Check]]
    rows: list[Row]


class Group(NamedTuple):
    """Checks that use the same equations. `worked` is shown with its numbers put in."""

    title: str
    checks: list[Check]
    worked: Check
    alike: list[list[Check]]
    shared_inputs: list[Input]
    comparisons: list[Comparison]
    charted: list[Check]
    notes: list[tuple[str, list[Check]]]
    steps: list[Step]
    builds_on: list[Check]  # checks of the same element, whose inputs and steps are not repeated

    @property
    def is_list(self) -> bool:
        """Without working, a line for each check says it all."""
        return not any(check.steps for check in self.checks)


def calculation_book(compiled: Compiled) -> dict[str, list[Group]]:
    def equations(check: Check) -> Hashable:
        formulas = tuple((step.symbol, step.formula) for step in check.steps if step.formula)
        # A whole element's check is long and stands alone.
        return formulas and (check.mechanism, formulas, check.face is None and check.id), bool(check.steps)

    by_method = grouped(compiled.checks, lambda check: check.method)
    book = {}
    for method in sorted(
        by_method, key=lambda name: not any(step.formula for c in by_method[name] for step in c.steps)
    ):
        shown: dict[Hashable, Check] = {}
        groups = (_group(checks, compiled) for checks in grouped(by_method[method], equations).values())
        book[method] = [_without_repeats(group, shown) for group in groups]
    return book


def criticality(check: Check) -> tuple[int, bool, float]:
    """The most critical sorts first. A calculated margin says more than a table's limit just met."""
    margin = check.governing.margin
    return (
        ("fail", "waived", "pass").index(check.status),
        not any(step.formula for step in check.steps),
        1e9 if margin is None else margin,
    )


def grouped(items: Iterable[T], key: Callable[[T], Any]) -> dict[Any, list[T]]:
    groups: dict[Any, list[T]] = defaultdict(list)
    for item in items:
        groups[key(item)].append(item)
    return groups


def chunks(items: Sequence[T], most: int) -> list[list[T]]:
    """As few as possible, and even in length."""
    count = -(-len(items) // most)
    return [
        list(items[-(-index * len(items) // count) : -(-(index + 1) * len(items) // count)])
        for index in range(count)
    ]


def _group(checks: list[Check], compiled: Compiled) -> Group:
    def content(check: Check) -> Hashable:
        criteria = tuple((*criterion.cells, criterion.holds) for criterion in check.criteria)
        return check.status, check.parts, check.inputs, check.steps, criteria

    worked = min(checks, key=criticality)
    alike = list(grouped(checks, content).values())
    shared = [item for item in checks[0].inputs if all(item in same[0].inputs for same in alike)]
    comparisons = (
        [_comparison(columns, shared, compiled) for columns in chunks(alike, COLUMNS)]
        if len(alike) > 1
        else []
    )
    by_element = grouped(
        (check for check in checks if check.charts),
        lambda check: (check.structure, check.element, check.label),
    )
    critical = sorted((min(each, key=criticality) for each in by_element.values()), key=criticality)
    drawn = {check.id for check in critical[:_MOST_CHARTED]} | {
        check.id for check in checks if check.status != "pass"
    }
    charted = [
        check
        if check.id in drawn
        else check._replace(charts=tuple(chart for chart in check.charts if chart.requested))
        for check in checks
    ]
    notes = grouped(((note, check) for check in checks for note in check.notes), lambda pair: pair[0])
    return Group(
        ", ".join(dict.fromkeys(compiled.mechanisms[check.mechanism] for check in checks)),
        checks,
        worked,
        alike,
        shared,
        comparisons,
        [check for check in charted if check.charts],
        [(note, [check for _, check in pairs]) for note, pairs in notes.items()],
        list(worked.steps),
        [],
    )


def _without_repeats(group: Group, shown: dict[Hashable, Check]) -> Group:
    check = group.worked
    if check.face is not None or len(group.checks) > 1:
        return group
    first = {
        item: shown.setdefault((check.structure, check.element, item), check)
        for item in (*check.inputs, *check.steps)
    }
    return group._replace(
        shared_inputs=[item for item in check.inputs if first[item] is check],
        steps=[step for step in check.steps if first[step] is check],
        builds_on=list({other.id: other for other in first.values() if other is not check}.values()),
    )


def _comparison(columns: list[list[Check]], shared: list[Input], compiled: Compiled) -> Comparison:
    units = compiled.document.units
    rows: dict[str, dict[tuple[str, str], list[Entry | None]]] = {
        part: {} for part in ("Inputs", "Steps", "Results", "Criteria")
    }
    for index, (check, *_) in enumerate(columns):
        entries = [
            (
                "Inputs",
                item.title,
                item.symbol,
                Entry(
                    phrases.input_value(item, units),
                    "; ".join(
                        filter(
                            None, (phrases.distribution(item, units), phrases.input_origin(item, compiled))
                        )
                    ),
                ),
            )
            for item in check.inputs
            if item not in shared
        ]
        # A step that is also an answer is listed once, with the step's source.
        answered = {value.title for value in check.values} | {criterion.title for criterion in check.criteria}
        cited = {
            step.title: compiled.cite(step.source) for step in check.steps if step.source and not step.formula
        }
        entries += [
            (
                "Steps",
                step.title,
                step.symbol,
                Entry(show(step.value, step.unit, digits=4), cited.get(step.title, "")),
            )
            for step in check.steps
            if step.title not in answered
        ]
        judged = {criterion.title for criterion in check.criteria}
        entries += [
            ("Results", v.title, "", Entry(phrases.answer(v, units), cited.get(v.title, "")))
            for v in check.values
            if v.title not in judged and v.name != "seed"
        ]
        entries += [
            ("Criteria", c.title, "", Entry(phrases.comparison(c, units), holds=c.holds))
            for c in check.criteria
        ]
        for part, title, symbol, entry in entries:
            rows[part].setdefault((title, symbol), [None] * len(columns))[index] = entry
    return Comparison(
        columns, [Row(part, *key, cells) for part, keyed in rows.items() for key, cells in keyed.items()]
    )
