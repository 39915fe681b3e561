"""The report's content, arranged for the templates."""

import base64
import itertools
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from typing import Any, Literal, NamedTuple

from sldc.compiler.results.compiled import (
    Clause,
    Compiled,
    ElementOutline,
    FaceOutline,
    Image,
    Limit,
    Reference,
)
from sldc.compiler.results.display import scale, show
from sldc.compiler.results.vocabulary import Chart, Check, Criterion, Finding, Source, UnitSystem, Waiver
from sldc.renderers import phrases
from sldc.renderers.report.calculations import Group, T, calculation_book, chunks, criticality, grouped
from sldc.renderers.report.drawn_sections import draw_section
from sldc.renderers.report.lives import Bar, draw_lives, shortest_life
from sldc.renderers.timeline import place_of

Medium = Literal["screen", "paper"]
Drawn = dict[tuple[Chart, str], str]  # charts, each in a size, so that the media share them
ChartAddress = Callable[[Chart, str], str]  # where a server will draw a chart of a size, once it is in view
CHECKS_ON_A_PAGE = 1000  # of HTML
_MOST_COLUMNS = 6  # of requirements in the summary

_ZONE_COLOURS = ("#c98f4e", "#7fb3d9", "#e6c84f", "#d9675c", "#7dbb8a", "#a58cc9", "#5fb8b2", "#b0b0b0")
_LISTS_OF_CLASSES = ("classes.en206", "classes.ehe08")  # each derived one has an input of its own
_SECTIONS = {
    "summary": "Summary",
    "requirements": "Requirements and service lives",
    "exposure": "Exposure zones and mechanisms",
    "mitigation": "Mitigation",
    "results": "Results by element",
    "review": "Register of findings",
    "concrete": "Concrete",
    "steel": "Steel and replaceable parts",
    "costs": "Life-cycle cost",
    "clauses": "Specification clauses",
    "quality": "Construction quality control",
    "assumptions": "Assumptions and limits",
    "calculations": "Calculation book",
    "tracing": "Annex: from clauses to checks",
    "symbols": "Symbols",
    "references": "References and provenance",
}


class ElementView(NamedTuple):
    outline: ElementOutline
    name: str
    checks: list[Check]
    limits: list[Limit]

    @property
    def critical(self) -> Check | None:
        return min(self.checks, key=criticality, default=None)

    @property
    def status(self) -> str:
        return self.critical.status if self.critical else "unchecked"


