"""Days grouped into years, and one value for each year."""

import datetime
import statistics
from collections import defaultdict
from typing import NamedTuple, TypeVar

from sldc.compiler.diagnostics import Diagnostic, caution
from sldc.compiler.field_data.dates import MONTHS
from sldc.compiler.field_data.samples import some
from sldc.compiler.field_data.weather_times import TYPICAL_YEAR

T = TypeVar("T")
Daily = dict[datetime.date, float]
_LEAST_DAYS = 0.8 * 365
_THIN_MONTH = 15  # days


class Years(NamedTuple):
    daily: list[Daily]
    span: str
    are_whole: bool


def is_monthly(daily: Daily) -> bool:
    return len({(day.year, day.month) for day in daily}) == len(daily)


def as_one_year(days: dict[datetime.date, T]) -> dict[datetime.date, T]:
    """The months of a typical year come each from a year of its own."""
    months = {(day.year, day.month) for day in days}
    if len(months) == len({month for _, month in months}) >= 10 and (max(days) - min(days)).days > 366:
        return {day.replace(year=TYPICAL_YEAR): value for day, value in days.items()}
    return days


def into_years(daily: Daily, cautions: list[Diagnostic]) -> Years:
    """Calendar years, unless years that begin in another month are more."""
    months = sorted({(day.year, day.month) for day in daily})
    least = 0 if is_monthly(daily) else _LEAST_DAYS

    def whole(years: dict[int, Daily]) -> list[int]:
        return sorted(
            year
            for year, days in years.items()
            if len(days) >= least and len({day.month for day in days}) == 12
        )

    is_typical = months[0][0] == TYPICAL_YEAR
    if is_typical and whole({0: daily}):
        return Years([daily], "a typical year", True)
    start, years = 1, _grouped(daily, 1)
    for month in range(2, 13) if len(months) >= 12 * (len(whole(years)) + 1) else ():
        if len(whole(trial := _grouped(daily, month))) > len(whole(years)):
            start, years = month, trial
    used = whole(years)
    if not used:
        message = (
            f"the weather data cover no whole year, only {len(daily):,} {'days' if least else 'months'}, so "
            "their mean may be far from the yearly one"
        )
        lacking = [
            MONTHS[month - 1].title() for month in range(1, 13) if month not in {each for _, each in months}
        ]
        fix = (
            f"add the months that they lack: {', '.join(lacking)}"
            if lacking
            else "a year needs 80 % of its days"
        )
        cautions.append(caution("few-readings", message, fix))
        return Years(
            [daily], "part of a typical year" if is_typical else f"{min(daily)} to {max(daily)}", False
        )
    if partial := [
        str(year) if start == 1 else f"{year}/{year + 1}" for year in sorted(years) if year not in used
    ]:
        message = f"years with too many gaps are left out: {some(partial)}"
        cautions.append(
            caution(
                "few-readings",
                message,
                "export whole years",
                "note" if len(partial) <= len(used) else "warning",
            )
        )
    first, last = (f"{MONTHS[month - 1].title()} " * (start > 1) for month in (start, start - 1))
    span = dict.fromkeys((f"{first}{used[0]}", f"{last}{used[-1] + (start > 1)}"))
    return Years([years[year] for year in used], " to ".join(span), True)


def yearly_mean(daily: Daily, is_whole: bool) -> float:
    """A month that is mostly gaps still counts as a month, or a lost winter would warm the year."""
    months = defaultdict(list)
    for day, value in daily.items():
        months[day.month].append(value)
    if is_whole and min(map(len, months.values())) < _THIN_MONTH:
        return statistics.fmean(map(statistics.fmean, months.values()))
    return statistics.fmean(daily.values())


def _grouped(daily: Daily, first_month: int) -> dict[int, Daily]:
    years: dict[int, Daily] = defaultdict(dict)
    for day, value in daily.items():
        years[day.year - (day.month < first_month)][day] = value
    return years
