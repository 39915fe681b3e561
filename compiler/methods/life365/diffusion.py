"""Chloride ingress by time stepping, with the material model published for Life-365."""

import itertools
import math
from functools import partial
from typing import NamedTuple

import numpy as np

from sldc.compiler.arrays import Array
from sldc.compiler.checking.case import Detail
from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.methods.common.cover import Cover, answer_cover
from sldc.compiler.methods.in_service.repairs import read_repairs
from sldc.compiler.methods.in_service.transport import Setting
from sldc.compiler.methods.life365 import probabilistic
from sldc.compiler.methods.life365.inputs import (
    BASIS,
    DiffusionInputs,
    read_diffusion,
    read_new_concrete,
    usual_threshold,
)
from sldc.compiler.models import life365 as model
from sldc.compiler.models.fib34_chloride import MM2_PER_YEAR
from sldc.compiler.models.layered_diffusion import cell_edges, highest_contents, step_ages
from sldc.compiler.models.time_stepping import profiles
from sldc.compiler.results.vocabulary import Axis, Chart, Series, Source

_SOURCE = Source("life365")
_SPACING = {False: 1.5, True: 2.5}  # mm, in a slab and in a corner
_DEPTH = {False: 500.0, True: 250.0}  # mm that are stepped, at least
_MOST_NODES = {False: 1500, True: 250}
_MOST_WORK = 2e9  # nodes times steps
_LEAST_CELLS = 12  # across the cover
_LEAST_HORIZON = 150.0  # years
_MONTHLY_YEARS = 300  # later, the seasons no longer show at the steel, and twelve steps become one
_MONTHLY_YEARS_IF_HARMLESS = 30
_STEPS_IN_A_UNIT, _NODES_IN_A_UNIT = 50, {False: 45_000, True: 400_000}  # of work


class _Grid(NamedTuple):
    cells: int  # across the cover
    spacing: float
    nodes: int
    is_corner: bool


class _Run(NamedTuple):
    """Contents are above the initial one. Steps go on to `design_time`, even past a failure."""

    loading: float
    allowed: float
    horizon: float
    design_time: float
    refinement: int


class _Ingress(NamedTuple):
    """Contents above the initial one."""

    years: Array
    at_cover: Array
    depths: Array
    at_design_time: Array


def check(sheet: Sheet) -> None:
    if "target_beta" in sheet.options:
        probabilistic.check(sheet)
        return
    surface = sheet.number(sheet.zone, "surface_chloride", basis=BASIS)
    inputs = read_diffusion(sheet)
    life, cover, setting = inputs.life, inputs.cover, inputs.setting
    threshold = sheet.number(inputs.threshold_home, "critical_chloride", usual_threshold(sheet), basis=BASIS)
    repairs = read_repairs(sheet, partial(read_new_concrete, inputs=inputs), BASIS)
    refinement = int(sheet.optional_number(sheet.options, "refinement") or 1)
    horizon, initial = max(_LEAST_HORIZON, 2 * life), max(inputs.initial, repairs.initial)
    if not sheet.incomplete and not sheet.no_answer:
        grid = _grid(cover, setting.middle, setting.is_corner, refinement)
        steps = refinement * (horizon + 11 * min(horizon, _MONTHLY_YEARS))
        size = steps * grid.nodes ** (1 + setting.is_corner)
        stepped = size if size <= _MOST_WORK else 0  # a larger grid is refused below, or is not needed
        sheet.trace.work = steps / _STEPS_IN_A_UNIT + stepped / _NODES_IN_A_UNIT[setting.is_corner]
    sheet.inputs_complete()

    design_time, wants_cover = max(life - inputs.propagation, 0.0), sheet.detail > Detail.MARGIN
    run = _Run(
        max(surface - initial, 0.0), threshold - initial, horizon, design_time * wants_cover, refinement
    )
    if works := repairs.works():
        ingress = _through_repairs(inputs, setting._replace(works=works), run)
    elif run.loading < run.allowed:
        # The content inside never passes that at the surface, so the steps serve only the charts.
        coarse = _grid(cover, setting.middle, setting.is_corner, 1, _LEAST_CELLS)
        ingress = _month_by_month(inputs, run, coarse, _MONTHLY_YEARS_IF_HARMLESS)
    elif size > _MOST_WORK:
        raise OverflowError("the grid is too large for this life; lower `refinement`")
    else:
        ingress = _month_by_month(inputs, run, grid, _MONTHLY_YEARS)
    _judge(sheet, inputs, _crossing(ingress.years, ingress.at_cover, run.allowed), horizon)
    if wants_cover:
        if not any(each.repair.cleared for each in works):
            _answer_cover(sheet, cover, ingress, run.allowed, design_time)
        _draw(sheet, ingress, initial, threshold, cover, life)


def _judge(sheet: Sheet, inputs: DiffusionInputs, first: float, horizon: float) -> None:
    beyond = f"more than {horizon:g} years" if math.isinf(first) else ""
    title, lasts, at = (
        "Initiation period, by time stepping",
        first + inputs.propagation,
        sheet.face.at("cover"),
    )
    if beyond:
        sheet.step(title, "t_{i}", "", beyond, "", _SOURCE)
        sheet.add_criterion(
            "service-life-at-least", "Service life, at least", horizon, "≥", inputs.life, "years", at
        )
    else:
        sheet.step(title, "t_{i}", "", first, "years", _SOURCE)
        sheet.step("Service life", "t_{L}", "$t_{i}$ + $t_{p}$", lasts, "years", _SOURCE)
        sheet.add_criterion("service-life", "Service life", lasts, "≥", inputs.life, "years", at)
    sheet.answer("initiation_time", "Initiation period", first, "years", note=beyond)
    sheet.answer("service_life", "Service life", lasts, "years", "max", beyond, horizon if beyond else None)


