"""Fick's second law by Crank-Nicolson steps, in a slab or in the corner of a member.

Nodes lie one spacing apart, from the surface to a plane of symmetry. The content starts at zero.
"""

from collections.abc import Iterator

import numpy as np
from scipy.linalg.lapack import dgtsv

from sldc.compiler.arrays import Array

_DAMPED_STEPS = 2  # fully implicit, so that a sudden surface content leaves no oscillation


def profiles(surface: Array, fourier: Array, nodes: int, corner: bool) -> Iterator[Array]:
    """The content at nodes 1 to `nodes` after each step; in a corner, along its diagonal.

    `surface` is the content at the end of each step, and `fourier` each step's D Δt / Δx².
    """
    content = np.zeros((nodes, nodes) if corner else nodes)
    before = 0.0
    for step, (after, number) in enumerate(zip(surface.tolist(), fourier.tolist(), strict=True)):
        if step < _DAMPED_STEPS:
            for _ in range(4):
                content = _implicit(content, number / 4, after)
                content = _implicit(content.T, number / 4, after) if corner else content
        elif corner:  # alternating directions
            middle = (before + after) / 2
            content = _implicit(_explicit(content, number / 2, before).T, number / 2, middle)
            content = _implicit(_explicit(content, number / 2, middle).T, number / 2, after)
        else:
            content = _implicit(_explicit(content, number / 2, before), number / 2, after)
        before = after
        yield content.diagonal() if corner else content


def _explicit(content: Array, number: float, surface: float) -> Array:
    stepped = (1 - 2 * number) * content
    stepped[1:] += number * content[:-1]
    stepped[:-1] += number * content[1:]
    stepped[0] += number * surface
    stepped[-1] += number * content[-2]  # the mirror image beyond the plane of symmetry
    return stepped


def _implicit(content: Array, number: float, surface: float) -> Array:
    beside = np.full(len(content) - 1, -number)
    below, known = beside.copy(), content.copy()
    below[-1] *= 2
    known[0] += number * surface
    solution: Array = dgtsv(below, np.full(len(content), 1 + 2 * number), beside, known)[3]
    return solution
