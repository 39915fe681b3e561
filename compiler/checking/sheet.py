"""The worksheet on which a method works one check."""

import contextlib
import math
import re
from collections.abc import Iterator
from typing import TypeVar

from sldc.compiler.checking.case import Case, Detail
from sldc.compiler.checking.inputs import Inputs
from sldc.compiler.checking.trace import Trace
from sldc.compiler.checking.validity import Quantity, excursions
from sldc.compiler.diagnostics import Location, Log, Place
from sldc.compiler.reading.grammar import grammar
from sldc.compiler.reading.sections import Section
from sldc.compiler.results.display import show
from sldc.compiler.results.identifiers import as_id, is_id
from sldc.compiler.results.vocabulary import (
    Check,
    Criterion,
    Input,
    Relation,
    Requirement,
    Sense,
    Source,
    Step,
    Table,
    Task,
    Value,
)
from sldc.compiler.rules import finding

T = TypeVar("T", float, str)
_ROUNDING = 1e-9  # a value that equals its limit must not fail by the last bits of a conversion


def meets(value: float, relation: Relation, limit: float) -> bool:
    """NaN on either side does not."""
    slack = _ROUNDING * abs(limit) if math.isfinite(limit) else 0.0
    return {"≥": value >= limit - slack, "≤": value <= limit + slack, ">": value > limit + slack}[relation]


