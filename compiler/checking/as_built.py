"""The as-built check: a check worked again with what was measured in place of what was designed."""

import statistics
from collections.abc import Iterator

from sldc.compiler.checking.case import Case
from sldc.compiler.checking.references import S
from sldc.compiler.project.model import Element, Face
from sldc.compiler.reading.quantities import Amount
from sldc.compiler.reading.sections import TOLERANCE_IN_SDS, RandomSpec, Section, SpecValue, Stated

LABEL = "as-built"
_AT_LEAST = ("strength", "cube_strength")
_PATHS = {"tested_diffusion": "tested_diffusion.coefficient"}
_SUPERSEDES = {"carbonation_resistance": ("carbonation_test_depth",)}


def as_built_case(case: Case) -> Iterator[Case]:
    element, faces = case.element, [case.face] if case.face else case.element.faces
    parts = (element.section, *(face.section for face in faces))
    results = [part.section("as_built") for part in parts if "as_built" in part]
    if case.face:
        # A method that is no model compares nominal values, which the conformity check covers.
        repeated = bool(results) and case.traits.is_model
    else:
        measured = {key for part in results for key in part.entries}
        repeated = bool(measured.intersection(case.traits.as_built.get(case.mechanism, measured)))
    if not repeated:
        return
    on_element = element.section.section("as_built")
    yield case._replace(
        element=element if case.face else _built_member(element),
        face=case.face and _built_face(case.face),
        mix=case.mix and case.mix._replace(section=_measured(case.mix.section, on_element)),
        label=f"{case.label} {LABEL}".strip(),
        as_built=True,
        measured=frozenset(part.at(key) for part in results for key in part.entries),
    )


def _tested_value(key: str, spec: RandomSpec) -> float | None:
    """One number for a property: the lowest result of a strength, and else the mean."""
    if spec.data and key in _AT_LEAST:
        return min(spec.data.readings)
    return spec.mean.value if spec.mean else None


def _built_face(face: Face) -> Face:
    results = face.section.section("as_built")
    zone = face.zone._replace(section=_measured(face.zone.section, results))
    return face._replace(section=_measured(face.section, results), zone=zone)


def _built_member(element: Element) -> Element:
    """A stated effective depth loses what the cover has gained on any face."""
    section, key = element.section, "section.effective_depth"
    gains = [
        Stated(built.value - designed.value, face.section.at("as_built.cover"))
        for face in element.faces
        if (built := face.section.mean("as_built.cover")) and (designed := face.section.mean("cover"))
    ]
    gain = max(gains, key=lambda each: each.value, default=None)
    if gain and gain.value > 0 and (depth := section.number(key)):
        section = section.changed(key, Stated(max(depth - gain.value, 0.0), gain.origin))
    return element._replace(section=section, faces=tuple(map(_built_face, element.faces)))


def _measured(designed: S, results: Section) -> S:
    for key in results.entries:
        path, spec = _PATHS.get(key, key), results.random(key)
        if path.partition(".")[0] in designed.field.keys and spec and spec.mean:
            value = _in_place_of(designed, path, spec)
            designed = designed.without(*_SUPERSEDES.get(key, ())).changed(
                path, Stated(value, results.at(key))
            )
    return designed


def _in_place_of(designed: Section, path: str, spec: RandomSpec) -> SpecValue:
    field, design = designed.field_of(path), designed.value(path)
    if "random" not in [part.form for part in (field, *field.parts)]:
        return _tested_value(path, spec) or 0.0
    if path == "cover":
        spec = _never_kinder_than_measured(spec)
    if not isinstance(design, RandomSpec):
        return spec
    if not spec.states_scatter:  # a single result says nothing of it, so that of the design stays
        spec = spec._replace(sd=design.sd, cov=design.cov, tolerance=design.tolerance)
    return spec._replace(
        family=spec.family or (design.family if design.family not in ("beta", "uniform") else None)
    )


def _never_kinder_than_measured(cover: RandomSpec) -> RandomSpec:
    if not (cover.data and cover.mean and len(cover.data.readings) > 1):
        return cover
    stated = (
        cover.sd.value
        if cover.sd
        else cover.tolerance.value / TOLERANCE_IN_SDS
        if cover.tolerance
        else (cover.cov or 0.0) * cover.mean.value
    )
    measured = statistics.stdev(cover.data.readings)
    return cover.without_scatter()._replace(sd=Amount(measured, "mm")) if measured > stated else cover
