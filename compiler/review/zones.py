"""Each zone's statements against its exposure, and the mechanisms that it leaves unchecked."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from sldc.compiler.checking.evaluation import Worked
from sldc.compiler.diagnostics import Log
from sldc.compiler.library import cite, table
from sldc.compiler.project import exposure
from sldc.compiler.project.exposure import Fact, Implied
from sldc.compiler.project.model import Project, Zone, may_look_up
from sldc.compiler.reading.quantities import Amount
from sldc.compiler.reading.scalars import roughly_of_binder
from sldc.compiler.results.display import joined
from sldc.compiler.results.vocabulary import Finding
from sldc.compiler.review.groups import grouped, ids
from sldc.compiler.review.key_paths import Viewpoint
from sldc.compiler.review.register import Register
from sldc.compiler.rules import finding

_MONTHS_AGREE_WITHIN = 2.0  # K, the default scatter of a year's mean


@dataclass
class _Use:
    materials: set[str] = field(default_factory=set)
    is_horizontal: bool = False
    faces: set[str] = field(default_factory=set)  # the ids of those with steel in concrete


def review_zones(project: Project, checks: Sequence[Worked], register: Register, log: Log) -> None:
    uses: dict[str, _Use] = defaultdict(_Use)
    for element in project.elements:
        for face, zone in ((each, zone) for each in element.faces for zone in each.zones):
            use = uses[zone.name]
            use.materials.add(element.material)
            use.is_horizontal |= may_look_up(element, face)
            if element.material == "concrete" and not (face.is_plain or face.is_layer):
                use.faces.add(f"{element.structure_name}/{element.name}/{face.name}")
    in_zone = grouped(checks, lambda check: check.zone)
    used = [project.zones[name] for name in uses]
    for zone in project.zones.values():
        group = in_zone[zone.name]
        if zone.name in uses:
            use, is_modelled = uses[zone.name], any(each.trace.used_zone_type for each in group)
            findings = [
                *_facts(zone),
                *_site_set_aside(zone),
                *_classes(zone, use),
                *(_types(zone, is_modelled) if zone.has_type else ()),
            ]
            _question_basis_of_readings(zone, log)
            unchecked = {
                name
                for name in zone.brought
                if not use.faces <= {each.case.face_id for each in group if each.case.mechanism == name}
            }
            checked = zone._replace(
                mechanisms=tuple(name for name in zone.mechanisms if name not in unchecked)
            )
            findings += _mechanisms(checked, project.format) if "concrete" in use.materials else ()
        else:
            findings = list(_unused(zone, used, project, log))
        for raised in findings:
            register.add(raised, Viewpoint((("zones", zone.name),)), ids(group))


def _question_basis_of_readings(zone: Zone, log: Log) -> None:
    """Readings need no reason, but their label may be wrong."""
    key, row = "surface_chloride", exposure.published_range(zone, "surface_chloride")
    measured = zone.section.random(key)
    if measured and measured.data and measured.mean and measured.mean.unit == "%":
        low, high = (roughly_of_binder(Amount(bound, row.get("unit", "%"))) for bound in row["range"])
        if measured.mean.value < low <= roughly_of_binder(measured.mean._replace(unit="% concrete")) <= high:
            message = (
                f"these readings are below what is published for {row['title']}, "
                "and would fit by mass of concrete"
            )
            log.note("implausible", message, zone.section.at(key), "check their basis in the test report")


def _contradiction(rule: str, zone: Zone, facts: Sequence[Fact], because: str) -> Finding:
    others = joined([_quoted(zone, fact) for fact in facts[1:]])
    message = f"in zone `{zone.name}`, {facts[0]} contradicts {others}: {because}"
    return finding(rule, message, *(fact.place for fact in facts))


def _quoted(zone: Zone, fact: Fact) -> str:
    is_inherited = fact.section is zone.site or fact.key.partition(".")[0] not in zone.own.entries
    return f"the site's {fact}" if is_inherited else str(fact)


def _facts(zone: Zone) -> Iterator[Finding]:
    section = zone.section
    for rule in table("exposure")["contradictions"]:
        if rule.get("unless_enclosed") and _is_enclosed(zone):
            continue
        if facts := exposure.facts_for(zone, rule["when"], by_stated_type=True):
            yield _contradiction(rule["rule"], zone, facts, rule["because"])
    if section.freezing is False:
        for implied in exposure.implied_mechanisms(zone):
            if "freeze-thaw" in implied.mechanisms and implied.is_own:
                facts = (Fact(section, "freezing"), Fact(section, implied.key))
                yield _contradiction(
                    "frost-free-with-frost-class", zone, facts, f"{implied.text} is for concrete that freezes"
                )
    months, year = section.numbers("monthly_temperature"), section.mean("temperature")
    if months and year and abs(sum(months) / len(months) - year.value) > _MONTHS_AGREE_WITHIN:
        facts = (Fact(section, "temperature"), Fact(section, "monthly_temperature"))
        yield _contradiction(
            "months-against-year",
            zone,
            facts,
            f"the months have a mean of {sum(months) / len(months):.1f} °C",
        )


def _is_enclosed(zone: Zone) -> bool:
    """A salted zone that says itself that it never freezes, and whose classes have no rain in them."""
    names = {name for each in exposure.concrete_classes(zone).values() for name in each}
    is_salted = zone.type in table("exposure")["groups"]["salted"] and zone.own.freezing is False
    return (
        is_salted
        and bool(names & {"XC1", "XC2", "XC3", "F0"})
        and "XC4" not in names
        and zone.section.rain != "exposed"
    )


def _site_set_aside(zone: Zone) -> Iterator[Finding]:
    """A zone's own figure that does away with a hazard of the site."""
    for key in zone.own.entries.keys() & zone.site.entries.keys():
        role, values = (
            zone.own.role_of(key),
            [exposure.comparable(each, key) for each in (zone.site, zone.own)],
        )
        is_reached = zone.type in table("exposure")["groups"].get(role.reaches, ())
        is_removed = (
            isinstance(values[0], float) and role.is_hazard(values[0]) and not role.is_hazard(values[1])
        )
        if (
            role.implies
            and is_reached
            and is_removed
            and role.implies[0] not in zone.own.section("excluded").entries
        ):
            message = (
                f"in zone `{zone.name}`, {Fact(zone.own, key)} sets aside the site's {Fact(zone.site, key)}, "
                f"and with it `{role.implies[0]}`"
            )
            yield finding("site-hazard-set-aside", message, zone.own.place(key))


