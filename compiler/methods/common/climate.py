"""The climate that a spec's `scenario` gives to a check."""

import math
from functools import cache
from typing import NamedTuple

from sldc.compiler.arrays import Values
from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.diagnostics import Place
from sldc.compiler.library import table
from sldc.compiler.models.climate import Course
from sldc.compiler.reading.sections import Stated
from sldc.compiler.results.vocabulary import Source

_LAST_ASSESSED = 2100  # the IPCC's table ends here


class Climate(NamedTuple):
    """`start` is the year in which the concrete is new."""

    pathway: str
    start: float

    def co2(self, age: Values) -> Values:
        """The mean up to that age, in kg/m³."""
        return _co2(self.pathway).mean(self.start, age)

    def warming(self, age: Values) -> Values:
        """The mean up to that age, in K."""
        return _warming(self.pathway).mean(self.start, age)

    def warming_at(self, age: Values) -> Values:
        return _warming(self.pathway).at(self.start + age)

    def later(self, years: float) -> "Climate":
        return self._replace(start=self.start + years)

    def co2_source(self, life: float) -> Source:
        return Source("rcmip", f"{self.pathway}, mean of {self._years(life)}")

    def warming_source(self, life: float) -> Source:
        return Source("ar6", f"Table SPM.1, {self.pathway}, mean of {self._years(life)}")

    def _years(self, life: float) -> str:
        return f"{self.start:.0f} to {self.start + life:.0f}"


def read_warming(sheet: Sheet, life: float) -> Climate | None:
    climate = _read_climate(sheet, life, "warming", table("climate")["warming_until"])
    if climate:
        warming = Stated(float(climate.warming(life)), climate.warming_source(life))
        sheet.given("warming", "Mean warming over the life", "ΔT", warming, "K")
        sheet.notes.append("The warming is the global mean, relative to 1995 to 2014. Land warms more.")
        if climate.start + life > _LAST_ASSESSED:
            sheet.notes.append(f"After {_LAST_ASSESSED}, the warming goes on at the pathway's last rate.")
    return climate


def read_rising_co2(sheet: Sheet, life: float) -> Climate | None:
    return _read_climate(sheet, life, "CO₂", _co2(table("climate")["middle_pathway"]["name"]).years[-1])


def _read_climate(sheet: Sheet, life: float, subject: str, last_year: float) -> Climate | None:
    root, structure = sheet.case.project.root, sheet.case.element.structure
    if "scenario" not in root:
        return None
    scenario = root.section("scenario")
    pathway = sheet.choice(scenario, "pathway")
    home, key = (structure, "built") if "built" in structure else (scenario, "start")
    if sheet.find(home, key) is None:
        sheet.missing(home, key)
    if sheet.incomplete or math.isnan(life):
        return None
    start = home.integer(key, 0)
    sheet.text("start", "Year in which it is new", str(start), home.at(key))
    if key == "start" and (age := sheet.case.element.present_age):
        message = f"the structure is {age:g} years old, and is taken to have been new in {start}"
        sheet.add_note("assumed", message, home.at(key), "if it was not, state its `built`")
    if start + life > last_year:
        message = (
            f"the life ends in {start + life:.0f}, and the pathway's {subject} is known up to "
            f"{last_year:.0f}; after that it is held"
        )
        sheet.add_finding(
            "life-beyond-pathway", message, scenario.place("pathway"), Place(sheet.case.element.life_location)
        )
    sheet.notes.append(
        f"A calculated life that ends after {last_year:.0f} takes the {subject} of that year for the rest."
    )
    return Climate(pathway, start)


@cache
def _co2(pathway: str) -> Course:
    known = table("climate")
    values = [*known["co2_so_far"], *known["pathways"][pathway]["co2"]]
    years = (known["co2_from"] + 10 * index for index in range(len(values)))
    return Course(tuple(years), tuple(each * known["kilograms_in_a_ppm"] for each in values))


@cache
def _warming(pathway: str) -> Course:
    known = table("climate")
    years = [known["baseline"]["year"], *known["warming_years"]]
    values = [0.0, *(each - known["baseline"]["warming"] for each in known["pathways"][pathway]["warming"])]
    rate = max((values[-1] - values[-2]) / (years[-1] - years[-2]), 0.0)
    last = known["warming_until"]
    return Course((*years, last), (*values, values[-1] + rate * (last - years[-1])))
