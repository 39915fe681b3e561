"""Inspections that the design, or the other inspections, cannot explain."""

import math

from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.methods.in_service.evidence import Evidence, Measured
from sldc.compiler.reliability.population import Readings
from sldc.compiler.reliability.unlikely_data import UnlikelyData, unlikely_data
from sldc.compiler.reliability.updating import Count, Update


def report_unexplained(sheet: Sheet, update: Update, evidence: Evidence) -> None:
    """Far better is as suspect as far worse: it is what centimetres read as millimetres look like."""
    for unlikely in unlikely_data(update):
        data = unlikely.data
        if isinstance(data, Count):
            place, words = (
                next(each.place for each in evidence.counted if each.data is data),
                _of_count(unlikely, data),
            )
        else:
            of_key = [each for each in evidence.measured if each.key == unlikely.quantity]
            measured = of_key[update.problem.population.quantities[unlikely.quantity].readings.index(data)]
            place, words = measured.place, _of_readings(sheet, unlikely, data, measured)
        against = "the other inspections and the design" if unlikely.is_against_other_data else "the design"
        message = f"{against} cannot explain the inspection at {data.age:g} years: {words}"
        sheet.add_finding("unexplained-inspection", message, place)
        sheet.notes.append(f"{message[0].upper()}{message[1:]}.")


def _of_count(unlikely: UnlikelyData, count: Count) -> str:
    found, expected = (f"{100 * share:.3g} %" for share in (count.found / count.examined, unlikely.expected))
    return f"{found} of the places were found corroding, where {expected} are expected"


def _of_readings(sheet: Sheet, unlikely: UnlikelyData, readings: Readings, measured: Measured) -> str:
    name = measured.title.lower()
    if unlikely.aspect == "scatter":
        return (
            f"the logarithm of the {name} has an sd of {readings.sd:.2f}, where {unlikely.expected:.2f} is "
            "expected"
        )
    found, expected = (
        sheet.show(each, measured.unit) for each in (math.exp(readings.mean), unlikely.expected)
    )
    return f"the {name} is typically {found}, where {expected} is expected"