def _classes(zone: Zone, use: _Use) -> Iterator[Finding]:
    """A class that is milder than the zone's type and facts allow."""
    for code, entry in exposure.codes(zone).items():
        names = {name for name, _ in exposure.stated_classes(zone, code)}
        if not names or entry.get("material", "concrete") not in use.materials:
            continue
        for least in exposure.least_classes(zone, code, use.is_horizontal):
            if names & set(least.classes) and not names & set(least.accepts):
                needed = (
                    f"calls for {joined(least.accepts, 'or')}" if least.accepts else "is beyond its classes"
                )
                where = " on a slab that may look up" * (least not in exposure.least_classes(zone, code))
                because = f"by {entry['title']}, such an exposure{where} {needed} ({cite(least.source)})"
                freezes = "freeze-thaw" in least.mechanisms and zone.section.freezing
                facts = [
                    Fact(zone.section, entry["key"]),
                    *least.facts,
                    *[Fact(zone.section, "freezing")] * bool(freezes),
                ]
                raised = _contradiction(
                    "class-too-mild", zone, list({fact.key: fact for fact in facts}.values()), because
                )
                fix = (
                    f"write `{least.gives or least.accepts[0]}`, or correct the facts"
                    if least.accepts
                    else "use another method"
                )
                yield raised._replace(fix=fix, cause=least.family, sources=(least.source,))


def _types(zone: Zone, is_modelled: bool) -> Iterator[Finding]:
    """A class of wet concrete in a zone of a drier type.

    In a wet one it matters only to a model that reads the type.
    """
    is_dry, facts, reasons = zone.type in table("exposure")["groups"]["dry"], [], []
    if is_dry and zone.own.seawater:
        facts.append(Fact(zone.section, "seawater"))
        reasons.append("concrete that the sea wets is `splash` or `submerged`, and does not age as in air")
    for code, entry in exposure.codes(zone).items() if is_dry or is_modelled else ():
        for name, _ in exposure.stated_classes(zone, code):
            if zone.type == "interior" and not is_modelled and name in entry.get("indoors_too", ()):
                continue
            if zone.type not in (types := entry.get("types", {}).get(name, (zone.type,))):
                facts.append(Fact(zone.section, entry["key"]))
                reasons.append(
                    f"class {name} lies in a zone of type {joined([f'`{each}`' for each in types], 'or')}"
                )
    if facts:
        yield _contradiction(
            "class-against-type", zone, [Fact(zone.section, "type"), *dict.fromkeys(facts)], reasons[0]
        )


