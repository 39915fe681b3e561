"""The schedule of members as it comes back: the user's rows and columns, and ours beside them."""

import io
import re
import textwrap
from collections.abc import Callable, Iterator
from copy import copy
from typing import Any, NamedTuple

from sldc.compiler.diagnostics import gathered
from sldc.compiler.results.choices import FaceDesign
from sldc.compiler.results.compiled import Compiled
from sldc.compiler.results.display import capitalised, scale
from sldc.compiler.results.schedules import BASIS_SHEET, Schedule, ScheduleRow, ScheduleSheet
from sldc.renderers import phrases
from sldc.renderers.check_tables import as_cell_text, csv_text
from sldc.renderers.design_table import governs_text, limits_text, remark_text

Cell = str | float
_WIDTHS = (12, 12, 33, 24, 28)  # of our columns


class _Part(NamedTuple):
    """One sheet, with our cells by row."""

    sheet: ScheduleSheet
    source: Schedule | None
    ours: dict[int, list[Cell]]


def schedule_csv(compiled: Compiled) -> bytes:
    parts, rows = list(_parts(compiled)), list[list[Cell]]()
    for sheet, _, ours in parts:
        rows += [[]] * bool(rows) + [[sheet.name]] * (len(parts) > 1 and bool(sheet.name))
        for number in range(1, max(sheet.cells) + 1):
            own = sheet.cells.get(number, [])[: sheet.own_width]
            added = ours.get(number, [""] * len(_WIDTHS))
            rows.append([*own, *[""] * (sheet.own_width - len(own)), *added])
    is_semicolons = len(parts) == 1 and parts[0].source is not None and parts[0].source.delimiter == ";"
    return csv_text(rows, ";" if is_semicolons else ",").encode("utf-8-sig")


def schedule_workbook(compiled: Compiled) -> bytes:
    """The first workbook among the schedules is kept, with its formats. Any other sheet is copied as text."""
    import openpyxl

    parts = list(_parts(compiled))
    kept = next((each for each in compiled.schedules if not each.delimiter), None)
    book = openpyxl.load_workbook(io.BytesIO(kept.content), rich_text=True) if kept else openpyxl.Workbook()
    for name in {BASIS_SHEET, *(() if kept else book.sheetnames)} & {*book.sheetnames}:
        del book[name]
    for part in parts:
        is_kept = part.source is not None and part.source is kept
        page = book[part.sheet.name] if is_kept else _copied(book, part.sheet)
        _add_ours(page, part)
        _fit_to_paper(page, part.sheet, compiled)
    _add_basis(book.create_sheet(BASIS_SHEET), compiled)
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()


def _parts(compiled: Compiled) -> Iterator[_Part]:
    designs, units = (
        {(each.structure, each.element, each.face): each for each in compiled.design},
        compiled.document.units,
    )
    heads: list[Cell] = [
        f"Adopted cover ({scale('mm', units).label})",
        "Adopted concrete",
        "Adopted limits",
        "Cover governed by",
        "Design remark",
    ]
    left = dict(designs)
    for schedule in compiled.schedules:
        for sheet in schedule.sheets:
            ours = dict.fromkeys(sheet.headings, heads)
            for number, (element, faces) in sheet.members.items():
                if own := [
                    designs[key]
                    for face in faces
                    if left.pop(key := (schedule.structure, element, face), None)
                ]:
                    ours[number] = _our_cells(own, compiled)
            yield _Part(sheet, schedule, ours)
    if left or not compiled.schedules:
        types = {(each.structure, each.name): each.type for each in compiled.elements}
        rows = dict(enumerate(left.values(), 2))
        cells = {1: ["Structure", "Mark", "Face", "Type", "Exposure"]}
        cells |= {
            number: [each.structure, each.element, each.face, types[each[:2]], each.zone]
            for number, each in rows.items()
        }
        members = {number: ScheduleRow(each.element, (each.face,)) for number, each in rows.items()}
        ours = {1: heads} | {number: _our_cells([each], compiled) for number, each in rows.items()}
        yield _Part(
            ScheduleSheet("Other members" * bool(compiled.schedules), cells, {1: 1}, members, 5), None, ours
        )


def _our_cells(faces: list[FaceDesign], compiled: Compiled) -> list[Cell]:
    units, concrete = compiled.document.units, faces[0].concrete

    def cover(face: FaceDesign) -> Cell:
        value = None if face.cover is None else round(scale("mm", units).reading(face.cover), 3)
        if face.fails:
            return "fails"
        return "none" if value is None else int(value) if value.is_integer() else value

    def of_all(read: Callable[[FaceDesign], Cell]) -> Cell:
        values = list(map(read, faces))
        named = (f"{face.face}: {value}" for face, value in zip(faces, values, strict=True) if value != "")
        return values[0] if len(set(values)) == 1 else "; ".join(named)

    return [
        of_all(cover),
        concrete.strength_class or "open",
        limits_text(concrete, units),
        of_all(governs_text),
        of_all(remark_text),
    ]


def _put(page: Any, row: int, column: int, value: Cell) -> Any:
    """Text stays text, even if it starts like a formula."""
    cell = page.cell(row, column)
    cell.value = as_cell_text(value) or None if isinstance(value, str) else value
    if isinstance(cell.value, str):
        cell.data_type = "s"
    return cell


