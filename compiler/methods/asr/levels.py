"""The level of prevention that ASTM C1778 asks for.

Whether a measure reaches that level is left to the clause.
"""

from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.library import table
from sldc.compiler.project.mixes import additions, is_blended_unstated
from sldc.compiler.results.vocabulary import Source

_LEVELS = ("V", "W", "X", "Y", "Z", "ZZ", "not permitted")
_REACTIVITIES = ("R0", "R1", "R2", "R3")


def check(sheet: Sheet) -> None:
    mix, rules, life = sheet.mix, table("asr"), sheet.life()
    reactivity = sheet.choice(mix, "aggregate_reactivity").replace("non-reactive", "R0")
    if reactivity not in _REACTIVITIES:
        message = "`astm-c1778` needs to know how reactive the aggregate is"
        sheet.refuse("missing-input", message, mix.at("aggregate_reactivity"), "write `R1`, `R2` or `R3`")
    structure, stated = (
        sheet.choice(sheet.options, "structure_class"),
        sheet.optional_text(mix, "aar_prevention_level"),
    )
    exposure = _exposure(sheet)
    sheet.inputs_complete()
    risk = rules["risk"][exposure][_REACTIVITIES.index(reactivity)]
    sheet.step("Level of risk", "", "", risk, "", Source("astm-c1778", "Table 2; grade B"))
    needed = rules["prevention"][structure][risk - 1]
    sheet.step("Level of prevention", "", "", needed, "", Source("astm-c1778", "Table 3; grade B"))
    sheet.answer("risk_level", "Level of risk", risk)
    message = "the levels of ASTM C1778 are from one secondary source"
    sheet.notes.append(f"Grade B: {message}; confirm them.")
    sheet.log.note("unconfirmed", message, sheet.options.location, "confirm them")
    sheet.add_requirement("aar-class", reactivity, verified=True)
    _judge(sheet, needed, stated)
    usual = next(name for name, years in rules["usual_class"].items() if life <= years)
    usual_need = rules["prevention"][usual][risk - 1]
    if not sheet.fails and _LEVELS.index(usual_need) > max(
        _LEVELS.index(needed), _LEVELS.index(stated or "V")
    ):
        message = (
            f"the level of prevention rests on `structure_class: {structure}`: it is {needed}, "
            f"and {usual_need} in class {usual}, which sldc takes as usual for {life:g} years"
        )
        sheet.add_finding(
            "structure-class-for-life", message, sheet.options.place("structure_class"), fix=f"use `{usual}`"
        )


def _judge(sheet: Sheet, needed: str, stated: str | None) -> None:
    title, mix = "Level of prevention", sheet.mix
    if needed == _LEVELS[-1]:
        at = mix.at("aggregate_reactivity")
        sheet.add_criterion_in_words(
            "aggregate", "This aggregate in this exposure", needed, "permitted", False, at
        )
        sheet.remedies.append("use a less reactive aggregate")
        return
    at = mix.at("aar_prevention_level")
    if needed == "V":
        sheet.add_criterion_in_words("prevention-level", title, "V, which needs no measure", "V", True, at)
        return
    is_short = stated is not None and _LEVELS.index(stated) < _LEVELS.index(needed)
    sheet.add_criterion_in_words(
        "prevention-level",
        title,
        stated if is_short else None,
        f"{needed} or higher",
        False if is_short else None,
        at,
    )
    sheet.remedies.append(f"use measures that reach level {needed}, or a less reactive aggregate")
    sheet.add_requirement("aar-level", needed)
    if needed in ("Z", "ZZ") and "binder" in mix and not additions(mix) and not is_blended_unstated(mix):
        message = f"level {needed} is specified, and the stated binder has no addition with which to reach it"
        sheet.add_finding("prevention-without-addition", message, mix.place("binder"))
    sheet.notes.append(
        "The table of measures is not shipped, so the level is specified, and the mix is not judged."
    )


def _exposure(sheet: Sheet) -> str:
    assert sheet.case.face is not None
    zone, groups = sheet.case.face.zone, table("exposure")["groups"]
    sheet.optional_text(zone.section, "type")
    seawater = sheet.optional_flag(zone.section, "seawater")
    has_salt = "chloride" in zone.mechanisms and "chloride" not in zone.ruled_out
    if zone.type in ("splash", "submerged"):
        has_alkalis = seawater is not False
    else:
        has_alkalis = zone.type in groups["salted"] or (
            has_salt and bool(seawater or "surface_chloride" in zone.section)
        )
    if zone.type == "interior":
        sheet.notes.append("The rows for dry concrete are not shipped, so that for humid concrete is used.")
    words = "alkalis in service" if has_alkalis else "humid, buried or immersed"
    sheet.text("exposure", "Exposure", words, Source("sldc", "from the zone"))
    return "alkalis" if has_alkalis else "humid"
