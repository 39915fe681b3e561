"""One description of a zone's exposure: the mechanisms and classes that follow from its type and facts."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from sldc.compiler.diagnostics import Place, excerpt
from sldc.compiler.library import table
from sldc.compiler.project.model import Zone
from sldc.compiler.reading.scalars import roughly_of_binder
from sldc.compiler.reading.sections import RandomSpec, Section, Stated
from sldc.compiler.results.display import show_stated
from sldc.compiler.results.vocabulary import Source

When = dict[str, Any]
_BOUNDS = {
    "below": float.__lt__,
    "at_most": float.__le__,
    "at_least": float.__ge__,
    "above": float.__gt__,
}


class Fact(NamedTuple):
    section: Section
    key: str

    @property
    def place(self) -> Place:
        return self.section.place(self.key)

    def __str__(self) -> str:
        text = stated_text(self.section, self.key)
        return f"`{self.key}`" if text == "..." else f"`{self.key}: {text}`"


class LeastClass(NamedTuple):
    """What the exposure says of one family of a code's classes. `accepts` has the mildest first."""

    family: str
    mechanisms: tuple[str, ...]
    classes: tuple[str, ...]
    accepts: tuple[str, ...]
    gives: str | None
    use: str
    facts: tuple[Fact, ...]
    source: Source

    @property
    def derivation(self) -> Source:
        because = " and ".join(str(fact).replace("`", "") for fact in self.facts)
        return self.source._replace(place=f"{self.source.place}, from {because}".lstrip(", "))


class Implied(NamedTuple):
    """A statement that makes sense only where one of these mechanisms acts."""

    mechanisms: tuple[str, ...]
    key: str
    text: str
    is_own: bool  # and not the site's


def class_system(zone: Zone, code: str) -> dict[str, Any]:
    """How one code's classes follow from a zone: an entry of `specs/exposure.yaml`, or the like from
    the code.
    """
    entry: dict[str, Any] | None = table("exposure")["codes"].get(code)
    if entry is None and (found := zone.catalogue.code(code)):
        entry = found.exposure
    return entry or {"title": code, "key": f"classes.{code}", "families": {}}


def codes(zone: Zone) -> dict[str, dict[str, Any]]:
    """The built-in systems of classes, and any other under which the zone states one."""
    names = (*table("exposure")["codes"], *zone.section.section("classes").entries)
    return {name: class_system(zone, name) for name in names}


def stated_classes(zone: Zone, code: str) -> list[Stated[str]]:
    section, key = zone.section, class_system(zone, code)["key"]
    name = section.text(key)
    return [Stated(name, section.at(key))] if name else section.stated_texts(key)


def class_names(zone: Zone) -> list[str]:
    return [name for code in codes(zone) for name, _ in stated_classes(zone, code)]


def least_classes(zone: Zone, code: str, horizontal: bool = False) -> Iterator[LeastClass]:
    """For each family whose mechanism acts, and of which the facts say something."""
    entry = class_system(zone, code)
    for name, family in entry["families"].items():
        if "mechanisms" in family and not set(family["mechanisms"]) & set(zone.mechanisms):
            continue
        if family.get("unless_ruled_out") and zone.ruled_out.issuperset(family["mechanisms"]):
            continue
        for rule in _severest_first(zone, family) if code in zone.catalogue.own else family["rules"]:
            if (facts := facts_for(zone, rule["when"], horizontal, by_stated_type=True)) is not None:
                source = Source(*rule.get("source", family.get("source", entry["source"])))
                classes = tuple(family["classes"])
                accepts = tuple(rule.get("accepts", classes))
                mechanisms = tuple(family.get("mechanisms", ()))
                yield LeastClass(
                    name, mechanisms, classes, accepts, rule.get("gives"), rule.get("use", ""), facts, source
                )
                break


def _severest_first(zone: Zone, family: dict[str, Any]) -> list[dict[str, Any]]:
    """Of a user's rules that fit, a later one yields only if it is a fallback: one that asks nothing
    further.
    """
    fitting = [rule for rule in family["rules"] if facts_for(zone, rule["when"]) is not None]
    rivals = fitting[:1] + [rule for rule in fitting[1:] if rule["when"].keys() - fitting[0]["when"].keys()]
    return sorted(rivals, key=lambda rule: -family["classes"].index(rule["gives"] or rule["accepts"][0]))


def facts_for(
    zone: Zone, when: When, horizontal: bool = False, by_stated_type: bool = False
) -> tuple[Fact, ...] | None:
    """The statements that make a rule's condition hold, or None if it does not.

    With `by_stated_type`, the type that a zone's classes stand for is no fact.
    """
    if by_stated_type and "type" in when and not zone.has_type:
        return None
    facts = []
    for name, wanted in when.items():
        if name in ("acts", "horizontal", "class"):
            if not (
                horizontal
                if name == "horizontal"
                else wanted in (zone.mechanisms if name == "acts" else class_names(zone))
            ):
                return None
            continue
        scope, _, key = name.rpartition(".")
        section = {"own": zone.own, "site": zone.site}.get(scope, zone.section)
        values = {zone.type, zone.stated_type} if name == "type" else [comparable(section, key)]
        if not any(fits(value, wanted) for value in values):
            return None
        if key in section and not (isinstance(wanted, dict) and "not" in wanted):
            facts.append(Fact(section, key))
    return tuple(facts)


