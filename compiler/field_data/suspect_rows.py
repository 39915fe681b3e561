"""Signs that the rows read from a file are not the results that the spec means. Each becomes a gap."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping

from sldc.compiler.diagnostics import excerpt
from sldc.compiler.field_data import columns, samples
from sldc.compiler.field_data.columns import Column
from sldc.compiler.field_data.dates import read_date
from sldc.compiler.field_data.headings import notes_of
from sldc.compiler.field_data.samples import AGE, AGE_TOLERANCE, NUMBERED, fitting, labels, meaning, some
from sldc.compiler.reading.sections import Section
from sldc.compiler.results.vocabulary import Finding, Sample
from sldc.compiler.rules import finding

Chosen = Mapping[int, Sample]

# Readings that differ in one of these are not of one population.
KINDS = rf"(mix|mixture|class|grade|element|member|face)( design| code)?{NUMBERED}"
_SAME_AT_ANY_AGE = ("air", "w_cm", "cover", "initial_chloride")
_USUAL_AGES = (1, 2, 3, 4, 5, 7, 14, 21, 28, 56, 90, 180, 365)
_TEST_AGE = 28  # days
_AT_THE_TEST_AGE = ("strength", "cube_strength", "migration_coefficient")
_DAYS = {"w": 7, "m": 30}
_SUMMARY = re.compile(r"\b(mean|average|avg|total|mittelwert|moyenne|promedio)\b", re.I)
_ORDINARY_USE = re.compile(r"\bmean (sea|high|low|water|tide)|\b(mean|average|avg)\.? of\b", re.I)


def findings_on_rows(readings: Column, chosen: Chosen, stated: Section, quantity: str) -> tuple[Finding, ...]:
    """`readings` is of the whole file."""
    where = stated.section("where")
    return (
        *_odd_rows(readings, chosen),
        *_mixtures(readings, chosen, where, quantity),
        *_near_misses(readings, where),
        *_untested_lots(readings, chosen, stated),
        *(_late_results(readings, chosen) if quantity in _AT_THE_TEST_AGE else ()),
        *(_single_specimens(readings, chosen) if "strength" in quantity else ()),
    )


def _odd_rows(readings: Column, chosen: Chosen) -> Iterator[Finding]:
    name, rows = readings.grid.name, readings.grid.rows
    below = samples.plain_cells(readings)
    short = [row for row in below if 1 < len(rows[row]) <= readings.position]
    if 0 < 3 * len(short) < len(below):
        yield finding("short-rows", f"`{name}` has too few cells in row {some(map(str, short))}")
    summaries = [
        row
        for row in chosen
        if any(_SUMMARY.search(cell) and not _ORDINARY_USE.search(cell) for cell in rows[row])
    ]
    if summaries and 2 * len(summaries) < len(chosen):
        yield finding(
            "summary-row", f"row {some(map(str, summaries))} of `{name}` seems to sum up other rows"
        )
    # Two readings at one place may be equal; a run of them is a block that was pasted again.
    order = sorted(row for row in chosen if chosen[row].place)
    runs = Counter(
        tuple(tuple(rows[row]) for row in order[start : start + 3]) for start in range(len(order) - 2)
    )
    if any(
        count > 1 and len({cells[: readings.position] + cells[readings.position + 1 :] for cells in run}) == 3
        for run, count in runs.items()
    ):
        yield finding(
            "repeated-rows", f"`{name}` has a block of rows twice, with the same places and readings"
        )


def _mixtures(readings: Column, chosen: Chosen, where: Section, quantity: str) -> Iterator[Finding]:
    named = {columns.named_column(readings.grid, heading).position for heading in where.entries}
    for column in fitting(readings, KINDS if quantity in _SAME_AT_ANY_AGE else f"{KINDS}|{AGE}"):
        cells, heading = labels(column), excerpt(column.heading)
        sort = _usual_age if samples.is_age(column.heading) else meaning
        values = {sort(cells[row]): excerpt(cells[row]) for row in chosen}
        if len(values) > 1 and column.position not in named:
            example = values.get(_TEST_AGE) or next(iter(values.values()))
            yield finding(
                "mixed-readings",
                f"the readings of `{readings.grid.name}` are judged together, but they differ in "
                f"`{heading}`: {some(values.values())}",
                fix=f'choose the rows that belong here, as in `where: {{"{heading}": {example}}}`',
            )


def _usual_age(text: str) -> float | str:
    age = meaning(text)
    near = (
        each
        for each in _USUAL_AGES
        if isinstance(age, float) and abs(age - each) <= max(AGE_TOLERANCE * each, each >= 7) + 1e-9
    )
    return next(near, age)


def _near_misses(readings: Column, where: Section) -> Iterator[Finding]:
    for heading in where.entries:
        others = samples.left_out(readings, where, heading)
        if samples.is_age(heading):
            near = [text for text in others if _usual_age(text) not in _USUAL_AGES]
        else:
            starts = "|".join(re.escape(text) for text in where.texts(heading))
            near = [text for text in others if re.match(rf"({starts})[ /(*,]", text, re.I)]
        if near:
            yield finding(
                "rows-nearly-chosen",
                f"`where` leaves out the rows of `{readings.grid.name}` whose `{excerpt(heading)}` is "
                f"{some(map(excerpt, near))}, which may be meant",
            )


def _untested_lots(readings: Column, chosen: Chosen, stated: Section) -> Iterator[Finding]:
    """The newest lots are not due yet."""
    where = stated.section("where")
    if ages := list(filter(samples.is_age, where.entries)):
        rows = samples.plain_cells(samples.chosen_rows(readings, where.without(*ages)))
        in_order = samples.samples_beside(readings, rows, stated)[0].values()
        lots = {meaning(each.lot): each.lot for each in in_order}
        tested = {meaning(each.lot) for each in chosen.values()}
        due = list(lots)[: max(index for index, lot in enumerate(lots) if lot in tested)]
        if missing := [lots[lot] for lot in due if lot not in tested]:
            yield finding(
                "lot-without-result",
                f"`{readings.grid.name}` has no result at the chosen age for lot {some(missing)}, "
                "though it has one for a later lot",
            )


def latest_age(readings: Column, chosen: Chosen, quantity: str) -> float:
    """For a test whose specified age only the mix knows."""
    return (
        max(_test_ages(readings, chosen), default=0.0)
        if quantity in ("charge_passed", "resistivity")
        else 0.0
    )


def _late_results(readings: Column, chosen: Chosen) -> Iterator[Finding]:
    name = readings.grid.name
    days = list(_test_ages(readings, chosen))
    if days and max(days) > _TEST_AGE * (1 + AGE_TOLERANCE) + 1e-9:
        yield finding(
            "late-results",
            f"`{name}` has results at {max(days):.0f} days, and the specified one is at {_TEST_AGE}",
            fix=f"choose the results at {_TEST_AGE} days, with `where`",
        )


def _single_specimens(readings: Column, chosen: Chosen) -> Iterator[Finding]:
    name = readings.grid.name
    ages, names = (labels(next(fitting(readings, each), None)) for each in (AGE, f"(sample|set){NUMBERED}"))
    counts = Counter(
        (re.sub(r"(?<=\d)[ -]?[a-fA-F]$", "", names[row]), sample.lot, sample.date, ages.get(row))
        for row, sample in chosen.items()
        if names.get(row)
    )
    if repeated := [excerpt(key[0]) for key, count in counts.items() if count > 1]:
        yield finding(
            "single-specimens",
            f"`{name}` has several strengths for sample {some(repeated)}, and each counts as a result",
        )


def _test_ages(readings: Column, chosen: Chosen) -> Iterator[float]:
    """In days: from the heading, a column of ages, the dates of casting and testing, or a title."""

    def in_words(text: str) -> list[float]:
        found = re.findall(
            r"(\d{1,3})[ -]?(d|days?|weeks?|months?)\b|^f.?c\w*[, _]?(\d\d)\b", text[:300].casefold()
        )
        return [int(number or suffix) * _DAYS.get(unit[:1], 1) for number, unit, suffix in found]

    column, tested = (
        next(fitting(readings, each), None) for each in (AGE, r"date tested|test(ed)? date|date of test")
    )
    if own := in_words(readings.heading):
        yield from own
    elif column:
        cells, unit = labels(column), re.search("week|month|$", column.heading.casefold())
        for text in {cells[row] for row in chosen}:
            yield from in_words(text) or in_words(f"{text} {(unit and unit[0]) or 'days'}")
    elif tested:
        ends = labels(tested)
        for row, sample in chosen.items():
            pairs = ((read_date(sample.date, order), read_date(ends[row], order)) for order in (True, False))
            spans = [(end - start).days for start, end in pairs if start and end and end >= start]
            yield from sorted(spans, key=lambda span: abs(span - _TEST_AGE))[:1]
    else:
        yield from sorted(age for title in notes_of(readings) for age in in_words(title))[:1]
