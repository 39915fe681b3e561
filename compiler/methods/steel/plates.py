"""What the methods for steel share about the plate behind a face."""

from sldc.compiler.checking.sheet import Sheet


def read_thickness(sheet: Sheet, key: str) -> float | None:
    """That of the face, or else of its element."""
    owner = sheet.face if key in sheet.face else sheet.element
    stated, field = sheet.stated_number(owner, key), owner.field_of(key)
    return stated and sheet.given(f"steel.{key}", field.title, field.symbol, stated, "mm")


def keep_whole(sheet: Sheet) -> None:
    """Under a method that allows no loss, the steel need only be as thick as strength requires."""
    if "corrosion-allowance" in other_methods(sheet):
        return
    thickness, required = read_thickness(sheet, "thickness"), read_thickness(sheet, "required_thickness")
    if required:
        with sheet.side_conditions():
            holds = sheet.add_criterion(
                "thickness",
                "Thickness of the steel",
                thickness,
                "≥",
                required,
                "mm",
                sheet.element.at("thickness"),
            )
        sheet.remedies += ["use thicker steel"] * (bool(thickness) and not holds)
        sheet.add_requirement("steel-thickness", max(thickness or 0.0, required), "mm", holds)


def other_methods(sheet: Sheet) -> set[str]:
    assert sheet.case.face is not None
    return {each.field.name for each in sheet.case.face.methods_for("steel-corrosion")} - {sheet.case.method}


def question_back(sheet: Sheet) -> None:
    """For a method that judges the first zone of a face only."""
    face = sheet.case.face
    if (
        face
        and face.back_zone
        and face.back_zone.name != face.zone.name
        and "corrosion-allowance" not in other_methods(sheet)
    ):
        message = (
            f"`{sheet.case.method}` judges the side in zone `{face.zone.name}`, and nothing checks that "
            f"in `{face.back_zone.name}`"
        )
        sheet.add_finding("back-side-unchecked", message, face.section.place("zone"))
