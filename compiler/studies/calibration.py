"""Partial factors for a grid of cases, by the procedure of SHRP2 R19A, D4.4."""

import itertools
import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from sldc.compiler.methods.fib34.chloride import MIGRATION
from sldc.compiler.methods.fib34.chloride_state import chloride_state
from sldc.compiler.methods.fib34.partial_factor import Factors, design
from sldc.compiler.reliability.form import design_point
from sldc.compiler.reliability.limit_state import NotConvergedError
from sldc.compiler.reliability.simulation import Settings, Simulation
from sldc.compiler.reliability.solving import solve
from sldc.compiler.reliability.variables import Variable

Variables = dict[str, Variable]
_D = "migration_coefficient"
# Analysis 2 fixes these at their means, and lumps their scatter into the factor on D.
_FIXED = (
    "ageing_exponent",
    "convection_zone",
    "temperature_coefficient",
    "temperature",
    "transfer_parameter",
)
_FACTORED = ("cover", "surface_chloride", _D, "critical_chloride")
_STEP = 0.05


class CaseResult(NamedTuple):
    """`full` and `reduced` hold design value over mean, from analyses 1 and 2."""

    variables: Variables
    coefficient: float
    full: dict[str, float]
    reduced: Factors


class Calibration(NamedTuple):
    cases: list[CaseResult]
    left_out: list[tuple[Variables, str]]
    mean: Factors
    quartile: Factors
    adopted: Factors
    ratios: list[float]  # β-ratios of the adopted factors, case by case


def calibrate(
    grid: list[Variables], target: float, progress: Callable[[int, int], None] | None = None
) -> Calibration:
    """Raises NotConvergedError if no case can be used."""
    cases, left_out = [], []
    for done, variables in enumerate(grid, 1):
        try:
            cases.append(analyse(variables, target))
        except NotConvergedError as error:
            left_out.append((variables, str(error)))
        if progress:
            progress(done, len(grid))
    if not cases:
        raise NotConvergedError(f"no case of the grid can be calibrated: {left_out[0][1]}")
    table = np.array([case.reduced for case in cases])
    # The safe quartile is the lower one of a resistance, and the upper one of an action.
    quartile = Factors(
        *(float(np.percentile(column, q)) for column, q in zip(table.T, (25, 75, 75, 25), strict=True))
    )
    adopted = _made_safe(Factors(*(round(round(value / _STEP) * _STEP, 2) for value in quartile)), cases)
    ratios = [
        _beta_with(case.variables, design(case.variables, adopted).migration_coefficient) / target
        for case in cases
    ]
    return Calibration(cases, left_out, Factors(*table.mean(axis=0).tolist()), quartile, adopted, ratios)


def analyse(variables: Variables, target: float) -> CaseResult:
    coefficient, full = _solved_factors(variables, target)
    simplified = variables | {name: Variable("fixed", variables[name].mean) for name in _FIXED}
    lumped, reduced = _solved_factors(simplified, target)
    factors = Factors(*(reduced.get(name, 1.0) for name in _FACTORED))
    return CaseResult(
        variables, coefficient, full, factors._replace(diffusion=factors.diffusion * lumped / coefficient)
    )


def _solved_factors(variables: Variables, target: float) -> tuple[float, dict[str, float]]:
    coefficient = solve(Simulation(chloride_state(variables), Settings()), MIGRATION, target).value
    if coefficient is None:
        raise NotConvergedError("no migration coefficient gives just the target")
    state = chloride_state(variables | {_D: variables[_D].with_mean(coefficient)})
    direction = Simulation(state, Settings()).failure_direction()
    point = design_point(state, {name: target * part for name, part in direction.items()})
    # A temperature's factor is on the absolute scale.
    zero = {"temperature": 273.15}
    return coefficient, {
        name: (value + zero.get(name, 0)) / (state.variables[name].mean + zero.get(name, 0))
        for name, value in point.values.items()
        if state.variables[name].mean or name in zero
    }


def _made_safe(factors: Factors, cases: list[CaseResult]) -> Factors:
    """Raises the factor on D until no case allows a larger coefficient than the full method does."""
    excess = max(design(case.variables, factors).migration_coefficient / case.coefficient for case in cases)
    if math.isinf(excess):
        raise NotConvergedError("in some case the design surface content stays below the design threshold")
    return factors._replace(
        diffusion=round(math.ceil(factors.diffusion * max(excess, 1) / _STEP - 1e-9) * _STEP, 2)
    )


def _beta_with(variables: Variables, coefficient: float) -> float:
    if coefficient <= 0:  # the factors allow no concrete at all, which is safe
        return math.inf
    state = chloride_state(variables | {_D: variables[_D].with_mean(coefficient)})
    return Simulation(state, Settings()).estimate().beta


def combinations(axes: dict[str, list[Variable]]) -> list[Variables]:
    return [dict(zip(axes, values, strict=True)) for values in itertools.product(*axes.values())]
