"""Climates that no place has, and what probably caused them. The bounds are our own."""

import datetime
import itertools
import re
import statistics
from collections import defaultdict
from collections.abc import Iterator, Sequence

from sldc.compiler.diagnostics import Diagnostic, caution, excerpt
from sldc.compiler.field_data.column_units import Unit
from sldc.compiler.field_data.dates import MONTHS, read_clock
from sldc.compiler.field_data.samples import some
from sldc.compiler.field_data.weather_records import Records, usual_count
from sldc.compiler.field_data.weather_times import TYPICAL_YEAR
from sldc.compiler.field_data.weather_years import Daily, Years

_WETTEST, _WET_IF_TENTHS, _DRIEST = 4500, 2500, 70  # mm a year
_HOTTEST, _COLDEST = 32, -20  # °C, as yearly means
_WIDEST_YEARS = 7  # K between the coldest and the warmest
_LONGEST_RUN, _VARIED = 30, 60  # equal days, in data with so many distinct values
_FURTHEST_DAY = 32  # K from the median of its month


def cautions_on_climate(quantity: str, years: Years, unit: Unit | None) -> Iterator[Diagnostic]:
    """`unit` is one that no service vouches for, and that may therefore be the cause."""
    daily = {day: value for year in years.daily for day, value in year.items()}
    doubts = {"temperature": _temperature, "humidity": _humidity, "rain": _rain}[quantity]
    for message in itertools.chain(_odd_years(quantity, years), _stuck(quantity, daily)):
        yield caution("implausible", message, "correct that period, or leave it out")
    for message in doubts(
        daily, years.are_whole, unit.spelling.casefold() if unit and unit.scale == 1 else ""
    ):
        yield caution(
            "implausible", message, "check the column and its unit against the station's own summary"
        )


def _temperature(daily: Daily, is_year: bool, unit: str) -> Iterator[str]:
    mean = statistics.fmean(daily.values())
    if is_year and mean > _HOTTEST:
        yield f"no place has a mean temperature of {mean:.1f} °C; the values may be in °F, or maxima"
    elif is_year and "f" in unit and max(daily.values()) < 7:
        yield f"read in °F, no day is warmer than {max(daily.values()):.0f} °C; the values may be in °C"
    elif is_year and mean < _COLDEST:
        yield f"hardly any place has a mean temperature of {mean:.1f} °C; some values may mark gaps"
    months = defaultdict(list)
    for day, value in daily.items():
        months[day.month].append(value)
    medians = {month: statistics.median(values) for month, values in months.items()}
    day = max(daily, key=lambda each: abs(daily[each] - medians[each.month]))
    if abs(daily[day] - medians[day.month]) > _FURTHEST_DAY:
        yield (
            f"{_named(day)} has {daily[day]:.1f} °C, in a month whose median is {medians[day.month]:.1f} °C; "
            "it may be a slip, a mark for a gap, or in another unit"
        )


def _humidity(daily: Daily, is_year: bool, _: str) -> Iterator[str]:
    mean = statistics.fmean(daily.values())
    if max(daily.values()) <= 1.05:
        yield "no humidity is above 1 %; the values may be fractions, whose `unit` is `100 %`"
    elif is_year and not 12 < mean < 98:
        yield f"no place has a mean humidity of {mean:.0f} %; the column may hold something else"


def _rain(daily: Daily, is_year: bool, unit: str) -> Iterator[str]:
    total = 365 * statistics.fmean(daily.values())
    may_be_tenths = unit == "mm" and all(value.is_integer() for value in daily.values())
    cause = "be in mm" if unit.startswith("in") else "be in tenths of a mm, or running totals"
    if min(daily).year == TYPICAL_YEAR:
        cause += ", and the rain of a typical year is often wrong"
    if len(daily) > 150 and total > (_WET_IF_TENTHS if may_be_tenths else _WETTEST):
        yield f"hardly any place has {total:,.0f} mm of rain a year; the values may {cause}"
    elif is_year and not total:
        yield "it never rains in these data; the station may not record rain"
    elif is_year and unit == "mm" and total < _DRIEST:
        yield f"only a desert has {total:.0f} mm of rain a year; the values may be in inches"
    marks = [day for day, value in daily.items() if round(value, 2) in (99.9, 99.99, 999, 999.9, 9999)]
    if len(marks) > 1 or (marks and round(daily[marks[0]], 2) != 99.9):
        yield (
            f"{_named(marks[0])} has {daily[marks[0]]:g} mm of rain; it may be a mark for a gap, to list in "
            "`missing`"
        )


