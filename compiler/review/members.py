"""Each member's statements against one another: its loads, its weight, its system and its covers."""

import math
import re
from collections.abc import Iterator, Sequence

from sldc.compiler.checking.evaluation import Worked
from sldc.compiler.library import table
from sldc.compiler.project.exposure import Fact
from sldc.compiler.project.model import (
    DETERMINATE,
    GRAVITY,
    PLAIN_DENSITY,
    SLABS,
    Element,
    Project,
    spans_both_ways,
)
from sldc.compiler.reading.grammar import grammar
from sldc.compiler.reading.sections import Section
from sldc.compiler.results.display import show
from sldc.compiler.results.vocabulary import Finding, UnitSystem
from sldc.compiler.review.contradictions import contradiction
from sldc.compiler.review.groups import by_element, ids
from sldc.compiler.review.key_paths import Viewpoint
from sldc.compiler.review.register import Register
from sldc.compiler.rules import finding

# The moments in the span and at the supports add up to w L² / 8, so the larger is at least half of that.
_CONTINUOUS = 16
_END_SPAN = 6 + 4 * math.sqrt(2)  # the same with one end pinned
_FOUNDATIONS = ("pile", "footing")


def review_members(
    project: Project, elements: Sequence[Element], checks: Sequence[Worked], register: Register
) -> None:
    groups = by_element(checks)
    for element in elements:
        group = groups[element.structure_name, element.name]
        findings = [
            *_without_faces(element),
            *_age(element),
            *_covers(element, project.units),
            *_layers(element),
        ]
        if element.material == "concrete":
            findings += [
                *_system(element),
                *_fire(element, project),
                *_missing_faces(element),
                *_cast_on_the_ground(element),
                *_steel(element),
                *_loads(element, project),
            ]
        for raised in findings:
            register.add(
                raised, Viewpoint.of(element), ids(each for each in group if not each.case.face) or ids(group)
            )


def _contradiction(rule: str, element: Element, first: str, second: str, because: str) -> Finding:
    facts = Fact(element.section, first), Fact(element.section, second)
    return contradiction(rule, f"`{element.name}`", facts, because)


def _without_faces(element: Element) -> Iterator[Finding]:
    if element.material != "product" and not element.faces:
        message = (
            f"`{element.name}` is of {element.material} and has no `faces`, "
            "so nothing checks how it deteriorates"
        )
        yield finding("no-faces", message, element.section.place("faces"))


def _age(element: Element) -> Iterator[Finding]:
    age, (life, origin) = element.structure.number("age", 0.0), element.service_life
    if age > life and not element.section.replaceable:
        message = (
            f"the `age` of {age:g} years is past the `service_life` of {life:g}, "
            "so no check speaks of the present"
        )
        owner = element.section if origin == element.section.at("service_life") else element.structure
        yield finding("age-past-life", message, element.structure.place("age"), owner.place("service_life"))


def _covers(element: Element, units: UnitSystem) -> Iterator[Finding]:
    section = element.section
    sizes = {
        key: size
        for key in ("section.height", "section.width", "section.diameter")
        if (size := section.number(key))
    }
    for face in element.outer_faces if sizes else ():
        across = {"up": "section.height", "down": "section.height", "side": "section.width"}.get(
            face.facing or ""
        )
        across = None if "section.diameter" in sizes else across
        key, cover = across or max(sizes, key=sizes.__getitem__), face.section.mean("cover")
        if not cover or key not in sizes:
            continue
        # The steel of a topping may lie low, but not outside it.
        is_up, bar = face.facing == "up" and bool(across), (face.reinforcement.diameter or 0.0)
        if cover.value > (sizes[key] - bar if is_up else sizes[key] / 2):
            where = "outside the member" if is_up else "beyond the middle, nearer to the opposite face"
            message = (
                f"the `cover` of {show(cover.value, 'mm', units)} on {element.name}/{face.name} contradicts "
                f"{Fact(section, key)}: the steel would lie {where}"
            )
            yield finding("cover-beyond-section", message, face.section.place("cover"), section.place(key))