class View:
    """On paper, a large project gets a summary. On a screen, its workings go on over further pages."""

    def __init__(self, compiled: Compiled, medium: Medium, drawn: Drawn | None = None) -> None:
        self.compiled, self.on_screen, self._drawn = (
            compiled,
            medium == "screen",
            {} if drawn is None else drawn,
        )
        self.units: UnitSystem = compiled.document.units
        self.full = self.on_screen or not compiled.summary_only
        self.page = 1
        self.chart_address: ChartAddress | None = None
        self.numbers = {check.id: number for number, check in enumerate(compiled.checks, 1)}
        checks = grouped(compiled.checks, lambda check: (check.structure, check.element))
        limits = grouped(compiled.limits, lambda limit: (limit.structure, limit.element))
        self.elements = [
            ElementView(
                e,
                self.element_name(e.structure, e.name),
                checks[e.structure, e.name],
                limits[e.structure, e.name],
            )
            for e in compiled.elements
        ]
        self.not_concrete = [element for element in self.elements if element.outline.material != "concrete"]
        self.methods = [
            compiled.methods[name] for name in dict.fromkeys(check.method for check in compiled.checks)
        ]
        self.colours = {
            zone.name: zone.colour or colour
            for zone, colour in zip(compiled.zones, itertools.cycle(_ZONE_COLOURS))
        }
        self._clauses = grouped(
            ((name, clause) for clause in compiled.clauses for name in clause.checks), lambda pair: pair[0]
        )
        self.class_of = {key: each.name for each in compiled.specification.classes for key in each.elements}
        self.findings = list(enumerate(compiled.review, 1))
        self._findings = grouped(
            ((name, *each) for each in self.findings for name in each[1].checks), lambda each: each[0]
        )
        self._in_zone = grouped(compiled.checks, lambda check: check.zone)
        self._figures = itertools.count(1)
        self.sections = self._sections()

    @cached_property
    def book(self) -> dict[str, list[Group]]:
        return {} if self.compiled.summary_only else calculation_book(self.compiled)

    @cached_property
    def charts(self) -> dict[str, tuple[Chart, ...]]:
        """Those that are drawn, by the id of their check."""
        return {c.id: c.charts for groups in self.book.values() for group in groups for c in group.charted}

    def work_relied_on(self) -> list[str]:
        """Planned repairs and renewals, each from its first time."""
        events = (e for e in self.compiled.timeline.events if e.kind in ("repair", "renewal") and e.paragraph)
        return [
            f"{place}: {activity[0].lower()}{activity[1:]} at {show(first.age, 'years')}"
            f"{' and later' * bool(later)} (clause {first.paragraph})."
            for (place, activity), (first, *later) in grouped(
                (each for each in events if each.state != "done"),
                lambda e: (place_of(e, self.compiled), e.activity),
            ).items()
        ]

    @property
    def pages(self) -> range:
        return range(1, max(len(self.numbers) - 1, 0) // CHECKS_ON_A_PAGE + 2)

    def on_this_page(self) -> dict[str, list[Check]]:
        """The checks, by their method."""
        checks = self.compiled.checks[(self.page - 1) * CHECKS_ON_A_PAGE : self.page * CHECKS_ON_A_PAGE]
        by_method = grouped(checks, lambda check: check.method)
        return {
            name: by_method[name] for name in self.book or by_method if name in by_method
        }  # numbered as on paper

    def address(self, anchor: str, page: int = 1) -> str:
        return f"{page_name(page) * (page != self.page)}#{anchor}"

    def address_of_check(self, name: str) -> str:
        number = self.numbers[name]
        return self.address(f"check-{number}", (number - 1) // CHECKS_ON_A_PAGE + 1)

    def element_name(self, structure: str, element: str) -> str:
        return self.compiled.titles.element(structure, element, self.compiled.titles.has_structures)

    def face_name(self, of: Check | Limit) -> str:
        return self.compiled.titles.face(of.structure, of.element, of.face)

    def derived_classes(self, zone: str) -> list[tuple[str, str]]:
        """Each class that a check did not find stated, and how it followed."""
        inputs = (item for check in self._in_zone.get(zone, ()) for item in check.inputs)
        derived = (
            item for item in inputs if item.name.startswith("class") and isinstance(item.origin, Source)
        )
        found = {str(item.value): item.origin for item in derived if item.name not in _LISTS_OF_CLASSES}
        return [(name, phrases.origin(origin, self.compiled)) for name, origin in found.items()]

    def place(self, check: Check) -> str:
        name = self.compiled.titles.place(check.structure, check.element, check.face)
        return f"{name}, {_label(check)}" if check.label else name

    def mechanism(self, check: Check) -> str:
        return self.compiled.mechanisms[check.mechanism]

    def method(self, check: Check) -> str:
        return self.compiled.methods[check.method].title + f" ({_label(check)})" * bool(check.label)

    def paragraphs_of(self, checks: list[Check]) -> list[str]:
        """The numbers, in the order of the specification."""
        found: list[Clause] = [clause for check in checks for _, clause in self._clauses.get(check.id, ())]
        return sorted(
            {clause.paragraph for clause in found},
            key=lambda number: [part.rjust(6) for part in number.split(".")],
        )

    def findings_of(self, checks: list[Check]) -> list[tuple[int, Finding]]:
        return sorted(
            {each[1]: each[2] for check in checks for each in self._findings.get(check.id, ())}.items()
        )

    def section_source(self, element: ElementOutline) -> str:
        return svg_source(draw_section(element, self.colours))

    def size_of(self, element: ElementOutline) -> str:
        sizes = {"diameter": element.diameter, "width": element.width}
        sizes["depth" if element.width else "thickness"] = element.height
        return ", ".join(f"{name} {show(size, 'mm', self.units)}" for name, size in sizes.items() if size)

    def about_face(self, face: FaceOutline) -> str:
        lengths = {
            "cover": face.cover,
            "of which milled": face.milling,
            "bars": face.bar,
            "links": face.links,
        }
        words = [f"{name} {show(size, 'mm', self.units)}" for name, size in lengths.items() if size]
        return "; ".join([*words, *[f"{face.steel} steel"] * bool(face.steel), *face.protections])

    def lives_source(self, elements: list[ElementView]) -> str:
        return svg_source(draw_lives([self._bar(element) for element in elements]))

    def _bar(self, element: ElementView) -> Bar:
        """It has the colour of the element's result, whichever check decides that."""
        life, critical = shortest_life(element.checks), element.critical
        assert critical is not None
        by_rule = f"By rule: {self.mechanism(critical).lower()}"
        words = f"{life.words}: {self.mechanism(life.check).lower()}" if life else by_rule
        if element.status != "pass":
            if life and life.check.status != element.status:
                life, words = (
                    None,
                    self.mechanism(critical),
                )  # a long bar would hide that something else fails
            words = f"{element.status.upper()}. {words}"
        target = life.target if life else element.outline.service_life
        return Bar(element.name, target, life and life.years, element.status, words)

    def most_critical(self, most: int) -> list[ElementView]:
        """In the order of the spec."""
        checked = [element for element in self.elements if element.checks]
        kept = {id(e) for e in sorted(checked, key=lambda e: min(map(criticality, e.checks)))[:most]}
        return [element for element in checked if id(element) in kept]

    def waivers_in_force(self) -> list[tuple[Check, Criterion, Waiver]]:
        return [
            (check, criterion, waiver)
            for check in self.compiled.checks
            for waiver in (() if check.parts else check.waivers)
            for criterion in check.criteria
            if criterion.holds is False and criterion.id in waiver.criteria and not waiver.objection
        ]

    def limit_text(self, limit: Limit) -> str:
        return (
            show(limit.value, limit.unit, self.units, limit.sense) if limit.value is not None else "required"
        )

    def headlines(
        self, elements: list[ElementView]
    ) -> Iterator[tuple[list[str], list[tuple[ElementView, list[str]]]]]:
        """Tables of the main requirements: the heads of the columns, and each element with its cells."""
        for alike in grouped(elements, lambda each: each.outline.material == "concrete").values():
            limits = [
                grouped((each for each in e.limits if each.headline), lambda each: each.title) for e in alike
            ]
            titles = list(dict.fromkeys(title for each in limits for title in each))
            for start in range(0, len(titles), _MOST_COLUMNS):
                heads = titles[start : start + _MOST_COLUMNS]
                rows = [
                    (e, [self._cell(own.get(head, [])) for head in heads])
                    for e, own in zip(alike, limits, strict=True)
                ]
                yield heads, rows

    def _cell(self, limits: list[Limit]) -> str:
        if len(texts := dict.fromkeys(map(self.limit_text, limits))) < 2:
            return next(iter(texts), "–")
        return "\n".join(
            f"{self.face_name(each)}: {self.limit_text(each)}".removeprefix(": ") for each in limits
        )

    def zone_mechanisms(self) -> dict[str, set[str]]:
        """The zones in which each mechanism is checked."""
        on_faces = grouped(
            (check for check in self.compiled.checks if check.zone), lambda check: check.mechanism
        )
        return {
            name: {str(check.zone) for check in on_faces[name]}
            for name in self.compiled.mechanisms
            if name in on_faces
        }

    def mitigations(self) -> Iterator[tuple[str, str, list[Check]]]:
        by_mechanism = grouped(self.compiled.checks, lambda check: check.mechanism)
        for mechanism in self.compiled.mechanisms:
            for method, checks in grouped(
                by_mechanism.get(mechanism, ()), lambda check: check.method
            ).items():
                yield mechanism, method, checks

    def symbols(self) -> list[tuple[str, str]]:
        meanings: dict[str, dict[str, None]] = {}
        for check in self.compiled.checks:
            for symbol, title, unit in [(i.symbol, i.title, i.unit) for i in check.inputs] + [
                (s.symbol, s.title, s.unit) for s in check.steps
            ]:
                label = "m²/s" if unit == "m2/s" else scale(unit).label
                meaning = title.partition(" (")[0].partition(", X")[0]
                if symbol:
                    meanings.setdefault(symbol, {})[f"{meaning} ({label})" if label else meaning] = None
        return [
            (symbol, "; ".join(meanings[symbol]))
            for symbol in sorted(meanings, key=lambda s: (s.casefold(), s))
        ]

    def references(self) -> list[Reference]:
        compiled = self.compiled
        origins = [
            origin
            for check in compiled.checks
            for item in check.inputs
            for origin in (item.origin, item.scatter and item.scatter.origin)
        ]
        origins += [step.source for check in compiled.checks for step in check.steps]
        citing: list[Any] = [*self.methods, *compiled.clauses, *compiled.studies, *compiled.review]
        origins += [source for each in citing for source in each.sources]
        used = {origin.reference for origin in origins if isinstance(origin, Source)} | (
            {"life365"} if compiled.costings else set()
        )
        return [reference for name, reference in compiled.references.items() if name in used]

    def answers(self, name: str) -> list[int]:
        return sorted(
            {int(value.value or 0) for check in self.compiled.checks if (value := check.answer(name))}
        )

    def pieces(self, rows: Sequence[T], most: int) -> list[list[T]]:
        """On paper, short tables keep the time of the layout in proportion to the number of rows."""
        return chunks(rows, max(len(rows), 1) if self.on_screen else most)

    def next_figure(self) -> int:
        return next(self._figures)

    def chart_shape(self, size: str) -> str:
        """So that a chart has its room before it is loaded."""
        from sldc.renderers.charts import SIZES

        return " / ".join(map(str, SIZES[size]))

    def chart_source(self, chart: Chart, size: str) -> str:
        from sldc.renderers.charts import draw

        if (key := (chart, size)) not in self._drawn:
            self._drawn[key] = svg_source(draw(chart, self.units, size))
        return self._drawn[key]

    def _sections(self) -> dict[str, tuple[int, str]]:
        compiled = self.compiled
        present = {
            "concrete": self.full and (compiled.specification.classes or compiled.alternatives),
            "steel": self.full and self.not_concrete,
            "costs": compiled.costings,
            "clauses": self.full and compiled.clauses,
            "quality": self.full and compiled.clauses,
            "tracing": self.full and compiled.clauses,
            "calculations": self.full,
            "symbols": self.full and self.symbols(),
        }
        narrated = {narrative.section for narrative in compiled.document.narratives}
        names = [name for name in _SECTIONS if present.get(name, True) or name in narrated]
        return {name: (number, _SECTIONS[name]) for number, name in enumerate(names, 1)}


def page_name(page: int) -> str:
    return "report.html" if page == 1 else f"report-{page}.html"


def _label(check: Check) -> str:
    return check.label.replace("as-built", "as built").replace("_", " ")


def svg_source(content: bytes) -> str:
    return image_source(Image("image/svg+xml", content))


def image_source(image: Image) -> str:
    return f"data:{image.media_type};base64,{base64.b64encode(image.content).decode()}"
