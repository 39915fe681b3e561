"""Scrambled Sobol points in standard normal space.

`scipy.stats.qmc` would serve, but importing `scipy.stats` takes longer than a whole check. The
tests hold this sequence to SciPy's.
"""

from functools import lru_cache

import numpy as np
from numpy.typing import NDArray
from scipy import special

from sldc.compiler.arrays import Array

REPLICATES = 16

# Primitive polynomial and initial direction numbers of dimensions 2 to 16 (Joe and Kuo, 2008).
_DIRECTIONS = (
    (3, (1,)),
    (7, (1, 3)),
    (11, (1, 3, 1)),
    (13, (1, 1, 1)),
    (19, (1, 1, 3, 3)),
    (25, (1, 3, 5, 13)),
    (37, (1, 1, 5, 5, 17)),
    (41, (1, 1, 5, 5, 5)),
    (47, (1, 1, 7, 11, 19)),
    (55, (1, 1, 5, 1, 1)),
    (59, (1, 1, 1, 3, 11)),
    (61, (1, 3, 5, 5, 31)),
    (67, (1, 3, 3, 9, 7, 49)),
    (91, (1, 1, 1, 15, 21, 21)),
    (97, (1, 3, 1, 13, 27, 49)),
)
MAX_DIMENSIONS = len(_DIRECTIONS) + 1


def sobol_cells(dimension: int, bits: int) -> NDArray[np.intp]:
    """One coordinate of the first 2**bits Sobol points, in units of 2**−bits."""
    cells = np.zeros(1, dtype=np.intp)
    for index, number in enumerate(_direction_numbers(dimension, bits)):
        cells = np.concatenate([cells, cells ^ (number << (bits - 1 - index))])
    return cells


@lru_cache(maxsize=80)
def normal_coordinate(dimension: int, bits: int, seed: int) -> Array:
    """One coordinate of REPLICATES independent Owen scramblings, laid end to end.

    Each replicate is an unbiased sample, so their spread is an honest standard error.
    """
    generator = np.random.default_rng([seed, dimension, bits])
    shuffled = np.zeros((REPLICATES, 1), dtype=np.intp)
    for _ in range(bits):
        first = 2 * shuffled + generator.integers(0, 2, shuffled.shape)
        shuffled = np.stack([first, first ^ 1], axis=2).reshape(REPLICATES, -1)
    cells = shuffled[:, sobol_cells(dimension, bits)].ravel()
    uniform = (cells + generator.uniform(1e-9, 1 - 1e-9, cells.size)) / 2**bits
    coordinate: Array = special.ndtri(uniform)
    coordinate.flags.writeable = False
    return coordinate


def _direction_numbers(dimension: int, count: int) -> list[int]:
    if dimension == 0:
        return [1] * count
    polynomial, initial = _DIRECTIONS[dimension - 1]
    degree, numbers = len(initial), list(initial)
    while len(numbers) < count:
        following = numbers[-degree]
        for step in range(1, degree + 1):
            if polynomial >> (degree - step) & 1:
                following ^= numbers[-step] << step
        numbers.append(following)
    return numbers[:count]
