"""The rain of each day. A day that is not known is no dry day, unless the table lists only the wet ones."""

import datetime
import itertools

from sldc.compiler.diagnostics import Diagnostic, ReadError, caution
from sldc.compiler.field_data.weather_records import Days, usual_count
from sldc.compiler.field_data.weather_years import Daily, is_monthly

_LEAST_OF_A_DAY = 0.8  # of its usual number of records


def daily_rain(days: Days, cautions: list[Diagnostic]) -> Daily:
    daily = {day: sum(days[day].values()) for day in sorted(days)}
    if not daily:
        return daily
    steps = {(later - earlier).days for earlier, later in itertools.pairwise(daily)}
    is_by_month = is_monthly(daily) and (len({day.day for day in daily}) == 1 or steps <= {28, 29, 30, 31})
    if is_by_month or steps == {7}:
        raise ReadError(
            "data", "the time of wetness needs the rain of each day", "export daily or hourly data"
        )
    first, last = min(daily), max(daily)
    dry, span = sum(not rain for rain in daily.values()), (last - first).days
    if 10 * dry < len(daily) < (0.6 if dry else 0.9) * span:
        message = "the rain is hardly ever 0, so the days without a value are taken as dry"
        cautions.append(caution("assumed", message, "give each dry day a row, with 0"))
        start = first.replace(day=1) if span < 365 else first.replace(month=1, day=1)
        length = 365 if span < 365 else (last.replace(month=12, day=31) - start).days + 1
        return dict.fromkeys((start + datetime.timedelta(count) for count in range(length)), 0.0) | daily
    least = _LEAST_OF_A_DAY * usual_count(days)
    return {day: rain for day, rain in daily.items() if len(days[day]) >= least}
