"""The inspections of a face: checked, with their profiles fitted, and sorted by what they bear on."""

import statistics

from sldc.compiler import limits
from sldc.compiler.diagnostics import Diagnostic, Log, ReadError
from sldc.compiler.library import table
from sldc.compiler.models.fib34_chloride import MM2_PER_YEAR, concentration
from sldc.compiler.project.model import Face
from sldc.compiler.reading.quantities import Amount
from sldc.compiler.reading.scalars import roughly_of_binder
from sldc.compiler.reading.sections import INVALID, RandomSpec, Section, SpecValue, Stated

READINGS_OF = {
    "carbonation": ("carbonation_depth",),
    "chloride": ("surface_chloride", "diffusion_coefficient"),
}
COUNTS = ("corroding", "potentials")
DATA = (*READINGS_OF["carbonation"], *READINGS_OF["chloride"], *COUNTS)
_NEEDS = {
    "examined": ("corroding",),
    "corroding": ("examined",),
    "potentials": ("electrode", "detection", "false_alarm"),
    "electrode": ("potentials",),
}
_EXCLUDES = {"profiles": READINGS_OF["chloride"], "potentials": ("examined", "corroding")}
_AT_RISK = 0.5  # % of the binder from outside; with the usual initial content, the mean threshold
_SAME_AGE = 0.05, 1.0  # a share of the age, and years


def with_read_inspections(face: Section, structure: Section, log: Log) -> Section:
    if "inspections" not in face or face.is_invalid("inspections"):
        return face
    listed: list[Stated[SpecValue]] = []
    if len(face.items("inspections")) > limits.INSPECTIONS:
        message = f"a face has at most {limits.INSPECTIONS} inspections"
        log.error("limit", message, face.at("inspections"), "give the readings of one age as one inspection")
        return face.without("inspections")
    for inspection, origin in face.items("inspections"):
        if isinstance(inspection, Section) and not inspection.is_damaged():
            try:
                _check(inspection, structure)
                _check_dates(inspection := _with_fits(inspection, log), structure)
                listed.append(Stated(inspection, origin))
            except ReadError as error:
                log.caught(error, inspection.location)
                listed.append(Stated(INVALID, origin))
    return face.overlaid({"inspections": Stated(listed, face.at("inspections"))})


def usable_keys(face: Face, inspection: Section, mechanism: str) -> list[str]:
    """Those of its data that a model of the mechanism can take.

    A count is of the outermost steel. After a repair, readings are not of the concrete that the model
    describes.
    """
    is_repaired = any(each.age < inspection.required_number("age") for each in face.repairs)
    keys = [] if is_repaired else list(READINGS_OF.get(mechanism, ()))
    if (
        cause_of(face, inspection) == mechanism
        and not face.is_layer
        and (mechanism == "chloride" or not is_repaired)
    ):
        keys += COUNTS
    return [key for key in keys if key in inspection]


def cause_of(face: Face, inspection: Section) -> str:
    return inspection.text("cause", "chloride" if "chloride" in face.mechanisms else "carbonation")


def readings_of(inspection: Section, key: str) -> list[Amount]:
    variable = inspection.random(key)
    if variable is None or variable.mean is None:
        return []
    return (
        [Amount(each, variable.data.unit) for each in variable.data.readings]
        if variable.data
        else [variable.mean]
    )


def counted(inspection: Section) -> tuple[float, float]:
    """The places examined, and those found corroding. A potential between the two limits counts as half."""
    if potentials := [each.value for each in readings_of(inspection, "potentials")]:
        bounds = table("in_service")["potentials"]
        return len(potentials), sum(
            (each < bounds["active"]) + (each <= bounds["passive"]) for each in potentials
        ) / 2
    return inspection.integer("examined", 0), inspection.integer("corroding", 0)


def shows_corrosion(face: Face, inspection: Section, key: str) -> bool:
    """Whether these data, taken by themselves, put the steel of some place at risk."""
    cover = face.section.mean("as_built.cover") or face.section.mean("cover")
    if key in COUNTS or cover is None:
        return key in COUNTS and counted(inspection)[1] > 0
    if key == "carbonation_depth":
        return any(each.value >= cover.value for each in readings_of(inspection, key))
    cores = zip(*(readings_of(inspection, each) for each in READINGS_OF["chloride"]), strict=False)
    age = inspection.required_number("age")
    return any(
        concentration(
            cover.value, 0.0, roughly_of_binder(surface), 0.0, coefficient.value * MM2_PER_YEAR, age
        )
        >= _AT_RISK
        for surface, coefficient in cores
    )


