"""Chloride-induced depassivation, fully probabilistic (fib Bulletin 34; SHRP2 R19A, D1.4.1)."""

from functools import partial

import numpy as np

from sldc.compiler.checking.case import Detail
from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.methods.common import verdict
from sldc.compiler.methods.common.cover import Cover
from sldc.compiler.methods.fib34 import chloride_inputs, chloride_state, later_limit_states
from sldc.compiler.methods.in_service.chloride import judge_chloride
from sldc.compiler.methods.in_service.evidence import read_evidence
from sldc.compiler.methods.in_service.stepped import judge_stepped
from sldc.compiler.models import fib34_chloride as model
from sldc.compiler.reading.sections import Stated
from sldc.compiler.reliability.limit_state import LimitState
from sldc.compiler.reliability.sample import Sample
from sldc.compiler.reliability.simulation import Simulation
from sldc.compiler.reliability.solving import Unknown
from sldc.compiler.results.vocabulary import Axis, Chart, Series, Source

MIGRATION = Unknown("migration_coefficient", 1e-15, 1e-9, -0.75)
_EQUATIONS = ("3-2", "3-3", "3-4")
_MOST_CHART_COVERS = 8


def check(sheet: Sheet) -> None:
    assert sheet.case.face is not None
    inputs, propagation = chloride_inputs.read_chloride(sheet), later_limit_states.read_propagation(sheet)
    target = sheet.number(sheet.options, "target_beta", later_limit_states.usual_target(sheet.options))
    chart_covers = _chart_covers(sheet)
    transport = chloride_inputs.read_transport(sheet, inputs) if sheet.case.face.repairs else None
    sheet.inputs_complete()
    if transport:
        chloride_inputs.work_diffusion(sheet, inputs, _EQUATIONS)
        simulation = judge_stepped(sheet, transport(), inputs.cover, target)
    else:
        simulation = _judge_in_closed_form(sheet, inputs, propagation, target)
    chloride_inputs.add_concrete_requirements(sheet, inputs.variables)
    # A mix that a repair places too would have to change in both.
    is_placed_again = any(
        each.mix and sheet.case.mix and each.mix.name == sheet.case.mix.name
        for each in sheet.case.face.repairs
    )
    if sheet.solves and not is_placed_again:
        chloride_inputs.answer_migration(sheet, verdict.solved(simulation, MIGRATION, target))
    if chart_covers and sheet.detail >= Detail.RESULTS:
        sheet.charts.append(_design_chart(sheet, simulation, chart_covers, target))


def inspected(sheet: Sheet, usual_target: Stated[float] | None = None) -> None:
    inputs = chloride_inputs.read_chloride(sheet)
    propagation = later_limit_states.read_propagation(sheet)
    target = sheet.number(
        sheet.options, "target_beta", usual_target or later_limit_states.usual_target(sheet.options)
    )
    repaired, evidence = chloride_inputs.read_transport(sheet, inputs), read_evidence(sheet)
    sheet.inputs_complete()
    transport = repaired()
    design = _limit_state(inputs, propagation) if transport.setting.is_plain else transport.stepped_state()
    failing = partial(propagation.failing, earliest=transport.earliest) if propagation else None
    judge_chloride(sheet, transport, design, evidence, target, failing)


def _limit_state(
    inputs: chloride_inputs.ChlorideInputs, propagation: later_limit_states.Propagation | None
) -> LimitState:
    state = inputs.depassivation()
    return (
        propagation.following(state, chloride_state.earliest_time(inputs.variables)) if propagation else state
    )


def _judge_in_closed_form(
    sheet: Sheet,
    inputs: chloride_inputs.ChlorideInputs,
    propagation: later_limit_states.Propagation | None,
    target: float,
) -> Simulation:
    simulation = verdict.simulate(sheet, _limit_state(inputs, propagation))
    estimate = verdict.judge(sheet, simulation, target)
    earliest = chloride_state.earliest_time(inputs.variables)
    if sheet.solves:
        verdict.answer_least_cover(sheet, simulation, target, inputs.cover)
        verdict.answer_life(sheet, simulation, target, earliest, inputs.propagation)
    if sheet.detail >= Detail.RESULTS:
        _work_at_means(sheet, inputs)
        if propagation:
            later_limit_states.work_propagation(sheet, propagation, inputs.cover)
        verdict.work_index(sheet, estimate, Source("shrp2", "eq. 3-5, simulated"))
        verdict.draw_reliability(sheet, simulation, estimate, target, earliest, inputs.propagation)
    if sheet.detail >= Detail.REPORT:
        sheet.charts.append(_profile(simulation, inputs.cover))
    return simulation


def _chart_covers(sheet: Sheet) -> list[float]:
    sheet.find(sheet.options, "design_chart")
    covers = sheet.options.numbers("design_chart.covers")
    if len(covers) > _MOST_CHART_COVERS:
        message = f"a design chart holds at most {_MOST_CHART_COVERS} covers"
        sheet.refuse("limit", message, sheet.options.at("design_chart.covers"), "list fewer")
    return covers


def _work_at_means(sheet: Sheet, inputs: chloride_inputs.ChlorideInputs) -> None:
    diffusion, time = chloride_inputs.work_diffusion(sheet, inputs, _EQUATIONS)
    depth, convection = inputs.cover.effective, inputs.variables["convection_zone"].mean
    surface, initial, years = (
        inputs.variables[n].mean for n in ("surface_chloride", "initial_chloride", "time")
    )
    content = model.concentration(depth, convection, surface, initial, diffusion, years)
    formula = chloride_inputs.content_formula(
        "$C_{s}$", inputs.cover.formula, "$D_{app}$", time, depth <= convection
    )
    sheet.step(
        "Chloride at the steel, from mean values", "C", formula, content, "%", Source("shrp2", "eq. 3-1")
    )


def _profile(simulation: Simulation, cover: Cover) -> Chart:
    state = simulation.state._replace(pivot=None)
    draw = Sample(state, 6, simulation.settings.seed).draw
    depths = np.linspace(0, 1.4 * cover.effective, 36)
    contents = np.atleast_2d(chloride_state.content(draw, depths[:, None]))
    low, median, high = (tuple(row) for row in np.percentile(contents, [10, 50, 90], axis=1).tolist())
    x = tuple(depths.tolist())
    threshold = state.variables["critical_chloride"].mean
    return Chart(
        "profile",
        "Chloride at the end of the life",
        Axis("Depth", "mm", ((cover.effective, "cover"),)),
        Axis("Chloride in the binder", "%", ((threshold, "critical"),)),
        (Series("10 to 90 %", x, low, "band", high), Series("median", x, median)),
    )


def _design_chart(sheet: Sheet, simulation: Simulation, covers: list[float], target: float) -> Chart:
    state = simulation.state
    stated = state.variables["migration_coefficient"].mean
    coefficients = np.geomspace(min(2e-12, stated / 2), max(16e-12, 1.25 * stated), 12).tolist()
    series = []
    for cover in covers:
        varied = Simulation(
            state.with_variable("cover", state.variables["cover"].with_mean(cover)), simulation.settings
        )
        betas = varied.sweep("migration_coefficient", coefficients)
        series.append(Series(f"cover {sheet.show(cover, 'mm')}", tuple(coefficients), tuple(betas)))
    axes = Axis("Migration coefficient", "m2/s"), Axis("Reliability index β", "", ((target, "target"),))
    return Chart("design", "Design chart", *axes, tuple(series), requested=True, in_results=True)
