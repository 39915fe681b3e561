"""The twin of a check, worked with what was measured in place of what was designed."""

from collections.abc import Iterator
from typing import Any

from sldc.compiler.checking.case import Case
from sldc.compiler.reading.sections import RandomSpec, Section, Stated

LABEL = "as-built"
# Methods that calculate a life. The others compare nominal values, which the conformity check covers.
_MODELS = ("fib34", "rilem-", "ehe08", "diffusion")
_AT_LEAST = ("strength", "cube_strength")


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
    )


def tested_value(key: str, spec: RandomSpec) -> float | None:
    """One number for a property: the lowest result of a strength, and else the mean."""
    if spec.data and key in _AT_LEAST:
        return min(spec.data.readings)
    return spec.mean.value if spec.mean else None


def _measured(designed: Section, results: Section) -> Section:
    entries: dict[str, Stated[Any]] = {}
    for key in results.entries.keys() & designed.field.keys.keys():
        spec, design = results.value(key), designed.value(key)
        if spec is None or spec.mean is None:  # the conformity check reports it
            continue
        field = designed.field_of(key)
        if "random" not in [part.form for part in (field, *field.parts)]:
            spec = tested_value(key, spec)
        elif isinstance(design, RandomSpec) and not (spec.sd or spec.tolerance or spec.cov is not None):
            # A single result says nothing of the scatter, so that of the design stays.
            spec = spec._replace(sd=design.sd, cov=design.cov, tolerance=design.tolerance)
        if isinstance(spec, RandomSpec) and isinstance(design, RandomSpec) and spec.family is None:
            spec = spec._replace(family=design.family if design.family not in ("beta", "uniform") else None)
        entries[key] = Stated(spec, results.at(key))
    return designed.overlaid(entries)
