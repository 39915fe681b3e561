"""results.json. `schemas/results.schema.json` describes it."""

import json
import math
from collections.abc import Callable, Iterable
from functools import cache
from typing import Any

from sldc.compiler.diagnostics import Diagnostic, Location
from sldc.compiler.results.choices import FaceDesign
from sldc.compiler.results.compiled import Alternative, Clause, Compiled, UnderPathway
from sldc.compiler.results.formulas import plain, symbolic
from sldc.compiler.results.specification import Specification
from sldc.compiler.results.vocabulary import (
    Chart,
    Check,
    Criterion,
    Dataset,
    Finding,
    Input,
    Origin,
    Override,
    OwnerRequirement,
    Value,
    Waiver,
)
from sldc.compiler.version import RESULTS_FORMAT
from sldc.renderers.costs import cost_data

Json = dict[str, Any]
_encode = json.JSONEncoder(ensure_ascii=False, allow_nan=False, check_circular=False).encode
_WORDS = {None: "null", True: "true", False: "false"}
_quoted = json.encoder.encode_basestring


class _Written(str):
    """JSON that is text already."""

    __slots__ = ()


def results_data(compiled: Compiled, is_for_text: bool = False) -> Json:
    """Most inputs are those of many checks. For `json_text`, each is written only once."""

    @cache
    def written(item: Input, lists_readings: bool) -> _Written:
        return _Written(_encode(_input(item, compiled, lists_readings)))

    def as_data(item: Input, lists_readings: bool) -> Json:
        return _input(item, compiled, lists_readings)

    return {
        "format": RESULTS_FORMAT,
        "status": compiled.status,
        "project": compiled.document.name,
        "provenance": {"sldc": compiled.version, "spec": compiled.spec_name, "sha256": compiled.digest},
        **_with({}, overrides=[_override(each) for each in compiled.overrides]),
        "spec_format": compiled.spec_format,
        "units": compiled.document.units,
        "checks": [_check(check, written if is_for_text else as_data) for check in compiled.checks],
        "design": [_design(each) for each in compiled.chosen],
        "clauses": [_clause(clause) for clause in compiled.clauses],
        "specification": _specification(compiled.specification),
        "alternatives": [_alternative(alternative) for alternative in compiled.alternatives],
        "pathways": [_pathway(each) for each in compiled.pathways],
        "costs": [cost_data(costing) for costing in compiled.costings],
        "review": [_finding(finding) for finding in compiled.review],
        "excluded": [
            _with(
                {"zone": zone.name, "mechanism": each.mechanism, "reason": each.reason},
                approver=each.approver,
                by_fact=each.is_by_fact,
            )
            for zone in compiled.zones
            for each in zone.left_out
            if each.reason
        ],
        "zones": {
            zone.name: {"type": zone.type, "mechanisms": list(zone.mechanisms), "classes": dict(zone.classes)}
            for zone in compiled.zones
        },
        "replaceable": [f"{each.structure}/{each.name}" for each in compiled.elements if each.replaceable],
        "own_codes": dict(compiled.own_codes),
        "requirements": [_requirement(requirement) for requirement in compiled.requirements],
        "waivers": [_waiver(waiver) for waiver in compiled.waivers],
        "diagnostics": [_diagnostic(diagnostic) for diagnostic in compiled.diagnostics],
    }


def error_data(diagnostics: Iterable[Diagnostic]) -> Json:
    """What stands for the results of a spec that is wrong."""
    listed = [_diagnostic(diagnostic) for diagnostic in diagnostics]
    return {
        "format": RESULTS_FORMAT,
        "status": "error",
        "checks": [],
        "clauses": [],
        "review": [],
        "diagnostics": listed,
    }


def json_text(data: Any) -> str:
    """Strict JSON with one value or input on each line, which keeps it short and easy to diff."""
    return _layout(data, "") + "\n"


