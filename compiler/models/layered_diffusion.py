"""Fick's second law through concrete that is repaired, by finite volumes, for many concretes at once.

Contents are shares of the greatest surface content, above the initial one. Depths count from the surface as
it was cast, so those of an overlay are negative. A concrete is given by its spread, ∫ D dt in mm², at each
age.
"""

import itertools
import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from sldc.compiler.arrays import Array

_STAGE = 1 - math.sqrt(0.5)  # of a two-stage implicit Runge-Kutta step, which damps a sudden change
_OF_THE_SKIN = 1e4  # times the spread of its concrete
_DEEPEST = 1500.0  # mm
_FINEST, _GROWTH = 1.0, 0.04  # a cell's width in mm, and what each mm of depth adds to it
_MANY = 400  # concretes; from here, stepping them side by side is faster than LAPACK
_STEP_GROWTH = 0.3  # of the time since the last repair
_LONGEST_STEP = 0.08  # of the age; it doubles by 300 years


class Repair(NamedTuple):
    """`cleared` is the depth below the surface to which corrosion that had started is ended."""

    age: float
    remove: float
    thickness: float
    cleared: float = 0.0


class Member(NamedTuple):
    """Chloride passes its `skin` unhindered. It is sealed at its `middle`."""

    repairs: tuple[Repair, ...]
    skin: float = 0.0
    middle: float = math.inf
    is_corner: bool = False

    @property
    def surfaces(self) -> list[float]:
        """The depth of the surface at first, and after each repair."""
        return [0.0, *itertools.accumulate(each.remove - each.thickness for each in self.repairs)]


def step_ages(member: Member, horizon: float, refinement: int = 1) -> Array:
    """From 0. Steps are short after each repair, where the content changes fastest."""
    ages = [0.0]
    ends = [
        *(each.age for each in member.repairs),
        max([horizon, *(each.age + 1 for each in member.repairs)]),
    ]
    for end in ends:
        start = ages[-1]
        while ages[-1] < end:
            since = ages[-1] - start
            step = (
                3 * since
                if since < 0.01
                else min(_STEP_GROWTH * since, _LONGEST_STEP * ages[-1] * (1 + ages[-1] / 300) + 0.3)
            )
            ages.append(min(ages[-1] + max(step / refinement, 1e-4), end))
    return np.array(ages)


def cell_edges(member: Member, refinement: int = 1) -> Array:
    """Every interface is one."""
    surfaces, end = member.surfaces, min(member.middle, _DEEPEST)
    cuts = [top + each.remove for top, each in zip(surfaces, member.repairs, strict=False)]
    marks = (0.0, end, *surfaces, *cuts, *(top + member.skin for top in surfaces))
    fixed = sorted({round(min(each, end), 3) for each in marks})

    def counted(depth: float) -> float:
        return math.copysign(math.log1p(_GROWTH * abs(depth) / _FINEST) / _GROWTH, depth)

    parts = [
        np.linspace(start, stop, math.ceil(refinement * (stop - start)), endpoint=False)
        for start, stop in itertools.pairwise(map(counted, fixed))
    ]
    counts = np.concatenate([*parts, [counted(fixed[-1])]])
    edges: Array = np.sign(counts) * np.expm1(_GROWTH * abs(counts)) * _FINEST / _GROWTH
    return edges


