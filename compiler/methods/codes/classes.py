"""The classes of a face under a code: as its zone states them, or as they follow from the zone."""

from typing import Any

from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.codes.model import Code
from sldc.compiler.methods.common.classes import (
    aci318_classes,
    classes_to_offer,
    en206_classes,
    record_derived,
)
from sldc.compiler.project.exposure import class_system, facts_for, least_classes
from sldc.compiler.project.model import CORROSION
from sldc.compiler.reading.code_headers import BUILT_IN_CLASSES
from sldc.compiler.results.display import joined


def classes_of(sheet: Sheet, code: Code) -> list[str]:
    assert sheet.case.face is not None
    system = code.header.classes_of
    if system == "en206":
        return en206_classes(sheet, sheet.case.face.zone, for_all_that_act=True) or [
            "X0"
        ]  # a fact may rule its mechanism out
    return list(aci318_classes(sheet).values()) if system == "aci318" else _own_classes(sheet, system)


def implied_by(sheet: Sheet, code: Code, name: str) -> list[str]:
    assert sheet.case.face is not None
    implied: list[str] = class_system(sheet.case.face.zone, code.header.classes_of)["implies"].get(name, [])
    return implied


def is_of_corrosion(sheet: Sheet, code: Code, name: str) -> bool:
    """A code that has covers must have one for such a class.

    So it must for an own class that does not say.
    """
    implied = implied_by(sheet, code, name)
    return bool(set(implied) & set(CORROSION)) or (
        not implied and code.header.classes_of not in BUILT_IN_CLASSES
    )


def _ask_for_deciding_facts(sheet: Sheet, family: dict[str, Any], gives: str, system: str) -> None:
    """A rule for a more severe class must not be passed over only because the zone is silent."""
    assert sheet.case.face is not None
    zone, order = sheet.case.face.zone, family["classes"]
    for rule in family["rules"]:
        silent = [key for key in rule["when"] if key not in ("acts", "type") and key not in zone.section]
        if facts_for(zone, rule["when"]) is not None:
            return
        rest = {key: wanted for key, wanted in rule["when"].items() if key not in silent}
        if (
            silent
            and facts_for(zone, rest) is not None
            and order.index(rule["gives"] or rule["accepts"][0]) > order.index(gives)
        ):
            sheet.missing(
                zone.section,
                silent[0],
                f"state it, since it decides the class; or state the zone's `classes: {{{system}: ...}}`",
            )
            return


def _own_classes(sheet: Sheet, system: str) -> list[str]:
    assert sheet.case.face is not None
    zone, mechanism = sheet.case.face.zone, sheet.case.mechanism
    entry = class_system(zone, system)
    key, names = entry["key"], zone.section.texts(entry["key"])
    sheet.trace.codes_used.add(system)
    sheet.incomplete |= zone.section.has_invalid_items(key)
    if sheet.find(zone.section, key):
        sheet.text(key, "Exposure classes", ", ".join(names), zone.section.at(key))
    for each in least_classes(zone, system):
        if each.gives and not set(each.classes) & set(names):
            sheet.trace.read.update(fact.section.at(fact.key) for fact in each.facts)
            sheet.text(f"class_{system}_{each.family}", "Derived exposure class", each.gives, each.derivation)
            names.append(each.gives)
            record_derived(sheet, zone, system, each.gives)
            if system in zone.catalogue.own:
                _ask_for_deciding_facts(sheet, entry["families"][each.family], each.gives, system)
    families = [family["classes"] for family in entry["families"].values()]
    for_mechanism = [
        each for each in families if any(mechanism in entry["implies"].get(name, ()) for name in each)
    ]
    needed = [name for each in for_mechanism or families for name in each]
    if not set(needed) & set(names) and not sheet.incomplete:
        offered = joined(classes_to_offer(zone, system, needed), "or")
        sheet.missing(
            zone.section,
            key,
            f"add the one of {offered} that fits to the zone's `classes: {{{system}: ...}}`",
        )
    return names
