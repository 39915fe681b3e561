"""The cover and the concrete of each face, as they go on the drawings."""

from typing import NamedTuple

OPEN = "open finding: "  # begins a problem that is no failed check


class Grounds(NamedTuple):
    """Why a chosen value is no less. `reasons` are a few words each; `shortfall` is a sentence."""

    checks: tuple[str, ...] = ()
    reasons: tuple[str, ...] = ()
    shortfall: str = ""


class Concrete(NamedTuple):
    """As it would be ordered, whether its limits are stated, chosen or specified."""

    strength_class: str | None = None
    max_w_cm: float | None = None
    min_binder: float | None = None
    air: float | None = None
    resistances: tuple[str, ...] = ()


class FaceDesign(NamedTuple):
    """A value without grounds is stated. `problems` is empty if the element passes."""

    structure: str
    element: str
    face: str
    zone: str
    cover: float | None
    concrete: Concrete
    cover_grounds: Grounds | None = None
    concrete_grounds: Grounds | None = None
    advice: str = ""
    problems: tuple[str, ...] = ()

    @property
    def fails(self) -> bool:
        return any(not each.startswith(OPEN) for each in self.problems)

    @property
    def grounds(self) -> Grounds | None:
        return self.cover_grounds or self.concrete_grounds
