"""The designs that a cost study compares: every combination of its choices, applied to the element."""

import itertools
import json
import math
from collections import Counter
from collections.abc import Iterator
from typing import Any, NamedTuple

from sldc.compiler import limits
from sldc.compiler.diagnostics import Log
from sldc.compiler.project.model import Element, Face, Project, Repair
from sldc.compiler.project.names import look_up, report_unknown
from sldc.compiler.project.repairs import resolve_repair
from sldc.compiler.reading.grammar import grammar
from sldc.compiler.reading.quantities import Amount
from sldc.compiler.reading.sections import RandomSpec, Section, Stated
from sldc.compiler.results.display import scale

NONE = "none"
_PAINTED = "steel-corrosion"


class Choice(NamedTuple):
    """None leaves that part of the design as it is."""

    cover: float | None
    mix: str | None
    steel: str | None
    barrier: str | None
    paint: str | None
    repair: str | None = None
    repair_age: float | None = None

    @property
    def changes_the_design(self) -> bool:
        return any(each is not None for each in (self.cover, self.mix, self.steel, self.barrier, self.paint))


class Subject(NamedTuple):
    """The element and the face that a study varies."""

    project: Project
    study: Section
    element: Element
    face: Face

    def choices(self) -> Iterator[Choice]:
        for *design, repair in itertools.product(*_axes(self.study)):
            yield Choice(*design, *(repair or ()))

    @property
    def from_age(self) -> float:
        """A study of repairs alone is of the structure as it stands."""
        return 0.0 if next(self.choices()).changes_the_design else self.element.present_age

    def repair(self, choice: Choice) -> Repair | None:
        if choice.repair_age is None:
            return None
        priced = self.study.section("repairs").section(str(choice.repair))
        entries = {
            **priced.without("price", "carbon", "ages", "renewal").entries,
            "age": Stated(choice.repair_age, priced.at("ages")),
        }
        section = Section(grammar().object("repair"), priced.location, entries)
        return resolve_repair(section, self.project.root, self.project.mixes, Log())

    def repairs(self, choice: Choice) -> tuple[Repair, ...]:
        """A design gets no credit for work that the study does not price."""
        done = [each for each in self.face.repairs if each.is_done and not choice.changes_the_design]
        return (*done, *filter(None, [self.repair(choice)]))

    def height(self, choice: Choice) -> float:
        height = float(self.element.section.height or math.nan)
        return height if choice.cover is None else height + choice.cover - self._cover.mean.value  # type: ignore[union-attr]

    def protections(self, choice: Choice) -> dict[str, Section]:
        known = dict(self.project.root.named("protections"))
        kept = {
            name: section
            for name, section in self.face.protections.items()
            if (choice.barrier if "barrier" in section else choice.steel) is None
        }
        return kept | {
            name: known[name] for name in (choice.steel, choice.barrier) if name not in (None, NONE) and name
        }

    def varied(self, choice: Choice) -> Element:
        element, face = self.element, self.face._replace(protections=self.protections(choice))
        # What was measured on one design says nothing of another.
        measured = ("as_built", "inspections") if choice.changes_the_design else ()
        section = element.section.without(*measured)
        if choice.cover is not None:
            at = self.study.at("covers")
            cover = self._cover._replace(mean=Amount(choice.cover, "mm"), data=None)
            face = face._replace(
                section=face.section.overlaid({"cover": Stated(cover, face.section.at("cover"))})
            )
            sized = section.section("section").overlaid({"height": Stated(self.height(choice), at)})
            section = section.overlaid({"section": Stated(sized, at)})
        if choice.paint is not None:
            face = face._replace(mitigations=(self._painted(choice.paint), *face.mitigations))
        changed = {each.name: each for each in (face, *self._moved_layers(choice))}
        faces = [changed.get(other.name, other) for other in element.faces]
        faces = [
            other._replace(repairs=self.repairs(choice))
            if other.name.partition(":")[0] == self.face.name
            else other
            for other in faces
        ]
        return element._replace(
            section=section,
            faces=tuple(other._replace(section=other.section.without(*measured)) for other in faces),
            mix=element.mix if choice.mix is None else self.project.mixes[choice.mix],
        )

    def _moved_layers(self, choice: Choice) -> Iterator[Face]:
        """Further steel under the face keeps its distance from the outermost."""
        for layer in self.element.faces if choice.cover is not None else ():
            cover, outer = layer.section.random("cover"), self._cover.mean
            if layer.name.startswith(f"{self.face.name}:") and cover and cover.mean and outer:
                depth = Amount(cover.mean.value + (choice.cover or 0.0) - outer.value, "mm")
                moved = Stated(cover._replace(mean=depth, data=None), layer.section.at("cover"))
                yield layer._replace(section=layer.section.overlaid({"cover": moved}))

    def yaml(self, choice: Choice) -> str:
        """What to change in the element."""
        lines, on_face = [f"{_quoted(self.element.name)}:"], []
        if choice.mix is not None:
            lines.append(f"  mix: {_quoted(choice.mix)}")
        if choice.cover is not None:
            lines.append(f"  section: {self._section_text(choice)}")
            on_face.append(f"cover: {self._cover_text(self._cover, choice.cover)}")
        for index, layer in enumerate(self._moved_layers(choice)):
            cover = layer.section.random("cover")
            assert cover and cover.mean
            text = self._cover_text(cover, cover.mean.value)
            on_face += ["layers:"] * (index == 0)
            on_face.append(f"  {_quoted(layer.name.removeprefix(self.face.name + ':'))}: {{cover: {text}}}")
        if choice.steel or choice.barrier:
            on_face.append(f"protection: [{', '.join(map(_quoted, self.protections(choice)))}]")
        if choice.repair or self.face.repairs:
            on_face.append(f"repairs: [{', '.join(map(self._repair_text, self.repairs(choice)))}]")
        if choice.paint:
            life = self._paint_options().number("required_life")
            required = f", required_life: {life:g} years" if life else ""
            on_face.append(f"mitigation: {{{_PAINTED}: {{method: paint, system: {choice.paint}{required}}}}}")
        if on_face:
            on_face.insert(0, f"zone: {_quoted(self.face.zone.name)}")
            lines += ["  faces:", f"    {_quoted(self.face.name)}:", *(f"      {line}" for line in on_face)]
        return "\n".join(lines) + "\n"

    @property
    def _cover(self) -> RandomSpec:
        return self.face.section.random("cover") or RandomSpec()

    def _length(self, millimetres: float) -> str:
        printed = scale("mm", self.project.units)
        return f"{printed.reading(millimetres):.7g} {printed.label}"

    def _repair_text(self, repair: Repair) -> str:
        section = repair.section
        parts = [f"age: {repair.age:g} years"]
        parts += [
            f"{key}: {self._length(section.required_number(key))}"
            for key in ("remove", "thickness")
            if key in section
        ]
        parts += [
            f"{key}: {_quoted(section.text(key, ''))}" for key in ("mix", "protection") if key in section
        ]
        return "{" + ", ".join(parts + ["done: true"] * repair.is_done) + "}"

    def _section_text(self, choice: Choice) -> str:
        section = self.element.section.section("section")
        sizes = {key: section.required_number(key) for key in section.entries} | {
            "height": self.height(choice)
        }
        return "{" + ", ".join(f"{key}: {self._length(size)}" for key, size in sizes.items()) + "}"

    def _cover_text(self, cover: RandomSpec, nominal: float) -> str:
        lengths = {"sd": cover.sd, "tolerance": cover.tolerance, "min": cover.low, "max": cover.high}
        parts = [f"{key}: {self._length(amount.value)}" for key, amount in lengths.items() if amount]
        if cover.tolerance and cover.excess:
            minus, plus = (self._length(each.value) for each in (cover.tolerance, cover.excess))
            parts[0] = f"tolerance: {{plus: {plus}, minus: {minus}}}"
        others = {
            "cov": cover.cov,
            "distribution": cover.family,
            "bounds": "truncate" if cover.truncate else None,
        }
        parts += [f"{key}: {value}" for key, value in others.items() if value is not None]
        return f"{{nominal: {self._length(nominal)}, {', '.join(parts)}}}" if parts else self._length(nominal)

    def _paint_options(self) -> Section:
        scope = next((scope for scope in self.face.mitigations if _PAINTED in scope.entries), None)
        stated = [
            options
            for options in (scope.sections(_PAINTED) if scope else ())
            if options.field.name == "paint"
        ]
        return stated[0] if stated else Section(grammar().methods["paint"], self.study.at("paints"))

    def _painted(self, system: str) -> Section:
        at = self.study.at("paints")
        options = self._paint_options().without("practical_life").overlaid({"system": Stated(system, at)})
        return Section(self.face.mitigations[0].field, at, {_PAINTED: Stated([Stated(options, at)], at)})


