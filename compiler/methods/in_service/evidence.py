"""What the inspections of a face give to one check."""

import statistics
from typing import NamedTuple

from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.diagnostics import Place
from sldc.compiler.library import table
from sldc.compiler.project.inspections import COUNTS, counted, readings_of, usable_keys
from sldc.compiler.project.model import CORROSION
from sldc.compiler.reading.sections import Section, Stated
from sldc.compiler.reliability.updating import Count
from sldc.compiler.results.vocabulary import Input, Source

_FEWEST_FOR_A_COPY = 3  # fewer readings may be equal by chance
_PERFECT = Source("sldc", "a test without errors")


class Measured(NamedTuple):
    """The readings of one key in one inspection, place by place."""

    key: str
    age: float
    values: tuple[float, ...]
    unit: str
    inspection: Section

    @property
    def title(self) -> str:
        return self.inspection.field_of(self.key).title

    @property
    def place(self) -> Place:
        return Place(self.inspection.at(self.key))


class Counted(NamedTuple):
    data: Count
    place: Place


class Evidence(NamedTuple):
    """`initial` is the highest initial chloride that an inspection found."""

    measured: list[Measured]
    counted: list[Counted]
    initial: float

    @property
    def last_age(self) -> float:
        return max([each.age for each in self.measured] + [each.data.age for each in self.counted])


def read_evidence(sheet: Sheet, basis: str = "%") -> Evidence:
    face, mechanism = sheet.case.face, sheet.case.mechanism
    assert face is not None
    sheet.find(face.section, "inspections")
    measured: list[Measured] = []
    counts, initial = [], 0.0
    for number, inspection in enumerate(face.inspections, 1):
        age, side = inspection.required_number("age"), sheet.side_sheet()
        for key in usable_keys(face, inspection, mechanism):
            if key in COUNTS:
                counts.append(Counted(_count(side, inspection), Place(inspection.at(key))))
            else:
                measured += _unless_copied(sheet, _measured(sheet, side, inspection, key, basis), measured)
        if side.inputs and mechanism == "chloride" and (found := inspection.amount("initial_chloride")):
            initial = max(initial, content := sheet.in_basis(found, "chloride", basis))
            side.given(
                "initial_chloride",
                "Initial chloride",
                "",
                Stated(content, inspection.at("initial_chloride")),
                basis,
            )
        if side.inputs:
            sheet.given(
                f"inspection_{number}.age",
                f"Inspection {number}: age",
                "",
                Stated(age, inspection.at("age")),
                "years",
            )
        sheet.take_over(side, f"inspection_{number}", f"Inspection {number}")
    return Evidence(measured, counts, initial)


def _measured(sheet: Sheet, side: Sheet, inspection: Section, key: str, basis: str) -> Measured:
    field, variable = inspection.field_of(key), inspection.random(key)
    values = tuple(sheet.in_basis(each, field.kind, basis) for each in readings_of(inspection, key))
    unit, data = basis if field.kind == "chloride" else field.unit, variable and variable.data
    side.record(
        Input(key, f"{field.title}, mean", "", statistics.fmean(values), unit, inspection.at(key), data=data)
    )
    if data and "profiles" in inspection:
        sheet.trace.findings += [each._replace(place=inspection.place(key)) for each in data.findings]
    if data is None:
        message = f"`{key}` is one value, so it counts as one reading"
        sheet.log.warning(
            "few-readings",
            message,
            inspection.at(key),
            f"if it is a mean, give the readings, like `{field.example}`",
        )
    return Measured(key, inspection.required_number("age"), values, unit, inspection)


def _unless_copied(sheet: Sheet, new: Measured, earlier: list[Measured]) -> list[Measured]:
    """At a later age, the same readings would say that nothing has moved."""
    is_copy = len(set(new.values)) >= _FEWEST_FOR_A_COPY and next(
        (each for each in earlier if each.key == new.key and sorted(each.values) == sorted(new.values)), None
    )
    if not is_copy:
        return [new]
    message = (
        f"the readings at {new.age:g} years are the same as those at {is_copy.age:g}, and count only there"
    )
    sheet.add_finding("repeated-inspection", message, new.place)
    return []


def _count(sheet: Sheet, inspection: Section) -> Count:
    assert sheet.case.face is not None
    examined, found = counted(inspection)
    if potentials := inspection.random("potentials"):
        at, limits = inspection.at("potentials"), table("in_service")["potentials"]
        sheet.record(Input("examined", "Potentials read", "", examined, "", at, data=potentials.data))
        sheet.given("corroding", "Places taken as corroding", "", Stated(found, Source("astm-c876")))
        sheet.notes.append(
            (
                "A potential below {active} mV counts as corroding, one above {passive} mV as sound, and "
                "one between as half."
            ).format_map(limits)
        )
    else:
        for key in ("examined", "corroding"):
            sheet.number(inspection, key)
    detection = sheet.number(inspection, "detection", Stated(100.0, _PERFECT))
    false_alarm = sheet.number(inspection, "false_alarm", Stated(0.0, _PERFECT))
    if "detection" not in inspection:
        message = "the test is taken to find every corroding place, as opening up the bars would"
        sheet.add_note(
            "assumed", message, inspection.at("corroding"), "state its `detection` and `false_alarm`"
        )
    if "cause" not in inspection and len(set(sheet.case.face.mechanisms) & set(CORROSION[:2])) > 1:
        sheet.notes.append("The count is taken to be of corrosion by chloride.")
    most = table("in_service")["most_places"]
    if examined > most:
        sheet.notes.append(f"A count has the weight of at most {most} places, since neighbours are alike.")
        examined, found = most, found * most / examined
    return Count(inspection.required_number("age"), examined, found, detection / 100, false_alarm / 100)
