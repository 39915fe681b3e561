"""Which rows of a sheet are headings, which are members, and which are neither."""

import math
import re
from collections.abc import Mapping
from typing import NamedTuple

from sldc.compiler.diagnostics import Location, Log, excerpt
from sldc.compiler.field_data.spreadsheets import Grid
from sldc.compiler.schedules.headings import (
    IGNORED,
    Column,
    heading_row,
    is_harmless,
    must_be_placed,
    unit_in,
)
from sldc.compiler.schedules.member_types import member_type
from sldc.compiler.schedules.words import is_one_of, words_of

_LIKE_A_MARK = re.compile(r"[A-Za-z]{1,4}[-. ]?\d+[a-zA-Z]?")
_NOT_A_MARK = re.compile(r"(?i)(note|rev|zone|area|part|page|step|core|bay|span|pier|lvl|lev)\b")
_CLASSES = re.compile(r"(?i)((X[CDSFA]\d|X0|[FSW][0-3]|C[0-2])[\s,;/+&]*)+")
# Cells that can be of one thing only, whatever their heading.
_TELLING = {
    "fire": re.compile(
        r"(?i)(R|REI|EI|F) ?(30|60|90|120|180|240)|[1-4](\.\d)? "
        r"?(h|hrs?|hours?)|(30|60|90|120|180|240) ?mins?"
    ),
    "concrete": re.compile(r"(?i)C\d\d/\d\d|[\d,.]+ ?[pk]si"),
    "bar": re.compile(r"(\d+[ -]?)?(#\d{1,2}|[HØø](8|10|12|16|20|25|32|40))\b.{0,20}"),
}
_UNIT_OF_ALL = re.compile(
    r"(?i)\b(?:dimensions?|dims?|sizes?|units?)\b[\w ,.]{0,30}?[ :(]+(mm|millimet(?:re|er)s|inches|cm)\b"
)
_SEVERAL = (
    "exposure",
    "strand",
    "bar",
    "link",
    "ours",
    IGNORED,
    "",
)  # columns of which there may be more than one
_WITHOUT_A_COLUMN = (
    "type",
    "precast",
    "system",
    "bar",
    "concrete",
    "cover",
    "exposure",
    "face",
    "faces",
    "strand",
    "cast against",
)


class Cell(NamedTuple):
    text: str
    column: Column
    at: Location


class Row(NamedTuple):
    """`cells` has the filled ones, by what they hold. `under` is the nearest title, if it names a type."""

    at: Location
    cells: dict[str, list[Cell]]
    columns: list[Column]
    under: str
    heading: int

    def place_of(self, holds: str) -> Location:
        """What has no column gets a place of its own beyond them, since the review goes by places."""
        held = [*(each.holds for each in self.columns), *_WITHOUT_A_COLUMN]
        return self.at._replace(column=held.index(holds) + 1)

    def one(self, holds: str) -> Cell | None:
        return next(iter(self.cells.get(holds, ())), None)


class Layout(NamedTuple):
    headings: dict[int, int]
    columns: list[list[Column]]  # of each heading
    members: list[Row]
    passed_over: list[int]


def lay_out(file: str, title: str, grid: Grid, stated: Mapping[str, str], log: Log) -> Layout:
    """`stated` says what a column holds, by the words of its heading."""
    layout, under, above = Layout({}, [], [], []), title * bool(member_type(title)), dict[int, str]()
    found = {
        number: each
        for number, row in grid.rows.items()
        if (each := heading_row(row, grid.rows.get(number + 1, []), stated))
    }
    lone = (text for row in grid.rows.values() if sum(map(bool, row)) <= 2 for text in row)
    unit = next((match[1].casefold() for text in lone if (match := _UNIT_OF_ALL.search(text))), "")
    unit = "mm" if unit.startswith("mill") else unit_in(unit)
    for number, texts in grid.rows.items():
        if number in layout.headings.values():
            continue
        if number in found:
            columns, is_double = found[number]
            layout.headings[number] = last = number + is_double
            end = min((each for each in found if each > last), default=math.inf)
            body = [row for each, row in grid.rows.items() if last < each < end and sum(map(bool, row)) > 2]
            layout.columns.append(_settled(columns, body, unit, Location(file, number, 1), log))
            continue
        row = _row(Location(file, number, 1), texts, layout, above, under)
        if _is_member(row, texts):
            layout.members.append(row)
            above = {cell.at.column: cell.text for cells in row.cells.values() for cell in cells}
        else:
            layout.passed_over.extend([number] * bool(layout.columns))
            named = [member_type(text) and text for text in texts if text]
            under = re.sub(r"(?i) *schedule.*", "", next(filter(None, texts))) if len(named) == 1 else under
            under = under if member_type(under) else title * bool(member_type(title))
    return layout