def _mechanisms(zone: Zone, spec_format: int) -> Iterator[Finding]:
    excluded = zone.own.section("excluded")
    named: set[str] = set()
    called_for = {
        name
        for code in exposure.concrete_classes(zone)
        for each in exposure.missing_classes(zone, code)
        for name in each.mechanisms
    }
    for implied in exposure.implied_mechanisms(zone):
        if not zone.has_type and (not implied.is_own or called_for & set(implied.mechanisms)):
            continue  # the site's facts reach a zone by its type, and the rule on missing classes judges them
        if not set(implied.mechanisms) & (set(zone.mechanisms) | named):
            named.add(implied.mechanisms[0])
            reasons = [name for name in implied.mechanisms if name in excluded.entries]
            if not reasons:
                yield _unchecked(zone, implied)
            elif implied.is_own and reasons != [
                "carbonation"
            ]:  # its classes are stated for the covers of all
                message = (
                    f"zone `{zone.name}` has {implied.text}, "
                    f"which implies `{reasons[0]}`, and has that `excluded`"
                )
                fix = f"check `{reasons[0]}`, or remove `{implied.key}`"
                yield finding(
                    "implied-and-excluded", message, zone.own.place(implied.key), fix=fix, cause=reasons[0]
                )
    accounted = {*zone.mechanisms, *excluded.entries, *exposure.ruled_out(zone), *named}
    left_out = [name for name in zone.preset["mechanisms"] if name not in accounted]
    # In format 1 only other evidence counts. A salted zone that keeps none of its mechanisms is
    # evidence enough.
    is_emptied = zone.type in table("exposure")["groups"]["salted"] and left_out == zone.preset["mechanisms"]
    if left_out and (spec_format > 1 or is_emptied) and not exposure.concrete_classes(zone):
        listed = joined([f"`{name}`" for name in left_out])
        message = (
            f"`mechanisms` replaces the list that type `{zone.type}` brings, "
            f"so nothing checks {listed} in zone `{zone.name}`"
        )
        entries = ", ".join(f"{name}: ..." for name in left_out)
        fix = f"list what acts, and say why the rest does not in the zone's `excluded: {{{entries}}}`"
        yield finding("mechanism-left-out", message, zone.own.place("mechanisms"), fix=fix)


def _unchecked(zone: Zone, implied: Implied) -> Finding:
    mechanism, owner = implied.mechanisms[0], "has" if implied.is_own else "takes from the site"
    message = f"zone `{zone.name}` {owner} {implied.text}, but nothing checks `{mechanism}` in it"
    acting = [name for name in zone.mechanisms if name not in zone.ruled_out]
    fix = f"give the zone `mechanisms: [{', '.join([*acting, mechanism])}]`" + (
        ", or put it in its `excluded` with the reason" if not implied.is_own else ""
    )
    # A reason for the list of mechanisms does not answer what the zone itself states.
    related = () if implied.is_own else (zone.own.place("mechanisms"),)
    return finding(
        "mechanism-implied", message, zone.section.place(implied.key), *related, fix=fix, cause=mechanism
    )


def _unused(zone: Zone, used: list[Zone], project: Project, log: Log) -> Iterator[Finding]:
    """It is no hazard if it is indoors, or a zone that is used is at least as severe."""
    if (
        zone.own.location.file != project.root.location.file
    ):  # a shared file may hold more than this spec needs
        return

    def chloride(each: Zone) -> float:
        content = exposure.comparable(each.section, "surface_chloride")
        return content if isinstance(content, float) else 0.0

    def covers(other: Zone) -> bool:
        same_facts = all(
            other.section.value(key) is not None for key in zone.own.entries if zone.own.role_of(key).implies
        )
        classes = (set(exposure.class_names(each)) for each in (zone, other))
        return (
            other.type == zone.type
            and chloride(other) >= chloride(zone)
            and set(other.mechanisms) >= set(zone.mechanisms)
            and same_facts
            and next(classes) <= next(classes)
        )

    message, fix = (
        f"no face lies in zone `{zone.name}`, so nothing is checked in it",
        "put a face in it, or remove it",
    )
    is_mild = zone.type == "interior" and set(zone.mechanisms) <= set(zone.preset["mechanisms"])
    if is_mild or not zone.mechanisms or any(map(covers, used)):
        log.note("unread", message, zone.own.location, fix)
    else:
        yield finding("zone-unused", message, zone.own.place(), fix=fix)
