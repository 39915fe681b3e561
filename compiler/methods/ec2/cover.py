"""The nominal cover by EN 1992-1-1, 4.4.1, over all the classes of a face."""

import math

from sldc.compiler.checking.inputs import Unfinished
from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.library import table
from sldc.compiler.methods.common.bond import bond_cover
from sldc.compiler.methods.common.classes import en206_classes
from sldc.compiler.methods.common.cover import answer_cover, question_tolerance, read_cover, steel_type
from sldc.compiler.methods.ec2.annex import check_by_annex
from sldc.compiler.methods.ec2.national import COVER_PREFIXES, code, national, parameter
from sldc.compiler.methods.ec2.recommended import abrasion_addition, cover_columns, strength_for_reduction
from sldc.compiler.project.model import is_cast_on_ground
from sldc.compiler.reading.sections import Stated


def limit_for_stated_classes(sheet: Sheet) -> None:
    """For a face that another method checks, and whose bars need not be known."""
    if "cover" in sheet.face and any(
        name in cover_columns("reinforcing_cover") for name in sheet.zone.texts("classes.en206")
    ):
        check(sheet, needs_bars=False)
    else:
        raise Unfinished


def check(sheet: Sheet, needs_bars: bool = True) -> None:
    if "national.annex" in sheet.case.project.root:
        check_by_annex(sheet, needs_bars)
        return
    if "measures" in sheet.options:
        sheet.refuse(
            "conflict",
            "`measures` are those of a national annex",
            sheet.options.at("measures"),
            "remove it, or state `national: {annex: ...}`",
        )
    face, cover, steel = sheet.face, read_cover(sheet), steel_type(sheet)
    durability = _durability_cover(sheet, steel, sheet.case.mechanism if needs_bars else "carbonation")
    with sheet.side_conditions():
        bond, deviation = bond_cover(sheet) if needs_bars else 0.0, read_deviation(sheet)
    formula, adjusted = "$c_{dur}$ + $Δc_{γ}$", durability + parameter(sheet, "safety_addition")
    for applies, key, symbol in (
        (steel == "stainless", "stainless_reduction", "Δc_{st}"),
        (sheet.flag(sheet.options, "coated"), "coating_reduction", "Δc_{add}"),
    ):
        if applies:
            formula, adjusted = f"{formula} − ${symbol}$", adjusted - parameter(sheet, key)
    if sheet.known("Δc_{add}"):
        sheet.add_requirement("added-protection")
    extra = abrasion_addition(sheet.optional_text(face, "abrasion")) + 5 * sheet.flag(face, "uneven")
    against = sheet.optional_text(face, "cast_against")
    ground = None if against == "formwork" else against
    floor = parameter(sheet, f"against_{ground}") if ground else 0.0
    sheet.inputs_complete()
    sheet.codes.append("ec2")

    rules = {"durability": adjusted, "bond": bond, "the minimum cover of 10 mm": 10.0}
    rule = max(rules, key=rules.__getitem__)
    sheet.step(
        "Minimum cover", "c_{min}", f"max($c_{{b}}$, {formula}, 10)", rules[rule], "mm", code("eq. 4.2")
    )
    formula = "$c_{min}$ + $Δc_{dev}$" + " + $Δc_{s}$" * bool(extra) + " + $m$" * bool(cover.milling)
    formula += " + $c_{o}$" * bool(cover.lost)
    if extra:
        sheet.step("Addition for abrasion or an uneven surface", "Δc_{s}", "", extra, "mm", code("4.4.1.2"))
    nominal = rules[rule] + deviation + extra + cover.deducted
    if ground:
        formula = f"max({formula}, $k_{{{1 if ground == 'blinding' else 2}}}$)"
        rule, nominal = (f"casting against {ground}", floor) if floor > nominal else (rule, nominal)
    sheet.step("Nominal cover needed", "c_{nom}", formula, nominal, "mm", code("eq. 4.1"))
    sheet.step("Rule that governs", "", "", rule, "", None)
    sheet.add_criterion("cover", "Nominal cover", cover.nominal, "≥", nominal, "mm", face.at("cover"))
    answer_cover(sheet, cover, nominal, f"{rule} governs")
    sheet.add_requirement("cover-deviation", deviation, "mm")
    if not (sheet.fails or against):
        _question_ground(sheet, cover.nominal)
    if not sheet.fails:
        question_tolerance(sheet, cover.nominal, max(rules.values()) + extra + cover.deducted, deviation)


def _question_ground(sheet: Sheet, nominal: float) -> None:
    case = sheet.case
    if case.face and not case.as_built and is_cast_on_ground(case.element, case.face):
        least = parameter(sheet.side_sheet(), "against_blinding")
        if nominal < least:
            message = (
                "the underside of a footing is cast on the ground, "
                f"and needs {sheet.show(least, 'mm')} even on blinding"
            )
            sheet.add_finding("footing-on-ground", message, sheet.face.place("cover"))


