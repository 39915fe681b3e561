"""The cores of a file: one, or several in a long table, side by side, or a row each."""

import itertools
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from typing import NamedTuple

from sldc.compiler import limits
from sldc.compiler.diagnostics import Diagnostic, ReadError, caution, excerpt
from sldc.compiler.field_data import columns, headings, numbers, samples, surveys
from sldc.compiler.field_data.column_units import Unit, heading_unit, split_heading, stated_unit
from sldc.compiler.field_data.columns import Column
from sldc.compiler.field_data.depth_columns import (
    BOTTOM,
    DEPTH,
    FEWEST_DEPTHS,
    TOP,
    depth_columns,
    holds_numbers,
    with_blocks_stacked,
    with_merged_heading_split,
)
from sldc.compiler.field_data.depths import is_depth, read_depths
from sldc.compiler.field_data.numbers import Cells, Wording
from sldc.compiler.field_data.samples import NUMBERED
from sldc.compiler.field_data.spreadsheets import Grid
from sldc.compiler.reading.quantities import Amount, parse_quantity
from sldc.compiler.reading.sections import Section

_CONTENT = rf"{headings.CHLORIDE}|^(content|concentration)s?\b|^c$"
_NOT_CONTENT = r"\b(initial|background|c0|ci|surface|cs|fit(ted)?|predicted|threshold|critical|sd|error)\b"
_OF_ONE_CORE = r"\b(run|rep|replicate|titration|determination)\b"
_OF_OTHER_CORES = r"\b(mean|average|avg|max(imum)?|min(imum)?)\b"
_INITIAL = r".*\b(initial|background|c0)\b.*|ci"
_EXPOSURE = r"(exposure( time| period| duration)?|time of exposure)( years| days| yr| d)?"
_AGE = r"(age( at (coring|sampling|test))?|time|years|days)( years| days| yr| d)?"
_NAMES = (
    "(core|profile|specimen|sample|hole|bohrkern|location|bridge|structure|site|element|id|name)"
    f"( name)?{NUMBERED}"
)
_TIME = r"\d+(?:\.\d+)? ?-?(?:years?|yrs?|y|days?|d|months?|weeks?)\b"


class Layout(NamedTuple):
    """What the user says of a file. `option` spells a key as the spec or the command does."""

    option: Callable[[str], str]
    initial: Amount | None = None
    depth_column: str | None = None
    chloride_column: str | None = None
    depth_unit: str | None = None
    chloride_unit: str | None = None
    where: Section | None = None
    initial_unit: str | None = None  # as it was typed, if that is known


class Core(NamedTuple):
    """A content of None is a gap. `age` and `initial` are the file's own; `age` may lack its unit."""

    name: str
    points: list[tuple[float, Amount | None]]
    age: str = ""
    initial: Amount | None = None
    year: int | None = None
    is_damaged: bool = False  # a slice without a content has a remark that says so
    kinds: tuple[tuple[str, str], ...] = ()  # its element, its mix and the like, each with its heading


def read_cores(grid: Grid, layout: Layout, cautions: list[Diagnostic]) -> list[Core]:
    if max(map(len, grid.rows.values()), default=0) > limits.PROFILE_COLUMNS:
        message = f"`{grid.name}` has more than {limits.PROFILE_COLUMNS} columns"
        raise ReadError("limit", message, "put the cores one below another, with a column `Core`")
    grid = with_merged_heading_split(with_blocks_stacked(grid))
    reader = _Reader(grid, layout, cautions)
    ends = depth_columns(grid, layout.depth_column, layout.option("depth_column"), cautions)
    if ends:
        return list(reader.downwards(ends))
    for number, row in itertools.islice(grid.rows.items(), 100):
        depths = [index for index, cell in enumerate(row) if is_depth(cell)]
        if len(depths) >= FEWEST_DEPTHS and any(cell and not is_depth(cell) for cell in row):
            return list(reader.across([Column(grid, index, row[index], number) for index in depths]))
        if depths:
            break
    fix = columns.advice_to_name(grid, layout.option("depth_column"))
    raise ReadError("missing-key", f"`{grid.name}` has no column of depths", fix)