def _copied(book: Any, sheet: ScheduleSheet) -> Any:
    from openpyxl.styles import Alignment, Border, Font, PatternFill, Side

    page, line = book.create_sheet(sheet.name or "Schedule"), Side("thin", color="999999")
    headings = {row for first, last in sheet.headings.items() for row in range(first, last + 1)}
    styles: dict[bool, Any] = {}
    for number, texts in sheet.cells.items():
        is_table = number in headings or number in sheet.members
        for index, text in enumerate([*texts, *[""] * sheet.own_width * is_table][: sheet.own_width], 1):
            cell = _put(
                page,
                number,
                index,
                int(text) if index > 1 and re.fullmatch("[1-9][0-9]{0,8}", text) else text,
            )
            if not is_table:
                cell.font = Font(
                    name="Calibri",
                    bold=sum(map(bool, texts)) == 1 and len(text) < 60,
                    size=13 if number == 1 else 11,
                )
            elif (is_heading := number in headings) in styles:
                cell._style = copy(styles[is_heading])  # far quicker than to set each part again
            else:
                cell.border, cell.font = Border(line, line, line, line), Font(name="Calibri", bold=is_heading)
                cell.alignment = Alignment("left", "center", wrap_text=True)
                cell.fill = PatternFill("solid", fgColor="E7E6E6") if is_heading else PatternFill()
                styles[is_heading] = cell._style
    for index in range(sheet.own_width):
        texts = [text for number in sheet.members for text in sheet.cells[number][index : index + 1]]
        texts += [
            word
            for number in headings
            for text in sheet.cells[number][index : index + 1]
            for word in text.split()
        ]
        page.column_dimensions[_letter(index + 1)].width = min(max(map(len, texts), default=0), 30) + 3
    page.freeze_panes = f"A{min(sheet.headings.values()) + 1}"
    return page


def _add_ours(page: Any, part: _Part) -> None:
    """They take the look of the cell beside them."""
    from openpyxl.styles import Alignment, PatternFill

    width, styles = part.sheet.own_width, dict[object, Any]()
    for merged in [each for each in page.merged_cells.ranges if each.max_col > width]:
        page.unmerge_cells(merged.coord)
        if merged.min_col < width:
            page.merge_cells(None, merged.min_row, merged.min_col, merged.max_row, width)
    sizes = [page.column_dimensions[_letter(index + 1)].width for index in range(width)]
    for number, values in part.ours.items():
        beside, fails = page.cell(number, width), "FAILS" in str(values[-1])
        for index, value in enumerate(values, width + 1):
            cell = _put(page, number, index, value)
            if (key := (beside.style_id, fails)) not in styles:
                cell._style, cell.number_format = copy(beside._style), "General"
                cell.alignment = Alignment("left", "center", wrap_text=True)
                cell.fill = PatternFill("solid", fgColor="F8CBAD") if fails else copy(cell.fill)
                styles[key] = cell._style
            cell._style = copy(styles[key])
        # Not every spreadsheet program grows a row to fit its text.
        own = zip(part.sheet.cells[number], sizes, strict=False)
        lines = max(
            len(textwrap.wrap(str(text), max(int(size), 4)))
            for text, size in (*own, *zip(values, _WIDTHS, strict=True))
        )
        if lines > 1:
            page.row_dimensions[number].height = max(
                15 * min(lines, 8), page.row_dimensions[number].height or 0
            )
    for index, size in enumerate(_WIDTHS, width + 1):
        page.column_dimensions[_letter(index)].width = size


def _letter(index: int) -> str:
    from openpyxl.utils import get_column_letter

    return str(get_column_letter(index))


def _fit_across(page: Any) -> None:
    from openpyxl.worksheet.properties import PageSetupProperties

    page.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    page.page_setup.orientation, page.page_setup.fitToWidth, page.page_setup.fitToHeight = "landscape", 1, 0
    page.page_margins.left = page.page_margins.right = 0.4


def _fit_to_paper(page: Any, sheet: ScheduleSheet, compiled: Compiled) -> None:
    _fit_across(page)
    page.print_area = f"A1:{_letter(sheet.own_width + len(_WIDTHS))}{max(sheet.cells)}"
    if len(sheet.headings) == 1:
        page.print_title_rows = "{}:{}".format(*next(iter(sheet.headings.items())))
    if not page.oddFooter.left.text:
        failing = " THE DESIGN FAILS." * (compiled.status == "fail")
        page.oddFooter.left.text = (
            f"Covers are nominal, to the outermost steel. See the sheet {BASIS_SHEET}.{failing}"
        )


def _add_basis(page: Any, compiled: Compiled) -> None:
    from openpyxl.styles import Alignment, Font

    lives = sorted({each.service_life for each in compiled.elements})
    used = dict.fromkeys(compiled.methods[check.method].title for check in compiled.checks)
    rows = [
        ("Project", compiled.document.name),
        ("Result", phrases.outcome(compiled)),
        ("Service life", f"{', '.join(f'{each:g}' for each in lives)} years"),
        ("Methods", "; ".join(used)),
        *(
            ("Code", compiled.references[name].short)
            for name in dict.fromkeys(code for check in compiled.checks for code in check.codes)
            if name in compiled.references
        ),
        (
            "Covers",
            "Each is nominal, and to the outermost steel. One that was chosen is the least that passes.",
        ),
        *(
            (
                "Open finding" if each.severity == "error" else each.severity.capitalize(),
                capitalised(each.message.replace("`", "")),
            )
            for each in gathered(compiled.diagnostics, "warning")
        ),
        ("Made by", f"sldc {compiled.version}, from input {compiled.digest[:12]}"),
    ]
    for number, (title, text) in enumerate(rows, 1):
        page.row_dimensions[number].height = 15 * max(len(textwrap.wrap(text, 100)), 1)
        head, cell = _put(page, number, 1, title), _put(page, number, 2, text)
        head.font, head.alignment, cell.alignment = (
            Font(name="Calibri", bold=True),
            Alignment(vertical="top"),
            Alignment(wrap_text=True),
        )
    page.column_dimensions["A"].width, page.column_dimensions["B"].width = 14, 105
    _fit_across(page)