def _check(inspection: Section, structure: Section) -> None:
    age, now = inspection.required_number("age"), structure.number("age")
    if now is not None and age > now:
        message = f"the inspection at {age:g} years is later than the structure's `age` of {now:g}"
        raise ReadError("conflict", message, "bring the structure's `age` up to date", inspection.at("age"))
    for key, others in _EXCLUDES.items():
        for other in (each for each in others if key in inspection and each in inspection):
            raise ReadError(
                "conflict", f"`{key}` gives `{other}` too", "keep one of the two", inspection.at(other)
            )
    for key, others in _NEEDS.items():
        for other in (each for each in others if key in inspection and each not in inspection):
            fix = f"add it, as in `{other}: {inspection.field_of(other).example}`"
            raise ReadError("missing-key", f"`{key}` needs `{other}`", fix, inspection.at(key))
    if not (inspection.entries.keys() & DATA or inspection.sections("profiles")):
        fix = "add `carbonation_depth`, `profiles`, `potentials`, or `examined` with `corroding`"
        raise ReadError("no-value", "the inspection holds no data", fix)
    _check_count(inspection)


def _check_count(inspection: Section) -> None:
    examined, found = counted(inspection)
    for key in ("detection", "false_alarm", "cause") if not examined else ():
        if key in inspection:
            raise ReadError(
                "conflict", f"`{key}` is for a count, and there is none", "remove it", inspection.at(key)
            )
    if found > examined:
        message = "more places are corroding than were examined"
        raise ReadError("conflict", message, "correct one of the two", inspection.at("corroding"))
    if inspection.number("detection", 100) <= inspection.number("false_alarm", 0):
        message = "a test that calls sound places corroding as often as corroding ones says nothing"
        raise ReadError(
            "conflict", message, "`detection` must be above `false_alarm`", inspection.at("false_alarm")
        )
    potentials = [each.value for each in readings_of(inspection, "potentials")]
    if potentials and (statistics.median(potentials) > 0 or max(map(abs, potentials)) < 2):
        message = (
            "these potentials would all count as passive, and their sign or their unit seems to be wrong"
        )
        raise ReadError(
            "implausible", message, "write corroding steel like `-400 mV`", inspection.at("potentials")
        )


def _with_fits(inspection: Section, log: Log) -> Section:
    if not inspection.sections("profiles"):
        return inspection
    from sldc.compiler.field_data.inspected_profiles import fits_of  # few specs need it

    at = inspection.at("profiles")
    cautions: list[Diagnostic] = []
    fits = fits_of(inspection, cautions)
    log.add_at(at, cautions)
    if fits is None:
        return inspection
    entries: dict[str, Stated[SpecValue]] = {
        key: Stated(RandomSpec(Amount(statistics.fmean(data.readings), data.unit), data=data), at)
        for key, data in zip(READINGS_OF["chloride"], fits[:2], strict=True)
    }
    return inspection.overlaid(
        {"initial_chloride": inspection.get("initial_chloride") or Stated(fits.initial, at), **entries}
    )


def _check_dates(inspection: Section, structure: Section) -> None:
    """Old readings under a later age would pass for slow ingress."""
    age, built = inspection.required_number("age"), structure.integer("built", 0)
    slack = _SAME_AGE[0] * age + _SAME_AGE[1]
    fix = "give each survey an inspection of its own age, and choose its rows with `where`"
    for key in DATA:
        variable = inspection.random(key)
        if not (variable and (data := variable.data)):
            continue
        if data.years and data.years[-1] - data.years[0] > 1:
            message = (
                f"these readings are from {data.years[0]} to {data.years[-1]}, and so not of one inspection"
            )
        elif built and data.years and abs(data.years[0] - built - age) > slack:
            message = (
                f"these readings are from {data.years[0]}, when the structure was {data.years[0] - built} "
                f"years old, and not {age:g}"
            )
        elif other := [each for each in data.ages if abs(each - age) > slack]:
            message = (
                f"some of these readings are from an age of {other[0]:.3g} years, and the inspection is at "
                f"{age:g}"
            )
        else:
            continue
        raise ReadError("conflict", message, fix, inspection.at(key))
