"""What the file of a survey in service says beside its readings: when, of what, and what is missing."""

import contextlib
import re
from collections.abc import Collection, Iterator, Mapping

from sldc.compiler.diagnostics import ReadError, excerpt
from sldc.compiler.field_data import columns
from sldc.compiler.field_data.column_units import Unit, heading_unit, with_unit
from sldc.compiler.field_data.columns import Column
from sldc.compiler.field_data.dates import read_date
from sldc.compiler.field_data.samples import NUMBERED, fitting, labels, plain_cells, some
from sldc.compiler.field_data.suspect_rows import KINDS
from sldc.compiler.reading.quantities import Amount
from sldc.compiler.reading.sections import Section
from sldc.compiler.results.vocabulary import Finding
from sldc.compiler.rules import finding

_WHEN = (
    r"(?!.*(built|cast|constr|bau|report|test|analy|calib|valid|expir|due|repair|print))"
    r".*\b(year|jahr|date|datum|fecha|sampled|cored|inspected|surveyed)\b.*|survey|inspection"
)
_AGE = r"age( at \w+)?( years| yr| months| days)?"
_OF_A_FACE = rf"{KINDS}|(bridge|structure|bauwerk){NUMBERED}"
_OF_A_PART = rf"{_OF_A_FACE}|(site|span|pier|zone|side|area|part|elevation|level|location|bauteil){NUMBERED}"
_DAMAGE = re.compile(r"spall|delam|expos|rust|corro|full|through|carbonated|hollow|colou?r", re.I)
_DENIAL = re.compile(r"\b(no|not|without) (?!colou?r)[^;,.]*", re.I)
_MOST_GAPS = 0.1


def years_by_row(readings: Column) -> dict[int, int]:
    found = {}
    for row, text in labels(next(fitting(readings, _WHEN), None)).items():
        date = read_date(text, True) or read_date(text, False)
        if year := date.year if date else int((re.findall(r"\b(?:19|20)\d\d\b", text) or [0])[0]):
            found[row] = year
    return found


def ages_in(readings: Column, rows: Collection[int]) -> tuple[float, ...]:
    """In years."""
    ages = _amounts(next(fitting(readings, _AGE), None), "years", "years")
    return tuple(sorted({age for row, age in ages.items() if row in rows}))


def kinds_by_row(readings: Column) -> dict[str, dict[int, str]]:
    """By heading, the labels that would put readings on different faces."""
    return {column.heading: labels(column) for column in fitting(readings, _OF_A_FACE)}


def tells_of_damage(cells: list[str]) -> bool:
    return bool(_DAMAGE.search(_DENIAL.sub("", "; ".join(cells))))


def findings_on_choice(where: Section) -> Iterator[Finding]:
    """Rows may be chosen for the part or the time that they are of, and not for what they show."""
    for heading in where.entries:
        if not re.fullmatch(f"{_OF_A_PART}|{_AGE}|{_WHEN}", columns.plain_heading(heading)):
            yield finding(
                "places-chosen",
                f"the places are chosen by `{excerpt(heading)}`, and those left out may be the worst",
            )


def findings_on_survey(readings: Column, by_row: Mapping[int, Amount], key: str) -> Iterator[Finding]:
    """The places without a reading are often the worst."""
    name, cells = readings.grid.name, readings.grid.rows
    unread = [row for row in plain_cells(readings) if row not in by_row and not columns.is_note(cells[row])]
    damaged = [row for row in unread if tells_of_damage(cells[row])]
    if damaged or len(unread) > max(_MOST_GAPS * (len(by_row) + len(unread)), 1):
        yield finding(
            "places-without-reading",
            f"row {some(map(str, damaged or unread))} of `{name}` has no reading, and such places may be "
            "the worst",
        )
    if key == "potentials":
        yield from _of_a_map(readings)
    covers = _amounts(next(fitting(readings, r"(measured |concrete )?cover|.*deckung"), None), "length", "mm")
    if key == "carbonation_depth" and (
        reached := [row for row in by_row if by_row[row].value >= covers.get(row, 1e9)]
    ):
        yield finding(
            "depth-at-cover",
            f"in row {some(map(str, reached))} of `{name}`, the depth has reached the cover that was "
            "measured beside it",
        )


def _of_a_map(readings: Column) -> Iterator[Finding]:
    name = readings.grid.name
    texts = {column.heading: set(plain_cells(column).values()) - {""} for column in fitting(readings, ".+")}
    is_potential = re.compile(r"[-−] ?(\d{2,4}|0?[.,]\d+)([.,]\d+)?").fullmatch
    if others := [
        excerpt(heading) for heading, cells in texts.items() if cells and all(map(is_potential, cells))
    ]:
        yield finding("more-potentials", f"`{name}` seems to hold more potentials, under {some(others)}")
    if any(
        re.search(r"\b(sce|calomel|agcl|silver)\b", text, re.I) for cells in texts.values() for text in cells
    ):
        yield finding("other-electrode", f"`{name}` names another electrode than copper sulfate")


def _amounts(column: Column | None, kind: str, usual: str) -> dict[int, float]:
    """Of the cells that can be read."""
    unit, found = (column and heading_unit(column.heading, kind)[1]) or Unit(usual), {}
    for row, text in plain_cells(column).items():
        with contextlib.suppress(ReadError):
            found[row] = with_unit(text.replace(",", "."), kind, unit).value
    return found