def _named(day: datetime.date) -> str:
    return f"{day.day} {MONTHS[day.month - 1].title()}" + f" {day.year}" * (day.year != TYPICAL_YEAR)


def _odd_years(quantity: str, years: Years) -> Iterator[str]:
    means = {min(year).year: statistics.fmean(year.values()) for year in years.daily}
    low, high = min(means, key=means.__getitem__), max(means, key=means.__getitem__)
    if quantity == "rain" and 365 * means[high] > 400 and means[high] > 8 * means[low]:
        yield (
            f"{low} has {365 * means[low]:,.0f} mm of rain and {high} has {365 * means[high]:,.0f}; the unit "
            "may have changed, or the gauge failed"
        )
    elif quantity == "temperature" and means[high] - means[low] > _WIDEST_YEARS:
        yield (
            f"{low} has a mean of {means[low]:.1f} °C and {high} of {means[high]:.1f}; the unit or the "
            "station may have changed"
        )


def _stuck(quantity: str, daily: Daily) -> Iterator[str]:
    if quantity != "rain" and len(set(daily.values())) > _VARIED:
        for value, days in itertools.groupby(sorted(daily), daily.__getitem__):
            if len(run := list(days)) > _LONGEST_RUN:
                yield (
                    f"the {quantity} is {value:g} on {len(run)} days from {_named(run[0])}; the sensor may "
                    "have "
                    "failed"
                )
                return


def cautions_on_records(found: Sequence[Records], is_of_a_service: bool) -> Iterator[Diagnostic]:
    """What shows in the single records, and no longer in the days."""
    if len(stations := sorted(frozenset().union(*(each.stations for each in found)))) > 1:
        message = f"the weather data are joined from several stations: {some(map(excerpt, stations))}"
        yield caution("implausible", message, "use one, unless they are neighbours")
    days, heading = found[0].days, excerpt(found[0].heading)
    least = 0.6 * usual_count(days)
    if found[0].role == "rain":
        wet = [list(values.values()) for values in days.values() if len(values) > 5 and any(values.values())]
        rising = sum(each == sorted(each) and each[-1] > each[0] and each[-2] > 0 for each in wet)
        if len(wet) > 10 and rising > 0.8 * len(wet):
            message = (
                f"`{heading}` only rises in the course of a day, so it may be a running total; it is added up"
            )
            yield caution("implausible", message, "export the rain of each interval, or of each day")
    elif 5 * sum(len(values) < least for values in days.values()) > len(days):
        message = (
            f"`{heading}` lacks much of the day on many days; if those hours are nights, the mean is wrong"
        )
        yield caution("implausible", message, "use daily means, or records around the clock")
    elif found[0].role != "max" and not is_of_a_service and not re.search("mean|avg|average", heading, re.I):
        minutes = sorted({read_clock(clock) for values in days.values() for clock in values})
        # Midnight and noon often only label a day.
        if minutes[-1] - minutes[0] < 12 * 60 and not set(minutes) <= {0, 12 * 60, 24 * 60 - 1, 24 * 60}:
            hours = dict.fromkeys(f"{each // 60}:{each % 60:02}" for each in (minutes[0], minutes[-1]))
            message = (
                f"`{heading}` was read only at {' to '.join(hours)}, which need not give the mean of the day"
            )
            yield caution("implausible", message, "use daily means, or records around the clock")
