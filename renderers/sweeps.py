"""A sweep as text, rows and JSON."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence

from sldc.compiler.results.swept import SOLVED_AGAIN, Point, Swept, warning_text
from sldc.compiler.results.vocabulary import Check
from sldc.renderers import phrases
from sldc.renderers.check_tables import Record, csv_text
from sldc.renderers.plain_text import aligned, one_line


def sweep_lines(swept: Swept) -> Iterator[str]:
    yield one_line(swept.project)
    letters = "AB"[: len(swept.varied)]
    yield from (one_line(f"  {name}: {each.key}") for name, each in zip(letters, swept.varied, strict=True))
    yield from aligned(sweep_table(swept, letters), widest=90)
    yield from closing_lines(swept)


def sweep_table(swept: Swept, heads: Sequence[str]) -> list[tuple[str, ...]]:
    rows = [(*heads, "Design", "Closest check", "Criterion", "Also"), *(_row(p, swept) for p in swept.points)]
    return rows if any(row[-1] for row in rows[1:]) else [row[:-1] for row in rows]


def closing_lines(swept: Swept) -> Iterator[str]:
    yield from map(one_line, swept.remarks)
    yield from [SOLVED_AGAIN] * swept.solves_again
    counts = Counter[str](point.status for point in swept.points)
    tally = ", ".join(
        f"{counts[status]:,} {status}" for status in ("pass", "fail", "error") if counts[status]
    )
    overrides = phrases.listed_overrides(swept.overrides)
    yield f"{phrases.count(len(swept.points), 'trial')}: {tally}" + f"; with {overrides}" * bool(overrides)


def _row(point: Point, swept: Swept) -> tuple[str, ...]:
    check = point.worst
    others = [name for name in point.failing if not check or name != check.id]
    common = set(map(warning_text, swept.diagnostics))
    also = [*point.objections, *(f"{name} fails" for name in others)]
    also += [each for each in point.warnings if each not in common]
    shown = [check.governing, *(each for each in check.criteria if each.holds is None)] if check else []
    criterion = "; ".join(
        f"{each.title}: {phrases.comparison(each, swept.units)}" for each in dict.fromkeys(shown)
    )
    return (
        *point.values,
        point.status if point.status == "pass" else point.status.upper(),
        check.id + " (waived)" * (check.status == "waived") if check else "",
        criterion,
        "".join(also[:1]) + f" (and {len(also) - 1} more)" * (len(also) > 1),
    )


def sweep_records(swept: Swept) -> list[Record]:
    """One for each point and followed check. All have the same columns."""
    records = [
        {**_varied(point, swept), "design": point.status, **_of_check(check)}
        | {"failing checks": len(point.failing), "objections": "; ".join(point.objections) or None}
        | {"warnings": "; ".join(point.warnings) or None}
        for point in swept.points
        for check in point.checks or [None]
    ]
    columns = sorted(
        {name: None for each in records for name in each},
        key=("failing checks", "objections", "warnings").count,
    )
    overrides = {"overrides": phrases.listed_overrides(swept.overrides)} if swept.overrides else {}
    return [{name: each.get(name) for name in columns} | overrides for each in records]


def _varied(point: Point, swept: Swept) -> Record:
    return {
        phrases.column(each.key, each.unit): each.numbers[each.values.index(value)] if each.numbers else value
        for each, value in zip(swept.varied, point.values, strict=True)
    }


def _of_check(check: Check | None) -> Record:
    names = ("check", "status", "criterion", "value", "relation", "limit", "unit", "margin")
    if check is None:
        return dict.fromkeys(names)
    cells = (check.id, check.status, *check.governing.cells, check.governing.margin)
    values = {phrases.column(each.name, each.unit): each.value for each in check.values}
    return dict(zip(names, cells, strict=True)) | values


def sweep_csv(swept: Swept) -> str:
    records = sweep_records(swept)
    return csv_text([records[0], *(record.values() for record in records)])


def sweep_data(swept: Swept) -> Record:
    def finite(cell: object) -> object:
        return None if isinstance(cell, float) and not math.isfinite(cell) else cell

    return {
        "format": 1,
        "status": swept.status,
        "varied": {each.key: list(each.values) for each in swept.varied},
        "overrides": [{"key": each.key, "value": each.value} for each in swept.overrides],
        "remarks": list(swept.remarks),
        "rows": [{name: finite(cell) for name, cell in each.items()} for each in sweep_records(swept)],
    }