def _without_notes(column: Column) -> Cells:
    return [(row, text) for row, text in column.cells() if not columns.is_note(column.grid.rows[row])]


def _labeller(beside: Column) -> Callable[[Core, int], Core]:
    years, kinds = surveys.years_by_row(beside), surveys.kinds_by_row(beside)
    return lambda core, row: core._replace(
        year=years.get(row), kinds=tuple((heading, labels.get(row, "")) for heading, labels in kinds.items())
    )


def _name_among(column: Column, contents: list[Column]) -> str:
    """Columns with one heading may have their names in the row above."""
    if len({each.heading for each in contents}) == len(contents):
        return split_heading(column.heading)[0] * (len(contents) > 1)
    above = column.grid.rows.get(column.heading_row - 1, [])
    return "".join(above[column.position : column.position + 1]) or f"column {column.position + 1}"


class _Reader:
    def __init__(self, grid: Grid, layout: Layout, cautions: list[Diagnostic]) -> None:
        self._grid, self._layout, self._cautions = grid, layout, cautions
        self._depth_words = Wording(layout.option("depth_unit"), "")

    def downwards(self, ends: list[Column]) -> Iterator[Core]:
        ends = [self._chosen(each) for each in ends]
        cells = [(each, _without_notes(each)) for each in ends]
        depths = read_depths(cells, self._layout.depth_unit, self._depth_words, self._cautions)
        contents = self._content_columns(ends)
        groups, ages, initials = self._groups(ends[0], depths), self._ages(ends[0]), self._initials(ends[0])
        labelled = _labeller(ends[0])
        for column in contents:
            by_row = self._contents(column, _without_notes(column))
            if lacking := sorted(by_row.keys() - depths.keys()):
                raise ReadError(
                    "data",
                    f"row {lacking[0]} of `{self._grid.name}` has a content but no depth",
                    "add the depth",
                )
            own = re.search(_TIME, column.heading[:300], re.I)
            label = _name_among(column, contents)
            for name, rows in groups.items():
                if by_row.keys() & set(rows) or len(contents) == 1:
                    points = [(depths[row], by_row.get(row)) for row in rows]
                    age = own[0].replace("-", " ") if own else ages.get(rows[0], "")
                    core = Core(", ".join(filter(None, (name, label))), points, age, initials.get(rows[0]))
                    blank = (self._grid.rows[row] for row in rows if row not in by_row)
                    yield labelled(core, rows[0])._replace(
                        is_damaged=any(map(surveys.tells_of_damage, blank))
                    )

    def across(self, slices: list[Column]) -> Iterator[Core]:
        slices = [self._chosen(each) for each in slices]
        first = slices[0]
        # The unit of the depths, or of the contents, may stand in a title or over the names.
        above = [
            cell for number, row in self._grid.rows.items() if number <= first.heading_row for cell in row
        ]
        of_depths = next((cell for cell in above if re.search(DEPTH, cell, re.I)), "depth")
        of_contents = next((cell for cell in above if re.search(_CONTENT, cell, re.I)), "chloride")
        titles = [(each.position, each.heading) for each in slices]
        depths = read_depths(
            [(first._replace(heading=of_depths), titles)],
            self._layout.depth_unit,
            self._depth_words,
            self._cautions,
        )
        contents = {
            each.position: self._contents(each._replace(heading=of_contents), list(each.cells()))
            for each in slices
        }
        names = [samples.plain_cells(each) for each in samples.fitting(first, _NAMES)] or [
            samples.plain_cells(first._replace(position=0)) if first.position else {}
        ]
        ages, initials, labelled = self._ages(first), self._initials(first), _labeller(first)
        for row in sorted(set().union(*contents.values())):
            name = ", ".join(filter(None, (each.get(row) for each in names))) or f"row {row}"
            points = [(depths[position], by_row.get(row)) for position, by_row in contents.items()]
            yield labelled(Core(excerpt(name), points, ages.get(row, ""), initials.get(row)), row)

    def _chosen(self, column: Column) -> Column:
        return samples.chosen_rows(column, self._layout.where) if self._layout.where else column

    def _content_columns(self, ends: list[Column]) -> list[Column]:
        grid, depth, option = ends[0].grid, ends[0], self._layout.option("chloride_column")
        if self._layout.chloride_column:
            return [columns.named_column(grid, self._layout.chloride_column)]
        others = [each for each in samples.fitting(depth, ".+") if each not in ends and holds_numbers(each)]
        names = {each.position: columns.plain_heading(each.heading) for each in others}
        others = [each for each in others if not re.search(f"{_NOT_CONTENT}|{DEPTH}", names[each.position])]
        named = [each for each in others if re.search(_CONTENT, names[each.position])]
        # Columns that differ only in a number or a letter are cores, or ages; others are kinds of content.
        found = named or [
            each
            for each in others
            if not re.fullmatch(f"{_EXPOSURE}|age .*|{_AGE}|{_NAMES}|{TOP}|{BOTTOM}", names[each.position])
        ]
        found = [each for each in found if not re.search(_OF_OTHER_CORES, names[each.position])] or found
        if len(found) > 1 and re.search(_OF_ONE_CORE, found[0].heading, re.I):
            raise columns.several_fit(grid, [each.heading for each in others], option)
        kinds = {
            re.sub(r"[\d.#-]+|\b[a-z]\b|\b(core|years?|days?|months?)\b|\s", "", names[each.position])
            for each in found
        }
        headed = {each.heading for each in found}
        if (len(kinds) > 1 and named) or len({names[each.position] for each in found}) < len(headed):
            raise columns.several_fit(grid, [each.heading for each in found], option)
        if not found or (
            len(kinds) > 1
            and not all(
                heading_unit(each.heading, "chloride")[1] or not split_heading(each.heading)[1]
                for each in found
            )
        ):
            fix = columns.advice_to_name(grid, option)
            raise ReadError(
                "missing-key", f"it is not clear which column of `{grid.name}` holds the chloride", fix
            )
        return found

    def _contents(self, column: Column, cells: Cells, is_initial: bool = False) -> dict[int, Amount]:
        layout, name = self._layout, self._grid.name
        given = stated_unit(layout.chloride_unit, "chloride")
        own, cells = numbers.own_unit(column, cells, "chloride", must_know=False)
        # A plain %, or no unit, is on the basis of the initial content.
        typed = layout.initial_unit or (layout.initial and layout.initial.unit)
        basis = Unit("% binder" if typed == "%" else typed) if typed else None
        shown = headings.chloride_unit(column, own, given or basis, self._cautions)
        unit = numbers.agreed_unit(column, shown, given, "chloride")
        if unit is None and split_heading(column.heading)[1]:
            heading_unit(column.heading, "chloride", must_know=True)
        has_own = any(re.search(r"[%a-df-z]", text, re.I) for _, text in cells)
        if basis and (basis.narrows(unit.spelling) if unit else not has_own or "%" in basis.spelling):
            if unit is None and "%" not in basis.spelling and not layout.initial_unit:
                message = f"the contents of `{name}` have no unit, and are read in kg/m3"
                self._cautions.append(
                    caution(
                        "assumed",
                        message,
                        f"put the unit in the heading, or give {layout.option('chloride_unit')}",
                    )
                )
            unit = basis
        elif unit and unit.spelling == "%" and not basis:
            message = (
                f"the % of `{excerpt(column.heading)}` in `{name}` may be by mass of concrete or of binder"
            )
            raise ReadError(
                "ambiguous", message, f"say which in the heading, or in {layout.option('chloride_unit')}"
            )
        for found in () if is_initial else headings.other_quantities(column, "chloride"):
            self._cautions.append(caution("heading", found.message, found.fix))
        if any(text.startswith("<") for _, text in cells):
            message = f"a content of `{name}` below the limit of detection is taken as that limit"
            self._cautions.append(
                caution("assumed", message, "see that it is near the initial content", "note")
            )
            cells = [(row, text.removeprefix("<").strip()) for row, text in cells]
        wording = Wording(layout.option("chloride_unit"), "")
        return numbers.read_numbers(
            column, cells, "chloride", unit, is_possible=lambda amount: amount.value >= 0, wording=wording
        ).by_row

    def _groups(self, depth: Column, depths: dict[int, float]) -> dict[str, list[int]]:
        """By the columns that name cores, and by age. A column that names each slice names no core."""
        labels = [samples.labels(each) for each in samples.fitting(depth, _NAMES)]
        labels.append(self._ages(depth))
        distinct = [len({each.get(row) for row in depths}) for each in labels]
        used = [
            each
            for each, count in zip(labels, distinct, strict=True)
            if count > 1 and 2 * count <= len(depths)
        ]
        if len(set(depths.values())) == len(depths):  # then a lone label is a remark on one slice
            used = [
                each for each in used if min(Counter(each[row] for row in depths).values()) >= FEWEST_DEPTHS
            ]
        # The first that tells all cores apart is name enough.
        whole = len({tuple(each[row] for each in used) for row in depths})
        used = next(([each] for each in used if len({each[row] for row in depths}) == whole), used)
        groups = defaultdict(list)
        for row in depths:
            groups[excerpt(", ".join(each[row] for each in used))].append(row)
        return {name: run for name, rows in groups.items() for name, run in self._runs(name, rows, depths)}

    def _runs(self, name: str, rows: list[int], depths: dict[int, float]) -> Iterator[tuple[str, list[int]]]:
        """Where the depths start again, so does another core."""
        starts = [
            0,
            *(index for index in range(1, len(rows)) if depths[rows[index]] < depths[rows[index - 1]]),
        ]
        runs = [rows[start:end] for start, end in itertools.pairwise([*starts, len(rows)])]
        if len(runs) == 1 or min(map(len, runs)) < FEWEST_DEPTHS:
            yield name, rows
            return
        message = (
            f"the depths of `{self._grid.name}` start again in row {runs[1][0]}, so what follows is fitted "
            "as another core"
        )
        self._cautions.append(caution("assumed", message, "give each core its own name, in a column `Core`"))
        yield from ((f"{name} from row {run[0]}".strip(), run) for run in runs)

    def _ages(self, beside: Column) -> dict[int, str]:
        column = next((each for name in (_EXPOSURE, _AGE) for each in samples.fitting(beside, name)), None)
        notes = " ".join(headings.notes_of(beside))[:2000]
        stated = re.findall(rf"(?:expos\w+|\bage)(?: time| period| for| of \w+)?[ :=]+({_TIME})", notes, re.I)
        if column is None and len(stated) == 1:
            return dict.fromkeys(beside.grid.rows, stated[0])
        unit = heading_unit(f"age {column.heading}", "years")[1] if column else None
        return {
            row: f"{text} {unit}" if unit and text[-1].isdigit() else text
            for row, text in samples.labels(column).items()
            if columns.is_numeric(text)
        }

    def _initials(self, beside: Column) -> dict[int, Amount]:
        column = None if self._layout.initial else next(samples.fitting(beside, _INITIAL), None)
        return self._contents(column, list(samples.labels(column).items()), is_initial=True) if column else {}


def years_of(age: str) -> float | None:
    """None if it has no unit: a laboratory counts days, and a survey years."""
    return None if not age or age[-1].isdigit() else parse_quantity(age, "years").value