def find_subject(project: Project, study: Section, log: Log) -> Subject | None:
    """None if the study has an error."""
    if study.is_damaged():
        return None
    errors, names = log.error_count, Counter(element.name for element in project.elements)
    elements = {f"{e.structure_name}/{e.name}": e for e in project.elements}
    elements |= {e.name: e for e in project.elements if names[e.name] == 1}
    element = look_up(study.text("element", ""), elements, "element", study.at("element"), log)
    faces = {face.name: face for face in element.outer_faces} if element else {}
    if element is None or errors:
        return None
    if "face" not in study and len(faces) != 1:
        log.error(
            "missing-key", "`face` is missing", study.location, "name the face that the choices apply to"
        )
        return None
    face = look_up(study.text("face") or next(iter(faces)), faces, "face", study.at("face"), log)
    if face is not None:
        _validate(project, study, element, face, log)
    return Subject(project, study, element, face) if face and log.error_count == errors else None


def _validate(project: Project, study: Section, element: Element, face: Face, log: Log) -> None:
    protections = dict(project.root.named("protections"))
    known: dict[str, Any] = {
        "mixes": project.mixes,
        "steels": [NONE, *(name for name, section in protections.items() if "barrier" not in section)],
        "barriers": [NONE, *(name for name, section in protections.items() if "barrier" in section)],
        "paints": grammar().methods["paint"].keys["system"].choices,
    }
    for key, names in known.items():
        for name, location in study.section(key).names.items():
            if name not in names:
                report_unknown(name, names, f"choice for `{key}`", location, log)
    is_steel = element.material == "steel"
    for key in ("covers", "mixes", "steels", "barriers", "repairs") if is_steel else ("paints",):
        if key in study:
            log.error(
                "conflict",
                f"`{key}` does not apply to a {element.material} element",
                study.at(key),
                "remove it",
            )
    is_new = not study.section("repairs").entries or any(
        key in study for key in ("covers", "mixes", "steels", "barriers")
    )
    needed = ("mixes", "repair") if not study.section("repairs").entries else ("mixes",) * is_new
    _validate_repairs(project, study, element, is_new, log)
    for key in ("paints",) if is_steel else needed:
        if not study.section(key).entries:
            log.error("missing-key", f"the study needs `{key}`, with prices", study.location, f"add `{key}`")
    if is_new and not is_steel and "section.height" not in element.section:
        fix = "add `section: {height: 200 mm}` to the element"
        log.error(
            "missing-input", "the volume of concrete needs the element's height", study.at("element"), fix
        )
    if "covers" in study and not face.section.mean("cover"):
        log.error(
            "missing-input", f"face `{face.name}` has no cover to vary", study.at("covers"), "give it one"
        )
    if math.prod(map(len, _axes(study))) > limits.DESIGN_OPTIONS:
        log.error(
            "limit",
            f"the study has more than {limits.DESIGN_OPTIONS:,} combinations",
            study.location,
            "list fewer",
        )