def _layers(element: Element) -> Iterator[Finding]:
    outer = {face.name: face.section for face in element.outer_faces}
    for layer in (face for face in element.faces if face.is_layer):
        face = outer.get(layer.name.rpartition(":")[0], layer.section)
        inner, outermost = layer.section.mean("cover"), face.mean("cover")
        if inner and outermost and inner.value < outermost.value - 1e-6:
            message = (
                f"layer `{layer.name}` has less `cover` than its face, whose cover is that of the "
                "outermost steel"
            )
            yield finding("layer-outside-cover", message, layer.section.place("cover"), face.place("cover"))


def _system(element: Element) -> Iterator[Finding]:
    section = element.section
    system, kind = (section.system or ""), (section.type or "")
    if system in DETERMINATE and section.number("redistribution", 1.0) < 1:
        yield _contradiction(
            "redistribution-not-continuous",
            element,
            "redistribution",
            "system",
            "only a continuous member can shed moment",
        )
    if system == "flat-slab" and kind and kind not in SLABS:
        yield _contradiction(
            "flat-slab-not-slab", element, "system", "type", "only a slab can be a flat slab"
        )
    if kind in SLABS and (section.width or math.inf) < (section.height or 0.0):
        yield _contradiction(
            "slab-deeper-than-wide",
            element,
            "type",
            "section.width",
            "a member deeper than it is wide is a beam",
        )
    facings = {face.name: face.facing for face in element.outer_faces}
    compressed = {"simply-supported": "up", "cantilever": "down"}.get(system)
    if compressed and facings.get(section.tension_face or "") == compressed:
        yield _contradiction(
            "tension-face-compressed",
            element,
            "tension_face",
            "system",
            "under a downward load that face is compressed",
        )
    if kind in (*SLABS, "beam", "girder") and facings.get(section.tension_face or "") == "side":
        yield _contradiction(
            "tension-face-at-side",
            element,
            "tension_face",
            "type",
            "the effective depth is measured to the top or the soffit",
        )
    if section.number("web_thickness", 0.0) > (section.width or math.inf):
        yield _contradiction(
            "web-wider-than-member",
            element,
            "web_thickness",
            "section.width",
            "the web would be wider than the member",
        )


def _fire(element: Element, project: Project) -> Iterator[Finding]:
    rating = element.section.text("fire")
    if not rating or any(each.text("rating") for _, listed in _listed_checks(element) for each in listed):
        return
    own, code = element.section.place("fire"), project.root.place("design_code")
    if element.section.type in table("eurocode")["fire"]["members"]:
        message = (
            f"no tables for fire are shipped for `{project.root.text('design_code')}`, so nothing "
            "checks a member's fire rating"
        )
        yield finding("rating-unchecked", message, code, own)
    else:
        message = (
            f"no tables for fire are shipped for the type `{element.section.type}`, so nothing checks "
            f"the rating of `{element.name}`"
        )
        yield finding("rating-unchecked", message, own, fix="remove the rating, or check it by other means")


def _listed_checks(element: Element) -> Iterator[tuple[str, list[Section]]]:
    checks = element.section.section("checks")
    return ((subject, checks.sections(subject)) for subject in checks.entries)


def _missing_faces(element: Element) -> Iterator[Finding]:
    section, faces = element.section, element.outer_faces
    compressed = {"simply-supported": "up", "cantilever": "down"}.get(section.system or "")
    bends = any(
        subject in grammar().traits[each.field.name].bends
        for subject, listed in _listed_checks(element)
        for each in listed
    )
    lacking = ""
    if (
        compressed
        and bends
        and "tension_face" not in section
        and {face.facing for face in faces} == {compressed}
    ):
        lacking = "on its side in tension, so the cover of its main bars is unknown"
    elif section.type in _FOUNDATIONS and {face.zone.has_type and face.zone.type for face in faces} == {
        "interior"
    }:
        lacking = "in the ground or in water, so nothing checks it there"
    if lacking:
        yield finding("missing-face", f"`{element.name}` has no face {lacking}", section.place("faces"))


def _cast_on_the_ground(element: Element) -> Iterator[Finding]:
    for face in element.outer_faces:
        if (
            face.section.text("cast_against") == "soil"
            and face.zone.has_type
            and face.zone.type in table("exposure")["groups"]["dry"]
        ):
            message = (
                f"{element.name}/{face.name} is cast against soil, "
                f"but its zone is `{face.zone.type}`, so nothing checks what the ground does to it"
            )
            places = face.section.place("cast_against"), face.section.place("zone")
            yield finding("soil-in-dry-zone", message, *places)


