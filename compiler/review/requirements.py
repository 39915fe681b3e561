"""The owner's requirements against the design. Each set holds by itself, so none can weaken another."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from sldc.compiler.checking.planning import mechanisms_on
from sldc.compiler.diagnostics import Location, Log, excerpt, suggest
from sldc.compiler.project import exposure
from sldc.compiler.project.model import CORROSION, Element, Face, Project
from sldc.compiler.reading.grammar import Grammar, choice_key
from sldc.compiler.reading.sections import Section
from sldc.compiler.results.compiled import ZoneOutline
from sldc.compiler.results.display import joined, show
from sldc.compiler.results.vocabulary import Check, Finding, OwnerRequirement, Waiver
from sldc.compiler.review.approvers import Approvers

_MOST_NAMED = 5


class Design(NamedTuple):
    project: Project
    checks: Sequence[Check]
    findings: Sequence[Finding]
    zones: Sequence[ZoneOutline]
    waivers: Sequence[Waiver]


class _Shortfall(NamedTuple):
    text: str
    location: Location


class _Place(NamedTuple):
    """Where a mechanism acts, with its checks there."""

    name: str
    location: Location
    checks: list[Check]


def check_names(stated: Section, language: Grammar, log: Log) -> None:
    """A misspelt name would be a requirement on nothing."""
    element = language.object("element").keys
    subjects = [*language.mechanisms, *language.limit_states]
    known = {
        "target_beta": subjects,
        "methods": subjects,
        "replaceable_life": [*element["type"].choices, *element["material"].choices],
    }
    for key, names in known.items():
        table = stated.value(key)
        for name, at in table.names.items() if isinstance(table, Section) else ():
            if choice_key(name) not in names:
                log.error(
                    "unknown-name", f"`{excerpt(name)}` is not known in `{key}`", at, suggest(name, names)
                )
    for subject in stated.section("methods").entries:
        suitable = [
            name for name, judged in language.method_subjects.items() if choice_key(subject) in judged
        ]
        # An edition or an annex is required by the name of its code.
        suitable += [
            name
            for name, code in language.codes.items()
            if code.chosen_by and choice_key(subject) in code.judges
        ]
        for method, origin in stated.section("methods").stated_texts(subject) if suitable else ():
            if choice_key(method) not in map(choice_key, suitable) and isinstance(origin, Location):
                message = f"`{excerpt(method)}` is not a method for `{subject}`"
                log.error("unknown-name", message, origin, suggest(method, suitable))


def judge_requirements(sets: Sequence[Section], design: Design) -> tuple[OwnerRequirement, ...]:
    judged = [
        requirement
        for stated in sets
        for requirement in (
            *_lives(stated, design.project.elements),
            *_targets(stated, design),
            *_methods(stated, design),
            *_waivers(stated, design.waivers),
            *_justifications(stated, design, Approvers(sets)),
            *_format(stated, design.project),
        )
    ]
    # A spec may include the very file that CI also hands over.
    return tuple({(each.key, each.required): each for each in judged}.values())


def _judged(requirement: OwnerRequirement, demand: str, shortfalls: list[_Shortfall]) -> OwnerRequirement:
    if not shortfalls:
        return requirement._replace(fix="")
    named = [each.text for each in shortfalls[:_MOST_NAMED]]
    named += [f"{len(shortfalls) - _MOST_NAMED:,} more fall short"] * (len(shortfalls) > _MOST_NAMED)
    at = requirement.stated_at
    message = f"the owner requires {demand} ({at.file}, line {at.line}), but {joined(named)}"
    return requirement._replace(message=message, location=shortfalls[0].location)


def _row(
    key: str, title: str, required: float | tuple[str, ...], unit: str, given: str, at: Location, fix: str
) -> OwnerRequirement:
    return OwnerRequirement(key, title, required, unit, given, at, at, fix=fix)


def _lives(stated: Section, elements: Sequence[Element]) -> Iterator[OwnerRequirement]:
    table, rows = stated.value("replaceable_life"), {}
    if (years := stated.number("service_life")) is not None:
        rows["service_life"] = "Service life", years, stated.at("service_life")
    if isinstance(table, float):
        rows["replaceable_life"] = "Life of replaceable parts", table, stated.at("replaceable_life")
    for kind in table.entries if isinstance(table, Section) else ():
        assert isinstance(table, Section)
        title = f"Life of a replaceable {choice_key(kind)}"
        rows[f"replaceable_life.{choice_key(kind)}"] = title, table.required_number(kind), table.at(kind)

    def row_for(element: Element) -> str:
        if not element.section.replaceable:
            return "service_life"
        kinds = (f"replaceable_life.{kind}" for kind in (element.section.type, element.material))
        unlisted = "service_life" if isinstance(table, Section) else "replaceable_life"
        return next((key for key in kinds if key in rows), unlisted)

    exempt = [_life_of(element) for element in elements if row_for(element) == "replaceable_life"]
    for key, (title, years, at) in rows.items():
        held = sorted(
            (each for each in elements if row_for(each) == key), key=lambda each: each.service_life.value
        )
        given = f"the shortest: {_life_of(held[0])}" if held else "no such element"
        if key == "service_life" and table is None and exempt:
            given += f"; replaceable, and so not held to it: {'; '.join(exempt[:20])}" + " …" * (
                len(exempt) > 20
            )
        shortfalls = [
            _Shortfall(_life_of(each), origin)
            for each in held
            if each.service_life.value < years - 1e-9
            and isinstance(origin := each.service_life.origin, Location)
        ]
        row = _row(key, title, years, "years", given, at, "design for the required `service_life`")
        yield _judged(row, f"a {title.lower()} of {show(years, 'years')}", shortfalls)


def _life_of(element: Element) -> str:
    return f"{element.structure_name}/{element.name} has {show(element.service_life.value, 'years')}"


def _targets(stated: Section, design: Design) -> Iterator[OwnerRequirement]:
    table = stated.section("target_beta")
    for typed in table.entries:
        subject, required = choice_key(typed), table.required_number(typed)
        aims = sorted(
            (
                (max(map(_target_beta, place.checks), default=-1.0), place)
                for place in _places(design, subject)
            ),
            key=lambda pair: pair[0],
        )
        texts = [
            f"{place.name} has {show(aim)}"
            if aim > 0
            else f"{place.name} {_how_checked(place)}, which gives no β"
            for aim, place in aims
        ]
        shortfalls = [
            _Shortfall(text, place.location)
            for text, (aim, place) in zip(texts, aims, strict=True)
            if aim < required - 1e-9
        ]
        fix = f"check `{subject}` there by a probabilistic method, with `target_beta: {required:g}`"
        given = f"the lowest: {texts[0]}" if texts else "it acts nowhere"
        row = _row(
            f"target_beta.{subject}", f"Target β, {subject}", required, "", given, table.at(typed), fix
        )
        yield _judged(row, f"a target β of {show(required)} for `{subject}`", shortfalls)


def _target_beta(check: Check) -> float:
    """A method with a fixed safety factor has no target, and counts by the β that its margin implies."""
    target = next((each for each in check.targets if each.name == "target_beta"), check.answer("beta"))
    return -1.0 if target is None or target.value is None else target.value


def _methods(stated: Section, design: Design) -> Iterator[OwnerRequirement]:
    table = stated.section("methods")
    for typed in table.entries:
        subject = choice_key(typed)
        places = _places(design, subject)
        for method, at in table.stated_texts(typed):
            assert isinstance(at, Location)
            shortfalls = [
                _Shortfall(f"{place.name} {_how_checked(place)}", place.location)
                for place in places
                if choice_key(method)
                not in {choice_key(name) for check in place.checks for name in (check.method, *check.codes)}
            ]
            given = f"it runs in {len(places) - len(shortfalls):,} of {len(places):,} places"
            row = _row(
                f"methods.{subject}.{choice_key(method)}",
                f"Method, {subject}",
                (method,),
                "",
                given if places else "it acts nowhere",
                at,
                f"check `{subject}` there by {code.chosen_by}"
                if (code := design.project.language.codes.get(choice_key(method))) and code.chosen_by
                else f"check `{subject}` there, and list `{method}` among its methods",
            )
            yield _judged(row, f"`{method}` for `{subject}`", shortfalls)


def _how_checked(place: _Place) -> str:
    methods = list(dict.fromkeys(f"`{check.method}`" for check in place.checks))
    return f"has only {joined(methods)}" if methods else "has no check of it"


def _places(design: Design, subject: str) -> list[_Place]:
    """A limit state acts where it is listed."""
    places: dict[tuple[str, str, str | None], tuple[Location, list[Check]]] = {
        (element.structure_name, element.name, face.name): (face.section.location, [])
        for element in design.project.elements
        for face in element.faces
        if _acts(subject, element, face)
    }
    for check in design.checks:
        if check.mechanism == subject:
            key = check.structure, check.element, check.face
            places.setdefault(key, (check.location, []))[1].append(check)
    return [_Place("/".join(filter(None, key)), *entry) for key, entry in places.items()]


def _acts(mechanism: str, element: Element, face: Face) -> bool:
    """To leave it out of a zone's list takes a fact or a reason, in either format."""
    zone = face.zone
    if mechanism in mechanisms_on(element, face):
        return True
    if element.material != "concrete" or (face.is_layer and mechanism not in CORROSION):
        return False
    implied = {
        each.mechanisms[0]
        for each in exposure.implied_mechanisms(zone)
        if not set(each.mechanisms) & set(zone.mechanisms)
    }
    is_set_aside = mechanism in zone.own.section("excluded").entries or "mechanisms" in zone.own.reasons
    return mechanism in {*zone.preset["mechanisms"], *implied} - exposure.ruled_out(zone) and not is_set_aside


