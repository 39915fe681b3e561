"""The chloride model with partial factors (SHRP2 R19A, D4.4.5, eq. 4-8 to 4-16)."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.checking.validity import Quantity, excursion
from sldc.compiler.diagnostics import Place
from sldc.compiler.library import table
from sldc.compiler.methods.common import verdict
from sldc.compiler.methods.common.cover import answer_cover
from sldc.compiler.methods.fib34 import chloride, chloride_inputs, chloride_state
from sldc.compiler.models import fib34_chloride as model
from sldc.compiler.project.names import look_up
from sldc.compiler.reading.grammar import grammar
from sldc.compiler.reading.sections import Stated
from sldc.compiler.reliability.limit_state import Draw
from sldc.compiler.reliability.simulation import Simulation
from sldc.compiler.reliability.variables import Variable
from sldc.compiler.results.vocabulary import Source

_PUBLISHED = Source("shrp2", "Table 4-11")
Ranges = dict[str, list[float]]


class Factors(NamedTuple):
    cover: float
    surface_chloride: float
    diffusion: float
    threshold: float


class Design(NamedTuple):
    """Eq. 4-8 solved each way. The cover is the effective one."""

    content: float
    threshold: float
    cover: float
    migration_coefficient: float


def design(variables: Mapping[str, Variable], factors: Factors) -> Design:
    means = Draw({name: variable.mean for name, variable in variables.items()})
    means["surface_chloride"] *= factors.surface_chloride
    means["critical_chloride"] *= factors.threshold
    depth = factors.cover * (means["cover"] - means["milling"])
    diffusion = factors.diffusion * chloride_state.diffusion(means)
    reach, convection, time = chloride_state.reach(means), means["convection_zone"], means["time"]
    tolerable = float(model.tolerable_diffusion(reach, depth, convection, time))
    return Design(
        # Concrete that starts above the threshold has failed, whatever it loses to a cleaner surface.
        max(float(chloride_state.content(means, depth, factors.diffusion)), means["initial_chloride"]),
        means["critical_chloride"],
        float(model.threshold_depth(reach, convection, diffusion, time)) / factors.cover,
        float(means["migration_coefficient"] * tolerable / diffusion),
    )


def check(sheet: Sheet) -> None:
    inputs = chloride_inputs.read_chloride(sheet)
    variables, cover = inputs.variables, inputs.cover
    factors, calibrated_for, ranges = _factors(sheet, variables)
    target = sheet.number(sheet.options, "target_beta", calibrated_for)
    sheet.inputs_complete()
    _report_outside_calibration(sheet, variables, {**ranges, "target_beta": [calibrated_for.value]}, target)
    result = design(variables, factors)
    _show_working(sheet, inputs, factors, result)
    sheet.add_criterion(
        "design-chloride",
        "Design chloride content",
        result.content,
        "≤",
        result.threshold,
        "%",
        sheet.face.at("cover"),
    )
    sheet.answer("design_chloride", "Design chloride content", result.content, "%")
    sheet.answer("design_threshold", "Design critical content", result.threshold, "%")
    chloride_inputs.add_concrete_requirements(sheet, variables)
    # The factors stand in for the full method, so a design that the full method rejects must not pass.
    simulation = verdict.simulate(sheet, chloride_state.chloride_state(variables))
    verdict.judge(sheet, simulation, target, "Reliability index by the full method")
    if not sheet.solves:
        return
    by_cover, by_migration = (
        verdict.solved(simulation, unknown, target) for unknown in (verdict.COVER, chloride.MIGRATION)
    )
    answer_cover(sheet, cover, max(result.cover + cover.deducted, by_cover))
    chloride_inputs.answer_migration(sheet, min(result.migration_coefficient, by_migration))
    if by_migration < result.migration_coefficient:
        sheet.notes.append(
            "The full method asks for more than the partial factors do, and sets the solved values."
        )
    if 0 < result.migration_coefficient < math.inf:
        solved = variables["migration_coefficient"].with_mean(result.migration_coefficient)
        state = simulation.state.with_variable("migration_coefficient", solved)
        beta = Simulation(state, simulation.settings).estimate().beta
        sheet.step(
            "β by the full method, at the coefficient that the factors allow", "β_{PSF}", "", beta, "", None
        )
        ratio = sheet.step(
            "β-ratio", "", r"\frac{$β_{PSF}$}{$β_{t}$}", beta / target, "", Source("shrp2", "eq. 4-7")
        )
        sheet.answer("beta_ratio", "β-ratio", ratio)
        if ratio < 1:
            message = f"these partial factors are unsafe here: their β-ratio is {ratio:.2f}"
            sheet.log.warning("outside-calibration", message, sheet.options.location, "use `fib34`")


def inspected(sheet: Sheet) -> None:
    """By the full method, at the target that the factors were calibrated for."""
    own = sheet.case.project.root.section("partial_factors").section(sheet.options.text("factors", ""))
    chloride.inspected(sheet, sheet.stated_number(own, "target_beta"))


def _factors(sheet: Sheet, variables: dict[str, Variable]) -> tuple[Factors, Stated[float], Ranges]:
    name = sheet.optional_text(sheet.options, "factors")
    if name is None:
        return _published_factors(sheet, variables)
    known = dict(sheet.case.project.root.named("partial_factors"))
    stated = look_up(name, known, "set of partial factors", sheet.options.at("factors"), sheet.log)
    sheet.incomplete |= stated is None
    if stated is None or stated.is_invalid("target_beta"):
        return _unknown_factors(sheet)
    if title := stated.text("title"):
        sheet.text("factors", "Set of factors", title, sheet.options.at("factors"))
    values = []
    for key in Factors._fields:
        field, found = (
            stated.field_of(key),
            sheet.stated_number(stated, key) or Stated(math.nan, stated.location),
        )
        values.append(sheet.given(f"factors.{key}", field.title, field.symbol, found))
    ranges = stated.section("range")
    listed = {key: bounds for key in ranges.entries if (bounds := ranges.numbers(key))}
    return Factors(*values), Stated(stated.required_number("target_beta"), stated.at("target_beta")), listed


def _published_factors(sheet: Sheet, variables: dict[str, Variable]) -> tuple[Factors, Stated[float], Ranges]:
    published = table("fib34")["partial_factors"]
    ageing, convects = variables["ageing_exponent"].mean, variables["convection_zone"].mean > 0
    for entry in published["sets"]:
        if (
            entry["range"]["ageing_exponent"][0] == ageing
            and (entry["range"]["convection_zone"][0] > 0) == convects
        ):
            sheet.text("factors", "Set of factors", entry["title"], _PUBLISHED)
            for key, value in entry["factors"].items():
                field = grammar().object("factor-set").keys[key]
                sheet.given(f"factors.{key}", field.title, field.symbol, Stated(value, _PUBLISHED))
            target = Stated(published["target_beta"], _PUBLISHED)
            return Factors(**entry["factors"]), target, published["range"] | entry["range"]
    if not sheet.incomplete:
        zone = "with" if convects else "without"
        message = (
            f"no partial factors are published for an ageing exponent of {ageing:g} {zone} a convection zone"
        )
        fix = "use `fib34`, or derive a set with `sldc calibrate` and name it in `factors`"
        sheet.refuse("outside-table", message, sheet.options.location, fix)
    return _unknown_factors(sheet)


def _unknown_factors(sheet: Sheet) -> tuple[Factors, Stated[float], Ranges]:
    sheet.incomplete = True
    return Factors(*[math.nan] * 4), Stated(math.nan, _PUBLISHED), {}


def _report_outside_calibration(
    sheet: Sheet, variables: dict[str, Variable], ranges: Ranges, target: float
) -> None:
    means = {name: variable.mean for name, variable in variables.items()} | {"target_beta": target}
    for name, bounds in ranges.items():
        item = sheet.inputs["target_service_life" if name == "time" else name]
        method = sheet.options.place("factors")
        places = (method,) if isinstance(item.origin, Source) else (Place(item.origin), method)
        quantity = Quantity(f"the {item.title.lower()}", means[name], item.unit, places)
        entry = {
            **table("fib34")["partial_factors"]["outside"],
            "of": name,
            "min": min(bounds),
            "max": max(bounds),
        }
        if outside := excursion(sheet.case, quantity, entry, {}):
            sheet.trace.excursions.append(outside)
            sheet.notes.append(f"The {item.title.lower()} is outside the calibration of the partial factors.")


def _show_working(
    sheet: Sheet, inputs: chloride_inputs.ChlorideInputs, factors: Factors, result: Design
) -> None:
    def step(title: str, symbol: str, formula: str, value: float, unit: str, number: int) -> float:
        return sheet.step(title, symbol, formula, value, unit, Source("shrp2", f"eq. 4-{number}"))

    variables, cover = inputs.variables, inputs.cover
    diffusion, time = chloride_inputs.work_diffusion(sheet, inputs, ("4-3", "4-15", "4-16"))
    step("Design critical content", "C_{crit,d}", "$γ_{crit}$ · $C_{crit}$", result.threshold, "%", 9)
    surface = factors.surface_chloride * variables["surface_chloride"].mean
    step("Design surface content", "C_{s,d}", "$γ_{Cs}$ · $C_{s}$", surface, "%", 10)
    depth = step(
        "Design cover", "c_{d}", f"$γ_{{c}}$ · {cover.formula}", factors.cover * cover.effective, "mm", 11
    )
    step(
        "Design diffusion coefficient",
        "D_{d}",
        "$γ_{D}$ · $D_{app}$",
        factors.diffusion * diffusion,
        "mm2/year",
        12,
    )
    inside = depth <= variables["convection_zone"].mean
    formula = chloride_inputs.content_formula("$C_{s,d}$", "$c_{d}$", "$D_{d}$", time, inside)
    formula = "$C_{0}$" if surface < variables["initial_chloride"].mean else formula
    step("Design chloride content", "C_{d}", formula, result.content, "%", 13)
