"""A schedule of members as its author keeps it, so that it can be handed back with more columns."""

from typing import NamedTuple

BASIS_SHEET = "Basis of covers"  # one of our own in the workbook that comes back


class ScheduleRow(NamedTuple):
    element: str
    faces: tuple[str, ...]


class ScheduleSheet(NamedTuple):
    """Rows go by the numbers that a spreadsheet shows. A CSV file is one sheet without a name."""

    name: str
    cells: dict[int, list[str]]
    headings: dict[int, int]  # the first and the last row of each
    members: dict[int, ScheduleRow]
    own_width: int  # without the columns of an earlier run


class Schedule(NamedTuple):
    structure: str
    file: str
    content: bytes
    delimiter: str  # a workbook has none
    sheets: tuple[ScheduleSheet, ...]
