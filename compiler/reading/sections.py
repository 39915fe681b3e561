"""Validated values, each with the place where it was stated."""

import enum
from collections.abc import Hashable, Iterator
from typing import Generic, NamedTuple, Self, TypeAlias, TypeVar, overload

from sldc.compiler.diagnostics import Location, Place
from sldc.compiler.reading.grammar import Field
from sldc.compiler.reading.quantities import Amount
from sldc.compiler.reading.roles import Role
from sldc.compiler.results.vocabulary import Attachment, Dataset, Finding, Origin

T = TypeVar("T")
T_co = TypeVar("T_co", covariant=True)
READINGS_FOR_A_MEAN = 3  # fewer are reviewed like a stated value
ENOUGH_READINGS = 6  # for a scatter
TOLERANCE_IN_SDS = 1.645  # 90 % of a normal cover lies within its tolerance (SHRP2 Table 1-4)


class Invalid(enum.Enum):
    """Stands in for a value whose error is already reported, so that no second one follows."""

    VALUE = enum.auto()


INVALID = Invalid.VALUE


class Stated(NamedTuple, Generic[T_co]):
    value: T_co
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
    reasons: tuple[tuple[str, Stated[str]], ...] = ()
    is_scatter_measured: bool = False
    is_auto: bool = False  # its mean is chosen
    excess: Amount | None = None  # of a cover with an unequal tolerance, whose `tolerance` is that below

    @property
    def states_scatter(self) -> bool:
        return any(part is not None for part in (self.sd, self.cov, self.tolerance))

    def without_scatter(self) -> "RandomSpec":
        return self._replace(sd=None, cov=None, tolerance=None)

    def without_shape(self) -> "RandomSpec":
        return self._replace(family=None, low=None, high=None, truncate=False)


SpecValue: TypeAlias = (
    "float | bool | str | Amount | RandomSpec | Attachment | list[Stated[SpecValue]] | Section | Invalid"
)


