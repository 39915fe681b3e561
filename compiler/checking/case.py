"""One planned check."""

import enum
from typing import NamedTuple

from sldc.compiler.diagnostics import Location
from sldc.compiler.project.model import Element, Face, Mix, Project
from sldc.compiler.reading.grammar import Traits
from sldc.compiler.reading.sections import Section


class Detail(enum.IntEnum):
    """How much of a check to work out. Verdicts are the same at every level above INPUTS."""

    INPUTS = 0  # only find what is missing
    MARGIN = 1  # criteria, inputs and requirements, with nothing solved for
    REMEDY = 2  # with the answers of a check that fails, from which its remedies come
    VERDICT = 3  # with every answer
    RESULTS = 4  # with inputs, steps and the curves of results.json
    REPORT = 5  # with every chart


class Case(NamedTuple):
    """A check of a whole element has no face."""

    project: Project
    element: Element
    face: Face | None
    mix: Mix | None
    mechanism: str
    method: str
    options: Section
    label: str = ""
    as_built: bool = False
    measured: frozenset[Location] = frozenset()  # where its as-built results are stated
    inspected: bool = False  # it is updated from inspections, and so is `as_built` too

    @property
    def id(self) -> str:
        face = [self.face.name] if self.face else []
        method = f"{self.method}:{self.label}" if self.label else self.method
        return "/".join([self.element.structure_name, self.element.name, *face, self.mechanism, method])

    @property
    def face_id(self) -> str:
        return f"{self.element.structure_name}/{self.element.name}/{self.face.name}" if self.face else ""

    def lies_on(self, face_id: str) -> bool:
        """On that face, or on a layer of steel under it."""
        is_layer = self.face is not None and self.face.is_layer
        return self.face_id == face_id or (is_layer and self.face_id.rpartition(":")[0] == face_id)

    @property
    def is_slow(self) -> bool:
        return self.inspected or bool(self.face and self.face.repairs and self.traits.follows_repairs)

    @property
    def location(self) -> Location:
        return self.face.section.location if self.face else self.options.location

    @property
    def function(self) -> str:
        """The name of the one under `methods/` that works it."""
        of_design = self.project.language.method_subjects[self.method]
        return (self.traits.updates if self.inspected else of_design)[self.mechanism]

    @property
    def traits(self) -> Traits:
        return self.project.language.traits[self.method]
