"""The records of one quantity in one weather file, by day and time."""

import datetime
import itertools
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from sldc.compiler.diagnostics import Diagnostic, ReadError, caution, excerpt
from sldc.compiler.field_data import columns, numbers, weather_times
from sldc.compiler.field_data.column_units import Unit, known_unit, split_heading, stated_unit
from sldc.compiler.field_data.columns import Column
from sldc.compiler.field_data.dates import read_date
from sldc.compiler.field_data.numbers import Cells
from sldc.compiler.field_data.samples import chosen_rows, plain_cells, some
from sldc.compiler.field_data.weather_services import KIND_OF_QUANTITY, QUANTITY_OF_ROLE, Export
from sldc.compiler.reading.sections import Section

Days = dict[datetime.date, dict[str, float]]
_POSSIBLE = {"temperature": (-90, 60), "humidity": (0, 105), "rain": (0, 1900)}
_RATE = re.compile(r"(?<=[a-z]) ?(/|per )(?P<period>day|d|hour|hr|h)\b", re.I)
_MOSTLY = 0.8
_TRACES = ("T", "Tr", "tr", "TR", "trace", "Trace")


class Records(NamedTuple):
    role: str
    heading: str
    days: Days
    gaps: int
    unsure_unit: Unit | None  # unless it is that of a service
    stations: frozenset[str]


