"""The rectangular section of a beam or slab, its actions, and the steel that it needs and has."""

import math
from collections.abc import Callable
from typing import NamedTuple, TypeVar

from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.diagnostics import suggest
from sldc.compiler.methods.common.cover import steel_type
from sldc.compiler.methods.common.members import measure_span
from sldc.compiler.methods.ec2.national import code, parameter
from sldc.compiler.models import ec2_sections as model
from sldc.compiler.project.attributes import ElementValues
from sldc.compiler.project.model import Face, spans_both_ways
from sldc.compiler.reading.sections import Stated
from sldc.compiler.results.vocabulary import Source

T = TypeVar("T")
_MOMENT_DIVISORS = {"simply-supported": 8, "cantilever": 2}
_STRENGTHS = (12, 90)
_STRONGEST_STEEL = 600


class Rectangle(NamedTuple):
    is_slab: bool
    width: float
    depth: float  # effective
    fck: float
    fyk: float


class Actions(NamedTuple):
    """Characteristic moments, in kNm."""

    permanent: float
    variable: float


def is_slab(sheet: Sheet) -> bool:
    """Refuses whatever is not a reinforced beam or slab."""
    kind = sheet.choice(sheet.element, "type")
    steel_type(sheet)
    if "type" in sheet.inputs and (kind not in ("slab", "deck", "beam", "girder") or sheet.is_prestressed):
        message = f"`ec2` checks {sheet.case.mechanism} for reinforced beams and slabs only"
        sheet.refuse(
            "conflict", message, sheet.element.at("type"), "correct the element, or remove the check"
        )
    return kind in ("slab", "deck")


def outer_faces(sheet: Sheet) -> dict[str, Face]:
    faces = {face.name: face for face in sheet.case.element.outer_faces}
    if not faces and not sheet.element.section("faces").entries:
        sheet.missing(sheet.element, "faces", "add a face with its zone and cover")
    sheet.incomplete |= not faces
    return faces


def face_cover(sheet: Sheet, face: Face, symbol: str = "") -> float:
    cover = sheet.number(face.section, "cover", symbol=symbol)
    if item := sheet.inputs.pop("cover", None):
        sheet.record(item._replace(name=f"{face.name}.cover", title=f"Nominal cover ({face.name})"))
    return cover


def tension_face(sheet: Sheet) -> Face | None:
    faces, name = outer_faces(sheet), sheet.optional_text(sheet.element, "tension_face")
    if name is None:
        return max(faces.values(), key=lambda face: face_cover(sheet, face), default=None)
    if name not in faces and faces:
        sheet.refuse(
            "unknown-name",
            f"no face is named `{name}`",
            sheet.element.at("tension_face"),
            suggest(name, faces),
        )
    return faces.get(name)


def bar_cover(sheet: Sheet) -> float:
    """To the tension bars, inside any links."""
    face = tension_face(sheet)
    return (face_cover(sheet, face, "c") if face else math.nan) + links(sheet)


def links(sheet: Sheet) -> float:
    if sheet.element.type in ("beam", "girder") and "links" not in sheet.steel:
        sheet.missing(
            sheet.steel, "links", "add `links: 8 mm` to the reinforcement, or `links: 0 mm` if there are none"
        )
    return sheet.number(sheet.steel, "links", Stated(0.0, Source("sldc", "none in a slab")))


def read_rectangle(sheet: Sheet) -> Rectangle:
    element, slab = sheet.element, is_slab(sheet)
    if "loads.axial" in element:
        message = f"`ec2` checks {sheet.case.mechanism} in pure bending, and cannot take `axial` into account"
        sheet.refuse("conflict", message, element.at("loads.axial"), "remove the load, or the check")
    width = sheet.number(
        element, "section.width", Stated(1000.0, Source("sldc", "a strip of one metre")) if slab else None
    )
    fck, fyk = sheet.number(sheet.mix, "strength"), sheet.number(sheet.steel, "yield_strength")
    if fck < _STRENGTHS[0] or fck > _STRENGTHS[1]:
        message = f"EN 1992-1-1 is for cylinder strengths of 12 to 90 MPa, not {fck:g}"
        sheet.refuse("outside-table", message, sheet.mix.at("strength"), "state a strength in that range")
    if fyk > _STRONGEST_STEEL:
        message = f"EN 1992-1-1 is for yield strengths up to {_STRONGEST_STEEL} MPa, not {fyk:g}"
        sheet.refuse(
            "outside-table", message, sheet.steel.at("yield_strength"), "state a strength in that range"
        )
    sheet.add_requirement("min-strength", fck, "MPa", verified=True)
    depth = _effective_depth(sheet, 0.0 if slab else _rise_of_layers(sheet, width))
    measure_span(sheet, (element.height or depth))
    if not slab and (diameter := sheet.steel.links) is not None:
        sheet.measure("links", "the diameter of the `links`", diameter, "mm", sheet.steel.place("links"))
    sheet.note_read(element, "section.height")
    sheet.add_requirement("effective-depth", depth, "mm", verified=True)
    if not slab:
        sheet.add_requirement("width", width, "mm", verified=True)
    elif height := element.height:
        sheet.add_requirement("thickness", height, "mm", verified=True)
    return Rectangle(slab, width, depth, fck, fyk)


