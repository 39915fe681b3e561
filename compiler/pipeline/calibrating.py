"""From a grid file to its calibration."""

import math

from sldc.compiler import limits
from sldc.compiler.checking.case import Case, Detail
from sldc.compiler.checking.inputs import Inputs
from sldc.compiler.checking.random_inputs import Default, read_random
from sldc.compiler.checking.running import Progress
from sldc.compiler.codes.catalogue import Catalogue
from sldc.compiler.diagnostics import Diagnostic, Log, SpecError
from sldc.compiler.field_data.measurements import measured
from sldc.compiler.methods.fib34 import defaults
from sldc.compiler.methods.fib34.chloride_inputs import OPTIONS
from sldc.compiler.methods.fib34.chloride_state import earliest_time
from sldc.compiler.project.attributes import ElementValues
from sldc.compiler.project.model import Element, Project
from sldc.compiler.reading.document import read_document
from sldc.compiler.reading.files import Files, Store
from sldc.compiler.reading.grammar import grammar
from sldc.compiler.reading.quantities import Amount
from sldc.compiler.reading.sections import Section, Stated
from sldc.compiler.reliability.limit_state import NotConvergedError
from sldc.compiler.reliability.variables import Variable
from sldc.compiler.results.compiled import CalibratedSet
from sldc.compiler.results.vocabulary import Source
from sldc.compiler.studies.calibration import Calibration, calibrate, combinations

_LISTS = ("temperature", "cover", "surface_chloride")
_RANGES = (*_LISTS, "time", "ageing_exponent", "convection_zone", "critical_chloride")
_AGEING = Default(Source("shrp2", "Table 4-3"), "beta", sd=0.15, low=0.0, high=1.0)


def calibrate_grid(
    name: str, data: bytes, store: Store, progress: Progress | None = None
) -> tuple[CalibratedSet, tuple[Diagnostic, ...]]:
    log, files = Log(), Files(store)
    grid = read_document(name, data, "calibration", files, log, measured).root
    axes = {} if log.error_count else _axes(grid, log)
    count = math.prod(map(len, axes.values()))
    if not 0 < count <= limits.CALIBRATION_CASES:
        log.error(
            "limit",
            f"a grid has 1 to {limits.CALIBRATION_CASES:,} cases, not {count:,}",
            grid.location,
            "correct its lists",
        )
    elif axes and min(time.mean for time in axes["time"]) < earliest_time(
        {"reference_age": axes["reference_age"][0]}
    ):
        log.error(
            "out-of-range",
            "a service life is below twice the age at the test",
            grid.at("service_life"),
            "raise it",
        )
    if not log.error_count:
        target = grid.number("target_beta", defaults.default_target().value)
        try:
            result = calibrate(combinations(axes), target, progress)
            return _summary(grid, result, target, log), log.sorted()
        except NotConvergedError as error:
            log.error(
                "no-solution",
                str(error),
                grid.location,
                "use covers and surface contents that decide the design",
            )
    raise SpecError(log.sorted(), files.sources)


def _axes(grid: Section, log: Log) -> dict[str, list[Variable]]:
    element = Element("", "", "concrete", Stated(1.0, grid.location), None, (), ElementValues.of(grid), grid)
    reader = _GridInputs(
        Case(
            Project(grid, "si", {}, {}, (), Catalogue(grammar(), {}, {})),
            element,
            None,
            None,
            "chloride",
            "calibrate",
            grid,
        ),
        Detail.VERDICT,
        log,
    )
    axes = {"time": [Variable("fixed", years) for years in grid.numbers("service_life")]}
    for key in _LISTS:
        items = [Section(grid.field, grid.location, {key: item}) for item in grid.items(key)]
        axes[key] = [read_random(reader, item, key, defaults.default(key)) for item in items]
    for key in ("convection_zone", "initial_chloride", "critical_chloride", *OPTIONS):
        axes[key] = [read_random(reader, grid, key, defaults.default(key))]
    axes["ageing_exponent"] = [read_random(reader, grid, "ageing_exponent", _AGEING)]
    cov = defaults.default("migration_coefficient").cov or 0.0
    axes["migration_coefficient"] = [Variable("normal", 5e-12, cov * 5e-12, proportional=True)]
    return axes | {"milling": [Variable("fixed", 0.0)]}


class _GridInputs(Inputs):
    def in_basis(self, amount: Amount, kind: str, basis: str) -> float:
        if amount.unit in ("% concrete", "kg/m3"):
            message = "a grid has no mix, so its chloride contents are by mass of binder"
            self.refuse("wrong-unit", message, self.options.location, "write them in `% binder`")
        return amount.value


def _summary(grid: Section, result: Calibration, target: float, log: Log) -> CalibratedSet:
    for variables, reason in result.left_out:
        case = ", ".join(f"{key} {variables[key].mean:g}" for key in (*_LISTS, "time"))
        log.warning("no-solution", f"the case {case} is left out: {reason}", grid.location, "narrow the grid")
    means = {key: [case.variables[key].mean for case in result.cases] for key in _RANGES}
    rows = [
        {
            **{key: case.variables[key].mean for key in (*_LISTS, "time")},
            "migration_coefficient": case.coefficient,
            "full_factors": case.full,
            "reduced_factors": case.reduced._asdict(),
            "beta_ratio": ratio if math.isfinite(ratio) else None,
        }
        for case, ratio in zip(result.cases, result.ratios, strict=True)
    ]
    mean, quartile, adopted = (each._asdict() for each in (result.mean, result.quartile, result.adopted))
    return CalibratedSet(
        grid.text("name", ""),
        target,
        mean,
        quartile,
        adopted,
        {key: (min(v), max(v)) for key, v in means.items()},
        tuple(rows),
    )
