"""Every stated value is accounted for: one that no check read is a gap if it asks for a check, and else
a note.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from sldc.compiler.checking.evaluation import Worked
from sldc.compiler.checking.inspected import unused_data
from sldc.compiler.checking.trace import Trace
from sldc.compiler.diagnostics import OVERRIDES, Location, Log, Place
from sldc.compiler.project.exposure import Fact, codes, comparable, least_classes, reaches, stated_classes
from sldc.compiler.project.model import Element, Project
from sldc.compiler.reading.sections import Section
from sldc.compiler.results.display import joined
from sldc.compiler.review.groups import by_element, grouped, ids
from sldc.compiler.review.key_paths import Viewpoint
from sldc.compiler.review.register import Register, viewpoint_of
from sldc.compiler.rules import finding, rule

# The review reads these itself, a clause binds them, or nothing depends on them.
_ACCOUNTED_FOR = ("descriptive", "condition", "measured")
_REVIEWED_APART = ("mitigation", "checks", "excluded", "classes", "inspections", "mix")


def report_unused_values(project: Project, checks: Sequence[Worked], register: Register, log: Log) -> None:
    tally = _Tally(project, register, log)
    of_element, in_zone = by_element(checks), grouped(checks, lambda check: check.zone)
    for element in project.elements:
        group = of_element[element.structure_name, element.name]
        read = _read_by(group)
        if "optimize" in project.root:  # a cost study takes the volume of concrete from it
            read.read.add(element.section.at("section.height"))
        if "crack_width" in element.section:  # a clause binds it
            read.read.add(element.section.at("crack_width"))
        read.read.update(_shadowed(element.section, [face.section for face in element.faces]))
        tally.settle(element.section, read, Viewpoint.of(element), group)
        tally.idle_mitigations_of(element, group)
        tally.idle_inspections_of(element, group)
        tally.unchecked_repairs_of(element, group)
    everything = _read_by(checks)
    of_members = _read_by(each for each in checks if not each.case.face)
    zones = {zone.name: zone for element in project.elements for face in element.faces for zone in face.zones}
    behind = defaultdict(list)
    for each in checks:
        if each.case.face and each.case.face.back_zone:
            behind[each.case.face.back_zone.name].append(each)
    for name, zone in zones.items():
        read = _read_by([*in_zone[name], *behind[name]])
        behind_classes = {
            fact.section.at(fact.key)
            for code in codes(zone)
            for least in (least_classes(zone, code) if stated_classes(zone, code) else ())
            for fact in least.facts
        }
        read.read |= of_members.read | behind_classes
        everything.read |= behind_classes
        tally.settle(zone.own, read, Viewpoint((("zones", name),)), in_zone[name])
    site = project.root.section("site")
    everything.read.update(_shadowed(site, [zone.own for zone in zones.values()]))
    out_of_reach = [key for key in site.entries if not any(reaches(zone, key) for zone in zones.values())]
    for section in (site.without(*out_of_reach), *map(project.root.section, ("national", "scenario"))):
        tally.settle(section, everything, Viewpoint(), ())
    for _, protection in project.root.named("protections") if "optimize" not in project.root else ():
        tally.settle(protection, everything, Viewpoint(), ())
    tally.idle_options(checks)
    tally.idle_shared_mitigations(checks)
    tally.idle_overrides_of_mixes()
    tally.write_notes()


def _shadowed(owner: Section, heirs: Sequence[Section]) -> Iterator[Location]:
    """An override of a face or a zone still takes its scatter from these values."""
    for key in (each for each in owner.entries if owner.random(each)):
        at, given = owner.at(key), owner.random(key)
        for heir in (each for each in heirs if key in each.entries and each.at(key) != at):
            taken = heir.random(key)
            is_taken = given and taken and given.states_scatter and given._replace(mean=taken.mean) == taken
            if heir.at(key).file == OVERRIDES and (is_taken or at.file != OVERRIDES):
                yield at


def _read_by(checks: Iterable[Worked]) -> Trace:
    return Trace(read=set().union(*(each.trace.read for each in checks)))


def _unread(section: Section, read: Trace) -> Iterator[tuple[Section, str]]:
    for key, (value, _) in section.entries.items():
        if section.field.form == "named":
            yield from _unread(section.section(key), read)
            continue
        role = section.field.roles[key]
        if key in _REVIEWED_APART or role.plain in _ACCOUNTED_FOR or role.implies:
            continue
        if isinstance(value, Section) and not value.field.required:
            yield from _unread(value, read)
        elif role.plain != "layout" and not read.has_read(section, key):
            yield section, key


class _Tally:
    def __init__(self, project: Project, register: Register, log: Log) -> None:
        self._project, self._register, self._log = project, register, log
        self._notes: dict[Location, str] = {}
        self._read: set[Location] = set()

    def settle(self, section: Section, read: Trace, viewpoint: Viewpoint, group: Sequence[Worked]) -> None:
        self._read |= read.read
        for owner, key in _unread(section, read):
            role = owner.role_of(key)
            if role.needs_a_check and role.is_hazard(comparable(owner, key)):
                message = f"{Fact(owner, key)} asks for a check, and none uses it"
                # All the loads of a member have one cause.
                place = (
                    owner.place()
                    if owner.field.name == "loads" and "checks" not in section
                    else owner.place(key)
                )
                self._register.add(finding("value-needs-check", message, place), viewpoint, ids(group))
            else:
                self._notes[owner.at(key)] = key

    def write_notes(self) -> None:
        unused: dict[str, list[Location]] = defaultdict(list)
        for location, key in sorted(self._notes.items()):
            if location in self._read or not self._is_own(location):
                continue
            if location.file == OVERRIDES:
                message = f"no check uses `{key}`, so this override changes no result"
                self._log.warning("unread", message, location, "set it where the checks take it from")
            else:
                unused[key].append(location)
        if unused:
            keys = [
                f"`{key}`" + f" ({len(places):,} times)" * (len(places) > 1) for key, places in unused.items()
            ]
            fix = "add the check that needs it, if one is missing"
            self._log.note("unread", f"no check uses {joined(keys)}", next(iter(unused.values()))[0], fix)

    def idle_overrides_of_mixes(self) -> None:
        elements = self._project.elements
        repairs = (repair for element in elements for face in element.faces for repair in face.repairs)
        used = {each.mix.name for each in elements if each.mix}
        used |= {each.mix.name for each in repairs if each.mix}
        for name, mix in self._project.root.named("mixes"):
            for at in map(mix.at, mix.entries if name not in used else ()):
                if at.file == OVERRIDES:
                    message = f"no element is made of `{name}`, so this override changes no verdict"
                    self._log.warning("unread", message, at, "set it on the element's own mix")

    def idle_options(self, checks: Sequence[Worked]) -> None:
        """One mitigation may serve many faces, and an option counts if any of them reads it."""
        uses: dict[Location, list[Worked]] = {}
        for worked in checks:
            if worked.case.method != "governed_by" and worked.case.options.entries:
                uses.setdefault(worked.case.options.location, []).append(worked)
        everything = _read_by(each for group in uses.values() for each in group)
        for group in uses.values():
            case = group[0].case
            for key in case.options.entries.keys() - {"method", "label"}:
                is_of_the_code = not isinstance(case.options.entries[key].origin, Location)
                if is_of_the_code or everything.has_read(case.options, key):
                    continue
                message = f"`{case.method}` makes no use of `{key}` here"
                if case.options.role_of(key).needs_a_check:
                    message += ", so nothing holds the design to it"
                    self._register.add(
                        finding("option-unused", message, case.options.place(key)),
                        viewpoint_of(group[0]),
                        ids(group),
                    )
                else:
                    self._log.warning("unused", message, case.options.at(key), rule("option-unused").fix)

    def idle_mitigations_of(self, element: Element, group: Sequence[Worked]) -> None:
        """Whoever gives one element or face a mitigation means its mechanism to be checked there."""
        scopes: list[tuple[Section, Sequence[Worked]]] = (
            [(element.section, group)] if "mitigation" in element.section else []
        )
        scopes += [
            (
                face.section,
                [each for each in group if each.case.face and each.case.face.name.startswith(face.name)],
            )
            for face in element.outer_faces
            if "mitigation" in face.section
        ]
        for owner, within in scopes:
            scope = owner.section("mitigation")
            for mechanism in (
                scope.entries.keys() - {each.case.mechanism for each in within} - _set_aside(element)
            ):
                message = (
                    f"`{mechanism}` has a `mitigation` here, "
                    "but acts on no face that it is for, so nothing checks it"
                )
                self._register.add(
                    finding("idle-mitigation", message, scope.place(mechanism)),
                    Viewpoint.of(element),
                    ids(within),
                )

    def idle_inspections_of(self, element: Element, group: Sequence[Worked]) -> None:
        for face in element.outer_faces:
            for inspection, key, fix in unused_data(self._project, face):
                age = inspection.required_number("age")
                message = f"no check of `{face.name}` takes in what was measured at {age:g} years"
                raised = finding("inspection-unused", message, Place(inspection.at(key)), fix=fix)
                within = (each for each in group if each.check.face == face.name)
                self._register.add(raised, Viewpoint.of(element, face), ids(within))

    def unchecked_repairs_of(self, element: Element, group: Sequence[Worked]) -> None:
        for face in (each for each in element.outer_faces if "chloride" not in each.mechanisms):
            for repair in (each for each in face.repairs if each.remove):
                message = f"the repair replaces cover of `{face.name}`, and no check judges the new concrete"
                raised = finding("repair-unchecked", message, repair.section.place("mix"))
                within = (each for each in group if each.check.face == face.name)
                self._register.add(raised, Viewpoint.of(element, face), ids(within))

    def idle_shared_mitigations(self, checks: Sequence[Worked]) -> None:
        project = self._project
        in_structure = grouped(checks, lambda check: check.structure)
        set_aside = set().union(*map(_set_aside, project.elements))
        for owner, group in (
            (project.root, checks),
            *((each, in_structure[name]) for name, each in project.root.named("structures")),
        ):
            scope = owner.section("mitigation")
            for mechanism in scope.entries.keys() - {each.case.mechanism for each in group} - set_aside:
                if self._is_own(scope.at(mechanism)):
                    message = f"`{mechanism}` acts on no face here, so this mitigation checks nothing"
                    self._log.warning(
                        "unchecked",
                        message,
                        scope.at(mechanism),
                        "add it to a zone's `mechanisms`, or remove it",
                    )

    def _is_own(self, location: Location) -> bool:
        """A shared file may well hold more than this spec needs."""
        return location.file in (self._project.root.location.file, OVERRIDES)


def _set_aside(element: Element) -> set[str]:
    """The mechanisms that a zone of the element excludes with a reason."""
    return {
        name
        for face in element.faces
        if "excluded" in face.zone.own
        for name in face.zone.own.section("excluded").entries
    }
