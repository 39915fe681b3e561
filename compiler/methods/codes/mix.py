"""The mix against a code's limits, merged over the classes of a face."""

from collections.abc import Sequence

from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.codes.model import Code
from sldc.compiler.codes.quantities import OF_THE_MIX, QUANTITIES, SULFATE_RESISTANCES
from sldc.compiler.library import merged
from sldc.compiler.methods.codes.citing import (
    cite_cell,
    cite_warnings,
    fail_as_forbidden,
    refuse_unless_tabulated,
)
from sldc.compiler.methods.codes.facts import Facts
from sldc.compiler.methods.codes.lookup import Found, look_up
from sldc.compiler.methods.common.cast_in_chloride import limit_cast_in_chloride
from sldc.compiler.project.mixes import (
    STRENGTH_CLASSES,
    added_to_cement,
    additions,
    cement_resistance,
    share_that_counts,
)
from sldc.compiler.results.vocabulary import Relation, Source
from sldc.compiler.units import KINDS

_CUBE_OVER_CYLINDER = 1.25  # the usual ratio among the classes of EN 206


def governing_limits(
    sheet: Sheet, codes: Sequence[Code], classes: list[str], facts: Facts
) -> dict[str, Found]:
    """By quantity. A later code serves where the earlier have nothing on a quantity for a class."""
    governing = {}
    for quantity in OF_THE_MIX:
        found = [
            each
            for name in classes
            for each in next(filter(None, (look_up(code, quantity, name, facts) for code in codes)), [])
            if refuse_unless_tabulated(sheet, each)
        ]
        cite_warnings(sheet, codes[0], found)
        if found:
            governing[quantity] = max(found, key=lambda each: each.severity)
    return governing


def limit_mix(sheet: Sheet, code: Code, governing: dict[str, Found]) -> None:
    for quantity, found in governing.items():
        if found.is_forbidden:
            fail_as_forbidden(sheet, code, found)
        elif found.number is not None:
            _limit(sheet, code, found, found.number)
        if quantity == "max_w_cm" and not found.is_forbidden:
            note = "" if found.number else "these classes set no limit"
            sheet.answer("max_w_cm", "Maximum w/c", found.number, "", "max", note)
    ratio, content = (
        each.number if (each := governing.get(name)) else None for name in ("max_w_cm", "min_binder")
    )
    if code.has_k_values and additions(sheet.mix) and governing:
        _credit_additions(sheet, ratio, content)


def _limit(sheet: Sheet, code: Code, found: Found, limit: float) -> None:
    mix, quantity = sheet.mix, QUANTITIES[found.quantity]
    if found.quantity == "sulfate_resistance":
        _limit_cement(sheet, code, found, SULFATE_RESISTANCES[int(limit)])
        return
    sheet.step(quantity.title, "", "", limit, KINDS[quantity.kind].base, cite_cell(sheet, code, found))
    relation: Relation = "≥" if quantity.severe == "higher" else "≤"
    match found.quantity:
        case "max_chloride":
            limit_cast_in_chloride(sheet, limit)
        case "min_cube_strength":
            _limit_cubes(sheet, limit)
        case "min_strength":
            _limit_cylinders(sheet, limit)
        case "max_charge_passed" | "min_resistivity" | "max_migration_coefficient":
            sheet.limit_property(mix, quantity.mix_key, relation, limit, quantity.topic)
            details = {"test_age": f"{mix.number('electrical_test_age', 28.0):.0f}"}
            details = merged("clauses")[quantity.topic].get("usual", details)
            sheet.requirements[-1] = sheet.requirements[-1]._replace(details=tuple(details.items()))
        case _:
            sheet.limit_property(mix, quantity.mix_key, relation, limit, quantity.topic)


def _limit_cylinders(sheet: Sheet, limit: float) -> None:
    mix = sheet.mix
    sheet.limit_property(mix, "strength", "≥", limit, "min-strength")
    if "cube_strength" in mix and (limit in STRENGTH_CLASSES or "strength" not in mix):
        of_class = next((cube for cylinder, cube in STRENGTH_CLASSES.items() if cylinder >= limit), limit)
        sheet.limit_property(mix, "cube_strength", "≥", of_class, "min-cube-strength")
    sheet.answer("min_strength", "Minimum strength", limit, "MPa", "min")


def _limit_cubes(sheet: Sheet, limit: float) -> None:
    """`strength` is that of cylinders, but someone who works with cubes may have meant those."""
    mix = sheet.mix
    cylinder = None if "cube_strength" in mix else sheet.optional_number(mix, "strength")
    if cylinder is None:
        sheet.limit_property(mix, "cube_strength", "≥", limit, "min-cube-strength")
    else:
        holds = sheet.add_criterion(
            "cylinders-for-cubes",
            "Cylinder strength, taken for that of cubes",
            cylinder,
            "≥",
            limit,
            "MPa",
            mix.at("strength"),
        )
        sheet.add_requirement("min-cube-strength", limit, "MPa", holds)
        if not holds and cylinder * _CUBE_OVER_CYLINDER >= limit:
            sheet.remedies.append("state the mix's `cube_strength`, or a grade such as `strength: M30`")
    sheet.answer("min_strength", "Minimum strength, of cubes", limit, "MPa", "min")


def _limit_cement(sheet: Sheet, code: Code, found: Found, needed: str) -> None:
    assert sheet.case.face is not None
    # A class XA of EN 206 may be for an acid, against which such a cement does not help.
    is_for_sulfate = "sulfate" in sheet.case.face.zone.mechanisms or found.table.header.name != "en206"
    if needed != "none" and is_for_sulfate:
        cite_cell(sheet, code, found)
        mix = sheet.mix
        stated = sheet.optional_text(mix, "sulfate_resistance")
        if (
            stated is None and code.header.classes_of != "en206"
        ):  # a type of ASTM declares nothing under EN 197
            stated = cement_resistance(mix)
        holds = (
            None if stated is None else SULFATE_RESISTANCES.index(stated) >= SULFATE_RESISTANCES.index(needed)
        )
        sheet.add_criterion_in_words(
            "sulfate-resistance",
            QUANTITIES[found.quantity].title,
            stated,
            needed,
            holds,
            mix.at("sulfate_resistance"),
        )
        sheet.add_requirement("en-sulfate-cement", needed, verified=bool(holds))


def _credit_additions(sheet: Sheet, greatest_ratio: float | None, least_content: float | None) -> None:
    """The limits are on cement, and an addition counts as cement only by its k-value."""
    mix, added = sheet.mix, added_to_cement(sheet.mix)
    sheet.add_requirement("k-value")
    if not (added and "w_cm" in mix and "binder.content" in mix):
        sheet.add_criterion_in_words(
            "k-value", "Credit for additions", None, "as the k-value rules allow", None, mix.at("binder")
        )
    if not added:
        return
    ratio, content = mix.w_cm, mix.binder_content
    share = sheet.step(
        "Share of the binder that counts", "", "", share_that_counts(mix), "", Source("en206", "5.2.5.2")
    )
    holds = True
    if ratio and greatest_ratio:
        holds &= sheet.add_criterion(
            "equivalent-w-c", "Equivalent w/c", ratio / share, "≤", greatest_ratio, "", mix.at("w_cm")
        )
    if content and least_content:
        at = mix.at("binder.content")
        holds &= sheet.add_criterion(
            "equivalent-cement", "Equivalent cement content", content * share, "≥", least_content, "kg/m3", at
        )
    if not holds:
        sheet.remedies.append("use less water or less addition, or name the blended `cement` that holds it")
