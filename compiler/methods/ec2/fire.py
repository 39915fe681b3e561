"""Minimum dimensions and axis distances of beams and slabs in fire (EN 1992-1-2, section 5)."""

from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.diagnostics import suggest
from sldc.compiler.library import table
from sldc.compiler.methods.common.cover import Cover, answer_cover
from sldc.compiler.methods.ec2 import section
from sldc.compiler.methods.ec2.cover import read_deviation
from sldc.compiler.project.model import Face
from sldc.compiler.results.identifiers import name_id
from sldc.compiler.results.vocabulary import Source

_CORNER_ADDITION = 10.0
_LEAST_REDISTRIBUTION = 0.85  # for the tables of continuous members


def check(sheet: Sheet) -> None:
    is_slab, rating = section.is_slab(sheet), sheet.choice(sheet.options, "rating")
    minutes = int(rating.lstrip("REI"))
    links, diameter = section.links(sheet), sheet.number(sheet.steel, "diameter")
    faces = _listed_faces(sheet, "faces", list(section.outer_faces(sheet).values()))
    covers = {face.name: section.face_cover(sheet, face) for face in faces}
    deviation = read_deviation(sheet) if sheet.flag(sheet.options, "add_deviation") else None
    if (sheet.mix.strength or 0) > 50:
        message = "the fire tables are for concrete up to C50/60"
        sheet.refuse(
            "outside-table",
            message,
            sheet.mix.at("strength"),
            "check a stronger one by section 6 of EN 1992-1-2",
        )
    axis = _slab(sheet, minutes) if is_slab else _beam(sheet, minutes, faces)
    has_underside = any(face.facing in ("down", None) for face in sheet.case.element.outer_faces)
    places = sheet.options.place(), sheet.element.place("faces")
    sheet.measure("underside", "the soffit", "stated" if has_underside else "missing", "", *places)
    # Any face of a beam may be a side, with corner bars, unless the spec says which are.
    sides, needs = [] if is_slab else [face.name for face in _listed_faces(sheet, "sides", faces)], []
    sheet.inputs_complete()
    for face in faces:
        is_side = face.name in sides
        # A face has its own bars, which need not be those in tension. One that states none gains nothing.
        own = [face.reinforcement.number(key, 0.0) for key in ("links", "diameter")]
        sheet.note_read(face.reinforcement, "links", "diameter")
        steel = (
            r" − $φ_{w}$ − \frac{$φ$}{2}"
            if own == [links, diameter]
            else rf" − {own[0]:g} − \frac{{{own[1]:g}}}{{2}}"
        )
        formula = "$a$" + " + 10" * is_side + steel + " + $Δc_{dev}$" * (deviation is not None)
        needed = axis + _CORNER_ADDITION * is_side - own[0] - own[1] / 2 + (deviation or 0)
        title = f"Nominal cover needed ({face.name}{', corner bars' * is_side})"
        milling = face.section.number("milling", 0.0)
        needed = sheet.step(
            title, "", formula + f" + {milling:g}" * bool(milling), needed + milling, "mm", None
        )
        sheet.add_criterion(
            f"cover-{name_id(face.name)}",
            f"Nominal cover ({face.name})",
            covers[face.name],
            "≥",
            needed,
            "mm",
            face.section.at("cover"),
        )
        needs.append((needed, covers[face.name]))
    needed, stated = max(needs, key=lambda pair: (pair[0], -pair[1]))
    answer_cover(sheet, Cover(stated, 0.0), needed)
    sheet.answer("axis_distance", "Minimum axis distance", axis, "mm", "min")
    corner = "" if is_slab else f", and {sheet.show(axis + _CORNER_ADDITION, 'mm')} from the sides"
    sheet.add_requirement("axis-distance", axis, "mm", not sheet.fails, rating=rating, corner=corner)


def _listed_faces(sheet: Sheet, key: str, among: list[Face]) -> list[Face]:
    """Those that the option names, or else all."""
    faces, options = {face.name: face for face in among}, sheet.options
    if sheet.find(options, key) is None:
        return among
    names = options.texts(key)
    for name in names or [""]:
        if name not in faces and faces:
            message = f"`{name}` is not one of these faces" if name else f"`{key}` is empty"
            sheet.refuse("unknown-name", message, options.at(key), suggest(name, faces))
    sheet.text(key, options.field_of(key).title, ", ".join(names), options.at(key))
    return [faces[name] for name in names if name in faces]


def _is_continuous(sheet: Sheet, system: str) -> bool:
    redistribution = sheet.optional_number(sheet.element, "redistribution") or 1.0
    return system in ("end-span", "interior-span", "flat-slab") and redistribution >= _LEAST_REDISTRIBUTION


def _beam(sheet: Sheet, minutes: int, heated: list[Face]) -> float:
    element, tables = sheet.element, table("eurocode")["fire"]
    width, continuous = (
        sheet.number(element, "section.width"),
        _is_continuous(sheet, sheet.choice(element, "system")),
    )
    pairs = tables["continuous" if continuous else "simply_supported"][minutes]
    source = Source("ec2-fire", "Table 5.6" if continuous else "Table 5.5")
    if not sheet.add_criterion("width", "Width", width, "≥", pairs[0][0], "mm", element.at("section.width")):
        sheet.remedies.append(f"widen the beam to {sheet.show(pairs[0][0], 'mm')}")
    least, axis = max((pair for pair in pairs if pair[0] <= width + 1e-9), default=pairs[0])
    sheet.add_requirement("width", least, "mm", verified=width >= least)
    if (height := element.height) and any(face.facing in ("up", None) for face in heated):
        places, narrowest = (
            (element.place("section.height"), sheet.options.place("faces")),
            pairs[0][0],
        )
        sheet.note_read(element, "section.height")
        sheet.measure("minimum_width", "", narrowest, "mm", *places)
        sheet.measure("heated_height", "the `height` of a beam heated on all sides", height, "mm", *places)
        if height >= narrowest:
            title = "the area of a beam heated on all sides, over the square of the minimum width,"
            sheet.measure("heated_area", title, width * height / narrowest**2, "", *places)
    if "web_thickness" in element:
        by_class = tables["web"][minutes]
        thinnest = by_class.get(sheet.optional_text(sheet.options, "web_class"), max(by_class.values()))
        sheet.limit_property(element, "web_thickness", "≥", thinnest, "web-thickness")
    return sheet.step(f"Axis distance for a width of {least} mm or more", "a", "", float(axis), "mm", source)


def _slab(sheet: Sheet, minutes: int) -> float:
    element, tables = sheet.element, table("eurocode")["fire"]
    height, system = section.read_height(sheet), sheet.choice(element, "system")
    thickness, *axes = tables["slab"][minutes]
    kind, axis, place = "one-way", axes[0], "Table 5.8"
    if system == "flat-slab":
        thickness, flat = tables["flat_slab"][minutes]
        if _is_continuous(sheet, system):
            kind, axis, place = "flat", flat, "Table 5.9"
    elif (ratio := sheet.optional_number(element, "span_ratio") or 99) <= 2 and system != "cantilever":
        kind, axis = "two-way", axes[1 if ratio <= 1.5 else 2]
    if not sheet.add_criterion(
        "thickness", "Thickness", height, "≥", thickness, "mm", element.at("section.height")
    ):
        sheet.remedies.append(f"thicken the slab to {sheet.show(thickness, 'mm')}")
    sheet.add_requirement("thickness", thickness, "mm", verified=height >= thickness)
    return sheet.step(
        f"Axis distance of a {kind} slab", "a", "", float(axis), "mm", Source("ec2-fire", place)
    )
