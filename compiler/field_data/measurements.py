"""A random variable from measurements: its mean and scatter are those of the readings."""

import re
import statistics
from collections.abc import Iterator

from sldc.compiler.diagnostics import Diagnostic, Location, Log, ReadError, caution, excerpt
from sldc.compiler.field_data import columns, headings, numbers, plausibility, surveys
from sldc.compiler.field_data.column_units import Unit, stated_unit, with_unit
from sldc.compiler.field_data.samples import choice_in_words, chosen_rows, left_out, samples_beside
from sldc.compiler.field_data.spreadsheets import read_grid
from sldc.compiler.field_data.suspect_rows import findings_on_rows, latest_age
from sldc.compiler.reading.grammar import Field
from sldc.compiler.reading.quantities import Amount
from sldc.compiler.reading.random_variables import listed_readings
from sldc.compiler.reading.scalars import check_range, describe_range
from sldc.compiler.reading.sections import ENOUGH_READINGS, RandomSpec, Section
from sldc.compiler.results.vocabulary import Dataset, Finding, Sample
from sldc.compiler.rules import finding

_WITHOUT_SCATTER = ("strength", "cube_strength", "air", "w_cm")  # no model takes theirs


def measured(spec: RandomSpec, stated: Section, field: Field, log: Log) -> RandomSpec:
    """A scatter that the spec states is used in place of that of the readings; the review compares the
    two.
    """
    readers = {
        "readings": _listed,
        "lots": _listed,
        "file": _column,
        "weather": _weather,
        "profiles": _profiles,
    }
    key = next(key for key in readers if key in stated.entries)
    cautions: list[Diagnostic] = []
    try:
        amounts, data = readers[key](stated, field, cautions)
        if not amounts:
            raise ReadError("no-value", f"`{key}` is empty", "add the readings")
        if len({amount.unit for amount in amounts}) > 1:
            raise ReadError("conflict", "the readings are on different bases", "give them all in one unit")
    except ReadError as error:
        error.location = error.location or stated.at(key)
        raise
    values, unit = [amount.value for amount in amounts], amounts[0].unit
    if data.gaps:
        message = f"{data.gaps:,} {'cell is a gap' if data.gaps == 1 else 'cells are gaps'}, and left out"
        cautions.append(caution("gaps", message, "fill them in if the values are known", "note"))
    if data.samples and field.kind != "temperature":
        names = (each.name + f" of lot {each.lot}" * (key == "lots") for each in data.samples)
        cautions += plausibility.outliers(dict(zip(names, values, strict=True)), f"`{field.name}`")
    log.add_at(stated.at(key), cautions)
    mean = Amount(statistics.fmean(values), unit)
    check_range(mean, f"{mean.value:g} {unit}".strip(), field, stated.at(key), log)
    spec = spec._replace(mean=mean, data=data._replace(readings=tuple(values), unit=unit))
    # Equal readings say that the gauge is coarse, not that the property has no scatter.
    sd = statistics.stdev(values) if len(set(values)) > 1 else None
    if spec.states_scatter or field.readings_only:
        return spec
    if field.name not in _WITHOUT_SCATTER and (len(values) < ENOUGH_READINGS or sd is None):
        message = f"{len(values)} readings are too few for a reliable scatter"
        if sd is None:
            subject = "equal readings show" if len(values) > 1 else "one reading, or one year, shows"
            message = f"{subject} no scatter, so the default one is used"
        log.warning("few-readings", message, stated.at(key), "add readings, or state an `sd` or `cov`")
    return spec._replace(sd=Amount(sd, unit) if sd else None, is_scatter_measured=True)


def _listed(stated: Section, field: Field, _: list[Diagnostic]) -> tuple[list[Amount], Dataset]:
    listed, unit = listed_readings(stated), _stated_unit(stated, field)
    samples = [Sample(f"reading {n}", lot) for lot, texts in listed for n in range(1, len(texts) + 1)]
    amounts = []
    for text, origin in (each for _, texts in listed for each in texts):
        try:
            amounts.append(_possible(with_unit(text, field.kind, unit), field, f"`{text}`"))
        except ReadError as error:
            error.location = origin if isinstance(origin, Location) else None
            raise
    return amounts, Dataset("readings in the spec", (), "", samples=tuple(samples))


def _stated_unit(stated: Section, field: Field) -> Unit | None:
    try:
        return stated_unit(stated.text("unit"), field.kind)
    except ReadError as error:
        error.location = stated.at("unit")
        raise


