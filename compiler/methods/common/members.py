"""What the checks of a whole member share."""

from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.project.model import DETERMINATE, GRAVITY, PLAIN_DENSITY


def measure_span(sheet: Sheet, height: float) -> None:
    """A cantilever bends like half of a span twice as long."""
    element = sheet.element
    if span := element.span:
        ratio = span * (2 if element.system == "cantilever" else 1) / height
        places = element.place("span"), element.place("section")
        sheet.measure("span_to_height", "the `span` over the height of this deep beam", ratio, "", *places)


def measure_own_weight(sheet: Sheet, width: float, depth: float) -> None:
    """For a beam whose depth was solved, so that the stated moment could not have allowed for it."""
    element = sheet.element
    span, moment = (element.span or 0.0) / 1000, element.number("loads.moment.permanent")
    if span and moment is not None:
        divisor = DETERMINATE.get((element.system or ""), 24)
        least = width * depth * 1e-6 * PLAIN_DENSITY * GRAVITY * span**2 / divisor
        moment += element.number("loads.moment.per_depth", 0.0) * depth
        at = element.place("loads.moment.permanent")
        sheet.measure("moment_of_own_weight", "", least, "kNm", at)
        sheet.measure("permanent_moment", "the `permanent` moment", moment, "kNm", at)
