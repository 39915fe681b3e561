"""The strengths among which a concrete is chosen."""

import itertools
from typing import NamedTuple

from sldc.compiler.library import table
from sldc.compiler.project.attributes import MixValues
from sldc.compiler.project.exposure import concrete_classes
from sldc.compiler.project.mixes import STRENGTH_CLASSES
from sldc.compiler.project.model import Element, Face, Project
from sldc.compiler.reading.sections import SpecValue, Stated
from sldc.compiler.results.vocabulary import Source
from sldc.compiler.units import PSI

CHOSEN = Source("sldc", "chosen")
_ROUNDING = 0.98  # 31 MPa stands for 4500 psi; the checks say whether it does


class Strength(NamedTuple):
    """In MPa. A class has both, and a grade only that of cubes."""

    cylinder: float | None
    cube: float | None

    @classmethod
    def of(cls, mix: MixValues) -> "Strength | None":
        return cls(mix.strength, mix.cube_strength) if mix.strength or mix.cube_strength else None

    @property
    def rank(self) -> float:
        return self.cylinder or 0.8 * (self.cube or 0.0)

    def reaches(self, other: "Strength", share: float = 1.0) -> bool:
        """Cubes are never weaker than cylinders."""
        own = self.cylinder or self.rank, self.cube or self.rank
        return all(first >= share * (second or 0.0) - 1e-6 for first, second in zip(own, other, strict=True))

    def applied_to(self, mix: MixValues) -> MixValues:
        entries: dict[str, Stated[SpecValue]] = {
            key: Stated(value, CHOSEN)
            for key, value in zip(("strength", "cube_strength"), self, strict=True)
            if value
        }
        return mix.without("strength", "cube_strength").overlaid(entries)


def ladder(project: Project, element: Element, least: Strength | None = None) -> list[Strength]:
    """From the weakest that may be enough. `least` is itself a step, unless one stands for it."""
    known = table("strengths")
    systems = (code for face in element.faces for code in concrete_classes(face.zone) if code in known)
    tabulated = ("en206" for face in element.faces if _is_judged_by_en_classes(project, face))
    entry = known[next(itertools.chain(systems, tabulated), project.units)]
    steps = [_in_form(entry["form"], float(each)) for each in entry["steps"]]
    if least is None:
        return steps
    if entry["form"] == "class" and least.cylinder in STRENGTH_CLASSES:
        least = Strength(
            least.cylinder, max(float(STRENGTH_CLASSES[int(least.cylinder or 0)]), least.cube or 0.0)
        )
    steps = [each for each in steps if each.reaches(least, _ROUNDING)]
    return (
        steps
        if steps
        and least.reaches(steps[0]._replace(cube=None if least.cylinder else steps[0].cube), _ROUNDING)
        else [least, *steps]
    )


def _is_judged_by_en_classes(project: Project, face: Face) -> bool:
    methods = (options.field.name for name in face.mechanisms for options in face.methods_for(name))
    return any(project.language.traits[name].layout == "en206" for name in methods)


def _in_form(form: str, value: float) -> Strength:
    if form == "class":
        return Strength(value, float(STRENGTH_CLASSES[int(value)]))
    return Strength(None, value) if form == "grade" else Strength(value * (PSI if form == "psi" else 1), None)
