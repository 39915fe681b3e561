"""One property's results, lot by lot, against its rules."""

import statistics
from collections.abc import Sequence
from typing import NamedTuple

from sldc.compiler.checking.sheet import Sheet, meets
from sldc.compiler.clauses.acceptance import needs_whole_lots
from sldc.compiler.clauses.acceptance_rules import AcceptanceRule, Outcome, small_sample_factor
from sldc.compiler.diagnostics import Place
from sldc.compiler.library import cite, table
from sldc.compiler.reading.sections import TOLERANCE_IN_SDS
from sldc.compiler.results.display import joined, show, verdict
from sldc.compiler.results.identifiers import name_id
from sldc.compiler.results.vocabulary import Cell, Criterion, Measure, Sample, Table

_MOST_NAMED = 12


class Results(NamedTuple):
    """Without `readings`, only a `mean` was reported."""

    id: str
    title: str
    readings: Sequence[float]
    samples: Sequence[Sample]
    mean: float
    stated_sd: float
    place: Place
    specified: float | None = None  # of a strength
    tolerance: float | None = None  # of a cover
    doubt_of_order: str = ""

    def by_lot(self) -> dict[str, "Results"]:
        members: dict[str, list[int]] = {}
        spellings: dict[str, str] = {}
        for index, sample in enumerate(self.samples):
            members.setdefault(spellings.setdefault(sample.lot.casefold(), sample.lot), []).append(index)
        return {
            lot: self._replace(
                readings=(readings := [self.readings[index] for index in indices]),
                samples=[self.samples[index] for index in indices],
                mean=statistics.fmean(readings),
            )
            for lot, indices in members.items()
        } or {"": self}


def judge(sheet: Sheet, results: Results, rules: list[AcceptanceRule]) -> None:
    lots = results.by_lot()
    for rule in rules:
        for lot, sample in (lots if rule.is_by_lot else {"": results}).items():
            criterion = _criterion(sheet, sample, rule)
            if criterion and lot:
                own = f"{criterion.id}-lot-{name_id(lot.casefold())}"
                criterion = criterion._replace(id=own, title=f"{criterion.title}, lot {lot}")
            if criterion and not rule.is_for_uncertified:
                sheet.criteria.append(criterion)
            elif criterion and not criterion.holds:
                _question_plant(sheet, results, rule, criterion)
        sheet.notes.append(f"{rule.words(sheet.units)} [{cite(rule.source)}]")
    if results.specified is not None and not results.readings:
        title = f"{results.title}, reported mean"
        sheet.add_criterion(
            f"{results.id}-reported-mean",
            title,
            results.mean,
            "≥",
            results.specified,
            "MPa",
            results.place.location,
        )
    _question_order(sheet, results, rules)
    _question_single_results(sheet, results, lots, rules)
    _question_size(sheet, results, lots if needs_whole_lots(rules) else {"": results})
    sheet.answer("mean", "Mean", results.mean, rules[0].unit)
    sheet.answer("count", "Number of results", len(results.readings))
    if results.readings:
        sheet.tables.append(_table(results, lots, rules))


def _criterion(sheet: Sheet, sample: Results, rule: AcceptanceRule) -> Criterion | None:
    readings, title = sample.readings or [sample.mean], rule.title
    shows_scatter = rule.applies_to(len(readings)) and len(set(readings)) > 1
    if rule.statistic == "fractile" and not shows_scatter:
        # A reported sd stands in for the readings; otherwise the survey is taken to scatter as designed.
        designed = (sample.tolerance or 0.0) / TOLERANCE_IN_SDS
        sd = max(sample.stated_sd, designed) if sample.readings else sample.stated_sd or designed
        outcomes, title = (
            [Outcome(sample.mean - TOLERANCE_IN_SDS * sd)],
            f"mean less {TOLERANCE_IN_SDS} assumed sd",
        )
    elif rule.applies_to(len(readings)):
        outcomes = rule.outcomes(readings, sample.stated_sd if rule.statistic == "fractile" else 0.0)
    else:
        return None
    failing = [each for each in outcomes if not meets(each.value, rule.relation, rule.limit)]
    behind = list(dict.fromkeys(index for each in failing for index in each.behind))
    return Criterion(
        f"{sample.id}-{rule.id}",
        f"{sample.title}, {title}",
        outcomes[0].value,
        rule.relation,
        rule.limit,
        rule.unit,
        not failing,
        sample.place.location,
        offenders=_named(sheet, sample, behind, rule.unit) if sample.readings else "",
        failures=max(len(failing), 1),
    )


