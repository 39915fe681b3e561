"""Names for the mixes that stand in their elements. Those that hold the same share a name."""

import itertools
from collections.abc import Iterable

from sldc.compiler.project.attributes import MixValues
from sldc.compiler.reading.sections import likeness
from sldc.compiler.units import PSI


class MixNames:
    def __init__(self, taken: Iterable[str]) -> None:
        self._taken, self._known = set(taken), dict[object, str]()

    def reserve(self, mix: MixValues, name: str) -> None:
        self._known[likeness(mix)] = name
        self._taken.add(name)

    def of(self, mix: MixValues) -> str:
        if (key := likeness(mix)) not in self._known:
            parts = (
                strength_class(mix) or "concrete",
                f"w/c {mix.w_cm:.2f}" if mix.w_cm else "",
                "with air" * bool(mix.air),
            )
            name = " ".join(filter(None, parts))
            numbered = (f"{name} ({number})" for number in itertools.count(2))
            self._known[key] = next(
                each for each in itertools.chain([name], numbered) if each not in self._taken
            )
            self._taken.add(self._known[key])
        return self._known[key]


def strength_class(mix: MixValues) -> str | None:
    """As it would be ordered."""
    cylinder, cube = mix.strength, mix.cube_strength
    if cylinder is None:
        return None if cube is None else f"M{cube:.3g}"
    if cube is not None:
        return f"C{cylinder:.3g}/{cube:.3g}"
    psi = cylinder / PSI
    return f"{round(psi)} psi" if abs(psi - round(psi, -1)) < 0.01 and cylinder % 1 else f"{cylinder:.3g} MPa"