class Section:
    """One mapping of the spec.

    Keys may be dotted paths. Each reader gives None, or its default, for a value that is absent,
    invalid, or of another of the forms that its key allows. Numbers are in base units.
    """

    __slots__ = ("broken", "entries", "field", "findings", "location", "names", "reasons")

    def __init__(
        self,
        field: Field,
        location: Location,
        entries: dict[str, Stated[SpecValue]] | None = None,
        broken: bool = False,
    ) -> None:
        self.field, self.location, self.entries = field, location, entries or {}
        self.broken = broken  # entries were lost to an error, so none counts as missing
        self.names: dict[str, Location] = {}
        self.findings: tuple[Finding, ...] = ()  # what only the reading can see; the root has them all
        self.reasons: dict[str, Stated[str]] = {}  # its `justified`; copies of a section have none

    @classmethod
    def of(cls, other: "Section") -> Self:
        """The same mapping, with the attributes of a subclass."""
        typed = cls(other.field, other.location, other.entries, other.broken)
        typed.names, typed.reasons = other.names, other.reasons
        return typed

    def get(self, key: str) -> Stated[SpecValue] | None:
        """Raises UndeclaredKeyError, so that a misspelt key is never taken for one that is not stated."""
        stated = self.entries.get(key)  # a name may hold a dot
        if stated is not None or key in self.field.keys:
            return stated
        self.field.require(key)
        head, _, rest = key.partition(".")
        inner = self.entries.get(head)
        return inner.value.get(rest) if inner and isinstance(inner.value, Section) else None

    def __contains__(self, key: str) -> bool:
        return self.get(key) is not None

    def value(self, key: str) -> "SpecValue | None":
        stated = self.entries.get(key) or self.get(key)
        return None if stated is None or stated.value is INVALID else stated.value

    @overload
    def number(self, key: str) -> float | None: ...
    @overload
    def number(self, key: str, default: float) -> float: ...
    def number(self, key: str, default: float | None = None) -> float | None:
        value = self.value(key)
        return value if isinstance(value, float) else default

    def required_number(self, key: str) -> float:
        """Of a section that has no errors, and in which the grammar requires the key."""
        value = self.number(key)
        assert value is not None, key
        return value

    def integer(self, key: str, default: int) -> int:
        value = self.value(key)
        return value if isinstance(value, int) else default

    @overload
    def text(self, key: str) -> str | None: ...
    @overload
    def text(self, key: str, default: str) -> str: ...
    def text(self, key: str, default: str | None = None) -> str | None:
        value = self.value(key)
        return value if isinstance(value, str) else default

    def flag(self, key: str) -> bool | None:
        return self._one(key, bool)

    def amount(self, key: str) -> Amount | None:
        return self._one(key, Amount)

    def random(self, key: str) -> RandomSpec | None:
        return self._one(key, RandomSpec)

    def file(self, key: str) -> Attachment | None:
        return self._one(key, Attachment)

    def mean(self, key: str) -> Amount | None:
        """The mean of a random variable, if one is stated."""
        variable = self.random(key)
        return variable.mean if variable else None

    def at(self, key: str) -> Location:
        """Where `key` is stated, or else where it belongs."""
        head, _, rest = key.partition(".")
        if rest:
            return self.section(head).at(rest)
        stated = self.get(key)
        return stated.origin if stated and isinstance(stated.origin, Location) else self.location

    def place(self, key: str = "") -> Place:
        """As `at`, but it remembers the part of the key that is not stated."""
        head, _, rest = key.partition(".")
        stated = self.get(head) if key else None
        if stated is None or not isinstance(stated.origin, Location):
            return Place(self.location, tuple(key.split(".")) if key else ())
        return (
            stated.value.place(rest) if rest and isinstance(stated.value, Section) else Place(stated.origin)
        )

    def section(self, key: str) -> "Section":
        """The mapping under `key`; an empty one if there is none."""
        stated = self.entries.get(key)
        if stated is not None and isinstance(stated.value, Section):
            return stated.value
        broken = self.broken or (stated is not None and stated.value is INVALID)
        field = self.field.parts[0] if self.field.form == "named" else self.field.keys[key]
        return Section(field, self.at(key), broken=broken)

    def is_invalid(self, key: str) -> bool:
        """Whether an error that is already reported may have taken the value."""
        head, _, rest = key.partition(".")
        if rest:
            return self.section(head).is_invalid(rest)
        stated = self.get(key)
        return self.broken if stated is None else stated.value is INVALID

    def is_damaged(self) -> bool:
        """Whether it or anything inside it has an error."""
        return self.broken or any(map(_is_damaged, self.entries.values()))

    def field_of(self, key: str) -> Field:
        field = self.field
        for part in key.split("."):
            field = field.keys[part]
        return field

    def items(self, key: str) -> list[Stated[SpecValue]]:
        """The valid items of the list under `key`."""
        listed = self.value(key)
        return [item for item in listed if item.value is not INVALID] if isinstance(listed, list) else []

    def has_invalid_items(self, key: str) -> bool:
        listed = self.value(key)
        return isinstance(listed, list) and any(item.value is INVALID for item in listed)

    def numbers(self, key: str) -> list[float]:
        return self._all(key, float)

    def texts(self, key: str) -> list[str]:
        return self._all(key, str)

    def stated_texts(self, key: str) -> list[Stated[str]]:
        return [Stated(value, origin) for value, origin in self.items(key) if isinstance(value, str)]

    def files(self, key: str) -> list[Attachment]:
        return self._all(key, Attachment)

    def sections(self, key: str) -> list["Section"]:
        return self._all(key, Section)

    def named(self, key: str) -> Iterator[tuple[str, "Section"]]:
        """The named mappings under `key`; an invalid one comes empty and broken."""
        parent = self.section(key)
        for name, stated in parent.entries.items():
            if isinstance(stated.value, Section):
                yield name, stated.value
            else:
                yield name, Section(parent.field.parts[0], parent.names[name], broken=True)

    def without(self, *keys: str) -> Self:
        kept = {key: entry for key, entry in self.entries.items() if key not in keys}
        return type(self)(self.field, self.location, kept, self.broken)

    def overlaid(self, entries: dict[str, Stated[SpecValue]]) -> Self:
        return type(self)(self.field, self.location, {**self.entries, **entries}, self.broken)

    def changed(self, key: str, stated: Stated[SpecValue] | None) -> Self:
        """A copy with the value under a dotted key replaced, or with None removed."""
        head, _, rest = key.partition(".")
        if rest:
            stated = Stated(self.section(head).changed(rest, stated), self.at(head))
        return self.overlaid({head: stated}) if stated else self.without(head)

    def role_of(self, key: str) -> Role:
        parents, _, leaf = key.rpartition(".")
        return (self.field_of(parents) if parents else self.field).roles[leaf]

    def _one(self, key: str, kind: type[T]) -> T | None:
        value = self.value(key)
        return value if isinstance(value, kind) else None

    def _all(self, key: str, kind: type[T]) -> list[T]:
        return [item.value for item in self.items(key) if isinstance(item.value, kind)]


def _is_damaged(stated: Stated[SpecValue]) -> bool:
    value = stated.value
    if isinstance(value, list):
        return any(map(_is_damaged, value))
    return value.is_damaged() if isinstance(value, Section) else value is INVALID


def likeness(value: SpecValue) -> Hashable:
    """Equal for two values that say the same, wherever they are stated."""
    if isinstance(value, Section):
        entries = frozenset((key, likeness(each)) for key, (each, _) in value.entries.items())
        return value.field.name if value.field.keys.get("method") else "", entries, tuple(value.reasons)
    if isinstance(value, list):
        return tuple(likeness(each) for each, _ in value)
    if isinstance(value, RandomSpec):
        return value._replace(reasons=()), tuple(key for key, _ in value.reasons)
    return (value, getattr(value, "rest", "")) if isinstance(value, str) else value