def _month_by_month(inputs: DiffusionInputs, run: _Run, grid: _Grid, monthly_years: float) -> _Ingress:
    step, (_, build_up, barrier, *_) = 1 / (12 * run.refinement), inputs.setting
    diffusion = np.repeat(inputs.concrete.monthly(math.ceil(12 * run.horizon)), run.refinement)
    middles = (np.arange(len(diffusion)) + 0.5) * step
    exposed = np.cumsum(step * (1 - (barrier.efficiency_at(middles) if barrier else 0 * middles)))
    loading = run.loading * model.surface_share(exposed, build_up)
    fine = min(round(monthly_years / step), len(diffusion))
    ends = np.unique(np.r_[1 : fine + 1, fine : len(diffusion) : 12, len(diffusion)])
    spread = np.add.reduceat(diffusion * MM2_PER_YEAR * step, np.r_[0, ends[:-1]])
    return _step(loading[ends - 1], spread, ends * step, grid, run.allowed, run.design_time)


def _through_repairs(inputs: DiffusionInputs, setting: Setting, run: _Run) -> _Ingress:
    """Its contents are the highest so far, and its depths are below what is milled off."""
    member, refinement = setting.member(inputs.cover.deducted), 2 * run.refinement
    ages = np.union1d(step_ages(member, run.horizon, refinement), run.design_time)
    edges = cell_edges(member, refinement)
    spreads = [inputs.concrete.spreads(ages), *setting.new_spreads(ages, 0.0)]
    stepped = highest_contents(
        member, edges, ages, spreads, setting.surface(ages), setting.efficiencies(ages)
    )
    contents, depths = run.loading * np.array(list(stepped)), (edges[1:] + edges[:-1]) / 2 - member.skin
    at_cover = np.array([np.interp(inputs.cover.effective, depths, each) for each in contents])
    # A repair that frees the bars ends what had started before it.
    start = max(np.flatnonzero(np.diff(at_cover) < 0).tolist(), default=0)
    at_cover[start] *= start == 0
    from_within = np.maximum.accumulate(contents[np.searchsorted(ages, run.design_time)][::-1])[::-1]
    return _Ingress(ages[start:], at_cover[start:], depths[depths > 0], from_within[depths > 0])


def _grid(cover: Cover, half: float, corner: bool, refinement: int, cells: int = 0) -> _Grid:
    cells = cells or refinement * max(round(cover.effective / _SPACING[corner]), _LEAST_CELLS)
    spacing = cover.effective / cells
    # Sealing the member short of its middle errs to the safe side, and by this depth not measurably.
    reach = min(half, max(4 * cover.effective, _DEPTH[corner]))
    nodes = max(min(int(reach / spacing + 1e-9), refinement * _MOST_NODES[corner]), cells + 1)
    return _Grid(cells, spacing, nodes, corner)


def _step(
    surface: Array, spread: Array, ends: Array, grid: _Grid, allowed: float, design_time: float
) -> _Ingress:
    """The arrays give each step's surface content, its D Δt, and the age at its end."""
    years = np.append(0.0, ends)
    at_cover, at_design_time, at_surface = [0.0], np.zeros(grid.nodes), 0.0
    stepped, previous = profiles(surface, spread / grid.spacing**2, grid.nodes, grid.is_corner), None
    for index, (start, end) in enumerate(itertools.pairwise(years.tolist())):
        profile = next(stepped)
        at_cover.append(float(profile[grid.cells - 1 : grid.cells][0]))
        if start < design_time <= end:
            first, last = at_design_time if previous is None else previous[:], profile[:]
            at_design_time = first + (design_time - start) / (end - start) * (last - first)
            at_surface = float(surface[index])
        elif start >= design_time and at_cover[-1] >= allowed:
            break
        previous = profile
    depths = np.linspace(0, grid.spacing * grid.nodes, grid.nodes + 1)
    return _Ingress(years[: len(at_cover)], np.array(at_cover), depths, np.append(at_surface, at_design_time))


def _crossing(x: Array, y: Array, level: float) -> float:
    """Where y first reaches the level."""
    reached = np.flatnonzero(y >= level)
    if not reached.size or not reached[0]:
        return 0.0 if reached.size else math.inf
    after = reached[0]
    return float(np.interp(level, y[after - 1 : after + 1], x[after - 1 : after + 1]))


def _answer_cover(sheet: Sheet, cover: Cover, ingress: _Ingress, allowed: float, design_time: float) -> None:
    depth = _crossing(ingress.depths, -ingress.at_design_time, -allowed) if design_time else 0.0
    note = f"no cover up to {ingress.depths[-1]:.0f} mm is enough" if math.isinf(depth) else ""
    answer_cover(sheet, cover, depth and depth + cover.deducted, note)


def _draw(
    sheet: Sheet, ingress: _Ingress, initial: float, threshold: float, cover: Cover, life: float
) -> None:
    content = Axis("Chloride", BASIS, ((threshold, "critical"),))
    every = len(ingress.years) // 150 + 1
    history = Series(
        "at the steel",
        tuple(ingress.years[::every].tolist()),
        tuple((initial + ingress.at_cover[::every]).tolist()),
    )
    age = Axis("Age", "years", ((life, "target life"),))
    sheet.charts.append(Chart("history", "Chloride at the steel", age, content, (history,), in_results=True))
    shown = ingress.depths <= 2 * cover.effective
    profile = Series(
        "profile",
        tuple(ingress.depths[shown].tolist()),
        tuple((initial + ingress.at_design_time[shown]).tolist()),
    )
    depth = Axis("Depth", "mm", ((cover.effective, "cover"),))
    sheet.charts.append(Chart("profile", "Chloride when corrosion may start", depth, content, (profile,)))
