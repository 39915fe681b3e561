"""The vocabulary of a check. Methods speak it, and renderers know nothing else.

Numbers are in base units. Symbols and formulas use the markup described in `formulas.py`.
"""

import math
from typing import Literal, NamedTuple, TypeAlias

from sldc.compiler.diagnostics import Location, Place

Status = Literal["pass", "fail", "waived"]
Relation = Literal["≥", "≤", ">", "is"]
FindingKind = Literal["departure", "contradiction", "gap"]
UnitSystem = Literal["si", "us"]
Sense = Literal["min", "max", "exact"]
TaskKind = Literal["inspection", "maintenance", "renewal", "repair", "replacement"]
BETA = "beta"  # the id of a criterion on the reliability index
LESS_ERRORS = " less three standard errors"  # ends the title of a β that fails by its sampling error alone
GOVERNING_COVER = "governing_cover"  # the answer of each check on a face that several methods judge


class Source(NamedTuple):
    """A place in a publication; `reference` is a key of `specs/references.yaml`, or a code's full title."""

    reference: str
    place: str = ""


Origin: TypeAlias = Location | Source


class Attachment(NamedTuple):
    name: str
    content: bytes


class Sample(NamedTuple):
    """Where one reading comes from. `name` is its row or its number."""

    name: str
    lot: str = ""
    date: str = ""
    place: str = ""


class Dataset(NamedTuple):
    """Measurements behind an input."""

    description: str
    readings: tuple[float, ...]
    unit: str
    gaps: int = 0
    charts: tuple["Chart", ...] = ()
    has_bare_percent: bool = False  # a chloride content in a file that does not name its basis
    is_derived: bool = False  # each reading stands for many, as a year of weather or a fitted profile does
    samples: tuple[Sample, ...] = ()  # one for each reading, unless it is derived
    doubt_of_order: str = ""  # why the readings may not be in order of date
    key_shown: str = ""  # another key, if the file's words show them to belong under it
    findings: tuple["Finding", ...] = ()  # why they may not be the right ones
    latest_age: float = 0.0  # in days, of the specimens, if the file says
    years: tuple[int, ...] = ()  # of a survey in service, if the file says
    ages: tuple[float, ...] = ()  # of the structure at that survey, likewise


class Scatter(NamedTuple):
    family: str
    sd: float
    low: float | None
    high: float | None
    origin: Origin


class Input(NamedTuple):
    name: str
    title: str
    symbol: str
    value: float | str
    unit: str
    origin: Origin
    scatter: Scatter | None = None
    data: Dataset | None = None


class Step(NamedTuple):
    """One line of working. Without a formula, it is a look-up or the result of a solver."""

    title: str
    symbol: str
    formula: str
    value: float | str
    unit: str
    source: Source | None


class Criterion(NamedTuple):
    """`holds` is None where the spec leaves the property open, so it is specified, not verified.

    Programs and waivers go by `id`, so `title` may be reworded.
    """

    id: str
    title: str
    value: float | str | None
    relation: Relation
    limit: float | str
    unit: str
    holds: bool | None
    location: Location
    is_side_condition: bool = False  # it gates like any other, but does not stand for a check that passes
    offenders: str = ""  # the readings that break it
    failures: int = 1  # how many results, or runs of results, break it

    @property
    def name(self) -> str:
        """The title, without the part that comes and goes with the value."""
        return self.title.removesuffix(LESS_ERRORS)

    @property
    def cells(self) -> tuple[str, float | str | None, str, float | str, str]:
        """As a table shows it."""
        return self.title, self.value, self.relation, self.limit, self.unit

    @property
    def margin(self) -> float | None:
        """The room left, as a share of the limit; negative when the criterion fails."""
        if isinstance(self.value, str | None) or isinstance(self.limit, str):
            return None
        room = self.limit - self.value if self.relation == "≤" else self.value - self.limit
        return room / abs(self.limit) if self.limit else room


class Value(NamedTuple):
    """An answer. None stands for an unbounded one, and `note` then says it in words."""

    name: str
    title: str
    value: float | None
    unit: str
    sense: Sense = "exact"
    note: str = ""
    exceeds: float | None = None  # where a calculation stopped without reaching the value


class Task(NamedTuple):
    """Work for the owner: at the age `first`, and then at each `interval`, for `times` in all."""

    kind: TaskKind
    activity: str
    first: float
    interval: float = 0.0
    times: float = math.inf
    is_done: bool = False


class Requirement(NamedTuple):
    """What must be built. `topic` is a key of the clause library in `specs/clauses/`."""

    topic: str
    value: float | str | None = None
    unit: str = ""
    details: tuple[tuple[str, str], ...] = ()
    verified: bool = False
    tasks: tuple[Task, ...] = ()


class Series(NamedTuple):
    """A band runs from `y` up to `upper`."""

    label: str
    x: tuple[float, ...]
    y: tuple[float, ...]
    style: Literal["line", "band", "points", "bars"] = "line"
    upper: tuple[float, ...] = ()
    verdict: Literal["", "pass", "caution", "fail", "fail-elsewhere"] = ""  # that of its points


class Axis(NamedTuple):
    title: str
    unit: str = ""
    marks: tuple[tuple[float, str], ...] = ()  # reference lines
    categories: tuple[str, ...] = ()  # on the y axis, these make horizontal bars or rows
    is_logarithmic: bool = False


class Chart(NamedTuple):
    """One that the spec `requested` is always drawn; one `in_results` is in results.json."""

    name: str
    title: str
    x: Axis
    y: Axis
    series: tuple[Series, ...]
    requested: bool = False
    in_results: bool = False


