"""The dated repairs of a face, with the names in them looked up."""

import itertools
import math
from collections.abc import Mapping

from sldc.compiler import limits
from sldc.compiler.diagnostics import Log
from sldc.compiler.project.model import Element, Mix, Repair
from sldc.compiler.project.names import referenced
from sldc.compiler.reading.sections import Section


def resolve_repairs(face: Section, root: Section, mixes: Mapping[str, Mix], log: Log) -> tuple[Repair, ...]:
    listed = [each for each in face.sections("repairs") if not each.is_damaged()]
    if len(listed) > limits.REPAIRS:
        message = f"a face has at most {limits.REPAIRS} repairs"
        log.error(
            "limit",
            message,
            face.at("repairs"),
            "for a coating that is renewed, use the `renewals` of its `barrier`",
        )
        return ()
    found = (resolve_repair(each, root, mixes, log) for each in listed)
    repairs = sorted(filter(None, found), key=lambda repair: repair.age)
    for first, second in itertools.pairwise(repairs):
        if first.age == second.age:
            log.error(
                "conflict", "two repairs have the same age", second.section.at("age"), "write them as one"
            )
    return tuple(repairs)


def resolve_repair(section: Section, root: Section, mixes: Mapping[str, Mix], log: Log) -> Repair | None:
    """None if it has an error."""
    mix = referenced(root, section, "mix", mixes, "mixes", log)
    protection = referenced(root, section, "protection", dict(root.named("protections")), "protections", log)
    repair = Repair(section, mix, protection)
    if ("mix" in section and not mix) or ("protection" in section and not protection):
        return None
    if repair.thickness and not mix:
        log.error("missing-key", "the repair places concrete, and names no `mix`", section.location, "add it")
    elif mix and not repair.thickness:
        fix = "add the `thickness` of an overlay, or the depth to `remove` and replace"
        log.error(
            "missing-key", "the repair does not say how much of its `mix` is placed", section.location, fix
        )
    elif not (mix or protection):
        fix = "add a `mix` with `remove` or `thickness`, or a `protection`"
        log.error("missing-key", "the repair does nothing", section.location, fix)
    elif repair.thickness < repair.remove:
        message = "less is placed than is removed, and the other checks would count the cover that is lost"
        fix = "state the loss as the face's `milling`, and `remove` only what is replaced"
        log.error("conflict", message, section.at("thickness"), fix)
    elif mix and (mix.section.max_aggregate or 0.0) >= repair.thickness:
        message = f"the aggregate of `{mix.name}` is as large as the layer is thick"
        log.error("conflict", message, section.at("mix"), "choose a finer mix, or a thicker layer")
    else:
        return repair
    return None


def check_repairs(element: Element, log: Log) -> None:
    height = element.section.height or (element.section.diameter or math.inf)
    for repair in (each for face in element.outer_faces for each in face.repairs):
        if repair.remove >= height:
            message = "the repair removes the whole depth of the section"
            log.error(
                "conflict",
                message,
                repair.section.at("remove"),
                "correct it; a new member is an element of its own",
            )
        if not element.structure.is_invalid("age"):
            _check_date(repair, element, log)


def _check_date(repair: Repair, element: Element, log: Log) -> None:
    """A plan that time has overtaken must not count as work that was done."""
    now, at, structure = element.present_age, repair.section.at("age"), element.structure
    is_unknown = "age" not in structure and (
        repair.age > now if repair.is_done else "built" in structure and not now
    )
    if is_unknown:
        message = "to tell whether this repair is past, the structure's present `age` is needed"
        log.error("missing-key", message, at, "add `age` to the structure; it is 0 years for a new one")
    elif repair.age < now and not repair.is_done:
        message = f"the repair at {repair.age:g} years is past, for the structure is {now:g} years old"
        log.error("conflict", message, at, "add `done: true` if it was carried out, or else plan it anew")
    elif repair.age > now and repair.is_done:
        message = (
            f"the repair at {repair.age:g} years cannot be `done`, for the structure is {now:g} years old"
        )
        log.error("conflict", message, at, "correct one of the ages, or remove `done`")
