"""The owner's work over the life: inspections, maintenance, renewals, repairs and replacements."""

import itertools
import math
from collections import defaultdict
from collections.abc import Iterator, Sequence

from sldc.compiler.clauses.governing import Governing
from sldc.compiler.project.model import Element, Project
from sldc.compiler.reading.grammar import grammar
from sldc.compiler.results.specification import Event, OpenChoice, Timeline
from sldc.compiler.results.vocabulary import Check, Task

_MOST_TIMES = 1000  # of one task; a yearly one for the longest life
_AT_MAIN_INSPECTIONS = {"low-water-inspection": "Gauge the thickness at the level of low water"}


def timeline_of(
    project: Project, requirements: Sequence[tuple[Governing, str]], checks: Sequence[Check]
) -> Timeline:
    """Each requirement comes with the number of its paragraph."""
    interval = project.root.number("manual.inspection_interval")
    elements = {(each.structure_name, each.name): each for each in project.elements}
    ends: dict[str, float] = defaultdict(float)
    for each in project.elements:
        life = (each.structure_life or each.service_life).value
        ends[each.structure_name] = max(ends[each.structure_name], life, each.service_life.value)
    events: list[Event] = []

    def add(
        element: Element,
        name: str | None,
        face: str | None,
        task: Task,
        paragraph: str = "",
        restarts: bool = False,
    ) -> None:
        built, end = element.structure.integer("built", 0), ends[element.structure_name]
        now = element.structure.number("age", 0.0)
        # An element that is replaced starts its own upkeep again.
        span = element.service_life.value if restarts and element.section.replaceable else end
        for start in _ages(Task(task.kind, "", 0, span), end):
            for age in _ages(task, min(span, end - start)):
                year = built + int(start + age) if built else None
                place = element.structure_name, name, face
                events.append(
                    Event(
                        start + age,
                        year,
                        *place,
                        task.kind,
                        task.activity,
                        paragraph,
                        task.interval,
                        "done" if task.is_done and not start else "past" if start + age < now else "planned",
                    )
                )

    for entry, paragraph in requirements:
        element, face = elements[entry.element], entry.subject.face
        for task in entry.requirement.tasks:
            add(element, element.name, face, task, paragraph, restarts=True)
        if interval and entry.topic in _AT_MAIN_INSPECTIONS:
            add(
                element,
                element.name,
                face,
                Task("inspection", _AT_MAIN_INSPECTIONS[entry.topic], interval, interval),
                paragraph,
            )
    for element in project.elements:
        life = element.service_life.value
        is_replaceable = element.section.replaceable
        activity = (
            "Replace it" if is_replaceable else "Its service life ends: assess it, and repair or replace it"
        )
        add(element, element.name, None, Task("replacement", activity, life, life * bool(is_replaceable)))
        for name, inspection in ((f.name, each) for f in element.outer_faces for each in f.inspections):
            add(
                element,
                element.name,
                name,
                Task("inspection", "Inspected", inspection.required_number("age"), is_done=True),
            )
    for check in checks:
        if check.status != "pass" and not check.parts:
            add(
                elements[check.structure, check.element],
                check.element,
                check.face,
                _shortfall(check),
                restarts=True,
            )
        if (due := check.answer("next_inspection")) and due.value is not None:
            task = Task(
                "inspection", f"Inspect for {check.mechanism}, and add the results to the spec", due.value
            )
            add(elements[check.structure, check.element], check.element, check.face, task)
    for element in {each.structure_name: each for each in project.elements}.values():
        if interval:
            add(element, None, None, Task("inspection", "Main inspection", interval, interval))
        end = ends[element.structure_name]
        built = element.structure.integer("built", 0)
        activity = "The service life ends: have the structure assessed"
        events.append(
            Event(
                end,
                built + int(end) if built else None,
                element.structure_name,
                None,
                None,
                "inspection",
                activity,
            )
        )
    still_open = (
        () if interval else (OpenChoice("manual.inspection_interval", "interval of the main inspections"),)
    )
    is_dated = all(event.year for event in events)
    ordered = sorted(dict.fromkeys(events), key=lambda event: (event.year if is_dated else 0, event.age))
    return Timeline(tuple(ordered), still_open)


def _shortfall(check: Check) -> Task:
    """For a check that fails or is waived."""
    life, criterion = check.answer("service_life"), check.governing
    years = (
        life.value
        if life
        else criterion.value
        if (criterion.unit, criterion.relation) == ("years", "≥")
        else None
    )
    subject = (grammar().mechanisms | grammar().limit_states)[check.mechanism]
    if isinstance(years, float | int) and math.isfinite(years):
        return Task(
            "repair", f"{subject}: the life ends early, so assess and repair before then", math.floor(years)
        )
    return Task(
        "inspection", f"{subject}: the design falls short, so plan closer inspections from the start", 0
    )


def _ages(task: Task, end: float) -> Iterator[float]:
    """Those before the end. A record stands whenever it was."""
    times = int(min(task.times, _MOST_TIMES if task.interval else 1))
    ages = (task.first + index * task.interval for index in range(times))
    return itertools.takewhile(lambda age: task.is_done or age < end - 1e-9, ages)