class Measure(NamedTuple):
    """A number in a table, which the report prints in the project's units."""

    value: float
    unit: str = ""
    sense: Sense = "exact"


Cell: TypeAlias = str | Measure


class Table(NamedTuple):
    title: str
    heads: tuple[str, ...]
    rows: tuple[tuple[Cell, ...], ...]
    widths: tuple[float, ...] = ()  # of the first columns, in %; the others share the rest


class Comparison(NamedTuple):
    """A check worked twice, in words: with the stated value, and with its reference."""

    stated: str
    reference: str
    result: str
    reference_result: str
    remark: str = ""


class Rule(NamedTuple):
    """One thing that the review looks for. Without a `source`, its bound is our own."""

    id: str
    kind: FindingKind
    title: str
    source: Source | None
    fix: str


class Finding(NamedTuple):
    """Something in a design that is open to question.

    Those of one kind, place and `cause` become one in the register, which also fills in the last five fields.
    A reason given for `place`, or for any of `related`, justifies it.
    """

    rule: Rule
    place: Place
    message: str
    fix: str
    related: tuple[Place, ...] = ()
    cause: str = ""
    reason: str = ""  # when it is raised, one that the spec gives in another way than by `justified`
    sources: tuple[Source, ...] = ()
    margin: float = 0.0  # of several alike, the one with the lowest is reported
    comparison: Comparison | None = None
    key: str = ""  # the dotted path of `place`
    related_keys: tuple[str, ...] = ()
    checks: tuple[str, ...] = ()
    approver: str = ""
    stated: str = ""  # the value under `key`, if it is a single one

    @property
    def kind(self) -> FindingKind:
        return self.rule.kind

    @property
    def location(self) -> Location:
        return self.place.location

    @property
    def is_about_scatter(self) -> bool:
        return self.rule.id == "kinder-scatter"

    @property
    def status(self) -> Literal["open", "justified"]:
        return "justified" if self.reason else "open"


class Waiver(NamedTuple):
    """`criteria` has the ids of what it is for, if anything fails. An `objection` puts it out of force."""

    check: str
    reason: str
    approver: str
    location: Location
    criteria: tuple[str, ...] = ()
    titles: tuple[str, ...] = ()  # of those criteria
    accepted: float | str | None = None
    unit: str = ""
    sense: Sense = "exact"  # of `accepted`
    expires: str = ""
    objection: str = ""
    failures: int | None = None  # how many it accepts; None for any number

    @property
    def state(self) -> Literal["in force", "not in force", "idle"]:
        return "idle" if not self.criteria else "not in force" if self.objection else "in force"


class Override(NamedTuple):
    """A value that replaces the spec's for one run. Both are YAML text; `stated` may be empty."""

    key: str
    steps: tuple[str, ...]  # where the value went, such as to the `nominal` of the cover that `key` names
    value: str
    stated: str
    shared_with: tuple[str, ...]  # the keys that have the stated value through an anchor, and keep it
    keeps_scatter: bool


class OwnerRequirement(NamedTuple):
    """One of the owner's requirements against the design. `message` is empty if it is met."""

    key: str
    title: str
    required: float | tuple[str, ...]
    unit: str
    given: str
    stated_at: Location
    location: Location  # what to change
    message: str = ""
    fix: str = ""


class Check(NamedTuple):
    id: str
    structure: str
    element: str
    face: str | None
    mechanism: str
    method: str
    status: Status
    location: Location
    service_life: float
    label: str = ""  # tells apart two uses of one method, and the as-built check
    zone: str | None = None
    mix: str | None = None
    inputs: tuple[Input, ...] = ()
    steps: tuple[Step, ...] = ()
    criteria: tuple[Criterion, ...] = ()
    values: tuple[Value, ...] = ()
    requirements: tuple[Requirement, ...] = ()
    charts: tuple[Chart, ...] = ()
    tables: tuple[Table, ...] = ()
    notes: tuple[str, ...] = ()
    remedies: tuple[str, ...] = ()
    targets: tuple[Value, ...] = ()  # what it aims at, beside its service life
    parts: tuple[str, ...] = ()  # the ids of the checks that it sums up
    waivers: tuple[Waiver, ...] = ()
    codes: tuple[str, ...] = ()  # the deemed-to-satisfy codes whose tables it read
    governs_cover: bool = False  # of several methods on its face, it asks for most

    @property
    def labelled_method(self) -> str:
        return f"{self.method}:{self.label}" if self.label else self.method

    @property
    def basis(self) -> str:
        """How much of the check was verified against stated values."""
        is_open = [criterion.holds is None for criterion in self.criteria]
        return "specified" if all(is_open) else "partly specified" if any(is_open) else "verified"

    @property
    def waived_criteria(self) -> set[str]:
        return {id for waiver in self.waivers if not waiver.objection for id in waiver.criteria}

    @property
    def governing(self) -> Criterion:
        """The criterion that fails worst or, if none does, has the least room. A waived one yields."""
        waived = self.waived_criteria

        def rank(criterion: Criterion) -> tuple[int, bool, float]:
            margin = criterion.margin
            order = {False: int(criterion.id in waived), True: 2, None: 3}[criterion.holds]
            return order, criterion.is_side_condition, (1e9 if margin is None else margin)

        return min(self.criteria, key=rank)

    def answer(self, name: str) -> Value | None:
        return next((value for value in self.values if value.name == name), None)