def read_height(sheet: Sheet) -> float:
    return sheet.number(sheet.element, "section.height")


def read_actions(sheet: Sheet, rectangle: Rectangle) -> Actions:
    element = sheet.element
    if "loads.moment" in element:
        if "loads.line" in element:
            sheet.refuse(
                "conflict",
                "`moment` and `line` are both given",
                element.at("loads.line"),
                "keep one of the two",
            )
        permanent, variable = (sheet.number(element, f"loads.moment.{part}") for part in Actions._fields)
        if per_depth := sheet.optional_number(element, "loads.moment.per_depth"):
            formula = "$M_{g}$ + $g$ · $d$"
            permanent = sheet.step(
                "Permanent moment", "M_{g}", formula, permanent + per_depth * rectangle.depth, "kNm", None
            )
        return Actions(permanent, variable)
    if "loads.line" not in element:
        sheet.missing(
            element, "loads", "add `loads: {line: {permanent: 10 kN/m, variable: 5 kN/m}}`, or a `moment`"
        )
        return Actions(math.nan, math.nan)
    span, system = sheet.number(element, "span"), sheet.choice(element, "system")
    if system not in _MOMENT_DIVISORS:
        message = f"the moment in a member of the system `{system}` does not follow from its own load"
        sheet.refuse(
            "missing-input",
            message,
            element.at("loads.line"),
            f"`{sheet.case.mechanism}` needs `loads: {{moment: ...}}` from the analysis, in place of `line`",
        )
    divisor, moments = _MOMENT_DIVISORS.get(system, 8), []
    for part, load, symbol in zip(Actions._fields, ("g_{k}", "q_{k}"), ("M_{g}", "M_{p}"), strict=True):
        moment = sheet.number(element, f"loads.line.{part}") * (span / 1000) ** 2 / divisor
        formula = rf"\frac{{${load}$ · ($L$/1000)^{{2}}}}{{{divisor}}}"
        moments.append(sheet.step(f"{part.capitalize()} moment", symbol, formula, moment, "kNm", None))
    return Actions(*moments)


def design_moment(sheet: Sheet, rectangle: Rectangle) -> float:
    """A stated one holds, unless the loads that are stated with it give more."""
    element = sheet.element
    if "loads.design_moment" not in element:
        return _factored_moment(sheet, rectangle)
    # The review holds the load on a continuous member against its moment.
    sheet.note_read(element, "loads.design_moment", "loads.line", "span_ratio")
    factored = (
        aside(sheet, lambda own: _factored_moment(own, rectangle), math.nan)
        if gives_moments(element)
        else 0.0
    )
    if (
        element.number("loads.design_moment", math.inf)
        < 0.98 * element.number("redistribution", 1) * factored
    ):
        message = (
            f"the factored `loads` give {factored:.0f} kNm, "
            "more than the `design_moment`, and are used in its place"
        )
        places = element.place("loads.design_moment"), element.place("loads")
        sheet.add_finding("design-moment-below-loads", message, *places)
        return _factored_moment(sheet, rectangle)
    return sheet.number(element, "loads.design_moment")


def gives_moments(element: ElementValues) -> bool:
    """The moment in a continuous member, or a two-way slab, does not follow from its own load."""
    system = element.system
    if "loads.design_moment" in element and spans_both_ways(element):
        return "loads.moment" in element
    return "loads.moment" in element or ("loads.line" in element and system in (None, *_MOMENT_DIVISORS))


def aside(sheet: Sheet, work: Callable[[Sheet], T], otherwise: T) -> T:
    """What the loads give for a value that the spec also states. Its errors count, but not its working."""
    own = sheet.side_sheet()
    value = otherwise if sheet.incomplete else work(own)
    sheet.incomplete |= own.incomplete
    return value


def _factored_moment(sheet: Sheet, rectangle: Rectangle) -> float:
    actions = actions_once(sheet, rectangle)
    moment = parameter(sheet, "gamma_g") * actions.permanent + parameter(sheet, "gamma_q") * actions.variable
    return sheet.step(
        "Design moment",
        "M_{Ed}",
        "$γ_{G}$ · $M_{g}$ + $γ_{Q}$ · $M_{p}$",
        moment,
        "kNm",
        Source("en1990", "eq. 6.10"),
    )


def lasting_moment(sheet: Sheet, rectangle: Rectangle) -> float:
    actions = actions_once(sheet, rectangle)
    share = sheet.number(sheet.element, "loads.psi2", Stated(0.3, Source("ec2-notes", "homes and offices")))
    moment = actions.permanent + share * actions.variable
    return sheet.step("Quasi-permanent moment", "M_{qp}", "$M_{g}$ + $ψ_{2}$ · $M_{p}$", moment, "kNm", None)


