"""Yearly values from weather-station exports. The scatter that matters is that between years."""

import statistics
from collections import defaultdict
from typing import NamedTuple

from sldc.compiler.diagnostics import Diagnostic, ReadError, caution
from sldc.compiler.field_data.implausible_climates import cautions_on_climate, cautions_on_records
from sldc.compiler.field_data.rain import daily_rain
from sldc.compiler.field_data.weather_records import Days, Records, read_records
from sldc.compiler.field_data.weather_services import open_export
from sldc.compiler.field_data.weather_years import Daily, as_one_year, into_years, is_monthly, yearly_mean
from sldc.compiler.reading.sections import Section
from sldc.compiler.results.display import joined

WET_DAY = 2.5  # mm of rain (JCSS)
_ROUNDING = 0.015  # mm, since an export in inches writes it as 0.098
_QUANTITIES = {"temperature": "temperature", "humidity": "humidity", "time_of_wetness": "rain"}


class Yearly(NamedTuple):
    values: list[float]
    description: str
    gaps: int


def yearly_values(stated: Section, key: str, cautions: list[Diagnostic]) -> Yearly:
    if key not in _QUANTITIES:
        raise ReadError("conflict", f"`{key}` cannot come from `weather`", "use `file` and `column`")
    quantity = _QUANTITIES[key]
    services: dict[str, None] = {}
    found: list[Records] = []
    for file in stated.files("weather"):
        export = open_export(file, stated.text("sheet"))
        services[export.name or "a table of no known service"] = None
        found += read_records(export, quantity, stated, cautions)
    if not found:
        raise ReadError("no-value", "`weather` lists no file", "name one")
    by_role = defaultdict(dict, {role: as_one_year(days) for role, days in _joined(found, cautions).items()})
    daily = daily_rain(by_role["rain"], cautions) if quantity == "rain" else _daily_means(by_role)
    if not daily:
        raise _nothing_to_use(found)
    years = into_years(daily, cautions)
    used = [each for each in found if each.days]
    cautions += cautions_on_climate(quantity, years, used[0].unsure_unit)
    cautions += cautions_on_records(used, is_of_a_service=bool(export.name))
    if quantity == "rain":
        shares = (
            {day: float(rain >= WET_DAY - _ROUNDING) for day, rain in year.items()} for year in years.daily
        )
        values = [yearly_mean(year, years.are_whole) for year in shares]
    else:
        values = [yearly_mean(year, years.are_whole) for year in years.daily]
    count = sum(map(len, years.daily))
    # Maxima and minima are read to fill the gaps of the means.
    roles = {each.role for each in used} - ({"mean"} if by_role["max"] and by_role["min"] else set())
    gaps = {role: sum(each.gaps for each in used if each.role == role) for role in roles}
    description = (
        f"yearly values for {years.span}, from {count:,} {'months' if is_monthly(daily) else 'days'} of "
        f"{joined(list(dict.fromkeys(f'“{each.heading}”' for each in used)))}; {joined(list(services))}"
    )
    return Yearly(
        values,
        description,
        max(gaps.values()) if len(daily) <= len(by_role["rain"]) or quantity != "rain" else 0,
    )


def _joined(found: list[Records], cautions: list[Diagnostic]) -> dict[str, Days]:
    by_role: dict[str, Days] = defaultdict(dict)
    overlaps = []
    for records in found:
        for day, values in records.days.items():
            known = by_role[records.role].setdefault(day, values)
            if known is not values:
                if any(known[clock] != values[clock] for clock in known.keys() & values.keys()):
                    message = f"{day} is in more than one weather file, with different values"
                    raise ReadError("data", message, "list each period once, and of one station")
                overlaps += [day] * bool(known.keys() & values.keys())
                known |= values
    if overlaps:
        message = (
            f"the weather files overlap from {min(overlaps)} to {max(overlaps)}; each record is counted once"
        )
        cautions.append(caution("repeated-date", message, "list each period once"))
    return by_role


def _daily_means(by_role: dict[str, Days]) -> Daily:
    highest, lowest = by_role["max"], by_role["min"]
    midway = {
        day: (max(highest[day].values()) + min(lowest[day].values())) / 2 for day in highest if day in lowest
    }
    means = by_role["mean"] or by_role["humidity"]
    return midway | {day: statistics.fmean(values.values()) for day, values in means.items()}


def _nothing_to_use(found: list[Records]) -> ReadError:
    roles = {each.role for each in found if each.days}
    if not roles:
        headings = joined(list(dict.fromkeys(f"`{each.heading}`" for each in found)))
        return ReadError("data", f"the weather data hold no value under {headings}", "use another export")
    has, lacks = ("maxima", "minima") if "max" in roles else ("minima", "maxima")
    message = f"the weather data give {has}, but no {lacks} for the same days, and no means"
    return ReadError("data", message, f"list the file of the {lacks} too, as `weather: [max.csv, min.csv]`")
