"""Typed attributes for what many methods read, so that mypy catches a misspelling.

Each is None unless it is stated and valid. A read here is not recorded as an input of a check.
"""

from collections.abc import Callable
from typing import Generic, TypeVar

from sldc.compiler.reading.sections import Section

T = TypeVar("T")


class Key(Generic[T]):
    """The key has the attribute's name, unless another is given."""

    def __init__(self, read: Callable[[Section, str], T], key: str = "") -> None:
        self._read, self.key = read, key

    def __set_name__(self, _: type, name: str) -> None:
        self.key = self.key or name

    def __get__(self, section: Section, _: type) -> T:
        return self._read(section, self.key)


def _number(key: str = "") -> Key[float | None]:
    return Key(Section.number, key)


def _text() -> Key[str | None]:
    return Key(Section.text)


class ElementValues(Section):
    __slots__ = ()
    type, system, tension_face, span = _text(), _text(), _text(), _number()
    precast, replaceable, mass_concrete = Key(Section.flag), Key(Section.flag), Key(Section.flag)
    width = _number("section.width")
    height = _number("section.height")
    diameter = _number("section.diameter")
    effective_depth = _number("section.effective_depth")


class BarValues(Section):
    __slots__ = ()
    type, diameter, links, spacing = _text(), _number(), _number(), _number()


class MixValues(Section):
    __slots__ = ()
    cement, w_cm, air, max_aggregate, density = _text(), _number(), _number(), _number(), _number()
    strength, cube_strength, binder_content = _number(), _number(), _number("binder.content")


class ZoneValues(Section):
    __slots__ = ()
    seawater, freezing, coast_distance = Key(Section.flag), Key(Section.flag), _number()
    rain, ground = _text(), _text()
