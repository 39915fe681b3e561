"""What a check leaves behind for the review, beside its result."""

from dataclasses import dataclass, field
from typing import NamedTuple

from sldc.compiler.diagnostics import Location, Place
from sldc.compiler.reading.sections import RandomSpec, Section
from sldc.compiler.results.vocabulary import Finding, Source


class Excursion(NamedTuple):
    """A step outside a method's range. It is harmless if the check also passes with `other_options`,
    or, with `model_confirms`, if a model of the life passes on the same face."""

    finding: Finding
    other_options: tuple[tuple[str, str], ...] = ()
    model_confirms: bool = False


class KindScatter(NamedTuple):
    """A stated scatter that may be kinder than its reference.

    `reference` holds the scatter to use instead.
    """

    reference: RandomSpec
    stated_text: str
    reference_text: str
    source: Source
    is_certain: bool


@dataclass(slots=True)
class Trace:
    read: set[Location] = field(default_factory=set)
    # Stated values that have a default, and whether they may be kinder than it.
    is_kinder: dict[Location, bool] = field(default_factory=dict)
    scatters: dict[Place, KindScatter] = field(default_factory=dict)
    codes_used: set[str] = field(default_factory=set)
    added_classes: dict[str, str] = field(default_factory=dict)  # beyond those stated, with their code
    used_zone_type: bool = False
    work: float = 1.0  # in the units of the budget
    findings: list[Finding] = field(default_factory=list)
    excursions: list[Excursion] = field(default_factory=list)

    def has_read(self, section: Section, key: str) -> bool:
        """The value, or any part of it."""
        stated = section.get(key)
        if stated is None or stated.origin in self.read:
            return stated is not None
        inner = stated.value
        return isinstance(inner, Section) and any(self.has_read(inner, part) for part in inner.entries)
