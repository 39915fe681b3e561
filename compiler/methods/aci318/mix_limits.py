"""Mix limits by ACI 318, chapter 19, merged over a face's exposure classes."""

from typing import Any

from sldc.compiler.checking.sheet import Sheet, meets
from sldc.compiler.codes.catalogue import shipped_code
from sldc.compiler.codes.model import Code
from sldc.compiler.codes.quantities import SULFATE_RESISTANCES
from sldc.compiler.library import table
from sldc.compiler.methods.aci318.cover import check_cover
from sldc.compiler.methods.codes.check import facts_under, open_code
from sldc.compiler.methods.codes.citing import cite_cell
from sldc.compiler.methods.codes.facts import Facts
from sldc.compiler.methods.codes.lookup import Found, look_up
from sldc.compiler.methods.common.classes import aci318_classes
from sldc.compiler.methods.common.cover import steel_type
from sldc.compiler.project.cements import cement_of
from sldc.compiler.project.mixes import (
    additions,
    blended_addition,
    cement_resistance,
    is_blended_unstated,
    is_non_reactive,
)
from sldc.compiler.project.model import CORROSION
from sldc.compiler.results.vocabulary import Source
from sldc.compiler.units import PSI

_EDITIONS = {"2014": "aci318", "2019": "aci318-19"}
_S3_OPTION_2 = {
    "w_cm": 0.40,
    "psi": 5000,
}  # ACI 318-19, Table 19.3.2.1: such concrete needs no pozzolan or slag


def check(sheet: Sheet) -> None:
    code = open_code(sheet, _EDITIONS[sheet.optional_text(sheet.options, "edition") or "2014"])
    classes = aci318_classes(sheet, has_w2=_is_2019(code))
    if classes.get("W") == "W2" and not _is_2019(code):
        fix = "add `edition: 2019` to the method; in the 2014 edition, that class is W1"
        sheet.refuse("outside-table", "ACI 318-14 has no class W2", sheet.zone.at("classes.aci318"), fix)
    if sheet.log.error_count or not classes or (sheet.case.mechanism in CORROSION and "C" not in classes):
        return
    if sheet.case.mechanism in CORROSION and sheet.steel.type != "none":
        check_cover(sheet, code, classes["C"], facts_under(sheet, code, [classes["C"]]))
    limit_mix(sheet, list(classes.values()), code)
    if classes.get("F", "F0") != "F0":
        _limit_air(sheet, classes["F"], code)
        for key in ("spacing_factor", "durability_factor"):
            relation: Any = "≤" if key == "spacing_factor" else "≥"
            sheet.limit_property(
                sheet.mix, key, relation, table("aci318")["tests"][key], key.replace("_", "-")
            )
    scales = sheet.case.mechanism == "scaling" and classes.get("F", "F0") != "F0"
    if scales or classes.get("F") == "F3":
        _limit_additions(sheet)
    if scales:
        sheet.limit_property(
            sheet.mix, "scaling_rating", "≤", table("aci318")["tests"]["scaling_rating"], "scaling"
        )
    if "C" in classes:
        _limit_chloride(sheet, classes["C"], code)
    if _is_2019(code) and classes.get("W", "W0") != "W0":
        sheet.add_requirement("aar", verified=is_non_reactive(sheet.mix))
        sheet.notes.append(
            "Classes W1 and W2 ask for evidence against alkali-silica reaction (26.4.2.2(d); grade B)."
        )


def limit_for_stated_classes(sheet: Sheet) -> None:
    """The code's own limits, without the acceptance tests that SHRP2 adds."""
    classes = {name[0]: name for name in sorted(sheet.zone.texts("classes.aci318"))}
    code = shipped_code(_EDITIONS["2019" if classes.get("W") == "W2" else "2014"])
    limit_mix(sheet, list(classes.values()), code)
    if classes.get("F", "F0") != "F0":
        _limit_air(sheet, classes["F"], code)
    if classes.get("F") == "F3":
        _limit_additions(sheet)
    if "C" in classes:
        _limit_chloride(sheet, classes["C"], code)


def limit_mix(sheet: Sheet, classes: list[str], code: Code) -> None:
    """Strength, water to binder ratio and cement."""
    _limit_strength(sheet, code, _governing(sheet, code, "min_strength", classes))
    ratio = _governing(sheet, code, "max_w_cm", classes)
    if ratio.number:
        sheet.step("Maximum w/cm", "", "", ratio.number, "", _cite(sheet, code, ratio))
        sheet.limit_property(sheet.mix, "w_cm", "≤", ratio.number, "max-w-cm")
    sheet.answer(
        "max_w_cm",
        "Maximum w/cm",
        ratio.number,
        "",
        "max",
        "" if ratio.number else "these classes set no limit",
    )
    for name in classes:
        for found in look_up(code, "sulfate_resistance", name, Facts(sheet, classes)):
            if found.number:
                _limit_cement(sheet, name, SULFATE_RESISTANCES[int(found.number)], code)


