"""The limit states after depassivation: a loss of the bar, and the first crack in its cover."""

import math
from typing import NamedTuple

import numpy as np

from sldc.compiler.arrays import Values
from sldc.compiler.checking.random_inputs import Default, read_random
from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.library import table
from sldc.compiler.methods.common.classes import en206_classes
from sldc.compiler.methods.common.cover import Cover, steel_type
from sldc.compiler.methods.fib34 import defaults
from sldc.compiler.models import propagation as model
from sldc.compiler.reading.sections import Section, Stated
from sldc.compiler.reliability.limit_state import Draw, LimitState, Pivot
from sldc.compiler.reliability.population import Places
from sldc.compiler.reliability.updating import Failing
from sldc.compiler.reliability.variables import Variable
from sldc.compiler.results.vocabulary import Source

RATE = "corrosion_rate"
_JCSS = Source("jcss", "corrosion limit state")
_SECANT_STEPS = 4


class Propagation(NamedTuple):
    """It ends at `loss`; or, with a `diameter`, at the loss that cracks the cover."""

    rate: Variable
    loss: float
    pitting_factor: float
    diameter: float | None = None

    def time_to_start(self, draw: Draw, cover: Values, age: Values) -> Values:
        """Corrosion that starts by then reaches the limit state by `age`."""
        loss = model.loss_at_cracking(cover - draw["milling"], self.diameter) if self.diameter else self.loss
        return age - model.period(loss, self.pitting_factor, draw[RATE])

    def following(self, state: LimitState, earliest: float) -> LimitState:
        """`state` is that of depassivation, which describes no age before `earliest`."""

        def at_start(draw: Draw, cover: Values) -> tuple[Draw, Values]:
            time = self.time_to_start(draw, cover, draw["time"])
            return draw.replacing("time", np.maximum(time, earliest)), time > 0

        def margin(draw: Draw) -> Values:
            started, has_time = at_start(draw, draw["cover"])
            return np.where(has_time, state.margin(started), 1.0)

        def critical_with(draw: Draw, cover: Values) -> Values:
            assert state.pivot is not None
            started, has_time = at_start(draw, cover)
            return np.where(has_time, state.pivot.critical(started), -np.inf)

        def critical_cover(draw: Draw) -> Values:
            """A thicker cover also cracks later, so the critical one has to be sought."""
            greatest = critical_with(draw, 0.0)
            is_sought = np.isfinite(greatest) & (greatest > 0)
            high = start = np.where(is_sought, greatest, 1.0)
            for _ in range(_SECANT_STEPS):
                excess = high - np.maximum(critical_with(draw, high), 0.0)
                high = high * start / (start + excess)
            return np.where(is_sought, high, greatest)

        assert state.pivot is not None
        name = state.pivot.name
        is_circular = self.diameter and name == "cover"
        pivot = Pivot(
            name, critical_cover if is_circular else lambda draw: critical_with(draw, draw["cover"])
        )
        return LimitState({RATE: self.rate, **state.variables}, margin, pivot)

    def failing(self, corroding: Failing, earliest: float) -> Failing:
        def failing(places: Places, age: float) -> Values:
            time = self.time_to_start(places.draw, places.draw["cover"], age)
            return np.where(time > 0, corroding(places, np.maximum(time, earliest)), 0.0)

        return failing


def usual_target(options: Section) -> Stated[float]:
    if options.text("limit_state", "depassivation") == "depassivation":
        return defaults.default_target()
    return Stated(table("in_service")["corrosion_limit"]["target_beta"], _JCSS)


def read_propagation(sheet: Sheet) -> Propagation | None:
    if "limit_state" not in sheet.options:
        return None
    name = sheet.choice(sheet.options, "limit_state", Stated("depassivation", Source("fib34")))
    if name == "depassivation":
        return None
    _refuse_other_ends(sheet, name)
    rate = _rate(sheet)
    if name == "cracking":
        return Propagation(rate, math.nan, 1.0, sheet.number(sheet.steel, "diameter"))
    limit = table("in_service")["corrosion_limit"][sheet.case.mechanism]
    loss = sheet.given(
        "limit_loss", "Depth of corrosion at the limit state", "P", Stated(float(limit["loss"]), _JCSS), "um"
    )
    return Propagation(
        rate,
        loss,
        sheet.given("pitting_factor", "Pitting factor", "α", Stated(float(limit["pitting_factor"]), _JCSS)),
    )


def work_propagation(sheet: Sheet, propagation: Propagation, cover: Cover) -> None:
    loss, formula = propagation.loss, r"\frac{$P$}{$α$ · $V$}"
    if propagation.diameter:
        loss, formula = model.loss_at_cracking(cover.effective, propagation.diameter), r"\frac{$P$}{$V$}"
        of_loss = rf"7.53 + 9.32 · \frac{{{cover.formula}}}{{$φ$}}"
        sheet.step("Loss of radius at the first crack", "P", of_loss, loss, "um", Source("alonso"))
    period = model.period(loss, propagation.pitting_factor, propagation.rate.mean)
    sheet.step("Propagation period, from mean values", "t_{p}", formula, period, "years", _JCSS)
    end = "the first crack in the cover" if propagation.diameter else "a limited loss of the bar"
    sheet.notes.append(f"The life ends at {end}, and corrosion may start well before that.")


def _refuse_other_ends(sheet: Sheet, name: str) -> None:
    face, at = sheet.case.face, sheet.options.at("limit_state")
    assert face is not None
    fix = "use `depassivation` here"
    if steel_type(sheet) == "prestressing":
        sheet.refuse(
            "conflict",
            f"`{name}` is no limit state for prestressing steel, which may break once it corrodes",
            at,
            fix,
        )
    if sheet.case.mechanism != "chloride":
        return
    if any("propagation" in each for each in face.protections.values()):
        sheet.refuse(
            "conflict", f"`{name}` and a protection of `{face.name}` both give a propagation period", at, fix
        )
    if face.repairs:
        sheet.refuse("conflict", f"`{name}` cannot be followed through the repairs of `{face.name}`", at, fix)


def _rate(sheet: Sheet) -> Variable:
    """A stated mean takes the widest scatter in the table."""
    assert sheet.case.face is not None
    rates = table("in_service")["corrosion_rates"][sheet.case.mechanism]
    if sheet.options.mean(RATE):
        return read_random(
            sheet, sheet.options, RATE, Default(_JCSS, "lognormal", cov=max(cov for _, cov in rates.values()))
        )
    classes = [each for each in en206_classes(sheet, sheet.case.face.zone) if each in rates]
    if not classes:
        if not sheet.incomplete:
            sheet.missing(sheet.options, RATE)
        return Variable("fixed", 1.0)
    worst = max(classes, key=lambda name: rates[name][0] / math.hypot(1, rates[name][1]))  # by its median
    message = "the rates of corrosion and their limits are from one secondary source"
    sheet.add_note(
        "unconfirmed", message, sheet.options.at("limit_state"), "confirm them, or state the `corrosion_rate`"
    )
    mean, cov = rates[worst]
    return read_random(
        sheet, sheet.options, RATE, Default(Source("jcss", worst), "lognormal", float(mean), cov=cov)
    )
