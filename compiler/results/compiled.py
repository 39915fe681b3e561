"""A compiled project: its checks, its clauses, and what the report says around them."""

from collections.abc import Mapping
from typing import Any, Literal, NamedTuple, get_args

from sldc.compiler.diagnostics import Diagnostic
from sldc.compiler.results.choices import FaceDesign
from sldc.compiler.results.display import as_words
from sldc.compiler.results.schedules import Schedule
from sldc.compiler.results.specification import Specification, Timeline
from sldc.compiler.results.vocabulary import (
    Check,
    Finding,
    FindingKind,
    Override,
    OwnerRequirement,
    Sense,
    Source,
    Table,
    UnitSystem,
    Waiver,
)

UNMET = "requirement"  # the code of its diagnostic


class Titles(NamedTuple):
    """What documents print in place of a name, by the kind of thing and its names from the outside in."""

    stated: Mapping[tuple[str | None, ...], str]
    has_structures: bool = False  # several, so that an element's name is not enough

    def of(self, kind: str, *names: str | None) -> str:
        return self.stated.get((kind, *names), as_words(names[-1] or ""))

    def element(self, structure: str, element: str, with_structure: bool) -> str:
        own = self.of("element", structure, element)
        return f"{self.of('structure', structure)}: {own}" if with_structure else own

    def face(self, structure: str, element: str, face: str | None) -> str:
        return self.of("face", structure, element, face)

    def place(self, structure: str, element: str, face: str | None) -> str:
        """A face that is named for all of its element is the element."""
        name, own = self.element(structure, element, self.has_structures), self.face(structure, element, face)
        if not own or own == "All":
            return name
        own = own.removeprefix("All, ")  # a layer
        is_stated = ("face", structure, element, face) in self.stated or own == face
        return f"{name} ({own if is_stated else own[0].lower() + own[1:]})"


class Clause(NamedTuple):
    """`id` survives edits to other clauses; `number` is its place in this issue of the text.

    Clauses whose values stand in a schedule are issued as one `paragraph`.
    """

    id: str
    number: str
    topic: str
    title: str
    text: str
    subjects: tuple[str, ...]
    checks: tuple[str, ...]
    verified: bool
    on_hold: bool  # a check behind it fails
    test: str
    stages: tuple[str, ...]
    sources: tuple[Source, ...]
    value: str = ""
    method: str = ""  # the test, without its rules of acceptance
    paragraph: str = ""
    is_reworded: bool = False


class Limit(NamedTuple):
    """The governing requirement on one topic for one element, or one of its faces."""

    topic: str
    title: str
    structure: str
    element: str
    face: str | None
    value: float | str | None
    unit: str
    sense: Sense
    verified: bool
    headline: bool


class Alternative(NamedTuple):
    """Another mix tried on an element. It never gates."""

    structure: str
    element: str
    mix: str
    chosen: bool
    allowed: bool
    max_migration_coefficient: float | None
    reason: str
    checks: tuple[Check, ...]


class Study(NamedTuple):
    """A comparison across checks, such as as-built against design. It never gates."""

    name: str
    title: str
    text: str
    tables: tuple[Table, ...]
    sources: tuple[Source, ...] = ()


class UnderPathway(NamedTuple):
    """A check in one climate. One by mean values has no β, and gives its life."""

    check: str
    pathway: str
    is_chosen: bool
    holds: bool
    beta: float | None
    service_life: float | None


class PricedDesign(NamedTuple):
    """Costs are present values. `carbon` is in kg, and None unless every material has a factor."""

    title: str
    choices: tuple[tuple[str, str | float], ...]
    passes: bool
    reason: str
    service_life: float | None
    construction: float
    maintenance: float
    repair: float
    carbon: float | None
    yaml: str
    condition: str = ""  # what its pass rests on that its price may not buy
    on_front: bool = False  # it passes, and no other that does has both less cost and less carbon

    @property
    def total(self) -> float:
        return self.construction + self.maintenance + self.repair


class Costing(NamedTuple):
    """The designs that pass come first, those without a condition before the others, and the cheapest
    at their head.
    """

    name: str
    element: str
    currency: str
    period: float
    inflation: float
    discount: float
    designs: tuple[PricedDesign, ...]
    from_age: float = 0.0  # of the structure, when the period starts
    carbon_basis: str = ""  # the factors from which the carbon of its mixes follows


class CalibratedSet(NamedTuple):
    name: str
    target_beta: float
    mean: dict[str, float]
    quartile: dict[str, float]
    adopted: dict[str, float]
    ranges: dict[str, tuple[float, float]]
    cases: tuple[dict[str, Any], ...]


class Image(NamedTuple):
    media_type: str
    content: bytes


class Narrative(NamedTuple):
    """The author's own words or drawing, for one section of the report."""

    section: str
    title: str
    text: str
    image: Image | None = None
    caption: str = ""


class Revision(NamedTuple):
    revision: str
    date: str
    description: str
    people: tuple[str, ...]  # who prepared, checked and approved it


class Document(NamedTuple):
    name: str
    units: UnitSystem
    paper: str
    description: str
    particulars: tuple[tuple[str, str], ...]
    control: tuple[tuple[str, str], ...]
    narratives: tuple[Narrative, ...]
    logo: Image | None
    css: str
    signatories: tuple[tuple[str, str], ...]  # each role, with the name if there is one
    revisions: tuple[Revision, ...]
    word_template: bytes