def concrete_classes(zone: Zone) -> dict[str, list[str]]:
    """Those that the zone states, by the code whose classes they are."""
    systems = (code for code, entry in codes(zone).items() if "implies" in entry)
    return {code: names for code in systems if (names := [name for name, _ in stated_classes(zone, code)])}


def missing_classes(zone: Zone, code: str, horizontal: bool = False) -> Iterator[LeastClass]:
    """Those that the type or a fact calls for, where the zone states none of their family."""
    entry, stated = class_system(zone, code), {name for name, _ in stated_classes(zone, code)}
    for name, family in entry["families"].items():
        mechanisms = tuple(family.get("mechanisms", ()))
        if (
            not stated
            or stated & set(family["classes"])
            or set(mechanisms) & set(zone.own.section("excluded").entries)
        ):
            continue
        for rule in (each for each in entry.get("calls_for", ()) if each["gives"] in family["classes"]):
            if facts := facts_for(zone, rule["when"], horizontal):
                source, gives = Source(*family.get("source", entry["source"])), rule["gives"]
                yield LeastClass(
                    name, mechanisms, tuple(family["classes"]), (gives,), gives, "", facts, source
                )
                break


def fitting_choices(zone: Zone, key: str, choices: list[str]) -> list[str]:
    """The values of a key that the review would not call a contradiction in this zone."""
    if not zone.has_type:
        return choices
    names = [key.removeprefix("classes.")] if key.startswith("classes.") else codes(zone)
    systems = [(code, entry) for code in names if (entry := class_system(zone, code))["key"] == key]
    refused = {
        name
        for code, _ in systems
        for each in least_classes(zone, code, horizontal=True)
        for name in each.classes
        if name not in each.accepts
    }

    def fits_zone(name: str) -> bool:
        if name in refused or any(
            zone.type not in entry.get("types", {}).get(name, (zone.type,)) for _, entry in systems
        ):
            return False
        stated = Stated(name, zone.own.location)
        tried = zone._replace(section=zone.section.changed(key, stated), own=zone.own.changed(key, stated))
        rules = (rule["when"] for rule in table("exposure")["contradictions"])
        return not any(facts_for(tried, when) for when in rules if {key, f"own.{key}"} & when.keys())

    return list(filter(fits_zone, choices))


def published_range(zone: Zone, key: str) -> dict[str, Any]:
    rows: list[dict[str, Any]] = table("ranges")[key]
    return next(row for row in rows if facts_for(zone, row["when"]) is not None)


def implied_mechanisms(zone: Zone) -> Iterator[Implied]:
    section = zone.section
    for key in section.entries:
        role = section.field.roles.get(key)
        if role and role.implies and reaches(zone, key) and role.is_hazard(comparable(section, key)):
            yield Implied(role.implies, key, str(Fact(section, key)), key in zone.own.entries)
    for code, entry in codes(zone).items():
        for name, _ in stated_classes(zone, code) if "implies" in entry else ():
            if mechanisms := entry["implies"].get(name):
                yield Implied(tuple(mechanisms), entry["key"], f"class {name}", True)


def reaches(zone: Zone, key: str) -> bool:
    """The site's soil does not touch the deck."""
    group = zone.section.role_of(key).reaches
    return key in zone.own.entries or not group or zone.type in table("exposure")["groups"][group]


def ruling_facts(zone: Zone) -> dict[str, tuple[Fact, Source]]:
    """For each mechanism that a fact rules out, that fact, whatever else the zone says."""
    return {
        mechanism: (facts[-1], Source(*rule["source"]))
        for rule in table("exposure")["rules_out"]
        if (facts := facts_for(zone, rule["when"], by_stated_type=True))
        for mechanism in rule["mechanisms"]
    }


def ruled_out(zone: Zone) -> frozenset[str]:
    implied = {mechanism for each in implied_mechanisms(zone) for mechanism in each.mechanisms}
    return frozenset(ruling_facts(zone).keys() - implied)


def comparable(section: Section, key: str) -> object:
    """Of a random variable the mean, and of a list of numbers the lowest."""
    value = section.value(key)
    if isinstance(value, RandomSpec):
        is_chloride = section.field_of(key).kind == "chloride"
        return value.mean and (roughly_of_binder(value.mean) if is_chloride else value.mean.value)
    return min(section.numbers(key), default=None) if isinstance(value, list) else value


def stated_text(section: Section, key: str) -> str:
    """A value as a message quotes it."""
    value, field = section.value(key), section.field_of(key)
    if isinstance(value, bool):
        return str(value).lower()
    if mean := section.mean(key) or section.amount(key):
        return show_stated(mean.value, mean.unit, field.kind == "chloride")
    if isinstance(value, int | float):
        return show_stated(value, field.unit)
    if names := section.texts(key):
        return f"[{', '.join(names)}]"
    return excerpt(value) if isinstance(value, str) else "..."


def fits(value: object, wanted: object) -> bool:
    if not isinstance(wanted, dict):
        return value in wanted if isinstance(wanted, list) else value == wanted
    if "not" in wanted:
        return bool(value != wanted["not"])
    return isinstance(value, float) and all(
        _BOUNDS[name](value, float(bound)) for name, bound in wanted.items()
    )