def _named(sheet: Sheet, sample: Results, indices: Sequence[int], unit: str) -> str:
    names = []
    for index in indices[:_MOST_NAMED]:
        name, _, date, place = sample.samples[index]
        where = ", ".join(filter(None, (name, date, place and f"at {place}")))
        names.append(f"{where}: {show(sample.readings[index], unit, sheet.units, digits=4)}")
    return "; ".join(names) + f"; and {len(indices) - _MOST_NAMED:,} more" * (len(indices) > _MOST_NAMED)


def _question_plant(sheet: Sheet, results: Results, rule: AcceptanceRule, criterion: Criterion) -> None:
    message = (
        f"the strength of `{sheet.case.element.name}` conforms only if the plant's production control is "
        f"certified. Without that, by {cite(rule.source)}: {verdict(criterion, sheet.units)}"
    )
    if not sheet.fails:
        sheet.add_finding("plant-not-certified", message, results.place)


def _question_order(sheet: Sheet, results: Results, rules: list[AcceptanceRule]) -> None:
    size = len(results.readings)
    if results.doubt_of_order and any(
        rule.statistic == "running mean" and rule.applies_to(size) and size > rule.number for rule in rules
    ):
        message = f"a running mean depends on the order of the results, and {results.doubt_of_order}"
        sheet.add_finding("order-of-results", message, results.place)


def _question_single_results(
    sheet: Sheet, results: Results, lots: dict[str, Results], rules: list[AcceptanceRule]
) -> None:
    """A lot of one has no mean under EN 206, so cutting the work into such lots would escape that rule."""
    single = [lot.readings[0] for lot in lots.values() if len(lot.readings) == 1]
    together = results._replace(readings=single, samples=[Sample("")] * len(single))
    for rule in rules if len(single) > 1 and not sheet.fails else ():
        criterion = _criterion(sheet, together, rule) if rule.is_by_lot else None
        if criterion and not criterion.holds and rule.statistic != "fractile":
            message = (
                f"{len(single)} results pass only because each is a lot by itself. "
                f"Taken together: {verdict(criterion._replace(offenders=''), sheet.units)}"
            )
            sheet.add_finding("lots-of-one", message, results.place)


def _question_size(sheet: Sheet, results: Results, lots: dict[str, Results]) -> None:
    fewest = table("acceptance")["fewest_results"]
    small = [
        f"{len(sample.readings)}" + f" in lot {lot}" * bool(lot)
        for lot, sample in lots.items()
        if len(sample.readings) < fewest
    ]
    if small:
        found = (
            joined(small[:_MOST_NAMED]) if results.readings else "one figure, without the readings behind it"
        )
        message = (
            f"the results for `{sheet.case.label}` on `{sheet.case.element.name}` are too few to accept it: "
            f"the rule needs {fewest}, and has {found}"
        )
        sheet.add_finding("too-few-results", message, results.place)


def _table(results: Results, lots: dict[str, Results], rules: list[AcceptanceRule]) -> Table:
    unit, has_factor = rules[0].unit, any(rule.statistic == "fractile" for rule in rules)
    rows = []
    for lot, sample in lots.items():
        size, dates = len(sample.readings), [each.date for each in sample.samples if each.date]
        row: list[Cell] = [
            lot or "All",
            " to ".join(dict.fromkeys(dates[:1] + dates[-1:])) or "–",
            str(size),
            *(Measure(value, unit) for value in (min(sample.readings), sample.mean, max(sample.readings))),
            Measure(statistics.stdev(sample.readings), unit) if size > 1 else "–",
        ]
        factor: Cell = Measure(small_sample_factor(size)) if size > 2 else "–"
        rows.append((*row, *[factor] * has_factor))
    heads = ("Lot", "Dates", "Results", "Lowest", "Mean", "Highest", "sd", *["k"] * has_factor)
    return Table(f"{results.title}, by lot", heads, tuple(rows))