def _is_2019(code: Code) -> bool:
    return code.header.name == _EDITIONS["2019"]


def _cite(sheet: Sheet, code: Code, found: Found) -> Source:
    """Nearly every mix has a limit of grade B here, and a note in the terminal on every run would go
    unread.
    """
    return cite_cell(sheet, code, found, report_only=True)


def _governing(sheet: Sheet, code: Code, quantity: str, classes: list[str]) -> Found:
    found = (each for name in classes for each in look_up(code, quantity, name, Facts(sheet, classes)))
    return max(found, key=lambda each: each.severity)


def _metric_strength(psi: int) -> float:
    return float(table("aci318")["metric_strength"][psi])


def _limit_strength(sheet: Sheet, code: Code, found: Found) -> None:
    psi = round(found.severity / PSI)
    least, metric, stated = psi * PSI, _metric_strength(psi), sheet.mix.strength
    if stated is not None and metric <= stated < least * (1 - 1e-9):
        least = metric
        sheet.notes.append(f"{metric:g} MPa stands for {psi} psi, as in the SI edition of ACI 318.")
    sheet.step("Minimum strength", "", "", least, "MPa", _cite(sheet, code, found))
    sheet.limit_property(sheet.mix, "strength", "≥", least, "min-strength")
    sheet.answer("min_strength", "Minimum strength", least, "MPa", "min")


def _meets_option_2(sheet: Sheet) -> bool:
    mix, psi = sheet.mix, int(_S3_OPTION_2["psi"])
    least = min(psi * PSI, _metric_strength(psi)) * (1 - 1e-9)
    return (mix.w_cm or 1.0) <= _S3_OPTION_2["w_cm"] and (mix.strength or 0.0) >= least


def _limit_cement(sheet: Sheet, name: str, needed: str, code: Code) -> None:
    mix, rules = sheet.mix, table("aci318")
    sheet.optional_text(mix, "cement")
    declared = sheet.optional_text(mix, "sulfate_resistance")
    found = declared or cement_resistance(mix)
    holds = None if found is None else SULFATE_RESISTANCES.index(found) >= SULFATE_RESISTANCES.index(needed)
    c3a = sheet.optional_number(mix, "c3a")
    if c3a is not None and not cement_of(mix).is_by_performance:
        limits = rules["c3a"]
        only_sea = sheet.zone.seawater and "soil_sulfate" not in sheet.zone
        lenient = needed == "moderate" and only_sea and (mix.w_cm or 1) <= limits["seawater_w_cm"]
        greatest = limits["seawater" if lenient else needed]
        if c3a > greatest or (needed == "moderate" and not holds):
            found, holds = f"{c3a:g} % C₃A", c3a < greatest or bool(lenient and c3a == greatest)
    at = mix.at("sulfate_resistance" if declared else "cement")
    sheet.add_criterion_in_words(
        "sulfate-resistance", "Sulfate resistance of the cement", found, f"{needed} (class {name})", holds, at
    )
    needs_addition = name == "S3" and not (_is_2019(code) and _meets_option_2(sheet))
    sheet.add_requirement("sulfate-cement", "very high" if needs_addition else needed, verified=bool(holds))
    if name == "S3" and not needs_addition:
        sheet.notes.append("The mix meets option 2 of class S3, with a w/cm of 0.40 and 5000 psi (grade A).")
    if needs_addition:
        is_open = "binder" not in mix or is_blended_unstated(mix)
        present = None if is_open else bool(additions(mix))
        found = None if is_open else "present" if present else "absent"
        sheet.add_criterion_in_words(
            "pozzolan-or-slag", "Pozzolan or slag", found, "present", present, mix.at("binder")
        )
    if needed == "high":
        sheet.add_requirement("no-calcium-chloride")


def _limit_air(sheet: Sheet, name: str, code: Code) -> None:
    mix, air = sheet.mix, table("aci318")["air"]
    size, contents = sheet.optional_number(mix, "max_aggregate"), air[name]
    if size is None:
        _limit_air_for_open_aggregate(sheet, name, code)
        return
    # A size between two columns takes the smaller one's, which asks for more air.
    columns = [index for index, nominal in enumerate(air["sizes"]) if size >= nominal]
    if not columns:
        message = "ACI 318 gives air contents for aggregate of 3/8 in (9.5 mm) and larger"
        sheet.refuse("outside-table", message, mix.at("max_aggregate"), "use a larger aggregate")
        return
    source = Source(code.header.reference, f"Table 19.3.3.1, {name}, {air['size_names'][columns[-1]]}")
    sheet.step("Minimum air content", "", "", contents[columns[-1]], "%", source)
    sheet.limit_property(mix, "air", "≥", _with_relief(sheet, contents[columns[-1]], code), "air")
    sheet.add_requirement("least-aggregate", air["size_names"][columns[-1]], verified=True)


def _relief(sheet: Sheet, code: Code) -> float:
    """The 2019 edition grants it from the strength on, and the older one only above it."""
    rule, strength = table("aci318")["air"]["relief"], sheet.mix.strength or 0.0
    if _is_2019(code):
        return float(rule["less"] * meets(strength, "≥", rule["psi"] * PSI))
    return float(rule["less"] * meets(strength, ">", _metric_strength(rule["psi"])))