def _validate_repairs(project: Project, study: Section, element: Element, is_new: bool, log: Log) -> None:
    for name, priced in study.named("repairs"):
        repair = resolve_repair(priced, project.root, project.mixes, log)
        if name == NONE or not priced.numbers("ages"):
            message = "doing nothing is always tried, and each other repair needs its `ages`"
            log.error("conflict", message, priced.location, "remove it, or give it a name and its ages")
        now = 0.0 if is_new else element.present_age
        done = [each.age for face in element.faces for each in face.repairs if each.is_done and not is_new]
        end = now + study.required_number("period")
        if past := [age for age in priced.numbers("ages") if age < now or age in done]:
            log.error(
                "conflict",
                f"{past[0]:g} years is past, for the structure is {now:g} years old",
                priced.at("ages"),
                "try later ages",
            )
        if late := [age for age in priced.numbers("ages") if age >= end]:
            message = (
                f"a repair at {late[0]:g} years would be free, since the `period` ends at the age of {end:g}"
            )
            log.error(
                "conflict", message, priced.at("ages"), "lengthen the `period` to the end of the service life"
            )
        is_renewed = repair and repair.protection and repair.protection.integer("barrier.renewals", 0)
        if is_renewed and "mix" in priced and "renewal" not in priced:
            log.error(
                "missing-key",
                "the renewals of this repair's barrier have no price",
                priced.location,
                "add `renewal: {price: ...}`",
            )


def _axes(study: Section) -> list[list[Any]]:
    named: list[list[Any]] = [
        list(study.section(key).entries) for key in ("mixes", "steels", "barriers", "paints")
    ]
    repairs = [
        (name, age) for name, each in study.named("repairs") for age in dict.fromkeys(each.numbers("ages"))
    ]
    covers = list(dict.fromkeys(study.numbers("covers")))
    return [values or [None] for values in (covers, *named, repairs and [(NONE, None), *repairs])]


def _quoted(name: str) -> str:
    return (
        name
        if name.replace("-", "").replace("_", "").isalnum() and name.lower() != "null"
        else json.dumps(name, ensure_ascii=False)
    )
