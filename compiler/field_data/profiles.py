"""Measured chloride profiles, each fitted by itself."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from sldc.compiler import limits
from sldc.compiler.diagnostics import Diagnostic, ReadError, caution, excerpt, suggest
from sldc.compiler.field_data.cores import Core, Layout, read_cores, years_of
from sldc.compiler.field_data.samples import some
from sldc.compiler.field_data.spreadsheets import read_grid
from sldc.compiler.models.profile_fit import FitError, ProfileFit, fit_profile
from sldc.compiler.reading.quantities import Amount, split_quantity
from sldc.compiler.reading.scalars import roughly_of_binder
from sldc.compiler.results.vocabulary import Attachment, Axis, Chart, Series

_NOTICEABLE = 0.1  # % of the binder; a smaller difference may be the scatter of the test
_SKIN = 10.0  # mm
_SAME_AGE = 0.01
_MOST_CHLORIDE = 12  # % of the binder
_SLOWEST, _FASTEST = 1e-14, 1e-10  # m²/s


class ProfileSource(NamedTuple):
    """Without `exposure`, or the layout's `initial`, the file must give it; but not for an inspection."""

    file: Attachment
    layout: Layout
    exposure: float | None = None
    skip: int = 1
    sheet: str | None = None
    cores: Sequence[str] = ()
    inspected_at: float | None = None
    usual_initial: Amount | None = None  # for the cores of an inspection that have none


class Profile(NamedTuple):
    """The points are in order of depth; the first `skipped` took no part in the fit."""

    file: str
    core: str
    depths: tuple[float, ...]
    contents: tuple[float, ...]
    unit: str
    skipped: int
    gaps: int
    fit: ProfileFit
    year: int | None = None
    is_damaged: bool = False
    kinds: tuple[tuple[str, str], ...] = ()

    @property
    def name(self) -> str:
        return self.file + f" ({self.core})" * bool(self.core)

    def chart(self) -> Chart:
        depths, cut = np.linspace(0, 1.05 * max(self.depths), 80), self.skipped
        series = [
            Series("fit", tuple(depths.tolist()), tuple(self.fit.content(depths).tolist())),
            Series("measured", self.depths[cut:], self.contents[cut:], "points"),
            Series("left out", self.depths[:cut], self.contents[:cut], "points"),
        ]
        axes = Axis("Depth", "mm"), Axis("Chloride", self.unit, ((self.fit.initial, "initial"),))
        return Chart(
            "fit", f"Chloride profile {self.name}", *axes, tuple(s for s in series if s.x), requested=True
        )


class Unfitted(NamedTuple):
    file: str
    core: str
    reason: str
    is_clean: bool = False  # hardly any chloride has entered it

    def error(self, fix: str = "") -> ReadError:
        name = f"`{self.core}` of `{self.file}`" if self.core else f"`{self.file}`"
        advice = "check the columns, the initial content, and how many outer points are skipped"
        return ReadError("no-fit", f"the profile {name} cannot be fitted: {self.reason}", advice + fix)


def read_profiles(source: ProfileSource, cautions: list[Diagnostic]) -> list[Profile | Unfitted]:
    name = source.file.name
    cores = read_cores(read_grid(source.file, source.sheet), source.layout, cautions)
    if not cores:
        raise ReadError("data", f"`{name}` holds no profile", "check its headings")
    names = [core.name for core in cores]
    if unknown := next((each for each in source.cores if each not in names), None):
        raise ReadError(
            "unknown-name",
            f"`{name}` has no core `{excerpt(unknown)}`",
            suggest(unknown, filter(None, names)),
        )
    if source.cores and (others := [each for each in names if each not in source.cores]):
        message = f"these cores of `{name}` are left out: {some(others)}"
        cautions.append(caution("gaps", message, "see that they belong elsewhere", "note"))
    cores = [core for core in cores if core.name in source.cores or not source.cores]
    if len(cores) > limits.CORES:
        raise ReadError("limit", f"`{name}` holds more than {limits.CORES:,} cores", "split it")
    if source.inspected_at and not source.layout.initial and not all(core.initial for core in cores):
        cores = [
            core._replace(initial=core.initial or source.usual_initial or _no_chloride(core))
            for core in cores
        ]
        if not source.usual_initial:
            message = (
                f"`{name}` gives no initial content, so all of its chloride is taken to have come from "
                "outside"
            )
            cautions.append(caution("assumed", message, "give the inspection's `initial_chloride`", "note"))
    found = [_fitted(core, years, source) for core, years in _with_exposures(cores, source, cautions)]
    cautions += _cautions_on([each for each in found if isinstance(each, Profile)])
    return found


def _no_chloride(core: Core) -> Amount:
    return Amount(0.0, next((content.unit for _, content in core.points if content), "%"))


