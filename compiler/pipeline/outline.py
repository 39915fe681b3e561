"""What the report says about the project, apart from its checks."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from typing import Any, TypeVar

from sldc.compiler.diagnostics import Log, ReadError
from sldc.compiler.library import cite, table
from sldc.compiler.project import exposure
from sldc.compiler.project.mixes import describe_binder
from sldc.compiler.project.model import Element, Face, Project, Zone
from sldc.compiler.reading.reasons import approver_of
from sldc.compiler.reading.sections import Section
from sldc.compiler.results.compiled import (
    Document,
    ElementOutline,
    FaceOutline,
    LeftOut,
    MethodOutline,
    Narrative,
    Reference,
    Revision,
    Titles,
    ZoneOutline,
)
from sldc.compiler.results.display import as_words, show
from sldc.compiler.results.vocabulary import Attachment, Check, Source
from sldc.renderers.drawings.images import Gallery, read_style_sheet
from sldc.renderers.drawings.word_template import read_word_template

T = TypeVar("T")
_SIGNING = ("prepared_by", "checked_by", "approved_by")


def document(project: Project, log: Log, tries_drawings: bool) -> Document:
    read_image = Gallery(tries_drawings).read
    about, report = project.root.section("project"), project.root.section("report")
    control = about.section("document")
    narratives = []
    for entry in report.sections("narrative"):
        if not ({"text", "image"} & entry.entries.keys()) or ("caption" in entry and "image" not in entry):
            log.error(
                "missing-key",
                "a narrative needs `text` or `image`, and a caption needs `image`",
                entry.location,
                "add it",
            )
        title, text, caption = (entry.text(key, "") for key in ("title", "text", "caption"))
        narratives.append(
            Narrative(
                entry.text("section", ""), title, text, _attached(entry, "image", read_image, log), caption
            )
        )
    history = [each.text("revision") for each in control.sections("revisions")]
    if history and (revision := control.text("revision")) and revision not in history:
        message = f"the cover says revision {revision}, which the history lacks"
        log.warning("revision", message, control.at("revision"), "add it to `revisions`")
    return Document(
        name=about.text("name", ""),
        units=project.units,
        paper=report.text("paper", "Letter" if project.units == "us" else "A4"),
        description=about.text("description", ""),
        particulars=_titled(about, ("location", "client")),
        control=_titled(control, ("number", "revision", "date")),
        signatories=tuple((control.field_of(key).title, control.text(key, "")) for key in _SIGNING),
        revisions=tuple(
            Revision(
                each.text("revision", ""),
                each.text("date", ""),
                each.text("description", ""),
                tuple(each.text(key, "") for key in _SIGNING),
            )
            for each in control.sections("revisions")
        ),
        word_template=_attached(report, "word_template", read_word_template, log) or b"",
        narratives=tuple(narratives),
        logo=_attached(report, "logo", read_image, log),
        css=_attached(report, "css", read_style_sheet, log) or "",
    )


def zones(project: Project) -> tuple[ZoneOutline, ...]:
    used = {
        (zone.name, each.material) for each in project.elements for face in each.faces for zone in face.zones
    }
    names, checked = {name for name, _ in used}, defaultdict(set)
    for face in (face for each in project.elements for face in each.faces):
        checked[face.zone.name].update(face.mechanisms)
    return tuple(
        _zone(zone, (name, "concrete") in used, checked[name])
        for name, zone in project.zones.items()
        if name in names
    )


def titles(project: Project) -> Titles:
    owners: dict[tuple[str | None, ...], Section] = {
        ("zone", name): zone.own for name, zone in project.zones.items()
    }
    owners |= {("mix", name): mix.section for name, mix in project.mixes.items()}
    owners |= {("study", name): study for name, study in project.root.named("optimize")}
    for each in project.elements:
        owners["structure", each.structure_name] = each.structure
        owners["element", each.structure_name, each.name] = each.section
        owners |= {("face", each.structure_name, each.name, face.name): face.section for face in each.faces}
    stated = {key: title for key, section in owners.items() if (title := section.text("title"))}
    # Two of a kind that would print alike are told apart by their names.
    printed = {key: (*key[:-1], stated.get(key) or as_words(key[-1] or "")) for key in owners}
    counts = Counter(printed.values())
    stated |= {key: f"{alike[-1]} [{key[-1]}]" for key, alike in printed.items() if counts[alike] > 1}
    return Titles(stated, len({each.structure_name for each in project.elements}) > 1)


def mixes(project: Project) -> tuple[tuple[str, str], ...]:
    return tuple(
        (name, mix.section.text("description") or describe_binder(mix.section))
        for name, mix in project.mixes.items()
    )


def element(element: Element) -> ElementOutline:
    section = element.section
    thickness = (face.section.number("thickness") for face in element.faces)
    return ElementOutline(
        element.structure_name,
        element.name,
        section.text("description", ""),
        element.material,
        element.mix.name if element.mix else None,
        element.service_life.value,
        section.replaceable or False,
        tuple(map(_face, element.faces)),
        (section.type or ""),
        section.width,
        section.height or section.number("thickness") or next(filter(None, thickness), None),
        section.diameter,
    )


def _face(face: Face) -> FaceOutline:
    cover, steel = face.section.mean("cover"), face.reinforcement
    protections = [
        each.text("description", each.text("title", as_words(name)))
        for name, each in face.protections.items()
    ]
    if mortar := face.section.number("mortar.thickness"):
        protections.append(f"{show(mortar, 'mm')} of mortar")
    return FaceOutline(
        face.name,
        face.zone.name,
        cover and cover.value,
        face.back_zone and face.back_zone.name,
        face.facing,
        face.name.rpartition(":")[0] if face.is_layer else None,
        (steel.type or "") if steel.type != "carbon" else "",
        steel.diameter,
        steel.links,
        steel.integer("count", 0),
        face.section.number("milling", 0.0),
        tuple(protections),
    )


def methods(project: Project, checks: Sequence[Check]) -> dict[str, MethodOutline]:
    """A method also has the limits of the editions and annexes that it was used with, and the cautions that
    fit its checks.
    """
    further: dict[str, dict[str, None]] = defaultdict(dict)
    for method, name in dict.fromkeys((check.method, name) for check in checks for name in check.codes):
        if (code := project.language.codes[name]).chosen_by:
            further[method] |= dict.fromkeys(f"{code.full_title}: {text}" for text in code.limits)
    for caution in table("cautions")["cautions"]:
        for check in checks:
            if check.method in caution["method"] and _is_meant(project, check, caution["when"]):
                further[check.method][caution["text"]] = None
    return {
        name: MethodOutline(
            name,
            entry["title"],
            entry["strategy"],
            entry["summary"],
            (*entry["limits"], *further[name]),
            tuple(Source(*s) for s in entry["sources"]),
        )
        for name in project.language.methods
        if (entry := project.language.description(name))
    }


def _is_meant(project: Project, check: Check, when: dict[str, Any]) -> bool:
    tests: dict[str, Callable[[Any], object]] = {
        "mechanism": lambda name: check.mechanism == name,
        "zone_type": lambda names: check.zone and project.zones[check.zone].stated_type in names,
        "value": check.answer,
        "input": lambda name: any(item.name == name for item in check.inputs),
        "default": lambda name: any(
            item.name == name and isinstance(item.origin, Source) for item in check.inputs
        ),
    }
    return all(tests[key](wanted) for key, wanted in when.items())


def references(project: Project) -> dict[str, Reference]:
    of_codes = {
        each.reference: Reference(each.full_title, each.publication or f"{each.full_title}.")
        for each in project.language.codes.values()
    }
    listed = {name: Reference(**entry) for name, entry in table("references").items()}
    return listed | {name: each for name, each in of_codes.items() if name not in listed}


def _zone(zone: Zone, has_concrete: bool, checked: set[str]) -> ZoneOutline:
    classes = tuple(
        (entry["title"], ", ".join(name for name, _ in stated))
        for code, entry in exposure.codes(zone).items()
        if (stated := exposure.stated_classes(zone, code))
    )
    description = zone.section.text("description", zone.preset["description"])
    left_out = tuple(_left_out(zone, checked)) if has_concrete else ()
    return ZoneOutline(
        zone.name,
        zone.stated_type if zone.has_type else "",
        description,
        tuple(
            name
            for name in zone.mechanisms
            if name in checked
            or name not in (zone.unnamed - zone.ruled_out) | zone.brought
            or (not has_concrete and name not in zone.brought)
        ),
        classes,
        zone.section.text("colour"),
        left_out,
    )


def _left_out(zone: Zone, checked: set[str]) -> Iterator[LeftOut]:
    excluded, facts, ruled_out = (
        zone.own.section("excluded"),
        exposure.ruling_facts(zone),
        exposure.ruled_out(zone),
    )
    for name in dict.fromkeys([*zone.preset["mechanisms"], *excluded.entries]):
        if name in excluded.entries:
            reason = excluded.text(name, "")
            yield LeftOut(name, reason, approver_of(reason))
        elif name in ruled_out:
            fact, source = facts[name]
            yield LeftOut(
                name, f"Ruled out by {str(fact).replace('`', '')} ({cite(source)}).", is_by_fact=True
            )
        elif name in zone.unnamed and name not in checked:
            yield LeftOut(name, "None of the zone's classes is for it.", is_by_fact=True)
        elif name not in zone.mechanisms:
            given = zone.own.reasons.get("mechanisms")
            yield LeftOut(name, given.value, approver_of(given.value)) if given else LeftOut(name, "")


def _titled(section: Section, keys: tuple[str, ...]) -> tuple[tuple[str, str], ...]:
    return tuple((section.field_of(key).title, value) for key in keys if (value := section.text(key)))


def _attached(section: Section, key: str, read: Callable[[Attachment], T], log: Log) -> T | None:
    try:
        return read(file) if (file := section.file(key)) else None
    except ReadError as error:
        log.caught(error, section.at(key))
        return None
