"""How a schedule was understood, and where in it a message belongs."""

import re
from collections import defaultdict

from sldc.compiler.diagnostics import Diagnostic, Location, Log, excerpt
from sldc.compiler.field_data.spreadsheets import Grid
from sldc.compiler.library import table
from sldc.compiler.schedules.headings import IGNORED, Column
from sldc.compiler.schedules.member_types import MemberType
from sldc.compiler.schedules.rows import Layout, Row
from sldc.compiler.schedules.words import holds, words_of

_COLUMN_OF_KEY = {
    "diameter": "bar",
    "links": "link",
    "section.width": "width",
    "section.height": "depth",
    "strength": "concrete",
    "w_cm": "w/c",
}
_WITH_UNITS = (
    "width",
    "depth",
    "height",
    "thickness",
    "size",
    "diameter",
    "cover",
    "length",
    "clear height",
    "concrete",
)


def locate(sheet: str, layout: Layout, diagnostic: Diagnostic) -> Diagnostic:
    """An error names its sheet, row and column. What would mend a spec is said as it would mend a row."""
    _, row, index = diagnostic.location
    columns = next(
        (
            each
            for first, each in reversed(list(zip(layout.headings, layout.columns, strict=True)))
            if first <= row
        ),
        [],
    )
    own = diagnostic._replace(
        location=diagnostic.location._replace(column=index if index <= len(columns) else 1)
    )
    if diagnostic.severity != "error":
        return own
    where = [f"sheet `{sheet}`"] * bool(sheet) + [f"row {row}"]
    needed = re.search(r"needs `([\w.]+)`", diagnostic.message)
    if needed and diagnostic.code == "missing-input" and (lacking := _COLUMN_OF_KEY.get(needed[1])):
        index = next(
            (index for index, each in enumerate(columns, 1) if each.holds == lacking), len(columns) + 1
        )
        at = diagnostic.location._replace(column=index if index <= len(columns) else 1)
        own = own._replace(message=f"the member has no {lacking}", location=at, fix="fill it in")
    if index <= len(columns):
        where.append(f"column {_letters(index)} ({' '.join(columns[index - 1].heading.split())})")
    return own._replace(message=f"{', '.join(where)}: {own.message}")


def _letters(index: int) -> str:
    return (_letters((index - 1) // 26) if index > 26 else "") + chr(65 + (index - 1) % 26)


def tell_columns(file: str, layout: Layout, log: Log) -> None:
    for row, columns in zip(layout.headings, layout.columns, strict=True):
        read = [
            f"`{_heading(each)}` as {_meaning(each)}"
            for each in columns
            if each.holds not in ("", "ours", IGNORED)
        ]
        left = [f"`{_heading(each)}`" for each in columns if each.heading and each.holds in ("", IGNORED)]
        message = (
            f"the columns are read as follows: {', '.join(read)}"
            + f". Not read: {', '.join(left)}" * bool(left)
        )
        log.note("schedule", message, Location(file, row, 1), "if one is wrong, change its heading")


def _heading(column: Column) -> str:
    return excerpt(" ".join(column.heading.split()))


def _meaning(column: Column) -> str:
    return " ".join(filter(None, (column.face, column.holds))) + f" ({column.unit})" * bool(
        column.unit and column.holds in _WITH_UNITS
    )


def tell_rows(file: str, grid: Grid, layout: Layout, log: Log) -> None:
    if grid.rows and not layout.members:
        is_a_table = sum(sum(map(bool, row)) > 3 for row in grid.rows.values()) > 1
        tell = log.warning if is_a_table else log.note
        tell(
            "schedule",
            f"the sheet `{file.rpartition('[')[2][:-1]}` holds no schedule, and is not read",
            Location(file, 1, 1),
            "if it should be, head its columns like the others",
        )
    elif layout.passed_over:
        listed = [
            f"{row} (`{excerpt(' '.join(next(filter(None, grid.rows[row])).split()))}`)"
            for row in layout.passed_over
        ]
        tell = (
            log.warning if any(sum(map(bool, grid.rows[row])) > 4 for row in layout.passed_over) else log.note
        )
        message = f"these rows are taken for titles or notes: {', '.join(listed[:40])}" + ", ..." * (
            len(listed) > 40
        )
        tell(
            "schedule",
            message,
            Location(file, layout.passed_over[0], 1),
            "a member needs its type and its exposure",
        )


def tell_remarks(grid: Grid, layout: Layout, log: Log) -> None:
    """A remark is never read, since it could mean anything. One that may govern is pointed out."""
    for row in layout.members:
        for index, (text, column) in enumerate(zip(grid.rows[row.at.line], row.columns, strict=False), 1):
            if not column.holds and holds(words_of(text), table("schedules")["telling"]):
                message = f"the remark `{excerpt(' '.join(text.split()))}` is not read"
                log.warning(
                    "schedule",
                    message,
                    row.at._replace(column=index),
                    "if it bears on the design, say it in a column of its own",
                )


def tell_life(file: str, grid: Grid, layout: Layout, life: str, log: Log) -> None:
    members = {row.at.line for row in layout.members}
    for number, row in grid.rows.items():
        found = number not in members and re.search(
            r"(?i)\blife\W{0,10}(?:of )?(\d+)|(\d+)[- ]years? (?:\w+ )?life", " ".join(row)
        )
        if found and life[:1].isdigit() and (found[1] or found[2]) != re.split(r"\D", life)[0]:
            message = f"the schedule names a life of {found[1] or found[2]} years, and is designed for {life}"
            log.warning("schedule", message, Location(file, number, 1), "correct the one that is wrong")


def tell_unrated(rows: list[Row], log: Log) -> None:
    """An empty cell beside filled ones may be forgotten."""
    if any("fire" in row.cells for row in rows):
        rated = {mark.text for row in rows if "fire" in row.cells and (mark := row.one("mark"))}
        left = {mark.text: row for row in rows if (mark := row.one("mark")) and mark.text not in rated}
        if left:
            message = (
                "these members have no fire rating, and are not checked for fire: "
                f"{', '.join(list(left)[:40])}" + ", ..." * (len(left) > 40)
            )
            log.note("schedule", message, next(iter(left.values())).at, "fill in any that is forgotten")


def tell_types(types: dict[str, MemberType], at: Location, log: Log) -> None:
    texts: dict[str, list[str]] = defaultdict(list)
    for text, found in types.items():
        texts[str(found)].append(f"`{excerpt(text)}`")
    listed = "; ".join(f"{', '.join(each[:20])} as {name}" for name, each in texts.items())
    log.note(
        "schedule",
        f"the types are read as follows: {listed}",
        at._replace(column=at.column + 1),
        "if one is wrong, end it with the right word",
    )