def _waivers(stated: Section, waivers: Sequence[Waiver]) -> Iterator[OwnerRequirement]:
    if "approvers" in stated:
        names, allowed = tuple(stated.texts("approvers")), Approvers([stated])
        used = list(dict.fromkeys(waiver.approver for waiver in waivers))
        shortfalls = [
            _Shortfall(f"the waiver of {waiver.check} is by {waiver.approver}", waiver.location)
            for waiver in waivers
            if not allowed.allows(waiver.approver)
        ]
        given = f"waivers by {joined(used)}" if used else "no waiver"
        fix = "remove the waiver, or have it approved"
        row = _row("approvers", "Who may approve", names, "", given, stated.at("approvers"), fix)
        demand = f"that a waiver is approved by {joined(names, 'or')}" if names else "that nothing is waived"
        yield _judged(row, demand, shortfalls)


def _justifications(stated: Section, design: Design, approvers: Approvers) -> Iterator[OwnerRequirement]:
    key = "justifications_need_approver"
    if not stated.flag(key):
        return
    reasons = [(f"`{each.key}`", each.approver, each.location) for each in design.findings if each.reason]
    reasons += [
        (
            f"leaving `{each.mechanism}` out of zone `{zone.name}`",
            each.approver,
            design.project.zones[zone.name].own.at(f"excluded.{each.mechanism}"),
        )
        for zone in design.zones
        for each in zone.left_out
        if each.reason and not each.is_by_fact
    ]
    shortfalls = [
        _Shortfall(
            f"the reason for {subject} " + (f"is by {name}, who is not listed" if name else "names none"), at
        )
        for subject, name, at in reasons
        if not approvers.allows(name)
    ]
    given = (
        f"{len(reasons) - len(shortfalls):,} of {len(reasons):,} approved" if reasons else "no justification"
    )
    fix = 'under `justified` or `excluded`, write the reason as `{reason: "...", approver: ...}`'
    row = _row(key, "Justifications", ("approved",), "", given, stated.at(key), fix)
    yield _judged(row, "an approver for each justification", shortfalls)


def _format(stated: Section, project: Project) -> Iterator[OwnerRequirement]:
    if required := stated.integer("format", 0):
        given = f"format {project.format}"
        row = _row(
            "format",
            "Format of the spec",
            float(required),
            "",
            given,
            stated.at("format"),
            "run `sldc migrate`",
        )
        shortfalls = [_Shortfall(f"the spec is in {given}", project.root.at("sldc"))] * (
            project.format < required
        )
        yield _judged(row, f"format {required}", shortfalls)