def _with_relief(sheet: Sheet, tabulated: float, code: Code) -> float:
    """It is claimed only by a mix that states less air than the table has."""
    if not ((sheet.mix.air or tabulated) < tabulated and (less := _relief(sheet, code))):
        return tabulated
    sheet.optional_number(sheet.mix, "strength")
    sheet.add_requirement("min-strength", sheet.mix.strength, "MPa", verified=True)
    source = Source(code.header.reference, "19.3.3.6; grade B" if _is_2019(code) else "19.3.3.3; grade B")
    return sheet.step("The same, for so strong a concrete", "", "", tabulated - less, "%", source)


def _limit_air_for_open_aggregate(sheet: Sheet, name: str, code: Code) -> None:
    mix, air = sheet.mix, table("aci318")["air"]
    stated = sheet.optional_number(mix, "air")
    served = [index for index, least in enumerate(air[name]) if stated is None or stated >= least]
    served = served or [
        index for index, least in enumerate(air[name]) if (stated or 0) >= least - _relief(sheet, code)
    ]
    column = served[0] if served else -1
    if served and air["sizes"][column] > 40:
        message = f"so little air is enough only with aggregate of {air['size_names'][column]} or more"
        sheet.log.warning("implausible", message, mix.at("air"), "raise it, or state the `max_aggregate`")
    sheet.limit_property(mix, "air", "≥", _with_relief(sheet, air[name][column], code), "air")
    sheet.add_criterion(
        "max-aggregate", "Largest aggregate", None, "≥", air["sizes"][column], "mm", mix.location
    )
    sheet.add_requirement("least-aggregate", air["size_names"][column])


def _limit_additions(sheet: Sheet) -> None:
    mix, holds = sheet.mix, True
    is_open = "binder" not in mix or is_blended_unstated(mix)
    shares = {name: sheet.number(mix, f"binder.{name}") for name in additions(mix)}
    if (own := blended_addition(mix)) and own[1]:
        shares.setdefault(*own)
    if (pozzolan := cement_of(mix).pozzolan) and not shares.keys() & {"fly_ash", "silica_fume"}:
        shares["fly_ash"] = pozzolan  # the limit is on fly ash and other pozzolans alike
    for rule in table("aci318")["binder_limits"]:
        present = [shares[part] for part in rule["parts"] if part in shares]
        if len(present) >= min(len(rule["parts"]), 2):
            at = mix.at(f"binder.{rule['parts'][0]}")
            holds &= sheet.add_criterion(rule["id"], rule["title"], sum(present), "≤", rule["limit"], "%", at)
    if is_open or not shares:
        found = None if is_open else "none"
        sheet.add_criterion_in_words(
            "additions",
            "Additions",
            found,
            "within Table 26.4.2.2(b)",
            None if is_open else True,
            mix.location,
        )
    sheet.add_requirement("addition-limits", verified=holds and not is_open)


def _limit_chloride(sheet: Sheet, name: str, code: Code) -> None:
    """The code limits water-soluble chloride by mass of cement; a total content bounds that from above."""
    mix, title = sheet.mix, "Water-soluble chloride"
    steel_type(sheet)
    found = _governing(sheet, code, "max_soluble_chloride", [name])
    greatest = sheet.step(
        "Maximum water-soluble chloride", "", "", -found.severity, "%", _cite(sheet, code, found)
    )
    cement_share = max(1 - sum(additions(mix).values()) / 100, 0.01)
    if _is_2019(code) and cement_share < 1:
        # The whole binder counts, but the additions only up to the mass of the cement (grade B).
        greatest *= min(1 / cement_share, 2)
        sheet.step(
            "The same, by mass of Portland cement",
            "",
            "",
            greatest,
            "%",
            Source(code.header.reference, "Table 19.3.2.1"),
        )
    total = None if "water_soluble_chloride" in mix else sheet.optional_number(mix, "initial_chloride")
    if total is None:
        sheet.limit_property(mix, "water_soluble_chloride", "≤", greatest, "soluble-chloride")
        return
    at, verified = mix.at("initial_chloride"), False
    if total > (of_binder := -found.severity) * (1 + 1e-9):
        sheet.add_criterion("initial-chloride", "Initial chloride", total, "≤", of_binder, "%", at)
        sheet.remedies.append("lower `initial_chloride`, or state the tested `water_soluble_chloride`")
    elif total / cement_share <= greatest * (1 + 1e-9) and not is_blended_unstated(mix):
        verified = sheet.add_criterion(
            "chloride-of-cement",
            "Total chloride by mass of cement",
            total / cement_share,
            "≤",
            greatest,
            "%",
            at,
        )
    else:
        sheet.add_criterion("water-soluble-chloride", title, None, "≤", greatest, "%", at)
    sheet.add_requirement("soluble-chloride", greatest, "%", verified)
