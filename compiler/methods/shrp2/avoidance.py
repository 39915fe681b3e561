"""Avoidance of deterioration: a condition that the mechanism needs is removed (SHRP2 R19A, Table 1-3)."""

from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.codes.catalogue import shipped_code
from sldc.compiler.library import table
from sldc.compiler.methods.aci318.mix_limits import limit_mix
from sldc.compiler.methods.common.classes import aci318_class
from sldc.compiler.methods.common.cover import read_cover, steel_type
from sldc.compiler.project.mixes import is_non_reactive


def aggregate(sheet: Sheet) -> None:
    mix = sheet.mix
    reactivity = sheet.optional_text(mix, "aggregate_reactivity")
    prevention, is_inert = sheet.optional_text(mix, "aar_prevention"), is_non_reactive(mix)
    at, wanted = mix.at("aggregate_reactivity"), "non-reactive, or with preventive measures"
    if prevention is not None:
        # Whether a measure suffices depends on test results that the spec does not hold.
        sheet.add_criterion_in_words("aggregate", "Aggregate", None, wanted, None, at)
        sheet.add_requirement("aar-prevention", prevention)
    else:
        holds = None if reactivity is None else is_inert
        sheet.add_criterion_in_words("aggregate", "Aggregate", reactivity, wanted, holds, at)
        sheet.remedies.append(
            "use a non-reactive aggregate, or state the mix's `aar_prevention`, or use `astm-c1778`"
        )
    sheet.add_requirement("aar", verified=is_inert)


def ettringite(sheet: Sheet) -> None:
    sheet.limit_property(
        sheet.mix, "curing_temperature", "≤", table("aci318")["curing_temperature"], "curing-temperature"
    )


def sulfate(sheet: Sheet) -> None:
    name = aci318_class(sheet, "S", is_needed=True)
    if name is None:
        name = "S3"
        message = "the zone has no sulfate class or content, so the most severe class, S3, is assumed"
        fix = "give `soil_sulfate`, `water_sulfate`, `seawater` or an ACI 318 class"
        sheet.log.warning("assumed", message, sheet.zone.location, fix)
        sheet.notes.append("No sulfate content is given, so class S3 is assumed.")
    limit_mix(sheet, [name], shipped_code("aci318"))


def leaching(sheet: Sheet) -> None:
    sheet.limit_property(sheet.mix, "w_cm", "≤", table("aci318")["leaching_w_cm"], "max-w-cm")


def stainless(sheet: Sheet) -> None:
    steel = steel_type(sheet)
    if "cover" in sheet.face:
        read_cover(sheet)
    sheet.add_criterion_in_words(
        "steel-type", "Reinforcement", steel, "stainless", steel == "stainless", sheet.steel.at("type")
    )
    sheet.remedies.append("write `reinforcement: {type: stainless}`, or use another method")
    if steel != "stainless":
        sheet.add_requirement("stainless")
