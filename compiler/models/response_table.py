"""Chloride at the steel for any concrete, read from a table of stepped ones.

Stepping every sampled point would take minutes. The content is linear in the surface content, so one table
serves all: by the old concrete's ageing exponent and spread, the new concrete's score, the age and the depth.
"""

import threading
from collections.abc import Callable, Sequence

import numpy as np

from sldc.compiler.arrays import Array, Values
from sldc.compiler.models.layered_diffusion import Member, cell_edges, highest_contents

SCORES = np.array(
    [-3.0, -1.5, -0.5, 0.3, 1.0, 1.7, 2.5, 3.5, 5.0]
)  # of the new concrete, in standard deviations
_EXPONENTS = np.array([-0.1, 0.2, 0.45, 0.7, 0.9])
_REFERENCE_AGE = 100.0
_LOG_SPREADS = np.array([-1.0, *np.arange(0.5, 11.1, 0.35), 12.0, 13.5, 16.0])  # ln mm², at that age
_DEEPEST = 600.0  # mm; deeper steel is given the content here
_MANY = 4000
_EARLIER = 0.25  # a concrete's exponent is told from its growth since this share of the age


def relative_spread(exponent: Values, age: Values, maturity: float) -> Values:
    """∫ t^−exponent dt, where the coefficient falls no further after `maturity`."""
    young = np.minimum(age, maturity)
    return young ** (1 - exponent) * (1 / (1 - exponent) + (age - young) / np.maximum(young, 1e-300))


class ResponseTable:
    """`new_spreads` has one array for each repair, by SCORES and ages."""

    def __init__(
        self,
        member: Member,
        maturity: float,
        ages: Array,
        new_spreads: Sequence[Array],
        surface: Array,
        barrier: Array,
    ) -> None:
        self._maturity, self._ages = maturity, ages
        edges = cell_edges(member)
        centres = (edges[1:] + edges[:-1]) / 2
        self._depths = centres[centres < _DEEPEST]
        old = self._shape(ages[:, None]).T[:, None, None, :] * np.exp(_LOG_SPREADS)[:, None, None]
        # Stepped only as far as is asked for.
        self._steps = highest_contents(member, edges, ages, [old, *new_spreads], surface, barrier)
        self._known: list[Array] = []
        self._lock = threading.Lock()  # a caller's threads may share a table

    def _roots(self, step: int) -> Array:
        """The root of the content is nearly straight between the nodes. The depth is the first axis."""
        with self._lock:
            while len(self._known) <= step:
                contents = np.moveaxis(next(self._steps), -1, 0)[: len(self._depths)]
                least = (len(contents), len(_EXPONENTS), len(_LOG_SPREADS), contents.shape[-1])
                self._known.append(np.sqrt(np.broadcast_to(contents, least), dtype=np.float32))
        return self._known[step]

    def highest(
        self, depth: Values, spread_at: Callable[[float], Values], score: Values, age: float
    ) -> Values:
        """The highest content so far, as a share of the greatest at the surface."""
        step, later = _between(self._ages, age)
        roots = np.float32(1 - later) * self._roots(step) + np.float32(later) * self._roots(step + 1)
        log_spread = np.log(np.maximum(spread_at(age), 1e-300))
        growth = log_spread - np.log(np.maximum(spread_at(_EARLIER * age), 1e-300))
        shape, earlier = np.log(self._shape(age)), np.log(self._shape(_EARLIER * age))
        _, exponents, spreads, scores = roots.shape
        # Each corner of the cell around a point lies a fixed way from the first, so one index finds them all.
        of_depth, of_exponent = exponents * spreads * scores, spreads * scores
        below, deeper = _between(self._depths, depth)
        first, higher = _between(SCORES, score) if scores > 1 else (0, 0.0)
        exponent, older = _between(earlier - shape, -growth)
        flat, first = roots.ravel(), below * of_depth + first

        def at_spread(index: Values, way: int) -> Values:
            near, far = (flat[way + each :].take(index) for each in (0, of_depth))
            if scores > 1:
                near, far = (
                    _mixed(low, flat[way + each + 1 :].take(index), higher)
                    for low, each in ((near, 0), (far, of_depth))
                )
            return _mixed(near, far, deeper)

        def at_exponent(node: Values) -> Values:
            spread, wider = _between(_LOG_SPREADS, log_spread - shape[node])
            index = first + (node * of_exponent + spread * scores)
            return _mixed(at_spread(index, 0), at_spread(index, scores), wider)

        return np.square(_mixed(at_exponent(exponent), at_exponent(exponent + 1), older), dtype=float)

    def _shape(self, age: Values) -> Values:
        at_reference = relative_spread(_EXPONENTS, _REFERENCE_AGE, self._maturity)
        return relative_spread(_EXPONENTS, age, self._maturity) / at_reference


def _between(nodes: Array, value: Values) -> tuple[Values, Values]:
    """The node below, and the share of the way to the next. Beyond an end, that end stands."""
    if np.size(value) < _MANY:
        position = np.interp(value, nodes, np.arange(len(nodes)))
        below = np.minimum(np.nan_to_num(position).astype(np.intp), len(nodes) - 2)
        return below, position - below
    # Counting the nodes below is several times faster than a search for each value.
    count = np.zeros(value.shape, np.uint8 if len(nodes) < 256 else np.intp)
    for node in nodes[1:-1][(nodes[1:-1] <= np.fmax.reduce(value, axis=None))]:
        count += (value >= node).view(np.uint8)
    below = count.astype(np.intp)
    return below, np.clip((value - nodes.take(below)) / np.diff(nodes).take(below), 0.0, 1.0)


def _mixed(low: Values, high: Values, share: Values) -> Values:
    return low + share * np.subtract(high, low, dtype=float)