class LeftOut(NamedTuple):
    """A mechanism that was considered for a zone, and is not checked there. `reason` may be empty."""

    mechanism: str
    reason: str
    approver: str = ""
    is_by_fact: bool = False


class ZoneOutline(NamedTuple):
    name: str
    type: str
    description: str
    mechanisms: tuple[str, ...]
    classes: tuple[tuple[str, str], ...]
    colour: str | None
    left_out: tuple[LeftOut, ...]


class FaceOutline(NamedTuple):
    name: str
    zone: str
    cover: float | None
    back_zone: str | None = None
    facing: str | None = None
    under: str | None = None  # the face of which it is a further layer
    steel: str = ""  # its type, unless it is plain bars
    bar: float | None = None
    links: float | None = None
    bars: int = 0
    milling: float = 0.0
    protections: tuple[str, ...] = ()


class ElementOutline(NamedTuple):
    structure: str
    name: str
    description: str
    material: str
    mix: str | None
    service_life: float
    replaceable: bool
    faces: tuple[FaceOutline, ...]
    type: str = ""
    width: float | None = None
    height: float | None = None  # of steel, its thickness
    diameter: float | None = None


class MethodOutline(NamedTuple):
    name: str
    title: str
    strategy: str
    summary: str
    limits: tuple[str, ...]
    sources: tuple[Source, ...]


class Reference(NamedTuple):
    short: str
    full: str


def as_diagnostic(finding: Finding, spec_format: int) -> Diagnostic:
    """An open finding is an error in format 2, and a warning in format 1."""
    message = finding.message
    if finding.comparison and len(finding.checks) > 1:
        message += f". It is the worst of {len(finding.checks):,} checks"
    if finding.reason:
        approval = f", approved by {finding.approver}" if finding.approver else ""
        return Diagnostic(
            "note", finding.kind, f"{message}. Justified{approval}: {finding.reason}", finding.location, ""
        )
    return Diagnostic(
        "error" if spec_format > 1 else "warning", finding.kind, message, finding.location, finding.fix
    )


def unmet_diagnostic(requirement: OwnerRequirement) -> Diagnostic:
    return Diagnostic("error", UNMET, requirement.message, requirement.location, requirement.fix)


class Compiled(NamedTuple):
    spec_name: str
    digest: str
    version: str
    document: Document
    zones: tuple[ZoneOutline, ...]
    mixes: tuple[tuple[str, str], ...]  # name and description
    elements: tuple[ElementOutline, ...]
    checks: tuple[Check, ...]
    clauses: tuple[Clause, ...]
    limits: tuple[Limit, ...]
    studies: tuple[Study, ...]
    diagnostics: tuple[Diagnostic, ...]
    methods: Mapping[str, MethodOutline]
    mechanisms: Mapping[str, str]
    references: Mapping[str, Reference]
    sources: Mapping[str, str]  # the text of each YAML file
    spec_format: int
    review: tuple[Finding, ...]
    titles: Titles
    requirements: tuple[OwnerRequirement, ...]
    waivers: tuple[Waiver, ...]
    own_codes: Mapping[str, str]  # a digest of each code that the project defines
    pathways: tuple[UnderPathway, ...]
    specification: Specification
    timeline: Timeline
    alternatives: tuple[Alternative, ...] = ()
    costings: tuple[Costing, ...] = ()
    summary_only: bool = False  # too many checks for a calculation book
    overrides: tuple[Override, ...] = ()
    design: tuple[FaceDesign, ...] = ()
    schedules: tuple[Schedule, ...] = ()

    def cite(self, source: Source) -> str:
        name = self.references[source.reference].short
        return f"{name}, {source.place}" if source.place else name

    @property
    def chosen(self) -> list[FaceDesign]:
        return [each for each in self.design if each.grounds]

    @property
    def other_diagnostics(self) -> list[Diagnostic]:
        """Those that do not repeat a finding, or a requirement that is not met."""
        return [each for each in self.diagnostics if each.code not in (*get_args(FindingKind), UNMET)]

    @property
    def unmet_requirements(self) -> list[OwnerRequirement]:
        return [requirement for requirement in self.requirements if requirement.message]

    @property
    def open_findings(self) -> list[Finding]:
        return [finding for finding in self.review if finding.status == "open"]

    @property
    def fails_review(self) -> bool:
        """In format 1, an open finding is only a warning."""
        return self.spec_format > 1 and bool(self.open_findings)

    @property
    def beyond_studies(self) -> list[str]:
        """What fails, and no cost study can mend.

        A finding on a studied element is judged with each of its designs; one on a zone is not.
        """
        studied = {each.element for each in self.costings}
        in_study = {check.id for check in self.checks if f"{check.structure}/{check.element}" in studied}
        return [
            *(check.id for check in self.checks if check.status == "fail" and check.id not in in_study),
            *(
                f"the {each.kind} at {each.key}"
                for each in (self.open_findings if self.fails_review else ())
                if each.key.startswith(("zones.", "site.")) or not in_study >= set(each.checks)
            ),
            *(f"the owner's `{each.key}`" for each in self.unmet_requirements),
        ]

    @property
    def status(self) -> Literal["pass", "fail"]:
        has_failure = any(check.status == "fail" for check in self.checks)
        return "fail" if has_failure or self.fails_review or self.unmet_requirements else "pass"

    @property
    def standing(self) -> Literal["pass", "caution", "fail"]:
        """A pass with open findings or with waivers is one to look at."""
        is_qualified = self.open_findings or any(check.status == "waived" for check in self.checks)
        return "caution" if self.status == "pass" and is_qualified else self.status