def read_deviation(sheet: Sheet) -> float:
    options = sheet.options
    usual = parameter(sheet, "cover_deviation")
    deviation, control = (
        sheet.optional_number(options, "cover_deviation"),
        sheet.optional_text(options, "cover_control"),
    )
    if deviation is None:
        return usual
    if deviation < min(table("eurocode")["least_deviation"].get(control, usual), usual):
        message = f"a deviation of {deviation:g} mm needs closer control of the cover than is stated"
        fix = "add `cover_control: measured` for 5 mm or more, or `cover_control: rejection`"
        sheet.refuse("out-of-range", message, options.at("cover_deviation"), fix)
    elif deviation < usual:
        sheet.add_requirement("cover-control", control)
    return float(deviation)


def _durability_cover(sheet: Sheet, steel: str, mechanism: str) -> float:
    assert sheet.case.face is not None
    key, place = (
        ("prestressing_cover", "Table 4.5N")
        if steel == "prestressing"
        else ("reinforcing_cover", "Table 4.4N")
    )
    recommended, own = cover_columns(key), national(sheet).section(key)
    names = [
        name
        for name in en206_classes(sheet, sheet.case.face.zone, COVER_PREFIXES[mechanism])
        if name in recommended
    ]
    covers = {}
    for name, grade in _structural_classes(sheet, names).items():
        column, source = own.numbers(name) if name in own else recommended[name], code(f"{place}, S{grade}")
        if len(column) != len(recommended[name]):
            message = "a column of a cover table has six values, for S1 to S6"
            sheet.refuse("out-of-range", message, own.at(name), "give all six")
            continue
        origin = own.at(name) if name in own else source
        title = f"Tabulated cover for {name}"
        covers[name] = sheet.given(f"cover.{name}", title, "", Stated(float(column[grade - 1]), origin), "mm")
    name = max(covers, key=covers.__getitem__, default="")
    return sheet.step(
        "Minimum cover for durability",
        "c_{dur}",
        "",
        covers.get(name, math.nan),
        "mm",
        code(f"{place}, {name}"),
    )


def _structural_classes(sheet: Sheet, names: list[str]) -> dict[str, int]:
    element, life, base = sheet.element, sheet.life(), parameter(sheet, "base_class")
    strength = sheet.optional_number(sheet.mix, "strength")
    if life > 100:
        message = f"Table 4.3N ends at 100 years; for {life:g} years class S6 is used, with no reduction"
        sheet.notes.append(f"{message}.")
        for name in names:
            _earns_reduction(sheet, name, strength)
        return dict.fromkeys(names, 6)
    if life not in (50, 100):
        sheet.notes.append(
            f"Table 4.3N knows 50 and 100 years. {life:g} years is given the class of the next longer."
        )
    is_slab = sheet.optional_flag(element, "slab_geometry")
    is_slab = sheet.optional_text(element, "type") == "slab" if is_slab is None else is_slab
    controlled = sheet.flag(element, "quality_control")
    if controlled:
        sheet.add_requirement("special-control")
    changes = {
        "life over 50 years": 2 * (life > 50),
        "slab geometry": -is_slab,
        "quality control": -controlled,
    }
    grades = {}
    for name in names:
        terms = {**changes, "strength": -_earns_reduction(sheet, name, strength)}
        grades[name] = 4 if math.isnan(base) else min(max(int(base) + sum(terms.values()), 1), 6)
        if (grade := base + sum(terms.values())) > 6:
            sheet.measure(
                "structural_class", "the structural class", grade, "", national(sheet).place("base_class")
            )
        reasons = "".join(
            f", {change:+d} for {reason}" for reason, change in terms.items() if change
        ).replace("-", "−")
        sheet.step(
            f"Structural class for {name}",
            "",
            "",
            f"S{grades[name]}" + f" (S{base:g}{reasons})" * bool(reasons),
            "",
            code("Table 4.3N"),
        )
    return grades


def _earns_reduction(sheet: Sheet, name: str, strength: float | None) -> bool:
    tables, mix = table("eurocode"), sheet.mix
    indicative, needed = tables["indicative_strength"][name], strength_for_reduction(name)
    if strength is None:
        sheet.add_requirement("min-strength", indicative, "MPa")
        return False
    if needed - 5 <= strength < needed and (sheet.optional_number(mix, "air") or 0) > 4:
        needed -= 5  # one strength class
        sheet.add_requirement("air", mix.air, "%", verified=True)
    sheet.add_requirement(
        "min-strength", needed if strength >= needed else indicative, "MPa", strength >= indicative
    )
    return bool(strength >= needed)
