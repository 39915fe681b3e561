"""The owner's manual, arranged for its template."""

from collections.abc import Iterator
from typing import NamedTuple

from sldc.compiler.results.compiled import Compiled
from sldc.compiler.results.display import joined, number, show
from sldc.compiler.results.specification import Event, Paragraph
from sldc.compiler.results.vocabulary import Table
from sldc.renderers import phrases
from sldc.renderers.report.calculations import grouped
from sldc.renderers.report.lives import axis_ticks
from sldc.renderers.svg import ACCENT, INK, PALE, Canvas, shortened
from sldc.renderers.timeline import place_of

SECTIONS = {
    "purpose": "Using this manual",
    "timeline": "What to do, and when",
    "assumed": "What the design assumed",
    "built": "What was built",
}
_EXPOSURE = ("surface_chloride", "temperature", "humidity", "co2", "soil_sulfate", "water_sulfate")
_MOST_LISTED = 6  # times of one task; one that comes more often gets a single line
_MOST_DRAWN = 30  # lines of the chart
_COLOURS = {"inspection": ACCENT, "maintenance": "#2f7d4f", "renewal": "#b5541b", "repair": "#6b4c9a"}


class Line(NamedTuple):
    event: Event
    when: str
    places: str


class Manual:
    def __init__(self, compiled: Compiled) -> None:
        self._compiled = compiled
        self._tasks = grouped(
            compiled.timeline.events, lambda e: (place_of(e, compiled), e.activity, e.state)
        )
        self._paragraphs = compiled.specification.paragraphs
        self.has_years = any(event.year for event in compiled.timeline.events)

    def lines(self) -> list[Line]:
        """In order of time. The places that need the same work at the same age share a line."""
        listed = []
        for (place, *_), events in self._tasks.items():
            first = events[0]
            if len(events) > _MOST_LISTED and first.interval and _is_regular(events):
                every = show(first.interval, "years").removeprefix("1 ")
                listed.append((first, f"and every {every} to age {number(events[-1].age)}", place))
            else:
                listed += [(event, "", place) for event in events]
        same = grouped(listed, lambda each: (each[0]._replace(element=None, face=None, interval=0), each[1]))
        lines = [
            Line(event, when, joined([each[2] for each in group])) for (event, when), group in same.items()
        ]
        is_dated = all(line.event.year for line in lines)
        return sorted(lines, key=lambda line: (line.event.year if is_dated else 0, line.event.age))

    def chart(self) -> bytes:
        rows = list(self._tasks.items())[:_MOST_DRAWN]
        left, right, bottom = 250, 494, 4 + 11.5 * len(rows)
        ticks = axis_ticks(max(event.age for event in self._compiled.timeline.events))
        canvas, scale = Canvas(504, round(bottom + 24)), (right - left) / ticks[-1]
        for tick in ticks:
            canvas.line(complex(left + tick * scale, 4), complex(left + tick * scale, bottom), PALE, 0.5)
            canvas.text(complex(left + tick * scale, bottom + 6), number(tick), "middle", 6.5)
        canvas.text(
            complex((left + right) / 2, bottom + 17), "Age (years). An open mark is work done.", "middle", 6.5
        )
        for index, ((place, activity, state), events) in enumerate(sorted(rows, key=lambda row: row[0][0])):
            y, colour = 4 + 11.5 * (index + 0.5), _COLOURS.get(events[0].kind, INK)
            canvas.line(complex(left, y), complex(right, y), PALE, 0.5)
            words = f"{shortened(place, 26)}: {activity[0].lower()}{activity[1:]}"
            canvas.text(complex(left - 6, y), shortened(words, 68), "end", 6.5)
            for event in events:
                radius = 2.6 if len(events) < 30 else 0.8
                canvas.dot(
                    complex(left + event.age * scale, y),
                    radius,
                    "white" if state == "done" else colour,
                    colour,
                )
        return canvas.svg()

    @property
    def is_chart_whole(self) -> bool:
        return len(self._tasks) <= _MOST_DRAWN

    def exposure(self, zone: str) -> list[str]:
        units = self._compiled.document.units
        inputs = (item for check in self._compiled.checks if check.zone == zone for item in check.inputs)
        values = grouped((item for item in inputs if item.name in _EXPOSURE), lambda item: item.title)
        return [
            f"{title}: {joined(list(dict.fromkeys(phrases.input_value(item, units) for item in items)))}"
            + " of the binder" * ((items[0].name, items[0].unit) == ("surface_chloride", "%"))
            for title, items in values.items()
        ]

    def duties(self) -> list[Paragraph]:
        """The clauses that the timeline refers to, and those of protections, which may name upkeep."""
        numbers = {event.paragraph for event in self._compiled.timeline.events}
        return [each for each in self._paragraphs if each.number in numbers or each.name == "protection"]

    def schedules(self) -> Iterator[Table]:
        return (table for each in self._paragraphs if each.name == "classes" for table in each.tables)


def _is_regular(events: list[Event]) -> bool:
    return abs(events[-1].age - events[0].age - (len(events) - 1) * events[0].interval) < 1e-6
