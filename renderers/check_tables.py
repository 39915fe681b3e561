"""The checks as CSV and XLSX: one row each, in the units of results.json."""

import csv
import io
import math
import re
from collections import defaultdict
from collections.abc import Iterable
from typing import Any

from sldc.compiler.results.compiled import Compiled
from sldc.renderers import phrases
from sldc.renderers.plain_text import one_line

Row = list[str | float | None]
Record = dict[str, Any]
_OF_CRITERION = ("criterion", "value", "relation", "limit", "unit", "line")
_FIELDS = ("id", "structure", "element", "face", "mechanism", "method", "zone", "mix", "status", "basis")
# A spreadsheet runs text that starts like a formula, and in many countries a semicolon starts a new cell.
_FORMULA = re.compile(r'(^|;)(?=[\s"]*[=+@-])')
_ESCAPE = re.compile("_(?=x[0-9A-Fa-f]{4}_)")  # how a workbook writes a character by its number


def checks_csv(compiled: Compiled) -> bytes:
    return csv_text(_rows(compiled)).encode("utf-8-sig")  # the mark makes Excel read it as UTF-8


def as_cell_text(text: str) -> str:
    return _ESCAPE.sub("_x005F_", re.sub("[\x00-\x08\x0b-\x1f]", " ", text))


def csv_text(rows: Iterable[Iterable[object]], delimiter: str = ",") -> str:
    buffer = io.StringIO()
    for row in rows:
        csv.writer(buffer, delimiter=delimiter).writerow(
            _FORMULA.sub(r"\1'", cell) if isinstance(cell, str) and cell != "-" else cell for cell in row
        )
    return buffer.getvalue()


def checks_workbook(compiled: Compiled) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell

    book = Workbook(write_only=True)
    sheet = book.create_sheet("Checks")
    sheet.freeze_panes, sheet.column_dimensions["A"].width = "B2", 55

    def text(value: str) -> WriteOnlyCell:
        cell = WriteOnlyCell(sheet, as_cell_text(value))
        cell.data_type = "s"
        return cell

    for row in _rows(compiled):
        sheet.append([text(value) if isinstance(value, str) else value for value in row])
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()


def check_records(compiled: Compiled) -> list[Record]:
    """All have the same columns: those of the table, the margin and the whole verdict."""
    status = compiled.status
    pairs = zip(compiled.checks, _table_records(compiled), strict=True)
    return [record | {"margin": check.governing.margin, "design": status} for check, record in pairs]


def _table_records(compiled: Compiled) -> list[Record]:
    names = dict.fromkeys(phrases.column(v.name, v.unit) for check in compiled.checks for v in check.values)
    overrides = {"overrides": phrases.overrides(compiled)} if compiled.overrides else {}
    still_open = defaultdict(list)
    for finding in compiled.open_findings:
        for name in finding.checks:
            still_open[name].append(f"{finding.kind} at {finding.key}")
    return [
        {field: getattr(check, field) for field in _FIELDS}
        | dict(zip(_OF_CRITERION, (*check.governing.cells, str(check.governing.location)), strict=True))
        | names
        | {phrases.column(value.name, value.unit): value.value for value in check.values}
        | {"open findings": "; ".join(still_open[check.id]) or None}
        | overrides
        for check in compiled.checks
    ]


def _rows(compiled: Compiled) -> list[Row]:
    records = _table_records(compiled)
    rows: list[Row] = [list(records[0])]
    for check, record in zip(compiled.checks, records, strict=True):
        notes = {phrases.column(v.name, v.unit): v.note for v in check.values if v.value is None}
        rows.append([_cell(cell) for cell in (record | notes).values()])
    return rows


def _cell(cell: str | float | None) -> str | float | None:
    is_text = isinstance(cell, str) or (isinstance(cell, float) and not math.isfinite(cell))
    return one_line(str(cell)) if is_text else cell
