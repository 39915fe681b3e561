"""The first-order reliability method: design points and influence. It never gives a verdict."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from sldc.compiler.arrays import Array
from sldc.compiler.reliability.limit_state import Draw, LimitState, NotConvergedError

_STEP = 0.02  # wider than a cell of the beta tables, so the gradient is smooth
_TOLERANCE = 5e-3
_MAX_ITERATIONS = 40


class DesignPoint(NamedTuple):
    beta: float
    values: dict[str, float]
    direction: dict[str, float]  # the unit vector α towards failure; α² is a variable's share


def design_point(state: LimitState, start: Mapping[str, float] | None = None) -> DesignPoint:
    """The Hasofer-Lind-Rackwitz-Fiessler iteration, damped whenever it starts to swing."""
    names = state.random_names
    if not names:
        raise NotConvergedError("no variable is random")
    stencil = _STEP * np.hstack([np.zeros((len(names), 1)), np.eye(len(names)), -np.eye(len(names))])
    u = np.array([(start or {}).get(name, 0.0) for name in names])
    damping, previous = 1.0, np.zeros(len(names))
    for _ in range(_MAX_ITERATIONS):
        draw = _draw(state, names, u[:, None] + stencil)
        with np.errstate(all="ignore"):
            margins = np.broadcast_to(state.margin(draw), stencil.shape[1])
        gradient = (margins[1 : len(names) + 1] - margins[len(names) + 1 :]) / (2 * _STEP)
        steepness = float(np.sqrt(gradient @ gradient))
        if not (steepness > 0 and np.isfinite(steepness + margins[0])):
            raise NotConvergedError("the limit state is flat or undefined on the way")
        direction = -gradient / steepness
        beta = float(direction @ u + margins[0] / steepness)
        move = beta * direction - u
        distance = float(np.sqrt(move @ move))
        if distance < _TOLERANCE:
            return DesignPoint(
                beta,
                {name: float(draw[name][0]) for name in names},
                dict(zip(names, direction.tolist(), strict=True)),
            )
        if move @ previous < -0.5 * (previous @ previous):
            damping = max(damping / 2, 0.1)
        u, previous = u + move * min(damping, 1 / distance), move
    raise NotConvergedError(f"no design point within {_MAX_ITERATIONS} iterations")


def _draw(state: LimitState, names: list[str], normals: Array) -> Draw:
    draw = state.at_means()
    for name, u in zip(names, normals, strict=True):
        draw[name] = state.variables[name].from_normal(u)
    return draw
