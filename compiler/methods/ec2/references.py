"""References for the values of Eurocode 2."""

import math

from sldc.compiler.checking.case import Case
from sldc.compiler.checking.references import Asked, Change, Reference
from sldc.compiler.methods.ec2.section import gives_moments
from sldc.compiler.project.model import SLABS, spans_both_ways
from sldc.compiler.reading.sections import SpecValue, Stated
from sldc.compiler.results.display import show
from sldc.compiler.results.vocabulary import Source

_OWN = Source("sldc", "from the other inputs")


def area_of_the_bars(asked: Asked) -> Reference | None:
    area = _bar_area(asked)
    is_more = area and (asked.number or 0) > 1.005 * area  # tables of bar areas are rounded
    return asked.bounded(area, _OWN, "the area of the stated bars") if is_more else None


def _bar_area(asked: Asked) -> float:
    steel = asked.section
    diameter, count, spacing = (
        steel.number("diameter", 0.0),
        steel.integer("count", 0),
        steel.number("spacing"),
    )
    bars = count or ((asked.case.element.section.width or 1000.0) / spacing if spacing else 0)
    return bars * math.pi * diameter**2 / 4


def area_for_the_loads(asked: Asked) -> Reference | None:
    """Without loads, it is the result of an analysis elsewhere, and is believed unless far below the bars."""
    element = asked.case.element.section
    if not (gives_moments(element) or "loads.design_moment" in element):
        provided = asked.section.number("area") or _bar_area(asked)
        is_tension = asked.key == "required_area" and asked.case.mechanism != "capacity"
        return (
            asked.bounded(provided * 2 / 3, _OWN, "two thirds of the steel provided") if is_tension else None
        )
    both = (Change("steel", "compression.required_area"),)
    return asked.removed()._replace(text="the steel that the loads need", source=_OWN, further_changes=both)


def capped_steel_factor(asked: Asked) -> Reference | None:
    """Eq. 7.17 rewards spare steel without limit, although the stiffness does not follow."""
    national, key = asked.case.project.root.section("national"), "steel_factor_cap"
    if (
        asked.case.mechanism != "deflection"
        or asked.section.text(asked.key) == "calculated"
        or key in national
    ):
        return None
    role = national.role_of(key)
    assert role.source is not None
    return Reference(
        Change("national", key, Stated(float(role.constant), role.source)),
        f"the cap of {show(float(role.constant))} that several national annexes set",
        role.source,
        is_kinder=True,
        subject="a steel factor (eq. 7.17) without a cap",
        fix=f"use `approach: calculated`, or state the national `{key}`",
    )


def slab_geometry(asked: Asked) -> Reference | None:
    kind = asked.case.element.section.type
    if not asked.section.flag(asked.key) or kind in (None, *SLABS, "wall"):
        return None
    return asked.replaced(False, f"the class of a {kind}", Source("ec2", "Table 4.3N"))


def heated_faces(asked: Asked) -> Reference | None:
    """A fire from below reaches every face but the top."""
    return _with_faces(asked, ("down", "side", None), "every face that does not look up")


def side_faces(asked: Asked) -> Reference | None:
    return _with_faces(asked, ("side", None), "corner bars on every face that may be a side")


def _with_faces(asked: Asked, facings: tuple[str | None, ...], text: str) -> Reference | None:
    listed, heated = asked.section.texts(asked.key), asked.section.texts("faces")
    left_out = [
        face.name
        for face in asked.case.element.outer_faces
        if face.facing in facings
        and face.name not in listed
        and (asked.key == "faces" or face.name in (heated or [face.name]))
    ]
    names: list[Stated[SpecValue]] = [Stated(name, _OWN) for name in (*listed, *left_out)]
    return asked.replaced(names, text, _OWN)._replace(is_kinder=True) if left_out else None


def load_without_restraint(asked: Asked) -> Reference | None:
    """The check for restraint replaces that for load, and a loaded member needs both."""
    if not (asked.section.flag(asked.key) and "loads" in asked.case.element.section):
        return None
    fix = "list a second `cracking` check, with a `label` and without `restraint`"
    return asked.removed(optional=True)._replace(
        text="the check for its `loads`", source=_OWN, is_kinder=True, fix=fix
    )


def mildest_member(case: Case) -> list[Change]:
    """A limit state that is not listed is tried with the mildest options, so that a failure is certain."""
    changes = [Change("options", key, Stated(False, _OWN)) for key in ("partitions", "peak_moment")]
    if case.mechanism == "cracking":
        changes.append(Change("options", "approach", Stated("calculated", _OWN)))
        if spans_both_ways(case.element.section):  # a strip's moment would overstate the stress
            changes.append(Change("element", "loads.line"))
    if case.mix and "max_aggregate" not in case.mix.section:
        changes.append(Change("mix", "max_aggregate", Stated(10.0, _OWN)))
    return changes
