"""Validated values, each with the place where it was stated."""

import enum
from collections.abc import Iterator
from typing import Any, Generic, NamedTuple, TypeVar

from sldc.compiler.diagnostics import Location
from sldc.compiler.reading.grammar import Field
from sldc.compiler.reading.quantities import Amount
from sldc.compiler.results.vocabulary import Dataset, Origin

T = TypeVar("T")
TOLERANCE_IN_SDS = 1.645  # 90 % of a normal cover lies within its tolerance (SHRP2 Table 1-4)


class Invalid(enum.Enum):
    """Stands in for a value whose error is already reported, so that no second one follows."""

    VALUE = enum.auto()


INVALID = Invalid.VALUE


class Stated(NamedTuple, Generic[T]):
    value: T
    origin: Origin


class RandomSpec(NamedTuple):
    """A random variable as far as the spec states it; the method's defaults supply the rest."""

    mean: Amount | None = None
    sd: Amount | None = None
    cov: float | None = None
    tolerance: Amount | None = None
    family: str | None = None
    low: Amount | None = None
    high: Amount | None = None
    truncate: bool = False
    data: Dataset | None = None

    @property
    def states_scatter(self) -> bool:
        return any(part is not None for part in (self.sd, self.cov, self.tolerance))


class Attachment(NamedTuple):
    name: str
    content: bytes


class Section:
    """One mapping of the spec.

    A value is a float in base units, an Amount (chloride), a RandomSpec, text, a flag, an
    Attachment, a list of Stated, another Section, or INVALID. Keys may be dotted paths.
    """

    __slots__ = ("broken", "entries", "field", "location", "names")

    def __init__(
        self,
        field: Field,
        location: Location,
        entries: dict[str, Stated[Any]] | None = None,
        broken: bool = False,
    ) -> None:
        self.field, self.location, self.entries = field, location, entries or {}
        self.broken = broken  # entries were lost to an error, so none counts as missing
        self.names: dict[str, Location] = {}

    def get(self, key: str) -> Stated[Any] | None:
        head, _, rest = key.partition(".")
        return self.section(head).get(rest) if rest else self.entries.get(key)

    def __contains__(self, key: str) -> bool:
        return self.get(key) is not None

    def value(self, key: str, default: Any = None) -> Any:
        """The value, or `default` if it is absent or invalid."""
        stated = self.get(key)
        return default if stated is None or stated.value is INVALID else stated.value

    def mean(self, key: str) -> Amount | None:
        """The mean of a random variable, if one is stated."""
        value = self.value(key)
        return value.mean if isinstance(value, RandomSpec) else None

    def at(self, key: str) -> Location:
        """Where `key` is stated, or else where it belongs."""
        head, _, rest = key.partition(".")
        if rest:
            return self.section(head).at(rest)
        stated = self.entries.get(key)
        return stated.origin if stated and isinstance(stated.origin, Location) else self.location

    def section(self, key: str) -> "Section":
        """The mapping under `key`; an empty one if there is none."""
        stated = self.entries.get(key)
        if stated is not None and isinstance(stated.value, Section):
            return stated.value
        broken = self.broken or (stated is not None and stated.value is INVALID)
        return Section(self.field.keys[key], self.at(key), broken=broken)

    def is_lost(self, key: str) -> bool:
        """Whether an error that is already reported may have taken the value."""
        head, _, rest = key.partition(".")
        if rest:
            return self.section(head).is_lost(rest)
        stated = self.entries.get(key)
        return self.broken if stated is None else stated.value is INVALID

    def is_damaged(self) -> bool:
        """Whether it or anything inside it has an error."""
        return self.broken or any(map(_is_damaged, self.entries.values()))

    def field_of(self, key: str) -> Field:
        field = self.field
        for part in key.split("."):
            field = field.keys[part]
        return field

    def items(self, key: str) -> list[Stated[Any]]:
        """The valid items of the list under `key`."""
        return [item for item in self.value(key, ()) if item.value is not INVALID]

    def values(self, key: str) -> list[Any]:
        return [item.value for item in self.items(key)]

    def named(self, key: str) -> Iterator[tuple[str, "Section"]]:
        """The named mappings under `key`; an invalid one comes empty and broken."""
        parent = self.section(key)
        for name, stated in parent.entries.items():
            if isinstance(stated.value, Section):
                yield name, stated.value
            else:
                yield name, Section(parent.field.parts[0], parent.names[name], broken=True)

    def without(self, *keys: str) -> "Section":
        kept = {key: entry for key, entry in self.entries.items() if key not in keys}
        return Section(self.field, self.location, kept, self.broken)

    def overlaid(self, entries: dict[str, Stated[Any]]) -> "Section":
        return Section(self.field, self.location, {**self.entries, **entries}, self.broken)


def _is_damaged(stated: Stated[Any]) -> bool:
    value = stated.value
    if isinstance(value, list):
        return any(map(_is_damaged, value))
    return value.is_damaged() if isinstance(value, Section) else value is INVALID