def _layout(data: Any, indent: str) -> str:
    if isinstance(data, str):
        return data if type(data) is _Written else _quoted(data)
    if data is None or isinstance(data, bool):  # the encoder takes long to start
        return _WORDS[data]
    inner = indent + "  "
    if isinstance(data, dict) and data and not ("unit" in data or "line" in data or "series" in data):
        lines = [f"{inner}{_quoted(key)}: {_layout(value, inner)}" for key, value in data.items()]
        return "{\n" + ",\n".join(lines) + f"\n{indent}}}"
    if isinstance(data, list) and data and isinstance(data[0], dict):
        return "[\n" + ",\n".join([inner + _layout(item, inner) for item in data]) + f"\n{indent}]"
    return _encode(data)


def _check(check: Check, input_data: Callable[[Input, bool], object]) -> Json:
    is_acceptance = check.mechanism == "conformity" and not check.parts
    data = {
        "id": check.id,
        "structure": check.structure,
        "element": check.element,
        "face": check.face,
        "mechanism": check.mechanism,
        "method": check.method,
        "label": check.label,
        "zone": check.zone,
        "mix": check.mix,
        "status": check.status,
        "basis": check.basis,
        "location": check.location._asdict(),
        "criteria": [_criterion(criterion) for criterion in check.criteria],
        "values": {v.name: _with({"value": v.value, "unit": v.unit}, note=v.note) for v in check.values},
        "rounding": {
            v.name: "up" if v.sense == "min" else "down" for v in check.values if v.sense != "exact"
        },
        "targets": {
            each.name: _with({"value": each.value, "unit": each.unit, "sense": each.sense}, note=each.note)
            for each in (Value("service_life", "", check.service_life, "years", "min"), *check.targets)
        },
        "inputs": {item.name: input_data(item, is_acceptance) for item in check.inputs},
        "steps": [
            {
                "title": step.title,
                "symbol": plain(symbolic(step.symbol)),
                "value": _finite(step.value),
                "unit": step.unit,
            }
            for step in check.steps
        ],
        "curves": {chart.name: _curve(chart) for chart in check.charts if chart.in_results},
        "notes": list(check.notes),
    }
    in_force = next((each for each in check.waivers if check.status == "waived" and not each.objection), None)
    return _with(
        data, waiver=in_force and _waiver(in_force), parts=list(check.parts), codes=list(check.codes)
    )


def _design(face: FaceDesign) -> Json:
    concrete, cover = face.concrete, face.cover_grounds
    data = {
        "structure": face.structure,
        "element": face.element,
        "face": face.face,
        "cover": None if face.cover is None else {"value": face.cover, "unit": "mm"},
        "strength_class": concrete.strength_class,
        "max_w_cm": concrete.max_w_cm,
        "governed_by": list(face.grounds.checks if face.grounds else ()),
        "chosen": ["cover"] * bool(cover) + ["mix"] * bool(face.concrete_grounds),
    }
    return _with(
        data,
        min_binder=concrete.min_binder and {"value": concrete.min_binder, "unit": "kg/m3"},
        air=concrete.air and {"value": concrete.air, "unit": "%"},
        one_step_less=cover and cover.shortfall,
        advice=face.advice,
    )


def _override(override: Override) -> Json:
    return {"key": override.key, "value": override.value, "stated": override.stated or None}


def _waiver(waiver: Waiver) -> Json:
    data = {
        "check": waiver.check,
        "criteria": list(waiver.titles),
        "criterion_ids": list(waiver.criteria),
        "reason": waiver.reason,
        "approver": waiver.approver,
        "status": waiver.state,
        "location": waiver.location._asdict(),
    }
    bound = {"value": waiver.accepted, "unit": waiver.unit, "sense": waiver.sense}
    return _with(
        data,
        accepted=waiver.accepted is not None and bound,
        failures=(waiver.failures or 1) > 1 and waiver.failures,
        expires=waiver.expires,
        objection=waiver.objection,
    )


def _requirement(requirement: OwnerRequirement) -> Json:
    required = requirement.required
    data = {
        "key": requirement.key,
        "required": {"value": required, "unit": requirement.unit}
        if isinstance(required, float)
        else list(required),
        "given": requirement.given,
        "status": "not met" if requirement.message else "met",
        "location": requirement.stated_at._asdict(),
    }
    return _with(data, message=requirement.message)


