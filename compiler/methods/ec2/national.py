"""Nationally determined parameters."""

from sldc.compiler.checking.inputs import Unfinished
from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.library import table
from sldc.compiler.project.national import annex_code
from sldc.compiler.reading.sections import Section, Stated
from sldc.compiler.results.vocabulary import Source

_RECOMMENDED = Stated("recommended values of EN 1992-1-1:2004", Source("ec2"))
COVER_PREFIXES = {"chloride": ("XD", "XS"), "carbonation": ("XC", "X0", "XD", "XS")}


def code(place: str) -> Source:
    return Source("ec2", place)


def national(sheet: Sheet) -> Section:
    section = sheet.case.project.root.section("national")
    if "annex" not in section or "name" in section:
        sheet.choice(section, "name", _RECOMMENDED)
    if "annex" in section and sheet.case.face is None:
        sheet.optional_text(section, "annex")
        message = (
            "only the annex's rules on cover and mix are shipped, so the checks of members take "
            "the recommended value of each parameter that `national` does not state"
        )
        sheet.add_finding("annex-for-members", message, section.place("annex"))
    return section


def annex_name(sheet: Sheet) -> str:
    section = sheet.case.project.root.section("national")
    sheet.optional_text(section, "annex")
    if (name := annex_code(sheet.case.project.root)) not in sheet.case.project.language.codes:
        sheet.incomplete = True  # the error is in the log
        raise Unfinished
    return name


def parameter(sheet: Sheet, key: str) -> float:
    entry = table("eurocode")["national"][key]
    recommended = Source(entry.get("reference", "ec2"), f"{entry['place']}, recommended")
    return sheet.number(national(sheet), key, Stated(float(entry["value"]), recommended))