def highest_contents(
    member: Member, edges: Array, ages: Array, spreads: Sequence[Array], surface: Array, barrier: Array
) -> Iterator[Array]:
    """The highest content that each cell has had, at each of the `ages`.

    `spreads` has the first concrete and then that of each repair, with the ages on their last axis. `surface`
    is the content outside at each age, and `barrier` the efficiency of a membrane in each step.
    """
    centres, widths = (edges[1:] + edges[:-1]) / 2, np.diff(edges)
    # The cells are on the first axis here, so that one cell of all the concretes is one row.
    column = (-1, *[1] * (max(each.ndim for each in spreads) - 1))
    content = highest = np.zeros(len(centres)).reshape(column)
    concrete, top = np.zeros(len(centres), dtype=int), 0.0
    pending = list(enumerate(member.repairs, 1))
    for step, age in enumerate(ages[:-1].tolist()):
        yield np.moveaxis(highest, 0, -1)
        while pending and pending[0][1].age <= age:
            number, repair = pending.pop(0)
            is_new = centres < top + repair.remove
            concrete, content = (
                np.where(is_new, number, concrete),
                np.where(is_new.reshape(column), 0.0, content),
            )
            highest = np.where((centres < top + repair.cleared).reshape(column), 0.0, highest)
            top += repair.remove - repair.thickness
        first = int(np.searchsorted(centres, top))
        used, kinds = np.unique(concrete[first:], return_inverse=True)
        gains = [np.maximum(spreads[each][..., step + 1] - spreads[each][..., step], 1e-9) for each in used]
        halves = (1 / np.stack(np.broadcast_arrays(*gains, content[0])[:-1]))[kinds]
        halves *= (widths / np.where(centres < top + member.skin, 2 * _OF_THE_SKIN, 2.0))[first:].reshape(
            column
        )
        resistance = _of_barrier(float(barrier[step]), spreads[concrete[first]][..., step : step + 2])
        before, content = content[first:], np.empty((len(centres), *halves.shape[1:]))
        content[:first] = surface[step + 1]
        content[first:] = _stepped(
            before, halves, widths[first:].reshape(column), resistance, surface[step : step + 2]
        )
        highest = np.maximum(highest, _in_corner(content, surface[step + 1]) if member.is_corner else content)
    yield np.moveaxis(highest, 0, -1)


def _of_barrier(efficiency: float, spread: Array) -> Array:
    """A resistance at the surface. On new concrete, it holds back that share of the chloride exactly."""
    penetrated = np.sqrt(np.pi * spread.mean(axis=-1))
    gain = np.maximum(spread[..., 1] - spread[..., 0], 1e-9)
    resistance: Array = efficiency / max(1 - efficiency, 1e-9) * penetrated / gain
    return resistance


def _stepped(content: Array, halves: Array, widths: Array, barrier: Array, surface: Array) -> Array:
    """`halves` is the resistance of half of each cell."""
    inward = np.zeros(halves.shape)
    np.divide(_STAGE, halves[:-1] + halves[1:], out=inward[:-1])
    entry = _STAGE / (halves[0] + barrier)
    diagonal = widths + inward
    diagonal[1:] += inward[:-1]
    diagonal[0] += entry
    solve = (_side_by_side if diagonal[0].size >= _MANY else _in_one_system)(diagonal, inward)

    def solved(start: Array, outside: float) -> Array:
        known = np.broadcast_to(widths, halves.shape) * start
        known[0] += entry * outside
        return solve(known)

    middle = solved(content, surface[0] + _STAGE * (surface[1] - surface[0]))
    middle -= content
    middle *= 1 / _STAGE - 1
    middle += content
    return np.clip(solved(middle, surface[1]), 0.0, surface[1])


def _in_one_system(diagonal: Array, inward: Array) -> Callable[[Array], Array]:
    """One tridiagonal system, with no coupling from each concrete to the next."""
    from scipy.linalg.lapack import dpttrf, dpttrs

    factors = dpttrf(diagonal.T.ravel(), -inward.T.ravel()[:-1])[:2]
    return lambda known: dpttrs(*factors, known.T.ravel())[0].reshape(diagonal.shape[::-1]).T


def _side_by_side(diagonal: Array, inward: Array) -> Callable[[Array], Array]:
    """The Thomas algorithm, a cell at a time for all the concretes. It overwrites its arrays."""
    pivots, ratios = list(diagonal), []
    for above, below, coupling in zip(pivots, pivots[1:], inward, strict=False):
        ratios.append(coupling / above)
        below -= ratios[-1] * coupling

    def solve(known: Array) -> Array:
        rows = list(known)
        for above, below, ratio in zip(rows, rows[1:], ratios, strict=False):
            below += ratio * above
        known /= diagonal
        for below, above, ratio in zip(rows[::-1], rows[-2::-1], ratios[::-1], strict=False):
            above += ratio * below
        return known

    return solve


def _in_corner(content: Array, surface: float) -> Array:
    """On its diagonal, as the product of two slabs. While the surface content rises, that errs to the safe
    side.
    """
    return content * (2 - content / surface) if surface else content
