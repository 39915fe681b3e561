"""The cells of a table in a text file or a workbook, which may be packed as its service delivers it."""

import gzip
import io
import re
import zipfile
import zlib
from collections.abc import Iterable
from typing import NamedTuple

from sldc.compiler import limits
from sldc.compiler.decoding import decode
from sldc.compiler.diagnostics import ReadError
from sldc.compiler.field_data.delimiters import SPACES, find_delimiter, split_rows
from sldc.compiler.field_data.workbooks import table_too_large, workbook_rows
from sldc.compiler.reading.files import unreadable, within_limit
from sldc.compiler.results.vocabulary import Attachment

_TABLES_IN_ARCHIVES = (r"(.*/)?produkt_.*\.txt", r".*\.(csv|epw)", r".*\.txt")  # the best first


class Grid(NamedTuple):
    """`rows` maps the number that a spreadsheet shows to the row's cells. Blank rows are left out."""

    name: str
    rows: dict[int, list[str]]
    delimiter: str  # a workbook has none

    @property
    def decimal_comma(self) -> bool:
        return self.delimiter in (";", SPACES)


def read_grid(file: Attachment, sheet: str | None = None) -> Grid:
    content = text_or_grid(file, sheet)
    return content if isinstance(content, Grid) else grid_of_text(file.name, content)


def text_or_grid(file: Attachment, sheet: str | None) -> str | Grid:
    content = _unpacked(file)
    if content.startswith(b"PK\x03"):
        return _grid(file.name, workbook_rows(file._replace(content=content), sheet), "")
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise ReadError("file", f"`{file.name}` is an old-style workbook", "save it as XLSX or CSV")
    if sheet is not None:
        raise ReadError("conflict", f"`{file.name}` is not a workbook, so it has no sheets", "remove `sheet`")
    return decode(content).text


def grid_of_text(name: str, text: str) -> Grid:
    hint = re.match("sep=(.)\n", text)
    delimiter = hint[1] if hint else find_delimiter(text)
    rows = split_rows(
        name, "\n" + text[hint.end() :] if hint else text, "\t" if hint and hint[1] == SPACES else delimiter
    )
    return _grid(name, rows, delimiter)


def _grid(name: str, rows: Iterable[list[str]], delimiter: str) -> Grid:
    kept, count = {}, 0
    texts: dict[str, str] = {}  # most cells of a long table repeat, and need be stored only once
    for number, row in enumerate(rows, 1):
        count += len(row)
        if number > limits.DATA_ROWS or count > limits.DATA_CELLS:
            raise table_too_large(name)
        if any(cells := [texts.get(cell) or texts.setdefault(cell, cell.strip()) for cell in row]):
            kept[number] = cells
    return Grid(name, kept, delimiter)


def _unpacked(file: Attachment) -> bytes:
    stream, most = io.BytesIO(file.content), limits.UNPACKED_BYTES
    try:
        if file.content.startswith(b"\x1f\x8b"):
            return within_limit(gzip.GzipFile(fileobj=stream).read(most + 1), f"{file.name}, unpacked", most)
        if not zipfile.is_zipfile(stream) or not file.content.startswith(b"PK\x03"):
            return file.content
        with zipfile.ZipFile(stream) as archive:
            names = archive.namelist()
            if "[Content_Types].xml" in names:
                return file.content
            fitting = (
                [name for name in names if re.fullmatch(each, name, re.I)] for each in _TABLES_IN_ARCHIVES
            )
            tables = next(filter(None, fitting), [])
            if len(tables) != 1:
                message = f"`{file.name}` is no XLSX workbook, nor an archive with one table"
                raise ReadError("file", message, "unpack it, or save it as XLSX or CSV")
            with archive.open(tables[0]) as table:
                return within_limit(table.read(most + 1), f"{file.name}, unpacked", most)
    except (OSError, EOFError, RuntimeError, zlib.error, zipfile.BadZipFile) as error:
        raise unreadable(file.name, "the archive is damaged") from error
