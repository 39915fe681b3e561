"""Classes of concrete. Elements share one only if all is the same, so that its limits are those that their
tests are judged by.
"""

import itertools
import re
import string
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from sldc.compiler.clauses.acceptance import Terms
from sldc.compiler.clauses.governing import Governing
from sldc.compiler.clauses.wording import Wording
from sldc.compiler.library import merged, table
from sldc.compiler.project.exposure import stated_classes
from sldc.compiler.project.mixes import STRENGTH_CLASSES
from sldc.compiler.project.model import Element, Mix
from sldc.compiler.results.vocabulary import Check

_CLASS_NAMES = {"en206": r"X0|X[CDSFA]\d", "aci318": r"[FSWC]\d"}
_FAMILIES = ("X", "XC", "XD", "XS", "XF", "XA", "F", "S", "W", "C")
_NATIONAL_STRENGTHS = (28, 32)  # not classes of EN 206 itself


class Class(NamedTuple):
    """`limits` and `terms` are those of its first element."""

    name: str
    elements: list[Element]
    limits: list[Governing]
    terms: Terms
    checks: list[Check]

    @property
    def mix(self) -> Mix | None:
        return self.elements[0].mix


def is_of_a_class(topic: str) -> bool:
    return "method" in merged("clauses")[topic]


def classes_of(
    governing: Sequence[Governing], terms: dict[tuple[str, str], Terms], checks: Sequence[Check]
) -> list[Class]:
    limits, of_element = defaultdict(list), defaultdict(list)
    for entry in (each for each in governing if is_of_a_class(each.topic)):
        limits[entry.element].append(entry)
    for check in checks:
        of_element[check.structure, check.element].append(check)
    classes: dict[object, Class] = {}
    names = letters()
    for key, own in terms.items():
        if own.element.material == "concrete" and of_element[key]:
            asked = frozenset((*each.requirement[:4], *own.rules(each.topic)) for each in limits[key])
            likeness = own.element.mix and own.element.mix.name, asked
            if likeness not in classes:
                classes[likeness] = Class(next(names), [], limits[key], own, [])
            classes[likeness].elements.append(own.element)
            classes[likeness].checks.extend(of_element[key])
    return list(classes.values())


def letters() -> Iterator[str]:
    """A to Z, and then AA."""
    for size in itertools.count(1):
        yield from map("".join, itertools.product(string.ascii_uppercase, repeat=size))


def exposure_classes(of: Class, code: str) -> list[str]:
    """As the zones state them and the checks derive them; of each family, the most severe."""
    texts = [
        name
        for element in of.elements
        for face in element.faces
        for name, _ in stated_classes(face.zone, code)
    ]
    texts += [
        str(item.value)
        for check in of.checks
        for item in check.inputs
        if item.name.startswith("class") and (code == "en206" or check.method == code)
    ]
    names = {name for text in texts for name in text.split(", ") if re.fullmatch(_CLASS_NAMES[code], name)}
    # XF2 has salt and XF3 has water, so neither stands for the other.
    kept = {
        name
        for name in names
        if not any(
            other[:-1] == name[:-1] and other > name and {name, other} != {"XF2", "XF3"} for other in names
        )
    }
    return sorted(kept - {"X0"} or kept, key=lambda name: (_FAMILIES.index(name[:-1]), name))


def designation(of: Class, wording: Wording) -> str:
    """By EN 206. Each part is at least as strict as the schedule."""
    key, mix = of.mix.key if of.mix else "mixes", of.mix and of.mix.section
    cylinder, cube = (of.terms.number(topic) or 0.0 for topic in ("min-strength", "min-cube-strength"))
    fitting = (
        f"C{first}/{second}"
        for first, second in STRENGTH_CLASSES.items()
        if first >= cylinder - 1e-6
        and second >= cube - 1e-6
        and (first not in _NATIONAL_STRENGTHS or (first, second) == (cylinder, cube))
    )
    limit = of.terms.number("total-chloride")
    chlorides = [
        each
        for each in table("specification")["chloride_classes"]
        if limit is not None and each <= limit + 1e-9
    ]
    aggregate = mix and mix.max_aggregate
    parts = (
        (next(fitting, "") if cylinder or cube else "") or wording.mark(f"{key}.strength", "strength class"),
        ", ".join(exposure_classes(of, "en206")) or wording.mark("zones.*.classes.en206", "exposure classes"),
        f"Cl {chlorides[-1]:.2f}"
        if chlorides
        else f"chloride at most {limit:g} %"
        if limit
        else wording.mark(f"{key}.initial_chloride", "chloride class"),
        f"Dmax {aggregate:.3g} mm"
        if aggregate
        else wording.mark(f"{key}.max_aggregate", "largest aggregate"),
        (mix and mix.text("consistence")) or wording.mark(f"{key}.consistence", "consistence"),
    )
    return " – ".join(parts)
