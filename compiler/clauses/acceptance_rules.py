"""One rule of acceptance. Its words and its arithmetic stand together, so that they cannot differ."""

import math
import statistics
from collections.abc import Sequence
from functools import lru_cache
from typing import Literal, NamedTuple

from sldc.compiler.results.display import show
from sldc.compiler.results.identifiers import as_id
from sldc.compiler.results.vocabulary import Source, UnitSystem

Statistic = Literal["each", "mean", "running mean", "mean less deviations", "fractile"]
_FRACTILE = 0.05
_NUMBERS = {3: "three", 6: "six"}


class Outcome(NamedTuple):
    """`behind` gives the readings that the value comes from, by their places in the sample."""

    value: float
    behind: Sequence[int] = ()


class AcceptanceRule(NamedTuple):
    """It applies to each lot, or with `is_by_lot` off to all results, if their number is within `sizes`."""

    statistic: Statistic
    relation: Literal["≥", "≤"]
    limit: float
    unit: str
    source: Source
    sizes: tuple[int, float] = (1, math.inf)
    number: float = 0  # of results in a running mean, or of standard deviations
    is_by_lot: bool = True
    is_for_uncertified: bool = False  # a certified plant need not meet it
    code: str = ""  # tells apart the rules of two codes

    @property
    def id(self) -> str:
        names = {
            "each": "lowest" if self.relation == "≥" else "highest",
            "running mean": f"mean-of-{self.number:g}",
            "mean less deviations": "mean-less-sd",
        }
        return as_id(names.get(self.statistic, self.statistic), self.code)

    @property
    def title(self) -> str:
        names = {
            "each": "lowest result" if self.relation == "≥" else "highest result",
            "mean": "mean",
            "running mean": f"lowest mean of {self._run} in a row",
            "mean less deviations": f"mean less {self.number:g} sd",
            "fractile": "mean less k sd",
        }
        return names[self.statistic] + f" by {self.code}" * bool(self.code)

    @property
    def _run(self) -> str:
        return _NUMBERS.get(int(self.number), f"{self.number:g}")

    def applies_to(self, size: int) -> bool:
        return self.sizes[0] <= size <= self.sizes[1]

    @property
    def subject(self) -> str:
        subjects = {
            "each": "every result",
            "mean": "the mean",
            "running mean": f"every mean of {self._run} consecutive results",
            "mean less deviations": f"the mean less {self.number:g} standard deviations",
            "fractile": "the mean less k standard deviations",
        }
        return self._scope() + subjects[self.statistic]

    def shown(self, units: UnitSystem) -> str:
        return show(self.limit, self.unit, units, "min" if self.relation == "≥" else "max")

    @lru_cache(maxsize=4096)  # noqa: B019 (a rule is a small value, and many elements share one)
    def words(self, units: UnitSystem) -> str:
        text = f"{self.subject} shall be at {'least' if self.relation == '≥' else 'most'} {self.shown(units)}"
        if self.statistic == "fractile":
            text += (
                ", where k is the factor of EN 1990, Table D1, "
                "for that number of results and an unknown variance"
            )
        if self.is_for_uncertified:
            text += ", unless the plant's production control is certified"
        return f"{text[0].upper()}{text[1:]}."

    def _scope(self) -> str:
        fewest, most = self.sizes
        if self.statistic == "each" or (not self.is_by_lot and self.sizes == (self.number, math.inf)):
            return ""
        if self.sizes == (1, math.inf):
            return "in each lot, "
        size = (
            f"{fewest} or more" if math.isinf(most) else f"{fewest} to {most:g}" if most > fewest else fewest
        )
        return f"in a lot of {size} results, " if self.is_by_lot else f"with {size} results in all, "

    def outcomes(self, readings: Sequence[float], least_sd: float = 0.0) -> list[Outcome]:
        """The worst first."""
        if self.statistic in ("each", "running mean"):
            run = int(self.number) or 1
            runs = (
                Outcome(statistics.fmean(readings[start : start + run]), range(start, start + run))
                for start in range(len(readings) - run + 1)
            )
            return sorted(runs, key=lambda each: each.value, reverse=self.relation == "≤")
        mean = statistics.fmean(readings)
        if self.statistic == "mean":
            return [Outcome(mean)]
        factor = small_sample_factor(len(readings)) if self.statistic == "fractile" else self.number
        return [Outcome(mean - factor * max(statistics.stdev(readings), least_sd))]


def small_sample_factor(size: int) -> float:
    """k_n of EN 1990, Table D1, for an unknown variance: Student's t, widened for the error of the mean."""
    from scipy import special

    return float(special.stdtrit(size - 1, 1 - _FRACTILE)) * math.sqrt(1 + 1 / size)
