"""Minimum dimensions and axis distances of members in fire (EN 1992-1-2, section 5)."""

import math

from sldc.compiler.checking.inputs import Unfinished
from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.diagnostics import suggest
from sldc.compiler.library import table
from sldc.compiler.methods.common.cover import Cover, answer_cover, steel_type
from sldc.compiler.methods.ec2 import fire_upright, section
from sldc.compiler.methods.ec2.cover import read_deviation
from sldc.compiler.project.attributes import BarValues
from sldc.compiler.project.model import Face
from sldc.compiler.reading.sections import Stated
from sldc.compiler.results.identifiers import name_id
from sldc.compiler.results.vocabulary import Source

_CORNER_ADDITION = 10.0
_STRAND_ADDITION = 15.0  # 5.2(5); bars would need 10
_LEAST_REDISTRIBUTION = 0.85  # for the tables of continuous members
_STRONGEST = 50.0


def check(sheet: Sheet) -> None:
    rating = sheet.choice(sheet.options, "rating")
    kind, minutes = _kind(sheet, rating), int(rating.lstrip("REI"))
    _limit_strength(sheet)
    if kind == "wall" and rating.startswith("EI"):
        fire_upright.wall(sheet, rating, minutes)
        return
    steel = _main_steel(sheet)
    links, diameter = (
        sheet.number(
            steel, "links", Stated(0.0, Source("sldc", "none in a slab" if kind == "slab" else "none"))
        ),
        sheet.number(steel, "diameter"),
    )
    faces = _listed_faces(sheet, "faces", list(section.outer_faces(sheet).values()))
    heated = _with_strands(sheet, faces)
    covers = {face.name: section.face_cover(sheet, face) for face in heated}
    deviation = read_deviation(sheet) if sheet.flag(sheet.options, "add_deviation") else None
    if kind == "column":
        provided = min((covers[face.name] - _cover_for(face, 0.0) for face in heated), default=0.0)
        if (axis := fire_upright.column(sheet, steel, minutes, provided)) is None:
            return
    elif kind == "wall":
        axis = fire_upright.wall(sheet, rating, minutes) or 0.0
    else:
        axis = _slab(sheet, minutes) if kind == "slab" else _beam(sheet, minutes, faces)
        has_underside = any(face.facing in ("down", None) for face in sheet.case.element.outer_faces)
        places = sheet.options.place(), sheet.element.place("faces")
        sheet.measure("underside", "the soffit", "stated" if has_underside else "missing", "", *places)
    # Any face of a beam may be a side, with corner bars, unless the spec says which are.
    sides = [face.name for face in _listed_faces(sheet, "sides", faces)] if kind == "beam" else []
    sheet.inputs_complete()
    if axis >= 70:
        message = "an axis distance of 70 mm or more calls for surface reinforcement, which is not checked"
        sheet.add_note("unchecked", message, sheet.element.location, "provide it, or enlarge the member")
    needs = []
    for face in heated:
        is_side = face.name.partition(":")[0] in sides
        formula = _formula(face, is_side, (links, diameter)) + " + $Δc_{dev}$" * (deviation is not None)
        needed = _cover_for(face, axis + _CORNER_ADDITION * is_side) + (deviation or 0)
        sheet.note_read(face.reinforcement, "links", "diameter", "min_diameter", "type")
        sheet.step(
            f"Nominal cover needed ({face.name}{', corner bars' * is_side})", "", formula, needed, "mm", None
        )
        id, title = f"cover-{name_id(face.name)}", f"Nominal cover ({face.name})"
        sheet.add_criterion(id, title, covers[face.name], "≥", needed, "mm", face.section.at("cover"))
        needs.append((needed, covers[face.name]))
    needed, stated = max(needs, key=lambda pair: (pair[0], -pair[1]))
    answer_cover(sheet, Cover(stated, 0.0), needed)
    sheet.answer("axis_distance", "Minimum axis distance", axis, "mm", "min")
    more = f", and {sheet.show(axis + _CORNER_ADDITION, 'mm')} from the sides" * (kind == "beam")
    more += f"; prestressing steel shall lie {sheet.show(_STRAND_ADDITION, 'mm')} deeper" * any(
        map(_is_strand, heated)
    )
    sheet.add_requirement("axis-distance", axis, "mm", not sheet.fails, rating=rating, corner=more)


