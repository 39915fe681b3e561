"""A class that a check adds to those of its zone is never added in silence, and never fails the check."""

from sldc.compiler.checking.case import Case
from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.diagnostics import Log
from sldc.compiler.project.exposure import LeastClass, class_system, missing_classes
from sldc.compiler.project.model import Zone
from sldc.compiler.results.display import joined
from sldc.compiler.results.vocabulary import Finding
from sldc.compiler.rules import finding


def as_classed(case: Case) -> Case:
    assert case.face is not None
    return case._replace(face=case.face._replace(zone=case.face.zone._replace(may_gain_classes=False)))


def note_added(zone: Zone, added: dict[str, str], log: Log) -> None:
    for name, code in added.items():
        message = (
            f"zone `{zone.name}` is also checked in class {name}, since a mechanism that none of its "
            "classes names has a method"
        )
        fix = "add the class, or put that mechanism in the zone's `excluded`"
        log.note("assumed", message, zone.section.at(class_system(zone, code)["key"]), fix)


def question_added(zone: Zone, added: dict[str, str], sheet: Sheet) -> None:
    """For a check that is worked as stated, and fails with these classes."""
    called_for = [
        each
        for code in set(added.values())
        for each in missing_classes(zone, code)
        if set(each.classes) & added.keys()
    ]
    for each in called_for:
        sheet.trace.findings.append(
            class_missing(zone, each, added[next(iter(added.keys() & set(each.classes)))])
        )
    if not called_for:
        message = (
            f"zone `{zone.name}` is checked in its stated classes. It would fail in {joined(list(added))}, "
            "which is for a mechanism that has a method and no class"
        )
        fix = "add the class if it applies, or put that mechanism in the zone's `excluded`"
        sheet.log.warning(
            "assumed", message, zone.section.at(class_system(zone, next(iter(added.values())))["key"]), fix
        )


def class_missing(zone: Zone, missing: LeastClass, code: str) -> Finding:
    """It stands at the last fact, so that one reason for a fact of the site answers for every zone."""
    key, facts = class_system(zone, code)["key"], joined([str(fact) for fact in missing.facts])
    message = (
        f"class {missing.gives} follows from {facts}; zone `{zone.name}` lacks it, and the design "
        "does not meet it"
    )
    places = (
        *(fact.place for fact in reversed(missing.facts)),
        zone.section.place(key),
        zone.own.place("mechanisms"),
    )
    fix = f"add {missing.gives} to its classes, or correct the facts"
    return finding(
        "class-missing", message, *places, fix=fix, cause=missing.family, sources=(missing.source,)
    )
