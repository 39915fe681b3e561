"""Which service a weather file comes from, and its table in the usual shape: a column for each quantity."""

import itertools
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from sldc.compiler.diagnostics import ReadError
from sldc.compiler.field_data import columns
from sldc.compiler.field_data.column_units import heading_unit
from sldc.compiler.field_data.columns import Column
from sldc.compiler.field_data.dates import MONTHS
from sldc.compiler.field_data.spreadsheets import Grid, grid_of_text, text_or_grid
from sldc.compiler.library import table
from sldc.compiler.results.vocabulary import Attachment

QUANTITY_OF_ROLE = {
    "mean": "temperature",
    "max": "temperature",
    "min": "temperature",
    "humidity": "humidity",
    "rain": "rain",
}
KIND_OF_QUANTITY = {"temperature": "temperature", "humidity": "percent", "rain": "length"}
_TOP_LINES, _LONGEST_LINE = 100, 4000
_MOST_TITLES = 200  # rows
_MOST_VARIABLES = 200


class Export(NamedTuple):
    """`service` is an entry of specs/weather.yaml, or empty. `top` is the beginning of the file."""

    name: str
    service: dict[str, Any]
    grid: Grid
    top: str
    was_long: bool = False

    def find(self, row: int, role: str) -> list[Column]:
        """The columns that fit the best pattern that any fits."""
        return next(filter(None, self.fitting(row, role)), [])

    def fitting(self, row: int, role: str) -> Iterator[list[Column]]:
        """For each of the role's patterns."""
        kind = KIND_OF_QUANTITY.get(QUANTITY_OF_ROLE.get(role, ""))
        titles = self.grid.rows[row]
        names = [
            columns.plain_heading(heading_unit(title, kind)[0] if kind else title).lstrip("# ")
            for title in titles
        ]
        for pattern in self.service.get("columns", {}).get(role) or table("weather")["any table"][role]:
            yield [
                Column(self.grid, index, titles[index], row)
                for index, name in enumerate(names)
                if re.fullmatch(pattern, name)
            ]

    def rows_of_words(self, is_near_top: bool = True) -> Iterator[int]:
        """Those that may hold the headings. A second table may begin far down."""
        for number, row in itertools.islice(self.grid.rows.items(), _MOST_TITLES if is_near_top else None):
            if not any(cell[:1].isdigit() and not columns.may_be_heading(cell) for cell in row[:6]):
                yield number


def open_export(file: Attachment, sheet: str | None) -> Export:
    content = text_or_grid(file, sheet)
    lines = (
        map(",".join, content.rows.values()) if isinstance(content, Grid) else content[:400_000].split("\n")
    )
    top = "\n".join(line[:_LONGEST_LINE] for line in itertools.islice(lines, _TOP_LINES))
    services = table("weather")["services"]
    name = next(
        (name for name, each in services.items() if re.search(each["signature"], top, re.I | re.M)), ""
    )
    service = services.get(name, {})
    if "instead" in service:
        raise ReadError(
            "data", f"`{file.name}` is an export of {name}, which is not read", service["instead"]
        )
    if isinstance(content, str):
        if "remove" in service:
            # Blanks of the same length keep each cell under its heading, and each row's number.
            content = re.sub(service["remove"], lambda found: re.sub(".", " ", found[0]), content, flags=re.M)
        content = grid_of_text(file.name, content)
    if headings := service.get("headings"):
        titles = [headings.get(number, "") for number in range(1, max(headings) + 1)]
        content = content._replace(rows={0: titles} | content.rows)
    export = Export(name, service, content, top)
    return _by_variable(_by_month(export))


def _by_month(export: Export) -> Export:
    """A table with a column for each month gets a row for each."""
    for number in export.rows_of_words():
        titles = export.grid.rows[number]
        across = [index for index, title in enumerate(titles) if title[:3].casefold() in MONTHS]
        if len(across) == 12 and export.find(number, "year"):
            kept = across[0]
            rows = {0: [*titles[:kept], "Month", "Value"]}
            for row in (row for each, row in export.grid.rows.items() if each > number):
                for index in (index for index in across if index < len(row)):
                    rows[len(rows)] = [*row[:kept], titles[index], row[index]]
            return export._replace(
                grid=export.grid._replace(name=f"{export.grid.name} (a row for each month)", rows=rows)
            )
    return export


def _by_variable(export: Export) -> Export:
    """A table with a row for each quantity and date gets a column for each quantity. Its rows keep their
    numbers.
    """
    for number in export.rows_of_words():
        variables, values = export.find(number, "variable"), export.find(number, "value")
        if variables and values:
            variable, value = variables[0].position, values[0].position
            body = {
                each: row
                for each, row in export.grid.rows.items()
                if each > number and len(row) > max(variable, value)
            }
            names = list(dict.fromkeys(row[variable] for row in body.values()))[:_MOST_VARIABLES]
            titles = export.grid.rows[number]
            trial = export._replace(grid=export.grid._replace(rows={0: names}))
            names = list(
                dict.fromkeys(each.heading for role in QUANTITY_OF_ROLE for each in trial.find(0, role))
            )
            if not names:
                return export
            rows = {number: titles + names} | {
                each: (row + [""] * len(titles))[: len(titles)]
                + [row[value] * (name == row[variable]) for name in names]
                for each, row in body.items()
            }
            return export._replace(grid=export.grid._replace(rows=rows), was_long=True)
    return export