def _column(stated: Section, field: Field, cautions: list[Diagnostic]) -> tuple[list[Amount], Dataset]:
    file, given = stated.file("file"), _stated_unit(stated, field)
    assert file is not None
    grid, heading = read_grid(file, stated.text("sheet")), stated.text("column")
    column = columns.named_column(grid, heading) if heading else headings.column_for(grid, field.name)
    where = stated.section("where")
    chosen = chosen_rows(column, where)
    is_chloride = field.kind == "chloride"
    rows = [(row, text) for row, text in chosen.cells() if text or not columns.is_note(grid.rows[row])]
    own, cells = numbers.own_unit(column, rows, field.kind, given is None and not is_chloride)
    if is_chloride:
        own = headings.chloride_unit(column, own, given, cautions)
    unit = numbers.agreed_unit(column, own, given, field.kind)
    by_row, gaps = numbers.read_numbers(
        column, cells, field.kind, unit, numbers.is_listed(stated.texts("missing"))
    )
    if not by_row:
        raise numbers.empty_column(column)
    samples, doubt = samples_beside(column, by_row, stated)
    if impossible := [row for row, amount in by_row.items() if not field.allows(amount.value)]:
        more = f" (and {len(impossible) - 1:,} more)" * (len(impossible) > 1)
        message = (
            f"row {impossible[0]} of `{grid.name}`{more} is out of range: it must be {describe_range(field)}"
        )
        is_all = len(impossible) == len(by_row)
        fix = (
            f"check the unit, which is read as `{unit}`"
            if is_all
            else "correct it; or, if it marks a gap, list it in `missing`"
        )
        raise ReadError("out-of-range", message, fix)
    cautions += plausibility.unlabelled_mean(
        chosen, dict(cells), {row: each.value for row, each in by_row.items()}
    )
    choice = choice_in_words(column, stated)
    if any(left_out(column, where, heading) for heading in where.entries):
        message = f"`{grid.name}` is read{choice.removeprefix(',')}"
        cautions.append(caution("gaps", message, "see that these belong elsewhere", "note"))
    names_basis = any("binder" in text.casefold() for text in (str(own), *dict(cells).values()))
    amounts = [by_row[row] for row in samples]
    data = Dataset(
        f"column “{column.heading}” of {grid.name}{choice}",
        (),
        "",
        gaps,
        has_bare_percent=is_chloride and amounts[0].unit == "%" and not names_basis,
        samples=tuple(samples.values()),
        doubt_of_order=doubt,
        latest_age=latest_age(column, samples, field.name),
        findings=(
            *_readings_called_gaps(grid.name, cells, stated, field, unit),
            *headings.other_quantities(column, field.name),
            *findings_on_rows(column, samples, stated, field.name),
        ),
        key_shown=headings.key_shown(chosen, field.name, cautions),
    )
    if not field.readings_only:
        return amounts, data
    return amounts, data._replace(
        years=tuple(sorted({year for row, year in surveys.years_by_row(chosen).items() if row in by_row})),
        ages=surveys.ages_in(chosen, by_row),
        findings=(
            *data.findings,
            *surveys.findings_on_choice(where),
            *surveys.findings_on_survey(chosen, by_row, field.name),
        ),
    )


def _readings_called_gaps(
    name: str, cells: numbers.Cells, stated: Section, field: Field, unit: Unit | None
) -> Iterator[Finding]:
    """`missing` could otherwise drop a bad result. A run of nines is a mark everywhere."""
    is_listed = numbers.is_listed(stated.texts("missing"))
    for text in filter(is_listed, dict.fromkeys(text for _, text in cells)):
        try:
            is_possible = field.allows(with_unit(text, field.kind, unit).value)
        except ReadError:
            is_possible = text.startswith(("<", ">"))
        if is_possible and not re.fullmatch(r"9{3,}([.,][09]*)?", text):
            yield finding(
                "result-called-gap",
                f"`missing` leaves out `{excerpt(text)}` of `{name}`, which may be a result",
            )


def _weather(stated: Section, field: Field, cautions: list[Diagnostic]) -> tuple[list[Amount], Dataset]:
    from sldc.compiler.field_data.weather import yearly_values  # few specs need it, and it is slow to load

    values, description, gaps = yearly_values(stated, field.name, cautions)
    return [Amount(value, field.unit) for value in values], Dataset(
        description, (), "", gaps, is_derived=True
    )


def _profiles(stated: Section, field: Field, cautions: list[Diagnostic]) -> tuple[list[Amount], Dataset]:
    from sldc.compiler.field_data.profile_readings import from_profiles

    return from_profiles(stated, field, cautions)


def _possible(amount: Amount, field: Field, where: str) -> Amount:
    if not field.allows(amount.value):
        raise ReadError(
            "out-of-range", f"{where} is out of range: it must be {describe_range(field)}", "correct it"
        )
    return amount
