"""The parts of results. Numbers are in the units of results.json."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from sldc.compiler.diagnostics import Location
from sldc.compiler.results import vocabulary
from sldc.compiler.results.compiled import Compiled


@dataclass(frozen=True)
class Value:
    """`value` is None where it is unbounded, and `note` then says why."""

    value: float | None
    unit: str
    note: str


@dataclass(frozen=True)
class Criterion:
    """`holds` is None where the property is specified, not verified.

    `margin` is the room left, as a share of the limit, and is negative where the criterion fails.
    """

    title: str
    value: float | str | None
    relation: str
    limit: float | str
    unit: str
    margin: float | None
    holds: bool | None
    location: Location
    id: str = ""


@dataclass(frozen=True)
class Input:
    """`origin` is a place in the spec, or the citation of a default. Of a random one, `value` is the mean."""

    title: str
    value: float | str
    unit: str
    origin: Location | str
    distribution: str | None
    sd: float | None


@dataclass(frozen=True)
class Curve:
    """`series` maps the label of each line to its points, as (x, y). In a ranking, y is a name."""

    title: str
    x_title: str
    x_unit: str
    y_title: str
    y_unit: str
    series: Mapping[str, tuple[tuple[float, float | str], ...]]


@dataclass(frozen=True)
class Check:
    """`remedies` says what would make a failing check pass."""

    id: str
    structure: str
    element: str
    face: str | None
    mechanism: str
    method: str
    status: Literal["pass", "fail", "waived"]
    values: Mapping[str, Value]
    # These take no part in a comparison, so that a check equals itself after a line has moved.
    criteria: tuple[Criterion, ...] = field(default=(), compare=False, repr=False)
    inputs: Mapping[str, Input] = field(default_factory=dict, compare=False, repr=False)
    curves: Mapping[str, Curve] = field(default_factory=dict, compare=False, repr=False)
    remedies: tuple[str, ...] = field(default=(), compare=False, repr=False)
    location: Location | None = field(default=None, compare=False, repr=False)


@dataclass(frozen=True)
class Clause:
    id: str
    number: str
    text: str
    checks: tuple[str, ...]


@dataclass(frozen=True)
class Finding:
    """What the review found. `key` is a dotted path into the spec, and `reason` is empty while it is open."""

    kind: Literal["departure", "contradiction", "gap"]
    key: str
    status: Literal["open", "justified"]
    message: str
    fix: str
    reason: str
    checks: tuple[str, ...]
    location: Location
    rule: str = ""


def public_check(check: vocabulary.Check, compiled: Compiled) -> Check:
    return Check(
        check.id,
        check.structure,
        check.element,
        check.face,
        check.mechanism,
        check.method,
        check.status,
        {value.name: Value(value.value, value.unit, value.note) for value in check.values},
        tuple(map(_criterion, check.criteria)),
        {item.name: _input(item, compiled) for item in check.inputs},
        {chart.name: _curve(chart) for chart in check.charts if chart.in_results},
        tuple(dict.fromkeys(check.remedies)) if check.status != "pass" else (),
        check.location,
    )


def public_finding(found: vocabulary.Finding) -> Finding:
    return Finding(
        found.kind,
        found.key,
        found.status,
        found.message,
        found.fix,
        found.reason,
        found.checks,
        found.location,
        found.rule.id,
    )


def _criterion(each: vocabulary.Criterion) -> Criterion:
    relation = {"≥": ">=", "≤": "<="}.get(each.relation, each.relation)
    return Criterion(
        each.title,
        each.value,
        relation,
        each.limit,
        each.unit,
        each.margin,
        each.holds,
        each.location,
        each.id,
    )


def _input(item: vocabulary.Input, compiled: Compiled) -> Input:
    origin = item.origin if isinstance(item.origin, Location) else compiled.cite(item.origin)
    family, sd = (item.scatter.family, item.scatter.sd) if item.scatter else (None, None)
    return Input(item.title, item.value, item.unit, origin, family, sd)


def _curve(chart: vocabulary.Chart) -> Curve:
    series: dict[str, tuple[tuple[float, float | str], ...]] = {
        each.label: tuple(zip(each.x, chart.y.categories or each.y, strict=True)) for each in chart.series
    }
    return Curve(chart.title, chart.x.title, chart.x.unit, chart.y.title, chart.y.unit, series)
