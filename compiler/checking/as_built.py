"""The twin of a check, worked with what was measured in place of what was designed."""

from collections.abc import Iterator
from typing import Any

from sldc.compiler.checking.case import Case
from sldc.compiler.reading.sections import RandomSpec, Section, Stated

LABEL = "as-built"
# Methods that calculate a life. The others compare nominal values, which the conformity check covers.
_MODELS = ("fib34", "rilem-", "ehe08", "diffusion")
_AT_LEAST = ("strength", "cube_strength")
_PATHS = {"tested_diffusion": "tested_diffusion.coefficient"}
_SUPERSEDES = {"carbonation_resistance": ("carbonation_test_depth",)}


def as_built_twin(case: Case) -> Iterator[Case]:
    face = case.face
    if face is None or not any("as_built" in part.entries for part in (face.section, case.element.section)):
        return
    if not case.method.startswith(_MODELS):
        return
    on_face, on_element = face.section.section("as_built"), case.element.section.section("as_built")
    zone = face.zone._replace(section=_measured(face.zone.section, on_face))
    mix = case.mix and case.mix._replace(section=_measured(case.mix.section, on_element))
    yield case._replace(
        face=face._replace(section=_measured(face.section, on_face), zone=zone),
        mix=mix,
        label=f"{case.label} {LABEL}".strip(),
        as_built=True,
        measured=frozenset(part.at(key) for part in (on_face, on_element) for key in part.entries),
    )


def tested_value(key: str, spec: RandomSpec) -> float | None:
    """One number for a property: the lowest result of a strength, and else the mean."""
    if spec.data and key in _AT_LEAST:
        return min(spec.data.readings)
    return spec.mean.value if spec.mean else None


def _measured(designed: Section, results: Section) -> Section:
    for key in results.entries:
        path = _PATHS.get(key, key)
        if path.partition(".")[0] in designed.field.keys and getattr(results.value(key), "mean", None):
            value = _in_place_of(designed, path, results.value(key))
            designed = _with(
                designed.without(*_SUPERSEDES.get(key, ())), path, Stated(value, results.at(key))
            )
    return designed


def _in_place_of(designed: Section, path: str, spec: RandomSpec) -> Any:
    field, design = designed.field_of(path), designed.value(path)
    if "random" not in [part.form for part in (field, *field.parts)]:
        return tested_value(path, spec)
    if not isinstance(design, RandomSpec):
        return spec
    if not spec.states_scatter:  # a single result says nothing of it, so that of the design stays
        spec = spec._replace(sd=design.sd, cov=design.cov, tolerance=design.tolerance)
    return spec._replace(
        family=spec.family or (design.family if design.family not in ("beta", "uniform") else None)
    )


def _with(section: Section, path: str, stated: Stated[Any]) -> Section:
    key, _, rest = path.partition(".")
    return section.overlaid(
        {key: Stated(_with(section.section(key), rest, stated), stated.origin) if rest else stated}
    )