def _cautions_on(profiles: list[Profile]) -> Iterator[Diagnostic]:
    """The bounds are our own, and wide enough for every core of Sagüés and others (2001)."""
    if rich := [
        each for each in profiles if roughly_of_binder(Amount(max(each.contents), each.unit)) > _MOST_CHLORIDE
    ]:
        unit = "% binder" if rich[0].unit == "%" else rich[0].unit
        message = (
            f"no concrete holds {max(rich[0].contents):.3g} {unit} of chloride, as {rich[0].name} does; the "
            "contents may be on another basis"
        )
        yield caution("implausible", message, "put their unit in the heading")
    if odd := [each for each in profiles if not _SLOWEST < each.fit.diffusion < _FASTEST]:
        message = (
            f"{some(each.name for each in odd)} gives a diffusion coefficient that hardly any concrete has "
            f"({odd[0].fit.diffusion:.2g} m2/s)"
        )
        yield caution("implausible", message, "check the units of the depths and of the exposure")


def _with_exposures(
    cores: list[Core], source: ProfileSource, cautions: list[Diagnostic]
) -> list[tuple[Core, float]]:
    name, stated, option = source.file.name, source.exposure, source.layout.option("exposure")
    ages = list(dict.fromkeys(core.age for core in cores))
    own = {age: years_of(age) for age in ages}
    if stated is None and not any(ages):
        stated = source.inspected_at
    if stated is not None and len(ages) == 1:
        if (years := own[ages[0]]) and not math.isclose(years, stated, rel_tol=_SAME_AGE):
            message = (
                f"`{name}` gives an age of {ages[0]}, but the stated exposure of {stated:.4g} years is used"
            )
            cautions.append(
                caution("heading", message, f"remove {option} if the age is the time of exposure")
            )
        return [(core, stated) for core in cores]
    if stated is not None and any(age and split_quantity(age) == (stated, "") for age in ages):
        own = {age: own[age] or (split_quantity(age)[0] if age else None) for age in ages}
    if lacking := [core for core in cores if not (own[core.age] or (stated and not core.age))]:
        if lacking[0].age:
            message = f"the age `{excerpt(lacking[0].age)}` in `{name}` is not a positive time with its unit"
            raise ReadError("missing-unit", message, "head its column like `Age (years)`")
        raise ReadError(
            "missing-key",
            f"`{name}` gives no time of exposure",
            f"give {option}, or add a column `Age (years)`",
        )
    exposed = [(core, own[core.age] or stated or math.nan) for core in cores]
    same = [pair for pair in exposed if stated is None or math.isclose(pair[1], stated, rel_tol=_SAME_AGE)]
    if len(same) == len(exposed):
        return exposed
    # Columns or groups that are named by their ages are one place at several times.
    if same and all(
        core.age.split()[0] in core.name and len(core.name) > len(core.age.split()[0])
        for core in cores
        if core.age
    ):
        message = (
            f"`{name}` has profiles at {some(ages)}; only {some(core.name for core, _ in same)} is of the "
            "stated exposure, and is fitted"
        )
        cautions.append(caution("gaps", message, f"without {option}, each is fitted at its own age", "note"))
        return same
    message = f"each core of `{name}` is fitted at its own age ({some(ages)}), not at the stated exposure"
    cautions.append(caution("heading", message, f"remove {option}"))
    return exposed


def _fitted(core: Core, years: float, source: ProfileSource) -> Profile | Unfitted:
    name, initial = source.file.name, source.layout.initial or core.initial
    if initial is None:
        fix = f"give {source.layout.option('initial')}, or add a column `Initial chloride`"
        raise ReadError("missing-key", f"`{name}` gives no initial content", fix)
    points = sorted((depth, content) for depth, content in core.points if content is not None)
    if other := next((content.unit for _, content in points if content.unit != initial.unit), None):
        own, stated = ("% binder" if unit == "%" else unit for unit in (other, initial.unit))
        message = f"`{name}` is in `{own}`, but the initial content is in `{stated}`"
        raise ReadError("conflict", message, f"give {source.layout.option('initial')} in `{own}`")
    x, y = np.array([depth for depth, _ in points]), np.array([content.value for _, content in points])
    # An outer point that is a gap is left out already, and the twins of an outer point go with it.
    outer = sorted({depth for depth, _ in core.points})[: source.skip]
    skip = sum(depth in outer for depth, _ in points)
    try:
        fit = fit_profile(x[skip:], y[skip:], initial.value, years)
    except FitError as error:
        deeper = y[x > _SKIN] - initial.value
        is_clean = (
            deeper.size > 1 and roughly_of_binder(Amount(float(deeper.max()), initial.unit)) < _NOTICEABLE
        )
        return Unfitted(name, core.name, str(error), bool(is_clean))
    gaps = len(core.points) - len(points)
    return Profile(
        name,
        core.name,
        tuple(x.tolist()),
        tuple(y.tolist()),
        initial.unit,
        skip,
        gaps,
        fit,
        core.year,
        core.is_damaged,
        core.kinds,
    )