def _kind(sheet: Sheet, rating: str) -> str:
    kind: str = table("eurocode")["fire"]["members"].get(sheet.choice(sheet.element, "type"), "")
    is_plain = any(face.is_plain for face in sheet.case.element.faces)
    if "type" not in sheet.inputs:
        return "slab"  # it is missing, and the error is in the log
    if not kind:
        message = "`ec2` checks fire for beams, slabs, columns and walls only"
    elif rating.startswith("EI") and kind in ("beam", "column"):
        message = f"{rating} says nothing of the load, which a {kind} bears"
    elif is_plain and not (kind == "wall" and rating.startswith("EI")):
        message = f"the tables for {rating} are for reinforced concrete"
    else:
        return kind
    sheet.refuse("conflict", message, sheet.element.at("type"), "correct the element, or remove the rating")
    raise Unfinished


def _limit_strength(sheet: Sheet) -> None:
    strength = sheet.mix.strength or 0.0
    if strength > _STRONGEST and sheet.case.project.format == 1:  # where a finding would only warn
        fix = "check a stronger one by section 6 of EN 1992-1-2"
        sheet.refuse(
            "outside-table", "the fire tables are for concrete up to C50/60", sheet.mix.at("strength"), fix
        )
    places = sheet.options.place("rating"), sheet.mix.place("strength")
    sheet.measure("strength_in_fire", "the strength", strength, "MPa", *places)


def _main_steel(sheet: Sheet) -> BarValues:
    """Each face is judged with its own bars, so where they differ any of them can stand in the inputs."""
    faces = sheet.case.element.outer_faces
    if (
        len(faces) > 1
        and not sheet.element.tension_face
        and any("reinforcement" in face.section for face in faces)
    ):
        return min((face.reinforcement for face in faces), key=lambda steel: steel.integer("count", 0))
    steel_type(sheet)
    return sheet.steel


def _is_strand(face: Face) -> bool:
    return face.reinforcement.type == "prestressing"


def _with_strands(sheet: Sheet, faces: list[Face]) -> list[Face]:
    names = {face.name for face in faces}
    layers = (each for each in sheet.case.element.faces if each.is_layer and _is_strand(each))
    return [*faces, *(each for each in layers if each.name.partition(":")[0] in names)]


def _bars(face: Face) -> tuple[float, float]:
    """Links and diameter. A face that states none gains nothing, and a layer's cover is to its own steel."""
    steel = face.reinforcement
    return (steel.links or 0.0) * (not face.is_layer), min(
        steel.diameter or 0.0, steel.number("min_diameter", math.inf)
    )


def _cover_for(face: Face, axis: float) -> float:
    links, diameter = _bars(face)
    return (
        axis
        + _STRAND_ADDITION * _is_strand(face)
        - links
        - diameter / 2
        + face.section.number("milling", 0.0)
    )


def _formula(face: Face, is_side: bool, named: tuple[float, float]) -> str:
    (links, diameter), milling = _bars(face), face.section.number("milling", 0.0)
    steel = (
        r" − $φ_{w}$ − \frac{$φ$}{2}"
        if (links, diameter) == named
        else rf" − {links:g} − \frac{{{diameter:g}}}{{2}}"
    )
    return "$a$" + " + 10" * is_side + " + 15" * _is_strand(face) + steel + f" + {milling:g}" * bool(milling)


def _system(sheet: Sheet) -> str:
    if "system" not in sheet.element:
        message = "in fire, a beam or slab that does not say is simply supported"
        message += ", and heated on every face" * ("faces" not in sheet.options)
        sheet.add_note("assumed", message, sheet.element.location, "state its `system`")
    return sheet.choice(sheet.element, "system", Stated("simply-supported", Source("sldc", "the safe value")))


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
        _is_continuous(sheet, _system(sheet)),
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
    height, system = section.read_height(sheet), _system(sheet)
    thickness, *axes = tables["slab"][minutes]
    kind, axis, place = "one-way", axes[0], "Table 5.8"
    if system == "flat-slab":
        thickness, flat = tables["flat_slab"][minutes]
        if _is_continuous(sheet, system):
            kind, axis, place = "flat", flat, "Table 5.9"
            if "redistribution" not in element:
                message = (
                    "in fire, a flat slab that states no `redistribution` sheds at most 15 % of its moments"
                )
                sheet.add_note("assumed", message, element.location, "state it if it is more")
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