def actions_once(sheet: Sheet, rectangle: Rectangle) -> Actions:
    """The actions, worked on the sheet only the first time."""
    permanent, variable = (sheet.known(symbol) for symbol in ("M_{g}", "M_{p}"))
    return (
        read_actions(sheet, rectangle)
        if permanent is None or variable is None
        else Actions(permanent, variable)
    )


def tensile_strength(sheet: Sheet, fck: float) -> float:
    formula = "0.30 · $f_{ck}$^{2/3}" if fck <= 50 else r"2.12 · ln(1 + \frac{$f_{ck}$ + 8}{10})"
    known = sheet.known("f_{ctm}")
    return known or sheet.step(
        "Mean tensile strength", "f_{ctm}", formula, model.tensile_strength(fck), "MPa", code("Table 3.1")
    )


def secant_modulus(sheet: Sheet, fck: float) -> float:
    formula = r"22000 · (\frac{$f_{ck}$ + 8}{10})^{0.3}"
    return sheet.step(
        "Modulus of the concrete", "E_{cm}", formula, model.secant_modulus(fck), "MPa", code("Table 3.1")
    )


def clear_gap(sheet: Sheet, diameter: float) -> float:
    """Between bars, across and between layers (8.2)."""
    return max(diameter, (sheet.mix.max_aggregate or 0.0) + 5, 20.0)


def bars_in_a_layer(sheet: Sheet, room: float, diameter: float) -> int:
    """`room` is the width inside the links."""
    return max(int((room - diameter) / (diameter + clear_gap(sheet, diameter)) + 1e-9) + 1, 1)


def _rise_of_layers(sheet: Sheet, width: float) -> float:
    """How far the centroid of a beam's bars lies above the outer layer, with each layer as full as can be."""
    steel, faces = sheet.steel, sheet.case.element.outer_faces
    covers = [
        cover.value
        for face in faces
        if face.facing in ("side", None) and (cover := face.section.mean("cover"))
    ]
    covers = covers or [cover.value for face in faces if (cover := face.section.mean("cover"))]
    diameter = steel.diameter
    if not (diameter and covers and math.isfinite(width)):
        return 0.0
    bundle = steel.integer("bundle", 1)
    bars = steel.integer("count", 0) or round(steel.number("area", 0.0) / (math.pi * diameter**2 / 4))
    count, size = math.ceil(bars / bundle), diameter * math.sqrt(bundle)
    pitch = size + clear_gap(sheet, size)
    room = width - 2 * (min(covers) + (steel.links or 0.0))
    in_a_layer = bars_in_a_layer(sheet, room, size)
    full, rest = divmod(count, in_a_layer)
    return pitch * (in_a_layer * full * (full - 1) / 2 + rest * full) / count if count else 0.0


def _effective_depth(sheet: Sheet, rise: float) -> float:
    element = sheet.element
    stated = sheet.optional_number(element, "section.effective_depth")
    face_known = any("cover" in face.section for face in sheet.case.element.faces)
    if stated is not None and not ("section.height" in element and face_known and "diameter" in sheet.steel):
        if stated >= (element.height or math.inf):
            message = "the effective depth is not less than the height"
            sheet.refuse("conflict", message, element.at("section.effective_depth"), "correct one of them")
        return float(stated)
    depth = read_height(sheet) - bar_cover(sheet) - sheet.number(sheet.steel, "diameter") / 2
    # The face that is milled may be the compressed one.
    milled = max((face.section.number("milling", 0.0) for face in sheet.case.element.faces), default=0.0)
    depth -= milled
    if depth <= 0 or (stated or 0) > depth + 0.5:
        message = f"the height, cover, links and bars leave an effective depth of only {depth:g} mm"
        at = element.at("section.effective_depth" if stated else "section.height")
        sheet.refuse("conflict", message, at, "correct the section, or name the `tension_face`")
        return math.nan
    formula = r"$h$ − $c$ − $φ_{w}$ − \frac{$φ$}{2}" + f" − {milled:g}" * bool(milled)
    if rise:
        sheet.step("Rise of the centroid, with the bars in layers", "Δd", "", rise, "mm", code("8.2"))
        depth, formula = max(depth - rise, 1.0), f"max({formula} − $Δd$, 1)"
    if stated and stated <= depth + 0.5:
        return stated
    if stated:
        message = (
            f"the bars need more than one layer, which leaves {sheet.show(depth, 'mm')}; "
            f"that is used in place of the `effective_depth` of {sheet.show(stated, 'mm')}"
        )
        places = element.place("section.effective_depth"), sheet.steel.place("count")
        sheet.add_finding("effective-depth-of-layers", message, *places)
    return sheet.step("Effective depth", "d", formula, depth, "mm", None)
