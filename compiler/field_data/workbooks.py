"""The cells of an XLSX sheet, each as it is shown."""

import io
import re
import zipfile
from typing import Any

from sldc.compiler import limits
from sldc.compiler.diagnostics import ReadError, suggest
from sldc.compiler.reading.files import too_large, unreadable
from sldc.compiler.reading.quantities import is_unit
from sldc.compiler.results.vocabulary import Attachment

_WIDEST = 200  # columns
_LITERAL = re.compile(r'"([^"]*)"|\\(.)|[_*].|\[[^]]*]')


def workbook_rows(file: Attachment, sheet: str | None) -> list[list[str]]:
    import openpyxl

    try:
        refuse_if_large(file)
        book, typed = (
            openpyxl.load_workbook(io.BytesIO(file.content), read_only=True, data_only=values)
            for values in (True, False)
        )
        if sheet not in book.sheetnames and (sheet is not None or len(book.sheetnames) > 1):
            problem = f"no sheet `{sheet}`" if sheet else "several sheets; name one in `sheet`"
            raise ReadError(
                "unknown-name", f"`{file.name}` has {problem}", suggest(sheet or "", book.sheetnames)
            )
        values, formulas = (each[sheet or book.sheetnames[0]] for each in (book, typed))
        for worksheet in (values, formulas):
            worksheet.reset_dimensions()  # the stated extent may be wrong, which would hide rows
        rows, cells = [], 0
        for row, as_typed in zip(values.iter_rows(), formulas.iter_rows(), strict=True):
            rows.append(list(map(cell_text, row[:_WIDEST], as_typed)))
            cells += len(row)
            if len(rows) > limits.DATA_ROWS or cells > limits.DATA_CELLS:
                raise table_too_large(file.name)
        return rows
    except ReadError:
        raise
    except Exception as error:  # a damaged workbook fails in many ways
        raise unreadable(file.name, "it is not a readable XLSX workbook") from error


def refuse_if_large(file: Attachment) -> None:
    with zipfile.ZipFile(io.BytesIO(file.content)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > limits.UNPACKED_BYTES:
            raise too_large(f"`{file.name}`, unpacked,", limits.UNPACKED_BYTES)


def table_too_large(name: str) -> ReadError:
    message = f"`{name}` has more than {limits.DATA_ROWS:,} rows or {limits.DATA_CELLS:,} cells"
    return ReadError("limit", message, "trim it, or split it into several files")


def cell_text(cell: Any, as_typed: Any) -> str:
    value = cell.value
    if value is None:  # a formula that was never worked out is no gap
        return str(as_typed.value) if as_typed.data_type == "f" and cell.data_type == "n" else ""
    if hasattr(value, "isoformat"):
        return str(value.isoformat())
    if isinstance(value, int | float) and not isinstance(value, bool):
        return _as_shown(value, cell.number_format or "")
    return str(value)


def _as_shown(value: float, number_format: str) -> str:
    """With all its digits. A bare % multiplies by 100, a trailing comma divides by 1,000, and text does
    neither.
    """
    positive = re.match(r'("[^"]*"|\\.|[^;])*', number_format)
    section = positive[0] if positive else ""
    code = _LITERAL.sub("", section)
    if "%" in code:
        return f"{100 * value:.13g} %"
    thousands = re.search(r"[0#?](,+)\s*$", code)
    words = "".join(quoted or escaped for quoted, escaped in _LITERAL.findall(section)).strip()
    number = f"{value / 1000 ** len(thousands[1] if thousands else ''):.13g}"
    if re.fullmatch(r"[eE]-\d+", words):
        return number + words
    return f"{number} {words}" if is_unit(words) else number
