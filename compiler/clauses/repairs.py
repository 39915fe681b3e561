"""What a repair must be. Its mix has no clauses of its own, so its clause says it all."""

import math
from collections.abc import Iterator

from sldc.compiler.clauses.bound_keys import BOUNDS, bound_keys
from sldc.compiler.library import merged
from sldc.compiler.project.attributes import MixValues
from sldc.compiler.project.barriers import barrier_in_words, renewals_of
from sldc.compiler.project.mixes import describe_binder
from sldc.compiler.project.model import Face, Repair
from sldc.compiler.results.display import joined, show
from sldc.compiler.results.vocabulary import Requirement, Task, UnitSystem


def repair_requirements(face: Face, units: UnitSystem) -> Iterator[Requirement]:
    for repair in face.repairs if not face.is_layer else ():
        age = ("age", show(repair.age, "years"))
        steps = [*_concreting(repair, face, units), *_coating(repair)]
        work = (
            "Replace the cover"
            if repair.remove
            else "Place an overlay"
            if repair.mix
            else "Apply a coating or membrane"
        )
        said = f". {text.rstrip('. ')}" if (text := repair.section.text("description")) else ""
        task = Task("repair", work, repair.age, times=1, is_done=repair.is_done)
        yield Requirement(
            "repair-record" if repair.is_done else "repair", joined(steps) + said, "", (age,), tasks=(task,)
        )
        barrier = repair.protection.section("barrier") if repair.protection else None
        later = [
            each.age for each in face.repairs if each.age > repair.age and (each.mix or _has_barrier(each))
        ]
        interval, renewals, times = renewals_of(barrier, min(later, default=math.inf) - repair.age)
        if renewals:
            task = Task("renewal", "Renew the coating or membrane", repair.age + interval, interval, renewals)
            yield Requirement(
                "repair-renewal",
                show(interval, "years", sense="max"),
                "",
                (age, ("times", times)),
                tasks=(task,),
            )


def _has_barrier(repair: Repair) -> bool:
    return repair.protection is not None and "barrier" in repair.protection


def _concreting(repair: Repair, face: Face, units: UnitSystem) -> Iterator[str]:
    if repair.mix is None:
        return
    if repair.remove:
        yield f"remove at least {show(repair.remove, 'mm', units, 'min')} of concrete"
    mix, gain = repair.mix.section, repair.thickness - repair.remove
    level = (
        f"to at least {show(gain, 'mm', units, 'min')} above the old surface"
        if gain
        else "up to the old surface"
    )
    properties = [
        f"binder of {describe_binder(mix)}",
        *filter(None, (_limit_on(mix, key, units) for key in bound_keys(mix))),
        *["no more chloride than the old concrete was allowed when new"] * ("initial_chloride" not in mix),
    ]
    yield f"place concrete {level} ({'; '.join(properties)})"
    if names := [
        each.text("description", each.text("title", name)) for name, each in face.protections.items()
    ]:
        yield f"restore whatever the work takes away of {joined(names)}"


def _coating(repair: Repair) -> Iterator[str]:
    if (coating := repair.protection) is None:
        return
    name = coating.text("description", coating.text("title", repair.section.text("protection", "")))
    if "barrier" not in coating:
        yield f"apply {name}"
        return
    yield f"apply {name}, which {barrier_in_words(coating)} (source: {coating.text('source', '')})"


def _limit_on(mix: MixValues, key: str, units: UnitSystem) -> str:
    """The shares of the binder are said already."""
    clause, field, mean = mix.role_of(key).clause, mix.field_of(key), mix.mean(key)
    value = mean.value if mean else mix.number(key)
    if value is None or clause == "binder":
        return ""
    sense = BOUNDS.get(clause) or merged("clauses")[clause].get("sense", "exact")
    bound = {"min": "at least ", "max": "at most "}.get(sense, "")
    return (
        f"{field.title[0].lower()}{field.title[1:]} "
        f"{bound}{show(value, mean.unit if mean else field.unit, units, sense)}"
    )