class Sheet(Inputs):
    def __init__(self, case: Case, detail: Detail, log: Log, trace: Trace | None = None) -> None:
        super().__init__(case, detail, log, trace)
        self.quantities: dict[str, Quantity] = {}
        self.steps: list[Step] = []
        self.criteria: list[Criterion] = []
        self.values: list[Value] = []
        self.requirements: list[Requirement] = []
        self.tables: list[Table] = []
        self.notes: list[str] = []
        self.remedies: list[str] = []
        self.codes: list[str] = []

    @property
    def fails(self) -> bool:
        return any(criterion.holds is False for criterion in self.criteria)

    @property
    def solves(self) -> bool:
        """Whether an output will show the answers that take a search. Ask once the verdict is recorded."""
        # The review reads the date of the next inspection, which is one of them.
        is_read = self.fails or self.case.inspected
        return self.detail > Detail.REMEDY or (self.detail is Detail.REMEDY and is_read)

    def side_sheet(self, case: Case | None = None, log: Log | None = None) -> "Sheet":
        """For working that stays off this sheet. What is read there counts as read here."""
        return Sheet(case or self.case, self.detail, log or self.log, self.trace)

    def take_over(self, side: "Sheet", name: str, title: str) -> None:
        """What a side sheet has read for one part of this check. Its symbols would clash with those here."""

        def titled(own: str) -> str:
            return f"{title}: {own[0].lower()}{own[1:]}"

        for item in side.inputs.values():
            self.record(item._replace(name=f"{name}.{item.name}", title=titled(item.title), symbol=""))
        self.steps += [step._replace(title=titled(step.title), symbol="", formula="") for step in side.steps]
        self.notes += side.notes
        self.incomplete |= side.incomplete
        if not side.incomplete:
            self.trace.excursions += excursions(side.case, side.quantities)

    def measure(self, name: str, title: str, value: float | str, unit: str, *places: Place) -> None:
        """Offers a quantity to the method's range of validity. The first place is the one to correct."""
        self.quantities[name] = Quantity(title, value, unit, places)

    def add_finding(self, rule: str, message: str, *places: Place, fix: str = "") -> None:
        """For the review: what only this method's working shows. The first place is the one to correct."""
        self.trace.findings.append(finding(rule, message, *places, fix=fix))

    def add_note(self, code: str, message: str, location: Location, fix: str) -> None:
        """Both in the report and when the spec is run."""
        self.notes.append(f"{message[0].upper()}{message[1:]}.".replace("`", ""))
        self.log.note(code, message, location, fix)

    def show(self, value: float, unit: str = "", sense: Sense = "exact") -> str:
        return show(value, unit, self.units, sense)

    def step(self, title: str, symbol: str, formula: str, value: T, unit: str, source: Source | None) -> T:
        if not isinstance(value, str):
            value = float(value)
        self.steps.append(Step(title, symbol, formula, value, unit, source))
        return value

    def binder_content(self) -> float:
        """A chloride content that is converted with it holds only for concrete that has it."""
        content = super().binder_content()
        self.add_requirement("min-binder", content, "kg/m3", verified=True)
        return content

    def known(self, symbol: str) -> float | None:
        """The latest value of a symbol on this sheet, if it has one."""
        entries: list[Step | Input] = [*self.inputs.values(), *self.steps]
        values = [entry.value for entry in entries if entry.symbol == symbol]
        return float(values[-1]) if values else None

    def add_criterion(
        self,
        id: str,
        title: str,
        value: float | None,
        relation: Relation,
        limit: float,
        unit: str,
        at: Location,
    ) -> bool:
        """Returns whether it is known to hold. None leaves the value open; NaN on either side fails."""
        limit, value = float(limit), None if value is None else float(value)
        holds = None if value is None else meets(value, relation, limit)
        self.criteria.append(Criterion(id, title, value, relation, limit, unit, holds, at))
        return bool(holds)

    def add_criterion_in_words(
        self, id: str, title: str, found: str | None, wanted: str, holds: bool | None, at: Location
    ) -> None:
        """`holds` is None where the spec leaves the property open."""
        self.criteria.append(Criterion(id, title, found, "is", wanted, "", holds, at))

    @contextlib.contextmanager
    def side_conditions(self) -> Iterator[None]:
        start = len(self.criteria)
        yield
        self.criteria[start:] = [
            criterion._replace(is_side_condition=True) for criterion in self.criteria[start:]
        ]

    def limit_property(
        self, section: Section, key: str, relation: Relation, limit: float, topic: str
    ) -> None:
        """Both a criterion and a requirement on one key, whether the spec states it or leaves it open."""
        field, value = section.field_of(key), self.optional_number(section, key)
        at = section.location if value is None else section.at(key)
        holds = self.add_criterion(as_id(key), field.title, value, relation, limit, field.unit, at)
        self.add_requirement(topic, limit, field.unit, verified=holds)

    def add_requirement(
        self,
        topic: str,
        value: float | str | None = None,
        unit: str = "",
        verified: bool = False,
        **details: str,
    ) -> None:
        """What must be built: it becomes a clause."""
        value = value if isinstance(value, str | None) else float(value)
        self.requirements.append(Requirement(topic, value, unit, tuple(details.items()), verified))

    def schedule(self, *tasks: Task) -> None:
        """The owner's work under the requirement that was added last."""
        self.requirements[-1] = self.requirements[-1]._replace(tasks=tasks)

    def answer(
        self,
        name: str,
        title: str,
        value: float | None,
        unit: str = "",
        sense: Sense = "exact",
        note: str = "",
        exceeds: float | None = None,
    ) -> None:
        """An infinite value is recorded as None, and `note` then says why."""
        if value is not None and math.isnan(value):
            raise FloatingPointError(f"{title.lower()} is not a number")
        finite = None if value is None or math.isinf(value) else float(value)
        note = note or ("unbounded" if finite is None else "")
        self.values.append(Value(name, title, finite, unit, sense, note, exceeds))
        element = self.case.element
        if name == "service_life" and ("age" in element.structure or self.case.inspected):
            self.optional_number(element.structure, "age", "")
            age = element.present_age
            remaining = None if finite is None else max(finite - age, 0.0)
            note = f"{note}, less the age" if finite is None else "" if remaining else "the life is over"
            self.values.append(Value("remaining_life", "Remaining life", remaining, unit, sense, note))

    def finish(self) -> Check:
        case, element = self.case, self.case.element
        if not self.criteria:
            raise RuntimeError(f"{case.id} has no criterion, so it could never fail")
        if len({each.id for each in self.criteria if is_id(each.id)}) < len(
            {each.name for each in self.criteria}
        ):
            raise RuntimeError(
                f"each criterion of {case.id} needs an id of its own, in lower case with hyphens"
            )
        is_measured = case.inspected or case.measured & {item.origin for item in self.inputs.values()}
        if case.as_built and not is_measured:
            self.notes.append("None of the measured values enters this check, so it repeats the design's.")
        if isinstance(life := element.service_life.origin, Location):
            self.measure("service_life", "the service life", element.service_life.value, "years", Place(life))
        self.trace.excursions += excursions(case, self.quantities)
        working = self.detail >= Detail.RESULTS or self.detail is Detail.MARGIN
        return Check(
            id=case.id,
            structure=element.structure_name,
            element=element.name,
            face=case.face.name if case.face else None,
            mechanism=case.mechanism,
            method=case.method,
            status="fail" if self.fails else "pass",
            location=case.location,
            service_life=element.service_life.value,
            label=case.label,
            zone=case.face.zone.name if case.face else None,
            mix=case.mix.name if case.mix else None,
            inputs=tuple(self.inputs.values()) if working else (),
            steps=tuple(self.steps) if working else (),
            criteria=tuple(self.criteria),
            values=tuple(self.values),
            requirements=tuple(self.requirements),
            charts=tuple(dict.fromkeys(self.charts)),
            tables=tuple(self.tables),
            notes=tuple(dict.fromkeys(self.notes)),
            remedies=tuple(self.remedies) if self.fails else (),
            targets=tuple(self._targets()),
            codes=tuple(dict.fromkeys(self.codes)),
        )

    def _targets(self) -> Iterator[Value]:
        """One in words, such as R60, is ranked by its number."""
        for name, sense in grammar().targets.items():
            item = self.inputs.get(name)
            if item and not isinstance(item.value, str):
                yield Value(name, item.title, item.value, item.unit, sense)
            elif item and (digits := re.search(r"\d+", str(item.value))):
                yield Value(name, item.title, float(digits[0]), "", sense, str(item.value))