def _row(at: Location, texts: list[str], layout: Layout, above: dict[int, str], under: str) -> Row:
    columns = layout.columns[-1] if layout.columns else []
    cells: dict[str, list[Cell]] = {}
    for index, (text, column) in enumerate(zip(texts, columns, strict=False), 1):
        own = above.get(index, "") if is_one_of(text, "ditto") else " ".join(text.split())
        is_plain = column.holds == "bar" and own.casefold() == "none"
        if column.holds not in ("", "ours", IGNORED) and (is_plain or not is_one_of(own, "nothing")):
            cells.setdefault(column.holds, []).append(Cell(own, column, at._replace(column=index)))
    marks = (index for index, column in enumerate(columns, 1) if column.holds == "mark")
    return Row(at._replace(column=next(marks, 1)), cells, columns, under, max(layout.headings, default=0))


def _is_member(row: Row, texts: list[str]) -> bool:
    """Whatever may be one is taken for one, so that its faults are told."""
    mark, kind, filled = row.one("mark"), row.one("type"), sum(map(bool, texts))
    if mark and _LIKE_A_MARK.fullmatch(mark.text) and not _NOT_A_MARK.match(mark.text):
        return True
    has_class = any(_CLASSES.fullmatch(text) for text in texts)
    is_typed = bool(kind and len(kind.text) < 50 and member_type(kind.text))
    is_filled = any(each in row.cells for each in ("exposure", "face")) or {"bar", "mark"} <= row.cells.keys()
    return (
        bool(row.columns)
        and filled > 1
        and (has_class or is_typed or (is_filled and not (mark and mark.text.endswith(":"))))
    )


def _settled(columns: list[Column], body: list[list[str]], unit: str, at: Location, log: Log) -> list[Column]:
    """With what only the other columns, and the cells below, can tell."""
    below = [
        [row[index] for row in body if row[index:] and not is_one_of(row[index], "nothing")]
        for index in range(len(columns))
    ]
    columns = [each._replace(unit=each.unit or unit) for each in columns]
    for index, (column, texts) in enumerate(zip(columns, below, strict=True)):
        held = {each.holds for each in columns}
        are_classes = bool(texts) and all(_CLASSES.fullmatch(text) for text in texts)
        are_types = 2 * sum(bool(member_type(text)) for text in texts) > len(texts)
        holds = column.holds
        if holds == "either":
            is_type = (
                "type" not in held
                and are_types
                and bool({"mark", "either"} & {each.holds for each in columns if each is not column})
            )
            holds = "type" if is_type else "" if "mark" in held else "mark"
        elif (
            holds in ("", "width")
            and are_classes
            and not re.search("(?i)grid|loc|mix|ref|sheet|draw|note", column.heading)
        ):
            holds = "exposure"
        elif (
            holds == "exposure"
            and words_of(column.heading) == ("zone",)
            and sum(each.holds == holds for each in columns) > 1
        ):
            holds = ""
        elif holds == "height" and held & {"depth", "size"}:
            holds = "clear height"
        elif holds in ("mark", "level") and holds in (each.holds for each in columns[:index]):
            holds = ""
        told = next(
            (name for name, like in _TELLING.items() if texts and all(map(like.fullmatch, texts))), ""
        )
        if not holds and told and not is_harmless(column) and (told in _SEVERAL or told not in held):
            holds = told
        columns[index] = column = column._replace(holds=holds)
        place = at._replace(column=index + 1)
        if (
            not holds
            and texts
            and (
                must_be_placed(column)
                or ("fire" not in held and (told == "fire" or column.unit in ("min", "h")))
            )
        ):
            fix = (
                "head it `Exposure`, `Fire`, `Cover` or `Cast against`; or map it, to `ignore` too, "
                "in the `columns` of a spec"
            )
            log.error(
                "schedule", "this column may bear on the design, and its heading is not known", place, fix
            )
        elif not holds and texts and not is_harmless(column):
            message = (
                f"the column `{excerpt(' '.join(column.heading.split()))}` is not known, so nothing "
                "in it is checked"
            )
            log.warning(
                "schedule", message, place, "if it bears on the design, give it a heading that is known"
            )
        if holds not in _SEVERAL and (holds, column.face) in (
            (each.holds, each.face) for each in columns[:index]
        ):
            log.error(
                "schedule",
                f"a second column gives the {holds}",
                place,
                "rename one of the two, or map it in the `columns` of a spec",
            )
    return columns
