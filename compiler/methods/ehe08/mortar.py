"""Coating mortars as cover (EHE-08, Annex 9, section 2)."""

from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.library import table
from sldc.compiler.results.vocabulary import Source


def equivalent_cover(sheet: Sheet, classes: list[str]) -> float:
    """What the face's mortar adds to the cover. One that breaks a rule fails the check and adds nothing."""
    face, rules = sheet.face, table("ehe08")["mortar"]
    if "mortar" not in face:
        return 0.0
    thickness, at = sheet.number(face, "mortar.thickness"), face.at("mortar")
    if face.number("milling"):
        message = "milling would take the mortar off, and Annex 9 counts permanent coatings only"
        sheet.refuse("conflict", message, at, "keep one of the two")
    allowed = all(name in rules["classes"] for name in classes)
    sheet.add_criterion_in_words(
        "mortar-exposure",
        "Exposure of the mortar",
        ", ".join(classes),
        "IIa, IIb or IIIa, with no specific class",
        allowed,
        at,
    )
    sheet.add_criterion(
        "mortar-thickness",
        "Thickness of the mortar",
        thickness,
        "≤",
        rules["thickness"],
        "mm",
        face.at("mortar.thickness"),
    )
    for key, (relation, limit) in rules["properties"].items():
        sheet.limit_property(face, f"mortar.{key}", relation, limit, f"mortar-{key.replace('_', '-')}")
    if sheet.fails:
        sheet.remedies.append("bring the mortar within the rules, or remove it from the spec")
        return sheet.step(
            "Cover that the mortar is worth", "c_{e}", "", 0.0, "mm", Source("ehe08", "Annex 9, 2")
        )
    factor = _factor(sheet, classes)
    sheet.add_requirement("mortar", thickness, "mm", verified=True)
    sheet.answer("mortar_factor", "Equivalence factor of the mortar", factor)
    return sheet.step(
        "Cover that the mortar is worth",
        "c_{e}",
        "$λ$ · $e$",
        factor * thickness,
        "mm",
        Source("ehe08", "Annex 9, 2"),
    )


def _factor(sheet: Sheet, classes: list[str]) -> float:
    """The least that the tests which apply allow."""
    mortar, rules = sheet.face.section("mortar"), table("ehe08")["mortar"]
    keys = []
    if "IIIa" in classes:
        keys = [key for key in ("chloride_rate", "capillarity") if key in mortar] or ["chloride_rate"]
    if classes != ["IIIa"] or (sheet.case.mechanism == "carbonation" and "carbonation_rate" in mortar):
        keys.append("carbonation_rate")
    found = []
    for key in keys:
        value, field = sheet.number(sheet.face, f"mortar.{key}"), mortar.field_of(key)
        rows = zip(rules["factors"], rules[key]["limits"], strict=True)
        factor, limit = next((row for row in rows if value <= row[1]), (0.0, None))
        found.append((factor, rules[key]["place"]))
        if limit is None:
            sheet.notes.append(f"The mortar is beyond {rules[key]['place']}, so it is given no credit.")
        else:
            sheet.add_requirement(f"mortar-{key.replace('_', '-')}", limit, field.unit, verified=True)
    factor, place = min(found)
    return sheet.step("Equivalence factor of the mortar", "λ", "", float(factor), "", Source("ehe08", place))