def _criterion(criterion: Criterion) -> Json:
    data = {
        "id": criterion.id,
        "title": criterion.title,
        "value": _finite(criterion.value),
        "relation": {"≥": ">=", "≤": "<="}.get(criterion.relation, criterion.relation),
        "limit": _finite(criterion.limit),
        "unit": criterion.unit,
        "holds": criterion.holds,
        "margin": _finite(criterion.margin),
        "location": criterion.location._asdict(),
    }
    return _with(data, readings=criterion.offenders, failures=criterion.failures > 1 and criterion.failures)


def _input(item: Input, compiled: Compiled, lists_readings: bool) -> Json:
    data = {"value": _finite(item.value), "unit": item.unit, "origin": _origin(item.origin, compiled)}
    if scatter := item.scatter:
        shape = {"family": scatter.family, "sd": scatter.sd, "min": scatter.low, "max": scatter.high}
        data["distribution"] = {**shape, "origin": _origin(scatter.origin, compiled)}
    if item.data:
        data["data"] = {
            "description": item.data.description,
            "count": len(item.data.readings),
            "gaps": item.data.gaps,
        } | ({"readings": _readings(item.data)} if lists_readings else {})
    return data


def _readings(data: Dataset) -> list[Json]:
    return [
        _with({"value": value, "unit": data.unit}, lot=sample.lot, date=sample.date)
        for value, sample in zip(data.readings, data.samples, strict=False)
    ]


def _origin(origin: Origin, compiled: Compiled) -> Json:
    if isinstance(origin, Location):
        return {"kind": "spec", "file": origin.file, "line": origin.line, "column": origin.column}
    return {"kind": "default", "citation": compiled.cite(origin)}


def _curve(chart: Chart) -> Json:
    series = [
        {"label": each.label, "x": list(each.x), "y": list(chart.y.categories or each.y)}
        for each in chart.series
    ]
    x, y = ({"title": axis.title, "unit": axis.unit} for axis in (chart.x, chart.y))
    return {"title": chart.title, "x": x, "y": y, "series": series}


def _clause(clause: Clause) -> Json:
    return {
        "id": clause.id,
        "number": clause.number,
        "paragraph": clause.paragraph,
        "title": clause.title,
        "subjects": list(clause.subjects),
        "text": clause.text,
        "test": clause.test,
        "stages": list(clause.stages),
        "verified": clause.verified,
        "on_hold": clause.on_hold,
        "checks": list(clause.checks),
    }


def _specification(specification: Specification) -> Json:
    classes = [
        _with(
            {"name": each.name, "mix": each.mix, "elements": ["/".join(place) for place in each.elements]},
            designation=each.designation,
        )
        for each in specification.classes
    ]
    return {
        "layout": specification.layout,
        "classes": classes,
        "open": [each.key for each in specification.open_choices],
    }


def _alternative(alternative: Alternative) -> Json:
    data = alternative._asdict()
    data["max_migration_coefficient"] = {"value": alternative.max_migration_coefficient, "unit": "m2/s"}
    data["checks"] = {check.id: check.status for check in alternative.checks}
    return data


def _pathway(result: UnderPathway) -> Json:
    return {
        "check": result.check,
        "pathway": result.pathway,
        "chosen": result.is_chosen,
        "status": "pass" if result.holds else "fail",
    } | ({"service_life": result.service_life} if result.beta is None else {"beta": result.beta})


def _finding(finding: Finding) -> Json:
    data = {
        "kind": finding.kind,
        "rule": finding.rule.id,
        "key": finding.key,
        "status": finding.status,
        "message": finding.message,
        "location": finding.location._asdict(),
        "checks": list(finding.checks),
        "related": list(finding.related_keys),
    }
    comparison = finding.comparison and _with({}, **finding.comparison._asdict())
    return _with(
        data,
        stated=finding.stated,
        reason=finding.reason,
        approver=finding.approver,
        fix=finding.fix,
        comparison=comparison,
    )


def _diagnostic(diagnostic: Diagnostic) -> Json:
    severity, code, message, location, fix = diagnostic
    return {"severity": severity, "code": code, "message": message, **location._asdict(), "fix": fix}


def _with(data: Json, **optional: Any) -> Json:
    return data | {key: value for key, value in optional.items() if value}


def _finite(value: float | str | None) -> float | str | None:
    return None if isinstance(value, float) and not math.isfinite(value) else value
