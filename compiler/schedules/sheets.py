"""The cells of each sheet of a schedule's file."""

import io
import re
import zipfile
from functools import lru_cache
from typing import Any

from sldc.compiler import limits
from sldc.compiler.diagnostics import ReadError, suggest
from sldc.compiler.field_data.spreadsheets import Grid, grid_of_text, text_or_grid
from sldc.compiler.field_data.workbooks import cell_text, refuse_if_large, table_too_large
from sldc.compiler.reading.files import unreadable
from sldc.compiler.results.schedules import BASIS_SHEET
from sldc.compiler.results.vocabulary import Attachment

_WIDEST = 200


def title_of(file: Attachment) -> str:
    """What a row near the top calls the project; or else the first row, if it is one short text."""
    try:
        rows = [row for grid in sheets_of(file, None).values() for row in list(grid.rows.values())[:8]]
    except ReadError:
        return ""
    filled = [[" ".join(text.split()) for text in row if text] for row in rows]
    named = (
        match[2]
        for row in filled
        if (
            match := re.fullmatch(r"(?i)(project|job|projekt)(?: name)?(?::\s*|\t)([^\t]+).*", "\t".join(row))
        )
    )
    title = next(named, filled[0][0] if filled and len(filled[0]) == 1 else "")
    return title if len(title) <= 100 and title.isprintable() else ""


def is_in_inches(file: Attachment) -> bool:
    try:
        text = "\n".join(
            cell for grid in sheets_of(file, None).values() for row in grid.rows.values() for cell in row
        )
    except ReadError:
        return False
    us, si = (
        len(re.findall(each, text, re.I))
        for each in (r'#\d|[\d(\[] ?(?:in\b|inch|")|psi|ksi', r"mm\b|mpa|\b\d*[HTNYØ]\d\d|C\d+/")
    )
    return us > si


@lru_cache(maxsize=1)
def sheets_of(file: Attachment, wanted: str | None) -> dict[str, Grid]:
    """By name; that of a text file is empty. Raises ReadError."""
    if file.content.startswith(b"PK\x03"):
        return _of_workbook(file, wanted)
    text = text_or_grid(file, wanted)
    assert isinstance(text, str)
    if not text.startswith(
        "sep="
    ):  # titles have no delimiter, and cells such as `XC4, XF1` have the wrong one
        rows = [re.sub('"[^"]*"', "", line) for line in text.split("\n")[:200]]
        delimiter = max(",;\t", key=lambda each: sum(row.count(each) for row in rows))
        grid = grid_of_text(file.name, f"sep={delimiter}\n{text}")
        return {"": grid._replace(rows={number - 1: row for number, row in grid.rows.items()})}
    return {"": grid_of_text(file.name, text)}


def _of_workbook(file: Attachment, wanted: str | None) -> dict[str, Grid]:
    import openpyxl

    try:
        refuse_if_large(file)
        book = typed = openpyxl.load_workbook(io.BytesIO(file.content), data_only=True)
        with zipfile.ZipFile(io.BytesIO(file.content)) as archive:
            parts = (archive.read(name) for name in archive.namelist() if "worksheets/" in name)
            if any(re.search(rb"[<:]f[ >]", part) for part in parts):
                typed = openpyxl.load_workbook(io.BytesIO(file.content))
    except ReadError:
        raise
    except Exception as error:  # a damaged workbook fails in many ways
        raise unreadable(file.name, "it is not a readable XLSX workbook") from error
    if wanted is not None and wanted not in book.sheetnames:
        raise ReadError(
            "unknown-name", f"`{file.name}` has no sheet `{wanted}`", suggest(wanted, book.sheetnames)
        )
    return {
        sheet.title: Grid(file.name, _rows(file.name, sheet, typed[sheet.title]), "")
        for sheet in book.worksheets
        if (
            sheet.sheet_state == "visible" and sheet.title != BASIS_SHEET
            if wanted is None
            else sheet.title == wanted
        )
    }


def _rows(name: str, sheet: Any, typed: Any) -> dict[int, list[str]]:
    """A cell that is merged over several rows speaks for each."""
    texts = {
        place: text
        for place, cell in list(
            sheet._cells.items()
        )  # `iter_rows` would make every cell of a formatted range
        if place[1] <= _WIDEST and (text := cell_text(cell, typed.cell(*place)).strip())
    }
    for merged in sheet.merged_cells.ranges:
        if merged.max_row - merged.min_row > limits.DATA_ROWS:
            raise table_too_large(name)
        if text := texts.get((merged.min_row, merged.min_col), ""):
            texts |= {(row, merged.min_col): text for row in range(merged.min_row, merged.max_row + 1)}
    rows: dict[int, list[str]] = {}
    for (row, column), text in sorted(texts.items()):
        cells = rows.setdefault(row, [])
        cells += [*[""] * (column - 1 - len(cells)), text]
    return rows
