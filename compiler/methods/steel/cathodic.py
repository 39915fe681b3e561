"""Cathodic protection as a specified measure. A specialist designs it; here it must last, and be kept up."""

from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.methods.steel.plates import keep_whole, other_methods
from sldc.compiler.results.display import joined
from sldc.compiler.results.vocabulary import Task

_PROTECTED = ("submerged", "buried", "groundwater")
_LONGEST = 50  # years without a renewal; our own bound
_SYSTEMS = {"galvanic": "by sacrificial anodes ", "impressed-current": "by impressed current "}


def check(sheet: Sheet) -> None:
    face, options, life = sheet.case.face, sheet.options, sheet.life()
    assert face is not None
    system, lasts = sheet.optional_text(options, "system"), sheet.optional_number(options, "design_life")
    renewals, interval = (
        sheet.optional_number(options, "renewals") or 0,
        sheet.optional_number(options, "survey_interval"),
    )
    sheet.inputs_complete()
    needed = sheet.step(
        "Life needed of each installation",
        "t_{n}",
        r"\frac{$t$}{1 + $n_{r}$}" if renewals else "$t$",
        life / (1 + renewals),
        "years",
        None,
    )
    holds = sheet.add_criterion(
        "protection-life",
        "Design life of the protection",
        lasts,
        "≥",
        needed,
        "years",
        options.at("design_life"),
    )
    if lasts and not holds:
        sheet.remedies.append(
            f"plan {-int(-life // lasts) - 1} `renewals`, or design it for "
            f"{sheet.show(needed, 'years', 'min')}"
        )
    if not lasts and needed > _LONGEST:
        message = (
            f"without `renewals`, the protection is specified to last {needed:g} years, and sldc takes "
            f"{_LONGEST} as the most"
        )
        fix = "state its `design_life` and its `renewals`"
        if other_methods(sheet):
            sheet.log.warning("implausible", message, options.location, fix)
        else:
            sheet.add_finding("protection-without-renewal", message, options.place(), fix=fix)
    _judge_reach(sheet)
    keep_whole(sheet)
    if not any(zone.type in _PROTECTED for zone in face.zones):
        sheet.notes.append(
            "No side of this face stays under water or in the ground, so the protection does nothing here."
        )
        return
    sheet.add_requirement(
        "cathodic-protection", lasts or needed, "years", system=_SYSTEMS.get(system or "", "")
    )
    every = (
        f"at least every {sheet.show(interval, 'years', 'max').removeprefix('1 ')}"
        if interval
        else "as often as the designer of the system sets"
    )
    renewal = (
        f" The system shall be renewed after at most {sheet.show(lasts or needed, 'years', 'max')}, each "
        "time."
    )
    sheet.add_requirement("cathodic-maintenance", interval=every, renewal=renewal * bool(renewals))
    surveys = (
        [Task("inspection", "Survey the potentials of the cathodic protection", interval, interval)]
        if interval
        else []
    )
    sheet.schedule(
        Task("renewal", "Renew the cathodic protection", lasts or needed, lasts or needed, renewals), *surveys
    )
    sheet.notes.append("No other check gives the protection any credit.")


def _judge_reach(sheet: Sheet) -> None:
    """Its current needs water or soil all the time."""
    assert sheet.case.face is not None
    dry = [zone for zone in sheet.case.face.zones if zone.type not in _PROTECTED]
    if dry:
        others = sorted(other_methods(sheet))
        title = (
            f"The steel in zone {joined(list(dict.fromkeys(zone.name for zone in dry)))}, which the "
            "current does not reach"
        )
        found = f"protected by {joined(others)}" if others else "unprotected"
        sheet.add_criterion_in_words(
            "steel-in-air", title, found, "another method", bool(others), sheet.face.at("zone")
        )
        sheet.remedies += ["list `corrosion-allowance` or a coating too"] * (not others)
