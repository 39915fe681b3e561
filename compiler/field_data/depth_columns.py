"""Which columns of a table hold the depths of a profile."""

import itertools
import re

from sldc.compiler.diagnostics import Diagnostic, caution, excerpt
from sldc.compiler.field_data import columns, samples
from sldc.compiler.field_data.column_units import heading_unit
from sldc.compiler.field_data.columns import Column
from sldc.compiler.field_data.depths import is_depth
from sldc.compiler.field_data.spreadsheets import Grid

DEPTH = r"\b(depths?|tiefe|profondeur|profundidad|slice|interval|increment)\b"
TOP, BOTTOM = r"\b(from|top|start|upper|von|min)\b", r"\b(to|bottom|end|lower|bis|max)\b"
FEWEST_DEPTHS = 3


def with_blocks_stacked(grid: Grid) -> Grid:
    """Cores may stand side by side, each with its own depths, and with its name above."""
    for number, row in itertools.islice(grid.rows.items(), 100):
        starts = [index for index, title in enumerate(row) if title == row[0]]
        if len(starts) > 1 and starts[1] > 1 and re.search(DEPTH, row[0], re.I):
            above, width = grid.rows.get(number - 1, []), starts[1]
            rows = {each: cells for each, cells in grid.rows.items() if each < number} | {
                number: ["Core", *row[:width]]
            }
            for start in starts:
                if [*row[start : start + width], ""][:width] != row[:width]:
                    return grid
                name = "".join(above[start : start + width]) or f"column {start + 1}"
                for cells in (
                    cells[start : start + width] for each, cells in grid.rows.items() if each > number
                ):
                    rows |= {number + len(rows): [name, *cells]} if any(cells) else {}
            return grid._replace(name=f"{grid.name} (its cores one below another)", rows=rows)
    return grid


def with_merged_heading_split(grid: Grid) -> Grid:
    """One heading may span the columns of the tops and the bottoms."""
    for (number, row), (_, below) in itertools.pairwise(itertools.islice(grid.rows.items(), 100)):
        for index, title in enumerate(row[:-1]):
            ends = [cell.casefold() for cell in below[index : index + 2]]
            if re.search(DEPTH, title, re.I) and not row[index + 1] and len(ends) == 2 and len(set(row)) > 2:
                is_named = ends == ["from", "to"]
                if is_named or all(map(is_depth, ends)):
                    titles = [*row[:index], f"From {title}", f"To {title}", *row[index + 2 :]]
                    rows = {
                        each: cells for each, cells in grid.rows.items() if not (is_named and cells is below)
                    }
                    return grid._replace(rows=rows | {number: titles})
    return grid


def depth_columns(grid: Grid, heading: str | None, option: str, cautions: list[Diagnostic]) -> list[Column]:
    """One, or those of the tops and the bottoms of the slices."""
    named = columns.named_column(grid, heading) if heading else None
    found: list[Column] = []
    for number, row in itertools.islice(grid.rows.items(), 100):
        if (named and number != named.heading_row) or sum(map(bool, row)) < 2:
            continue
        if found and any(map(columns.is_numeric, row)):
            break
        titles = [
            (Column(grid, index, title, number), columns.plain_heading(title))
            for index, title in enumerate(row)
        ]
        tops, bottoms = (
            [each for each, name in titles if re.search(end, name) and _is_length(each, name)]
            for end in (TOP, BOTTOM)
        )
        plain = [each for each, name in titles if re.search(DEPTH, name) and each not in tops + bottoms]
        plain = [
            each for each in plain if columns.plain_heading(each.heading).startswith(("depth", "mid", "mean"))
        ] or plain
        if (
            len(tops) == len(bottoms) == 1
            and tops != bottoms
            and (named in tops + bottoms or not (named or _is_middle(plain)))
        ):
            found = tops + bottoms
        elif named or plain or tops or bottoms:
            found = [named] if named else plain or tops or bottoms
            if len(found) > 1:
                raise columns.several_fit(grid, [each.heading for each in found], option)
            if found[0] in tops + bottoms and tops != bottoms:
                message = (
                    f"`{excerpt(found[0].heading)}` in `{grid.name}` seems to be one end of each slice, and "
                    "is taken for its middle"
                )
                cautions.append(caution("heading", message, "add a column for the other end"))
    # A row for each core may have `Depth` over its names, with the depths beside it.
    is_across = (
        found and not named and sum(map(_is_bare_depth, grid.rows[found[0].heading_row])) >= FEWEST_DEPTHS
    )
    return [] if is_across and not holds_numbers(found[0]) else found


def _is_length(column: Column, name: str) -> bool:
    return bool(re.search(DEPTH, name)) or len(heading_unit(column.heading, "length")[0].split()) == 1


def _is_middle(plain: list[Column]) -> bool:
    return len(plain) == 1 and bool(re.match("depth|mid|mean", columns.plain_heading(plain[0].heading)))


def _is_bare_depth(title: str) -> bool:
    return is_depth(title) and not re.search("[dya]", title)


def holds_numbers(column: Column) -> bool:
    return any(map(columns.is_numeric, samples.plain_cells(column).values()))