def usual_count(days: Days) -> int:
    """The records of a full day. A gauge that writes a row for each tip has no usual number, and gets 1."""
    counts = sorted(map(len, days.values()))
    full, clocks = (
        counts[9 * len(counts) // 10],
        Counter(clock for values in days.values() for clock in values),
    )
    return full if sum(count for _, count in clocks.most_common(full)) > _MOSTLY * sum(counts) else 1


def read_records(
    export: Export, quantity: str, stated: Section, cautions: list[Diagnostic]
) -> Iterator[Records]:
    """Maxima and minima too, where the means are not enough."""
    for role, column in _columns(export, quantity, stated.text("column"), cautions).items():
        chosen = chosen_rows(column, stated.section("where"))
        records = _Reader(export._replace(grid=chosen.grid), chosen, quantity, stated, cautions).read(role)
        yield records
        if (
            records.days
            and role == "mean"
            and len(records.days) > _MOSTLY * (len(records.days) + records.gaps)
        ):
            return


def _columns(
    export: Export, quantity: str, named: str | None, cautions: list[Diagnostic]
) -> dict[str, Column]:
    roles, name = [role for role, each in QUANTITY_OF_ROLE.items() if each == quantity], export.grid.name
    if named:
        column = columns.named_column(export.grid, named)
        if not (export.was_long and column in export.find(column.heading_row, "value")):
            _question_named(export, column, quantity, cautions)
            return {roles[0]: column}
    for row in itertools.islice(export.rows_of_words(is_near_top=False), 200):
        found = {role: each for role in roles if (each := export.find(row, role))}
        if found and sum(map(bool, export.grid.rows[row])) > 1:
            if len(first := next(iter(found.values()))) > 1:
                raise columns.several_fit(export.grid, [each.heading for each in first])
            return {role: each[0] for role, each in found.items()}
    source = f", from {export.name}," * bool(export.name)
    fix = "use an export that has it; or " * bool(export.name) + columns.advice_to_name(
        export.grid, "`column`"
    )
    raise ReadError(
        "missing-key", f"`{name}`{source} has no column that is known to hold the {quantity}", fix
    )


def _question_named(export: Export, column: Column, quantity: str, cautions: list[Diagnostic]) -> None:
    name, heading = export.grid.name, excerpt(column.heading)
    roles = [
        role
        for role in QUANTITY_OF_ROLE
        if any(column in each for each in export.fitting(column.heading_row, role))
    ]
    if roles and export.name and all(QUANTITY_OF_ROLE[role] != quantity for role in roles):
        message = (
            f"in an export of {export.name}, `{heading}` is the {QUANTITY_OF_ROLE[roles[0]]}, not the "
            f"{quantity}"
        )
        raise ReadError("conflict", message, "remove `column`")
    other = r"max|min(?!ute)|dew|wet[- ]?bulb|chill|feels|apparent|snow|soil|ground"
    is_foreign = (
        export.name
        and not roles
        and any(export.find(column.heading_row, role) for role, each in QUANTITY_OF_ROLE.items())
    )
    if (
        is_foreign
        or {"max", "min"} & set(roles)
        or re.search(rf"(?<![a-z])t?({other})", column.heading[:300], re.I)
    ):
        message = (
            f"`{heading}` of `{name}` is read as you ask, but it does not seem to be the "
            f"{'daily' if quantity == 'rain' else 'mean'} {quantity}"
        )
        cautions.append(caution("heading", message, "remove `column`, or name another"))


class _Reader:
    def __init__(
        self, export: Export, column: Column, quantity: str, stated: Section, cautions: list[Diagnostic]
    ) -> None:
        self._export, self._column, self._quantity = export, column, quantity
        self._stated, self._cautions = stated, cautions
        self._service, self._kind, self._name = export.service, KIND_OF_QUANTITY[quantity], export.grid.name

    def read(self, role: str) -> Records:
        cells = self._without_footer(list(self._cells()))
        unit_text = self._unit_above() or split_heading(self._column.heading)[1]
        rate = _RATE.search(unit_text) if self._quantity == "rain" else None
        column = self._column._replace(heading=f"rain ({_RATE.sub('', unit_text)})") if rate else self._column
        given = stated_unit(self._stated.text("unit"), self._kind)
        own, body = numbers.own_unit(column, cells, self._kind, must_know=given is None)
        own = own or known_unit(unit_text, self._kind)
        unit = numbers.agreed_unit(column, own, given, self._kind) if own else self._service_unit(body, given)
        marks = self._service.get("gaps", {})
        mark, is_listed = (
            marks.get(self._quantity) or marks.get("all", ""),
            numbers.is_listed(self._stated.texts("missing")),
        )
        low, high = _POSSIBLE[self._quantity]
        readings = numbers.read_numbers(
            self._column,
            body,
            self._kind,
            unit,
            lambda text: is_listed(text) or re.fullmatch(mark, text, re.I),
            lambda amount: low <= amount.value <= high,
        )
        days = self._by_day({row: amount.value for row, amount in readings.by_row.items()})
        for values in days.values() if rate else ():
            factor = (24 if rate and rate["period"][0] in "hH" else 1) / len(values)
            values |= {clock: value * factor for clock, value in values.items()}
        is_sparse = self._service.get("reports") or self._export.was_long
        gaps = readings.gaps - (sum(not text for _, text in body) if is_sparse else 0)
        is_sure = self._export.name and (own or unit is not given)
        if (
            self._quantity == "rain"
            and self._export.name.startswith("NOAA GHCN")
            and unit == Unit("mm")
            and days
        ):
            self._question_whole_numbers(body)
        station = next(iter(self._export.find(self._column.heading_row, "station")), None)
        stations = frozenset(filter(None, map(plain_cells(station).get, readings.by_row)))
        return Records(role, self._column.heading, days, gaps, None if is_sure else unit, stations)

    def _question_whole_numbers(self, cells: Cells) -> None:
        texts = {text for _, text in cells if text}
        if len(texts) > 2 and all(re.fullmatch(r"-?\d+", text) for text in texts):
            message = (
                f"the rain of `{self._name}` is in whole numbers, which GHCN gives only for tenths of a mm"
            )
            self._cautions.append(
                caution("implausible", message, "state `unit: 0.1 mm`, unless it was rounded")
            )

    def _cells(self) -> Iterator[tuple[int, str]]:
        """To the end of the table: notes, or a second table, may follow it."""
        column, rows = self._column, self._column.grid.rows
        titles, position = rows[column.heading_row], column.position
        void = self._service.get("void", {})
        flag = void.get("column", "").format(columns.plain_heading(column.heading))
        has_flags = flag and void.get("only", self._quantity) == self._quantity
        flags = [
            index for index, title in enumerate(titles) if has_flags and columns.plain_heading(title) == flag
        ]
        traces = (self._service.get("trace"), *_TRACES) if self._quantity == "rain" else ()
        for number, row in rows.items():
            if number <= column.heading_row or row == titles:
                continue
            if row[0] == titles[0] != "" and not columns.is_numeric(row[0]):
                return
            if (
                len(row) > len(titles)
                and "headings" not in self._service
                and any(map(columns.is_numeric if self._service else bool, row[len(titles) :]))
            ):
                raise columns.too_many_cells(column, number)
            if not any(map(columns.is_numeric, row)) and not (
                position < len(row) and known_unit(row[position], self._kind)
            ):
                continue
            text = row[position] if position < len(row) else ""
            is_void = any(index < len(row) and re.fullmatch(void["is"], row[index]) for index in flags)
            yield number, "" if is_void else "0" if text in traces else text

    def _without_footer(self, cells: list[tuple[int, str]]) -> Cells:
        """Rows that begin with words, below a table whose rows begin with numbers."""
        starts = [self._column.grid.rows[row][0] for row, _ in cells]
        if not any(map(columns.is_numeric, starts[:2])):
            return cells
        while starts[-1] and not columns.is_numeric(starts[-1]) and not read_date(starts[-1], True):
            starts.pop()
        return cells[: len(starts)]

    def _unit_above(self) -> str:
        line = rf"^{re.escape(self._column.heading)}\s.*\(([^()]*)\)[\s,]*$"
        found = re.search(line, self._export.top, re.M) if self._service.get("units_above") else None
        return found[1] if found else ""

    def _service_unit(self, cells: Cells, given: Unit | None) -> Unit | None:
        usual = stated_unit(self._service.get("units", {}).get(self._quantity), self._kind)
        # Tenths are whole numbers, so a file with decimals has been converted since it was downloaded.
        if usual is None or (usual.scale != 1 and any("." in text or "," in text for _, text in cells)):
            return given
        if given and not given.agrees_with(usual, self._kind):
            if self._service.get("units_vary"):
                return given
            message = (
                f"`{self._name}` is an export of {self._export.name}, so it is read in `{usual}`, not in "
                f"`{given}`"
            )
            self._cautions.append(caution("heading", message, "remove `unit`"))
        return usual

    def _by_day(self, values: dict[int, float]) -> Days:
        days: Days = defaultdict(dict)
        if not values:
            return days
        times = weather_times.times_of(
            self._export, self._column.heading_row, values, self._stated.text("date_column")
        )
        repeats = []
        for row, (day, clock) in times.items():
            if clock in days[day]:
                repeats.append(row)
            else:
                days[day][clock] = values[row]
        if repeats:
            self._add_repeats(days, repeats, times, values)
        return days

    def _add_repeats(
        self, days: Days, repeats: list[int], times: dict[int, weather_times.Time], values: dict[int, float]
    ) -> None:
        first, rows = times[repeats[0]], self._column.grid.rows
        same = [row for row, time in times.items() if time == first]
        for column in self._export.find(self._column.heading_row, "series"):
            names = Counter("".join(rows[row][column.position : column.position + 1]) for row in times)
            at_once = {"".join(rows[row][column.position : column.position + 1]) for row in same}
            if len(at_once) > 1 and 2 * len(names) < len(times):
                heading = excerpt(column.heading)
                message = (
                    f"`{self._name}` repeats its dates, for each `{heading}`: {some(map(excerpt, names))}"
                )
                raise ReadError(
                    "ambiguous",
                    message,
                    f'choose one, as in `where: {{"{heading}": "{excerpt(next(iter(names)))}"}}`',
                )
        is_copy = all(days[times[row][0]][times[row][1]] == values[row] for row in repeats)
        for row in () if is_copy else repeats:
            days[times[row][0]][f"{times[row][1]} row {row}"] = values[row]
        if not self._service.get("reports"):
            treatment = "counted once" if is_copy else "added up" if self._quantity == "rain" else "averaged"
            count = f"{len(repeats):,} rows repeat" if len(repeats) > 1 else "one row repeats"
            message = (
                f"in `{self._name}`, {count} the {'time' if first[1] else 'date'} of another, as row "
                f"{repeats[0]} does of row {same[0]}; they are {treatment}"
            )
            # When the clocks go back, one hour of the year comes twice.
            is_summer_time = bool(first[1]) and 300 * len(repeats) <= len(days) + 65
            fix = "delete what is repeated, or add a column `Time`"
            self._cautions.append(
                caution("repeated-date", message, fix, "note" if is_summer_time else "warning")
            )
