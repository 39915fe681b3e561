"""The chart of cover against migration coefficient, for the face of a trial."""

from typing import NamedTuple

import numpy as np

from sldc._workbench.trial import Trial
from sldc.compiler.checking.evaluation import Worked
from sldc.compiler.reading.quantities import parse_quantity
from sldc.compiler.results.vocabulary import Check
from sldc.compiler.studies.controls import Control
from sldc.compiler.studies.region import bounding, maximum_migration, maximum_migration_at

_POINTS = 17
_MIGRATION = "migration_coefficient"


class Place(NamedTuple):
    cover: float
    migration: float


class Region:
    """The points of its boundary outlive the trial, since moving the cover or the coefficient keeps them."""

    def __init__(self, trial: Trial) -> None:
        self._trial, self._bounding = trial, bounding(trial.worked)
        self._known = trial.saved.region_points
        self.covers: list[float] = []
        cover = next((each for each in trial.controls if each.key.endswith(".cover")), None)
        if not (cover and self._bounding and (mix := self._bounding[0].case.mix)) or mix.is_in_place:
            return
        self.covers = np.linspace(*self._span(cover), _POINTS).tolist()
        stated = mix.section.random(_MIGRATION)
        # With a stated sd, the mean changes the relative scatter, and so moves the boundary.
        axes = {cover.key} | (set() if stated and stated.sd else {f"mixes.{mix.name}.{_MIGRATION}"})
        self._setting = trial.face, frozenset(each for each in trial.overrides if each[0] not in axes)

    def _span(self, cover: Control) -> tuple[float, float]:
        """The slider's range in mm, as far as the spec allows those covers."""
        ends = (parse_quantity(f"{end:g}{cover.ending}", "length").value for end in (cover.low, cover.high))
        low, high = ends
        if (face := self._bounding[0].case.face) and (bounds := face.section.random("cover")):
            low, high = (
                max(low, bounds.low.value if bounds.low else low),
                min(high, bounds.high.value if bounds.high else high),
            )
        # The review refuses a layer with less cover than its face.
        deeper = (each.case.face.section.mean("cover") for each in self._trial.of_layers if each.case.face)
        high = max(min([high, *(each.value for each in deeper if each)]), low)
        return low, high

    def missing(self) -> list[float]:
        return [cover for cover in self.covers if (self._setting, cover) not in self._known]

    def solve(self, cover: float) -> None:
        self._known[self._setting, cover] = maximum_migration_at(
            [each.case for each in self._bounding], cover
        )

    def boundary(self) -> list[Place]:
        """With a point at the trial's own cover, so that the chart agrees with the verdict."""
        own = Place(self.place.cover, maximum_migration([each.check for each in self._bounding]))
        points = [Place(cover, self._known[self._setting, cover]) for cover in self.covers]
        points = sorted(
            [*points, own] if own.cover <= self.covers[-1] or not self._trial.of_layers else points
        )
        of_layers = [each.check for each in bounding(self._trial.of_layers)]
        ceiling = maximum_migration(of_layers) if of_layers else np.inf
        return [Place(cover, min(migration, ceiling)) for cover, migration in points]

    @property
    def place(self) -> Place:
        return _place(self._bounding[0].check)

    @property
    def saved_place(self) -> Place | None:
        saved = bounding(self._trial.saved.faces[self._trial.face])
        return _place(saved[0].check) if saved else None

    @property
    def holds(self) -> bool:
        """Whether every check of the face does, or is waived, and not only those that bound the region."""
        return all(check.status != "fail" for check in self._trial.checks)

    @property
    def is_blocked(self) -> bool:
        """Whether a check of the face fails that the region does not take in."""
        drawn = [*self._bounding, *bounding(self._trial.of_layers), *self._asking_for_cover()]
        ids = {each.check.id for each in drawn}
        others = (
            check for check in self._trial.checks if check.id not in ids and check.method != "governed_by"
        )
        return any(check.status != "pass" for check in others)

    @property
    def minimum_cover(self) -> float:
        """That which the face's other checks of the design ask for."""
        answers = filter(None, (each.check.answer("required_cover") for each in self._asking_for_cover()))
        return max((np.inf if each.value is None else each.value for each in answers), default=0.0)

    def _asking_for_cover(self) -> list[Worked]:
        """The face's checks of the design that give a required cover, but for those that bound the region."""
        drawn = {each.check.id for each in self._bounding}
        others = (
            each for each in self._trial.worked if each.check.id not in drawn and not each.case.as_built
        )
        return [each for each in others if each.check.answer("required_cover")]


def _place(check: Check) -> Place:
    values = {item.name: item.value for item in check.inputs}
    return Place(float(values["cover"]), float(values[_MIGRATION]))