def _steel(element: Element) -> Iterator[Finding]:
    """Strand that a face's own bars hide, or that takes its type from them."""
    types = {face.reinforcement.type for face in element.faces}
    if types and element.section.text("reinforcement.type") == "prestressing" and "prestressing" not in types:
        message = (
            f"`{element.name}` has prestressing steel, but each face states other steel, so nothing checks it"
        )
        place = element.section.place("reinforcement.type")
        yield finding("strand-hidden", message, place)
    for face in element.faces:
        is_named_so = face.is_layer and re.search("strand|tendon", face.name.rpartition(":")[2], re.I)
        if (
            is_named_so
            and "reinforcement.type" not in face.section
            and face.reinforcement.type != "prestressing"
        ):
            message = (
                f"layer `{face.name}` is named as prestressing steel, and is checked as the bars above it"
            )
            yield finding("layer-named-strand", message, face.section.place("reinforcement"))


def _loads(element: Element, project: Project) -> Iterator[Finding]:
    section, units = element.section, project.units
    if "loads" not in section:
        return
    span, system = (section.span or 0.0) / 1000, (section.system or "")
    sharing = _two_way_sharing(section.number("span_ratio", 1.0)) if spans_both_ways(section) else 1
    divisor = sharing * DETERMINATE.get(system, _END_SPAN if system == "end-span" else _CONTINUOUS)
    weight, size = _self_weight(element)
    permanent, variable = (section.number(f"loads.line.{part}", 0.0) for part in ("permanent", "variable"))
    own = f"the member alone weighs {show(weight, 'kN/m', units)}"
    if 0 < permanent < weight:
        yield _contradiction("load-below-weight", element, "loads.line.permanent", size, own)
    if 0 < section.number("loads.axial.permanent", 0.0) < weight * span:
        yield _contradiction("load-below-weight", element, "loads.axial.permanent", size, own)
    # One section of a continuous member may take as little as w L² / 24.
    least = weight * span**2 / DETERMINATE.get(system, 24) / sharing if system else 0.0
    for key, moment in (
        ("loads.moment.permanent", _permanent_moment(section)),
        ("loads.design_moment", section.number("loads.design_moment")),
    ):
        if moment is not None and moment < least:
            yield _contradiction(
                "moment-below-weight", element, key, size, f"{own}, which gives {show(least, 'kNm', units)}"
            )
    # Where the moment follows from the load, the method compares the two itself.
    gamma_g, gamma_q = (
        project.root.number(f"national.{key}", float(table("eurocode")["national"][key]["value"]))
        for key in ("gamma_g", "gamma_q")
    )
    factored = (gamma_g * permanent + gamma_q * variable) * span**2 / divisor
    if (
        system
        and (system not in DETERMINATE or sharing > 1)
        and section.number("loads.design_moment", math.inf) < 0.98 * factored
    ):
        because = (
            "however it is shared, the factored load gives "
            f"{show(factored, 'kNm', units)} in the span or at a support"
        )
        yield _contradiction(
            "design-moment-below-span", element, "loads.design_moment", "loads.line", because
        )


def _two_way_sharing(span_ratio: float) -> float:
    """A strip's moment over that of a panel with the usual yield lines: 3 if it is square."""
    return 3 / (math.sqrt(3 + span_ratio**-2) - 1 / span_ratio) ** 2


def _self_weight(element: Element) -> tuple[float, str]:
    """In kN/m, with the key of the size that it comes from."""
    section, is_slab = element.section, element.section.type in SLABS
    key = "section.height" if "section.height" in section else "section.effective_depth"
    width = section.number("section.width", 1000.0 if is_slab else 0.0)
    height = section.number(key, width if section.type == "column" else 0.0)
    density = (element.mix.section.density or PLAIN_DENSITY) if element.mix else PLAIN_DENSITY
    return width * height * 1e-6 * min(
        density, PLAIN_DENSITY
    ) * GRAVITY, key if key in section else "section.width"


def _permanent_moment(section: Section) -> float | None:
    moment = section.number("loads.moment.permanent")
    depth = section.number("section.effective_depth", section.number("section.height", 0.0))
    return moment and moment + section.number("loads.moment.per_depth", 0.0) * depth
